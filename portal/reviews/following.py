"""What a new revision does to a review."""

from django.urls import reverse

from portal.activity.notify import notify
from portal.projects.models import Calculation, ReviewState, Revision
from portal.teams.models import User


def follow_revision(actor: User, revision: Revision) -> None:
    """A new revision is never approved. If a review is open, it is now of this one."""
    calculation = revision.calculation
    items = calculation.review_items.filter(open=True)
    if items.update(revision=revision):
        text = f"{actor.name} saved revision {revision.number} of {calculation.mark} for review"
        reviewers = items.values_list("review__reviewers", flat=True)
        notify(reviewers, calculation.project, text, review_path(calculation), by=actor)
        set_state(calculation, ReviewState.IN_REVIEW)
    else:
        set_state(calculation, ReviewState.DRAFT)


def set_state(calculation: Calculation, state: ReviewState) -> None:
    calculation.review_state = state
    calculation.save(update_fields=["review_state"])


def review_path(calculation: Calculation) -> str:
    return reverse("review", args=[calculation.pk])
