"""Files for people to save: their names, and tables in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryDirectory

from django.http import HttpResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header

Cell = str | float | bool | None

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_NUMBER = re.compile(r"[-−]?\d+(\.\d+)?(e-?\d+)?")
_DATE_LIKE = re.compile(r"\d{1,2}-\d{1,2}")


def file_name(*parts: str) -> str:
    """Users' words in any script, less the characters that a file system or header minds."""
    unsafe = r'[\x00-\x20\x7f"*/:;<>?\\|%\u202a-\u202e\u2066-\u2069]+'
    return re.sub(unsafe, "-", "-".join(part for part in parts if part)).strip("-.")


def download(content: bytes, name: str, media_type: str) -> HttpResponse:
    return HttpResponse(content, content_type=media_type, headers=_headers(name))


def download_csv(rows: Iterable[Sequence[Cell]], name: str) -> StreamingHttpResponse:
    return StreamingHttpResponse(
        _csv_chunks(rows), content_type="text/csv; charset=utf-8", headers=_headers(name)
    )


def workbook(title: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """One sheet, written a row at a time."""
    import xlsxwriter

    content = io.BytesIO()
    with (
        TemporaryDirectory() as folder,
        xlsxwriter.Workbook(content, {"constant_memory": True, "tmpdir": folder}) as book,
    ):
        sheet = book.add_worksheet(title)
        sheet.set_column(0, len(header) - 1, 15)
        sheet.freeze_panes(1, 0)
        bold = book.add_format({"bold": True, "text_wrap": True})
        for column, name in enumerate(header):
            sheet.write_string(0, column, name, bold)
        number = 0
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):  # `write` would take some text for formulas and links
                    sheet.write_string(number, column, cell)
                elif cell is not None:
                    sheet.write(number, column, cell)
        sheet.autofilter(0, 0, number, len(header) - 1)
    return content.getvalue()


def _headers(name: str) -> dict[str, str]:
    return {
        "Content-Disposition": content_disposition_header(True, name) or "attachment",
        "Cache-Control": "private, no-cache",
    }


def _csv_chunks(rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    text = io.StringIO()
    text.write("\ufeff")  # or Excel reads it in the local code page
    writer = csv.writer(text)
    for row in rows:
        writer.writerow([_inert(cell) if isinstance(cell, str) else cell for cell in row])
        if text.tell() > 2**16:
            yield text.getvalue()
            text.seek(0)
            text.truncate()
    yield text.getvalue()


def _inert(text: str) -> str:
    """Text that a spreadsheet will take for neither a formula nor, like the bars 4-20, a date."""
    if _NUMBER.fullmatch(text):
        return text.replace("−", "-")
    if _DATE_LIKE.fullmatch(text):
        return f" {text}"
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
