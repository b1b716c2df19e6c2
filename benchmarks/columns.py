"""The column solver beside the exact (Marin) integrator of structuralcodes, in the same run."""

import random
from collections.abc import Callable
from functools import partial
from statistics import median
from time import perf_counter
from typing import Any

import numpy as np
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

import calculators
from calculators.codes.is456 import compression
from calculators.columns.parts.layout import place
from calculators.mechanics import interaction
from calculators.mechanics.outline import Outline
from calculators.mechanics.ultimate import Section

OUTLINE = Outline(400, 600)
LAWS = compression.laws(fck=30, fy=500)
BARS = place(OUTLINE, 60, "four-faces", ((12, 25.0),))
COLUMN = {"fck": 30, "fy": 500, "width_mm": 400, "depth_mm": 600, "bars": "12-25"}
LOAD = 1500e3

ROUNDS, REPEATS = 3, 9
"""Each round times theirs once and ours several times, so that a noisy machine slows both."""

Task = Callable[[], object]


def seconds(task: Task) -> float:
    start = perf_counter()
    task()
    return perf_counter() - start


def side_by_side(ours: Task, theirs: Task) -> tuple[float, float]:
    ours()
    rounds = [
        (median(seconds(ours) for _ in range(REPEATS)), seconds(theirs)) for _ in range(ROUNDS)
    ]
    return median(each[0] for each in rounds), median(each[1] for each in rounds)


def their_calculator() -> Any:
    """The same section and the same curves."""
    concrete = ParabolaRectangle(LAWS.concrete_stress, -LAWS.peak_strain, -LAWS.ultimate_strain)
    steel = UserDefined([*LAWS.steel_strains, 0.1], [*LAWS.steel_stresses, LAWS.steel_stresses[-1]])
    geometry = RectangularGeometry(
        OUTLINE.width, OUTLINE.depth, GenericMaterial(2400, concrete), concrete=True
    )
    material = GenericMaterial(7850, steel)
    for bar in BARS:
        geometry = add_reinforcement(geometry, (bar.x, bar.y), bar.diameter, material)
    return BeamSection(geometry, integrator="marin").section_calculator


def load_cases(count: int) -> list[dict[str, float | str]]:
    chance = random.Random(456)
    return [
        {
            "name": f"Case {number}",
            "axial_kn": round(chance.uniform(200, 3500), 1),
            "moment_x_knm": round(chance.uniform(-280, 280), 1),
            "moment_y_knm": round(chance.uniform(-150, 150), 1),
        }
        for number in range(1, count + 1)
    ]


def compare_solvers() -> None:
    ours, theirs = Section.of(OUTLINE, LAWS, BARS), their_calculator()
    tension, squash = ours.limits()
    levels = np.linspace(tension.item(), squash.item(), 52)[1:-1]
    tasks: dict[str, tuple[Task, Task]] = {
        "100-point diagram": (
            lambda: interaction.diagram(ours, 0, 100),
            lambda: theirs.calculate_nm_interaction_domain(num=100),
        ),
        "48-point contour": (
            lambda: interaction.contours(ours, np.array([LOAD]), 48),
            lambda: theirs.calculate_mm_interaction_domain(n=-LOAD, num_theta=48),
        ),
        "36 × 50 surface": (
            lambda: interaction.contours(ours, levels, 36),
            lambda: theirs.calculate_nmm_interaction_domain(num_theta=36, num=50),
        ),
    }
    print("400 × 600, M30, twelve 25 mm Fe 500 bars (target: 100 times faster)")
    for name, pair in tasks.items():
        mine, other = side_by_side(*pair)
        print(
            f"  {name:<20}{mine * 1e3:8.2f} ms   structuralcodes {other * 1e3:7.0f} ms"
            f"{other / mine:7.0f} times"
        )


def time_calculators() -> None:
    cases = {**COLUMN, "unsupported_length_m": 3.2, "load_cases": load_cases(1000)}
    runs = {"1,000 biaxial load cases (target: 150 ms)": ("column-design", cases)}
    for slug, each in calculators.catalogue().items():
        if each.module == "calculators.columns":
            runs[f"{slug} example (target: 30 ms)"] = slug, dict(each.example)
    times: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(ROUNDS * REPEATS):
        for name, run in runs.items():
            times[name].append(seconds(partial(calculators.run, *run)))
    print("Through calculators.run")
    for name, taken in times.items():
        print(f"  {name:<46}{median(taken) * 1e3:8.1f} ms")


def main() -> None:
    compare_solvers()
    time_calculators()


if __name__ == "__main__":
    main()
