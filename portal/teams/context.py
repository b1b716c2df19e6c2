"""The team that a request is working in."""

from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest
from django.utils.functional import SimpleLazyObject

from portal import access
from portal.teams.models import Membership, Team


def current_membership(request: HttpRequest) -> Membership | None:
    return access.memberships(request.user).select_related("team").first()


def current_team(request: HttpRequest) -> Team:
    if membership := current_membership(request):
        return membership.team
    raise Http404


def site(request: HttpRequest) -> dict[str, Any]:
    return {
        "membership": SimpleLazyObject(lambda: current_membership(request)),
        "open_signup": settings.OPEN_SIGNUP,
    }
