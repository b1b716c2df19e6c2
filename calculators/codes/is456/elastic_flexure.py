"""The formulas of the working stress method in flexure: Annex B."""

from calculators.codes.is456 import IS456
from calculators.codes.is456.permissible import TABLE_22
from calculators.core.formula import formula
from calculators.core.units import KNM, MM, MM2, MPA, RATIO

ELASTIC = IS456.clause("B-1.3")


@formula("Modular ratio", "m", RATIO, ELASTIC)
def modular_ratio(sigma_cbc: float) -> float:
    return 280 / (3 * sigma_cbc)


@formula("Ratio for compression steel", "m_c", RATIO, TABLE_22)
def compression_ratio(m: float) -> float:
    return 1.5 * m - 1


@formula("Balanced axis ratio", "k", RATIO, ELASTIC)
def axis_ratio(m: float, sigma_cbc: float, sigma_st: float) -> float:
    return m * sigma_cbc / (m * sigma_cbc + sigma_st)


@formula("Balanced moment factor", "Q", MPA, ELASTIC)
def moment_factor(sigma_cbc: float, k: float) -> float:
    return 0.5 * sigma_cbc * k * (1 - k / 3)


@formula("Balanced lever arm", "z", MM, ELASTIC)
def rectangle_lever_arm(d: float, x_c: float) -> float:
    return d - x_c / 3


@formula("Balanced lever arm", "z", MM, ELASTIC)
def flanged_lever_arm(d: float, x_c: float, I_c: float, S_c: float) -> float:
    return d - x_c + I_c / S_c


@formula("Balanced moment", "M_u_lim", KNM, ELASTIC)
def rectangle_balanced_moment(sigma_cbc: float, b: float, x_c: float, z: float) -> float:
    return 0.5 * sigma_cbc * b * x_c * z


@formula("Balanced moment", "M_u_lim", KNM, ELASTIC)
def flanged_balanced_moment(sigma_cbc: float, S_c: float, x_c: float, z: float) -> float:
    return sigma_cbc * S_c * z / x_c


@formula("Tension steel for the moment", "A_st_M", MM2, ELASTIC)
def steel_for_moment(M_u: float, sigma_st: float, z: float) -> float:
    return M_u / (sigma_st * z)


@formula("Concrete stress beside those bars", "f_cc", MPA, ELASTIC)
def adjacent_stress(sigma_cbc: float, x_c: float, d_prime: float) -> float:
    return sigma_cbc * (1 - d_prime / x_c)


@formula("Stress in compression steel", "f_sc", MPA, TABLE_22)
def balanced_compression_stress(m: float, f_cc: float) -> float:
    return 1.5 * m * f_cc


@formula("Concrete stress that compression steel allows", "sigma_cbc", MPA, TABLE_22)
def held_concrete_stress(
    sigma_sc: float, sigma_st: float, m: float, d: float, d_prime: float
) -> float:
    """The stress at which both steels reach their permissible stresses together."""
    return (sigma_sc * d + 1.5 * sigma_st * d_prime) / (1.5 * m * (d - d_prime))


@formula("Less displaced concrete", "f_sc_net", MPA, ELASTIC)
def net_stress(f_sc: float, f_cc: float) -> float:
    return f_sc - f_cc


@formula("Moment that concrete allows", "M_c", KNM, ELASTIC)
def concrete_moment(sigma_cbc: float, I_r: float, x: float) -> float:
    return sigma_cbc * I_r / x


@formula("Moment that tension steel allows", "M_st", KNM, ELASTIC)
def tension_moment(sigma_st: float, I_r: float, m: float, d: float, x: float) -> float:
    return sigma_st * I_r / (m * (d - x))


@formula("Moment that compression steel allows", "M_sc", KNM, TABLE_22)
def compression_moment(sigma_sc: float, I_r: float, m: float, x: float, d_prime: float) -> float:
    return sigma_sc * I_r / (1.5 * m * (x - d_prime))


@formula("Moment of resistance", "M_uR", KNM, ELASTIC)
def least_of_two(M_c: float, M_st: float) -> float:
    return min(M_c, M_st)


@formula("Moment of resistance", "M_uR", KNM, ELASTIC)
def least_of_three(M_c: float, M_st: float, M_sc: float) -> float:
    return min(M_c, M_st, M_sc)


@formula("Steel beam capacity, concrete ignored", "M_sb", KNM)
def steel_beam_moment(A_st: float, A_sc: float, sigma_st: float, d: float, d_prime: float) -> float:
    return min(A_st * sigma_st, A_sc * min(sigma_st, 190)) * (d - d_prime)


@formula("Stress in concrete", "f_c", MPA, ELASTIC)
def concrete_stress(M_u: float, x: float, I_r: float) -> float:
    return M_u * x / I_r


@formula("Stress in tension steel", "f_st", MPA, ELASTIC)
def tension_stress(m: float, f_c: float, d: float, x: float) -> float:
    return m * f_c * ((d - x) / x)


@formula("Stress in compression steel", "f_sc", MPA, TABLE_22)
def compression_stress(m: float, f_c: float, x: float, d_prime: float) -> float:
    return 1.5 * m * f_c * ((x - d_prime) / x)


@formula("Stress in compression steel", "f_sc", MPA, ELASTIC)
def stretched_stress(m: float, f_c: float, x: float, d_prime: float) -> float:
    """For "compression" bars that turn out to lie below the axis."""
    return m * f_c * ((x - d_prime) / x)
