"""The working of an interaction study: the surface, contours, load cases and design charts."""

from collections.abc import Sequence
from math import floor, pi

import numpy as np

from calculators.codes.is456 import biaxial
from calculators.codes.is456.column_detailing import MOST_PERCENT
from calculators.columns.figures import diagrams
from calculators.columns.figures.diagrams import FARTHEST, Load
from calculators.columns.figures.section import NeutralAxis, draw_section
from calculators.columns.figures.surface import Rings, draw_surface
from calculators.columns.parts import layout
from calculators.columns.parts.equilibrium import fixed
from calculators.columns.parts.inputs import LoadCase
from calculators.columns.parts.interaction_inputs import StudyInputs
from calculators.columns.strength import case as working
from calculators.columns.strength import curves, limits
from calculators.columns.strength.rating import Column, rate
from calculators.core.numbers import ratio, rounded
from calculators.core.plot import ticks
from calculators.core.study import Progress
from calculators.core.units import KN, KNM
from calculators.core.worksheet import Worksheet, exceeds
from calculators.mechanics import interaction
from calculators.mechanics.outline import Layout, Point, scaled, steel_area

LEVELS, MERIDIANS = 31, 36
CASES_AT_ONCE = 100
CHART_STEP, CHART_TOP, CHART_POINTS = 0.02, 0.26, 41
"""Of p/fck, as in SP 16; and the points on each curve."""

_RING_COLUMNS = ["P_u (kN)", "M_x (kN·m)", "M_y (kN·m)"]


def work(given: StudyInputs, progress: Progress) -> Worksheet:
    progress(0)
    sheet = limits.begin(given)
    sheet.heading("slenderness", "Slenderness")
    column = Column.of(sheet, given)
    outline, steel = column.outline, layout.steel_given(given, column.outline)
    section = column.section(steel.bars)
    tension, squash = limits.record_section(sheet, given, outline, steel)
    sheet.report(axial_capacity_kn=squash / KN, tension_capacity_kn=tension / KN)
    sheet.summary = f"{outline} with {steel} carries {rounded(squash / KN)} kN with no bending"

    axis = worst = None
    sheet.figure(lambda: draw_section(outline, steel, axis=axis))
    if given.load_cases:
        axis, worst = _check_cases(
            sheet, column, steel.bars, given.load_cases, lambda share: progress(0.7 * share)
        )
    else:
        sheet.leaves_out("Any load: no load cases were given.")

    sheet.heading("surface", "The surface")
    sheet.note(
        "Each point is a plane of strain at the limits of Cl 39.1, with its forces added up. "
        "The surface, contours and charts are of the section alone: they include neither minimum "
        "eccentricity nor slenderness."
    )
    loads = _contour_loads(sheet, given, -tension / KN, squash / KN)
    marked = dict(zip(loads, curves.contours(section, loads), strict=True)) if loads else {}
    progress(0.75)
    levels = np.linspace(-tension / KN, squash / KN, LEVELS).tolist()
    rings = dict(zip(levels, curves.contours(section, levels, MERIDIANS), strict=True))
    sheet.figure(lambda: draw_surface(rings, marked, worst))
    if marked:
        sheet.figure(lambda: diagrams.draw_contours(marked))
        sheet.table("Contours", _RING_COLUMNS, lambda: _ring_rows(marked))
    sheet.table("Surface", _RING_COLUMNS, lambda: _ring_rows(rings))

    progress(0.8)
    _chart(sheet, column, steel.bars, "x", lambda share: progress(0.8 + 0.1 * share))
    _chart(sheet, column, steel.bars, "y", lambda share: progress(0.9 + 0.1 * share))
    sheet.leaves_out("Limits on steel and ties (Cl 26.5.3), and shear.")
    progress(1)
    return sheet


def _check_cases(
    sheet: Worksheet, column: Column, bars: Layout, cases: Sequence[LoadCase], progress: Progress
) -> tuple[NeutralAxis | None, tuple[Load, float]]:
    """Gives the neutral axis of the worst, and its moments and load."""
    rows: list[list[str]] = []
    ranks: list[tuple[float, float]] = []
    for start in range(0, len(cases), CASES_AT_ONCE):
        batch = cases[start : start + CASES_AT_ONCE]
        ratings = rate(column, [bars], batch, both=False)
        rows += working.case_rows(batch, ratings, contour=False)
        ranks += zip(ratings.severity.tolist(), ratings.axial.tolist(), strict=True)
        progress(len(rows) / len(cases))
    order = sorted(range(len(cases)), key=ranks.__getitem__, reverse=True)
    columns = [*working.CASE_COLUMNS, "Verdict"]
    sheet.table("Load cases, worst first", columns, lambda: [rows[index] for index in order])

    case, section = cases[order[0]], column.section(bars)
    ratings = rate(column, [bars], [case])
    strength, tried = ratings.strengths[0], ratings.combinations
    working.record_case(sheet, case, len(cases))
    if column.bending:
        added = "with minimum eccentricity and slenderness moments added"
        sheet.note(f"Every case is checked {added}, and no load may exceed P_uz.")
        area = steel_area(bars)
        gross = column.outline.area
        sheet.step(biaxial.squash_load, f_ck=column.fck, A_g=gross, A_sc=area, f_y=column.fy)
        working.record_moments(sheet, section, column.bending, strength, case)
    else:
        added = "as given, with no minimum eccentricity or slenderness moments"
        sheet.warn(
            "The load cases are checked as they stand. Minimum eccentricity (Cl 25.4) and "
            "slenderness moments (Cl 39.7) are not added: include them, or give the length."
        )
    working.tabulate_combinations(sheet, tried, ratings.rows(0))
    row = int(tried.exact.argmax())
    axis = working.record_exact(sheet, section, tried, row)
    loads = [each.axial_kn * KN for each in cases]
    working.check_axial(sheet, loads, strength)
    working.check_exact(sheet, tried.exact[row].item())

    inside: list[Point] = []
    outside: list[Point] = []
    for each, (severity, _) in zip(cases, ranks, strict=True):
        (outside if exceeds(severity, 1) else inside).append(
            (min(severity, FARTHEST), each.axial_kn)
        )
    sheet.report(
        cases=len(cases),
        cases_outside=len(outside),
        utilisation=max(check.utilisation for check in sheet.checks if not check.detailing),
    )
    sheet.summary = (
        f"{len(inside):,} of {len(cases):,} load cases pass, {added}; the worst has a ratio of "
        f"{ratio(tried.exact[row])}"
    )
    worst = Load((min(ranks[order[0]][0], FARTHEST), case.axial_kn), not outside, "Worst case")
    sheet.figure(lambda: diagrams.draw_cases(inside, outside, worst))
    moments = tried.moment_x[row].item() / KNM, tried.moment_y[row].item() / KNM
    return axis, (worst._replace(at=moments), case.axial_kn)


def _contour_loads(sheet: Worksheet, given: StudyInputs, low: float, high: float) -> list[float]:
    if not given.contour_loads:
        return [load for load in ticks(0, high, 7) if load < 0.95 * high]
    loads = sorted({row.axial_kn for row in given.contour_loads})
    for load in loads:
        if not low < load < high:
            sheet.warn(f"There is no contour at {load:g} kN, which is beyond the diagram.")
    return [load for load in loads if low < load < high]


def _ring_rows(rings: Rings) -> list[list[str]]:
    return [
        [fixed(load), fixed(x, 2), fixed(y, 2)] for load, ring in rings.items() for x, y in ring
    ]


def _chart(sheet: Worksheet, column: Column, bars: Layout, axis: str, progress: Progress) -> None:
    """Curves without dimensions for these bars scaled in place, up to 6 % of steel."""
    outline, fck = column.outline, column.fck
    force = fck * outline.width * outline.depth
    moment = force * (outline.depth if axis == "x" else outline.width)

    def curve(layout: Layout) -> list[Point]:
        section = column.section(layout)
        loads = np.linspace(section.limits()[1].item(), 0, CHART_POINTS)
        direction = np.full(CHART_POINTS, 0 if axis == "x" else pi / 2)
        points = interaction.resistance(section, loads, direction)
        kept = points.found & (points.moment > -1e-6 * moment)
        xs, ys = np.maximum(points.moment[kept], 0) / moment, loads[kept] / force
        return list(zip(xs.tolist(), ys.tolist(), strict=True))

    count = floor(min(MOST_PERCENT / fck, CHART_TOP) / CHART_STEP + 1e-9)
    family = {}
    for step in range(count + 1):
        share = round(step * CHART_STEP, 2)
        family[share] = curve(scaled(bars, share * fck / 100 * outline.area))
        progress(step / count)
    own = curve(bars)

    area, modulus = ("D²", "D³") if outline.circular else ("b D", "b D²" if axis == "x" else "D b²")
    titles = f"M_u / f_ck {modulus}", f"P_u / f_ck {area}"
    sheet.figure(lambda: diagrams.draw_family(axis, titles, family, own))
    every = [*family.items(), (100 * steel_area(bars) / outline.area / fck, own)]
    sheet.table(
        f"Design chart about {axis}",
        ["p / f_ck", titles[1], titles[0]],
        lambda: [[fixed(p, 4), fixed(y, 4), fixed(x, 4)] for p, points in every for x, y in points],
    )
