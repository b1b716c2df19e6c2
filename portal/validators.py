"""Checks on what people type into names."""

import unicodedata

from django.core.exceptions import ValidationError


def validate_line(text: str) -> None:
    """For names that go into title blocks, file names and mail headers."""
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in text):
        raise ValidationError("Keep this to one line, without control characters.")
