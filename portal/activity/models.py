from django.db import models

from portal.projects.models import Calculation, Project
from portal.teams.models import Team, User


class Event(models.Model):
    """Written in the transaction of the change that it tells of."""

    team = models.ForeignKey(Team, models.PROTECT, related_name="events")
    project = models.ForeignKey(Project, models.PROTECT, null=True, related_name="events")
    calculation = models.ForeignKey(Calculation, models.PROTECT, null=True, related_name="events")
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor_name = models.TextField()
    kind = models.CharField(max_length=40)
    text = models.TextField(help_text="Follows the actor's name: 'saved revision 2 of B1'.")
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.actor_name} {self.text}"


def record(actor: User | str, subject: Team | Project | Calculation, kind: str, text: str) -> None:
    """A guest, who has no account, is given by name."""
    calculation = subject if isinstance(subject, Calculation) else None
    parent = subject.project if isinstance(subject, Calculation) else subject
    Event.objects.create(
        team_id=parent.team_id if isinstance(parent, Project) else parent.pk,
        project=parent if isinstance(parent, Project) else None,
        calculation=calculation,
        actor=actor if isinstance(actor, User) else None,
        actor_name=str(actor),
        kind=kind,
        text=text,
    )


class Notification(models.Model):
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    team = models.ForeignKey(Team, models.PROTECT, related_name="+")
    text = models.TextField()
    path = models.TextField()
    read = models.BooleanField(default=False)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        indexes = [models.Index(fields=["user", "read"])]

    def __str__(self) -> str:
        return self.text
