"""What waits for someone."""

from django.db.models import Q

from portal import access
from portal.projects.models import CalculationQuerySet, ReviewState


def waiting_for(user: access.Visitor) -> dict[str, CalculationQuerySet]:
    editable = access.editable_projects(user)
    live = access.calculations(user).filter(archived=False, project__in=editable).with_latest()
    live, me = live.order_by("project", "position"), user.pk or 0
    in_review = live.filter(review_state=ReviewState.IN_REVIEW)
    mine = Q(latest__author=me) | Q(review_items__open=True, review_items__review__author=me)
    to_review = in_review.filter(review_items__open=True, review_items__review__reviewers=me)
    return {
        "to_review": to_review.exclude(latest__author=me).distinct(),
        "to_revise": live.filter(mine, review_state=ReviewState.CHANGES).distinct(),
        "with_others": in_review.filter(mine).distinct(),
    }
