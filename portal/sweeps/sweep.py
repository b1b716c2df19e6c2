"""A sweep as a job holds it: running its points, and reading their results back."""

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from operator import mul

import calculators
from calculators import InputError
from calculators.core import units
from calculators.core.sheet import Value
from calculators.core.study import Progress
from calculators.core.sweep import Axis, Grid
from portal.jobs.kinds import Save
from portal.jobs.models import Job, Part
from portal.sweeps.models import Series

CHUNK = 250
"""Points in a part. Stored sweeps carry their own, so this may change."""

# What is kept of a point besides its results. No result's name has a hyphen.
STATUS, SUMMARY, GOVERNS, RATIO, COST = "-status", "-summary", "-governs", "-ratio", "-cost"
WARNINGS = "-warnings"
REFUSED = "refused"
TITLES = {
    STATUS: "Verdict",
    SUMMARY: "Design, or why it was refused",
    GOVERNS: "Governing check",
    RATIO: "Governing utilisation",
    COST: "Cost",
    WARNINGS: "Number of warnings",
}
QUANTITIES = {
    "concrete_m3": "concrete_rate",
    "steel_kg": "steel_rate",
    "formwork_m2": "formwork_rate",
}

Column = list[Value | None]


def title_of(name: str) -> str:
    label, unit = units.describe(name)
    return TITLES.get(name) or (f"{label} ({unit})" if unit else label)


class Sweep:
    def __init__(self, job: Job) -> None:
        self.job, self.base, self.chunk = job, job.request["inputs"], int(job.request["chunk"])
        self.calculator = calculators.catalogue()[job.request["calculator"]]
        fields = self.calculator.inputs.fields()
        axes = (Axis.parse(name, fields[name], text) for name, text in job.request["axes"])
        self.grid = Grid(tuple(axes))
        self._series = Series.objects.filter(part__job=job)

    def points(self, part: int) -> range:
        return range(part * self.chunk, min((part + 1) * self.chunk, len(self.grid)))

    def run(self, part: int, progress: Progress) -> Save:
        points, rows = self.points(part), []
        for done, point in enumerate(points):
            progress(done / len(points))
            rows.append(self._run_point(point))
        names = dict.fromkeys(name for row in rows for name in row)
        columns = {name: [row.get(name) for row in rows] for name in names}
        series = [
            Series(name=name, numeric=_numeric(column), packed=_pack(column))
            for name, column in columns.items()
        ]

        def save() -> None:
            owner = Part.objects.get(job=self.job, index=part)
            for each in series:
                each.part = owner
            Series.objects.bulk_create(series)

        return save

    def _run_point(self, point: int) -> dict[str, Value]:
        try:
            sheet = self.calculator.run(self.grid.inputs(self.base, point))
        except InputError as error:
            return {STATUS: REFUSED, SUMMARY: self.calculator.inputs.explain(error)}
        row: dict[str, Value] = {STATUS: sheet.status, SUMMARY: sheet.summary}
        if worst := sheet.governing:
            row.update({GOVERNS: worst.title, RATIO: worst.utilisation})
        return {**row, **sheet.results, WARNINGS: len(sheet.warnings)}

    @cached_property
    def names(self) -> dict[str, bool]:
        """What any point gave, and whether it is a number. Cost comes first, if there is one."""
        names: dict[str, bool] = {}
        for name, numeric in self._series.order_by("pk").values_list("name", "numeric").iterator():
            names[name] = names.get(name, True) and numeric
        return {COST: True, **names} if names.keys() >= QUANTITIES.keys() else names

    def column(self, name: str) -> Column:
        """One result at every point."""
        column: Column = []
        for part, columns in self._read([name], range(self.job.part_count)):
            column += columns.get(name) or [None] * len(self.points(part))
        return column

    def rows(self, names: Sequence[str], points: Iterable[int]) -> dict[int, Column]:
        """Some results at a few points."""
        wanted: dict[int, list[int]] = {}
        for point in points:
            wanted.setdefault(point // self.chunk, []).append(point)
        return {
            point: _row(columns, names, point % self.chunk)
            for part, columns in self._read(names, sorted(wanted))
            for point in wanted[part]
        }

    def every_row(self, names: Sequence[str]) -> Iterator[tuple[int, Column]]:
        """In order, with only a few parts in memory at a time."""
        for part, columns in self._read(names, range(self.job.part_count)):
            for offset, point in enumerate(self.points(part)):
                yield point, _row(columns, names, offset)

    def _read(
        self, names: Sequence[str], parts: Sequence[int]
    ) -> Iterator[tuple[int, dict[str, Column]]]:
        stored = [*names, *QUANTITIES] if COST in names else names
        batch = max(1, 400 // len(stored))
        for start in range(0, len(parts), batch):
            found: dict[int, dict[str, Column]] = {
                part: {} for part in parts[start : start + batch]
            }
            series = self._series.filter(name__in=stored, part__index__in=found)
            for part, name, packed in series.values_list("part__index", "name", "packed"):
                found[part][name] = json.loads(zlib.decompress(packed))
            for part, columns in found.items():
                if COST in names and columns.keys() >= QUANTITIES.keys():
                    columns[COST] = self._costs(columns)
                yield part, columns

    def _costs(self, columns: Mapping[str, Column]) -> Column:
        """At the project's rates of today, so a change of rates needs no new sweep."""
        rates = [getattr(self.job.project, rate) for rate in QUANTITIES.values()]
        return [
            None if None in amounts else sum(map(mul, amounts, rates))
            for amounts in zip(*(columns[name] for name in QUANTITIES), strict=True)
        ]


def _row(columns: Mapping[str, Column], names: Sequence[str], offset: int) -> Column:
    return [columns[name][offset] if name in columns else None for name in names]


def _numeric(column: Column) -> bool:
    return not any(isinstance(value, str | bool) for value in column)


def _pack(column: Column) -> bytes:
    return zlib.compress(json.dumps(column, separators=(",", ":")).encode(), 1)
