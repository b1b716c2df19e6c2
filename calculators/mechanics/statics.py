"""Statically determinate spans, in N and mm."""

from typing import NamedTuple

from calculators.core.formula import Formula, formula
from calculators.core.units import KN, KN_M, KNM


@formula("Design moment", "M_u", KNM)
def simple_moment(w_u: float, l: float) -> float:
    return w_u * l**2 / 8


@formula("Design shear", "V_u", KN)
def simple_shear(w_u: float, l: float) -> float:
    return w_u * l / 2


@formula("Safe uniform load, in all", "w", KN_M)
def simple_load(M_s: float, l: float) -> float:
    return 8 * M_s / l**2


@formula("Or a safe point load, at midspan", "P", KN)
def simple_point_load(w_i: float, l: float) -> float:
    return w_i * l / 2


@formula("Design moment", "M_u", KNM)
def cantilever_moment(w_u: float, l: float) -> float:
    return w_u * l**2 / 2


@formula("Design shear", "V_u", KN)
def cantilever_shear(w_u: float, l: float) -> float:
    return w_u * l


@formula("Safe uniform load, in all", "w", KN_M)
def cantilever_load(M_s: float, l: float) -> float:
    return 2 * M_s / l**2


class Span(NamedTuple):
    """What a uniform load does to a span, and the loads that would cause a given moment."""

    moment: Formula[...]
    shear: Formula[...]
    load: Formula[...]
    point_load: Formula[...]
    """The load at the worst point that bends the span as much as a uniform one."""


SPANS = {
    "simple": Span(simple_moment, simple_shear, simple_load, simple_point_load),
    "cantilever": Span(
        cantilever_moment,
        cantilever_shear,
        cantilever_load,
        simple_point_load.called("Or a safe point load, at the tip"),  # P l = w l²/2
    ),
}
