"""Is shear safe, and with what stirrups?"""

from typing import Annotated

from calculators.beams.figures.diagrams import draw_shear_zone
from calculators.beams.figures.elevation import Elevation, draw_elevation
from calculators.beams.figures.section import Contents, draw_section
from calculators.beams.parts import geometry, inputs, layout, stirrups
from calculators.codes.is456 import shear
from calculators.codes.is456.inputs import REINFORCEMENT
from calculators.codes.is456.method import Method
from calculators.core.bars import Bars
from calculators.core.calculator import calculator
from calculators.core.errors import InputError
from calculators.core.fields import Number
from calculators.core.inputs import Switch
from calculators.core.numbers import rounded
from calculators.core.units import KN, MPA, PERCENT, M
from calculators.core.worksheet import Worksheet
from calculators.mechanics.section import Section, steel_ratio

STEEL_RATIO = Number(
    "Tension steel", REINFORCEMENT, symbol="p_t", unit=PERCENT, low=0.001, high=100
)


class ShearInputs(inputs.StirrupInputs, inputs.BendingInputs):
    member: Annotated[str, inputs.KIND] = "beam"
    span_m: Annotated[
        float | None,
        inputs.SPAN.but(
            when=inputs.BEAMS_ONLY, help="Optional: of a simple span under uniform load."
        ),
    ] = None
    shear_kn: Annotated[float, inputs.SHEAR.but(help=inputs.FACTORED)]
    width_mm: Annotated[float, inputs.WIDTH]
    tension_bars: Annotated[
        Bars | None, inputs.TENSION_BARS.but(help="Those that run at least d past the section.")
    ] = None
    tension_steel_mm2: Annotated[float | None, inputs.TENSION_AREA] = None
    tension_steel_pct: Annotated[float | None, STEEL_RATIO] = None
    stirrup_mm: Annotated[float, inputs.STIRRUP.but(low=0)] = 8

    ignored = tuple(
        inputs.BendingInputs.model_fields.keys() - inputs.DepthInputs.model_fields.keys()
    )
    switches = (
        inputs.COVER_SWITCH,
        Switch(
            "tension",
            "Tension steel as",
            REINFORCEMENT,
            {
                "Bars": ("tension_bars",),
                "Area": ("tension_steel_mm2",),
                "Percentage": ("tension_steel_pct",),
            },
        ),
    )


@calculator(
    "beam-shear",
    "Shear and stirrups",
    "Is shear safe, and with what stirrups? Beams and slabs, with inclined stirrups or bent-up "
    "bars.",
    inputs=ShearInputs,
    example={
        "fck": 25,
        "fy": 500,
        "width_mm": 300,
        "depth_mm": 550,
        "clear_cover_mm": 30,
        "tension_bars": "4-20",
        "shear_kn": 190,
        "span_m": 6,
    },
    keywords=("links", "rings", "spacing", "cranked", "Table 23", "Table 24", "B-5"),
)
def beam_shear(given: ShearInputs) -> Worksheet:
    given.one_of("tension_bars", "tension_steel_mm2", "tension_steel_pct", required=True)
    if given.member == "beam" and given.stirrup_mm < inputs.STIRRUP.low:
        raise InputError({"stirrup_mm": f"A beam's must be at least {inputs.STIRRUP.low} mm."})
    width, force = given.width_mm, given.shear_kn * KN
    cage = layout.Cage(width, given.clear_cover_mm, given.stirrup_mm)
    steel = layout.steel_given(cage, given.tension_bars, given.tension_steel_mm2)
    method = given.design_method()
    sheet = method.begin()

    sheet.heading("section", "Section")
    depth = geometry.effective_depth(sheet, given, given.depth_mm, steel)
    section = Section(width, geometry.overall_depth(sheet, given, depth), depth, cage.margin)
    percent = _steel_percentage(sheet, given, section, steel)
    sheet.report(effective_depth_mm=depth)
    sheet.leaves_out(
        "Torsion (Cl 41), and punching round loads or columns (Cl 31.6).",
        "Axial tension or varying depth, which can raise the shear stress (Cl 40.1.1).",
        "Bending, and anchorage of the tension bars and stirrups (Cl 26.2).",
    )

    sheet.heading("shear", "Shear")
    if given.member == "slab":
        _slab(sheet, method, section, force, percent)
        contents = Contents(cage, steel or layout.Steel(percent * width * depth / 100), links=False)
        sheet.figure(lambda: draw_section(section, contents))
        return sheet
    demand = stirrups.for_shear(sheet, method, given, section, force, percent)
    stirrups.check_stress(sheet, method, demand.stress, demand.concrete)
    spacing = stirrups.adopt_spacing(sheet, given, [demand.spacings.required])
    stirrups.check_stirrups(sheet, given, section, demand, spacing)

    label = stirrups.describe(given, spacing)
    sheet.summary = f"{width:g} × {section.depth:g}, {label} for {given.shear_kn:g} kN"
    if given.depth_mm:
        geometry.warn_of_covers(sheet, section, cage, steel, layout.NO_STEEL)
    steel = steel or layout.Steel(percent * width * depth / 100)
    links = Contents(cage, steel).with_stirrups(given, spacing)
    sheet.figure(lambda: draw_section(section, links))
    span = given.span_m * M if given.span_m else None
    if span:
        zone = stirrups.report_zone(sheet, demand, span)
        sheet.figure(lambda: draw_shear_zone(force, demand.concrete_force, zone, span))
    sheet.figure(lambda: draw_elevation(Elevation(section, given, spacing, span, steel)))
    return sheet


def _steel_percentage(
    sheet: Worksheet, given: ShearInputs, section: Section, steel: layout.Steel
) -> float:
    if given.tension_steel_pct:
        return sheet.value(steel_ratio, given.tension_steel_pct, "Given")
    area = layout.record_area(sheet, steel, section.width, "Tension steel", "A_st")
    percent = sheet.step(steel_ratio, A_st=area, b=section.width, d=section.effective_depth)
    if percent > 100:
        name = "tension_bars" if steel.bars else "tension_steel_mm2"
        raise InputError({name: "This is more steel than the section has area."})
    return percent


def _slab(sheet: Worksheet, method: Method, section: Section, force: float, percent: float) -> None:
    sizes = {"b": section.width, "d": section.effective_depth}
    stress = sheet.step(shear.shear_stress, V_u=force, **sizes)
    concrete = shear.concrete_stresses(sheet, method, section, percent, slab=True)
    role = shear.concrete_shear.called(clause=shear.SLAB_STRENGTH, tau_c="tau_c_s")
    sheet.report(concrete_shear_kn=sheet.step(role, tau_c=concrete.strength, **sizes) / KN)
    sheet.check(
        "Shear without stirrups",
        stress,
        at_most=concrete.strength,
        unit=MPA,
        clause=shear.SLAB_STRENGTH,
        advice="A slab takes no stirrups. Thicken it, or add tension steel.",
    )
    stirrups.check_stress(sheet, method, stress, concrete, slab=True)
    sheet.summary = (
        f"{section.depth:g} slab, no stirrups: {rounded(stress)} N/mm² against "
        f"{rounded(concrete.strength)}"
    )
