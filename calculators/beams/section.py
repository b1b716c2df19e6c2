"""What can this section carry?"""

from typing import Annotated

from calculators.beams.figures.blocks import draw_blocks
from calculators.beams.figures.section import Contents, draw_section
from calculators.beams.parts import bending, geometry, inputs, layout
from calculators.codes.is456 import IS456, loads, slenderness, steel_limits
from calculators.codes.is456.inputs import REINFORCEMENT, SECTION
from calculators.codes.is456.method import Method
from calculators.core.bars import Bars
from calculators.core.calculator import calculator
from calculators.core.errors import InputError
from calculators.core.formula import formula
from calculators.core.inputs import Switch
from calculators.core.numbers import rounded
from calculators.core.units import KN, KN_M, KNM, M
from calculators.core.worksheet import Worksheet
from calculators.mechanics.section import Flange, Section
from calculators.mechanics.statics import SPANS


@formula("Safe service moment", "M_s", KNM, IS456.table("18"))
def service_moment(M_uR: float, gamma_f: float) -> float:
    return M_uR / gamma_f


@formula("Safe imposed load", "w_i", KN_M)
def imposed_load(w: float, w_s: float) -> float:
    return w - w_s


class SectionInputs(inputs.BendingInputs):
    member: Annotated[str, inputs.KIND] = "beam"
    support: Annotated[
        str, inputs.SUPPORT.but(choices={"simple": "Simple", "cantilever": "Cantilever"})
    ] = "simple"
    span_m: Annotated[float | None, inputs.SPAN.but(help="Optional: gives the safe loads.")] = None
    moment_knm: Annotated[float | None, inputs.MOMENT] = None
    width_mm: Annotated[float, inputs.WIDTH]
    tension_bars: Annotated[Bars | None, inputs.TENSION_BARS] = None
    tension_steel_mm2: Annotated[float | None, inputs.TENSION_AREA] = None
    compression_bars: Annotated[Bars | None, inputs.COMPRESSION_BARS] = None
    compression_steel_mm2: Annotated[float | None, inputs.COMPRESSION_AREA] = None

    switches = (
        Switch(
            "flange",
            "Shape",
            SECTION,
            {
                "Rectangular": (),
                "Flanged": ("flange_width_mm", "flange_depth_mm", "web_compression"),
            },
        ),
        inputs.COVER_SWITCH,
        Switch(
            "tension",
            "Tension steel as",
            REINFORCEMENT,
            {"Bars": ("tension_bars",), "Area": ("tension_steel_mm2",)},
        ),
        Switch(
            "compression",
            "Compression steel as",
            REINFORCEMENT,
            {"Bars": ("compression_bars",), "Area": ("compression_steel_mm2",)},
        ),
    )


@calculator(
    "beam-section",
    "Section capacity",
    "What can this section carry? Moment of resistance, stresses and safe load for given steel.",
    inputs=SectionInputs,
    example={
        "fck": 25,
        "fy": 500,
        "width_mm": 300,
        "depth_mm": 550,
        "clear_cover_mm": 30,
        "tension_bars": "4-20",
        "compression_bars": "2-16",
        "moment_knm": 200,
        "span_m": 6,
    },
    keywords=("analysis", "moment of resistance", "neutral axis", "doubly", "T-beam", "existing"),
)
def beam_section(given: SectionInputs) -> Worksheet:
    given.one_of("tension_bars", "tension_steel_mm2", required=True)
    given.one_of("compression_bars", "compression_steel_mm2")
    if given.flange_depth_mm and not given.flange_width_mm:
        raise InputError({"flange_width_mm": "A flanged section needs this."})
    width, slab = given.width_mm, given.member == "slab"
    cage = layout.Cage(width, given.clear_cover_mm, given.stirrup_mm)
    tension = layout.steel_given(cage, given.tension_bars, given.tension_steel_mm2)
    compression = layout.steel_given(cage, given.compression_bars, given.compression_steel_mm2)
    method = given.design_method(tension.largest or given.bar_mm or 0)
    sheet = method.begin()

    sheet.heading("materials", "Materials")
    method.describe(sheet)

    sheet.heading("section", "Section")
    flange = geometry.flange_given(given, width)
    acting = geometry.acting_flange(sheet, flange, given.support)
    layout.record_area(sheet, tension, width, "Tension steel", "A_st")
    layout.record_area(sheet, compression, width, "Compression steel", "A_sc")
    depth = geometry.effective_depth(sheet, given, given.depth_mm, tension)
    cover = geometry.compression_cover(sheet, given, cage, compression)
    section = Section(width, geometry.overall_depth(sheet, given, depth), depth, cover, acting)
    geometry.refuse_overlap(section, compression)

    sheet.heading("resistance", "Moment of resistance")
    capacity = method.capacity(sheet, section, tension.area, compression.area)
    method.check_balance(sheet, capacity)
    moment = None if given.moment_knm is None else given.moment_knm * KNM
    if moment is not None:
        bending.check_moment(sheet, moment, capacity.moment)
        sheet.report(utilisation=moment / capacity.moment)
    method.assess(sheet, section, capacity, (tension.area, compression.area), moment)

    sheet.heading("limits", "Limits on steel")
    minimum = steel_limits.minimum_steel(sheet, section, given.fy, slab)
    steel_limits.check_minimum(sheet, minimum, tension.area, slab)
    steel_limits.check_maximum(sheet, section, tension.area, compression.area)

    if given.span_m:
        sheet.heading("loads", "Safe service loads, by bending alone")
        _safe_loads(sheet, method, given, given.span_m * M, flange, capacity.moment)

    sheet.report(
        effective_depth_mm=depth,
        neutral_axis_mm=capacity.axis,
        neutral_axis_ratio=capacity.axis / depth,
        neutral_axis_limit_mm=capacity.axis_limit,
        neutral_axis_ratio_limit=method.axis_ratio,
        over_reinforced=capacity.over_reinforced,
        moment_capacity_knm=capacity.moment / KNM,
        minimum_steel_mm2=minimum,
    )
    state = "over" if capacity.over_reinforced else "under"
    sheet.summary = (
        f"{width:g} × {section.depth:g} with {tension} resists "
        f"{rounded(capacity.moment / KNM)} kN·m, {state}-reinforced"
    )
    if not slab:
        layout.warn_of_layout(sheet, tension, given.fy, tension=True)
        layout.warn_of_layout(sheet, compression, given.fy, tension=False)
    if given.depth_mm and not slab:
        geometry.warn_of_covers(sheet, section, cage, tension, compression)
    if moment is None:
        sheet.leaves_out("Any applied moment: none was given.")
    sheet.leaves_out(
        "Shear and torsion (Cl 40, 41).",
        "Deflection, cracking and lateral stability (Cl 23.2, 23.3, 43).",
        "Anchorage of the bars, and ties round compression bars (Cl 26.2, 26.5.1.2).",
    )
    hogging = given.support == "cantilever"
    contents = Contents(cage, tension, compression, flange=flange, hogging=hogging, links=not slab)
    sheet.figure(lambda: draw_section(section, contents))
    sheet.figure(lambda: draw_blocks(method, section, capacity, hogging))
    return sheet


def _safe_loads(
    sheet: Worksheet,
    method: Method,
    given: SectionInputs,
    span: float,
    flange: Flange | None,
    capacity: float,
) -> None:
    statics = SPANS[given.support]
    moment = sheet.step(service_moment, M_uR=capacity, gamma_f=method.load_factor)
    total = sheet.step(statics.load, M_s=moment, l=span)
    sheet.report(safe_total_load_kn_m=total)
    if given.depth_mm is None:
        sheet.note("Give the overall depth to have self-weight taken off.")
        return
    if span < slenderness.DEEP_BELOW[given.support] * given.depth_mm:
        sheet.warn("At this span it is a deep beam (Cl 29.1), and these safe loads do not hold.")
    weight = loads.weigh(sheet, given.width_mm, given.depth_mm, flange)
    imposed = sheet.step(imposed_load, w=total, w_s=weight)
    point = sheet.step(statics.point_load, w_i=imposed, l=span)
    advice = "The member cannot carry its own weight over this span."
    sheet.check("Self-weight", weight, at_most=total, unit=KN_M, advice=advice, detailing=True)
    sheet.report(safe_imposed_load_kn_m=imposed, safe_point_load_kn=point / KN)
