from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from portal import access

PAGE = 50


@require_safe
def activity(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.project(request.user, pk)
    events = Paginator(project.events.all(), PAGE).get_page(request.GET.get("page"))
    return render(request, "activity/activity.html", {"project": project, "events": events})


@never_cache
@require_safe
def notifications(request: HttpRequest) -> HttpResponse:
    """Seeing them here is what marks them as read."""
    mine = access.notifications(request.user)
    page = Paginator(mine, PAGE).get_page(request.GET.get("page"))
    mine.filter(pk__in=[each.pk for each in page if not each.read]).update(read=True)
    return render(request, "activity/notifications.html", {"page": page})
