"""The depth and steel that a moment needs, by either method."""

from math import cbrt, sqrt
from typing import NamedTuple

from calculators.codes.is456 import IS456
from calculators.codes.is456.method import Balanced, Method
from calculators.core.formula import formula
from calculators.core.units import KNM, MM, MM2
from calculators.core.worksheet import SCRATCH, Worksheet, exceeds
from calculators.mechanics.roots import rising_root
from calculators.mechanics.section import Section

SINGLY, DOUBLY = IS456.clause("G-1.1"), IS456.clause("G-1.2")


@formula("Depth needed, singly reinforced", "d_req", MM, SINGLY)
def depth_for_width(M_u: float, Q: float, b: float) -> float:
    return sqrt(M_u / (Q * b))


@formula("Depth needed, singly reinforced", "d_req", MM, SINGLY)
def depth_for_proportion(M_u: float, Q: float, r: float) -> float:
    return cbrt(M_u / (Q * r))


@formula("Width needed, singly reinforced", "b_req", MM, SINGLY)
def width_for_depth(M_u: float, Q: float, d: float) -> float:
    return M_u / (Q * d**2)


@formula("Moment beyond the limit", "M_2", KNM, DOUBLY)
def excess_moment(M_u: float, M_u_lim: float) -> float:
    return M_u - M_u_lim


@formula("Compression steel for the moment", "A_sc_M", MM2, DOUBLY)
def compression_steel(M_2: float, f_sc_net: float, d: float, d_prime: float) -> float:
    return M_2 / (f_sc_net * (d - d_prime))


@formula("Tension steel for the moment", "A_st_M", MM2, DOUBLY)
def doubly_tension_steel(
    A_st_lim: float, M_2: float, f_yd: float, d: float, d_prime: float
) -> float:
    return A_st_lim + M_2 / (f_yd * (d - d_prime))


@formula("Tension steel for the moment, at least", "A_st_M", MM2, SINGLY)
def steel_at_limiting_arm(M_u: float, f_yd: float, z: float) -> float:
    return M_u / (f_yd * z)


class Need(NamedTuple):
    """What a moment needs, before any minimum."""

    tension: float
    doubly: bool = False
    compression: float | None = 0.0
    """None where compression steel is needed but could do nothing."""
    compression_stress: float | None = None


def steel_for(
    sheet: Worksheet, method: Method, section: Section, balanced: Balanced, moment: float
) -> Need:
    if not exceeds(moment, balanced.moment):
        sheet.note("The moment is within the limit, so tension steel alone will do.")
        return Need(method.singly_steel(sheet, section, balanced, moment))

    sheet.note("The moment is above the limit, so a couple of steel takes the rest.")
    depth, cover = section.effective_depth, section.compression_cover
    stress, net = 0.0, 0.0
    if cover < balanced.axis and (held := method.with_compression_steel(sheet, section)) != method:
        method, balanced = held, held.balanced(sheet, section)
    if cover < balanced.axis:
        stress, net = method.compression_stress(sheet, section, balanced.axis)
    if net <= 0:
        sheet.note("Steel at the compression cover is too near the neutral axis to help.")
        tension = sheet.step(
            steel_at_limiting_arm, M_u=moment, f_yd=method.steel_stress, z=balanced.lever_arm
        )
        return Need(tension, doubly=True, compression=None)

    excess = sheet.step(excess_moment, M_u=moment, M_u_lim=balanced.moment)
    compression = sheet.step(compression_steel, M_2=excess, f_sc_net=net, d=depth, d_prime=cover)
    tension = sheet.step(
        doubly_tension_steel,
        A_st_lim=balanced.steel,
        M_2=excess,
        f_yd=method.steel_stress,
        d=depth,
        d_prime=cover,
    )
    return Need(tension, True, compression, stress)


def depth_for(
    sheet: Worksheet, method: Method, section: Section, moment: float, factor: float
) -> float:
    """The effective depth at which the moment is the balanced one. `factor` is the method's Q."""
    width = section.face_width
    as_rectangle = depth_for_width.function(moment, factor, width)
    if not section.flange_above(method.axis_ratio * as_rectangle):
        role = depth_for_width.called(b="b_f" if section.flange else "b")
        return sheet.step(role, M_u=moment, Q=factor, b=width)

    def limit(depth: float) -> float:
        return method.balanced(SCRATCH, section._replace(effective_depth=depth)).moment

    depth = rising_root(lambda depth: limit(depth) - moment, as_rectangle / 2, 2 * as_rectangle)
    return sheet.value(
        depth_for_width,
        depth,
        "Solved for the depth at which the limiting moment of this flanged section equals the "
        f"moment. There it is {limit(depth) / KNM:.1f} kN·m",
    )
