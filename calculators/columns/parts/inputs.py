"""The inputs that columns share."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, NamedTuple

from calculators.codes.is456.column_slenderness import EFFECTIVE_LENGTH_FACTORS
from calculators.codes.is456.inputs import (
    CONCRETE,
    LOADS,
    MEMBER,
    REINFORCEMENT,
    SECTION,
    STEEL,
    STEEL_STRESS,
)
from calculators.core.bars import LARGEST_BAR, MOST_BARS, SMALLEST_BAR, Bars
from calculators.core.errors import InputError
from calculators.core.fields import BarList, Choice, Number, Text
from calculators.core.inputs import Inputs, Switch
from calculators.core.rows import Rows
from calculators.core.units import KN, KNM, MM, MM2, M
from calculators.mechanics.outline import Bar, Outline

LARGEST_SIDE = 5000

WIDTH = Number("Width", SECTION, symbol="b", unit=MM, low=100, high=LARGEST_SIDE, help="Along x.")
DEPTH = WIDTH.but(label="Depth", symbol="D", help="Along y. A moment about x bends the depth.")
DIAMETER = WIDTH.but(label="Diameter", symbol="D", help="")

AXIAL = Number(
    "Factored axial load",
    LOADS,
    symbol="P_u",
    unit=KN,
    low=-1e6,
    high=1e6,
    help="Compression is positive.",
)
MOMENT_X = Number(
    "Moment about x",
    LOADS,
    symbol="M_x",
    unit=KNM,
    low=-1e6,
    high=1e6,
    help="Bends the depth. When positive it compresses the +y face.",
)
MOMENT_Y = MOMENT_X.but(
    label="Moment about y",
    symbol="M_y",
    help="Bends the width. When positive it compresses the +x face.",
)
_END_MOMENT = "The larger factored end moment. It bends the {}; positive compresses the +{} face."

LENGTH = Number(
    "Unsupported length",
    MEMBER,
    symbol="l",
    unit=M,
    low=0.1,
    high=60,
    help="Clear, between restraints (Cl 25.1.3).",
)
EFFECTIVE_LENGTH = LENGTH.but(label="Effective length", symbol="l_e", help="By Table 28.")
_TABLE_28 = "; ".join(f"{factor:g} {ends}" for ends, factor in EFFECTIVE_LENGTH_FACTORS.items())
LENGTH_Y = LENGTH.but(
    label="Unsupported length, y",
    symbol="l_y",
    more=True,
    help="For bending about y, if it differs.",
)
FACTOR_X = Number(
    "Effective length factor, x",
    MEMBER,
    symbol="beta_x",
    low=0.5,
    high=10,
    help=f"For bending about x. Table 28: {_TABLE_28}.",
)
FACTOR_Y = FACTOR_X.but(
    label="Effective length factor, y", symbol="beta_y", help="For bending about y."
)

_PERMISSIBLE = "Permissible stress, in place of Table 21."
DIRECT_STRESS = STEEL_STRESS.but(
    label="Direct stress in concrete", symbol="sigma_cc", low=2, high=30, help=_PERMISSIBLE
)
BENDING_STRESS = DIRECT_STRESS.but(label="Bending stress in concrete", symbol="sigma_cbc", high=40)
BAR_STRESS = STEEL_STRESS.but(label="Stress in compression steel", symbol="sigma_sc")

_PLACE = Number("x", REINFORCEMENT, unit=MM, low=-LARGEST_SIDE / 2, high=LARGEST_SIDE / 2)
_SIZE = Number("Bar", REINFORCEMENT, unit=MM, low=SMALLEST_BAR, high=LARGEST_BAR)


class BarPosition(NamedTuple):
    x_mm: Annotated[float, _PLACE]
    y_mm: Annotated[float, _PLACE.but(label="y")]
    bar_mm: Annotated[float, _SIZE]


class LoadCase(NamedTuple):
    name: Annotated[str, Text("Name", LOADS)]
    axial_kn: Annotated[float, AXIAL.but(label="Axial load")]
    moment_x_knm: Annotated[float, MOMENT_X] = 0.0
    moment_y_knm: Annotated[float, MOMENT_Y] = 0.0


LOAD_CASES = Rows(
    "Load cases",
    LOADS,
    row=LoadCase,
    most=10_000,
    help="Factored, with compression positive. Paste them from a spreadsheet.",
)
BARS = BarList(
    "Bars",
    REINFORCEMENT,
    mesh=False,
    help="Such as 4-25 + 4-20. The first group takes the corners.",
)
CHOSEN_BARS = BARS.but(auto=True)
STEEL_AREA = Number("Steel area", REINFORCEMENT, symbol="A_sc", unit=MM2, low=10, high=2e6)
POSITIONS = Rows(
    "Bar positions",
    REINFORCEMENT,
    row=BarPosition,
    most=MOST_BARS,
    help="From the centre of the section: x along the width, y along the depth.",
)
BAR_COUNT = Number(
    "Number of bars",
    REINFORCEMENT,
    low=1,
    high=MOST_BARS,
    whole=True,
    more=True,
    help="Equal bars that share the area (8 if blank), or the number to be chosen.",
)
LAYOUT = Choice(
    "Layout",
    REINFORCEMENT,
    choices={
        "four-faces": "Equal on four faces",
        "two-faces": "On the two faces of the width",
        "all-round": "Evenly round the perimeter",
    },
)
COVER = Number(
    "Cover to bar centres", REINFORCEMENT, symbol="d_prime", unit=MM, low=15, high=LARGEST_SIDE / 2
)
TIE = Number("Tie", REINFORCEMENT, symbol="phi_t", unit=MM, low=4, high=25, auto=True, more=True)
TIE_PITCH = TIE.but(label="Tie pitch", symbol="s_t", low=26, high=1000)

SHAPE_SWITCH = Switch(
    "shape",
    "Shape",
    SECTION,
    {"Rectangular": ("width_mm", "depth_mm"), "Circular": ("diameter_mm",)},
)
STEEL_SWITCH = Switch(
    "steel",
    "Steel as",
    REINFORCEMENT,
    {"Bars": ("bars",), "Area": ("steel_mm2",), "Positions": ("bar_positions",)},
)


class SectionInputs(Inputs):
    fck: Annotated[float, CONCRETE]
    fy: Annotated[float, STEEL]
    width_mm: Annotated[float | None, WIDTH] = None
    depth_mm: Annotated[float | None, DEPTH] = None
    diameter_mm: Annotated[float | None, DIAMETER] = None
    bars: Annotated[Bars | None, BARS] = None
    steel_mm2: Annotated[float | None, STEEL_AREA] = None
    bar_positions: Annotated[tuple[BarPosition, ...] | None, POSITIONS] = None
    bar_count: Annotated[int | None, BAR_COUNT] = None
    bar_layout: Annotated[str | None, LAYOUT] = "four-faces"
    effective_cover_mm: Annotated[float, COVER] = 60.0

    switches: ClassVar[tuple[Switch, ...]] = (SHAPE_SWITCH, STEEL_SWITCH)

    @classmethod
    def inapplicable(cls, values: Mapping[str, object]) -> set[str]:
        idle = super().inapplicable(values)
        if values.get("bar_positions"):
            idle |= {"bar_count", "bar_layout", "effective_cover_mm"}
        if values.get("diameter_mm"):
            idle.add("bar_layout")
        return idle

    @property
    def has_steel(self) -> bool:
        return bool(self.bars or self.steel_mm2 or self.bar_positions)

    @property
    def placed_bars(self) -> tuple[Bar, ...]:
        return tuple(Bar(*position) for position in self.bar_positions or ())

    def refuse_contradictions(self) -> None:
        self.one_of("width_mm", "diameter_mm")
        self.one_of("depth_mm", "diameter_mm")
        self.one_of("bars", "steel_mm2", "bar_positions")
        if self.bars and self.bar_count and self.bar_count != self.bars.count:
            reason = f"There are {self.bars.count} in `bars`. Leave this blank."
            raise InputError({"bar_count": reason})

    def outline(self) -> Outline:
        self.refuse_contradictions()
        if self.diameter_mm:
            return Outline.circle(self.diameter_mm)
        if self.width_mm and self.depth_mm:
            return Outline(self.width_mm, self.depth_mm)
        missing = "depth_mm" if self.width_mm else "width_mm"
        raise InputError({missing: "This is required, or else `diameter_mm`."})


class TiedInputs(SectionInputs):
    """For a calculator that chooses the steel if it is left out."""

    bars: Annotated[Bars | None, CHOSEN_BARS] = None
    bar_layout: Annotated[
        str | None, LAYOUT.but(auto=True, help="If blank, four faces wherever the bars fit so.")
    ] = None
    tie_mm: Annotated[float | None, TIE] = None
    tie_pitch_mm: Annotated[float | None, TIE_PITCH] = None


class MemberInputs(SectionInputs):
    """A column with its length, and its load cases."""

    unsupported_length_m: Annotated[float | None, LENGTH] = None
    unsupported_length_y_m: Annotated[float | None, LENGTH_Y] = None
    effective_length_factor_x: Annotated[float, FACTOR_X] = 1.0
    effective_length_factor_y: Annotated[float, FACTOR_Y] = 1.0
    load_cases: Annotated[tuple[LoadCase, ...] | None, LOAD_CASES] = None


class DesignInputs(TiedInputs, MemberInputs):
    unsupported_length_m: Annotated[float, LENGTH]
    biaxial_method: Annotated[
        str,
        Choice(
            "Biaxial check",
            MEMBER,
            choices={"load-contour": "Load contour, Cl 39.6", "exact": "Exact surface"},
            more=True,
            help="Both are shown; this one decides. A circle always uses the exact surface.",
        ),
    ] = "load-contour"
    axial_kn: Annotated[float | None, AXIAL] = None
    moment_x_knm: Annotated[
        float, MOMENT_X.but(symbol="M_i_x", help=_END_MOMENT.format("depth", "y"))
    ] = 0.0
    moment_y_knm: Annotated[
        float, MOMENT_Y.but(symbol="M_i_y", help=_END_MOMENT.format("width", "x"))
    ] = 0.0

    switches = (
        *SectionInputs.switches,
        Switch(
            "loads",
            "Loads as",
            LOADS,
            {"One case": ("axial_kn", "moment_x_knm", "moment_y_knm"), "A table": ("load_cases",)},
        ),
    )

    def cases(self) -> tuple[LoadCase, ...]:
        self.one_of("axial_kn", "load_cases", required=True)
        if self.axial_kn is not None:
            return (LoadCase("", self.axial_kn, self.moment_x_knm, self.moment_y_knm),)
        for name in ("moment_x_knm", "moment_y_knm"):
            if getattr(self, name):
                raise InputError({name: "With `load_cases`, give the moments in its rows."})
        return self.load_cases or ()
