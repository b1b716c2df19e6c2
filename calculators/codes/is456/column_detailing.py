"""Bars and ties in a column: Cl 26.5.3 and Cl 26.4.2.1."""

from calculators.codes.is456 import IS456, steel_limits
from calculators.core.formula import formula
from calculators.core.units import MM, MM2, PERCENT
from calculators.core.worksheet import Worksheet, exceeds

BARS, TIES = IS456.clause("26.5.3.1"), IS456.clause("26.5.3.2")

LEAST_PERCENT, USUAL_PERCENT, MOST_PERCENT = 0.8, 4.0, 6.0
SMALLEST_BAR = 12.0
WIDEST_SPACING = 300.0
UNTIED_SPACING = 75.0
"""Bars this close need a tie only at every other one."""

tie_pitch_limit = steel_limits.tie_pitch.called("Greatest tie pitch", "s_max", phi="phi_min")


@formula("Steel ratio", "p", PERCENT)
def steel_percent(A_sc: float, A_g: float) -> float:
    return 100 * A_sc / A_g


@formula("Minimum steel", "A_sc_min", MM2, BARS)
def minimum_steel(A_g: float) -> float:
    return 0.008 * A_g


@formula("Least tie diameter", "phi_t_min", MM, TIES)
def tie_diameter(phi_max: float) -> float:
    return max(phi_max / 4, 6)


def fewest_bars(circular: bool) -> int:
    return 6 if circular else 4


def least_cover(bar: float, least_side: float) -> float:
    """To the main bars: Cl 26.4.2.1."""
    return 25.0 if least_side <= 200 and bar <= 12 else max(40.0, bar)


def check_steel(sheet: Worksheet, steel: float, gross: float) -> float:
    """Gives the percentage."""
    percent = sheet.step(steel_percent, A_sc=steel, A_g=gross)
    sheet.check(
        "Minimum steel",
        LEAST_PERCENT,
        at_most=percent,
        unit=PERCENT,
        clause=BARS,
        advice="Use more or larger bars.",
        detailing=True,
    )
    within = sheet.check(
        "Maximum steel",
        percent,
        at_most=MOST_PERCENT,
        unit=PERCENT,
        clause=BARS,
        advice="Make the section larger, or use stronger concrete and less steel.",
        detailing=True,
    )
    if within and exceeds(percent, USUAL_PERCENT):
        sheet.warn("Steel above 4 % is hard to lap and to concrete round (Cl 26.5.3.1).")
    return percent


def check_bars(sheet: Worksheet, count: int, smallest: float, circular: bool) -> None:
    fewest = fewest_bars(circular)
    sheet.check(
        "Number of bars",
        fewest,
        at_most=count,
        clause=BARS,
        advice=f"Use at least {fewest} bars.",
        detailing=True,
    )
    sheet.check(
        "Bar diameter",
        SMALLEST_BAR,
        at_most=smallest,
        unit=MM,
        clause=BARS,
        advice="Use bars of 12 mm or more.",
        detailing=True,
    )


def check_spacing(sheet: Worksheet, spacing: float) -> None:
    sheet.check(
        "Bar spacing round the perimeter",
        spacing,
        at_most=WIDEST_SPACING,
        unit=MM,
        clause=BARS,
        advice="Use more bars, or a layout that puts some on the long faces.",
        detailing=True,
    )


def check_tie_diameter(sheet: Worksheet, tie: float, required: float) -> None:
    advice = "Use a thicker tie."
    sheet.check(
        "Tie diameter", required, at_most=tie, unit=MM, clause=TIES, advice=advice, detailing=True
    )


def check_tie_pitch(sheet: Worksheet, pitch: float, limit: float) -> None:
    advice = "Put the ties closer together."
    sheet.check(
        "Tie pitch", pitch, at_most=limit, unit=MM, clause=TIES, advice=advice, detailing=True
    )
