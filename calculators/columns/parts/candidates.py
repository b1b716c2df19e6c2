"""The sets of bars that could be built into a column, most economical first."""

from math import inf, pi

from calculators.codes.is456 import column_detailing as rules
from calculators.codes.is456.bar_spacing import least_side_gap
from calculators.columns.parts.detailing import HOOK, TIE_SIZES
from calculators.columns.parts.layout import AGGREGATE, fits_layout, gaps_between, pitches
from calculators.core.bars import MOST_BARS, Bars
from calculators.core.worksheet import exceeds
from calculators.mechanics.outline import Outline
from calculators.mechanics.section import bar_area

SIZES = (12.0, 16.0, 20.0, 25.0, 32.0, 40.0)
LARGEST_LAPPED = 32
"""Cl 26.2.5.1."""

# What fixing costs, as a share of the steel: for doubling the number of bars, for a second size,
# and for bars that must be coupled because they are too large to lap.
_MORE_BARS, _TWO_SIZES, _COUPLED = 0.05, 0.02, 0.25

Groups = tuple[tuple[int, float], ...]


def candidates(outline: Outline, cover: float, layout: str, count: int | None) -> list[Bars]:
    """Those that meet Cl 26.5.3.1 and leave room for concrete. A count means equal bars."""
    least, most = (each / 100 * outline.area for each in (rules.LEAST_PERCENT, rules.MOST_PERCENT))
    costs: dict[Groups, float] = {}
    fewest = 0
    for number in _counts(outline, layout, count):
        if number < rules.fewest_bars(outline.circular) or not fits_layout(outline, layout, number):
            continue
        closest, widest = pitches(outline, cover, layout, number)
        if widest > rules.WIDEST_SPACING:
            continue
        fewest = fewest or number
        room = (size for size in SIZES if closest - size >= least_side_gap(size, AGGREGATE))
        sizes = [size for size in room if 1.5 * size <= cover]
        if not sizes and number > 2 * fewest:
            break
        options: list[Groups] = [((number, size),) for size in sizes]
        if number > 4 and not (count or outline.circular):
            pairs = zip(sizes[1:], sizes, strict=False)
            options += [((4, corner), (number - 4, other)) for corner, other in pairs]
        ties = _tie_volume(outline, cover, layout, number)
        for groups in options:
            area = sum(bar_area.function(*group) for group in groups)
            if least <= area <= most:
                pitch = rules.tie_pitch_limit.function(outline.width, outline.depth, groups[-1][1])
                fixing = _MORE_BARS * (number / fewest - 1) + _TWO_SIZES * (len(groups) - 1)
                fixing += _COUPLED * (groups[0][1] > LARGEST_LAPPED)
                costs[groups] = (area + ties / pitch) * (1 + fixing)
    return [Bars(groups) for groups in sorted(costs, key=costs.__getitem__)]


def suit_ties(bars: Bars, tie: float | None, pitch: float | None) -> bool:
    """Whether the ties that were given are thick enough, and close enough, for these bars."""
    if tie and exceeds(rules.tie_diameter.function(bars.largest), tie):
        return False
    return not (pitch and exceeds(pitch, rules.tie_pitch_limit.function(inf, inf, bars.smallest)))


def nearest(outline: Outline, cover: float, layout: str, count: int | None, area: float) -> Bars:
    """For when there is no candidate: the fewest and smallest bars that give about this area."""
    area = min(area, rules.MOST_PERCENT / 100 * outline.area)
    counts, options = _counts(outline, layout, count), []
    for number in counts:
        room = min(pitches(outline, cover, layout, number)[0] if number > 1 else inf, 2 * cover)
        largest = room if count else min(room, LARGEST_LAPPED)
        options += [Bars(((number, size),)) for size in SIZES if size <= largest]
    options = options or [Bars(((counts[0], SIZES[0]),))]
    enough = (bars for bars in options if bars.area(0) >= area)
    return next(enough, None) or max(options, key=lambda bars: bars.area(0))


def _counts(outline: Outline, layout: str, count: int | None) -> list[int]:
    if count:
        return [count]
    every = range(rules.fewest_bars(outline.circular), MOST_BARS + 1, 2)
    return [number for number in every if fits_layout(outline, layout, number)]


def _tie_volume(outline: Outline, cover: float, layout: str, count: int) -> float:
    """Of one set, roughly: more bars need more cross-ties."""
    width, depth, bar = outline.width - 2 * cover, outline.depth - 2 * cover, TIE_SIZES[0]
    length, hooks = pi * depth, 2 * HOOK * bar
    if not outline.circular:
        across, down = gaps_between(outline, cover, layout, count)
        length = (across + 1) * depth + (down + 1) * width + (across + down - 2) * hooks
    return bar_area.function(1, bar) * (length + hooks)
