import pytest

import calculators
from tests.reference import CASES, CATALOGUE


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['calculator']}-{case['id']}")
def test_reference_case(case):
    if case.get("refused"):
        with pytest.raises(calculators.InputError):
            calculators.run(case["calculator"], case["inputs"])
        return
    sheet = calculators.run(case["calculator"], case["inputs"])
    for name, expected in case.get("expect", {}).items():
        if isinstance(expected, bool | str):
            assert sheet.results[name] == expected, name
        else:
            close = pytest.approx(expected, rel=case.get("tolerance", 0.01), abs=1e-6)
            assert sheet.results[name] == close, name
    if "status" in case:
        assert (sheet.status == "fail") == (case["status"] == "fail")


def test_every_calculator_has_reference_cases():
    assert {case["calculator"] for case in CASES} == set(CATALOGUE)
