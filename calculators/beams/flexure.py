"""What depth and steel does this moment need?"""

from typing import Annotated

from calculators.beams.figures.blocks import draw_blocks
from calculators.beams.figures.section import Contents, draw_section
from calculators.beams.parts import bending, geometry, inputs
from calculators.beams.parts.layout import NO_STEEL, USUAL_BAR, Cage, Steel
from calculators.codes.is456 import flexure, steel_limits
from calculators.codes.is456.inputs import SECTION
from calculators.codes.is456.method import Method
from calculators.core.calculator import calculator
from calculators.core.errors import InputError
from calculators.core.fields import Number
from calculators.core.formula import formula
from calculators.core.inputs import Switch
from calculators.core.numbers import rounded
from calculators.core.units import KNM, MM
from calculators.core.worksheet import SCRATCH, Worksheet
from calculators.mechanics.section import Flange, Section

LEAST_SIZING_MOMENT = 0.01 * KNM


@formula("Width", "b", MM)
def width_in_proportion(r: float, d: float) -> float:
    return r * d


class FlexureInputs(inputs.ShapeInputs):
    member: Annotated[str, inputs.KIND] = "beam"
    support: Annotated[str, inputs.SUPPORT.but(when=inputs.FLANGED)] = "simple"
    span_m: Annotated[float | None, inputs.SPAN.but(when=inputs.FLANGED)] = None
    moment_knm: Annotated[
        float | None,
        inputs.MOMENT.but(help=f"{inputs.FACTORED} Leave blank for the balanced section."),
    ] = None
    width_mm: Annotated[float | None, inputs.WIDTH] = None
    width_depth_ratio: Annotated[
        float | None,
        Number("Width / d", SECTION, symbol="r", low=0.05, high=20, rank=inputs.WIDTH.rank),
    ] = None
    depth_mm: Annotated[float | None, inputs.DEPTH.but(help="Leave blank to have d found.")] = None
    compression_cover_mm: Annotated[
        float, inputs.COMPRESSION_COVER.but(help="To the centroid of the compression steel.")
    ] = geometry.USUAL_COVER

    switches = (
        Switch(
            "width",
            "Width as",
            SECTION,
            {"A size": ("width_mm",), "A ratio": ("width_depth_ratio",)},
        ),
        inputs.COVER_SWITCH,
    )


@calculator(
    "beam-flexure",
    "Steel for a moment",
    "What depth and steel does this moment need? Singly or doubly reinforced, or the balanced "
    "section.",
    inputs=FlexureInputs,
    example={
        "fck": 25,
        "fy": 500,
        "width_mm": 300,
        "depth_mm": 500,
        "clear_cover_mm": 30,
        "moment_knm": 175,
    },
    keywords=("flexure", "bending", "Ast", "Mu,lim", "T-beam", "L-beam", "flange", "23.1.2"),
)
def beam_flexure(given: FlexureInputs) -> Worksheet:
    given.one_of("width_mm", "width_depth_ratio", required=True)
    if given.width_depth_ratio and given.shape != "rectangular":
        raise InputError({"width_depth_ratio": "A flanged section needs `width_mm` instead."})
    moment = None if given.moment_knm is None else given.moment_knm * KNM
    method = given.design_method(given.bar_mm or 0)
    sheet = method.begin()

    sheet.heading("materials", "Materials")
    method.describe(sheet)

    sheet.heading("section", "Section")
    flange = geometry.flange_of_shape(
        sheet, given, given.width_mm or 0, given.span_m, given.support
    )
    section = _section(sheet, method, given, moment, flange)

    tension: float
    compression: float | None
    if moment is None:
        sheet.heading("flexure", "The balanced section")
        balanced = method.balanced(sheet, section)
        minimum = steel_limits.minimum_steel(sheet, section, given.fy, given.member == "slab")
        bending.report_balanced(sheet, method, section, balanced)
        sheet.report(minimum_steel_mm2=minimum)
        tension, compression = balanced.steel, 0.0
        outcome = f"is balanced at {rounded(balanced.moment / KNM)} kN·m with {tension:.0f} mm²"
    else:
        sheet.heading("flexure", "Flexure")
        required = bending.steel_required(sheet, method, section, moment, given.member == "slab")
        tension, compression = required.tension, required.compression
        bending.check_possible(sheet, required)
        steel_limits.check_maximum(sheet, section, tension, compression or 0, detailing=False)
        bending.report_required(sheet, method, section, required)
        outcome = _outcome(tension, compression)

    size = f"{rounded(section.width)} wide with d = {rounded(section.effective_depth)}"
    sheet.summary = f"{size} {outcome}"
    cage = Cage(section.width, given.clear_cover_mm, given.stirrup_mm)
    if compression and cage.margin + USUAL_BAR / 2 > section.compression_cover:
        sheet.warn("This clear cover may put compression bars deeper than the compression cover.")
    sheet.leaves_out(
        "Whether real bars fit, and the effective depth that they would have (Cl 26.3).",
        "Shear, torsion, deflection, cracking and anchorage.",
    )
    hogging, upper = given.support == "cantilever" and flange is not None, compression or 0.0
    contents = Contents(
        cage,
        Steel(tension),
        Steel(upper),
        flange=flange,
        shape=given.shape,
        hogging=hogging,
        links=False,
    )
    sheet.figure(lambda: draw_section(section, contents))
    sheet.figure(
        lambda: draw_blocks(
            method, section, method.capacity(SCRATCH, section, tension, upper), hogging
        )
    )
    return sheet


def _section(
    sheet: Worksheet,
    method: Method,
    given: FlexureInputs,
    moment: float | None,
    flange: Flange | None,
) -> Section:
    """The section as given, with whichever of its width and depth was left to be found."""
    acting = geometry.acting_flange(sheet, flange, given.support)
    ratio, width, cover = given.width_depth_ratio, given.width_mm or 0, given.compression_cover_mm
    depth = None
    if given.depth_mm or given.effective_depth_mm:
        depth = geometry.effective_depth(sheet, given, given.depth_mm, NO_STEEL)
    elif moment is None or moment < LEAST_SIZING_MOMENT:
        raise InputError({"depth_mm": "Give a depth, or a `moment_knm` to find the depth from."})

    needed = 0.0
    if moment is not None:
        if ratio:
            factor = method.moment_factor(sheet)
            needed = sheet.step(flexure.depth_for_proportion, M_u=moment, Q=factor, r=ratio)
            role = width_in_proportion.called("Width needed", "b_req", d="d_req")
            sheet.report(width_required_mm=sheet.step(role, r=ratio, d=needed))
        elif depth:
            trial = Section(width, depth, depth, cover, acting)
            needed = bending.size_required(sheet, method, trial, moment)
        else:
            trial = Section(width, 0, 0, cover, acting)
            needed = flexure.depth_for(sheet, method, trial, moment, method.moment_factor(sheet))
            sheet.report(width_required_mm=width)
        sheet.report(effective_depth_required_mm=needed)
    if depth is None:
        depth = sheet.value(geometry.depth_to_steel, needed, "The depth needed, unrounded")
        if flange and flange.depth > depth:
            sheet.warn("The flange is thicker than the depth needed. Give the real depth.")
    if ratio:
        width = sheet.step(width_in_proportion, r=ratio, d=depth)
    return Section(width, geometry.overall_depth(sheet, given, depth), depth, cover, acting)


def _outcome(tension: float, compression: float | None) -> str:
    if compression is None:
        return "is too shallow for this moment"
    also = f" and {compression:.0f} mm² in compression" if compression else ""
    return f"needs {tension:.0f} mm² in tension{also}"
