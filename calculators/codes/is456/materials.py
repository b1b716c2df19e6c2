"""Concrete and steel: Cl 6, Cl 38.1 and Fig. 23."""

from collections.abc import Iterable
from functools import lru_cache

from calculators.codes.is456 import IS456
from calculators.core.interpolation import between, look_up
from calculators.core.units import MPA
from calculators.core.worksheet import Worksheet

STEEL_MODULUS = 200_000.0
ULTIMATE_STRAIN = 0.0035
MILD_STEEL = 250

# Fig. 23A: the share of the design stress, and the inelastic strain at which it is reached.
_COLD_WORKED = ((0.8, 0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1, 2e-3))

_STRESS = between.called(
    "Stress in compression steel",
    "f_sc",
    unit=MPA,
    y_1="f_1",
    y_2="f_2",
    x="epsilon_sc",
    x_1="epsilon_1",
    x_2="epsilon_2",
)


def column_for(fck: float, grades: Iterable[int]) -> int:
    """The column of a table that applies: between grades, the lower."""
    return max(grade for grade in grades if grade <= fck)


@lru_cache(maxsize=64)
def steel_curve(fy: float) -> tuple[list[float], list[float]]:
    """Strains and design stresses at the corners of Fig. 23A, or of Fig. 23B below Fe 415."""
    corners = ((0, 0), *(_COLD_WORKED if fy >= 415 else ((1, 0),)))
    stresses = [share * 0.87 * fy for share, _ in corners]
    strains = [share * 0.87 * fy / STEEL_MODULUS + inelastic for share, inelastic in corners]
    return strains, stresses


def steel_stress(sheet: Worksheet, fy: float, strain: float) -> float:
    """The design stress at a strain, with its sign."""
    strains, stresses = steel_curve(fy)
    if strain < 0:
        strains, stresses = [-each for each in strains[::-1]], [-each for each in stresses[::-1]]
    role = _STRESS.called(clause=IS456.figure("23A" if fy >= 415 else "23B"))
    return look_up(sheet, role, strains, stresses, strain)


def warn_of_grades(sheet: Worksheet, fck: float, fy: float) -> None:
    if fck < 20:
        sheet.warn("Reinforced concrete must be at least M20 in new work (Table 5).")
    if fck > 60:
        sheet.warn("Above M60 the design values of IS 456 need separate justification (Table 2).")
    if fy <= MILD_STEEL:
        sheet.warn("Mild steel bars are plain: they need hooks and longer anchorage (Cl 26.2).")


def column_steel_curve(fy: float) -> tuple[list[float], list[float]]:
    """As `steel_curve`, but any grade above mild steel takes Fig. 23A, the lower of the two."""
    if not MILD_STEEL < fy < 415:
        return steel_curve(fy)
    stresses = [share * 0.87 * fy for share, _ in _COLD_WORKED]
    strains = [share * 0.87 * fy / STEEL_MODULUS + inelastic for share, inelastic in _COLD_WORKED]
    return [0, *strains], [0, *stresses]
