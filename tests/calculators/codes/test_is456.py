"""Tables and curves against the closed forms and published points behind them."""

from math import sqrt

import pytest

from calculators.codes.is456 import bar_spacing, materials, permissible, shear_tables, span_depth
from calculators.core.worksheet import Worksheet


def sp24_shear_strength(fck, percent):
    beta = max(1, 0.8 * fck / (6.89 * percent))
    return 0.85 * sqrt(0.8 * fck) * (sqrt(1 + 5 * beta) - 1) / (6 * beta)


@pytest.mark.parametrize(
    ("tables", "divisor", "within"),
    [(shear_tables.LIMIT_STATE, 1, 0.009), (shear_tables.WORKING_STRESS, 1.6, 0.018)],
)
def test_shear_tables_follow_the_formula_that_they_came_from(tables, divisor, within):
    for grade, column in tables.strength.items():
        expected = [sp24_shear_strength(grade, p) / divisor for p in shear_tables.STEEL_PERCENTAGES]
        assert list(column) == pytest.approx(expected, abs=within), grade


@pytest.mark.parametrize(
    ("fy", "strain", "stress"),
    [
        (415, 0.00144, 288.7), (415, 0.00241, 342.8), (415, 0.0038, 360.9), (415, 0.01, 360.9),
        (500, 0.00195, 369.6), (500, 0.00312, 423.9), (500, -0.00277, -413.0),
        (250, 0.001, 200), (250, 0.002, 217.4),
    ],
)  # fmt: skip
def test_design_curve_of_steel(fy, strain, stress):
    assert materials.steel_stress(Worksheet(), fy, strain) == pytest.approx(stress, rel=0.003)


@pytest.mark.parametrize(
    ("percent", "factor"), [(0.05, 2), (0.2, 1.78), (0.5, 1.24), (1, 1), (2, 0.84), (3, 0.77)]
)
def test_figure_4_stops_at_two_and_falls_below_one(percent, factor):
    assert span_depth.tension_factor.function(240, percent) == pytest.approx(factor, abs=0.006)


@pytest.mark.parametrize(("web", "factor"), [(100, 0.8), (300, 0.8), (650, 0.9), (1000, 1)])
def test_figure_6(web, factor):
    assert span_depth.flange_factor.function(web, 1000) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("fy", "bar", "stress"),
    [(250, 20, 140), (250, 22, 130), (340, 0, 170), (400, 0, 190), (415, 32, 230), (550, 0, 275)],
)
def test_table_22(fy, bar, stress):
    assert permissible.steel_in_tension(fy, bar) == stress


def test_between_grades_the_safer_column_is_used():
    assert permissible.concrete_in_bending(24.9) == 7
    assert [bar_spacing.greatest_side_gap(fy) for fy in (250, 340, 500, 600)] == [
        300,
        180,
        150,
        125,
    ]
