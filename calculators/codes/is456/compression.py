"""The assumptions for the limit state of collapse in compression: Cl 39.1."""

from calculators.codes.is456 import IS456
from calculators.codes.is456.limit_state import design_stress
from calculators.codes.is456.materials import MILD_STEEL, ULTIMATE_STRAIN, steel_curve
from calculators.core.formula import Quantity, formula
from calculators.core.interpolation import between, look_up
from calculators.core.numbers import rounded
from calculators.core.units import KN, MPA, RATIO
from calculators.core.worksheet import Worksheet
from calculators.mechanics.laws import Laws

CLAUSE = IS456.clause("39.1")

PEAK_STRAIN = 0.002
"""Where the parabola of Fig. 21 levels off, and the limit in uniform compression."""
BALANCED_STRAIN = 0.002
"""In the outermost tension bars, under the load P_b of Cl 39.7.1.1."""

EXTREME_STRAIN = Quantity("Strain at the compressed face", "epsilon_c", RATIO, CLAUSE)

_SQUASH_STRESS = between.called(
    "Steel stress at a strain of 0.002",
    "f_sc",
    unit=MPA,
    y_1="f_1",
    y_2="f_2",
    x="epsilon",
    x_1="epsilon_1",
    x_2="epsilon_2",
)


@formula("Design stress of concrete", "f_cd", MPA, IS456.figure("21"))
def concrete_stress(f_ck: float) -> float:
    return 0.67 * f_ck / 1.5


@formula("Strain at the compressed face", "epsilon_c", RATIO, CLAUSE)
def pivoted_strain(x_u: float, h: float) -> float:
    """The plane passes through 0.002 at 3/7 of the extent h."""
    return 0.002 * x_u / (x_u - 3 * h / 7)


@formula("Capacity in uniform compression", "P_0", KN, CLAUSE)
def uniform_capacity(f_cd: float, A_g: float, A_sc: float, f_sc: float) -> float:
    return f_cd * (A_g - A_sc) + f_sc * A_sc


@formula("Capacity in tension", "P_t", KN, IS456.clause("38.1"))
def tension_capacity(f_yd: float, A_sc: float) -> float:
    return f_yd * A_sc


def laws(fck: float, fy: float) -> Laws:
    strains, stresses = steel_curve(fy, cold_worked=fy > MILD_STEEL)
    return Laws(
        concrete_stress=concrete_stress.function(fck),
        peak_strain=PEAK_STRAIN,
        ultimate_strain=ULTIMATE_STRAIN,
        squash_strain=PEAK_STRAIN,
        steel_strains=strains,
        steel_stresses=stresses,
    )


def axial_limits(
    sheet: Worksheet, fck: float, fy: float, gross: float, steel: float
) -> tuple[float, float]:
    """Record the materials. Gives the capacities in tension and in compression, both positive."""
    concrete = sheet.step(concrete_stress, f_ck=fck)
    sheet.note(
        "Concrete takes no tension. Its stress is f_cd (2r − r²), where r is the strain over "
        "0.002, and f_cd beyond that strain."
    )
    yielded = sheet.step(design_stress, f_y=fy)
    figure = IS456.figure("23B" if fy <= MILD_STEEL else "23A")
    strains, stresses = steel_curve(fy, cold_worked=fy > MILD_STEEL)
    corners = zip(strains[1:], stresses[1:], strict=True)
    listed = ", ".join(f"{rounded(stress)} at {strain:.6f}" for strain, stress in corners)
    sheet.note(
        f"Steel follows {figure.label}, straight between these stresses and strains: {listed}."
    )
    stress = look_up(sheet, _SQUASH_STRESS.called(clause=figure), strains, stresses, PEAK_STRAIN)
    squash = sheet.step(uniform_capacity, f_cd=concrete, A_g=gross, A_sc=steel, f_sc=stress)
    return sheet.step(tension_capacity, f_yd=yielded, A_sc=steel), squash


def extreme_strain(sheet: Worksheet, axis: float, extent: float) -> float:
    if axis <= extent:
        return sheet.value(EXTREME_STRAIN, ULTIMATE_STRAIN, "The axis lies within the section")
    return sheet.step(pivoted_strain, x_u=axis, h=extent)
