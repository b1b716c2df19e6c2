import hashlib
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ValidationError
from django.db import DatabaseError, connection, connections, transaction
from django.test.utils import CaptureQueriesContext

import calculators
from portal.projects import actions, arranging
from portal.projects.models import Calculation, ImmutableError, Revision
from portal.projects.register import Filters
from tests.portal.helpers import BEAM, approve

LONGER = {**BEAM, "span_m": 6.5}


def new_calculation(office, **changes):
    return {**BEAM, "do-save": "", "save-project": office.project.pk, "save-mark": "B2", **changes}


def test_a_revision_holds_the_whole_sheet_under_its_fingerprint(office):
    revision = Revision.objects.get()
    assert revision.sheet == calculators.run("beam-design", BEAM)
    assert (
        revision.fingerprint
        == hashlib.sha256(f"{revision.salt}{revision.document}".encode()).hexdigest()
    )
    assert (revision.number, revision.format, revision.author_name) == (1, 1, "Owner")
    assert office.calculation.events.get().kind == "calculation.created"


def test_a_revision_cannot_be_changed_or_deleted(office):
    revision = Revision.objects.get()
    for attempt in (
        revision.save,
        revision.delete,
        lambda: Revision.objects.update(note="x"),
        lambda: office.calculation.revisions.all().delete(),
    ):
        with pytest.raises(ImmutableError):
            attempt()
    with pytest.raises(DatabaseError, match="never changed"), transaction.atomic():
        connection.cursor().execute("UPDATE projects_revision SET note = 'x'")


def test_a_document_that_does_not_match_its_fingerprint_is_not_shown(office):
    revision = Revision.objects.get()
    revision.document = revision.document.replace("173.8", "137.8")
    with pytest.raises(ImmutableError, match="fingerprint"):
        _ = revision.sheet


def test_a_saved_sheet_is_shown_from_what_was_stored(office, browse, monkeypatch):
    monkeypatch.setattr("calculators.Calculator.run", lambda *_: pytest.fail("It was recomputed."))
    for url in (
        office.calculation.get_absolute_url(),
        office.calculation.latest.get_absolute_url(),
    ):
        assert "173.8" in browse(office.viewer).get(url).text


def test_saving_twice_saves_once(office, browse):
    client = browse(office.engineer)
    for _ in range(2):
        client.post("/calculators/beam-design/", new_calculation(office))
        client.post(
            office.calculation.get_absolute_url(), {**LONGER, "do-save": "", "save-base": 1}
        )
    assert (Calculation.objects.count(), Revision.objects.count()) == (2, 3)


def test_the_second_of_two_saves_from_one_revision_is_told_and_keeps_its_input(office, browse):
    actions.save_revision(office.engineer, office.calculation, LONGER, base=1)
    client, url = browse(office.owner), office.calculation.get_absolute_url()
    page = client.post(url, {**BEAM, "span_m": "5.5", "do-save": "", "save-base": 1}).text
    assert "Engineer has saved revision 2" in page
    assert 'value="5.5"' in page
    assert re.search(r"Effective span.*?<td>6.5&nbsp;m</td>\s*<td><strong>5.5</strong>", page, re.S)
    assert 'name="save-base" value="2"' in page
    assert Revision.objects.count() == 2


@pytest.mark.django_db(transaction=True)
def test_of_many_saves_at_once_exactly_one_wins(office):
    def save(span):
        try:
            saved = Calculation.objects.get()
            return actions.save_revision(office.owner, saved, {**BEAM, "span_m": span}, base=1)[1]
        except actions.SupersededError:
            return False
        finally:
            connections.close_all()

    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(save, [4 + tenth / 10 for tenth in range(8)])) == 1
    assert list(Revision.objects.values_list("number", flat=True)) == [2, 1]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"save-mark": "b1", "span_m": "5.25"}, "already a b1"),
        ({"save-mark": "", "span_m": "5.25"}, "required"),
        ({"save-mark": "B" * 31, "span_m": "5.25"}, "at most 30"),
        ({"width_mm": "x", "span_m": "5.25"}, "Enter a number"),
    ],
)
def test_a_refused_save_says_why_and_loses_nothing(changes, reason, office, browse):
    form = new_calculation(office, **changes, **{"save-title": "Kept"})
    page = browse(office.owner).post("/calculators/beam-design/", form).text
    assert reason in page
    assert 'value="5.25"' in page
    assert 'value="Kept"' in page
    assert Calculation.objects.count() == 1


def test_a_mark_may_be_used_again_on_another_floor(office):
    actions.create_calculation(
        office.owner, office.project, "beam-design", BEAM, mark="B1", group="Roof"
    )
    with pytest.raises(ValidationError, match="already a B1 in Roof"):
        actions.relabel(office.owner, office.calculation, mark="B1", title="", group="Roof")


def test_a_failing_design_can_be_saved_and_is_listed_as_failing(office, browse):
    actions.save_revision(
        office.owner, office.calculation, {**BEAM, "tension_bars": "2-12"}, base=1
    )
    assert "✗ Fail" in browse(office.viewer).get(office.project.get_absolute_url()).text
    assert "1 failing" in browse(office.viewer).get("/projects/").text


def test_an_archived_project_is_read_only_until_it_is_restored(office):
    actions.archive_project(office.owner, office.project, True)
    with pytest.raises(ValidationError, match="archived"):
        actions.save_revision(office.owner, office.calculation, LONGER, base=1)
    actions.archive_project(office.owner, office.project, False)
    assert actions.save_revision(office.owner, office.calculation, LONGER, base=1)[0].number == 2


def test_a_project_s_materials_start_its_new_calculations(office, browse):
    client, rates = browse(office.owner), {"concrete_rate": 1, "steel_rate": 1, "formwork_rate": 1}
    client.post(f"/projects/{office.project.pk}/edit/", {"name": "W", "fck": "35", **rates})
    page = client.get("/calculators/beam-design/", {"save-project": office.project.pk}).text
    assert '<option value="35" selected>' in page


def test_names_stay_text(office, browse):
    hostile = '<img src=x> "पुणे"'
    actions.update_project(office.owner, office.project, name=hostile, client=hostile)
    actions.relabel(office.owner, office.calculation, mark=hostile, title=hostile, group=hostile)
    actions.save_revision(office.owner, office.calculation, LONGER, base=1, note=hostile)
    saved = office.calculation.get_absolute_url()
    for url in ("/", "/projects/", office.project.get_absolute_url(), saved, f"{saved}revisions/"):
        page = browse(office.owner).get(url).text
        assert "&lt;img src=x&gt; &quot;पुणे&quot;" in page
        assert "<img" not in page


def test_the_register_takes_the_same_queries_however_long_it_is(office, browse):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert "Rev 1" in client.get(office.project.get_absolute_url()).text
        return len(captured)

    client = browse(office.owner)
    add_rows(office, range(9))
    few = queries()
    add_rows(office, range(9, 1999))
    assert (office.project.calculations.count(), queries()) == (2000, few)
    assert "Page 20 of 20" in client.get(office.project.get_absolute_url(), {"page": 20}).text


def add_rows(office, numbers):
    """Quickly, with no real sheet behind them."""
    rows = Calculation.objects.bulk_create(
        Calculation(project=office.project, mark=f"R{n}", group=f"Floor {n // 50}", position=n + 2)
        for n in numbers
    )
    revisions = Revision.objects.bulk_create(
        Revision(
            calculation=row,
            number=1,
            format=1,
            fingerprint=row.mark,
            author=office.owner,
            status="pass",
        )
        for row in rows
    )
    for row, revision in zip(rows, revisions, strict=True):
        row.latest = revision
    Calculation.objects.bulk_update(rows, ["latest"], batch_size=200)


def marks(office, **filters):
    return [row.mark for row in Filters(filters).apply(office.project.calculations.all())]


def test_a_group_stands_together_and_can_be_rearranged(office):
    def add(mark, group):
        return actions.create_calculation(
            office.owner, office.project, "beam-design", BEAM, mark=mark, group=group
        )

    roof, _, second = add("R1", "Roof"), add("F1", "First"), add("R2", "roof")
    assert (marks(office), second.group) == (["B1", "R1", "R2", "F1"], "Roof")
    for _ in range(2):  # the second finds it already at the top of its group
        arranging.move(office.owner, second, up=True)
    assert marks(office) == ["B1", "R2", "R1", "F1"]
    arranging.move(office.owner, roof, up=False, whole_group=True)
    assert marks(office) == ["B1", "F1", "R2", "R1"]
    actions.relabel(office.owner, office.calculation, mark="B1", title="", group="Roof")
    assert marks(office) == ["F1", "R2", "R1", "B1"]


def test_duplicate_search_filter_archive_and_restore(office, browse):
    approve(office)
    client, url = browse(office.engineer), f"{office.calculation.get_absolute_url()}arrange/"
    for _ in range(2):
        client.post(url, {"do": "duplicate"})
    copy = office.project.calculations.get(mark="B3")
    assert copy.latest.sheet.results == office.calculation.latest.sheet.results
    assert copy.latest.fingerprint != office.calculation.latest.fingerprint
    actions.save_revision(office.owner, copy, {**BEAM, "tension_bars": "2-12"}, base=1)
    assert marks(office, review="approved") == ["B1"]
    assert marks(office, verdict="fail") == marks(office, q="b3 2-12") == ["B3"]
    client.post(url, {"do": "archive"})
    assert (marks(office), marks(office, review="archived")) == (["B2", "B3"], ["B1"])
    with pytest.raises(ValidationError, match="B1 is archived"):
        actions.save_revision(office.owner, office.calculation, LONGER, base=1)
    assert "Engineer</strong> <a" in client.post(url, {"do": "restore"}, follow=True).text
    assert marks(office) == ["B1", "B2", "B3"]
