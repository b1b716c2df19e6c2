"""Rating layouts of bars under load cases, all in one call of the solver."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from calculators.codes.is456 import biaxial, column_slenderness, compression
from calculators.codes.is456.column_slenderness import Bending
from calculators.columns.parts.inputs import LoadCase, MemberInputs
from calculators.columns.strength.capacity import Capacities, capacities
from calculators.core.formula import Formula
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
    """Every pair of moments that was tried: as many for each entry, entry after entry."""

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

    @property
    def severity(self) -> Array:
        """The selected ratio, or more than any if the load is beyond the diagram."""
        return np.where(self.axial > 1, GREATEST_UTILISATION + self.axial, self.selected)

    @property
    def worst_first(self) -> Index:
        return np.lexsort((-self.axial, -self.severity))

    def rows(self, entry: int) -> list[int]:
        """An entry's combinations, without repeats."""
        about_x, about_y = self.combinations[:2]
        count = len(about_x) // len(self.axial)
        rows = range(entry * count, (entry + 1) * count)
        return list({(about_x[row], about_y[row]): row for row in rows}.values())

    def worst_rows(self) -> Index:
        """Each entry's combination with the greatest exact ratio."""
        ratios = self.combinations.exact.reshape(len(self.axial), -1)
        rows: Index = np.arange(len(ratios)) * ratios.shape[1] + ratios.argmax(1)
        return rows


def rate(
    column: Column, layouts: Sequence[Layout], cases: Sequence[LoadCase], both: bool = True
) -> Ratings:
    """Without `both`, what has no say in the verdict is skipped, and its values are void."""
    section = column.section(*layouts)
    slender = any(each.slender for each in column.bending or ())
    strengths = _strengths(column, section, layouts, both or slender)
    layout = np.repeat(np.arange(len(layouts)), len(cases))
    tension, most, squash, balanced, symmetrical = (
        np.array(values)[layout] for values in zip(*strengths, strict=True)
    )
    given = np.array([case[1:] for case in cases]) * (KN.scale, KNM.scale, KNM.scale)
    load, *applied = np.tile(given, (len(layouts), 1)).T

    pairs = [applied]
    if column.bending:
        x, y = (
            _senses(bending, load, moment, squash, point, bool(symmetrical.all()))
            for bending, moment, point in zip(column.bending, applied, balanced.T, strict=True)
        )
        # The minimum eccentricity acts about one axis at a time.
        pairs = [[a[first], b[1 - first]] for a in x for b in y for first in (0, 1)]
    moment_x, moment_y = np.array(pairs).transpose(1, 2, 0).reshape(2, -1) + 0.0
    entry = np.repeat(np.arange(len(load)), len(pairs))

    # The load contour presumes symmetry. Without it, the exact check must pass as well.
    contour_alone = symmetrical & (column.by_contour and not column.and_exactly)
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
    exponent = _each(biaxial.exponent, load, squash)[entry]
    contour = _contour_ratios(moment_x, moment_y, about_x, about_y, exponent)
    by_contour, by_surface = (ratios.reshape(len(load), -1).max(1) for ratios in (contour, exact))
    selected = by_surface
    if column.by_contour:
        selected = np.where(contour_alone, by_contour, np.maximum(by_contour, by_surface))
    return Ratings(
        strengths,
        np.maximum(load / most, -load / tension),
        by_contour,
        by_surface,
        selected,
        Combinations(moment_x, moment_y, contour, exact, about_x, about_y, along),
    )


def balanced_loads(section: Section) -> tuple[Array, Array]:
    """The stage and the load, with a row for each layout and a column for each of `FACES`."""
    count = section.area.shape[1]
    every, angle = section.pick(np.repeat(np.arange(count), len(FACES))), np.tile(FACES, count)
    stage = every.stage_of_tension(angle, compression.BALANCED_STRAIN)
    return stage.reshape(count, -1), every.forces(angle, stage).axial.reshape(count, -1)


def _strengths(
    column: Column, section: Section, layouts: Sequence[Layout], with_balanced: bool
) -> list[Strength]:
    gross, (tension, uniform) = column.outline.area, section.limits()
    balanced = np.zeros((len(layouts), 2))
    if with_balanced:
        balanced = balanced_loads(section)[1].reshape(-1, 2, 2).max(2)
    rows = np.column_stack([section.area.sum(0), -tension, uniform, balanced]).tolist()
    strengths = []
    for bars, (steel, pull, push, about_x, about_y) in zip(layouts, rows, strict=True):
        squash = biaxial.squash_load.function(column.fck, gross, steel, column.fy)
        # With mild steel the diagram reaches past P_uz, where Cl 39.6 and 39.7.1.1 end.
        most = min(push, squash) if column.bending else push
        strengths.append(Strength(pull, most, squash, (about_x, about_y), is_symmetrical(bars)))
    return strengths


def _senses(
    bending: Bending, load: Array, applied: Array, squash: Array, balanced: Array, symmetrical: bool
) -> list[tuple[Array, Array]]:
    """`column_slenderness.moments` over arrays: the design and accompanying moments, with signs.

    What has no sense of its own adds to the applied moment, or if the bars are unsymmetrical is
    taken each way. A large moment at one end does not excuse the minimum eccentricity in the other
    sense, since the moment may fall to nothing along the column.
    """
    thrust, additional = np.maximum(load, 0), np.zeros(len(load))
    eccentric = _whole(column_slenderness.eccentric_moment, thrust, bending.eccentricity)
    if bending.slender:
        reduction = np.where(load <= balanced, 1.0, 0.0)
        part = (balanced < load) & (load < squash)
        rule: Formula[...] = column_slenderness.reduction_factor
        reduction[part] = _whole(rule, squash[part], load[part], balanced[part])
        rule = column_slenderness.additional_moment
        additional = _whole(rule, reduction, thrust, bending.size, bending.effective_length)
    senses = []
    for sense in [np.where(applied < 0, -1, 1)] if symmetrical else [np.array(1), np.array(-1)]:
        governs = (sense * applied >= eccentric) | (load <= 0)
        first_order = np.where(governs, applied, sense * eccentric)
        senses.append((first_order + sense * additional, applied + sense * additional))
    return senses


def _whole(rule: Formula[...], *arguments: Array | float) -> Array:
    """A formula of plain arithmetic, over arrays."""
    return np.asarray(rule.function(*arguments))


def _each(rule: Formula[...], *arguments: Array) -> Array:
    """Any other formula, item by item."""
    return np.array(list(map(rule.function, *(values.tolist() for values in arguments))))


def _contour_ratios(
    moment_x: Array, moment_y: Array, about_x: Capacities, about_y: Capacities, exponent: Array
) -> Array:
    usable = (about_x.moment > 0) & (about_y.moment > 0) & (about_x.least + about_y.least == 0)
    capacity_x, capacity_y = (np.where(usable, each.moment, 1) for each in (about_x, about_y))
    terms = np.abs(moment_x), capacity_x, np.abs(moment_y), capacity_y, exponent
    ratio = _whole(biaxial.interaction, *terms)
    return np.where(usable, np.minimum(ratio, GREATEST_UTILISATION), GREATEST_UTILISATION)
