"""Real Chromium against a real `soffit serve`."""

import os
import shutil
from uuid import uuid4

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.portal.helpers import PASSWORD, Server

PATIENCE = 60_000
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="package")
def chromium():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("Chromium is not installed. Set CHROMIUM if it is under another name.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def site(tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("site") / "data")
    yield server
    server.stop()
    assert "Traceback" not in server.log.read_text()


@pytest.fixture
def open_page(chromium, site):
    """Opens a page in a browser profile of its own. A script error or a breach of CSP fails."""
    contexts, faults = [], []

    def new(**options):
        contexts.append(chromium.new_context(base_url=site.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", faults.append)
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        return page

    yield new
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture
def sign_up():
    """Fills in the sign-up page that is open."""

    def fill(page, name="Test engineer"):
        page.get_by_label("Your name").fill(name)
        page.get_by_label("Email").fill(f"{uuid4().hex}@example.com")
        page.locator("[name=password1]").fill(PASSWORD)
        page.locator("[name=password2]").fill(PASSWORD)
        page.get_by_role("button", name="Sign up").click()

    return fill
