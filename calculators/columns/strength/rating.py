"""Rating layouts of bars under load cases, all in one call of the solver."""

from collections.abc import Callable, Sequence
from math import copysign
from typing import Any, NamedTuple, Self

import numpy as np

from calculators.codes.is456 import biaxial, column_slenderness, compression
from calculators.codes.is456.column_slenderness import Bending, Moments
from calculators.columns.parts.inputs import LoadCase, MemberInputs
from calculators.columns.strength.capacity import Capacities, capacities
from calculators.core.units import KN, KNM, M
from calculators.core.worksheet import GREATEST_UTILISATION, Worksheet
from calculators.mechanics.outline import Layout, Outline, is_symmetrical
from calculators.mechanics.ultimate import Array, Index, Section

FACES = np.radians([0, 180, 90, -90])
"""Compressing +y, −y, +x and −x."""


class Column(NamedTuple):
    outline: Outline
    fck: float
    fy: float
    bending: tuple[Bending, Bending] | None
    """About x and y. Without it, moments are taken as they are given."""
    by_contour: bool = False
    and_exactly: bool = False
    """The exact check must pass as well as the load contour."""

    @classmethod
    def of(cls, sheet: Worksheet, given: MemberInputs, by_contour: bool = False) -> Self:
        """Records the slenderness."""
        outline, bending = given.outline(), None
        if length := given.unsupported_length_m:
            length_y, side = (
                given.unsupported_length_y_m or length,
                "D" if outline.circular else "b",
            )
            bending = (
                column_slenderness.bending(
                    sheet, "x", "D", outline.depth, length * M, given.effective_length_factor_x
                ),
                column_slenderness.bending(
                    sheet, "y", side, outline.width, length_y * M, given.effective_length_factor_y
                ),
            )
            column_slenderness.check_length(sheet, max(length, length_y) * M, outline.least)
        return cls(outline, given.fck, given.fy, bending, by_contour and not outline.circular)

    def section(self, *layouts: Layout) -> Section:
        return Section.of(self.outline, compression.laws(self.fck, self.fy), *layouts)


class Strength(NamedTuple):
    """What one layout has, whatever its load."""

    tension: float
    compression: float
    squash: float
    balanced: tuple[float, float]
    """About x and y, each in the sense that gives more, and so the greater additional moment."""
    symmetrical: bool


class Combinations(NamedTuple):
    """Every pair of moments that was tried."""

    moment_x: Array
    moment_y: Array
    contour: Array
    exact: Array
    about_x: Capacities
    about_y: Capacities
    along: Capacities


class Ratings(NamedTuple):
    """An entry for each case under the first layout, then each under the next, and so on."""

    strengths: list[Strength]
    axial: Array
    contour: Array
    exact: Array
    selected: Array
    combinations: Combinations
    starts: Index
    """Where each entry's combinations begin, and lastly where they end."""

    @property
    def severity(self) -> Array:
        """The selected ratio, or more than any if the load is beyond the diagram."""
        return np.where(self.axial > 1, GREATEST_UTILISATION + self.axial, self.selected)

    @property
    def worst_first(self) -> Index:
        return np.lexsort((-self.axial, -self.severity))

    def rows(self, entry: int) -> range:
        return range(self.starts[entry], self.starts[entry + 1])

    def worst_rows(self, ratios: Array) -> Index:
        """Each entry's combination with the greatest of these ratios."""
        entries = np.repeat(np.arange(len(self.axial)), np.diff(self.starts))
        return np.lexsort((-ratios, entries))[self.starts[:-1]]


def rate(
    column: Column, layouts: Sequence[Layout], cases: Sequence[LoadCase], both: bool = True
) -> Ratings:
    """Without `both`, a method with no say in the verdict is skipped: its ratios are void."""
    section = column.section(*layouts)
    strengths = _strengths(column, section, layouts)
    scratch, pairs, starts, exponents = Worksheet(), [], [0], []
    for strength in strengths:
        for case in cases:
            pairs += _combinations(scratch, column, strength, case)
            starts.append(len(pairs))
            exponents.append(biaxial.exponent.function(case.axial_kn * KN, strength.squash))

    layout = np.repeat(np.arange(len(layouts)), len(cases))
    load = np.tile([case.axial_kn * KN for case in cases], len(layouts))
    tension, most, symmetrical = (
        np.array([getattr(strength, name) for strength in strengths])[layout]
        for name in ("tension", "compression", "symmetrical")
    )
    entry = np.repeat(np.arange(len(load)), np.diff(starts))
    moment_x, moment_y = np.array(pairs).T + 0.0

    # The load contour presumes symmetry. Without it, the exact check must pass as well.
    contour_alone = symmetrical & (not column.and_exactly)
    on_axes = np.where(moment_x < 0, FACES[1], FACES[0]), np.where(moment_y < 0, FACES[3], FACES[2])
    skew = np.arctan2(moment_y, moment_x)
    if not both and not column.by_contour:
        on_axes = skew, skew
    elif not both and contour_alone.all():
        skew = on_axes[0]
    # Many of these are the same problem, so each is solved once.
    problems, back = np.unique(entry + 1j * np.array([*on_axes, skew]), return_inverse=True)
    which = problems.real.astype(np.intp)
    solved = capacities(section.pick(layout[which]), load[which], problems.imag, symmetrical[which])
    about_x, about_y, along = (solved.pick(rows) for rows in back.reshape(3, -1))

    exact = along.ratio(np.hypot(moment_x, moment_y))
    contour = _contour_ratios(moment_x, moment_y, about_x, about_y, np.array(exponents)[entry])
    worst_contour, worst_exact = (np.maximum.reduceat(r, starts[:-1]) for r in (contour, exact))
    selected = worst_exact
    if column.by_contour:
        selected = np.where(contour_alone, worst_contour, np.maximum(worst_contour, worst_exact))
    return Ratings(
        strengths,
        np.maximum(load / most, -load / tension),
        worst_contour,
        worst_exact,
        selected,
        Combinations(moment_x, moment_y, contour, exact, about_x, about_y, along),
        np.array(starts),
    )


def balanced_loads(section: Section) -> tuple[Array, Array]:
    """The stage and the load, with a row for each layout and a column for each of `FACES`."""
    count = section.area.shape[1]
    every, angle = section.pick(np.repeat(np.arange(count), len(FACES))), np.tile(FACES, count)
    stage = every.stage_of_tension(angle, compression.BALANCED_STRAIN)
    return stage.reshape(count, -1), every.forces(angle, stage).axial.reshape(count, -1)


def design_moments(
    sheet: Worksheet, bending: tuple[Bending, Bending], strength: Strength, case: LoadCase
) -> tuple[Moments, Moments]:
    load, squash, (balanced_x, balanced_y) = case.axial_kn * KN, strength.squash, strength.balanced
    about_x, about_y = abs(case.moment_x_knm) * KNM, abs(case.moment_y_knm) * KNM
    return (
        column_slenderness.moments(sheet, bending[0], load, about_x, squash, balanced_x),
        column_slenderness.moments(sheet, bending[1], load, about_y, squash, balanced_y),
    )


def _strengths(column: Column, section: Section, layouts: Sequence[Layout]) -> list[Strength]:
    gross, (tension, uniform) = column.outline.area, section.limits()
    balanced = balanced_loads(section)[1].reshape(-1, 2, 2).max(2)
    rows = np.column_stack([section.area.sum(0), -tension, uniform, balanced]).tolist()
    strengths = []
    for bars, (steel, pull, push, about_x, about_y) in zip(layouts, rows, strict=True):
        squash = biaxial.squash_load.function(column.fck, gross, steel, column.fy)
        # With mild steel the diagram reaches past P_uz, where Cl 39.6 and 39.7.1.1 end.
        most = min(push, squash) if column.bending else push
        strengths.append(Strength(pull, most, squash, (about_x, about_y), is_symmetrical(bars)))
    return strengths


def _combinations(
    sheet: Worksheet, column: Column, strength: Strength, case: LoadCase
) -> list[tuple[float, float]]:
    """Signed moments about x and y, with the minimum eccentricity about one axis at a time."""
    applied_x, applied_y = case.moment_x_knm * KNM, case.moment_y_knm * KNM
    if not column.bending:
        return [(applied_x, applied_y)]
    x, y = design_moments(sheet, column.bending, strength, case)
    if strength.symmetrical:
        first = copysign(x.design, applied_x), copysign(y.accompanying, applied_y)
        second = copysign(x.accompanying, applied_x), copysign(y.design, applied_y)
        return [first] if first == second else [first, second]
    pairs = []
    for design_x, other_x in _senses(applied_x, x):
        for design_y, other_y in _senses(applied_y, y):
            pairs += [(design_x, other_y), (other_x, design_y)]
    return list(dict.fromkeys(pairs))


def _senses(applied: float, moments: Moments) -> list[tuple[float, float]]:
    """The design and the accompanying moment, with what has no sense of its own taken each way."""
    senses = []
    for sense in (1, -1):
        first_order = applied if abs(applied) >= moments.eccentric else sense * moments.eccentric
        additional = sense * moments.additional
        senses.append((first_order + additional, applied + additional))
    return senses


def _contour_ratios(
    moment_x: Array, moment_y: Array, about_x: Capacities, about_y: Capacities, exponent: Array
) -> Array:
    usable = (about_x.moment > 0) & (about_y.moment > 0) & (about_x.least + about_y.least == 0)
    capacity_x, capacity_y = (np.where(usable, each.moment, 1) for each in (about_x, about_y))
    rule: Callable[..., Any] = biaxial.interaction.function
    ratio = rule(np.abs(moment_x), capacity_x, np.abs(moment_y), capacity_y, exponent)
    return np.where(usable, np.minimum(ratio, GREATEST_UTILISATION), GREATEST_UTILISATION)
