from copy import copy

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from portal import access
from portal.teams import actions
from portal.teams.forms import TeamForm
from portal.teams.models import Role


def team(request: HttpRequest, pk: int) -> HttpResponse:
    user = access.actor(request)
    found = access.team(user, pk)
    form = TeamForm(instance=found)
    if request.method == "POST":
        access.require_owner(user, found)
        form = TeamForm(request.POST, instance=copy(found))
        if form.is_valid():
            actions.update_team(user, found, **form.cleaned_data)
            messages.success(request, "The team is saved.")
            return redirect("team", pk)
    context = {
        "team": found,
        "form": form,
        "owner": access.role(user, found) == Role.OWNER,
        "members": found.memberships.select_related("user"),
    }
    return render(request, "teams/team.html", context)
