"""A sheet as an A4 PDF. It needs Django's templates, but no database."""

import gc
import io
import os
import threading
from contextlib import redirect_stdout
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from django.template.loader import render_to_string

from calculators import Sheet

STATIC = (Path(__file__).parent.parent / "static").resolve()

SUMMARY_LEVELS = ("roomy", "tight", "bare", "least")
"""A summary gives up drawings, and then detail, until it fits its one page."""

INSTALL_PANGO = (
    "PDFs need the Pango library, which was not found. On Debian or Ubuntu: sudo apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. On Fedora: sudo dnf install pango. "
    "On macOS: brew install pango. Then start Soffit again."
)

# The fonts are loaded once, and Pango's objects may not be used by two threads at a time.
_typesetting = threading.Lock()


class PdfUnavailableError(Exception):
    """A system library is missing. The message says how to install it."""


@dataclass(frozen=True)
class TitleBlock:
    date: date
    team: str = ""
    project: str = ""
    job_number: str = ""
    mark: str = ""
    title: str = ""
    revision: int | None = None
    author: str = ""
    note: str = ""
    fingerprint: str = ""

    @property
    def crowded(self) -> bool:
        """Whether the names are long enough to need smaller type."""
        named = len(self.mark) + len(self.title)
        return (
            max(len(self.team), len(self.project), named) > 60
            or len(self.author + self.job_number) > 40
        )


def render_pdf(sheet: Sheet, block: TitleBlock, summary: bool = False) -> bytes:
    with _typesetting:
        for level in SUMMARY_LEVELS if summary else ("",):
            context = {"sheet": sheet, "block_": block, "level": level}
            template = "reports/summary.html" if summary else "reports/sheet.html"
            document = _layout(render_to_string(template, context))
            if len(document.pages) == 1:
                break
        return bytes(document.write_pdf())


def warm_up() -> None:
    """Load WeasyPrint and the fonts, which takes longer than a PDF does."""
    with _typesetting:
        _engine()
    # What is loaded stays loaded. Left alone, the collector spends a tenth of a PDF's time on it.
    gc.freeze()
    gc.set_threshold(20_000)


def _layout(html: str) -> Any:
    weasyprint, fetcher, fonts, styles = _engine()
    page = weasyprint.HTML(string=html, base_url=f"{STATIC.as_uri()}/", url_fetcher=fetcher)
    return page.render(font_config=fonts, stylesheets=styles)


@cache
def _engine() -> tuple[Any, Any, Any, list[Any]]:
    try:
        with redirect_stdout(io.StringIO()):  # it prints its own, longer advice
            import weasyprint
            from weasyprint.text.fonts import FontConfiguration
    except OSError as error:
        raise PdfUnavailableError(INSTALL_PANGO) from error
    fetcher, fonts = static_fetcher(), FontConfiguration()
    styles = [
        weasyprint.CSS(filename=STATIC / "css" / name, url_fetcher=fetcher, font_config=fonts)
        for name in ("fonts.css", "sheet.css", "pdf.css")
    ]
    return weasyprint, fetcher, fonts, styles


def static_fetcher() -> Any:
    """Left to itself WeasyPrint fetches any URL or file. This one serves only our static files."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class StaticFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            parts = urlsplit(url)
            path = Path(os.path.realpath(url2pathname(parts.path)))
            if parts.scheme != "file" or parts.netloc or not path.is_relative_to(STATIC):
                raise ValueError(f"A PDF may not load {url}")
            return URLFetcherResponse(url, path.read_bytes())

    return StaticFetcher()
