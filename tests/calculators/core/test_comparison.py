import pytest

from calculators import run
from calculators.core.comparison import Comparison

BEAM = {
    "fck": 25, "fy": 500, "span_m": 6, "dead_load_kn_m": 12, "live_load_kn_m": 10,
    "width_mm": 300, "depth_mm": 500, "tension_bars": "4-20",
}  # fmt: skip
COLUMN = {"fck": 25, "fy": 500, "diameter_mm": 400, "bars": "8-16", "unsupported_length_m": 3}


def compare(**changes):
    return Comparison(run("beam-design", BEAM), run("beam-design", {**BEAM, **changes}))


def steps(comparison):
    return {change.title: change for changes in comparison.steps.values() for change in changes}


def test_the_same_design_differs_in_nothing_even_if_a_default_is_typed_out():
    same = compare(clear_cover_mm=25)
    assert (same.inputs, same.checks, same.results, same.steps) == ([], [], [], {})


def test_what_moved_and_by_how_much():
    longer = compare(span_m=7.5)
    assert [change[:3] for change in longer.inputs] == [("Effective span", "6", "7.5")]
    assert steps(longer)["Design moment"].percent == pytest.approx(56.25)
    assert "Effective depth" not in steps(longer)
    flexure = next(change for change in longer.checks if change.title == "Flexure")
    assert (flexure.before.passed, flexure.after.passed) == (True, False)
    assert steps(longer)["Moment beyond the limit"].before is None


def test_a_small_change_does_not_print_as_none():
    assert steps(compare(span_m=6.0001))["Design moment"].printed == ("173.81", "173.82")


def test_steps_line_up_across_methods():
    change = steps(compare(method="working-stress"))["Design moment"]
    assert change.percent == pytest.approx(-100 / 3)


def test_a_list_differs_by_its_rows():
    cases = [{"name": "A", "axial_kn": 500}, {"name": "B", "axial_kn": 600}]
    before = run("column-design", {**COLUMN, "load_cases": cases})
    after = run(
        "column-design", {**COLUMN, "load_cases": [cases[0], {"name": "B", "axial_kn": 650}]}
    )
    (change,) = Comparison(before, after).inputs
    assert (change.title, "600" in change.before, "650" in change.after) == (
        "Load cases, row 2",
        True,
        True,
    )
