"""The arrangements of bars that are worth building, and what makes one dearer than another."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from heapq import heappop, heappush
from itertools import pairwise

from calculators.beams.parts.layout import Cage, Steel, place
from calculators.codes.is456 import bar_spacing
from calculators.core.bars import MOST_BARS, Bars

SIZES = (10.0, 12.0, 16.0, 20.0, 25.0, 32.0)
MOST_LAYERS = 3
MOST_COMPRESSION_LAYERS = 2

Option = tuple[float, Steel]
"""Bars in place, after their cost."""


def effort(steel: Steel) -> float:
    """What bars cost for each mm²: few bars, of one size, in one layer, are quickest to fix."""
    bars = steel.bars
    if not bars or not steel.layers:
        return 1.0
    spindly = 0.15 if bars.smallest < 12 else 0
    mixed, layers = len(bars.groups) - 1, len(steel.layers) - 1
    return 1 + 0.03 * bars.count + 0.05 * mixed + 0.1 * layers + spindly


def cheapest_first(
    cage: Cage, fy: float, least: float, most: float, surcharge: Callable[[Steel], float]
) -> Iterator[Option]:
    """Buildable tension bars between two areas. `surcharge` adds to their effort.

    No cost is below its area, so bars are placed only as they are reached, and a search that
    ends early does little.
    """
    waiting: list[tuple[float, int, Steel]] = []
    (areas, arrangements), known = _arrangements(), _known(cage, fy)
    for index in range(bisect_left(areas, least), bisect_left(areas, most * (1 + 1e-9))):
        while waiting and waiting[0][0] <= areas[index]:
            price, _, steel = heappop(waiting)
            yield price, steel
        if index not in known:
            placed = _buildable(cage, fy, arrangements[index], MOST_LAYERS)
            known[index] = (placed.area * effort(placed), placed) if placed else None
        if option := known[index]:
            price, steel = option
            heappush(waiting, (price + steel.area * surcharge(steel), index, steel))
    for price, _, steel in sorted(waiting):
        yield price, steel


@lru_cache(maxsize=256)
def _known(cage: Cage, fy: float) -> dict[int, Option | None]:
    """The arrangements already tried in this cage, by their index."""
    return {}


@lru_cache(maxsize=256)
def compression_bars(cage: Cage, fy: float) -> list[Option]:
    """Buildable bars of one size, cheapest first."""
    plain = [bars for bars in _arrangements()[1] if len(bars.groups) == 1]
    placed = [_buildable(cage, fy, bars, MOST_COMPRESSION_LAYERS) for bars in plain]
    priced = [(steel.area * effort(steel), steel) for steel in placed if steel]
    return sorted(priced, key=lambda item: item[0])


def _buildable(cage: Cage, fy: float, bars: Bars, layers: int) -> Steel | None:
    """The bars in place, if they fit, control cracking, and leave no bar alone in its layer."""
    room, smallest = cage.width - 2 * cage.margin, bars.groups[-1][1]
    if bars.count * (smallest + cage.aggregate) > layers * (room + cage.aggregate):
        return None  # a quick refusal, before the work of placing them
    steel = place(cage, bars)
    sound = (
        len(steel.layers) <= layers
        and len(steel.layers[-1].sizes) > 1
        and len(steel.layers[0].sizes) > 1
        and steel.layers[0].gap <= bar_spacing.greatest_side_gap(fy)
        and steel.largest <= max(cage.margin, 20)
    )
    return steel if sound else None


@cache
def _arrangements() -> tuple[list[float], list[Bars]]:
    """One size, or two neighbouring sizes that can be set out symmetrically; by rising area."""
    every = [Bars(((count, size),)) for size in SIZES for count in range(2, MOST_BARS + 1)]
    every += [
        Bars(((many, large), (few, small)))
        for small, large in pairwise(SIZES)
        for many in range(2, 9)
        for few in range(1, 4)
        if few % 2 == 0 or many % 2 == 0
    ]
    every.sort(key=lambda bars: bars.area(0))
    return [bars.area(0) for bars in every], every
