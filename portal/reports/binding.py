"""Joining PDFs into one, with bookmarks and running page numbers."""

import io
from collections.abc import Iterable
from typing import NamedTuple, cast

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ContentStream, DictionaryObject, NameObject

_FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}


class Leaf(NamedTuple):
    """One PDF, and where its bookmark goes."""

    content: bytes
    title: str
    group: str


def page_count(content: bytes) -> int:
    return len(PdfReader(io.BytesIO(content)).pages)


def bind(title: str, front: bytes, leaves: Iterable[Leaf]) -> bytes:
    """The front matter keeps its own bookmarks. Every page but the cover is numbered."""
    writer = PdfWriter()
    writer.append(io.BytesIO(front))
    group, parent = "", None
    for leaf in leaves:
        first = len(writer.pages)
        writer.append(io.BytesIO(leaf.content), import_outline=False)
        if leaf.group != group:
            group, parent = (
                leaf.group,
                writer.add_outline_item(title=leaf.group, page_number=first)
                if leaf.group
                else None,
            )
        writer.add_outline_item(title=leaf.title, page_number=first, parent=parent)
    for number, page in enumerate(writer.pages[1:], 2):
        _stamp(writer, page, f"Package page {number} of {len(writer.pages)}")
    writer.add_metadata({"/Title": title, "/Creator": "Soffit"})
    writer.page_mode = "/UseOutlines"
    bound = io.BytesIO()
    writer.write(bound)
    return bound.getvalue()


def _stamp(writer: PdfWriter, page: PageObject, text: str) -> None:
    """Added as raw operators: `merge_page` would parse every page, and take minutes."""
    resources = cast(DictionaryObject, page["/Resources"])
    fonts = cast(DictionaryObject, resources["/Font"])
    fonts[NameObject("/Stamp")] = DictionaryObject(
        {NameObject(k): NameObject(v) for k, v in _FONT.items()}
    )
    drawn = page.get_contents()
    left = float(page.mediabox.width) - 40 - 4.05 * len(text)
    stamped = ContentStream(None, writer)
    stamped.set_data(
        b"q\n%b\nQ BT /Stamp 8 Tf %.1f 30 Td (%b) Tj ET"
        % (drawn.get_data() if drawn is not None else b"", left, text.encode())
    )
    page.replace_contents(stamped.flate_encode())
