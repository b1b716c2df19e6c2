"""Reinforcing bars, as engineers write them."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Self

SMALLEST_BAR, LARGEST_BAR = 5, 50
MOST_BARS = 200

_TYPE = r"(?:[tyhr#φϕøΦ⌀]|dia\.?)"
_SIZE = rf"(\d{{1,3}}(?:\.\d+)?)(?:mm)?{_TYPE}?"
_GROUP = re.compile(rf"(\d{{1,4}})(?:(?:nos?\.?-?(?:of)?|[-–—−x×*]){_TYPE}?|{_TYPE}){_SIZE}")
_MESH = re.compile(rf"{_TYPE}?{_SIZE}(?:@|at)(\d{{1,4}}(?:\.\d+)?)(?:mm)?(?:c/c|cc)?")


@dataclass(frozen=True)
class Bars:
    """Counted bars ("3-20 + 2-16"), a mesh ("10@150"), or expressly none."""

    groups: tuple[tuple[int, float], ...] = ()
    """(count, diameter), in the order written. A mesh is one bar."""
    spacing: float | None = None

    @classmethod
    def parse(cls, text: str) -> Self:
        """Raises ValueError with a reason that can be shown to whoever typed the text."""
        # A space between digits is kept, so that "4-2 0" is not read as 4-20.
        tight = re.sub(r"(?<!\d) | (?!\d)", "", " ".join(text.lower().split()))
        if tight in ("none", "nil", "0"):
            return cls()
        if mesh := _MESH.fullmatch(tight):
            bars = cls(((1, float(mesh[1])),), float(mesh[2]))
        else:
            matches = [_GROUP.fullmatch(group) for group in tight.split("+")]
            if not all(matches):
                raise ValueError("Write bars like 4-20, 4T20, 3-20 + 2-16 or 10@150.")
            bars = cls(tuple((int(match[1]), float(match[2])) for match in matches if match))
        if bars.smallest < SMALLEST_BAR or bars.largest > LARGEST_BAR:
            raise ValueError(
                f"Bars must be {SMALLEST_BAR} to {LARGEST_BAR} mm. The count comes first: "
                "4-20 is four 20 mm bars."
            )
        if bars.count > MOST_BARS or any(count == 0 for count, _ in bars.groups):
            raise ValueError(f"The number of bars must be from 1 to {MOST_BARS}.")
        if bars.spacing is not None and bars.spacing <= bars.largest:
            raise ValueError("The spacing, in mm, must be more than the bar's diameter.")
        return bars

    def __bool__(self) -> bool:
        return bool(self.groups)

    def __str__(self) -> str:
        return self._text

    @cached_property
    def _text(self) -> str:
        if self.spacing:
            return f"{self.largest:g}@{self.spacing:g}"
        return " + ".join(f"{count}-{size:g}" for count, size in self.groups) or "none"

    @cached_property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @cached_property
    def largest(self) -> float:
        return max(size for _, size in self.groups)

    @cached_property
    def smallest(self) -> float:
        return min(size for _, size in self.groups)

    def area(self, width: float) -> float:
        """In mm². Only a mesh depends on the width that it spreads over."""
        area = sum(count * math.pi * size**2 / 4 for count, size in self.groups)
        return area * width / self.spacing if self.spacing else area
