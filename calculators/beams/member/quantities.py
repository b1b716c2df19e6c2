"""Concrete, steel and formwork in a beam: for comparing designs, not for ordering."""

from math import ceil

from calculators.beams.member.detailing import SUPPORT_BAR_REACH, Reinforcement
from calculators.beams.member.inputs import MemberInputs
from calculators.core.formula import formula
from calculators.core.units import M2, M3, MM
from calculators.core.worksheet import Worksheet
from calculators.mechanics.section import Flange, bar_area, steel_mass


@formula("Concrete", "V", M3)
def volume(b: float, h: float, l: float) -> float:
    return b * h * l


@formula("Formwork, soffit and sides", "A_f", M2)
def formwork(b: float, h: float, l: float) -> float:
    return (b + 2 * h) * l


@formula("Bar in one stirrup, with hooks", "l_s", MM)
def stirrup_length(b: float, D: float, c: float, n: float, phi_s: float) -> float:
    return 2 * (b - 2 * c) + n * (D - 2 * c + 10 * phi_s)


def measure(
    sheet: Worksheet, given: MemberInputs, flange: Flange | None, cage: Reinforcement
) -> None:
    width, span, depth = given.width_mm, given.span, cage.design.depth
    web = depth - (flange.depth if flange else 0)
    pieces, girth = [{"b": width, "h": web, "l": span}], {"b": width, "h": web}
    if flange and given.shape.startswith("isolated"):
        actual = given.available_flange_width_mm or flange.width
        pieces.append({"b": actual, "h": flange.depth, "l": span})
        girth = {"b": actual, "h": depth}
    elif flange:
        sheet.note("The flange is measured with the slab.")
    concrete = sheet.total(volume.called(symbol="V_con", b="B"), pieces)
    shuttering = sheet.step(formwork.called(b="B"), l=span, **girth)

    cover = min(given.clear_cover_mm, width / 2, depth / 2)
    stirrup = sheet.step(
        stirrup_length, b=width, D=depth, c=cover, n=given.stirrup_legs, phi_s=given.stirrup_mm
    )
    count = ceil(span / cage.stirrup_spacing) + 1
    in_span, *at_support = cage.design.steel
    faces = (*in_span, cage.hangers, cage.side_bars, cage.side_bars)
    runs = [{"A": sum(steel.area for steel in faces), "l": span}]
    names = ["the bars that run the whole span"]
    for pair in at_support:
        share = SUPPORT_BAR_REACH * (2 if cage.both_ends else 1)
        runs.append({"A": pair.tension.area + pair.compression.area, "l": share * span})
        names.append(f"support bars over {share:g} of it")
    runs.append({"A": bar_area.function(1, given.stirrup_mm), "l": count * stirrup})
    steel = sheet.total(steel_mass, runs)
    sheet.note(f"In turn: {', '.join(names)}, and {count} stirrups. Laps and anchorages are extra.")
    sheet.report(concrete_m3=concrete / M3, steel_kg=steel, formwork_m2=shuttering / M2)
