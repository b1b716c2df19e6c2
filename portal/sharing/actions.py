"""Making and revoking share links."""

from collections.abc import Sequence
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404
from django.utils import timezone

from portal import access, tokens
from portal.activity.models import record
from portal.projects.locking import open_project
from portal.projects.models import Project, Revision
from portal.projects.register import refuse_too_many
from portal.sharing.models import ShareLink
from portal.teams.models import User

MOST_DAYS = 90


@transaction.atomic
def share(
    actor: User,
    project: Project,
    revisions: Sequence[Revision],
    *,
    label: str,
    days: int,
    may_comment: bool = False,
) -> str:
    """Gives the token for the link. It is not kept, so it cannot be shown again."""
    open_project(actor, project)
    if any(revision.calculation.project_id != project.pk for revision in revisions):
        raise Http404
    refuse_too_many(revisions)
    if not 1 <= days <= MOST_DAYS:
        raise ValidationError({"days": f"A link lasts from 1 to {MOST_DAYS} days."})
    token, token_hash = tokens.new_token()
    link = ShareLink(
        project=project,
        token_hash=token_hash,
        label=label,
        may_comment=may_comment,
        author=actor,
        expires=timezone.now() + timedelta(days=days),
    )
    link.clean_fields()
    link.save()
    link.revisions.set(revisions)
    sheets = revisions[0].calculation.mark if len(revisions) == 1 else f"{len(revisions)} sheets"
    record(actor, project, "link.made", f"shared {sheets} with {label}")
    return token


@transaction.atomic
def revoke(actor: User, link: ShareLink) -> None:
    """Allowed in an archived project too."""
    access.require_editor(actor, link.project.team)
    if ShareLink.objects.filter(pk=link.pk, revoked=False).update(revoked=True):
        record(actor, link.project, "link.revoked", f"revoked the link for {link.label}")
