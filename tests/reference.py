"""The reference cases, and the sheets that catalogue-wide tests run on."""

import tomllib
from pathlib import Path

import calculators

CATALOGUE = calculators.catalogue()

ALL_CASES = [
    case
    for file in sorted((Path(__file__).parent / "cases").glob("*.toml"))
    for case in tomllib.loads(file.read_text(encoding="utf-8"))["case"]
]
# The files also hold cases for calculators that are not built yet.
CASES = [case for case in ALL_CASES if case["calculator"] in CATALOGUE]

RUNNABLE = {
    **{slug: (slug, each.example) for slug, each in CATALOGUE.items()},
    **{
        f"{slug}-{sample.mark}": (slug, sample.inputs)
        for slug, each in CATALOGUE.items()
        for sample in each.samples
    },
    **{
        f"{case['calculator']}-{case['id']}": (case["calculator"], case["inputs"])
        for case in CASES
        if not case.get("refused")
    },
}
"""Every example, sample and case, as (slug, inputs) by a name."""
