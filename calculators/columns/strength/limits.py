"""How every limit-state sheet of a column begins: its section, and the ends of its diagram."""

from calculators.codes.is456 import IS456, biaxial, compression
from calculators.codes.is456.materials import warn_of_grades
from calculators.columns.parts import layout
from calculators.columns.parts.inputs import SectionInputs
from calculators.columns.parts.layout import Steel
from calculators.core.units import KN
from calculators.core.worksheet import Worksheet
from calculators.mechanics.outline import Outline


def begin(given: SectionInputs) -> Worksheet:
    sheet = Worksheet()
    sheet.basis = f"{IS456.name}, limit state"
    warn_of_grades(sheet, given.fck, given.fy)
    return sheet


def record_section(
    sheet: Worksheet, given: SectionInputs, outline: Outline, steel: Steel
) -> tuple[float, float]:
    """Gives the capacities in tension and in compression, both positive."""
    sheet.heading("section", "Section and materials")
    gross, area = layout.record_areas(sheet, outline, steel)
    tension, squash = compression.axial_limits(sheet, given.fck, given.fy, gross, area)
    layout.warn_of_layout(sheet, outline, steel)
    return tension, squash


def check_axial(
    sheet: Worksheet,
    loads: tuple[float, float],
    tension: float,
    squash: float,
    by_formula: bool = False,
) -> None:
    """`loads` are the least and the greatest. With `by_formula`, `squash` is P_uz, not P_0."""
    least, greatest = loads
    if greatest >= 0:
        top = "the squash load" if by_formula else "the top of the diagram"
        sheet.check(
            "Axial load",
            greatest,
            at_most=squash,
            unit=KN,
            clause=biaxial.CLAUSE if by_formula else compression.CLAUSE,
            advice=f"The load is above {top}. Make the section larger, or use stronger concrete "
            "or more steel.",
        )
    if least < 0:
        sheet.check(
            "Axial tension",
            -least,
            at_most=tension,
            unit=KN,
            clause=compression.tension_capacity.clause,
            advice="The bars cannot carry this tension. Add steel.",
        )
        sheet.warn("A negative load is taken as tension. Compression is positive here.")
