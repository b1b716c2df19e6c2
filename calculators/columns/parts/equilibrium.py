"""The forces in a section, part by part, set out so that a checker can add them up."""

from collections.abc import Sequence

from calculators.core.formula import Quantity, formula
from calculators.core.units import DEGREES, KN, KNM, MM
from calculators.core.worksheet import Worksheet
from calculators.mechanics.laws import Share

INCLINATION = Quantity("Direction of the compressed side, from +y towards +x", "theta", DEGREES)
EXTENT = Quantity("Extent of the section, square to the axis", "h", MM)

_COLUMNS = [
    "Part", "x (mm)", "y (mm)", "Area (mm²)", "Strain", "Stress (N/mm²)", "Less concrete (N/mm²)",
    "Force (kN)", "M_x (kN·m)", "M_y (kN·m)",
]  # fmt: skip


@formula("Sum of forces, concrete and bars", "P_R", KN)
def total_force(F_c: float, F_s: float) -> float:
    return F_c + F_s


@formula("Sum of moments", "M_R", KNM)
def total_moment(M_c: float, M_s: float) -> float:
    return M_c + M_s


def fixed(value: float, places: int = 1) -> str:
    """For a column of a table, where the points should line up. Never "-0.0"."""
    return f"{value:z.{places}f}"


def add_up(
    sheet: Worksheet, title: str, concrete: Sequence[Share], bars: Sequence[Share]
) -> tuple[float, float, float]:
    """Tabulate the parts, and record their force and their moments about x and y."""
    sheet.note(
        f"From the table “{title}”. Compression is positive. Each force is area × (stress − "
        "concrete displaced); times y it gives M_x, and times x, M_y. Concrete is listed at "
        "its mean stress, where its force acts."
    )
    # Rounded far below what is printed, so that parts which cancel leave no dust.
    (c, c_x, c_y), (s, s_x, s_y) = (
        (round(force, 0), round(about_x, -2), round(about_y, -2))
        for force, about_x, about_y in (_sums(concrete), _sums(bars))
    )
    force = sheet.step(total_force, F_c=c, F_s=s)
    about_x, about_y = (
        sheet.step(total_moment.called(f"Sum of moments about {axis}", f"M_R_{axis}"), M_c=a, M_s=b)
        for axis, a, b in (("x", c_x, s_x), ("y", c_y, s_y))
    )
    strained = any(bar.strain is not None for bar in bars)

    def kept(row: list[str]) -> list[str]:
        return row if strained else row[:4] + row[5:]

    sheet.table(title, kept(_COLUMNS), lambda: [kept(row) for row in _rows(concrete, bars)])
    return force, about_x, about_y


def _rows(concrete: Sequence[Share], bars: Sequence[Share]) -> list[list[str]]:
    def row(name: str, share: Share) -> list[str]:
        strain = "" if share.strain is None else fixed(share.strain, 6)
        place = fixed(share.x), fixed(share.y), fixed(share.area)
        stress = fixed(share.stress, 2), fixed(share.displaced, 2) if share.displaced else ""
        return [name, *place, strain, *stress, *_totals([share])]

    def total(name: str, shares: Sequence[Share]) -> list[str]:
        return [name, *[""] * 6, *_totals(shares)]

    return [
        *(row(f"Concrete {share.name or 'in compression'}", share) for share in concrete),
        *([total("All concrete", concrete)] if len(concrete) > 1 else []),
        *(row(f"Bar {number}", share) for number, share in enumerate(bars, 1)),
        total("All bars", bars),
        total("Total", [*concrete, *bars]),
    ]


def _totals(shares: Sequence[Share]) -> list[str]:
    force, about_x, about_y = _sums(shares)
    return [fixed(force / KN, 2), fixed(about_x / KNM, 2), fixed(about_y / KNM, 2)]


def _sums(shares: Sequence[Share]) -> tuple[float, float, float]:
    force = about_x = about_y = 0.0
    for share in shares:
        each = share.force
        force, about_x, about_y = force + each, about_x + each * share.y, about_y + each * share.x
    return force, about_x, about_y
