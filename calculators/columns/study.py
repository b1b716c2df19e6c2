"""A column's whole interaction surface. The working is in `strength.surface`."""

from calculators.columns.parts.interaction_inputs import InteractionInputs, StudyInputs
from calculators.core.formula import cos, sin
from calculators.core.sheet import Sheet, Stored
from calculators.core.study import Progress, study
from calculators.core.worksheet import Worksheet


def start(sheet: Sheet) -> dict[str, Stored]:
    """The section with any bars that were chosen, its length if it has one, and its loads."""
    known = {**sheet.results, **sheet.inputs}
    inputs = {name: known[name] for name in StudyInputs.fields() if name in known}
    if "load_cases" in inputs or not known.keys() & {"axial_kn", "moment_knm"}:
        return inputs
    about_x, about_y = known.get("moment_x_knm", 0), known.get("moment_y_knm", 0)
    if sheet.calculator == "column-interaction":
        given = InteractionInputs.parse(sheet.inputs)
        moment = given.moment_knm or 0
        about_x, about_y = (round(moment * part(given.angle), 9) for part in (cos, sin))
    case = {"axial_kn": known.get("axial_kn", 0), "moment_x_knm": about_x, "moment_y_knm": about_y}
    return {**inputs, "load_cases": [{"name": "From the sheet", **case}]}


@study(
    "column-interaction-study",
    "Interaction study",
    "The whole P-Mx-My surface of this column, its contours, design charts for its layout, and up "
    "to 10,000 load cases checked against it.",
    of=("column-interaction", "column-design"),
    inputs=StudyInputs,
    start=start,
)
def interaction_study(given: StudyInputs, progress: Progress) -> Worksheet:
    from calculators.columns.strength import surface

    return surface.work(given, progress)
