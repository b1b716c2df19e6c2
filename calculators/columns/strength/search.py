"""Finding the least steel, and the most economical bars, that carry every load case.

Trials are rated under a few telling cases. Only the winner is rated under them all, and any case
that it then fails joins the few.
"""

from collections.abc import Iterator, Sequence
from math import ceil

import numpy as np

from calculators.codes.is456.column_detailing import MOST_PERCENT, minimum_steel
from calculators.columns.parts import candidates, layout
from calculators.columns.parts.inputs import LoadCase, TiedInputs
from calculators.columns.strength.rating import Column, rate
from calculators.core.bars import Bars
from calculators.core.errors import InputError
from calculators.mechanics.outline import Layout, Outline, least_gap, scaled, steel_area
from calculators.mechanics.ultimate import Array

FEW = 3
TRIALS_AT_ONCE = 16
CLOSE = 0.9
MOST_STEEL = 0.5
"""The share of the section at which the search for an area gives up."""


def choose_bars(column: Column, given: TiedInputs, cases: Sequence[LoadCase]) -> tuple[Bars, str]:
    """The bars and their layout. If none will do, those that come nearest."""
    # Cl 39.6 can pass a load that is outside the surface. Such bars are never chosen.
    column = column._replace(and_exactly=True)
    outline, cover, count = column.outline, given.effective_cover_mm, given.bar_count
    layouts = [given.bar_layout or "four-faces"]
    layout.refuse_cover(outline, cover)
    if count:
        layout.refuse_count(outline, layouts[0], count, "bar_count")
    elif not (given.bar_layout or outline.circular):
        layouts.append("all-round")

    least_ratio, chosen = np.inf, None
    for faces, options in _options(outline, given, layouts):
        few: list[LoadCase] = []
        for start in range(0, len(options), TRIALS_AT_ONCE):
            batch = options[start : start + TRIALS_AT_ONCE]
            trials = [layout.place(outline, cover, faces, bars.groups) for bars in batch]
            few = few or _worst(column, trials[-1], cases)
            while True:
                ratios = _ratios(column, trials, few)
                index = int(np.maximum(ratios, 1).argmin())
                if ratios[index] > 1:
                    break
                if not (failed := _failing(column, trials[index], cases, few)[0]):
                    return batch[index], faces
                few += failed
            if ratios[index] <= least_ratio:
                least_ratio, chosen = ratios[index], (batch[index], faces)
    return chosen or (_nearest(column, given, layouts[0], cases), layouts[0])


def _options(
    outline: Outline, given: TiedInputs, layouts: Sequence[str]
) -> Iterator[tuple[str, list[Bars]]]:
    """Each layout's candidates. Those that the ties given cannot hold are left to the last."""
    unsuited = []
    for faces in layouts:
        groups: dict[bool, list[Bars]] = {True: [], False: []}
        for bars in candidates.candidates(
            outline, given.effective_cover_mm, faces, given.bar_count
        ):
            groups[candidates.suit_ties(bars, given.tie_mm, given.tie_pitch_mm)].append(bars)
        yield faces, groups[True]
        unsuited.append((faces, groups[False]))
    yield from unsuited


def _nearest(column: Column, given: TiedInputs, faces: str, cases: Sequence[LoadCase]) -> Bars:
    """Where none can be spaced by the rules, bars that at least carry the load."""
    outline, cover = column.outline, given.effective_cover_mm
    room = outline, cover, faces, given.bar_count
    lightest = candidates.nearest(*room, minimum_steel.function(outline.area))
    bars = layout.place(outline, cover, faces, lightest.groups)
    if least_gap(bars) < 0:
        reason = f"Even {lightest} would overlap in a {outline} section."
        raise InputError({"bar_count" if given.bar_count else "effective_cover_mm": reason})
    area = least_steel(column, bars, cases, _worst(column, bars, cases))
    return candidates.nearest(*room, area or outline.area)


def least_steel(
    column: Column, bars: Layout, cases: Sequence[LoadCase], telling: Sequence[LoadCase]
) -> float | None:
    """The least area, in whole mm² above the minimum, at which these bars scaled in place pass."""
    few = list(telling)
    while (area := _least_area(column, bars, few)) is not None:
        # The area only grows from here, so a case that passes with room to spare is done with.
        failed, cases = _failing(column, scaled(bars, area), cases, few)
        if not failed:
            break
        few += failed
    return area


def _least_area(column: Column, bars: Layout, cases: Sequence[LoadCase]) -> float | None:
    gross = column.outline.area
    least, most = minimum_steel.function(gross), MOST_STEEL * gross
    # The bars in hand are seldom far from what is needed, so the first trials crowd round them.
    near = steel_area(bars) * np.array([0.7, 0.85, 0.93, 1, 1.15])
    wide = np.geomspace(least, MOST_PERCENT / 100 * gross, 5)[1:]
    areas = np.unique(np.clip([least, *np.ceil([*near, *wide, most / 3]), most], least, most))
    failing, passing = None, None
    while areas.size:
        ratios = _ratios(column, [scaled(bars, area) for area in areas.tolist()], cases)
        for area, ratio in zip(areas.tolist(), ratios.tolist(), strict=True):
            if ratio <= 1:
                passing = area, ratio
                break
            failing = area, ratio
        if not (failing and passing):
            break
        (low, over), (high, under) = failing, passing
        # The reciprocal of the ratio is nearly straight in the area.
        guess = ceil(low + (high - low) * (1 - 1 / over) * under / (1 - under / over))
        spread = (high - low) * np.array([-0.06, -0.02, 0.02, 0.06])
        areas = np.unique(np.ceil([*guess + spread, *guess + np.arange(-2, 2), (low + high) / 2]))
        areas = areas[(low < areas) & (areas < high)]
    return passing[0] if passing else None


def _ratios(column: Column, trials: Sequence[Layout], cases: Sequence[LoadCase]) -> Array:
    worst: Array = rate(column, trials, cases, both=False).severity.reshape(len(trials), -1).max(1)
    return worst


def _worst(column: Column, bars: Layout, cases: Sequence[LoadCase]) -> list[LoadCase]:
    if len(cases) <= FEW:
        return list(cases)
    return [cases[index] for index in rate(column, [bars], cases, both=False).worst_first[:FEW]]


def _failing(
    column: Column, bars: Layout, cases: Sequence[LoadCase], passed: Sequence[LoadCase]
) -> tuple[list[LoadCase], list[LoadCase]]:
    """Of the cases not known to pass: the worst few that fail, and all that fail or come close."""
    known = set(passed)
    if not (others := [case for case in cases if case not in known]):
        return [], []
    ratings = rate(column, [bars], others, both=False)
    severity, order = ratings.severity, ratings.worst_first
    close = [others[index] for index in order[severity[order] > CLOSE]]
    return close[: min(FEW, int((severity > 1).sum()))], close
