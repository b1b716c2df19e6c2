"""Plain-text mail, if a mail server is set up. A failure to send never undoes the work."""

import logging
from collections.abc import Sequence

from django.conf import settings
from django.core.mail import send_mass_mail
from django.http import HttpRequest

logger = logging.getLogger(__name__)


def link_to(request: HttpRequest, path: str) -> str:
    """An address for someone to copy and pass on."""
    return (
        f"{settings.PUBLIC_URL}{path}" if settings.PUBLIC_URL else request.build_absolute_uri(path)
    )


def send(addresses: Sequence[str], subject: str, body: str, path: str) -> bool:
    """One message each, ending with a link to `path`. Says whether they went."""
    if not (settings.MAIL and addresses):
        return False
    subject, body = " ".join(subject.split())[:150], f"{body}\n\n{settings.SITE_URL}{path}\n"
    try:
        send_mass_mail([(subject, body, None, [address]) for address in addresses])
    except (OSError, ValueError) as error:
        logger.warning("Mail was not sent: %s", error)
        return False
    return True
