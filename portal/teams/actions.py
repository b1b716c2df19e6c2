"""Changes to teams. Each takes its actor, checks access and writes its event."""

from django.db import transaction

from portal import access
from portal.activity.models import record
from portal.projects.actions import create_example_project
from portal.teams.models import Membership, Role, Team, User


@transaction.atomic
def found_team(actor: User, name: str = "") -> Team:
    """A new account's own team, with an example project to look round."""
    team = Team(name=name or f"{actor.name}’s team")
    team.full_clean()
    team.save()
    Membership.objects.create(team=team, user=actor, role=Role.OWNER)
    record(actor, team, "team.created", f"founded {team.name}")
    create_example_project(actor, team)
    return team


@transaction.atomic
def update_team(actor: User, team: Team, *, name: str) -> None:
    access.require_owner(actor, team)
    team.name = name
    team.full_clean()
    team.save()
    record(actor, team, "team.updated", f"named the team {name}")
