"""Axially loaded columns, by either method: Cl 39.3 and B-3."""

from typing import NamedTuple

from calculators.codes.is456 import IS456
from calculators.codes.is456.column_detailing import BARS
from calculators.codes.is456.column_slenderness import (
    SHORT_OR_SLENDER,
    SLENDER_FROM,
    is_slender,
)
from calculators.core.formula import formula
from calculators.core.units import KN, MM, MM2, MPA, RATIO
from calculators.core.worksheet import Worksheet, exceeds

SHORT, LONG = IS456.clause("39.3"), IS456.clause("B-3.3")

# The formulas are written for limit state. This is how Annex B writes them.
SYMBOLS = {"f_c": "sigma_cc", "f_s": "sigma_sc", "P_u": "P", "P_uR": "P_R"}
CLAUSES = {SHORT: IS456.clause("B-3.1"), IS456.clause("39.4"): IS456.clause("B-3.2")}

_USE_DESIGN = "or use Column design (column-design), which takes the moments."


class Stresses(NamedTuple):
    """What concrete and steel are each counted on to carry."""

    concrete: float
    steel: float


@formula("Stress in concrete", "f_c", MPA, SHORT)
def concrete_stress(f_ck: float) -> float:
    return 0.4 * f_ck


@formula("Stress in steel", "f_s", MPA, SHORT)
def steel_stress(f_y: float) -> float:
    return 0.67 * f_y


@formula("Reduction for a long column", "C_r", RATIO, LONG)
def long_column_factor(l_e: float, b: float) -> float:
    return max(1.25 - l_e / (48 * b), 0)


@formula("Factor on the short tied column", "C", RATIO)
def both_factors(C_r: float, C_h: float) -> float:
    return C_r * C_h


@formula("Axial capacity", "P_uR", KN, SHORT)
def capacity(C: float, f_c: float, A_g: float, A_sc: float, f_s: float) -> float:
    return C * (f_c * (A_g - A_sc) + f_s * A_sc)


@formula("Gross area of a short tied column", "A_g_req", MM2, SHORT)
def gross_area_required(P_u: float, f_c: float, f_s: float, p: float) -> float:
    return P_u / (f_c + (f_s - f_c) * (p / 100))


@formula("Steel for the load", "A_sc_P", MM2, SHORT)
def steel_for_load(P_u: float, C: float, f_c: float, A_g: float, f_s: float) -> float:
    return max((P_u / C - f_c * A_g) / (f_s - f_c), 0)


@formula("Steel required", "A_sc_req", MM2, BARS)
def steel_required(A_sc_P: float, A_sc_min: float) -> float:
    return max(A_sc_P, A_sc_min)


@formula("Eccentricity that the formula allows", "e_max", MM, SHORT)
def eccentricity_limit(D: float) -> float:
    return 0.05 * D


def limit_state_stresses(sheet: Worksheet, fck: float, fy: float) -> Stresses:
    return Stresses(sheet.step(concrete_stress, f_ck=fck), sheet.step(steel_stress, f_y=fy))


def reduction(
    sheet: Worksheet, effective_length: float, least: float, core: float | None = None
) -> float:
    """Working stress only. With a helix, the core's diameter stands for the least size."""
    if not exceeds(effective_length / least, SLENDER_FROM):
        return sheet.value(long_column_factor, 1.0, "The slenderness is not above 12")
    role = long_column_factor.called(b="D_k" if core else "b_min")
    return sheet.step(role, l_e=effective_length, b=core or least)


def check_short(sheet: Worksheet, slenderness: float) -> None:
    """Exactly 12 is slender already, so there the limit is put just below it."""
    sheet.check(
        "Short column",
        slenderness,
        at_most=SLENDER_FROM - 0.01 if is_slender(slenderness) else SLENDER_FROM,
        clause=SHORT_OR_SLENDER,
        advice=f"Cl 39.3 needs a slenderness below 12. Make the column thicker, {_USE_DESIGN}",
        detailing=True,
    )


def check_eccentricity(
    sheet: Worksheet, axis: str, side: str, size: float, eccentricity: float
) -> None:
    role = eccentricity_limit.called(f"Allowed by Cl 39.3 about {axis}", f"e_max_{axis}", D=side)
    sheet.check(
        f"Minimum eccentricity about {axis}",
        eccentricity,
        at_most=sheet.step(role, D=size),
        unit=MM,
        clause=SHORT,
        advice=f"Cl 39.3 does not cover this eccentricity. Make the column larger, {_USE_DESIGN}",
        detailing=True,
    )
