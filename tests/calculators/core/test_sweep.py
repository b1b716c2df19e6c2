import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.sweep import Axis, Grid
from tests.reference import CATALOGUE

FIELDS = CATALOGUE["beam-design"].inputs.fields()


def axis(name, text):
    return Axis.parse(name, FIELDS[name], text)


@pytest.mark.parametrize(
    ("name", "text", "labels"),
    [
        ("depth_mm", "300 to 400 step 50", ["300", "350", "400"]),
        ("depth_mm", "300..420:50", ["300", "350", "400"]),
        ("span_m", "0.1 m TO 0.3 m by 0.1", ["0.1", "0.2", "0.3"]),
        ("depth_mm", "300,450 ,300; 600", ["300", "450", "600"]),
        ("depth_mm", "300\t450\r\n600", ["300", "450", "600"]),
        ("depth_mm", "300, deep", ["300", "deep"]),
        ("fck", "M20 to M30 step 5", ["M20", "M25", "M30"]),
        ("fy", "415, Fe 500D", ["Fe 415", "Fe 500"]),
        ("tension_bars", "4T16, 3-20+2-16", ["4-16", "3-20 + 2-16"]),
        ("method", "", ["Limit state", "Working stress"]),
    ],
)
def test_ranges_and_lists(name, text, labels):
    parsed = axis(name, text)
    assert [parsed.label(index) for index in range(len(parsed))] == labels


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "Give a list"),
        ("300 to 600", "Add the step"),
        ("300 to 600 step 0", "more than 0"),
        ("600 to 300 step 25", "smaller end first"),
        ("300 to deep step 25", "Enter a number"),
        ("1 to 1e999 step 1", "finite"),
        ("0 to 1e300 step 1e-300", "over 100,000"),
        ("900, 1,200", "not 1,200"),
        ("1," * 2000, "at most 2000"),
    ],
    ids=range(9),
)
def test_values_that_mean_nothing_are_refused(text, reason):
    with pytest.raises(ValueError, match=reason):
        axis("depth_mm", text)


def test_the_limit_is_on_the_product_and_is_met_exactly():
    spans, depths = axis("span_m", "1 to 100 step 1"), axis("depth_mm", "1 to 1000 step 1")
    assert len(Grid((spans, depths))) == 100_000
    with pytest.raises(ValueError, match="200,000 points"):
        Grid((spans, depths, axis("method", "")))
    with pytest.raises(ValueError, match="only once"):
        Grid((spans, spans))


@given(st.lists(st.integers(1, 5), min_size=1, max_size=3))
def test_points_are_every_combination_once(counts):
    names = ["span_m", "depth_mm", "width_mm"]
    grid = Grid(tuple(axis(n, f"1 to {c} step 1") for n, c in zip(names, counts, strict=False)))
    places = [tuple(grid.place(point)) for point in range(len(grid))]
    assert places == list(itertools.product(*map(range, counts)))
    assert [grid.point(place) for place in places] == list(range(len(grid)))
