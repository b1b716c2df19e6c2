"""The team that a request is working in."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from portal import access
from portal.teams.models import Team

INVITATION, _TEAM = "invitation", "team"
"""Keys of the session."""


def work_in(request: HttpRequest, team: Team) -> None:
    request.session[_TEAM] = team.pk


def current_team(request: HttpRequest) -> Team | None:
    """The one last switched to if the user is still in it, or else the one they joined last."""
    teams = [each.team for each in access.memberships(request.user).select_related("team")]
    chosen = request.session.get(_TEAM)
    return next((team for team in teams if team.pk == chosen), teams[-1] if teams else None)


def site(request: HttpRequest) -> dict[str, Any]:
    return {
        "working_team": SimpleLazyObject(lambda: current_team(request)),
        "my_teams": access.teams(request.user),
        "unread": lambda: access.notifications(request.user).filter(read=False).count(),
        "open_signup": settings.OPEN_SIGNUP,
    }
