"""The Sheet: all that a calculation found, as plain data with no markup in it."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from calculators.core import numbers
from calculators.core.figure import Figure

FORMAT = 1
"""The version of `Sheet.to_dict`. Whatever a release has stored must open in every later one."""

Value = float | int | str | bool
Stored = Value | list[dict[str, Any]]
"""An input as JSON."""
Status = Literal["pass", "fail", "unchecked"]


@dataclass(frozen=True)
class Given:
    """One input as the sheet lists it."""

    name: str
    group: str
    label: str
    symbol: str
    text: str
    unit: str
    default: bool


@dataclass(frozen=True)
class Step:
    """A line of the working: a formula, a value from a table or a solver, or just a note."""

    key: str
    title: str = ""
    symbol: str = ""
    value: float | None = None
    """Unrounded, in `unit`."""
    printed: str = ""
    unit: str = ""
    clause: str = ""
    expression: str = ""
    terms: list[dict[str, str]] = field(default_factory=list)
    """The numbers printed in the expression: one set, or one for each term of a sum."""
    base: str = ""
    """The result in `base_unit`, where the formula works in another unit than it is shown in."""
    base_unit: str = ""
    note: str = ""


@dataclass(frozen=True)
class Part:
    """A heading of the working, and its steps."""

    key: str
    title: str
    steps: list[Step]


class Check(NamedTuple):
    key: str
    title: str
    demand: float
    limit: float
    unit: str
    utilisation: float
    passed: bool
    clause: str
    advice: str
    """What to change, if it failed."""
    detailing: bool
    """A rule of proportion or arrangement. It governs only by failing."""

    @property
    def printed(self) -> tuple[str, str]:
        """Demand and limit, which never look equal in a check that fails."""
        if self.passed:
            return numbers.rounded(self.demand), numbers.rounded(self.limit)
        return numbers.apart(self.demand, self.limit)


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    columns: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Detail:
    """The parts of a sheet that cost more to prepare than the calculation does."""

    inputs: dict[str, Stored]
    given: list[Given]
    tables: list[Table]
    working: list[Part]
    figures: list[Figure]


def governing(checks: list[Check]) -> Check | None:
    """The check nearest its limit, or furthest past it."""
    counted = [check for check in checks if not (check.detailing and check.passed)]
    return max(counted, key=lambda check: check.utilisation, default=None)


@dataclass(frozen=True, eq=False)
class Sheet:
    calculator: str
    title: str
    version: str
    basis: str
    """The standard and method."""
    summary: str
    results: dict[str, Value]
    checks: list[Check]
    warnings: list[str]
    not_checked: list[str]
    prepare: Callable[[], Detail] = field(repr=False)
    """Called once, when something is first displayed or stored. A sweep never pays for it."""

    @property
    def status(self) -> Status:
        if not self.checks:
            return "unchecked"
        return "pass" if all(check.passed for check in self.checks) else "fail"

    @property
    def governing(self) -> Check | None:
        return governing(self.checks)

    @cached_property
    def _detail(self) -> Detail:
        return self.prepare()

    @property
    def inputs(self) -> dict[str, Stored]:
        """What was given, tidied. Running these again gives this sheet."""
        return self._detail.inputs

    @property
    def given(self) -> list[Given]:
        """The inputs that were used, defaults too, with their labels."""
        return self._detail.given

    @property
    def tables(self) -> list[Table]:
        return self._detail.tables

    @property
    def working(self) -> list[Part]:
        return self._detail.working

    @property
    def figures(self) -> list[Figure]:
        return self._detail.figures

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sheet) and self.to_dict() == other.to_dict()

    def __reduce__(self) -> tuple[Callable[[str], "Sheet"], tuple[str]]:
        return Sheet.from_json, (self.to_json(),)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "calculator": self.calculator,
            "title": self.title,
            "version": self.version,
            "basis": self.basis,
            "status": self.status,
            "summary": self.summary,
            "inputs": dict(self.inputs),
            "results": dict(self.results),
            "checks": [check._asdict() for check in self.checks],
            "warnings": list(self.warnings),
            "not_checked": list(self.not_checked),
            "given": [_fields(given) for given in self.given],
            "tables": [_fields(table) for table in self.tables],
            "working": [
                {**_fields(part), "steps": [_filled(step) for step in part.steps]}
                for part in self.working
            ],
            "figures": [_fields(figure) for figure in self.figures],
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        if data["format"] != FORMAT:
            raise ValueError(
                f"This sheet is in format {data['format']}, from Soffit {data.get('version')}. "
                "Upgrade Soffit to open it."
            )
        detail = Detail(
            inputs=data["inputs"],
            given=[Given(**given) for given in data["given"]],
            tables=[Table(**table) for table in data["tables"]],
            working=[
                Part(part["key"], part["title"], [Step(**step) for step in part["steps"]])
                for part in data["working"]
            ],
            figures=[Figure(**figure) for figure in data["figures"]],
        )
        return cls(
            calculator=data["calculator"],
            title=data["title"],
            version=data["version"],
            basis=data["basis"],
            summary=data["summary"],
            results=data["results"],
            checks=[Check(**check) for check in data["checks"]],
            warnings=data["warnings"],
            not_checked=data["not_checked"],
            prepare=lambda: detail,
        )

    def to_json(self) -> str:
        """Compact JSON. The same sheet always gives the same text."""
        return json.dumps(
            self.to_dict(), ensure_ascii=False, allow_nan=False, separators=(",", ":")
        )

    @classmethod
    def from_json(cls, text: str) -> Self:
        return cls.from_dict(json.loads(text))


def _fields(item: object) -> dict[str, Any]:
    return dict(vars(item))


def _filled(step: Step) -> dict[str, Any]:
    return {name: value for name, value in vars(step).items() if value not in ("", None, [])}
