from django.db import models
from django.db.models import Sum
from django.urls import reverse

from portal.jobs.kinds import kind_of
from portal.projects.models import Calculation, Project, Revision
from portal.teams.models import User


class State(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


UNFINISHED = (State.QUEUED, State.RUNNING)


class Job(models.Model):
    project = models.ForeignKey(Project, models.PROTECT, related_name="jobs")
    revision = models.ForeignKey(
        Revision, models.PROTECT, null=True, related_name="jobs", help_text="What it started from."
    )
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=20)
    title = models.TextField()
    request = models.JSONField(help_text="All that it needs, as it was when it was queued.")
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    reason = models.TextField(blank=True, help_text="Why it failed, or who cancelled it.")
    part_count = models.PositiveIntegerField()
    seconds = models.FloatField(default=0, help_text="Work done so far. Waiting is not counted.")
    created = models.DateTimeField(auto_now_add=True)
    finished = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def calculation(self) -> Calculation:
        if self.revision is None:
            raise Calculation.DoesNotExist
        return self.revision.calculation

    @property
    def again(self) -> str:
        """The address of a form that is filled in with this job's request, if it has one."""
        return kind_of(self).again(self)

    @property
    def unfinished(self) -> bool:
        return self.state in UNFINISHED

    @property
    def progress(self) -> float:
        done: float = self.parts.aggregate(done=Sum("progress"))["done"] or 0
        return done / self.part_count

    @property
    def place(self) -> int:
        """Among the jobs that have not started, of every team: 1 is next."""
        return Job.objects.filter(state=State.QUEUED, pk__lte=self.pk).count()


class Part(models.Model):
    """A share of a job that one worker does at one go."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="parts")
    index = models.PositiveIntegerField()
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED)
    claim = models.UUIDField(null=True, help_text="Only the worker that holds it may save.")
    heartbeat = models.DateTimeField(null=True)
    losses = models.PositiveSmallIntegerField(default=0, help_text="Workers that died on it.")
    progress = models.FloatField(default=0)
    closing = models.BooleanField(default=False, help_text="It waits for all the others.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["job", "index"], name="one_part_an_index")]
        indexes = [models.Index(fields=["state", "job"])]

    def __str__(self) -> str:
        return f"Part {self.index + 1} of job {self.job_id}"


class Output(models.Model):
    """A file that a job made. It is in the database, so that every web process can reach it."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="outputs")
    name = models.TextField()
    media_type = models.CharField(max_length=100)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.name
