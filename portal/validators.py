"""Checks on what people type into names."""

import unicodedata

from django.core.exceptions import ValidationError


def validate_line(text: str) -> None:
    """For names that go into title blocks, file names and mail headers."""
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in text):
        raise ValidationError("Keep this to one line, without control characters.")


def validate_text(text: str) -> None:
    """For comments and addresses, which may have several lines."""
    if any(
        unicodedata.category(letter) in ("Cc", "Cs") for letter in text if letter not in "\t\r\n"
    ):
        raise ValidationError("This has a control character in it.")
