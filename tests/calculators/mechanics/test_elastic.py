import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.mechanics.elastic import Transformed
from calculators.mechanics.outline import Bar, Outline
from tests.calculators.mechanics.fibres import mesh, sections

MOMENTS = st.integers(-300, 300).map(lambda knm: knm * 1e6)


def test_a_singly_reinforced_beam_has_the_textbook_neutral_axis():
    bars = (Bar(-80, -200, 20), Bar(80, -200, 20))
    plane = Transformed(Outline(300, 500), bars, 13, 19.5).cracked(0, 40e6, 0)
    steel = 13 * 2 * math.pi * 100
    depth = (math.sqrt(steel**2 + 2 * 300 * steel * 450) - steel) / 300
    assert plane.at(0, 250) / plane.per_y == pytest.approx(depth)
    assert plane.at(0, 250) == pytest.approx(2 * 40e6 / (300 * depth * (450 - depth / 3)))


@settings(max_examples=80)
@given(sections(), st.integers(0, 2000), MOMENTS, MOMENTS)
def test_cracked_stresses_balance_the_load_by_fine_fibres(parts, kilonewtons, about_x, about_y):
    outline, bars, *_ = parts
    plane = Transformed(outline, bars, 11, 16.5).cracked(kilonewtons * 1e3, about_x, about_y)
    x, y, area = mesh(outline)
    force = area * np.maximum(plane.at(x, y), 0)
    totals, size = np.array([force.sum(), force @ y, force @ x]), force.sum() + 1
    for bar in bars:
        stress = plane.at(bar.x, bar.y)
        totals += bar.area * stress * (15.5 if stress > 0 else 11) * np.array([1, bar.y, bar.x])
    scale = size * np.array([1, outline.depth, outline.width])
    assert totals / scale == pytest.approx([kilonewtons * 1e3, about_x, about_y] / scale, abs=3e-3)
