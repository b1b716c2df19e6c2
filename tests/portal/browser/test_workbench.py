import pytest
from playwright.sync_api import expect

from tests.portal.helpers import pdf_pages
from tests.reference import CATALOGUE

BEAM = "/calculators/beam-design/"


def flexure(page):
    return page.locator("#check-flexure")


def test_from_sign_up_to_the_downloaded_calc_sheet(page, sign_up, pango):
    page.goto("/")
    page.get_by_role("link", name="Create an account").click()
    sign_up(page)
    page.get_by_role("link", name="New project").click()
    page.get_by_label("Name").fill("Warehouse")
    page.get_by_role("button", name="Create project").click()
    page.get_by_role("link", name="New calculation").click()
    page.get_by_role("link", name="Beam design").click()

    page.get_by_label("Effective span").fill("5")
    page.get_by_label("Live load").fill("14")
    expect(flexure(page)).to_contain_text("139.5")  # 1.5 × (12 + 14 + 3.75) × 5² / 8
    page.get_by_text("Save in a project").click()
    page.get_by_label("Mark").fill("B7")
    page.keyboard.press("Enter")
    expect(page.get_by_text("B7 is saved in Warehouse.")).to_be_visible()

    page.get_by_label("Effective span").fill("5.5")
    expect(page.get_by_text("Unsaved changes")).to_be_visible()
    page.get_by_text("Save revision").click()
    page.get_by_role("button", name="Save as revision 2").click()
    expect(page.get_by_text("Revision 2 is saved.")).to_be_visible()
    page.get_by_text("PDF", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Full calc sheet").click()
    assert download.value.suggested_filename == "B7-rev2.pdf"
    assert "168.7 kN·m" in " ".join(pdf_pages(download.value.path().read_bytes()))


def test_an_error_keeps_focus_and_text_and_marks_the_result_out_of_date(page):
    page.goto(BEAM)
    width = page.locator("#in-width_mm")
    width.fill("")
    width.press_sequentially("0.3")
    expect(page.locator("#about-width_mm")).to_contain_text("not 0.3")
    expect(width).to_be_focused()
    expect(width).to_have_value("0.3")
    expect(page.locator("#stale")).to_be_visible()
    width.fill("350")
    expect(page.locator(".verdict")).to_contain_text("350 × 500")
    expect(page.locator("#stale")).to_be_hidden()
    expect(page.locator("#about-width_mm .error")).to_be_hidden()


def test_a_slow_reply_never_replaces_a_newer_one(page):
    page.goto(BEAM)
    held = []
    page.route(
        f"**{BEAM}*",
        lambda route: (
            held.append(route) if "span_m=4&" in route.request.post_data else route.fallback()
        ),
    )
    with page.expect_request(f"**{BEAM}*"):
        page.get_by_label("Effective span").fill("4")
    expect(page.locator("#stale")).to_be_visible()
    page.get_by_label("Effective span").fill("5")
    expect(flexure(page)).to_contain_text("120.7")
    held[0].fulfill(body="<p>Too late</p>", content_type="text/html")
    page.wait_for_timeout(300)
    expect(flexure(page)).to_contain_text("120.7")
    expect(page.locator("#stale")).to_be_hidden()


def test_a_lost_connection_is_reported_and_enter_tries_again(page):
    page.goto(BEAM)
    page.context.set_offline(True)
    page.get_by_label("Effective span").fill("5")
    expect(page.get_by_text("cannot be reached")).to_be_visible()
    expect(page.locator("#stale")).to_be_visible()
    page.context.set_offline(False)
    page.keyboard.press("Enter")
    expect(flexure(page)).to_contain_text("120.7")
    expect(page.get_by_text("cannot be reached")).to_be_hidden()


def test_fields_come_and_go_and_a_guest_s_inputs_survive_signing_up(page, sign_up):
    page.goto(BEAM)
    expect(page.get_by_label("Flange depth")).to_be_hidden()
    page.get_by_label("Shape").select_option("T")
    page.get_by_label("Flange depth").fill("125")
    page.locator("#in-fck").select_option(label="Other…")
    page.keyboard.type("27.5")
    expect(page.locator(".verdict")).to_contain_text("300 × 500 T")
    page.get_by_role("button", name="Sign up to save").click()
    sign_up(page)
    expect(page.get_by_label("Flange depth")).to_have_value("125")
    expect(page.locator("#in-fck")).to_have_value("27.5")


def test_the_form_works_without_scripts(open_page):
    page = open_page(java_script_enabled=False)
    page.goto(BEAM)
    page.get_by_label("Effective span").fill("5")
    page.get_by_label("Effective span").press("Enter")
    expect(flexure(page)).to_contain_text("120.7")


@pytest.mark.parametrize("path", ["/", "/calculators/", *(f"/calculators/{s}/" for s in CATALOGUE)])
def test_nothing_spills_off_a_phone(path, open_page):
    page = open_page(viewport={"width": 375, "height": 700})
    page.goto(path)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("width", [720, 1100, 1360])
def test_a_number_in_the_checks_stays_on_one_line_within_its_cell(width, open_page):
    page = open_page(viewport={"width": width, "height": 700})
    page.goto(BEAM)
    cells = page.locator(".checks td.figure:visible, .checks td.ratio:visible")
    assert cells.count()
    spoilt = cells.evaluate_all(
        """cells => cells.filter(cell => {
            const text = new Range();
            text.selectNodeContents(cell);
            const lines = new Set([...text.getClientRects()].map(box => box.top));
            return lines.size > 1 || cell.scrollWidth > cell.clientWidth;
        }).map(cell => cell.textContent)"""
    )
    assert not spoilt
