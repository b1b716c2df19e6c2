from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from calculators.core.sweep import MOST_POINTS
from portal import access, downloads, refusals
from portal.jobs.models import Job
from portal.sweeps import actions, export
from portal.sweeps.forms import SweepForm
from portal.sweeps.outlook import Outlook
from portal.sweeps.sweep import COST, Sweep
from portal.workbench.form import InputForm
from portal.workbench.views import find_calculator

PAGE = 50


class UseForm(forms.Form):
    point = forms.IntegerField(min_value=0)
    base = forms.IntegerField()


def start(request: HttpRequest, pk: int) -> HttpResponse:
    user = access.actor(request)
    calculation = access.calculation(user, pk)
    revision, sent = calculation.current, request.method == "POST"
    if sent:
        access.require_editor(user, calculation.project.team)
    form = SweepForm(
        find_calculator(calculation.calculator),
        revision.sheet,
        request.POST if sent else None,
        initial=request.GET.dict(),
    )
    if form.is_valid():
        with refusals.on_form(form):
            return redirect(actions.start_sweep(user, revision, form.cleaned_data["axes"]))
    context = {
        "calculation": calculation,
        "revision": revision,
        "tab": "sweep",
        "form": form,
        "limit": MOST_POINTS,
        "may_run": access.may_edit(user, calculation.project),
        "jobs": access.jobs(user).filter(revision__calculation=calculation, kind="sweep")[:20],
    }
    return render(request, "sweeps/start.html", context)


def show(request: HttpRequest, job: Job) -> HttpResponse:
    outlook = Outlook(Sweep(job), request.GET)
    page = Paginator(outlook.order(), PAGE).get_page(request.GET.get("page"))
    context = {
        "job": job,
        "outlook": outlook,
        "page": page,
        "rows": outlook.rows(list(page)),
        "costed": COST in outlook.results,
        "may_use": access.may_edit(request.user, job.project),
    }
    return render(request, "sweeps/result.html", context)


def again(job: Job) -> str:
    query = {
        f"{label}{row}": text
        for row, axis in enumerate(job.request["axes"], 1)
        for label, text in zip(("input", "values"), axis, strict=True)
    }
    return reverse("sweep", args=[job.calculation.pk], query=query)


@require_safe
def open_point(request: HttpRequest, pk: int, point: int) -> HttpResponse:
    """The sheet of one point, as unsaved changes to the calculation."""
    sweep = _sweep(request, pk)
    if point >= len(sweep.grid):
        raise Http404
    form = InputForm.of(sweep.calculator.inputs, sweep.grid.inputs(sweep.base, point))
    return redirect(f"{sweep.job.calculation.get_absolute_url()}?{form.query}")


@require_POST
def use(request: HttpRequest, pk: int) -> HttpResponse:
    user, sweep, form = access.actor(request), _sweep(request, pk), UseForm(request.POST)
    access.require_editor(user, sweep.job.project.team)
    if not form.is_valid() or form.cleaned_data["point"] >= len(sweep.grid):
        raise Http404
    with refusals.as_message(request):
        revision, made = actions.use_design(user, sweep, **form.cleaned_data)
        outcome = "is saved with" if made else "already has"
        messages.success(request, f"Revision {revision.number} {outcome} this design.")
        return redirect(revision.calculation)
    return redirect(sweep.job)


@require_safe
def as_csv(request: HttpRequest, pk: int) -> HttpResponseBase:
    sweep = _sweep(request, pk)
    return downloads.download_csv(export.table(sweep), export.file_name(sweep, "csv"))


@require_POST
def as_workbook(request: HttpRequest, pk: int) -> HttpResponse:
    sweep = _sweep(request, pk)
    if len(sweep.grid) <= export.LARGEST_AT_ONCE:
        name = export.file_name(sweep, "xlsx")
        return downloads.download(export.workbook(sweep), name, downloads.XLSX)
    with refusals.as_message(request):
        return redirect(actions.start_export(access.actor(request), sweep.job))
    return redirect(sweep.job)


def _sweep(request: HttpRequest, pk: int) -> Sweep:
    return Sweep(access.finished_job(request.user, pk, "sweep"))
