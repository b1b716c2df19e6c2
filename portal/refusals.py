"""Telling the user why an action refused."""

from collections.abc import Iterator
from contextlib import contextmanager

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from calculators import InputError


@contextmanager
def on_form(form: forms.BaseForm) -> Iterator[None]:
    """Put a refusal beside the fields that it names, or else above the form."""
    try:
        yield
    except ValidationError as error:
        by_field = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
        for name, reasons in by_field.items():
            form.add_error(name if name in form.fields else None, ValidationError(reasons))


@contextmanager
def as_message(request: HttpRequest) -> Iterator[None]:
    """Show a refusal at the top of the next page. For buttons, where nothing was typed."""
    try:
        yield
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    except InputError as error:
        messages.error(request, f"Not saved. {error}")
