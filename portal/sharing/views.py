"""The team's side of share links."""

from django import forms
from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from portal import access, refusals
from portal.mail import link_to
from portal.projects.register import chosen_revisions
from portal.sharing import actions
from portal.sharing.models import ShareLink


class ShareForm(forms.ModelForm):  # type: ignore[type-arg]
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=actions.MOST_DAYS, initial=14
    )

    class Meta:
        model = ShareLink
        fields = ["label", "days", "may_comment"]


@never_cache
def share(request: HttpRequest, pk: int) -> HttpResponse:
    user = access.actor(request)
    project, sent, link = access.project(user, pk), request.method == "POST", ""
    access.require_editor(user, project.team)
    revisions = chosen_revisions(project, request.POST if sent else request.GET)
    form = ShareForm(request.POST if sent else None)
    if form.is_valid():
        with refusals.on_form(form):
            token = actions.share(user, project, revisions, **form.cleaned_data)
            link = link_to(request, reverse("shared", args=[token]))
    context = {"project": project, "revisions": revisions, "form": form, "link": link}
    return render(request, "sharing/share.html", context)


@require_safe
def links(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.project(request.user, pk)
    context = {
        "project": project,
        "links": project.share_links.open()
        .select_related("author")
        .annotate(count=Count("revisions")),
        "editor": access.role(request.user, project.team) in access.EDITORS,
    }
    return render(request, "sharing/links.html", context)


@require_POST
def revoke(request: HttpRequest, pk: int, link: int) -> HttpResponse:
    found = get_object_or_404(access.project(request.user, pk).share_links.all(), pk=link)
    actions.revoke(access.actor(request), found)
    messages.success(request, f"The link for {found} no longer opens anything.")
    return redirect("share-links", pk)
