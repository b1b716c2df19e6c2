"""Writing up one state of strain, so that its forces can be added up by hand."""

from math import degrees, sqrt
from typing import NamedTuple

import numpy as np

from calculators.codes.is456 import compression
from calculators.columns.figures.section import NeutralAxis
from calculators.columns.parts import equilibrium
from calculators.core.formula import Quantity, formula
from calculators.core.units import KNM, MM
from calculators.core.worksheet import Worksheet
from calculators.mechanics.ultimate import Section

AXIS = Quantity("Neutral axis, from the most compressed fibre", "x_u", MM, compression.CLAUSE)
LEAST_MOMENT = Quantity("Least moment that this load needs", "M_min", KNM, compression.CLAUSE)
OFF_CENTRE = "The contour does not surround zero moment. This is where it begins"


@formula("Moment capacity", "M_1", KNM, compression.CLAUSE)
def resultant(M_R_x: float, M_R_y: float) -> float:
    return sqrt(M_R_x**2 + M_R_y**2)


class Solution(NamedTuple):
    axis: NeutralAxis
    axial: float
    moment_x: float
    moment_y: float

    def record_resultant(self, sheet: Worksheet, title: str = "", symbol: str = "") -> None:
        sheet.step(resultant.called(title, symbol), M_R_x=self.moment_x, M_R_y=self.moment_y)


def write_up(
    sheet: Worksheet, section: Section, angle: float, stage: float, title: str, condition: str
) -> Solution:
    """`condition` is what fixed the depth of the axis, and `title` names the table of forces."""
    plane = section.strains(np.array([angle]), np.array([stage]))
    inclination = round(180 - (180 - degrees(angle)) % 360, 5)
    sheet.value(equilibrium.INCLINATION, inclination)
    extent = sheet.value(equilibrium.EXTENT, 2 * plane.face.item())
    depth = sheet.value(AXIS, plane.axis_depth.item(), condition)
    compression.extreme_strain(sheet, depth, extent)
    sums = equilibrium.add_up(sheet, title, *section.shares(angle, stage))
    return Solution(NeutralAxis(angle, depth), *sums)
