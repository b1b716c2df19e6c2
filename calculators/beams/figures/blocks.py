"""Strain and stress over the depth of a section, at its moment of resistance."""

from calculators.codes.is456.method import Capacity, Method
from calculators.core.drawing import Canvas, Point
from calculators.core.figure import Figure
from calculators.core.numbers import rounded
from calculators.core.units import KN
from calculators.mechanics.section import Section

TOP, HEIGHT = 42, 186
STRAIN, STRESS = 100, 212
"""Where the two diagrams' zero lines stand."""
BLOCK = 52


def draw_blocks(method: Method, section: Section, state: Capacity, hogging: bool) -> Figure:
    canvas = Canvas(360, 270)
    depth, axis = section.effective_depth, state.drawn_axis

    def at(x: float, below_face: float, nudge: float = 0) -> Point:
        """`nudge` is in pixels, away from the compression face."""
        y = below_face / section.depth * HEIGHT + nudge
        return x, TOP + (HEIGHT - y if hogging else y)

    steel_strain = state.concrete_strain * (depth - axis) / axis
    reach = 48 / max(state.concrete_strain, steel_strain)
    squeezed, stretched = STRAIN + state.concrete_strain * reach, STRAIN - steel_strain * reach
    canvas.polygon("compression", [at(STRAIN, 0), at(squeezed, 0), at(STRAIN, axis)])
    canvas.polygon("concrete", [at(STRAIN, axis), at(stretched, depth), at(STRAIN, depth)])
    canvas.text(at(STRAIN + 12, 0, -10), f"{state.concrete_strain:.3g}", "middle")
    canvas.text(at(STRAIN - 4, depth, 11), f"{steel_strain:.3g}", "end")

    # Fig. 21 is flat beyond a strain of 0.002, which is the outer 3/7 of the block.
    shares = [index / 14 for index in range(15)]
    stresses = [
        1 - max(0, 1 - 1.75 * share) ** 2 if method.parabolic else share for share in shares
    ]
    curve = [
        at(STRESS + BLOCK * stress, axis * (1 - share))
        for share, stress in zip(shares, stresses, strict=True)
    ]
    canvas.polygon("compression", [*curve, at(STRESS, 0)])
    peak = f"{rounded(state.concrete_stress)} N/mm²"
    canvas.text(at(STRESS + BLOCK / 2, 0, -10), peak, "middle")

    arm, force = state.moment / state.tension_force, f"{rounded(state.tension_force / KN)} kN"
    thrust = max(depth - arm, 0)
    canvas.arrow(at(STRESS + 92, thrust), at(STRESS + BLOCK + 3, thrust))
    canvas.text(at(STRESS + 96, thrust), "C")
    canvas.arrow(at(STRESS, depth), at(STRESS + 92, depth))
    canvas.text(at(STRESS + 96, depth), "T")
    canvas.text(at(STRESS + 6, depth, 11), f"C = T = {force}")
    canvas.height_dimension(at(0, thrust)[1], at(0, depth)[1], STRESS + 136, f"z = {rounded(arm)}")

    canvas.lines("line", *((at(x, 0), at(x, section.depth)) for x in (STRAIN, STRESS)))
    canvas.lines("axis", (at(20, axis), at(STRESS + BLOCK, axis)))
    canvas.text(at((STRAIN + STRESS) / 2, axis, 10), f"x = {rounded(axis)}", "middle")
    for x, name in ((STRAIN, "Strain"), (STRESS + BLOCK / 2, "Stress")):
        canvas.text((x, 260 if hogging else 12), name, "middle", "muted")
    return canvas.figure("blocks", "At the moment of resistance")
