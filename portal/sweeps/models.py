from django.db import models

from portal.jobs.models import Part


class Series(models.Model):
    """One result at every point of one part of a sweep.

    Stored by column, so that sorting or plotting 100,000 points reads one result and not fifty.
    """

    part = models.ForeignKey(Part, models.CASCADE, related_name="series")
    name = models.CharField(max_length=80)
    numeric = models.BooleanField()
    packed = models.BinaryField(help_text="A JSON list, compressed with zlib.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["part", "name"], name="one_series_a_name")]

    def __str__(self) -> str:
        return f"{self.name} of {self.part}"
