"""The pages that belong to no one concern."""

from dataclasses import replace
from functools import cache

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

import calculators
from portal import access
from portal.reviews.inbox import waiting_for
from portal.teams.context import current_team
from portal.workbench import search


@login_not_required
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    featured, sheet = _featured()
    cited = max(sheet.working, key=lambda part: len({step.clause for step in part.steps}))
    recent = access.calculations(request.user).filter(
        project__team=current_team(request), project__archived=False, archived=False
    )
    context = {
        "featured": featured,
        "sheet": sheet,
        "excerpt": [replace(cited, steps=cited.steps[:5])],
        "modules": search.by_module(""),
        **waiting_for(request.user),
        "recent": recent.with_latest().order_by("-latest__created")[:6],
    }
    return render(request, "home.html", context)


@login_not_required
@never_cache
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return JsonResponse({"status": "down", "database": "down"}, status=503)
    return JsonResponse({"status": "ok", "database": "ok"})


@cache
def _featured() -> tuple[calculators.Calculator, calculators.Sheet]:
    featured = next(each for each in calculators.catalogue().values() if each.samples)
    return featured, featured.run(featured.example)
