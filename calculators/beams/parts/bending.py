"""The steel that a section needs for bending, and the checks on the steel that it has."""

from typing import NamedTuple

from calculators.codes.is456 import IS456, flexure, steel_limits
from calculators.codes.is456.method import Balanced, Method
from calculators.core.formula import formula
from calculators.core.units import KNM, MM2
from calculators.core.worksheet import Worksheet
from calculators.mechanics.section import Section, steel_ratio

FLEXURE = IS456.clause("G-1.1")


@formula("Steel required at the compression face", "A_sc_req", MM2, IS456.clause("41.4.2.1"))
def for_either_moment(A_sc_M: float, A_st_req: float) -> float:
    return max(A_sc_M, A_st_req)


class Required(NamedTuple):
    balanced: Balanced
    need: flexure.Need
    minimum: float
    tension: float
    compression: float | None
    """None where no amount would do."""
    shortfall: tuple[float, float] | None = None
    """In that case, the moment and the most that the section can take."""


def steel_required(
    sheet: Worksheet, method: Method, section: Section, moment: float, slab: bool = False
) -> Required:
    balanced = method.balanced(sheet, section)
    need = flexure.steel_for(sheet, method, section, balanced, moment)
    minimum = steel_limits.minimum_steel(sheet, section, method.fy, slab)
    rule = steel_limits.at_least_minimum.called(clause=steel_limits.SLAB_MINIMUM if slab else None)
    tension = sheet.step(rule, A_st_M=need.tension, A_st_min=minimum)
    shortfall = (moment, balanced.moment) if need.compression is None else None
    return Required(balanced, need, minimum, tension, need.compression, shortfall)


def with_reverse_moment(
    sheet: Worksheet, method: Method, section: Section, required: Required, reverse: float
) -> Required:
    """Torsion may bend the web the other way too, putting the compression face in tension."""
    sheet.note(
        "The compression face takes the reverse moment in tension, on the web alone. Here d is "
        "measured to its steel."
    )
    other = steel_required(sheet, method, section.reversed(), reverse)
    if required.compression is None or other.compression is None:
        return required._replace(compression=None, shortfall=required.shortfall or other.shortfall)
    compression = sheet.step(for_either_moment, A_sc_M=required.compression, A_st_req=other.tension)
    if other.compression > required.tension:
        sheet.note("The tension face needs most steel when the reverse moment compresses it.")
    return required._replace(
        tension=max(required.tension, other.compression), compression=compression
    )


def check_possible(sheet: Worksheet, required: Required, where: str = "") -> None:
    """Fail a section that is too shallow for compression steel to save it."""
    if required.shortfall:
        moment, limit = required.shortfall
        sheet.check(
            f"Moment without compression steel{where}",
            moment,
            at_most=limit,
            unit=KNM,
            clause=FLEXURE,
            advice="The section is too shallow for compression steel to help. Deepen it.",
        )


def check_moment(sheet: Worksheet, moment: float, capacity: float, where: str = "") -> None:
    advice = "Add steel or deepen the section."
    sheet.check(
        f"Flexure{where}", moment, at_most=capacity, unit=KNM, clause=FLEXURE, advice=advice
    )


def report_balanced(sheet: Worksheet, method: Method, section: Section, balanced: Balanced) -> None:
    depth = section.effective_depth
    sheet.report(
        effective_depth_mm=depth,
        effective_flange_width_mm=section.face_width,
        neutral_axis_limit_mm=balanced.axis,
        neutral_axis_ratio_limit=method.axis_ratio,
        moment_limit_knm=balanced.moment / KNM,
        balanced_steel_mm2=balanced.steel,
        balanced_steel_pct=steel_ratio.function(balanced.steel, section.width, depth),
        balanced_lever_arm_mm=balanced.lever_arm,
    )


def report_required(sheet: Worksheet, method: Method, section: Section, required: Required) -> None:
    report_balanced(sheet, method, section, required.balanced)
    sheet.report(
        doubly_reinforced=required.need.doubly,
        minimum_steel_mm2=required.minimum,
        tension_steel_required_mm2=required.tension,
        tension_steel_required_pct=steel_ratio.function(
            required.tension, section.width, section.effective_depth
        ),
        compression_steel_required_mm2=required.compression,
        compression_steel_stress_mpa=required.need.compression_stress,
    )


def size_required(
    sheet: Worksheet, method: Method, section: Section, moment: float, with_width: bool = True
) -> float:
    """The effective depth, and for a rectangle the width, that needs no compression steel."""
    factor = method.moment_factor(sheet)
    if with_width and not section.flange:
        depth = section.effective_depth
        width = sheet.step(flexure.width_for_depth, M_u=moment, Q=factor, d=depth)
        sheet.report(width_required_mm=width)
    return flexure.depth_for(sheet, method, section, moment, factor)
