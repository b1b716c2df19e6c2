"""Telling people of something: in the portal, and by mail if that is set up."""

from collections.abc import Iterable
from functools import partial

from django.db import transaction

from portal import mail
from portal.activity.models import Notification
from portal.projects.models import Project
from portal.teams.models import User


def notify(
    people: Iterable[int | None],
    project: Project,
    text: str,
    path: str,
    *,
    by: User | None,
    quote: str = "",
) -> None:
    """`people` are users' ids. Whoever did it, and anyone who has left the team, is left out."""
    members = User.objects.filter(
        pk__in=set(people), memberships__team=project.team_id, is_active=True
    )
    users = [user for user in members if user != by]
    Notification.objects.bulk_create(
        Notification(user=user, team_id=project.team_id, text=text, path=path) for user in users
    )
    body = "\n\n".join(filter(None, (f"{text}, in {project}.", quote)))
    transaction.on_commit(partial(mail.send, [user.email for user in users], text, body, path))
