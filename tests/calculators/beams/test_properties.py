import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculators import run
from calculators.core.bars import Bars

ADOPTED = (
    "depth_mm", "tension_bars", "compression_bars", "support_bars", "support_compression_bars",
    "side_face_bars", "stirrup_spacing_mm",
)  # fmt: skip
LOADS = (
    "dead_load_kn_m", "live_load_kn_m", "moment_knm", "support_moment_knm", "shear_kn",
    "torsion_knm",
)  # fmt: skip

one_of = st.sampled_from
methods = one_of(["limit-state", "working-stress"])
grades = {"fck": one_of([15, 20, 25, 30, 40]), "fy": one_of([250, 415, 500, 550])}


@st.composite
def beams(draw):
    beam = draw(
        st.fixed_dictionaries(
            {
                "method": methods,
                **grades,
                "support": one_of(["simple", "continuous", "cantilever"]),
                "span_m": one_of([2.5, 3, 4.5, 6, 8, 11]),
                "width_mm": one_of([200, 230, 300, 400]),
                "clear_cover_mm": one_of([20, 25, 30, 45]),
                "stirrup_mm": one_of([8, 10]),
            },
            optional={
                "depth_mm": one_of([300, 380, 450, 600, 750, 900]),
                "effective_cover_mm": one_of([45, 60]),
            },
        )
    )
    if draw(st.booleans()):
        beam.update(dead_load_kn_m=draw(st.floats(0, 40)), live_load_kn_m=draw(st.floats(0, 30)))
    else:
        beam.update(moment_knm=draw(st.floats(0, 400)), shear_kn=draw(st.floats(0, 300)))
        if beam["support"] == "continuous":
            beam["support_moment_knm"] = draw(st.floats(1, 400))
    if draw(st.integers(0, 3)) == 3:
        beam["torsion_knm"] = draw(st.floats(1, 40))
    if draw(st.integers(0, 2)) == 2:
        shape = draw(one_of(["T", "L", "isolated-T"]))
        beam.update(shape=shape, flange_depth_mm=120, available_flange_width_mm=1200)
    return beam


@st.composite
def sections(draw, method=methods):
    section = {
        "method": draw(method),
        **{name: draw(grade) for name, grade in grades.items()},
        "width_mm": draw(st.floats(200, 500)),
        "effective_depth_mm": draw(st.floats(350, 900)),
        "compression_cover_mm": draw(st.floats(30, 60)),
    }
    if draw(st.booleans()):
        section["flange_width_mm"] = section["width_mm"] * draw(st.floats(1, 5))
        section["flange_depth_mm"] = draw(st.floats(60, 160))
    return section


def heavier(inputs, factor, names=LOADS):
    return {name: value * factor if name in names else value for name, value in inputs.items()}


def adopted(beam, sheet):
    return {**beam, **{name: sheet.results[name] for name in ADOPTED}}


@given(beams())
def test_a_chosen_design_typed_back_in_passes_with_the_same_results(beam):
    chosen = run("beam-design", beam)
    assume(chosen.status == "pass")
    again = run("beam-design", adopted(beam, chosen))
    assert again.status == "pass"
    assert again.results == chosen.results
    assert chosen.results["utilisation"] <= 1


@given(beams())
def test_chosen_bars_are_market_sizes_that_reach_the_effective_depth(beam):
    beam.pop("effective_cover_mm", None)
    sheet = run("beam-design", beam)
    assume(sheet.status == "pass")
    bars = Bars.parse(sheet.results["tension_bars"])
    assert {size for _, size in bars.groups} <= {10, 12, 16, 20, 25, 32}
    margin = beam["clear_cover_mm"] + beam["stirrup_mm"]
    one_layer = sheet.results["depth_mm"] - margin - bars.largest / 2
    side_by_side = sum(n * size for n, size in bars.groups) + (bars.count - 1) * 25
    if side_by_side > beam["width_mm"] - 2 * margin:
        assert sheet.results["effective_depth_mm"] < one_layer - 5
    assert sheet.results["effective_depth_mm"] <= one_layer


@given(beams(), st.floats(1, 1.5), st.sets(one_of(LOADS), min_size=1))
def test_more_load_never_turns_a_fail_into_a_pass_when_bars_are_chosen(beam, factor, names):
    # More sagging moment does cancel the reverse moment of torsion, so they must rise together.
    names = LOADS if "torsion_knm" in beam else names
    lighter, loaded = run("beam-design", beam), run("beam-design", heavier(beam, factor, names))
    assert (lighter.status, loaded.status) != ("fail", "pass")


@given(beams(), st.floats(0.7, 2), st.floats(1, 1.5))
def test_more_load_never_turns_a_fail_into_a_pass_when_bars_are_given(beam, start, factor):
    beam = heavier(adopted(beam, run("beam-design", beam)), start)
    lighter, loaded = run("beam-design", beam), run("beam-design", heavier(beam, factor))
    assert (lighter.status, loaded.status) != ("fail", "pass")


@given(methods, st.floats(0.1, 3), st.floats(0, 500), st.floats(1, 2), one_of([None, 100, 250]))
def test_more_shear_never_needs_fewer_stirrups(method, percent, shear, factor, spacing):
    beam = {
        "method": method, "fck": 25, "fy": 415, "width_mm": 250, "effective_depth_mm": 500,
        "tension_steel_pct": percent, "shear_kn": shear, "stirrup_spacing_mm": spacing,
    }  # fmt: skip
    lighter, loaded = run("beam-shear", beam), run("beam-shear", heavier(beam, factor))
    assert loaded.results["spacing_required_mm"] <= lighter.results["spacing_required_mm"]
    assert (lighter.status, loaded.status) != ("fail", "pass")


@given(sections(st.just("limit-state")), st.floats(0.25, 1.6))
def test_steel_found_for_a_moment_resists_exactly_that_moment(section, share):
    moment = share * run("beam-flexure", section).results["moment_limit_knm"]
    need = run("beam-flexure", {**section, "moment_knm": moment}).results
    assume(need["tension_steel_required_mm2"] > need["minimum_steel_mm2"])
    steel = {
        "tension_steel_mm2": need["tension_steel_required_mm2"],
        "compression_steel_mm2": need["compression_steel_required_mm2"],
    }
    found = run("beam-section", {**section, **steel}).results
    # Annex G's two expressions differ a little where the axis crosses the flange's underside.
    near_flange = 0.9 < found["neutral_axis_mm"] / section.get("flange_depth_mm", 1) < 1.15
    assert found["moment_capacity_knm"] == pytest.approx(moment, rel=0.01 if near_flange else 1e-7)
    assert not found["over_reinforced"]


@given(sections(), st.floats(0.3, 3))
def test_the_depth_needed_makes_the_moment_the_limiting_one(section, share):
    moment = share * run("beam-flexure", section).results["moment_limit_knm"]
    depth = run("beam-flexure", {**section, "moment_knm": moment}).results
    section["effective_depth_mm"] = depth["effective_depth_required_mm"]
    assert run("beam-flexure", section).results["moment_limit_knm"] == pytest.approx(moment, 1e-3)


@given(sections(st.just("limit-state")), st.floats(300, 5000), st.floats(0, 2000))
def test_limit_state_forces_balance(section, tension, compression):
    steel = {"tension_steel_mm2": tension, "compression_steel_mm2": compression}
    found = run("beam-section", {**section, **steel}).results
    assume(not found["over_reinforced"])
    axis, fck, web = found["neutral_axis_mm"], section["fck"], section["width_mm"]
    flange, thick = section.get("flange_width_mm", web), section.get("flange_depth_mm", math.inf)
    concrete = 0.36 * fck * flange * axis
    if axis > thick:
        overhang = (flange - web) * min(thick, 0.15 * axis + 0.65 * thick)
        concrete = 0.36 * fck * web * axis + 0.446 * fck * overhang
    stress = found.get("compression_steel_stress_mpa", 0)
    net = stress if stress < 0 else max(stress - 0.446 * fck, 0)
    assert concrete + net * compression == pytest.approx(0.87 * section["fy"] * tension)


@given(sections(st.just("working-stress")), st.floats(300, 5000), st.floats(0, 2000))
def test_working_stresses_balance_and_give_back_the_moment(section, tension, compression):
    steel = {"tension_steel_mm2": tension, "compression_steel_mm2": compression}
    found = run("beam-section", {**section, **steel, "modular_ratio": 12, "moment_knm": 80}).results
    axis, top = found["neutral_axis_mm"], found["concrete_stress_mpa"]
    depth, cover = section["effective_depth_mm"], section["compression_cover_mm"]
    thick = min(section.get("flange_depth_mm", 0), axis)
    forces = []  # (compression, depth), from thin slices of concrete and then the bars
    for width, start, end in (
        (section.get("flange_width_mm", 0), 0, thick),
        (section["width_mm"], thick, axis),
    ):
        for y in (start + (end - start) * (index + 0.5) / 200 for index in range(200)):
            forces.append((top * (1 - y / axis) * width * (end - start) / 200, y))
    displaced = max(top * (1 - cover / axis), 0)
    forces.append((compression * (found.get("compression_steel_stress_mpa", 0) - displaced), cover))
    assert sum(f for f, _ in forces) == pytest.approx(tension * found["tension_steel_stress_mpa"])
    assert sum(f * (depth - y) for f, y in forces) == pytest.approx(80e6, rel=1e-4)
