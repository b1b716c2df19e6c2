from copy import copy

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count, Max, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from portal import access
from portal.projects import actions
from portal.projects.forms import LabelForm, ProjectForm, add_errors
from portal.teams.context import current_team

PAGE = 100


@require_safe
def projects(request: HttpRequest) -> HttpResponse:
    team = current_team(request)
    found = (
        access.projects(request.user)
        .filter(team=team)
        .annotate(
            count=Count("calculations"),
            failing=Count("calculations", filter=Q(calculations__latest__status="fail")),
            changed=Max("calculations__latest__created"),
        )
        .order_by("archived", "-pk")
    )
    context = {"projects": found, "may_edit": access.role(request.user, team) in access.EDITORS}
    return render(request, "projects/list.html", context)


def new_project(request: HttpRequest) -> HttpResponse:
    user, team = access.actor(request), current_team(request)
    access.require_editor(user, team)
    form = ProjectForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        return redirect(actions.create_project(user, team, **form.details()))
    return render(request, "projects/edit.html", {"form": form})


@require_safe
def project(request: HttpRequest, pk: int) -> HttpResponse:
    found = access.project(request.user, pk)
    rows = found.calculations.with_latest().order_by("group", "position")
    context = {
        "project": found,
        "page": Paginator(rows, PAGE).get_page(request.GET.get("page")),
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
        try:
            actions.update_project(user, found, **form.details())
            return redirect(found)
        except ValidationError as error:
            add_errors(form, error)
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
        try:
            actions.relabel(user, copy(found), **form.cleaned_data)
            return redirect(found)
        except ValidationError as error:
            add_errors(form, error)
    return render(request, "projects/rename.html", {"form": form, "calculation": found})


@require_safe
def revisions(request: HttpRequest, pk: int) -> HttpResponse:
    found = access.calculation(request.user, pk)
    page = Paginator(found.revisions.defer("document"), PAGE).get_page(request.GET.get("page"))
    context = {"calculation": found, "revision": found.current, "page": page, "tab": "revisions"}
    return render(request, "projects/revisions.html", context)


@require_safe
def revision(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    found = access.revision(request.user, pk, number)
    context = {
        "calculation": found.calculation,
        "revision": found,
        "sheet": found.sheet,
        "tab": "revisions",
    }
    return render(request, "projects/revision.html", context)
