"""Reading between the rows of a table, in a way that can be followed."""

from bisect import bisect_right
from collections.abc import Sequence

from calculators.core.formula import Formula, formula
from calculators.core.units import RATIO
from calculators.core.worksheet import Worksheet


@formula("Interpolated value", "y", RATIO)
def between(y_1: float, y_2: float, x: float, x_1: float, x_2: float) -> float:
    return y_1 + (y_2 - y_1) * ((x - x_1) / (x_2 - x_1))


def interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Linear between rows; the end rows hold beyond them."""
    row = bisect_right(xs, x)
    if row in (0, len(xs)):
        return ys[-1 if row else 0]
    return between.function(ys[row - 1], ys[row], x, xs[row - 1], xs[row])


def look_up(
    sheet: Worksheet, role: Formula[...], xs: Sequence[float], ys: Sequence[float], x: float
) -> float:
    """As `interpolate`, recording the rows used. `role` is `between` under a table's names."""
    row = bisect_right(xs, x)
    if row in (0, len(xs)):
        end, word = (-1, "last") if row else (0, "first")
        return sheet.value(role, ys[end], f"The {word} value holds beyond {xs[end]:.4g}")
    if x == xs[row - 1]:
        return sheet.value(role, ys[row - 1], f"Read at {x:g}")
    return sheet.step(role, y_1=ys[row - 1], y_2=ys[row], x=x, x_1=xs[row - 1], x_2=xs[row])
