"""Points of a section's interaction surface: at a load, in a direction, or both.

A `direction` is that of the moment, atan2(My, Mx). The neutral axis is square to it only where
the section is symmetrical about that plane.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.mechanics.array_roots import bracketed_roots
from calculators.mechanics.ultimate import FIRST_STAGE, LAST_STAGE, Array, Forces, Index, Section

Mask = NDArray[np.bool_]

TOLERANCE = 1e-10
"""On equilibrium, as a share of the range of axial force."""

BATCH = 2000
"""Problems solved together, which bounds the memory used."""

_NEWTON_STEPS, _NUDGE, _SCAN, _TABLE = 24, 1e-7, 36, 24


class Points(NamedTuple):
    """Points of the surface, each with its moment along the direction asked for."""

    angle: Array
    stage: Array
    axial: Array
    moment: Array
    found: Mask
    """False where the surface has no such point. The other values then mean nothing."""


def resistance(section: Section, axial: Array, direction: Array) -> Points:
    """At each load, the farthest point of the contour on the line through the origin.

    With unsymmetrical bars, near either end of the diagram, the contour no longer surrounds the
    origin. The moment can then be negative, or the line can miss. So a load is inside only if it
    is within the resistance both in its own direction and in the opposite one.
    """
    angle, stage, moment = np.zeros((3, len(axial)))
    found = np.zeros(len(axial), dtype=bool)
    tension, squash = section.limits()
    within = np.flatnonzero((tension <= axial) & (axial <= squash))
    if len(on_axis := within[np.abs(np.sin(2 * direction[within])) < 1e-12]) > 8 * _TABLE:
        points = _square(section.pick(on_axis), axial[on_axis], direction[on_axis])
        angle[on_axis], stage[on_axis], _, moment[on_axis], found[on_axis] = points
        within = within[~found[within]]
    for start in range(0, len(within), BATCH):
        which = within[start : start + BATCH]
        for solve in (_newton, _scan):
            if which.size:
                points = solve(section.pick(which), axial[which], direction[which])
                angle[which], stage[which], _, moment[which], found[which] = points
                which = which[~points.found]
    return Points(angle, stage, axial, np.where(found, moment, 0.0), found)


def contours(section: Section, loads: Array, count: int) -> Forces:
    """For each load within the diagram, a row of `count` points round its contour."""
    turn = np.arange(count) * (2 * np.pi / count)
    # Even steps in a square of the same section, so that a long one has points on every side.
    angles = np.arctan2(np.sin(turn) * section.outline.depth, np.cos(turn) * section.outline.width)
    angle, axial = np.tile(angles, len(loads)), np.repeat(loads, count)
    forces = section.forces(angle, _stage_at(section, angle, axial))
    return Forces(*(values.reshape(len(loads), count) for values in forces))


def diagram(section: Section, direction: float, count: int) -> Points:
    """The curve of load against moment in one direction, from tension to uniform compression."""
    stages = _stages(count)
    return aligned(section, np.full(count, direction), lambda which, angle: stages[which])


def aligned(section: Section, direction: Array, stage: Callable[[Index, Array], Array]) -> Points:
    """Turn the neutral axis until the moment lies in each direction.

    `stage(which, angle)` says how deep the axis lies as it turns. Where no turn will do, the point
    is left with its axis square to the direction.
    """

    def at(which: Index, angle: Array) -> tuple[Array, Array, Array]:
        forces = section.pick(which).forces(angle, stage(which, angle))
        return forces.axial, *_resolved(forces, direction[which])

    every, angle = np.arange(len(direction)), direction.copy()
    allowed = np.broadcast_to(_tolerances(section)[1], direction.shape)
    axial, along, across = at(every, angle)
    found = np.abs(across) <= allowed
    if (skew := every[~found]).size:
        square = direction[skew]
        turned = bracketed_roots(
            lambda which, trial: at(skew[which], trial)[2],
            square - np.pi / 2,
            square + np.pi / 2,
            _elastic_angle(section, square),
            allowed[skew],
        )
        force, moment, across = at(skew, turned)
        met = np.abs(across) <= 1e3 * allowed[skew]
        skew = skew[met]
        angle[skew], axial[skew], along[skew], found[skew] = (
            turned[met],
            force[met],
            moment[met],
            True,
        )
    return Points(angle, stage(every, angle), axial, along, found)


def _square(section: Section, axial: Array, direction: Array) -> Points:
    """A short cut for bending about an axis of symmetry, where the neutral axis does not turn."""
    stage = _stage_at(section, direction, axial)
    along, across = _resolved(section.forces(direction, stage), direction)
    return Points(direction, stage, axial, along, np.abs(across) <= _tolerances(section)[1])


def _newton(section: Section, axial: Array, direction: Array) -> Points:
    """Newton's method on angle and stage together, halving any step that does not help."""
    count = len(axial)
    force_error, moment_error = (np.broadcast_to(each, count) for each in _tolerances(section))
    angle, stage = _elastic_angle(section, direction), _likely_stage(section, axial)
    moment, found = np.zeros(count), np.zeros(count, dtype=bool)
    best, turn, deepen = np.full(count, np.inf), np.zeros(count), np.zeros(count)
    which = np.arange(count)
    for _ in range(_NEWTON_STEPS):
        a = angle[which] + turn
        s = np.minimum(np.maximum(stage[which] + deepen, FIRST_STAGE), LAST_STAGE - _NUDGE)
        forces = section.pick(np.concatenate([which] * 3)).forces(
            np.concatenate([a, a + _NUDGE, a]), np.concatenate([s, s, s + _NUDGE])
        )
        forces = Forces(*(values.reshape(3, -1) for values in forces))
        along, across = _resolved(forces, direction[which])
        p, m = (forces.axial - axial[which]) / force_error[which], across / moment_error[which]
        p_a, p_s, m_a, m_s = p[1] - p[0], p[2] - p[0], m[1] - m[0], m[2] - m[0]
        determinant = p_s * m_a - p_a * m_s
        error = np.hypot(p[0], m[0])

        better = error < best[which]
        kept = which[better]
        angle[kept], stage[kept], best[kept] = a[better], s[better], error[better]
        moment[kept] = along[0][better]
        # The line crosses the contour twice. At the far crossing, the moment turns with the axis.
        found[which] = (error <= 1) & (determinant > 0) & (p_s > 0)

        step = _NUDGE / np.where(determinant == 0, np.inf, determinant)
        new_turn, new_deepen = (p[0] * m_s - m[0] * p_s) * step, (m[0] * p_a - p[0] * m_a) * step
        room = 0.7 * np.where(new_deepen < 0, s, 2 - s)
        damping = np.maximum(np.maximum(np.abs(new_turn) / 0.4, np.abs(new_deepen) / room), 1)
        going = error > 1
        turn = np.where(better, new_turn / damping, turn / 2)[going]
        deepen = np.where(better, new_deepen / damping, deepen / 2)[going]
        if not (which := which[going]).size:
            break
    return Points(angle, stage, axial, moment, found)


def _scan(section: Section, axial: Array, direction: Array) -> Points:
    """Slow and sure: go round each contour to bracket the far crossing, then close in on it."""

    def at(which: Index, angle: Array) -> tuple[Array, Array, Array]:
        part = section.pick(which)
        stage = _stage_at(part, angle, axial[which])
        return stage, *_resolved(part.forces(angle, stage), direction[which])

    every = np.arange(len(axial))
    angles = direction[:, None] + np.linspace(-np.pi, np.pi, _SCAN + 1)
    _, along, across = (
        values.reshape(angles.shape) for values in at(np.repeat(every, _SCAN + 1), angles.ravel())
    )
    rising = (across[:, :-1] < 0) & (across[:, 1:] >= 0)
    first = np.where(rising, along[:, :-1] + along[:, 1:], -np.inf).argmax(1)
    low, high = angles[every, first], angles[every, first + 1]
    allowed = np.broadcast_to(_tolerances(section)[1], axial.shape)
    angle = bracketed_roots(
        lambda which, trial: at(which, trial)[2], low, high, (low + high) / 2, allowed
    )
    stage, moment, residual = at(every, angle)
    # At the very ends the contour is a point, which nothing crosses but which may be on the line.
    return Points(angle, stage, axial, moment, np.abs(residual) <= 1e3 * allowed)


def _stage_at(section: Section, angle: Array, axial: Array) -> Array:
    """The stage at which each plane carries its load."""
    angles, curve = np.unique(angle, return_inverse=True)
    if section.area.shape[1] == 1 and len(angle) >= _TABLE * len(angles):
        # Many loads share each angle, so tabulating its curve pays for itself in close brackets.
        stages = _stages(2 * _TABLE)
        table = section.forces(np.repeat(angles, len(stages)), np.tile(stages, len(angles))).axial
        excess = table.reshape(len(angles), -1)[curve] - axial[:, None]
        reached = excess >= 0
        reached[:, -1] = True
        every, upper = np.arange(len(angle)), np.maximum(reached.argmax(1), 1)
        low, high = stages[upper - 1], stages[upper]
        below, above = excess[every, upper - 1], excess[every, upper]
        guess = low + (high - low) * below / np.minimum(below - above, -1e-30)
    else:
        low, high = np.full(len(angle), FIRST_STAGE), np.full(len(angle), LAST_STAGE)
        below, above = (limit - axial for limit in section.limits())
        guess = _likely_stage(section, axial)
    return bracketed_roots(
        lambda which, stage: section.pick(which).forces(angle[which], stage).axial - axial[which],
        low,
        high,
        guess,
        _tolerances(section)[0],
        (below, above),
    )


def _stages(count: int) -> Array:
    # Past the far face a diagram is nearly straight, so that part takes a fifth of the points.
    return np.interp(np.linspace(0, 1, count), (0, 0.8, 1), (FIRST_STAGE, 1, LAST_STAGE))


def _resolved(forces: Forces, direction: Array) -> tuple[Array, Array]:
    """The moment along a direction, and across it."""
    sin, cos = np.sin(direction), np.cos(direction)
    _, about_x, about_y = forces
    return about_x * cos + about_y * sin, about_y * cos - about_x * sin


def _tolerances(section: Section) -> tuple[Array, Array]:
    """On force and on moment."""
    laws = section.laws
    steel = 2 * laws.steel_stresses[-1] * section.area.sum(0)
    force = TOLERANCE * (laws.concrete_stress * section.outline.area + steel)
    return force, force * section.outline.least / 4


def _elastic_angle(section: Section, direction: Array) -> Array:
    """How the axis would lie in the plain uncracked section: a first guess."""
    sin, cos = np.sin(direction), np.cos(direction)
    ratio = (section.outline.depth / section.outline.width) ** 2
    skew: Array = np.arctan2((ratio - 1) * sin * cos, cos**2 + ratio * sin**2)
    return direction + skew


def _likely_stage(section: Section, axial: Array) -> Array:
    """A first guess, from the shape that most diagrams have."""
    tension, squash = section.limits()
    share = (axial - tension) / (squash - tension)
    return np.interp(share, (0, 0.1, 0.45, 0.85, 0.95, 1), (0.02, 0.15, 0.5, 1, 1.4, 1.9))
