import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.codes.is456.compression import laws
from calculators.mechanics import interaction
from calculators.mechanics.array_roots import bracketed_roots
from calculators.mechanics.outline import Bar, Outline
from calculators.mechanics.ultimate import Section
from tests.calculators.mechanics.fibres import collapse_forces, sections

ANGLES = st.integers(-36, 36).map(lambda step: math.radians(5 * step)) | st.floats(-3.2, 3.2)
SHARES = st.floats(0.02, 0.98)
CORNERS = tuple(Bar(x, y, 25) for x in (-90, 90) for y in (-190, 190))


def section_of(outline, bars, fck, fy):
    return Section.of(outline, laws(fck, fy), bars)


def load_at(section, share):
    tension, squash = section.limits()
    return tension + share * (squash - tension)


def scales(section):
    """A force and a moment of the section's own size."""
    force = (load_at(section, 1) - load_at(section, 0)).item()
    return np.array([force, force * section.outline.depth, force * section.outline.width])


@pytest.mark.parametrize(
    ("depth", "force", "centroid"),
    [
        (200, 17 / 21 * 200, 99 / 238 * 200),
        (500, 17 / 21 * 500, 99 / 238 * 500),
        # Outside: the stress at the far face falls short by (4 / (7k − 3))², here with k = 2.
        (1000, 500 * (1 - 4 / 21 * 16 / 121), 500 * (0.5 - 8 / 49 * 16 / 121) / (1 - 64 / 2541)),
    ],
)
def test_the_stress_block_matches_its_closed_form(depth, force, centroid):
    section = section_of(Outline(300, 500), (Bar(0, 0, 0),), 30, 500)
    angle = np.zeros(1)
    axial, about_x, about_y = section.forces(angle, section.stage_of_axis(angle, depth))
    assert axial == pytest.approx(13.4 * 300 * force, rel=1e-12)
    assert 250 - about_x / axial == pytest.approx(centroid, rel=1e-12)
    assert about_y == pytest.approx(0, abs=1e-3)


def test_a_circle_in_uniform_strain_has_its_exact_area():
    section = section_of(Outline.circle(500), (Bar(0, 0, 0),), 30, 500)
    axial = section.forces(np.array([0.7]), np.array([2 - 1e-12])).axial
    assert axial == pytest.approx(13.4 * math.pi * 250**2, rel=1e-10)


@settings(max_examples=60)
@given(sections(), ANGLES, st.floats(0.05, 4))
def test_forces_agree_with_fine_fibres(parts, angle, share):
    section, depth = section_of(*parts), share * parts[0].depth
    angles = np.array([angle])
    found = np.ravel(section.forces(angles, section.stage_of_axis(angles, depth)))
    expected = collapse_forces(*parts, angle, depth)
    assert found / scales(section) == pytest.approx(expected / scales(section), abs=1e-4)


@settings(max_examples=60)
@given(sections(symmetrical=True), ANGLES, SHARES)
def test_the_solution_is_in_equilibrium_by_fine_fibres(parts, direction, share):
    section = section_of(*parts)
    load = load_at(section, share)
    point = interaction.resistance(section, load, np.array([direction]))
    assert point.found.all()
    depth = section.strains(point.angle, point.stage).axis_depth.item()
    expected = np.ravel(
        [load, point.moment * math.cos(direction), point.moment * math.sin(direction)]
    )
    found = collapse_forces(*parts, point.angle.item(), depth)
    assert found / scales(section) == pytest.approx(expected / scales(section), abs=2e-4)


@given(sections(), ANGLES, st.floats(0.05, 1.95))
def test_the_parts_add_up_to_the_whole(parts, angle, stage):
    section = section_of(*parts)
    concrete, bars = section.shares(angle, stage)
    total = sum(each.force * np.array([1, each.y, each.x]) for each in concrete + bars)
    whole = np.ravel(section.forces(np.array([angle]), np.array([stage])))
    assert total / scales(section) == pytest.approx(whole / scales(section), abs=1e-8)


@settings(max_examples=60)
@given(sections(), ANGLES, st.floats(0.25, 0.7), st.floats(0, 6.28))
def test_turning_the_section_turns_its_surface(parts, direction, share, turn):
    outline, bars, fck, fy = parts
    turn = turn if outline.circular else math.pi / 2
    sin, cos = math.sin(turn), math.cos(turn)
    moved = tuple(Bar(x * cos + y * sin, y * cos - x * sin, size) for x, y, size in bars)
    section = section_of(*parts)
    turned = section_of(Outline(outline.depth, outline.width, outline.circular), moved, fck, fy)
    load = load_at(section, share)
    before = interaction.resistance(section, load, np.array([direction]))
    after = interaction.resistance(turned, load, np.array([direction + turn]))
    assert after.moment == pytest.approx(before.moment, abs=1e-7 * scales(section)[1])


@settings(max_examples=25)
@given(sections(symmetrical=True), ANGLES)
def test_it_converges_at_both_ends_of_the_diagram(parts, direction):
    section = section_of(*parts)
    loads = load_at(section, np.array([1e-7, 1e-4, 1e-2, 1 - 1e-2, 1 - 1e-4, 1 - 1e-7]))
    points = interaction.resistance(section, loads, np.full(6, direction))
    assert points.found.all()
    axial, about_x, about_y = section.forces(points.angle, points.stage)
    force, moment = scales(section)[0], scales(section)[1:].max()
    assert axial == pytest.approx(loads, abs=1e-8 * force)
    assert about_x == pytest.approx(points.moment * math.cos(direction), abs=1e-7 * moment)
    assert about_y == pytest.approx(points.moment * math.sin(direction), abs=1e-7 * moment)
    assert points.moment[[0, -1]] == pytest.approx([0, 0], abs=1e-4 * moment)


@settings(max_examples=40)
@given(sections(symmetrical=False), st.floats(0.001, 0.999))
def test_it_finds_the_far_side_of_the_contour_of_unsymmetrical_bars(parts, share):
    """Aim at the middle of the contour, wherever that lies, and compare with going round it."""
    section = section_of(*parts)
    load = load_at(section, share)
    _, about_x, about_y = interaction.contours(section, load, 1440)
    ring = (about_x + 1j * about_y).ravel()
    direction = np.angle(ring.mean())
    here = ring * np.exp(-1j * direction)
    there = np.roll(here, -1)
    crosses = (here.imag < 0) != (there.imag < 0)
    here, there = here[crosses], there[crosses]
    farthest = (here + (there - here) * here.imag / (here.imag - there.imag)).real.max()
    point = interaction.resistance(section, load, np.array([direction]))
    assert point.found.all()
    assert point.moment == pytest.approx(farthest, rel=2e-3, abs=1e-5 * scales(section)[1])


def test_there_is_no_resistance_beyond_either_end():
    section = section_of(Outline(300, 500), CORNERS, 25, 415)
    points = interaction.resistance(
        section, load_at(section, np.array([-1e-6, 1 + 1e-6])), np.zeros(2)
    )
    assert not points.found.any()
    assert not points.moment.any()


@pytest.mark.parametrize("bars", [CORNERS, CORNERS[:3]])
def test_many_loads_at_once_give_what_each_gives_alone(bars):
    section = section_of(Outline(300, 500), bars, 25, 415)
    loads = load_at(section, np.linspace(0.2, 0.8, 900))
    directions = np.tile([0, math.pi / 2, 0.6], 300)
    together = interaction.resistance(section, loads, directions).moment
    for index in range(0, 900, 97):
        alone = interaction.resistance(section, loads[[index]], directions[[index]]).moment
        assert together[index] == pytest.approx(alone.item(), rel=1e-7)


def test_layouts_solved_together_give_what_each_gives_alone():
    layouts = CORNERS, (*CORNERS, Bar(0, 190, 32), Bar(90, 0, 16))
    together = Section.of(Outline(300, 500), laws(25, 415), *layouts)
    found = interaction.resistance(together, np.full(2, 8e5), np.full(2, 0.4)).moment
    for bars, moment in zip(layouts, found, strict=True):
        section = section_of(Outline(300, 500), bars, 25, 415)
        assert interaction.resistance(
            section, np.full(1, 8e5), np.full(1, 0.4)
        ).moment == pytest.approx(moment)


def test_every_point_of_a_surface_carries_the_load_of_its_contour():
    section = section_of(Outline(300, 500), CORNERS[:3], 25, 250)
    loads = load_at(section, np.linspace(0, 1, 50))
    axial = interaction.contours(section, loads, 36).axial
    assert np.abs(axial - loads[:, None]).max() < 0.1


def test_roots_are_found_at_kinks_and_flats_and_clamped_without_a_crossing():
    targets = np.array([0.001, 0.5, 7.9, 9, -1])
    roots = bracketed_roots(
        lambda which, x: np.maximum(x, 0) ** 3 - targets[which],
        np.full(5, -2.0), np.full(5, 2.0), np.zeros(5), 1e-13,
    )  # fmt: skip
    assert roots == pytest.approx([0.1, 0.5 ** (1 / 3), 7.9 ** (1 / 3), 2, -2])
