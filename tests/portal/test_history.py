from dataclasses import replace

import pytest

from calculators import InputError
from calculators.codes.is456 import shear
from portal.history.recheck import start_recheck
from portal.projects.actions import create_calculation, save_revision
from portal.projects.models import Revision
from portal.reports.models import Print
from tests.portal.helpers import BEAM, finish, pdf_pages


def harsher_shear_stress(V_u: float, b: float, d: float) -> float:
    return 7.77 * V_u / (b * d)


@pytest.fixture
def change_formula(monkeypatch):
    """As a later Soffit might."""
    changed = replace(shear.shear_stress, function=harsher_shear_stress)
    return lambda: monkeypatch.setattr(shear, "shear_stress", changed)


def test_compare_shows_inputs_checks_steps_and_the_verdict(office, browse):
    save_revision(office.owner, office.calculation, {**BEAM, "span_m": 5}, base=1)
    save_revision(
        office.owner, office.calculation, {**BEAM, "span_m": 7.5, "tension_bars": "4-20"}, base=2
    )
    client, url = (
        browse(office.viewer),
        f"{office.calculation.get_absolute_url()}revisions/compare/",
    )
    page = client.get(url, {"from": 1, "to": 3}).text
    for words in ("The verdict changed", "Effective span", "Tension bars", "Flexure", "+56.2\xa0%"):
        assert words in page
    assert "The verdict is still" in client.get(url, {"from": 2, "to": 1}).text
    assert [client.get(url, {"to": to}).status_code for to in (4, "x")] == [404, 404]


def test_restoring_makes_a_new_revision_once(office, browse):
    save_revision(office.owner, office.calculation, {**BEAM, "span_m": 5}, base=1, note="Shorter")
    client, url = browse(office.engineer), f"{office.calculation.get_absolute_url()}revisions/"
    for _ in range(2):
        client.post(f"{url}1/restore/", {"base": 2})
    listed = list(Revision.objects.values_list("number", "author_name", "note"))
    assert listed == [
        (3, "Engineer", "Restored revision 1"),
        (2, "Owner", "Shorter"),
        (1, "Owner", ""),
    ]
    assert Revision.objects.first().sheet.inputs["span_m"] == 6
    assert "Shorter" in client.get(url).text


def test_a_stored_revision_prints_the_same_after_its_formula_is_changed(
    office, browse, change_formula, pango
):
    def printed():
        Print.objects.all().delete()
        return pdf_pages(client.get(f"{url}sheet.pdf").content)

    client, url = browse(office.viewer), office.calculation.latest.get_absolute_url()
    before = printed()
    change_formula()
    assert "7.77" in client.get("/calculators/beam-design/", BEAM).text
    assert printed() == before
    assert "7.77" not in client.get(url).text


def test_recheck_lists_what_differs_and_changes_nothing(office, browse, change_formula):
    flexure = {"fck": 25, "fy": 500, "width_mm": 300, "depth_mm": 500, "moment_knm": 100}
    create_calculation(office.owner, office.project, "beam-flexure", flexure, mark="Unmoved")
    client = browse(office.viewer)

    def recheck():
        return client.get(
            finish(start_recheck(office.owner, office.project)).get_absolute_url()
        ).text

    assert "Every result is the same" in recheck()
    change_formula()
    page = recheck()
    assert all(words in page for words in ("1 differs", "B1", "✗ Fail", "Shear stress", "+677.0"))
    assert "Unmoved" not in page
    assert Revision.objects.count() == 2


def test_recheck_reports_inputs_that_are_now_refused(office, browse, monkeypatch):
    def refuse(*_):
        raise InputError({"span_m": "No longer."})

    job = start_recheck(office.owner, office.project)
    monkeypatch.setattr("calculators.run", refuse)
    assert "span_m: No longer." in browse(office.owner).get(finish(job).get_absolute_url()).text
