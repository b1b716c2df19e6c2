"""A rectangle or a circle with bars in it, in mm. The origin is its centre, with y upward."""

from collections.abc import Sequence
from math import atan2, hypot, pi, sqrt
from typing import NamedTuple, Self

Point = tuple[float, float]


class Bar(NamedTuple):
    x: float
    y: float
    diameter: float

    @property
    def area(self) -> float:
        return pi * self.diameter**2 / 4


Layout = tuple[Bar, ...]


class Outline(NamedTuple):
    width: float
    """Along x."""
    depth: float
    circular: bool = False

    @classmethod
    def circle(cls, diameter: float) -> Self:
        return cls(diameter, diameter, circular=True)

    def __str__(self) -> str:
        return f"{self.depth:g} dia" if self.circular else f"{self.width:g} × {self.depth:g}"

    @property
    def area(self) -> float:
        return self.width * self.depth * (pi / 4 if self.circular else 1)

    @property
    def least(self) -> float:
        return min(self.width, self.depth)

    @property
    def corners(self) -> list[Point]:
        """Of the rectangle, anticlockwise."""
        x, y = self.width / 2, self.depth / 2
        return [(x, y), (-x, y), (-x, -y), (x, -y)]

    def farthest(self, along_x: float, along_y: float) -> Point:
        """The point of the outline that lies farthest in a direction."""
        if not self.circular:
            return max(self.corners, key=lambda at: at[0] * along_x + at[1] * along_y)
        length = hypot(along_x, along_y)
        radius = self.depth / 2
        return (radius * along_x / length, radius * along_y / length) if length else (0, radius)

    def cover_to(self, bar: Bar) -> float:
        """The clear cover, which is negative if the bar breaks the surface."""
        if self.circular:
            return (self.depth - bar.diameter) / 2 - hypot(bar.x, bar.y)
        return min(self.width / 2 - abs(bar.x), self.depth / 2 - abs(bar.y)) - bar.diameter / 2


def steel_area(bars: Layout) -> float:
    return sum(bar.area for bar in bars)


def scaled(bars: Layout, area: float) -> Layout:
    """The same bars in the same places, grown or shrunk to this total area."""
    factor = sqrt(area / steel_area(bars))
    return tuple(Bar(x, y, diameter * factor) for x, y, diameter in bars)


def is_symmetrical(bars: Layout) -> bool:
    """About both axes."""
    placed = set(bars)
    return all((-x, y, size) in placed and (x, -y, size) in placed for x, y, size in bars)


def least_gap(bars: Layout) -> float:
    """The least clear distance between two bars; infinite for a single bar."""
    return min(
        (
            hypot(one.x - other.x, one.y - other.y) - (one.diameter + other.diameter) / 2
            for index, one in enumerate(bars)
            for other in bars[:index]
        ),
        default=float("inf"),
    )


def outer_bars(bars: Layout) -> list[Bar]:
    """Those that a string drawn round them all would touch, or nearly, in order round it."""
    hull = _hull(sorted({(bar.x, bar.y) for bar in bars}))
    if len(hull) < 3:
        return sorted(bars)
    edges = list(zip(hull, hull[1:] + hull[:1], strict=True))
    # Bars of unequal size against one tie have their centres off a straight line.
    slack = max(bar.diameter for bar in bars) / 2

    def inset(bar: Bar) -> float:
        return min(_turn(a, b, (bar.x, bar.y)) / hypot(b[0] - a[0], b[1] - a[1]) for a, b in edges)

    x, y = (sum(values) / len(hull) for values in zip(*hull, strict=True))
    outer = (bar for bar in bars if inset(bar) <= slack)
    return sorted(outer, key=lambda bar: atan2(bar.y - y, bar.x - x))


def _hull(points: Sequence[Point]) -> list[Point]:
    """The convex hull of sorted points, anticlockwise."""
    hull: list[Point] = []
    for sweep in (points, points[::-1]):
        chain: list[Point] = []
        for point in sweep:
            while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def clipped(points: Sequence[Point], value: float, per_x: float, per_y: float) -> list[Point]:
    """The part of a convex polygon where value + per_x·x + per_y·y is not negative."""
    kept = []
    levels = [value + per_x * x + per_y * y for x, y in points]
    for index, ((x, y), level) in enumerate(zip(points, levels, strict=True)):
        (last_x, last_y), last = points[index - 1], levels[index - 1]
        if (level < 0) != (last < 0):
            share = last / (last - level)
            kept.append((last_x + share * (x - last_x), last_y + share * (y - last_y)))
        if level >= 0:
            kept.append((x, y))
    return kept
