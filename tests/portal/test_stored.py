"""Sheets as each format stored them. They must open, and show the same, for ever."""

import json
from pathlib import Path

import pytest
from django.template.loader import render_to_string

from calculators import Sheet
from calculators.core.sheet import FORMAT
from portal.workbench.form import InputForm
from tests.reference import CATALOGUE

STORED = sorted((Path(__file__).parent.parent / "stored").glob("*.json"))


@pytest.mark.parametrize("file", STORED, ids=lambda file: file.stem)
def test_it_opens_whole_and_its_inputs_still_run(file):
    data = json.loads(file.read_text("utf-8"))
    sheet = Sheet.from_dict(data)
    page = render_to_string("sheets/page.html", {"sheet": sheet})
    assert page.count('<tr id="step-') == sum(len(part["steps"]) for part in data["working"])
    assert page.count("<svg") == len(data["figures"])
    assert sheet.status == data["status"]
    calculator = CATALOGUE[sheet.calculator]
    again = calculator.run(InputForm.of(calculator.inputs, sheet.inputs).inputs)
    assert again.results.keys() >= data["results"].keys()


def test_the_present_format_has_a_stored_sheet():
    assert FORMAT in {json.loads(file.read_text("utf-8"))["format"] for file in STORED}
