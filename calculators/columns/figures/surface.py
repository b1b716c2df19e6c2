"""The interaction surface as a solid, seen from above one corner."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import cos, radians, sin

from calculators.columns.figures.diagrams import Load
from calculators.core.drawing import Canvas, Point
from calculators.core.figure import Figure
from calculators.core.plot import WHOLE_ROW, draw_marks, tick_text, ticks

HEIGHT = 520
RADIUS, RISE = 165, 330
"""On the page: from the load axis to each wall of the box, and from its floor to its top."""
CENTRE = 335, 408
TURN, TILT = radians(35), radians(17)

Rings = Mapping[float, Sequence[Point]]
"""(M_x, M_y) round the contour at each load."""


class View:
    """A box round the surface, with round numbers at its walls."""

    def __init__(self, rings: Rings) -> None:
        xs, ys = zip(*(point for ring in rings.values() for point in ring), strict=True)
        self.xs, self.ys = ticks(min(xs), max(xs), 8), ticks(min(ys), max(ys), 6)
        self.loads = ticks(min(rings), max(rings), 10)

    def __call__(self, moment_x: float, moment_y: float, axial: float) -> Point:
        x, y = 2 * _share(self.xs, moment_x) - 1, 2 * _share(self.ys, moment_y) - 1
        across, away = x * cos(TURN) - y * sin(TURN), x * sin(TURN) + y * cos(TURN)
        up = RISE * _share(self.loads, axial) + RADIUS * away * sin(TILT)
        return CENTRE[0] + RADIUS * across, CENTRE[1] - up

    def holds(self, *place: float) -> bool:
        scales = self.xs, self.ys, self.loads
        return all(0 <= _share(s, value) <= 1 for s, value in zip(scales, place, strict=True))


def draw_surface(rings: Rings, marked: Rings, worst: tuple[Load, float] | None) -> Figure:
    """`marked` are contours to pick out, and `worst` a pair of moments with its axial load."""
    canvas, at = Canvas(WHOLE_ROW, HEIGHT), View(rings)
    _draw_box(canvas, at)
    levels = [[at(x, y, axial) for x, y in ring] for axial, ring in sorted(rings.items())]
    for lower, upper in pairwise(levels):
        for index in range(len(lower)):
            facet = lower[index - 1], lower[index], upper[index], upper[index - 1]
            # The surface is convex, so what faces away is exactly what is hidden.
            if _twice_area(facet) < 0:
                on_right = facet[1][1] + facet[2][1] < facet[0][1] + facet[3][1]
                canvas.polygon("dark-facet" if on_right else "facet", facet)

    labels = []
    for axial, ring in marked.items():
        points = [at(x, y, axial) for x, y in ring]
        near = [(a, b) for a, b in pairwise([*points, points[0]]) if b[0] > a[0]]
        if near:
            canvas.lines("curve", *near)
            labels.append((max(points), f"{axial:g} kN"))
    if worst and at.holds(*worst[0].at, worst[1]):
        load, key = worst[0], (WHOLE_ROW - 147, 14)
        draw_marks(canvas, "pass" if load.inside else "fail", [at(*load.at, worst[1]), key])
        canvas.text((key[0] + 12, key[1]), f"{load.name}: {'inside' if load.inside else 'outside'}")
    canvas.callouts(WHOLE_ROW - 135, labels)
    return canvas.figure("surface", "Interaction surface")


def _draw_box(canvas: Canvas, at: View) -> None:
    """The floor and the two far walls, with a scale along each near edge."""
    (west, *_, east), (near, *_, far), (floor, *_, top) = at.xs, at.ys, at.loads
    canvas.lines(
        "grid",
        *((at(x, near, floor), at(x, far, floor), at(x, far, top)) for x in at.xs),
        *((at(west, y, floor), at(east, y, floor), at(east, y, top)) for y in at.ys),
        *((at(west, far, p), at(east, far, p), at(east, near, p)) for p in at.loads),
    )
    edges = at(west, far, top), at(west, far, floor), at(west, near, floor), at(east, near, floor)
    canvas.lines("guide", edges)

    def write(point: Point, right: float, down: float, text: str, style: str = "muted") -> None:
        canvas.text(
            (point[0] + right, point[1] + down), text, "end" if right < 0 else "start", style
        )

    for x in at.xs:
        write(at(x, near, floor), 3, 11, tick_text(x))
    for y in at.ys:
        write(at(west, y, floor), -5, 12, tick_text(y))
    for axial in at.loads:
        write(at(west, far, axial), -6, -3, tick_text(axial))
    write(at((west + east) / 2, near, floor), 12, 32, "M_x (kN·m)", "label")
    write(at(west, (near + far) / 2, floor), -26, 34, "M_y (kN·m)", "label")
    x, y = at(west, far, (floor + top) / 2)
    canvas.text((x - 62, y), "P_u (kN)", "middle", up=True)


def _share(scale: Sequence[float], value: float) -> float:
    return (value - scale[0]) / (scale[-1] - scale[0])


def _twice_area(points: Sequence[Point]) -> float:
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*points, points[0]]))
