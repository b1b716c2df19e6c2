"""A column under factored load and biaxial moment. The working is in `strength.member`."""

from calculators.columns.parts.inputs import DesignInputs
from calculators.core.calculator import Sample, calculator
from calculators.core.sheet import Stored
from calculators.core.worksheet import Worksheet

_EDGE: dict[str, Stored] = {
    "fck": 25,
    "fy": 500,
    "width_mm": 300,
    "depth_mm": 500,
    "unsupported_length_m": 3.2,
    "axial_kn": 1400,
    "moment_x_knm": 110,
    "moment_y_knm": 45,
}
_PORCH: dict[str, Stored] = {
    "fck": 25,
    "fy": 500,
    "diameter_mm": 400,
    "unsupported_length_m": 4.8,
    "effective_length_factor_x": 1.2,
    "effective_length_factor_y": 1.2,
    "load_cases": [
        {"name": "1.5 (DL + IL)", "axial_kn": 900, "moment_x_knm": 25, "moment_y_knm": 10},
        {"name": "1.2 (DL + IL + WL)", "axial_kn": 760, "moment_x_knm": 70, "moment_y_knm": 8},
        {"name": "0.9 DL + 1.5 WL", "axial_kn": 380, "moment_x_knm": 75, "moment_y_knm": 5},
    ],
}


@calculator(
    "column-design",
    "Column design",
    "Does this column carry its load and moments about both axes? Give the bars to have them "
    "checked, or leave them blank to have them chosen.",
    inputs=DesignInputs,
    example=_EDGE,
    keywords=("RCC", "biaxial", "uniaxial", "slender", "load cases", "SP 16", "39.6", "39.7"),
    samples=(
        Sample("C1", "Edge column", "Ground floor", _EDGE),
        Sample("C2", "Porch column, slender", "Ground floor", _PORCH),
    ),
)
def column_design(given: DesignInputs) -> Worksheet:
    from calculators.columns.strength import member

    return member.work(given)
