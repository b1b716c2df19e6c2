"""What is printed of a review, on a sheet and in a package."""

import io
import re

import pytest
from pypdf import PdfReader

from portal.jobs import runner
from portal.projects import actions
from portal.reports import revisions
from portal.reports.package import start_package
from portal.teams.actions import update_team
from tests.portal.helpers import BEAM, approve, finish, pdf_pages, picture

pytestmark = pytest.mark.usefixtures("pango")

SMALL = {"fck": 30, "fy": 415, "width_mm": 300, "effective_depth_mm": 450}


def add(office, mark, group):
    return actions.create_calculation(
        office.owner, office.project, "beam-flexure", SMALL, mark=mark, group=group
    )


def test_a_sheet_says_how_it_stands_and_who_approved_it(office):
    def page(revision):
        revision.calculation.refresh_from_db()
        return pdf_pages(revisions.printed(revision, summary=True))[0]

    update_team(
        office.owner, office.team, name="Our firm", address="1 Mill Road,\r\nPune", logo=picture()
    )
    failing, _ = actions.save_revision(
        office.owner, office.calculation, {**BEAM, "tension_bars": "2-12"}, base=1
    )
    assert "NOT APPROVED" in page(failing)
    approve(office, "<b>Propped</b> throughout")
    text = page(failing)
    assert "NOT APPROVED" not in text
    assert re.search(r"Designed Owner \d+ \w+ 20\d\d.*Approved Engineer \d+ \w+ 20\d\d", text)
    assert "Approved although it fails by Engineer. <b>Propped</b> throughout" in text
    assert "1 Mill Road, Pune" in text
    assert len(PdfReader(io.BytesIO(revisions.printed(failing, True))).pages[0].images) == 1

    actions.relabel(office.owner, office.calculation, mark="B1", title="Girder", group="Podium")
    actions.save_revision(office.owner, office.calculation, BEAM, base=2)
    assert "SUPERSEDED BY REVISION 3" in page(failing)
    assert "as B1 by Engineer" in page(failing)
    assert "B1 · Girder (Podium)" in page(failing)


def test_the_longest_names_are_printed_whole_and_clear_of_the_sheet(office):
    update_team(
        office.owner, office.team, name="T" * 80, address="A " * 100, logo=picture(size=(50, 400))
    )
    actions.update_project(office.owner, office.project, name="P" * 120, job_number="J" * 30)
    actions.relabel(
        office.owner, office.calculation, mark="M" * 30, title="Z" * 120, group="G" * 60
    )
    heights = {}

    def note(text, matrix, text_matrix, *_):
        height = matrix[5] + matrix[3] * text_matrix[5]
        heights.update({words: height for words in ("NOT APPROVED", "summary") if words in text})

    page = PdfReader(io.BytesIO(revisions.printed(office.calculation.latest, True))).pages[0]
    text = "".join(page.extract_text(visitor_text=note).split())
    assert all(name in text for name in ("T" * 80, "P" * 120, "J" * 30, "M" * 30, "Z" * 120))
    assert heights["NOT APPROVED"] - heights["summary"] > 14


def test_a_package_has_its_front_matter_bookmarks_and_running_page_numbers(
    office, thread, browse, monkeypatch
):
    office.calculation.threads.update(resolved_by=office.owner)
    approve(office, "Checked to the drawings")
    add(office, "<F1>", "Roof")
    second = add(office, "F2", "Roof")
    client, url = browse(office.viewer), f"{office.project.get_absolute_url()}package/"
    job = finish(office.project.jobs.get(pk=client.post(url).url.split("/")[2]))
    response = client.get(f"{job.get_absolute_url()}file")
    assert response["Content-Disposition"] == 'attachment; filename="2417-package.pdf"'

    reader, pages = PdfReader(io.BytesIO(response.content)), pdf_pages(response.content)
    assert "2 of the sheets are not approved" in pages[0]
    for number, page in enumerate(pages[1:], 2):
        assert f"Package page {number} of {len(pages)}" in page
    outline = [
        each for item in reader.outline for each in (item if isinstance(item, list) else [item])
    ]
    starts = {item.title: reader.get_destination_page_number(item) + 1 for item in outline}
    assert list(starts) == [
        "Contents",
        "Design basis",
        "Register",
        "Review record",
        "B1",
        "Roof",
        "<F1>",
        "F2",
    ]
    for title in ("Design basis", "Register", "Review record", "B1", "<F1>", "F2"):
        assert f"{title} {starts[title]}" in pages[1]
        assert title in pages[starts[title] - 1]
    front = " ".join(pages[: starts["B1"] - 1])
    for words in (
        "Concrete: M30 <F1> (Roof), F2 (Roof)",
        "limit state All sheets",
        "Approved by Engineer",
        "1 raised, none open",
    ):
        assert words in front
    assert "Page 1 of" in pages[starts["F2"] - 1]
    assert all("NOT APPROVED" in page for page in pages[starts["<F1>"] - 1 :])

    typeset, render = [], revisions.render_pdf
    monkeypatch.setattr(
        revisions, "render_pdf", lambda s, b, *a: typeset.append(b.mark) or render(s, b, *a)
    )
    actions.save_revision(office.owner, second, {**SMALL, "fck": 35}, base=1)
    assert finish(office.project.jobs.get(pk=client.post(url).url.split("/")[2])).state == "done"
    assert typeset == ["F2"]


def test_binding_waits_for_the_sheets(office):
    job = start_package(office.owner, office.project, [office.calculation.latest])
    sheets = runner.claim(job.pk)
    assert runner.claim(job.pk) is None
    runner.complete(sheets, lambda: None, 0)
    assert runner.claim(job.pk).closing
