"""Units as shown to people, and their size in the consistent units that formulas use."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Unit:
    """`6 * M` is 6 m in formula units (6000 mm), and `6000 / M` takes it back."""

    label: str
    scale: float = 1.0
    base: str = ""
    """The unit that formulas work in, where it is not this one."""

    def __rmul__(self, shown: float) -> float:
        return shown * self.scale

    def __rtruediv__(self, value: float) -> float:
        return value / self.scale


RATIO = Unit("")
PERCENT = Unit("%")
DEGREES = Unit("°")
MM = Unit("mm")
MM2 = Unit("mm²")
MM3 = Unit("mm³")
MM4 = Unit("mm⁴")
M = Unit("m", 1e3, "mm")
M2 = Unit("m²", 1e6, "mm²")
M3 = Unit("m³", 1e9, "mm³")
KG = Unit("kg")
MPA = Unit("N/mm²")
MPA_MM = Unit("N/mm² per mm")
KN = Unit("kN", 1e3, "N")
KNM = Unit("kN·m", 1e6, "N·mm")
KN_M = Unit("kN/m")  # the same number as N/mm

# The last words of a result's name give its unit. Longer endings come first.
SUFFIXES = {
    "_kn_m": KN_M,
    "_knm": KNM,
    "_kn": KN,
    "_mpa": MPA,
    "_mm4": MM4,
    "_mm2": MM2,
    "_mm": MM,
    "_m3": M3,
    "_m2": M2,
    "_m": M,
    "_kg": KG,
    "_pct": PERCENT,
    "_deg": DEGREES,
}


def describe(name: str) -> tuple[str, str]:
    """A result's label and unit: "moment_limit_knm" gives ("Moment limit", "kN·m")."""
    suffix = next((suffix for suffix in SUFFIXES if name.endswith(suffix)), "")
    label = name.removesuffix(suffix).replace("_", " ").capitalize()
    return label, SUFFIXES.get(suffix, RATIO).label
