"""The inputs of a section's interaction diagram, and of the study of its whole surface."""

from typing import Annotated, NamedTuple

from calculators.codes.is456.inputs import LOADS
from calculators.columns.parts import inputs
from calculators.core.fields import Choice, Number
from calculators.core.inputs import Switch
from calculators.core.rows import Rows
from calculators.core.units import DEGREES, KNM, MM

_WITH_LENGTH = {"unsupported_length_m": ()}


class InteractionInputs(inputs.SectionInputs):
    axis: Annotated[
        str,
        Choice(
            "Moment about",
            LOADS,
            choices={"x": "x, bending the depth", "y": "y, bending the width"},
        ),
    ] = "x"
    moment_angle_deg: Annotated[
        float | None,
        Number(
            "Direction of the moment",
            LOADS,
            symbol="psi",
            unit=DEGREES,
            low=-360,
            high=360,
            help="0 is +M_x, 90 is +M_y and 180 is −M_x.",
        ),
    ] = None
    axial_kn: Annotated[float | None, inputs.AXIAL] = None
    neutral_axis_mm: Annotated[
        float | None,
        Number(
            "Neutral axis",
            LOADS,
            symbol="x_u",
            unit=MM,
            low=1,
            high=1e6,
            help="From the compressed face. It may lie outside the section.",
        ),
    ] = None
    moment_knm: Annotated[
        float | None,
        Number(
            "Factored moment",
            LOADS,
            symbol="M_u",
            unit=KNM,
            low=0,
            high=inputs.MOMENT_X.high,
            help="Optional: the resultant, to be checked.",
            negative="Give its size here, and its sense in `moment_angle_deg`: 180 is −M_x.",
        ),
    ] = None

    switches = (
        *inputs.SectionInputs.switches,
        Switch(
            "direction",
            "Bending",
            LOADS,
            {"About an axis": ("axis",), "At an angle": ("moment_angle_deg",)},
        ),
        Switch(
            "level",
            "Capacity at",
            LOADS,
            {"A load": ("axial_kn",), "A neutral axis": ("neutral_axis_mm",)},
        ),
    )

    @property
    def angle(self) -> float:
        """Of the moment, in degrees."""
        if self.moment_angle_deg is not None:
            return self.moment_angle_deg
        return 90 if self.axis == "y" else 0


class ContourLoad(NamedTuple):
    axial_kn: Annotated[float, inputs.AXIAL.but(label="Axial load")]


class StudyInputs(inputs.MemberInputs):
    unsupported_length_m: Annotated[
        float | None,
        inputs.LENGTH.but(
            help="Give it to have minimum eccentricity and slenderness moments added to the load "
            "cases. If blank, they are checked as they stand."
        ),
    ] = None
    unsupported_length_y_m: Annotated[float | None, inputs.LENGTH_Y.but(when=_WITH_LENGTH)] = None
    effective_length_factor_x: Annotated[float, inputs.FACTOR_X.but(when=_WITH_LENGTH)] = 1.0
    effective_length_factor_y: Annotated[float, inputs.FACTOR_Y.but(when=_WITH_LENGTH)] = 1.0
    contour_loads: Annotated[
        tuple[ContourLoad, ...] | None,
        Rows(
            "Contours at",
            LOADS,
            row=ContourLoad,
            most=8,
            help="If blank, round loads from zero towards the top of the diagram.",
        ),
    ] = None
