"""What can a section carry, by strain compatibility? The working is in `strength.diagram`."""

from calculators.columns.parts.interaction_inputs import InteractionInputs
from calculators.core.calculator import calculator
from calculators.core.worksheet import Worksheet


@calculator(
    "column-interaction",
    "Interaction diagram",
    "What can this column section carry? Its exact P-M diagram, and its capacity at a load in any "
    "direction.",
    inputs=InteractionInputs,
    example={
        "fck": 30,
        "fy": 500,
        "width_mm": 400,
        "depth_mm": 600,
        "bars": "12-25",
        "axial_kn": 2500,
        "moment_knm": 450,
    },
    keywords=("P-M", "SP 16", "strain compatibility", "balanced", "circular", "biaxial", "39.1"),
)
def column_interaction(given: InteractionInputs) -> Worksheet:
    from calculators.columns.strength import diagram

    return diagram.work(given)
