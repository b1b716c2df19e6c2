"""Every route, walked as each kind of visitor. A route that is not listed here fails."""

from typing import NamedTuple

import pytest
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from portal.activity.models import Event
from portal.jobs import actions as job_actions
from portal.projects import actions
from portal.sweeps import actions as sweep_actions
from portal.teams import actions as team_actions
from tests.portal.helpers import BEAM, SECTION, STUDY

SIGN_IN, OK = "sign in", "ok"

# What a guest, an outsider, a viewer, an engineer and an owner each get.
VISITORS = ("guest", "outsider", "viewer", "engineer", "owner")
PUBLIC = (OK, OK, OK, OK, OK)
SIGNED_IN = (SIGN_IN, OK, OK, OK, OK)
OWN_TEAM_EDITORS = (SIGN_IN, OK, 403, OK, OK)
MEMBERS = (SIGN_IN, 404, OK, OK, OK)
EDITORS = (SIGN_IN, 404, 403, OK, OK)
OWNERS = (SIGN_IN, 404, 403, 403, OK)


class Request(NamedTuple):
    route: str
    expected: tuple
    arguments: tuple = ()
    """Attributes of the office, fixtures, or values."""
    post: dict | None = None
    htmx: bool = False


FIXTURES = ("queued", "sweep", "export", "column", "study")
SAVE = {**BEAM, "span_m": 5, "do-save": "", "save-base": 1}
REQUESTS = [
    Request("home", PUBLIC),
    Request("health", PUBLIC),
    Request("account_login", PUBLIC),
    Request("account_signup", PUBLIC),
    Request("account_inactive", PUBLIC),
    Request("account_logout", PUBLIC),
    Request("account_change_password", SIGNED_IN),
    Request("catalogue", PUBLIC),
    Request("calculator", PUBLIC, ("beam-design",)),
    Request("calculator", PUBLIC, ("beam-design",), BEAM, htmx=True),
    Request("team", MEMBERS, ("team",)),
    Request("team", OWNERS, ("team",), {"name": "New"}),
    Request("projects", SIGNED_IN),
    Request("new-project", OWN_TEAM_EDITORS),
    Request("new-project", OWN_TEAM_EDITORS, (), {"name": "New"}),
    Request("project", MEMBERS, ("project",)),
    Request("edit-project", EDITORS, ("project",)),
    Request("edit-project", EDITORS, ("project",), {"name": "New"}),
    Request("archive-project", EDITORS, ("project",), {}),
    Request("restore-project", EDITORS, ("project",), {}),
    Request("calculation", MEMBERS, ("calculation",)),
    Request("calculation", MEMBERS, ("calculation",), BEAM, htmx=True),
    Request("calculation", EDITORS, ("calculation",), SAVE),
    Request("rename", EDITORS, ("calculation",)),
    Request("rename", EDITORS, ("calculation",), {"mark": "B9"}),
    Request("revisions", MEMBERS, ("calculation",)),
    Request("revision", MEMBERS, ("calculation", 1)),
    Request("sheet-pdf", MEMBERS, ("calculation", 1)),
    Request("summary-pdf", MEMBERS, ("calculation", 1)),
    Request("table-csv", MEMBERS, ("calculation", 1, "reinforcement")),
    Request("jobs", MEMBERS, ("project",)),
    Request("job", MEMBERS, ("queued",)),
    Request("job", MEMBERS, ("sweep",)),
    Request("job", MEMBERS, ("study",)),
    Request("job", MEMBERS, ("export",)),
    Request("job-file", MEMBERS, ("export",)),
    Request("cancel-job", EDITORS, ("queued",), {}),
    Request("sweep", MEMBERS, ("calculation",)),
    Request("sweep", EDITORS, ("calculation",), {"input1": "span_m", "values1": "4, 5"}),
    Request("sweep-point", MEMBERS, ("sweep", 0)),
    Request("use-design", EDITORS, ("sweep",), {"point": 0, "base": 1}),
    Request("sweep-csv", MEMBERS, ("sweep",)),
    Request("sweep-xlsx", MEMBERS, ("sweep",), {}),
    Request("study", MEMBERS, ("column", STUDY)),
    Request("study", MEMBERS, ("column", STUDY), SECTION, htmx=True),
    Request("study", EDITORS, ("column", STUDY), {**SECTION, "do-run": ""}),
    Request("study-pdf", MEMBERS, ("study",)),
    Request("study-csv", MEMBERS, ("study", "contours")),
]


def route_names(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from route_names(pattern.url_patterns)
        else:
            yield pattern.name or str(pattern.pattern)


def test_every_route_is_classified():
    assert set(route_names(get_resolver().url_patterns)) == {each.route for each in REQUESTS}


def outcome(response):
    if response.status_code == 401 or response.get("Location", "").startswith("/accounts/login/"):
        return SIGN_IN
    return OK if response.status_code in (200, 302) else response.status_code


@pytest.mark.parametrize(
    "each", REQUESTS, ids=lambda r: f"{r.route}-{'get' if r.post is None else 'post'}"
)
def test_route(each, office, browse, request):
    if each.route.endswith("pdf"):
        request.getfixturevalue("pango")
    found = [
        request.getfixturevalue(name) if name in FIXTURES else getattr(office, str(name), name)
        for name in each.arguments
    ]
    url = reverse(each.route, args=[getattr(item, "pk", item) for item in found])
    for visitor, expected in zip(VISITORS, each.expected, strict=True):
        with transaction.atomic():  # each visitor finds the office as it was
            client, events = browse(getattr(office, visitor, None)), Event.objects.count()
            send = client.get if each.post is None else client.post
            response = send(url, each.post, headers={"HX-Request": "true"} if each.htmx else {})
            assert outcome(response) == expected, visitor
            if expected != OK:
                assert Event.objects.count() == events, visitor
            if visitor in ("guest", "outsider") and not response.streaming:
                assert b"Warehouse" not in response.content, visitor
                assert b"Our firm" not in response.content, visitor
            transaction.set_rollback(True)


@pytest.mark.parametrize("visitor", ["outsider", "viewer"])
def test_a_project_put_into_the_form_must_be_one_that_may_be_changed(visitor, office, browse):
    form = {**BEAM, "do-save": "", "save-project": office.project.pk, "save-mark": "B2"}
    response = browse(getattr(office, visitor)).post("/calculators/beam-design/", form)
    assert b"Warehouse" not in response.content
    assert office.project.calculations.count() == 1


@pytest.mark.parametrize(
    ("visitor", "refusal"), [("outsider", Http404), ("viewer", PermissionDenied)]
)
def test_actions_check_their_actor_themselves(visitor, refusal, office, queued):
    actor, project, saved = getattr(office, visitor), office.project, office.calculation
    for attempt in (
        lambda: actions.create_project(actor, office.team, name="x"),
        lambda: actions.update_project(actor, project, name="x"),
        lambda: actions.archive_project(actor, project, True),
        lambda: actions.create_calculation(actor, project, "beam-design", BEAM, mark="x"),
        lambda: actions.save_revision(actor, saved, {**BEAM, "span_m": 5}, base=1),
        lambda: actions.relabel(actor, saved, mark="x", title="", group=""),
        lambda: sweep_actions.start_sweep(actor, saved.latest, [("span_m", "4, 5")]),
        lambda: job_actions.cancel(actor, queued),
        lambda: team_actions.update_team(actor, office.team, name="x"),
    ):
        with pytest.raises(refusal):
            attempt()


def test_a_post_needs_its_token(office):
    client = Client(enforce_csrf_checks=True)
    client.force_login(office.owner)
    assert client.post(reverse("archive-project", args=[office.project.pk])).status_code == 403
