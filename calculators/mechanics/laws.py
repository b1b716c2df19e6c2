"""What a standard tells a section solver, and what the solver says back of each part."""

from collections.abc import Sequence
from typing import NamedTuple


class Laws(NamedTuple):
    """Design stress against strain, and the strains at collapse. Compression is positive."""

    concrete_stress: float
    """Reached along a parabola at `peak_strain`, and level beyond. Concrete takes no tension."""
    peak_strain: float
    ultimate_strain: float
    """At the most compressed fibre, while the neutral axis lies within the section."""
    squash_strain: float
    """Under uniform compression. Between the two, planes turn about the point that both share."""
    steel_strains: Sequence[float]
    """The corners of the steel's curve, from zero. It is level beyond, and alike in tension."""
    steel_stresses: Sequence[float]


class Share(NamedTuple):
    """What one bar, or one piece of concrete, carries. Its force acts at x, y."""

    x: float
    y: float
    area: float
    stress: float
    displaced: float = 0.0
    """The stress of the concrete that a bar takes the place of."""
    strain: float | None = None
    name: str = ""

    @property
    def force(self) -> float:
        return self.area * (self.stress - self.displaced)
