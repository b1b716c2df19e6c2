"""One result of a sweep against one input or two, with the line between pass and fail."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from calculators.core import plot
from calculators.core.drawing import Canvas, Point
from calculators.core.figure import Figure
from calculators.core.numbers import rounded
from calculators.core.sweep import Axis

WIDTH, HEIGHT = 740, 380
SHADES = 8
MOST_ON_A_LINE, MOST_ACROSS, MOST_DOWN = 200, 100, 50
"""More values than these are drawn in bands."""


class Outcome(NamedTuple):
    status: str
    value: float | None


def _bands(count: int, most: int) -> list[range]:
    edges = [index * count // min(count, most) for index in range(min(count, most) + 1)]
    return [range(start, end) for start, end in pairwise(edges)]


def _worst(outcomes: Sequence[Outcome]) -> Outcome:
    """What stands for a band. It passes only if every point in it does."""
    for status in ("fail", "refused"):
        if troubled := [each for each in outcomes if each.status == status]:
            return troubled[len(troubled) // 2]
    return outcomes[len(outcomes) // 2]


def line_plot(axis: Axis, title: str, outcomes: Sequence[Outcome]) -> Figure | None:
    """None if no point has the result."""
    numbers = [axis.number(index) for index in range(len(axis))]
    scaled = not axis.field.options() and all(n is not None and abs(n) < 1e15 for n in numbers)
    xs = [float(number or 0) if scaled else index for index, number in enumerate(numbers)]
    order = sorted(range(len(xs)), key=xs.__getitem__)
    shown = []
    for band in _bands(len(order), MOST_ON_A_LINE):
        members = [outcomes[order[index]] for index in band]
        outcome = _worst(members)
        shown.append((xs[order[band.start + members.index(outcome)]], outcome))
    drawn = [(x, outcome.value) for x, outcome in shown if outcome.value is not None]
    if not drawn:
        return None

    names = [] if scaled else [axis.label(index)[:24] for index in range(len(axis))]
    across = plot.Axis(axis.title, xs, names)
    key = [("boundary", "Between pass and fail")]
    chart = plot.Chart(WIDTH, HEIGHT, across, plot.Axis(title, [y for _, y in drawn]), key)
    for missing, run in groupby(shown, key=lambda item: item[1].value is None):
        if not missing:
            chart.line((x, outcome.value or 0) for x, outcome in run)
    for (x, one), (next_x, other) in pairwise(shown):
        if (one.status == "pass") != (other.status == "pass"):
            between = chart.at(((x + next_x) / 2, 0))[0]
            chart.canvas.lines("boundary", ((between, chart.top), (between, chart.bottom)))
    marks: dict[str, plot.Mark] = {"pass": "pass", "fail": "fail", "unchecked": "point"}
    for status, mark in marks.items():
        points = [
            chart.at((x, o.value)) for x, o in shown if o.status == status and o.value is not None
        ]
        if points:
            plot.draw_marks(chart.canvas, mark, points, 3.5 if len(shown) < 60 else 1.5)
    return chart.figure("sweep", f"{title}. A diamond passes; a cross fails.")


def heat_map(
    across: Axis, up: Axis, title: str, outcome_at: Callable[[int, int], Outcome]
) -> Figure | None:
    columns, rows = _bands(len(across), MOST_ACROSS), _bands(len(up), MOST_DOWN)
    cells = {
        (i, j): _worst([outcome_at(x, y) for x in column for y in row])
        for i, column in enumerate(columns)
        for j, row in enumerate(rows)
    }
    # Failing points can be far out of scale, and would leave the passing ones all one shade.
    values = [cell.value for cell in cells.values() if cell.value is not None]
    good = [c.value for c in cells.values() if c.value is not None and c.status != "fail"]
    if not values:
        return None
    low, high = min(good or values), max(good or values)

    canvas = Canvas(WIDTH, HEIGHT)
    row_names = _thinned(up, rows, HEIGHT / 22)
    left = 30 + max(plot.text_width(text) for _, text in row_names)
    right, top, bottom = WIDTH - 104, 12, HEIGHT - 44
    wide, tall = (right - left) / len(columns), (bottom - top) / len(rows)

    def at(i: float, j: float) -> Point:
        return left + i * wide, bottom - j * tall

    def shade(cell: Outcome) -> str:
        if cell.value is None:
            return "heat-none"
        share = (cell.value - low) / (high - low) if high > low else 0.5
        return f"heat-{min(max(int(share * SHADES), 0), SHADES - 1)}"

    areas: dict[str, list[list[Point]]] = {}
    for (i, j), cell in cells.items():
        style = "heat-fail" if cell.status == "fail" else shade(cell)
        areas.setdefault(style, []).append([at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)])
    for style, outlines in areas.items():
        canvas.lines(style, *outlines)
    failing = [at(i + 0.5, j + 0.5) for (i, j), cell in cells.items() if cell.status == "fail"]
    if failing:
        plot.draw_marks(canvas, "fail", failing, min(wide / 4, tall / 4, 3.5))
    if boundary := _boundary({place for place, c in cells.items() if c.status == "pass"}, cells):
        canvas.lines("boundary", *([at(*start), at(*end)] for start, end in boundary))

    canvas.lines("guide", [at(0, 0), (right, bottom), (right, top), (left, top), at(0, 0)])
    widest = max(plot.text_width(across.label(band.start)) for band in columns)
    for i, text in _thinned(across, columns, (right - left) / (widest + 10)):
        canvas.text((at(i + 0.5, 0)[0], bottom + 12), text, "middle", "muted")
    for j, text in row_names:
        canvas.text((left - 5, at(0, j + 0.5)[1]), text, "end", "muted")
    canvas.text(((left + right) / 2, bottom + 32), across.title, "middle")
    canvas.text((9, (top + bottom) / 2), up.title, "middle", up=True)
    _draw_scale(canvas, right + 14, top + 6, low, high)
    return canvas.figure("sweep", f"{title}. The heavy line parts passing designs from the rest.")


def _boundary(
    passing: set[tuple[int, int]], cells: dict[tuple[int, int], Outcome]
) -> list[tuple[Point, Point]]:
    """The edges between a passing cell and a neighbour that does not pass."""
    edges: list[tuple[Point, Point]] = []
    for i, j in cells:
        for other, edge in (((i + 1, j), (i + 1, j)), ((i, j + 1), (i, j + 1))):
            if other in cells and ((i, j) in passing) != (other in passing):
                edges.append((edge, (i + 1, j + 1)))
    return edges


def _thinned(axis: Axis, bands: Sequence[range], room: float) -> list[tuple[int, str]]:
    every = int(len(bands) / max(room, 1)) + 1
    return [(index, axis.label(bands[index].start)[:24]) for index in range(0, len(bands), every)]


def _draw_scale(canvas: Canvas, x: float, top: float, low: float, high: float) -> None:
    size = 26
    for index in range(SHADES):
        y = top + (SHADES - 1 - index) * size
        canvas.rectangle(f"heat-{index}", (x, y), (x + 16, y + size))
    for index in range(0, SHADES + 1, 2):
        value = plot.tick_text(float(rounded(low + (high - low) * index / SHADES)))
        canvas.text((x + 21, top + (SHADES - index) * size), value, style="muted")
    y = top + SHADES * size + 24
    for offset, style, name in ((0, "heat-fail", "Fails"), (24, "heat-none", "No result")):
        canvas.rectangle(style, (x, y + offset), (x + 16, y + offset + 16))
        canvas.text((x + 21, y + offset + 8), name, style="muted")
    plot.draw_marks(canvas, "fail", [(x + 8, y + 8)], 3.5)
