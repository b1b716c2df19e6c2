from itertools import groupby
from typing import Any

from django import forms

from calculators import Calculator, Sheet
from calculators.core.fields import Field, Number, Text
from calculators.core.numbers import exact
from calculators.core.rows import Rows
from calculators.core.sweep import MOST_AXES, Axis, Grid
from portal.workbench.form import InputForm


class SweepForm(forms.Form):
    """Up to three inputs, each with its values."""

    def __init__(self, calculator: Calculator, sheet: Sheet, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        hidden = InputForm.of(calculator.inputs, sheet.inputs).hidden
        self.sheet, self.defaults = sheet, calculator.inputs.defaults()
        self.variable = {
            name: field
            for name, field in calculator.inputs.fields().items()
            if name not in hidden and not isinstance(field, Rows | Text)
        }
        groups = groupby(self.variable.items(), key=lambda item: item[1].group.title)
        choices = [(title, [(name, f.label) for name, f in items]) for title, items in groups]
        for row in range(1, MOST_AXES + 1):
            self.fields[f"input{row}"] = forms.ChoiceField(
                label="Vary" if row == 1 else "And vary",
                choices=[("", "Choose an input…" if row == 1 else "Nothing else"), *choices],
                required=row == 1,
            )
            self.fields[f"values{row}"] = forms.CharField(label="Over", required=False)

    def rows(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[f"input{row}"], self[f"values{row}"]) for row in range(1, MOST_AXES + 1)]

    def suggestions(self) -> dict[str, str]:
        """Values to start from for each input: round its present one, or all its options."""
        return {name: self._suggestion(name, field) for name, field in self.variable.items()}

    def clean(self) -> dict[str, Any]:
        axes, texts = [], []
        for chosen, values in self.rows():
            name, text = (self.cleaned_data.get(each.name, "") for each in (chosen, values))
            try:
                if name:
                    axes.append(Axis.parse(name, self.variable[name], text))
                    texts.append((name, text))
                elif text and not chosen.errors:
                    self.add_error(chosen.name, "Choose the input that these values are for.")
            except ValueError as error:
                self.add_error(values.name, str(error))
        if not self.errors:
            try:
                Grid(tuple(axes))
            except ValueError as error:
                raise forms.ValidationError(str(error)) from None
        return {"axes": texts}

    def _suggestion(self, name: str, field: Field) -> str:
        if options := field.options():
            return ", ".join(options.values() if isinstance(field, Number) else options)
        now = self.sheet.inputs.get(name, self.sheet.results.get(name, self.defaults.get(name)))
        if not (isinstance(field, Number) and isinstance(now, int | float) and now > 0):
            return now if isinstance(now, str) else ""
        usual = (0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 25, 50, 100, 250, 500, 1000)
        step = next((each for each in usual if each >= max(now / 20, field.whole)), usual[-1])
        middle = round(now / step)
        ends = max((middle - 5) * step, field.low), min((middle + 8) * step, field.high)
        return "{} to {} step {}".format(*(exact(round(each, 6)) for each in (*ends, step)))
