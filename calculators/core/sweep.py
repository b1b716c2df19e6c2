"""The points of a sweep: every combination of the values of one to three inputs."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from calculators.core.fields import Field, Number
from calculators.core.numbers import exact

MOST_AXES = 3
MOST_POINTS = 100_000
LONGEST_VALUES = 2000

_RANGE = re.compile(
    r"(.+?)(?:\s+to\s+|\s*\.\.\s*)(.+?)(?:(?:\s+(?:step|by)\s+|\s*:\s*)(.+))?", re.I
)


@dataclass(frozen=True)
class Steps:
    """Evenly spaced values, made only when asked for. In decimal, so that 0.1 + 0.2 is 0.3."""

    start: Decimal
    step: Decimal
    count: int

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> str:
        if not 0 <= index < self.count:
            raise IndexError(index)
        return exact(float(self.start + index * self.step))


@dataclass(frozen=True)
class Axis:
    name: str
    field: Field
    values: Steps | Sequence[str]
    """As text. One that its input refuses is a point with a reason, not a fault of the axis."""

    @classmethod
    def parse(cls, name: str, field: Field, text: str) -> "Axis":
        """A range, "300 to 600 step 25", or a list, "3-16, 4-16". Blank is every option."""
        if len(text) > LONGEST_VALUES:
            raise ValueError(f"Must be at most {LONGEST_VALUES} characters.")
        text = " ".join(re.sub(r"[\t\r\n]+", ",", text.strip()).split())
        if isinstance(field, Number) and (ends := _RANGE.fullmatch(text)):
            return cls(name, field, _steps(field, *ends.groups()))
        if isinstance(field, Number) and re.search(r"\d,\d{3}\b", text) and ", " in text:
            raise ValueError("Commas part the values, so write 1200 and not 1,200.")
        listed = [value.strip() for value in re.split(r"[,;]", text) if value.strip()]
        if not (values := list(dict.fromkeys(listed)) or list(field.options())):
            raise ValueError("Give a list with commas, or a range such as 300 to 600 step 25.")
        return cls(name, field, values)

    def __len__(self) -> int:
        return len(self.values)

    @property
    def title(self) -> str:
        unit = "" if self.field.options() else self.field.unit.label
        return f"{self.field.label} ({unit})" if unit else self.field.label

    def label(self, index: int) -> str:
        """A value as people read it: "M25" for 25."""
        try:
            text = self.field.text(self.field.parse(self.values[index]))
        except ValueError:
            return self.values[index]
        return self.field.options().get(text, text)

    def number(self, index: int) -> float | None:
        try:
            return self.field.read(self.values[index]) if isinstance(self.field, Number) else None
        except ValueError:
            return None


@dataclass(frozen=True)
class Grid:
    """Points are numbered from 0, with the last axis changing fastest."""

    axes: tuple[Axis, ...]

    def __post_init__(self) -> None:
        if not 1 <= len(self.axes) <= MOST_AXES:
            raise ValueError(f"Choose from one to {MOST_AXES} inputs to vary.")
        if len({axis.name for axis in self.axes}) < len(self.axes):
            raise ValueError("Each input can be varied only once.")
        if len(self) > MOST_POINTS:
            raise ValueError(
                f"That is {len(self):,} points, and a sweep may have {MOST_POINTS:,}. "
                "Use larger steps or narrower ranges."
            )

    def __len__(self) -> int:
        return math.prod(map(len, self.axes))

    def place(self, point: int) -> list[int]:
        """The index of each axis's value at a point."""
        indices = []
        for axis in reversed(self.axes):
            point, index = divmod(point, len(axis))
            indices.append(index)
        return indices[::-1]

    def point(self, place: Sequence[int]) -> int:
        point = 0
        for axis, index in zip(self.axes, place, strict=True):
            point = point * len(axis) + index
        return point

    def inputs(self, base: Mapping[str, object], point: int) -> dict[str, object]:
        varied = zip(self.axes, self.place(point), strict=True)
        return {**base, **{axis.name: axis.values[index] for axis, index in varied}}

    def labels(self, point: int) -> list[str]:
        return [axis.label(index) for axis, index in zip(self.axes, self.place(point), strict=True)]


def _steps(field: Number, start: str, stop: str, step: str | None) -> Steps:
    if step is None:
        raise ValueError(f"Add the step: {start} to {stop} step …")
    ends = [field.read(text) for text in (start, stop, step)]
    if not all(map(math.isfinite, ends)) or ends[2] <= 0:
        raise ValueError("The ends must be finite, and the step more than 0.")
    if ends[1] < ends[0]:
        raise ValueError("Put the smaller end first.")
    first, last, size = (Decimal(repr(end)) for end in ends)
    if (last - first) / size >= MOST_POINTS:
        raise ValueError(f"That is over {MOST_POINTS:,} values. Use a larger step.")
    return Steps(first, size, int((last - first) / size) + 1)
