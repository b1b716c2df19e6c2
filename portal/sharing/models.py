from typing import NamedTuple, Self

from django.db import models
from django.utils import timezone

from portal.projects.models import Project, Revision
from portal.teams.models import User
from portal.validators import validate_line


class ShareLinkQuerySet(models.QuerySet["ShareLink"]):
    def open(self) -> Self:
        return self.filter(revoked=False, expires__gt=timezone.now())


class ShareLink(models.Model):
    project = models.ForeignKey(Project, models.PROTECT, related_name="share_links")
    revisions = models.ManyToManyField(Revision, related_name="+")
    token_hash = models.CharField(max_length=64, unique=True)
    label = models.CharField("who it is for", max_length=80, validators=[validate_line])
    may_comment = models.BooleanField("they may comment", default=False)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    expires = models.DateTimeField()
    revoked = models.BooleanField(default=False)

    objects = ShareLinkQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.label

    @property
    def is_open(self) -> bool:
        return ShareLink.objects.open().filter(pk=self.pk).exists()


class Guest(NamedTuple):
    """Someone with a link, under the name that they gave."""

    link: ShareLink
    name: str
