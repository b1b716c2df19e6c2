from django.db import models

from portal.projects.models import Revision


class Print(models.Model):
    """The PDF of a revision as last typeset. It is only a cache, and may be deleted."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="+")
    summary = models.BooleanField()
    key = models.CharField(max_length=64, help_text="A hash of all that is printed.")
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["revision", "summary"], name="one_print")]

    def __str__(self) -> str:
        return f"Print of revision {self.revision_id}"
