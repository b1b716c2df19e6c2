from playwright.sync_api import expect

from tests.portal.helpers import pdf_pages


def test_two_people_take_a_beam_from_invitation_to_package_and_share_it(open_page, sign_up, pango):
    author, checker, guest = open_page(), open_page(), open_page()
    author.goto("/accounts/signup/")
    sign_up(author, "Designer")
    author.get_by_text("Designer’s team").click()
    author.get_by_role("link", name="Team and invitations").click()
    author.get_by_role("button", name="Invite").click()
    checker.goto(author.get_by_label("Copy this link").input_value())
    checker.get_by_role("button", name="Create an account").click()
    sign_up(checker, "Checker")

    author.get_by_role("link", name="Projects").click()
    author.get_by_role("link", name="Example project").click()
    register = author.url
    author.get_by_role("link", name="New calculation").click()
    author.get_by_role("link", name="Beam design").click()
    author.get_by_text("Save in a project").click()
    author.get_by_label("Mark").fill("B7")
    author.get_by_role("button", name="Save", exact=True).click()
    author.get_by_role("link", name="Review", exact=True).click()
    author.get_by_role("link", name="Request review").click()
    author.get_by_label("Checker").check()
    author.get_by_role("button", name="Request review").click()
    expect(author.get_by_text("The review is asked for.")).to_be_visible()

    checker.goto("/")
    checker.get_by_role("link", name="B7", exact=True).click()
    checker.get_by_role("link", name="Comment on Design load").click()
    checker.get_by_role("textbox", name="Comment").fill("The live load is 12.")
    checker.get_by_role("button", name="Post").click()
    checker.get_by_role("button", name="Approve").click()
    expect(checker.get_by_text("Open comments block approval")).to_be_visible()

    author.reload()
    author.get_by_role("link", name="Notifications 1").click()
    author.get_by_role("link", name="Checker commented on Design load").click()
    author.get_by_role("link", name="Sheet", exact=True).click()
    author.get_by_label("Live load").fill("12")
    expect(author.locator("#check-flexure")).to_contain_text("187.3")
    expect(author.get_by_text("The live load is 12.")).to_be_visible()
    expect(author.locator(".titles").get_by_text("In review")).to_be_hidden()
    author.once("dialog", lambda dialog: dialog.dismiss())
    with author.expect_event("dialog"):  # leaving with unsaved changes warns
        author.get_by_role("link", name="Revisions").click(no_wait_after=True)
    author.get_by_text("Save revision").click()
    author.get_by_role("button", name="Save as revision 2").click()
    expect(author.get_by_text("Revision 2 is saved.")).to_be_visible()

    checker.get_by_role("link", name="Review (1 open)").click()
    checker.get_by_role("link", name="Compare every step").click()
    expect(checker.get_by_role("row", name="Design moment")).to_contain_text("+7.8")
    checker.go_back()
    checker.get_by_role("button", name="Resolve").click()
    checker.get_by_role("button", name="Approve").click()
    expect(checker.locator(".titles")).to_contain_text("Approved")

    author.goto(register)
    author.get_by_label("Tick B7").check()
    author.get_by_role("button", name="Calc package").click()
    author.get_by_role("button", name="Make the package").click()
    with author.expect_download() as download:
        author.get_by_role("link", name="Download").click()
    pages = pdf_pages(download.value.path().read_bytes())
    assert "all approved and current" in pages[0]
    assert "Approved Checker" in pages[-1]
    assert "187.3 kN·m" in " ".join(pages)

    author.goto(register)
    author.get_by_label("Tick B7").check()
    author.get_by_role("button", name="Share").click()
    author.get_by_label("Who it is for").fill("The client")
    author.get_by_role("button", name="Make the link").click()
    guest.goto(author.get_by_label("Copy this link").input_value())
    guest.get_by_role("link", name="B7").click()
    expect(guest.locator("#check-flexure")).to_contain_text("187.3")
    author.get_by_role("link", name="This project’s links").click()
    author.get_by_role("button", name="Revoke").click()
    expect(author.get_by_text("no longer opens anything")).to_be_visible()
    assert guest.reload().status == 404
