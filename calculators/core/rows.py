"""An input that is a list: load cases, bar positions, stations."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, get_type_hints

from calculators.core.fields import LONGEST_TEXT, Field
from calculators.core.sheet import Stored


@dataclass(frozen=True, eq=False, kw_only=True)
class Rows(Field):
    """Given as a list of mappings, or as text pasted from a spreadsheet."""

    row: type[Any]
    """A NamedTuple whose attributes are annotated with fields."""
    most: int

    @property
    def longest(self) -> int:
        return (self.most + 1) * LONGEST_TEXT

    def tidy(self, raw: object) -> object:
        # Not stripped: a leading tab is an empty first cell.
        return None if super().tidy(raw) is None or (type(raw) is list and not raw) else raw

    @cached_property
    def columns(self) -> dict[str, Field]:
        hints = get_type_hints(self.row, include_extras=True)
        return {name: hint.__metadata__[0] for name, hint in hints.items()}

    def parse(self, raw: object) -> tuple[Any, ...]:
        rows = self._split(raw) if isinstance(raw, str) else raw
        if not isinstance(rows, list | tuple):
            raise ValueError(f"Give a list of rows, each with {', '.join(self.columns)}.")
        if not 1 <= len(rows) <= self.most:
            raise ValueError(f"Give from 1 to {self.most:,} rows, not {len(rows):,}.")
        return tuple(self._row(number, row) for number, row in enumerate(rows, 1))

    def store(self, value: Sequence[Any]) -> Stored:
        columns = self.columns.items()
        return [
            {
                name: field.store(cell)
                for (name, field), cell in zip(columns, row, strict=True)
                if cell is not None
            }
            for row in value
        ]

    def text(self, value: Sequence[Any]) -> str:
        text = io.StringIO()
        csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
            [
                "" if cell is None else field.text(cell)
                for field, cell in zip(self.columns.values(), row, strict=True)
            ]
            for row in value
        )
        return text.getvalue()

    def summary(self, value: Sequence[Any]) -> str:
        return "1 row" if len(value) == 1 else f"{len(value):,} rows"

    def _row(self, number: int, row: object) -> Any:
        if not isinstance(row, Mapping):
            raise ValueError(f"Row {number} must give {', '.join(self.columns)} by name.")
        cells = {}
        for name, raw in row.items():
            if (field := self.columns.get(name)) is None:
                raise ValueError(f"Row {number}: there is no column {str(name)[:40]!r}.")
            try:
                if (cell := field.tidy(raw)) is not None:
                    cells[name] = field.parse(cell)
            except ValueError as error:
                raise ValueError(f"Row {number}, {field.label}: {error}") from None
        if len(cells) < len(self.columns):
            for name, field in self.columns.items():
                if name not in cells and name not in self.row._field_defaults:
                    raise ValueError(f"Row {number}, {field.label}: This is required.")
        return self.row(**cells)

    def _split(self, text: str) -> list[dict[str, str]]:
        """Cells apart by tabs, semicolons or commas; in column order, or under a row of names."""
        delimiter = next((mark for mark in "\t;" if mark in text), ",")
        try:
            stream = io.StringIO(text.lstrip("\ufeff"), newline="")
            lines = list(csv.reader(stream, delimiter=delimiter))
        except csv.Error as error:
            raise ValueError(f"This is not a table: {error}.") from None
        lines = [line for line in lines if any(cell.strip() for cell in line)]
        header = self._header(lines[0]) if lines else None
        names, lines = (header, lines[1:]) if header else (list(self.columns), lines)
        for number, line in enumerate(lines, 1):
            if any(cell.strip() for cell in line[len(names) :]):
                raise ValueError(f"Row {number} has more than {len(names)} cells.")
            # With a column left out, every later cell would be read as its neighbour.
            if not header and len(line) < len(names):
                labels = ", ".join(field.label for field in self.columns.values())
                raise ValueError(
                    f"Row {number} has {len(line)} of the {len(names)} cells: {labels}. "
                    "Give them all, blank if need be, or name the columns in the first row."
                )
        return [dict(zip(names, line, strict=False)) for line in lines]

    def _header(self, line: list[str]) -> list[str] | None:
        known = {
            _squeezed(title): name
            for name, field in self.columns.items()
            for word in (name, field.label, field.symbol or name)
            for title in (word, word + field.unit.label)
        }
        titles = [_squeezed(cell) for cell in line]
        while titles and not titles[-1]:
            titles.pop()
        names = [known[title] for title in titles if title in known]
        strange = [cell for cell, title in zip(line, titles, strict=False) if title not in known]
        if len(names) > 1 and strange:
            raise ValueError(
                f"The first row names a column that is not known: {strange[0][:40]!r}."
            )
        return names if names and len(set(names)) == len(titles) else None


def _squeezed(title: str) -> str:
    return "".join(letter for letter in title.lower() if letter.isalnum())
