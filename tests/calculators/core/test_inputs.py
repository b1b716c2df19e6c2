import pytest

from calculators import InputError, run
from calculators.core.bars import Bars

SECTION = {"fck": 25, "fy": 500, "width_mm": 300, "depth_mm": 500, "tension_bars": "4-20"}


@pytest.mark.parametrize(
    "text",
    ["4-20", "4T20", "4#20", "4Y20", "4t20", "4 - T20", "4x20", "4 nos 20mm", "4-20φ", "4–20",
     "4 Nos. of 20 mm dia", "4Φ20", "4-#20"],
)  # fmt: skip
def test_bars_as_engineers_write_them(text):
    assert Bars.parse(text).groups == ((4, 20),)


@pytest.mark.parametrize("text", ["10@150", "10@150 c/c", "T10 @ 150mm", "10 mm at 150 C/C"])
def test_a_mesh_spreads_over_the_width(text):
    assert Bars.parse(text).area(1000) == pytest.approx(523.6, abs=0.05)


def test_mixed_bars():
    bars = Bars.parse("3-20+2-16")
    assert (str(bars), bars.area(0)) == ("3-20 + 2-16", pytest.approx(1344.6, abs=0.05))


@pytest.mark.parametrize(
    "text",
    ["20", "4-", "4-2 0", "20-4", "0-20", "4-200", "10@0", "10@0.15", "4-20+", "-4-20", "999-20"],
)
def test_unreadable_bars_are_refused(text):
    with pytest.raises(InputError, match="tension_bars"):
        run("beam-section", {**SECTION, "tension_bars": text})


def test_text_grades_and_any_letter_case_mean_the_same():
    typed = {"fck": "m25", "fy": "Fe 500D", "width_mm": " 300 mm", "method": "Limit State"}
    assert run("beam-section", {**SECTION, **typed}).results == run("beam-section", SECTION).results


@pytest.mark.parametrize(
    ("name", "value", "reason"),
    [
        ("width_mm", 0.3, "from 50 to 10000 mm, not 0.3"),
        ("span_m", 6000, "to 100 m, not 6000"),
        ("width_mm", "1,200", "no commas"),
        ("width_mm", "0.3 m", "Enter a number, in mm"),
        ("width_mm", True, "Enter a number"),
        ("width_mm", None, "required"),
        ("fck", "Fe 415", "grade such as M25"),
        ("fck", 10, "from 15"),
        ("method", "plastic", "limit-state, working-stress"),
        ("moment_knm", -50, "support_moment_knm"),
        ("web_compression", "perhaps", "true or false"),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(name, value, reason):
    with pytest.raises(InputError) as refusal:
        run("beam-section", {**SECTION, name: value})
    assert list(refusal.value.problems) == [name]
    assert reason in refusal.value.problems[name]


def test_every_problem_is_reported_at_once():
    with pytest.raises(InputError) as refusal:
        run("beam-section", {**SECTION, "fck": "x", "width_mm": -1, "colour": "grey"})
    assert set(refusal.value.problems) == {"fck", "width_mm", "colour"}


def test_an_input_that_does_not_apply_is_pointed_out():
    sheet = run("beam-section", {**SECTION, "sigma_st_mpa": 190})
    assert any("Stress in tension" in text and "not used" in text for text in sheet.warnings)


def test_an_unknown_column_in_a_pasted_list_is_named():
    column = {"fck": 25, "fy": 500, "diameter_mm": 400, "unsupported_length_m": 3}
    with pytest.raises(InputError, match="not known: 'Storey'"):
        run("column-design", {**column, "load_cases": "Name,Storey,Axial load\nA,1,500"})
