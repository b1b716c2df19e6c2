"""A column's cross-section with its bars and ties, to scale."""

from collections.abc import Callable
from math import cos, hypot, pi, sin
from typing import NamedTuple

from calculators.columns.parts.detailing import Ties, cross_ties
from calculators.columns.parts.layout import Steel
from calculators.core.drawing import Canvas, Point
from calculators.core.figure import Figure
from calculators.core.numbers import rounded
from calculators.mechanics.outline import Bar, Outline, clipped, least_gap

WIDTH, HEIGHT = 360, 320
ROOM = 176, 226
CENTRE = 146, 148
LIFT = 7
"""Keeps a bar's number clear of a leader from that bar."""

Place = Callable[[float, float], Point]


class NeutralAxis(NamedTuple):
    angle: float
    """Of the compressed side, in radians from +y towards +x."""
    depth: float


def draw_section(
    outline: Outline,
    steel: Steel,
    ties: Ties | None = None,
    axis: NeutralAxis | None = None,
    numbered: bool = True,
) -> Figure:
    """`numbered` marks the bars as the tables of forces list them."""
    canvas = Canvas(WIDTH, HEIGHT)
    factor = min(ROOM[0] / outline.width, ROOM[1] / outline.depth)

    def at(x: float, y: float) -> Point:
        return CENTRE[0] + x * factor, CENTRE[1] - y * factor

    edge = _ring(outline.depth / 2) if outline.circular else outline.corners
    canvas.polygon("concrete", [at(*point) for point in edge])
    labels = _draw_axis(canvas, at, outline, edge, axis) if axis else []
    numbers = []
    if numbered and (least_gap(steel.bars) + steel.smallest) * factor > 14:
        numbers = [_beside(at, outline, bar, factor) for bar in steel.bars]
    labels += _bar_labels(at, steel)
    if ties:
        busy = [y for x, y in numbers if x > CENTRE[0]] + [y for (_, y), _ in labels]
        side = _draw_ties(canvas, at, outline, steel, ties)
        clear = max(side, key=lambda point: min(16, *(abs(point[1] - y) for y in busy)))
        labels.append((clear, str(ties).capitalize()))
    for bar in steel.bars:
        style = "bar" if steel.real else "light-bar"
        canvas.circle(style, at(bar.x, bar.y), max(bar.diameter * factor / 2, 1.6))
    for number, point in enumerate(numbers, 1):
        canvas.text(point, str(number), "middle", "muted")

    (west, top), (east, bottom) = at(*outline.corners[1]), at(*outline.corners[3])
    if outline.circular:
        canvas.width_dimension(west, east, bottom + 26, f"{rounded(outline.depth)} dia")
    else:
        canvas.width_dimension(west, east, bottom + 26, rounded(outline.width))
        canvas.height_dimension(top, bottom, west - 28, rounded(outline.depth))
    _draw_cover(canvas, at, outline, steel)
    canvas.callouts(east + 34, labels)
    _draw_directions(canvas)
    return canvas.figure("section", "Section, with the compressed zone" if axis else "Section")


def _ring(radius: float) -> list[Point]:
    return [(radius * cos(step * pi / 36), radius * sin(step * pi / 36)) for step in range(72)]


def _draw_axis(
    canvas: Canvas, at: Place, outline: Outline, edge: list[Point], axis: NeutralAxis
) -> list[tuple[Point, str]]:
    per_x, per_y = sin(axis.angle), cos(axis.angle)
    x, y = outline.farthest(per_x, per_y)
    level = x * per_x + y * per_y - axis.depth
    if zone := clipped(edge, -level, per_x, per_y):
        canvas.polygon("shade", [at(*point) for point in zone])
    canvas.polygon("line", [at(*point) for point in edge])
    ends = sorted(at(x, y) for x, y in zone if abs(x * per_x + y * per_y - level) < 1e-6)
    if len(ends) < 2:
        return []
    canvas.lines("axis", (ends[0], ends[-1]))
    return [(ends[-1], "Neutral axis")]


def _draw_ties(
    canvas: Canvas, at: Place, outline: Outline, steel: Steel, ties: Ties
) -> list[Point]:
    """Gives points down the right of the tie, where its label could point."""

    def reach(bar: Bar) -> float:
        return (bar.diameter + ties.bar) / 2

    if outline.circular:
        loop = _ring(max(hypot(bar.x, bar.y) + reach(bar) for bar in steel.bars))
        side = loop[:-13:-1]
    else:
        loop = []
        for step in range(24):
            x, y = cos((step + 0.5) * pi / 12), sin((step + 0.5) * pi / 12)
            bar = max(steel.bars, key=lambda bar: bar.x * x + bar.y * y + reach(bar))
            loop.append((bar.x + reach(bar) * x, bar.y + reach(bar) * y))
        (x, y), (low_x, low_y) = loop[0], loop[-1]
        side = [(x + (low_x - x) * n / 20, y + (low_y - y) * n / 20) for n in range(12, 20)]
    canvas.polygon("stirrup", [at(*point) for point in loop])
    for one, other in cross_ties(outline, steel):
        upright = abs(one.x - other.x) < abs(one.y - other.y)
        shift = max(reach(one), reach(other))
        line: list[Point] = []
        for bar, start in ((one, pi if upright else pi / 2), (other, 0 if upright else -pi / 2)):
            # Each end hooks half way round its bar.
            turns = (start + step * pi / 6 for step in range(7))
            line += [(bar.x + shift * cos(turn), bar.y + shift * sin(turn)) for turn in turns]
        canvas.lines("thin-stirrup", [at(*point) for point in line])
    return [at(*point) for point in side]


def _beside(at: Place, outline: Outline, bar: Bar, factor: float) -> Point:
    """Where a bar's number goes: outside the nearest face, unless the bar is far from any."""
    x, y = at(bar.x, bar.y)
    gap = (outline.cover_to(bar) + bar.diameter / 2) * factor
    if gap > 45:
        return x + bar.diameter * factor / 2 + 8, y
    if outline.circular:
        out = (gap + 10) / hypot(bar.x, bar.y)
        return x + bar.x * out, y - bar.y * out - LIFT * (abs(bar.y) < bar.x)
    if outline.depth / 2 - abs(bar.y) <= outline.width / 2 - abs(bar.x) + 1e-6:
        return x, y + (gap + 9) * (-1 if bar.y > 0 else 1)
    return x + (gap + 11) * (1 if bar.x > 0 else -1), y - LIFT


def _bar_labels(at: Place, steel: Steel) -> list[tuple[Point, str]]:
    """A label for each size, by its highest bar on the right; one for all if there are many."""
    groups = steel.groups
    if not steel.real:
        texts = {steel.largest: str(steel)}
    elif len(groups) > 4:
        texts = {steel.largest: f"{len(steel.bars)} bars"}
    else:
        texts = {size: f"{count}-{size:g}" for count, size in groups}
    labels = []
    for size, text in texts.items():
        x, y, _ = max(bar for bar in steel.bars if bar.diameter == size)
        labels.append((at(x, y), text))
    return labels


def _draw_cover(canvas: Canvas, at: Place, outline: Outline, steel: Steel) -> None:
    """From the top face to the centre of the highest bar."""
    bar = max(steel.bars, key=lambda bar: (bar.y, -bar.x))
    (west, top), (x, y) = at(*outline.corners[1]), at(bar.x, bar.y)
    line = west - 8
    ticks = (((line - 4, top), (x if outline.circular else line + 4, top)), ((line - 4, y), (x, y)))
    canvas.lines("guide", ((line, top), (line, y)), *ticks)
    canvas.text((line, top - 9), rounded(outline.depth / 2 - bar.y, 3), "middle")


def _draw_directions(canvas: Canvas) -> None:
    x, y = 9, HEIGHT - 9
    canvas.arrow((x, y), (x + 22, y))
    canvas.arrow((x, y), (x, y - 22))
    canvas.text((x + 26, y), "x")
    canvas.text((x, y - 32), "y", "middle")
