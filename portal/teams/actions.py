"""Changes to teams. Each takes its actor, checks access and writes its event."""

from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from portal import access, tokens
from portal.activity.models import record
from portal.projects.actions import create_example_project
from portal.reviews.following import close_unattended
from portal.sharing.models import ShareLink
from portal.teams.models import Invitation, Logo, Membership, Role, Team, User

INVITATION_LIFE = timedelta(days=7)
INVITATIONS_AN_HOUR = 20


@transaction.atomic
def found_team(actor: User, name: str = "") -> Team:
    """A team that the actor owns, with an example project to look round."""
    team = Team(name=name or f"{actor.name}’s team")
    team.full_clean()
    team.save()
    Membership.objects.create(team=team, user=actor, role=Role.OWNER)
    record(actor, team, "team.created", f"founded {team.name}")
    create_example_project(actor, team)
    return team


@transaction.atomic
def update_team(
    actor: User, team: Team, *, name: str, address: str = "", logo: bytes | None = None
) -> None:
    """`logo` is from `logos.as_logo`. None keeps the present one, and b"" removes it."""
    access.require_owner(actor, team)
    team.name, team.address = name, address
    team.full_clean()
    team.save()
    if logo:
        Logo.objects.update_or_create(team=team, defaults={"png": logo})
    elif logo is not None:
        Logo.objects.filter(team=team).delete()
    record(actor, team, "team.updated", "changed the team's details")


@transaction.atomic
def invite(actor: User, team: Team, role: str, email: str = "") -> str:
    """Gives the token for the link. It is not kept, so it cannot be shown again."""
    _lock(team)
    access.require_owner(actor, team)
    now = timezone.now()
    lately = Invitation.objects.filter(
        Q(team=team) | Q(author=actor), created__gt=now - timedelta(hours=1)
    )
    if lately.count() >= INVITATIONS_AN_HOUR:
        raise ValidationError(
            f"At most {INVITATIONS_AN_HOUR} invitations an hour. Try again later."
        )
    if email:  # or a spare link would let them back in after being removed
        team.invitations.filter(email__iexact=email).update(revoked=True)
    token, token_hash = tokens.new_token()
    invitation = Invitation(
        team=team,
        token_hash=token_hash,
        email=email,
        role=role,
        author=actor,
        expires=now + INVITATION_LIFE,
    )
    invitation.clean_fields(exclude=["accepted_by"])
    invitation.save()
    record(actor, team, "member.invited", f"invited {email or 'someone'} as {role}")
    return token


@transaction.atomic
def revoke_invitation(actor: User, invitation: Invitation) -> None:
    access.require_owner(actor, invitation.team)
    if Invitation.objects.open().filter(pk=invitation.pk).update(revoked=True):
        record(actor, invitation.team, "invitation.revoked", "revoked an invitation")


def open_invitation(token: str) -> Invitation | None:
    return Invitation.objects.open().filter(token_hash=tokens.hashed(token)).first()


@transaction.atomic
def accept(actor: User, token: str) -> Team:
    """Someone who is already a member keeps their role, and does not use the link up."""
    if invitation := open_invitation(token):
        team = _lock(invitation.team)
        if access.role(actor, team):
            return team
        if Invitation.objects.open().filter(pk=invitation.pk).update(accepted_by=actor):
            Membership.objects.create(team=team, user=actor, role=invitation.role)
            record(actor, team, "member.joined", f"joined as {invitation.role}")
            return team
    raise ValidationError("This invitation has been used, or has expired. Ask for another.")


@transaction.atomic
def change_role(actor: User, member: Membership, role: str) -> None:
    _lock(member.team)
    access.require_owner(actor, member.team)
    if role not in Role.values:
        raise ValidationError("Choose a role.")
    if Membership.objects.filter(pk=member.pk).exclude(role=role).update(role=role):
        _after_losing_rights(member, role)
        record(actor, member.team, "member.changed", f"made {member.user} {role}")


@transaction.atomic
def remove_member(actor: User, member: Membership) -> None:
    """An owner may remove anyone, and anyone may leave."""
    _lock(member.team)
    leaving = member.user_id == actor.pk
    (access.require_member if leaving else access.require_owner)(actor, member.team)
    Membership.objects.filter(pk=member.pk).delete()
    member.team.invitations.filter(email__iexact=member.user.email).update(revoked=True)
    _after_losing_rights(member, None)
    record(actor, member.team, "member.removed", "left" if leaving else f"removed {member.user}")


def _after_losing_rights(member: Membership, role: str | None) -> None:
    """Links that someone made, and may still hold, must not outlast their right to make them."""
    team = member.team
    if not team.memberships.filter(role=Role.OWNER, user__is_active=True).exists():
        raise ValidationError("A team must keep an owner. Make someone else one first.")
    if role != Role.OWNER:
        team.invitations.filter(author=member.user).update(revoked=True)
    if role not in access.EDITORS:
        ShareLink.objects.filter(project__team=team, author=member.user).update(revoked=True)
        close_unattended(team, member.user)


def _lock(team: Team) -> Team:
    """So that two owners cannot each remove the other."""
    return Team.objects.select_for_update(no_key=True).get(pk=team.pk)
