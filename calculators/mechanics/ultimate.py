"""The forces in a reinforced section at collapse, by strain compatibility, many planes at once.

Compression is positive. A moment about x compresses the +y face, and one about y the +x face.
A plane of strain is two numbers:

- `angle`, in radians from +y towards +x, points to the most compressed side;
- `stage` runs from 0 (all in tension) through 1 (neutral axis at the far face) to 2 (uniform
  compression). Up to 1 it is the depth of the axis over the extent of the section.

The stress block is integrated along the outline by Green's theorem. Within a zone of the curve
the integrand is a polynomial, for which three Gauss points an edge are exact.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

from calculators.mechanics.laws import Laws, Share
from calculators.mechanics.outline import Layout, Outline

Array = NDArray[np.float64]
Index = NDArray[np.intp]

FIRST_STAGE, LAST_STAGE = 1e-9, 2 - 1e-12
"""Just short of the ends, where the curvature or the depth of the axis would be infinite."""

PARABOLA_STRIPS = 4
CHUNK = 640
"""Planes at a time, so that the arrays stay in the processor's cache."""


def _gauss(count: int) -> tuple[Array, Array]:
    """Points and weights from 0 to 1."""
    points, weights = leggauss(count)
    return (points[:, None] + 1) / 2, weights[:, None] / 2


# Round an arc the integrand is a short Fourier series, which twelve points take to round-off.
_EDGE, _ARC = _gauss(3), _gauss(12)


class Forces(NamedTuple):
    axial: Array
    moment_x: Array
    moment_y: Array


class Strains(NamedTuple):
    """Planes by what is seen of them. Heights are along `angle`, from the centre."""

    sin: Array
    cos: Array
    face: Array
    """The height of the most compressed fibre."""
    extreme: Array
    curvature: Array

    @property
    def axis_depth(self) -> Array:
        return self.extreme / self.curvature

    def at(self, height: Array) -> Array:
        return self.extreme - self.curvature * (self.face - height)

    def height_of(self, strain: float) -> Array:
        """Kept within the section."""
        depth = np.maximum((self.extreme - strain) / self.curvature, 0)
        return np.maximum(self.face - depth, -self.face)


@dataclass(frozen=True, eq=False)
class Section:
    """The arrays have a row for each bar, and one column, or else a column for each plane.

    So many layouts of bars in one outline can be solved together.
    """

    outline: Outline
    laws: Laws
    x: Array
    y: Array
    area: Array

    @classmethod
    def of(cls, outline: Outline, laws: Laws, *layouts: Layout) -> Self:
        most = max(map(len, layouts))
        padded = [[*bars, *[(bars[0].x, bars[0].y, 0.0)] * (most - len(bars))] for bars in layouts]
        x, y, diameter = np.ascontiguousarray(np.array(padded, dtype=float).T)
        return cls(outline, laws, x, y, np.pi / 4 * diameter**2)

    def pick(self, columns: Index | Sequence[int]) -> Self:
        if self.area.shape[1] == 1:
            return self
        x, y, area = (values[:, columns] for values in (self.x, self.y, self.area))
        return replace(self, x=x, y=y, area=area)

    def limits(self) -> tuple[Array, Array]:
        """The ends of the diagram: the force in pure tension (negative), and in uniform strain."""
        strain = np.array(self.laws.squash_strain)
        steel, concrete = self.area.sum(0), self.concrete_stress(strain)
        squash = concrete * (self.outline.area - steel) + self.steel_stress(strain) * steel
        return -self.laws.steel_stresses[-1] * steel, squash

    def concrete_stress(self, strain: Array) -> Array:
        peak = self.laws.peak_strain
        strain = strain.clip(0, peak)
        stress: Array = 2 * peak - strain
        stress *= strain
        stress *= self.laws.concrete_stress / peak**2
        return stress

    def steel_stress(self, strain: Array) -> Array:
        stress = np.interp(np.abs(strain), self.laws.steel_strains, self.laws.steel_stresses)
        return np.copysign(stress, strain)

    def strains(self, angle: Array, stage: Array) -> Strains:
        sin, cos, laws = np.sin(angle), np.cos(angle), self.laws
        face = self._face(sin, cos)
        beyond = np.maximum(stage - 1, 0)
        extreme = laws.ultimate_strain - (laws.ultimate_strain - laws.squash_strain) * beyond
        curvature = laws.ultimate_strain / 2 * (1 - beyond) / (face * (stage - beyond))
        return Strains(sin, cos, face, extreme, curvature)

    def stage_of_axis(self, angle: Array, depth: Array | float) -> Array:
        """The stage at which the neutral axis lies this far from the most compressed fibre."""
        share = depth / (2 * self._face(np.sin(angle), np.cos(angle)))
        beyond = np.maximum(share - 1, 0)
        pivot = self.laws.squash_strain / self.laws.ultimate_strain
        return np.clip(share - beyond + beyond / (beyond + pivot), FIRST_STAGE, LAST_STAGE)

    def stage_of_tension(self, angle: Array, strain: float) -> Array:
        """The stage at which the farthest bar is stretched by this strain."""
        sin, cos, ultimate = np.sin(angle), np.cos(angle), self.laws.ultimate_strain
        face = self._face(sin, cos)
        depth = face - (self.x * sin + self.y * cos).min(0)
        stage: Array = ultimate / (ultimate + strain) * depth / (2 * face)
        return stage

    def forces(self, angle: Array, stage: Array) -> Forces:
        if len(angle) > CHUNK:
            parts = np.array_split(np.arange(len(angle)), -(-len(angle) // CHUNK))
            each = [self.pick(part).forces(angle[part], stage[part]) for part in parts]
            return Forces(*np.concatenate(each, axis=1))
        plane = self.strains(angle, stage)
        levels = np.array([plane.height_of(0), plane.height_of(self.laws.peak_strain), plane.face])
        height, area, offset = (
            part.reshape(-1, len(angle)) for part in self._points(plane, levels)
        )
        stress = self.concrete_stress(plane.at(height))
        force = stress * area
        along, across = (force * height).sum(0), (stress * offset).sum(0)

        strain = plane.at(self.x * plane.sin + self.y * plane.cos)
        bars = (self.steel_stress(strain) - self.concrete_stress(strain)) * self.area
        return Forces(
            force.sum(0) + bars.sum(0),
            along * plane.cos - across * plane.sin + (bars * self.y).sum(0),
            along * plane.sin + across * plane.cos + (bars * self.x).sum(0),
        )

    def shares(self, angle: float, stage: float) -> tuple[list[Share], list[Share]]:
        """For one plane: the concrete in strips from the compressed face, and each bar."""
        plane = self.strains(np.array([angle]), np.array([stage]))
        sin, cos, face = plane.sin.item(), plane.cos.item(), plane.face.item()
        ends = plane.height_of(0), plane.height_of(self.laws.peak_strain)
        levels = np.vstack([np.linspace(*ends, PARABOLA_STRIPS + 1), plane.face])
        height, area, offset = (
            part.reshape(len(levels) - 1, -1) for part in self._points(plane, levels)
        )
        stress = self.concrete_stress(plane.at(height))
        sums = np.array([area, stress * area, stress * area * height, stress * offset]).sum(2)
        depths = face - levels[:, 0]
        concrete = []
        for index, (size, force, along, across) in enumerate(sums.T.tolist()):
            if size > 1e-9 * self.outline.area and force > 0:
                x, y = (along * sin + across * cos) / force, (along * cos - across * sin) / force
                name = f"{depths[index + 1]:.1f} to {depths[index]:.1f} deep"
                concrete.append(Share(x, y, size, force / size, name=name))

        strain = plane.at(self.x * sin + self.y * cos)
        stresses = self.steel_stress(strain), self.concrete_stress(strain)
        rows = np.hstack([self.x, self.y, self.area, *stresses, strain]).tolist()
        return concrete[::-1], [Share(*row) for row in rows]

    def _face(self, sin: Array, cos: Array) -> Array:
        width, depth, circular = self.outline
        if circular:
            return np.full_like(sin, depth / 2)
        return width / 2 * np.abs(sin) + depth / 2 * np.abs(cos)

    def _points(self, plane: Strains, levels: Array) -> tuple[Array, Array, Array]:
        """Gauss points between successive levels: height, area, and first moment across."""
        if self.outline.circular:
            radius, (points, weights) = self.outline.depth / 2, _ARC
            arc = np.arcsin(levels / radius)[:, None]
            sweep = arc[1:] - arc[:-1]
            sine = np.sin(arc[:-1] + sweep * points)
            area = 2 * radius**2 * (1 - sine**2) * sweep * weights
            return radius * sine, area, np.zeros_like(area)

        corners = self.outline.corners
        x, y = np.array([*corners, corners[0]]).T[:, :, None]
        heights, offsets = x * plane.sin + y * plane.cos, x * plane.cos - y * plane.sin
        rise = heights[1:] - heights[:-1]
        # An edge that lies along the axis has no rise, so it adds nothing whatever its slope.
        slope = (offsets[1:] - offsets[:-1]) / np.where(np.abs(rise) < 1e-9, np.inf, rise)
        within = np.minimum(np.maximum(heights, levels[:-1, None]), levels[1:, None])[:, :, None]
        start, (points, weights) = within[:, :-1], _EDGE
        span = within[:, 1:] - start
        height = start + span * points
        offset = offsets[:-1, None] + slope[:, None] * (height - heights[:-1, None])
        area = offset * (span * weights)
        return height, area, area * offset * 0.5
