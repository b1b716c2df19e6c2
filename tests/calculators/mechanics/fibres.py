"""Sections cut into small fibres and added up. It shares no code with the solvers."""

import math

import numpy as np
from hypothesis import strategies as st

from calculators.mechanics.outline import Bar, Outline

COLD_WORKED = [(0, 0), (0.8, 0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1, 2e-3)]


def mesh(outline, count=300):
    """The x, y and area of each fibre."""
    middles = (np.arange(count) + 0.5) / count
    first, second = (values.ravel() for values in np.meshgrid(middles, middles))
    if outline.circular:
        radius, turn = first * outline.depth / 2, second * 2 * np.pi
        area = radius * np.pi * outline.depth / count**2
        return radius * np.cos(turn), radius * np.sin(turn), area
    area = np.full(count**2, outline.width * outline.depth / count**2)
    return (first - 0.5) * outline.width, (second - 0.5) * outline.depth, area


def concrete_stress(fck, strain):
    share = np.clip(strain / 0.002, 0, 1)
    return 0.67 * fck / 1.5 * (2 * share - share**2)


def steel_stress(fy, strain):
    corners = COLD_WORKED if fy > 250 else [(0, 0), (1, 0)]
    stresses = [share * 0.87 * fy for share, _ in corners]
    strains = [share * 0.87 * fy / 2e5 + inelastic for share, inelastic in corners]
    return np.sign(strain) * np.interp(abs(strain), strains, stresses)


def collapse_forces(outline, bars, fck, fy, angle, depth, count=300):
    """P, Mx and My by Cl 39.1, with the neutral axis `depth` below the most compressed fibre."""
    sin, cos = math.sin(angle), math.cos(angle)
    extent = outline.width * abs(sin) + outline.depth * abs(cos)
    if outline.circular:
        extent = outline.depth
    slope = 0.0035 / depth if depth <= extent else 0.002 / (depth - 3 * extent / 7)

    def strain(x, y):
        return slope * (depth - extent / 2 + x * sin + y * cos)

    x, y, area = mesh(outline, count)
    force = area * concrete_stress(fck, strain(x, y))
    totals = np.array([force.sum(), force @ y, force @ x])
    for bar_x, bar_y, diameter in bars:
        at = strain(bar_x, bar_y)
        net = (steel_stress(fy, at) - concrete_stress(fck, at)) * math.pi * diameter**2 / 4
        totals += net * np.array([1, bar_y, bar_x])
    return totals


def surrounds(xs, ys, x, y):
    """Whether a closed curve winds round a point."""
    turns = np.angle(np.roll(xs - x + 1j * (ys - y), -1) / (xs - x + 1j * (ys - y)))
    return abs(turns.sum()) > np.pi


@st.composite
def sections(draw, symmetrical=None):
    """An outline with bars anywhere inside it, and its grades."""
    width, depth = draw(st.integers(230, 900)), draw(st.integers(230, 1200))
    outline = draw(st.sampled_from([Outline(width, depth), Outline.circle(width)]))
    reach = 0.3 if outline.circular else 0.42
    share = st.integers(-20, 20).map(lambda step: reach * step / 20)
    places = st.tuples(share, share, st.sampled_from([12, 16, 20, 25]))
    bars = [
        Bar(x * outline.width, y * outline.depth, size)
        for x, y, size in draw(st.lists(places, min_size=1, max_size=5))
    ]
    if draw(st.booleans()) if symmetrical is None else symmetrical:
        bars = [
            Bar(i * x, j * y, size) for x, y, size in bars[:3] for i in (1, -1) for j in (1, -1)
        ]
    fck, fy = draw(st.sampled_from([15, 25, 50])), draw(st.sampled_from([250, 415, 550]))
    return outline, tuple(bars), fck, fy
