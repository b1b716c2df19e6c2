"""Queueing and ending jobs."""

from functools import partial
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models.functions import Now

from portal import access
from portal.activity.models import record
from portal.jobs import broker
from portal.jobs.models import UNFINISHED, Job, Part, State
from portal.projects.models import Project, Revision
from portal.teams.models import Team, User

LANES = 4
"""Messages sent for a new job, and so the workers that start on it. Idle ones join in later."""


@transaction.atomic
def submit(
    actor: User,
    subject: Project | Revision,
    kind: str,
    title: str,
    request: dict[str, Any],
    *,
    parts: int = 1,
    closing: bool = False,
    reading: bool = False,
) -> Job:
    """`reading` is for a job that only copies out what is there, which any member may ask for.
    With `closing`, the last part is not started until the others are done.

    Sent again while it is unfinished, as by a double click, it gives the same job.
    """
    revision = subject if isinstance(subject, Revision) else None
    project = subject.calculation.project if isinstance(subject, Revision) else subject
    (access.require_member if reading else access.require_editor)(actor, project.team)
    if project.archived and not reading:
        raise ValidationError("This project is archived. Restore it to run jobs.")
    Team.objects.select_for_update(no_key=True).get(pk=project.team_id)  # one count at a time
    waiting = Job.objects.filter(project__team=project.team, state__in=UNFINISHED)
    same = {"project": project, "revision": revision, "author": actor, "kind": kind}
    for job in waiting.filter(**same):
        if job.request == request:
            return job
    if waiting.count() >= settings.JOB_QUEUE_LIMIT:
        raise ValidationError(
            f"Your team has {settings.JOB_QUEUE_LIMIT} jobs unfinished, which is the limit. "
            "Wait for one, or cancel one."
        )
    job = Job.objects.create(title=title, request=request, part_count=parts, **same)
    Part.objects.bulk_create(
        Part(job=job, index=index, closing=closing and index == parts - 1) for index in range(parts)
    )
    record(actor, revision.calculation if revision else project, "job.queued", f"queued “{title}”")
    transaction.on_commit(partial(broker.nudge, job.pk, min(parts, LANES)))
    return job


@transaction.atomic
def cancel(actor: User, job: Job) -> None:
    require = access.require_member if job.author_id == actor.pk else access.require_editor
    require(actor, job.project.team)
    if abandon(job.pk, State.CANCELLED, f"Cancelled by {actor.name}."):
        record(actor, job.project, "job.cancelled", f"cancelled “{job.title}”")


@transaction.atomic
def abandon(job: int, state: State, reason: str) -> bool:
    """End a job that has not ended, and drop its parts. Their workers stop at the next beat."""
    unfinished = Job.objects.filter(pk=job, state__in=UNFINISHED)
    if ended := unfinished.update(state=state, reason=reason, finished=Now()):
        Part.objects.filter(job=job).delete()
    return bool(ended)
