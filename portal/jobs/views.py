from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from portal import access
from portal.downloads import download
from portal.jobs import actions
from portal.jobs.kinds import kind_of
from portal.jobs.models import Job, State

LONG_WAIT = 45
"""Seconds in the queue after which, if no job is running, a worker is probably not either."""


@never_cache
@require_safe
def job(request: HttpRequest, pk: int) -> HttpResponse:
    found = access.job(request.user, pk)
    polling = request.headers.get("HX-Target") == "progress"
    if polling and not found.unfinished:
        return HttpResponseClientRefresh()
    if found.state == State.DONE:
        return kind_of(found).show(request, found)
    waited = (timezone.now() - found.created).total_seconds()
    context = {
        "job": found,
        "may_cancel": found.author_id == request.user.pk
        or access.role(request.user, found.project.team) in access.EDITORS,
        "stalled": waited > LONG_WAIT and not Job.objects.filter(state=State.RUNNING).exists(),
    }
    return render(request, "jobs/_progress.html" if polling else "jobs/job.html", context)


@require_safe
def jobs(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.project(request.user, pk)
    pages = Paginator(access.jobs(request.user).filter(project=project), 50)
    context = {"project": project, "jobs": pages.get_page(request.GET.get("page"))}
    return render(request, "jobs/list.html", context)


@require_POST
def cancel(request: HttpRequest, pk: int) -> HttpResponse:
    found = access.job(request.user, pk)
    actions.cancel(access.actor(request), found)
    return redirect(found)


@require_safe
def output(request: HttpRequest, pk: int) -> HttpResponse:
    file = get_object_or_404(access.job(request.user, pk).outputs.all())
    return download(bytes(file.content), file.name, file.media_type)


def show_file(request: HttpRequest, job: Job) -> HttpResponse:
    """The page of a job whose result is one file."""
    return render(request, "jobs/file.html", {"job": job, "file": job.outputs.only("name").get()})
