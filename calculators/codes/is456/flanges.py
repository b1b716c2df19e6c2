"""Effective width of flanges: Cl 23.1.2."""

from calculators.codes.is456 import IS456
from calculators.core.formula import Formula, formula
from calculators.core.units import MM
from calculators.core.worksheet import Worksheet

CLAUSE = IS456.clause("23.1.2")
WIDTH = "Effective flange width", "b_f", MM, CLAUSE


@formula("Length between zero moments", "l_0", MM, CLAUSE)
def continuous_length(l: float) -> float:
    return 0.7 * l


@formula(*WIDTH)
def t_beam(l_0: float, b_w: float, D_f: float) -> float:
    return l_0 / 6 + b_w + 6 * D_f


@formula(*WIDTH)
def l_beam(l_0: float, b_w: float, D_f: float) -> float:
    return l_0 / 12 + b_w + 3 * D_f


@formula(*WIDTH)
def isolated_t_beam(l_0: float, b_a: float, b_w: float) -> float:
    return l_0 / (l_0 / b_a + 4) + b_w


@formula(*WIDTH)
def isolated_l_beam(l_0: float, b_a: float, b_w: float) -> float:
    return 0.5 * l_0 / (l_0 / b_a + 4) + b_w


@formula(*WIDTH)
def within_available(b_0: float, b_a: float) -> float:
    return min(b_0, b_a)


_SHAPES: dict[str, Formula[...]] = {
    "T": t_beam,
    "L": l_beam,
    "isolated-T": isolated_t_beam,
    "isolated-L": isolated_l_beam,
}


def effective_width(
    sheet: Worksheet,
    shape: str,
    span: float,
    continuous: bool,
    web: float,
    thickness: float,
    available: float | None,
) -> float:
    """An isolated flange needs `available`, its actual width."""
    length = sheet.step(continuous_length, l=span) if continuous else span
    rule = _SHAPES[shape] if continuous else _SHAPES[shape].called(l_0="l")
    if available is None:
        return sheet.step(rule, l_0=length, b_w=web, D_f=thickness)
    other = {"b_a": available} if shape.startswith("isolated") else {"D_f": thickness}
    width = sheet.step(rule.called("Flange width by the span", "b_0"), l_0=length, b_w=web, **other)
    return sheet.step(within_available, b_0=width, b_a=available)
