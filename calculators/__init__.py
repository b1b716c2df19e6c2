"""Engineering calculators. Nothing here needs Django.

sheet = calculators.run("beam-design", {"span_m": 6, ...})
sheet.status, sheet.results
"""

from calculators.core.calculator import Calculator
from calculators.core.catalogue import catalogue, modules, run, studies
from calculators.core.errors import InputError
from calculators.core.sheet import Sheet
from calculators.core.version import __version__

__all__ = [
    "Calculator",
    "InputError",
    "Sheet",
    "__version__",
    "catalogue",
    "modules",
    "run",
    "studies",
]
