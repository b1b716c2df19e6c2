"""What a section resists at a load and in a direction, and how near a moment comes to that."""

from typing import NamedTuple

import numpy as np

from calculators.codes.is456.compression import BALANCED_STRAIN
from calculators.core.worksheet import GREATEST_UTILISATION
from calculators.mechanics import interaction
from calculators.mechanics.interaction import Mask, Points
from calculators.mechanics.ultimate import Array, Index, Section


class Capacities(NamedTuple):
    angle: Array
    stage: Array
    moment: Array
    """Zero where nothing can be carried in this direction."""
    least: Array
    """Unsymmetrical bars may carry a great load only with at least this moment."""
    found: Mask

    def pick(self, which: Index) -> "Capacities":
        angle, stage, moment, least, found = self
        return Capacities(angle[which], stage[which], moment[which], least[which], found[which])

    def ratio(self, moment: Array) -> Array:
        """At most 1 exactly when the moment is inside the contour."""
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            beyond = np.where(moment > 0, moment / self.moment, 0)
            ratio = np.where(moment < self.least, self.least / moment, beyond)
        return np.where(self.found, np.minimum(ratio, GREATEST_UTILISATION), GREATEST_UTILISATION)


def capacities(
    section: Section, axial: Array, direction: Array, symmetrical: Mask | bool
) -> Capacities:
    count = len(axial)
    # Symmetrical bars need no look the other way: their contour always surrounds the origin.
    skew = np.flatnonzero(~np.broadcast_to(symmetrical, count))
    which = np.concatenate([np.arange(count), skew])
    both = np.concatenate([direction, direction[skew] + np.pi])
    angle, stage, _, moment, found = interaction.resistance(section.pick(which), axial[which], both)
    least, carried = np.zeros(count), found[:count].copy()
    least[skew] = np.maximum(-moment[count:], 0)
    carried[skew] &= found[count:] & (moment[skew] >= 0)
    greatest = np.where(carried, np.maximum(moment[:count], 0), 0)
    return Capacities(angle[:count], stage[:count], greatest, least, carried)


def balanced_point(section: Section, direction: float) -> Points:
    return interaction.aligned(
        section,
        np.array([direction]),
        lambda _, angle: section.stage_of_tension(angle, BALANCED_STRAIN),
    )


def point_at_depth(section: Section, direction: float, depth: float) -> Points:
    return interaction.aligned(
        section, np.array([direction]), lambda _, angle: section.stage_of_axis(angle, depth)
    )
