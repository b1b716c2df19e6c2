from copy import copy

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Max, Q
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from portal import access, refusals
from portal.projects import actions, arranging
from portal.projects.forms import LabelForm, ProjectForm
from portal.projects.register import Filters
from portal.teams.context import current_team

PAGE = 100


@require_safe
def projects(request: HttpRequest) -> HttpResponse:
    if not (team := current_team(request)):
        return redirect("new-team")
    live = Q(calculations__archived=False)
    found = (
        access.projects(request.user)
        .filter(team=team)
        .annotate(
            count=Count("calculations", filter=live),
            failing=Count("calculations", filter=live & Q(calculations__latest__status="fail")),
            changed=Max("calculations__latest__created"),
        )
        .order_by("archived", "-pk")
    )
    context = {"projects": found, "may_edit": access.role(request.user, team) in access.EDITORS}
    return render(request, "projects/list.html", context)


def new_project(request: HttpRequest) -> HttpResponse:
    user, named = access.actor(request), request.POST.get("team", "")
    # The form names its team, as another tab may have switched to a different one meanwhile.
    team = access.team(user, int(named[:17])) if named.isdecimal() else current_team(request)
    if team is None:
        return redirect("new-team")
    access.require_editor(user, team)
    form = ProjectForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        return redirect(actions.create_project(user, team, **form.details()))
    return render(request, "projects/edit.html", {"form": form, "team": team})


@require_safe
def project(request: HttpRequest, pk: int) -> HttpResponse:
    found = access.project(request.user, pk)
    filters = Filters(request.GET)
    rows = filters.apply(found.calculations.with_latest())
    context = {
        "project": found,
        "page": Paginator(rows, PAGE).get_page(request.GET.get("page")),
        "filters": filters,
        "events": found.events.all()[:8],
        "jobs": access.jobs(request.user).filter(project=found)[:5],
        "editor": access.role(request.user, found.team) in access.EDITORS,
    }
    return render(request, "projects/project.html", context)


def edit_project(request: HttpRequest, pk: int) -> HttpResponse:
    user = access.actor(request)
    found = access.project(user, pk)
    access.require_editor(user, found.team)
    form = ProjectForm(request.POST if request.method == "POST" else None, instance=copy(found))
    if form.is_valid():
        with refusals.on_form(form):
            actions.update_project(user, found, **form.details())
            return redirect(found)
    return render(request, "projects/edit.html", {"form": form, "project": found})


@require_POST
def archive_project(request: HttpRequest, pk: int, archived: bool) -> HttpResponse:
    found = access.project(request.user, pk)
    actions.archive_project(access.actor(request), found, archived)
    messages.success(request, f"{found} is {'archived' if archived else 'restored'}.")
    return redirect(found)


def rename(request: HttpRequest, pk: int) -> HttpResponse:
    user = access.actor(request)
    found = access.calculation(user, pk)
    access.require_editor(user, found.project.team)
    form = LabelForm(request.POST if request.method == "POST" else None, instance=copy(found))
    if form.is_valid():
        with refusals.on_form(form):
            actions.relabel(user, copy(found), **form.cleaned_data)
            return redirect(found)
    return render(request, "projects/rename.html", {"form": form, "calculation": found})


@require_POST
def arrange(request: HttpRequest, pk: int) -> HttpResponse:
    """The buttons of a register's row: duplicate, move, archive and restore."""
    user = access.actor(request)
    found, wanted = access.calculation(user, pk), request.POST.get("do", "")
    access.require_editor(user, found.project.team)
    with refusals.as_message(request):
        if wanted == "duplicate":
            made = actions.duplicate(user, found)
            messages.success(request, f"{made.mark} is a copy of {found.mark}.")
            return redirect(made)
        if wanted in ("archive", "restore"):
            actions.archive_calculation(user, found, wanted == "archive")
            messages.success(request, f"{found.mark} is {wanted}d.")
        elif wanted in ("up", "down", "group-up", "group-down"):
            arranging.move(user, found, up=wanted.endswith("up"), whole_group="group" in wanted)
    query = request.POST.get("query", "")
    return redirect(f"{found.project.get_absolute_url()}?{QueryDict(query).urlencode()}")
