"""Torsion, as equivalent shear and bending on the web: Cl 41, B-6 and Cl 26.5.1.7."""

from calculators.codes.is456 import IS456
from calculators.core.formula import formula
from calculators.core.units import KN, KNM, MM

LONGITUDINAL, TRANSVERSE = IS456.clause("41.4.2"), IS456.clause("41.4.3")
HOOPS = IS456.clause("26.5.1.7")


@formula("Equivalent shear", "V_e", KN, IS456.clause("41.3.1"))
def equivalent_shear(V_u: float, T_u: float, b: float) -> float:
    return V_u + 1.6 * (T_u / b)


@formula("Moment equivalent to torsion", "M_t", KNM, LONGITUDINAL)
def torsion_moment(T_u: float, D: float, b: float) -> float:
    return T_u * ((1 + D / b) / 1.7)


@formula("Equivalent moment", "M_e1", KNM, LONGITUDINAL)
def equivalent_moment(M_u: float, M_t: float) -> float:
    return M_u + M_t


@formula("Reverse moment", "M_e2", KNM, IS456.clause("41.4.2.1"))
def reverse_moment(M_u: float, M_t: float) -> float:
    return max(M_t - M_u, 0)


@formula("Corner bars, across", "b_1", MM, TRANSVERSE)
def core_width(b: float, c_s: float) -> float:
    return b - 2 * c_s


@formula("Corner bars, top to bottom", "d_1", MM, TRANSVERSE)
def core_depth(d: float, d_prime: float) -> float:
    return d - d_prime


@formula("Hoop, across", "x_1", MM, HOOPS)
def hoop_width(b_1: float, phi: float, phi_s: float) -> float:
    return b_1 + phi + phi_s


@formula("Hoop, top to bottom", "y_1", MM, HOOPS)
def hoop_depth(d_1: float, phi: float, phi_c: float, phi_s: float) -> float:
    return d_1 + (phi + phi_c) / 2 + phi_s


@formula("Spacing of the outer hoop", "s_t", MM, TRANSVERSE)
def hoop_spacing(f_sv: float, A_sh: float, T_u: float, V_u: float, b_1: float, d_1: float) -> float:
    return f_sv * A_sh / (T_u / (b_1 * d_1) + V_u / (2.5 * d_1))


@formula("Spacing for strength", "s_1", MM, TRANSVERSE)
def strength_spacing(
    s_t: float, f_sv: float, A_sv: float, tau_ve: float, tau_c: float, b: float
) -> float:
    return min(s_t, f_sv * A_sv / ((tau_ve - tau_c) * b))


@formula("Greatest spacing allowed", "s_3", MM, HOOPS)
def spacing_limit(x_1: float, y_1: float, d: float) -> float:
    """x1 is the shorter side in the clause, which in a wide beam is the upright one."""
    return min(x_1, y_1, (x_1 + y_1) / 4, 0.75 * d, 300)
