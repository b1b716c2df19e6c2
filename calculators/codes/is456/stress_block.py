"""The limit-state stress block on a rectangle or a flanged section: Cl 38.1 and Annex G."""

from calculators.codes.is456 import IS456
from calculators.core.formula import Formula, formula
from calculators.core.units import KN, KNM, MM
from calculators.core.worksheet import Worksheet
from calculators.mechanics.section import Section


@formula("Depth of block in the flange", "y_f", MM, IS456.clause("G-2.2.1"))
def flange_block(D_f: float, x_u: float) -> float:
    return min(D_f, 0.15 * x_u + 0.65 * D_f)


@formula("Force in concrete", "C_c", KN, IS456.clause("38.1"))
def rectangle_force(f_ck: float, b: float, x_u: float) -> float:
    return 0.36 * f_ck * b * x_u


@formula("Force in concrete", "C_c", KN, IS456.clause("G-2.2"))
def flanged_force(f_ck: float, b_w: float, x_u: float, b_f: float, y_f: float) -> float:
    return 0.36 * f_ck * b_w * x_u + 0.446 * f_ck * (b_f - b_w) * y_f


@formula("Moment of concrete", "M_c", KNM, IS456.clause("G-1.1"))
def rectangle_moment(f_ck: float, b: float, x_u: float, d: float) -> float:
    return 0.36 * f_ck * b * x_u * (d - 0.42 * x_u)


@formula("Moment of concrete", "M_c", KNM, IS456.clause("G-2.2"))
def flanged_moment(f_ck: float, b_w: float, x_u: float, d: float, b_f: float, y_f: float) -> float:
    return 0.36 * f_ck * b_w * x_u * (d - 0.42 * x_u) + 0.446 * f_ck * (b_f - b_w) * y_f * (
        d - y_f / 2
    )


class Block:
    """The compressed concrete above a neutral axis, whose symbol on the sheet is `symbol`."""

    def __init__(
        self, sheet: Worksheet, fck: float, section: Section, axis: float, symbol: str = "x_u"
    ) -> None:
        self._sheet, self._depth = sheet, section.effective_depth
        self._axis, self._face = symbol, "b_f" if section.flange else "b"
        self._sizes = {"f_ck": fck, "x_u": axis}
        self._force: Formula[...] = rectangle_force
        self._moment: Formula[...] = rectangle_moment
        if flange := section.flange_above(axis):
            self._force, self._moment = flanged_force, flanged_moment
            block = sheet.step(flange_block.called(x_u=symbol), D_f=flange.depth, x_u=axis)
            self._sizes.update(b_w=section.width, b_f=flange.width, y_f=block)
        else:
            self._sizes.update(b=section.face_width)

    def force(self) -> float:
        return self._sheet.step(self._force.called(x_u=self._axis, b=self._face), **self._sizes)

    def moment(self, title: str = "", symbol: str = "") -> float:
        """About the tension steel."""
        role = self._moment.called(title, symbol, x_u=self._axis, b=self._face)
        return self._sheet.step(role, d=self._depth, **self._sizes)
