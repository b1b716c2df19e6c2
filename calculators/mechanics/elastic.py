"""Elastic stresses in a reinforced section whose concrete takes no tension.

The neutral axis is free to incline. Compression is positive; a moment about x compresses +y.
"""

from math import acos, cos, hypot, sin
from typing import NamedTuple

from calculators.core.errors import NotComputableError
from calculators.mechanics.laws import Share
from calculators.mechanics.outline import Layout, Outline, clipped

Vector = tuple[float, float, float]


class Stresses(NamedTuple):
    """Concrete stress as a plane over the section. Where negative, the concrete is cracked."""

    centre: float
    per_x: float
    per_y: float

    def at(self, x: float, y: float) -> float:
        return self.centre + self.per_x * x + self.per_y * y


class Moments(NamedTuple):
    """The integrals of 1, x, y, x², xy and y² over an area."""

    area: float
    x: float
    y: float
    xx: float
    xy: float
    yy: float

    @property
    def rows(self) -> tuple[Vector, Vector, Vector]:
        return (self.area, self.x, self.y), (self.x, self.xx, self.xy), (self.y, self.xy, self.yy)

    def resultant(self, plane: Stresses) -> Vector:
        """The force, and its first moments in x and in y."""
        force, in_x, in_y = (_dot(row, plane) for row in self.rows)
        return force, in_x, in_y


class Transformed(NamedTuple):
    outline: Outline
    bars: Layout
    tension_ratio: float
    """Steel stress over the stress that concrete would have in its place."""
    compression_ratio: float

    def cracked(self, axial: float, moment_x: float, moment_y: float) -> Stresses:
        """Newton's method on the strain energy, which is convex, so there is one answer."""
        load = axial, moment_y, moment_x
        plane = _solve(self._moments(Stresses(1, 0, 0)), load)
        for _ in range(200):
            moments = self._moments(plane)
            force, in_x, in_y = moments.resultant(plane)
            size = self.outline.least
            error = abs(force - axial) * size + hypot(in_x - moment_y, in_y - moment_x)
            if error <= 1e-9 * (abs(axial) * size + hypot(moment_x, moment_y)):
                return plane
            energy, trial = self._energy(plane, load), _solve(moments, load)
            for _ in range(60):
                if self._energy(trial, load) <= energy + 1e-9 * abs(energy):
                    break
                trial = Stresses(*((a + b) / 2 for a, b in zip(plane, trial, strict=True)))
            plane = trial
        raise NotComputableError("Cracked section")

    def shares(self, plane: Stresses) -> tuple[list[Share], list[Share]]:
        """Of the compressed concrete, and of each bar."""
        zone = compressed_zone(self.outline, plane)
        force, in_x, in_y = zone.resultant(plane)
        concrete = (
            [Share(in_x / force, in_y / force, zone.area, force / zone.area)] if force else []
        )
        steel = []
        for bar in self.bars:
            beside = plane.at(bar.x, bar.y)
            ratio = self.compression_ratio if beside > 0 else self.tension_ratio
            steel.append(Share(bar.x, bar.y, bar.area, ratio * beside, max(beside, 0)))
        return concrete, steel

    def _moments(self, plane: Stresses) -> Moments:
        terms: list[tuple[float, ...]] = [compressed_zone(self.outline, plane)]
        for bar in self.bars:
            x, y = bar.x, bar.y
            a = bar.area * (
                self.compression_ratio - 1 if plane.at(x, y) > 0 else self.tension_ratio
            )
            terms.append((a, a * x, a * y, a * x * x, a * x * y, a * y * y))
        return Moments(*map(sum, zip(*terms, strict=True)))

    def _energy(self, plane: Stresses, load: Vector) -> float:
        return _dot(self._moments(plane).resultant(plane), plane) / 2 - _dot(load, plane)


def compressed_zone(outline: Outline, plane: Stresses) -> Moments:
    if outline.circular:
        return _segment(outline.depth / 2, plane)
    points = clipped(outline.corners, *plane)
    totals = [0.0] * 6
    for index, (x, y) in enumerate(points):
        u, v = points[index - 1]
        twice = u * y - x * v
        terms = (
            1 / 2,
            (u + x) / 6,
            (v + y) / 6,
            (u * u + u * x + x * x) / 12,
            (2 * u * v + u * y + x * v + 2 * x * y) / 24,
            (v * v + v * y + y * y) / 12,
        )
        totals = [total + twice * term for total, term in zip(totals, terms, strict=True)]
    return Moments(*totals)


def _segment(radius: float, plane: Stresses) -> Moments:
    slope = hypot(plane.per_x, plane.per_y)
    if abs(plane.centre) >= slope * radius:
        half, x, y = acos(-1 if plane.centre > 0 else 1), 0.0, 1.0
    else:
        half, x, y = (
            acos(-plane.centre / (slope * radius)),
            plane.per_x / slope,
            plane.per_y / slope,
        )
    area = radius**2 * (half - sin(half) * cos(half))
    first = 2 / 3 * (radius * sin(half)) ** 3
    along = radius**4 / 4 * (half - sin(4 * half) / 4)
    across = radius**2 * area / 4 - first * radius * cos(half) / 4
    return Moments(
        area,
        first * x,
        first * y,
        along * x * x + across * y * y,
        (along - across) * x * y,
        along * y * y + across * x * x,
    )


def _solve(moments: Moments, load: Vector) -> Stresses:
    # Bars in one line, with no concrete compressed, are a mechanism. A trace of stiffness lets
    # the step through, and the search along it then finds the concrete.
    trace = 1e-13 * (moments.xx + moments.yy + moments.area)
    first, second, third = moments._replace(xx=moments.xx + trace, yy=moments.yy + trace).rows
    inverse = _cross(second, third), _cross(third, first), _cross(first, second)
    determinant = _dot(first, inverse[0])
    if not determinant:
        raise NotComputableError("Cracked section")
    return Stresses(*(_dot(row, load) / determinant for row in inverse))


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
