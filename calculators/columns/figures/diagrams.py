"""Interaction diagrams and contours, in kN and kN·m, with the load marked."""

from collections.abc import Mapping, Sequence
from math import cos, pi, sin
from typing import NamedTuple, Protocol

from calculators.core.drawing import Point
from calculators.core.figure import Figure
from calculators.core.numbers import rounded
from calculators.core.plot import HALF_ROW, WHOLE_ROW, Axis, Chart

HEIGHT = 320
FARTHEST = 3
"""A load farther out than this many times the curve is drawn there, or the curve would vanish."""


class OnDiagram(Protocol):
    @property
    def axial(self) -> float: ...
    @property
    def moment(self) -> float: ...
    @property
    def name(self) -> str: ...


class Load(NamedTuple):
    at: Point
    inside: bool
    name: str = "Load"

    def within_reach(self, curve: Sequence[Point]) -> "Load":
        reach = [FARTHEST * max(abs(point[axis]) for point in curve) or 1 for axis in (0, 1)]
        excess = max(abs(self.at[0]) / reach[0], abs(self.at[1]) / reach[1])
        if excess <= 1:
            return self
        return Load((self.at[0] / excess, self.at[1] / excess), self.inside, "Load, off the scale")

    def mark(self, chart: Chart) -> None:
        verdict = "inside" if self.inside else "outside"
        chart.marker(self.at, f"{self.name}: {verdict}", "pass" if self.inside else "fail")


def draw_diagram(
    branches: Sequence[Sequence[OnDiagram]], way: str, load: Load | None = None
) -> Figure:
    """The first branch has its control points labelled. `way` says how the moment is directed."""
    front, *others = ([(each.moment, each.axial) for each in branch] for branch in branches)
    curve = front + [point for branch in others for point in reversed(branch)]
    load = load.within_reach(curve) if load else None
    xs, ys = zip(*curve, *([load.at] if load else []), strict=True)
    # The room on the right is for the labels.
    across = Axis("M_u (kN·m)", [round(min(xs), 3), 0, 1.25 * max(xs)])
    chart = Chart(HALF_ROW, HEIGHT, across, Axis("P_u (kN)", ys))
    chart.region(curve)
    chart.line(curve + curve[:1] if others else curve)
    for each in branches[0]:
        if each.name:
            chart.marker((each.moment, each.axial), each.name)
    if load:
        load.mark(chart)
    return chart.figure("diagram", f"Interaction diagram, {way}")


def draw_contour(
    ring: Sequence[Point], axial: float, load: Load | None, by_clause: Sequence[Point] = ()
) -> Figure:
    load = load.within_reach(ring) if load else None
    xs, ys = zip(*ring, *by_clause, (0, 0), *([load.at] if load else []), strict=True)
    key = [("curve", "Exact"), ("dashed-curve", "Cl 39.6")] if by_clause else []
    chart = Chart(HALF_ROW, HEIGHT, Axis("M_x (kN·m)", xs), Axis("M_y (kN·m)", ys), key)
    chart.region(ring)
    chart.line([*ring, ring[0]])
    chart.line(by_clause, "dashed-curve")
    if load:
        chart.line([(0, 0), load.at], "guide")
        load.mark(chart)
    return chart.figure("contour", f"Moment contour at P_u = {rounded(axial)} kN")


def load_contour(capacity: Point, exponent: float, quadrant: Point | None = None) -> list[Point]:
    """Where the sum of Cl 39.6 is 1: all round, or in the quadrant that holds a point."""
    quarter = [(cos(step * pi / 48), sin(step * pi / 48)) for step in range(25)]
    arc = [
        (capacity[0] * x ** (2 / exponent), capacity[1] * y ** (2 / exponent)) for x, y in quarter
    ]
    if quadrant:
        return [(-x if quadrant[0] < 0 else x, -y if quadrant[1] < 0 else y) for x, y in arc]
    half = arc + [(-x, y) for x, y in reversed(arc)]
    return half + [(x, -y) for x, y in reversed(half)]


def draw_contours(rings: Mapping[float, Sequence[Point]]) -> Figure:
    """Each is labelled a little farther round than the last."""
    xs, ys = zip(*(point for ring in rings.values() for point in ring), strict=True)
    chart = Chart(WHOLE_ROW, 480, Axis("M_x (kN·m)", xs), Axis("M_y (kN·m)", ys))
    styles = "curve", "dashed-curve", "dotted-curve"
    for index, ring in enumerate(rings.values()):
        chart.line([*ring, ring[0]], styles[index % len(styles)])
    for index, (axial, ring) in enumerate(rings.items()):
        chart.marker(ring[(index * len(ring) // len(rings) + 6) % len(ring)], f"{axial:g} kN")
    return chart.figure("contours", "Moment contours at the chosen loads")


def draw_cases(inside: Sequence[Point], outside: Sequence[Point], worst: Load) -> Figure:
    """Each case by its ratio and its load."""
    xs, ys = zip(*inside, *outside, (0, 0), (1.2, 0), strict=True)
    across = Axis(f"Moment over capacity (any above {FARTHEST} is drawn at {FARTHEST})", xs)
    chart = Chart(HALF_ROW, HEIGHT, across, Axis("P_u (kN)", ys), [("dashed-curve", "The surface")])
    chart.scatter(inside, "pass")
    chart.scatter(outside, "fail")
    chart.line([(1, min(ys)), (1, max(ys))], "dashed-curve")
    worst.mark(chart)
    return chart.figure("cases", "Load cases: dots are inside the surface, crosses outside")


def draw_family(
    axis: str,
    titles: tuple[str, str],
    curves: Mapping[float, Sequence[Point]],
    own: Sequence[Point],
) -> Figure:
    """Curves by p/fck, each labelled at its greatest moment."""
    xs, ys = zip(
        *own, (0, 0), *(point for curve in curves.values() for point in curve), strict=True
    )
    key = [("thin-curve", "p/f_ck as marked"), ("dashed-curve", "This column")]
    across = Axis(titles[0], [0, 1.04 * max(xs)])
    chart = Chart(WHOLE_ROW, 460, across, Axis(titles[1], ys), key)
    for curve in curves.values():
        chart.line(curve, "thin-curve")
    chart.line(own, "dashed-curve")
    for ratio, curve in curves.items():
        chart.marker(max(curve), f"{ratio:.2f}")
    return chart.figure(f"family-{axis}", f"Design chart for this layout, bending about {axis}")
