"""Running a project's stored inputs through today's Soffit, to see what differs. It saves none."""

import json
from math import ceil
from typing import Any

from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import calculators
from calculators import InputError
from calculators.core.comparison import Change, Comparison
from calculators.core.study import Progress
from portal import access
from portal.jobs.actions import submit
from portal.jobs.kinds import Kind, Save
from portal.jobs.models import Job, Output
from portal.projects.models import Project, Revision
from portal.teams.models import User

CHUNK = 50


def start_recheck(actor: User, project: Project) -> Job:
    access.require_editor(actor, project.team)
    latest = list(project.calculations.filter(archived=False).values_list("latest", flat=True))
    if not latest:
        raise ValidationError("This project has no calculations to recheck.")
    request, parts = {"revisions": latest, "chunk": CHUNK}, ceil(len(latest) / CHUNK)
    return submit(actor, project, "recheck", f"Recheck of {project}", request, parts=parts)


def work(job: Job, part: int, progress: Progress) -> Save:
    size = job.request["chunk"]
    wanted, findings = job.request["revisions"][part * size : (part + 1) * size], []
    revisions = Revision.objects.filter(calculation__project=job.project).select_related(
        "calculation"
    )
    for done, pk in enumerate(wanted):
        progress(done / len(wanted))
        if finding := _finding(revisions.get(pk=pk)):
            findings.append(finding)
    content = json.dumps({"version": calculators.__version__, "findings": findings}).encode()
    return Output(
        job=job, name=f"{part:06}.json", media_type="application/json", content=content
    ).save


def _finding(revision: Revision) -> dict[str, Any] | None:
    stored = revision.sheet
    found = {
        "name": revision.calculation.label,
        "path": revision.calculation.get_absolute_url(),
        "number": revision.number,
        "version": stored.version,
        "before": stored.status,
    }
    try:
        comparison = Comparison(stored, calculators.run(stored.calculator, stored.inputs))
    except InputError as error:
        return {**found, "after": "refused", "reason": str(error), "changes": [], "warnings": []}
    checks = [check.utilisation for check in comparison.checks]
    changes, warnings = comparison.results + checks, comparison.warnings[1]
    if not (changes or warnings):
        return None
    return {**found, "after": comparison.after.status, "changes": changes, "warnings": warnings}


def show(request: HttpRequest, job: Job) -> HttpResponse:
    parts = [json.loads(bytes(output.content)) for output in job.outputs.order_by("name")]
    findings = [finding for part in parts for finding in part["findings"]]
    findings.sort(key=lambda finding: finding["before"] == finding["after"])  # verdicts first
    page = Paginator(findings, 25).get_page(request.GET.get("page"))
    for finding in page:
        finding["changes"] = [Change(*change) for change in finding["changes"]]
    context = {
        "job": job,
        "page": page,
        "count": len(job.request["revisions"]),
        "version": parts[0]["version"],
    }
    return render(request, "history/recheck.html", context)


RECHECK = Kind(work, show)
