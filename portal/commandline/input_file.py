"""Reading a file of inputs: JSON or TOML, however an editor saved it."""

import json
import sys
import tomllib
from pathlib import Path
from typing import Any

from calculators import InputError

LARGEST = 5 * 2**20


def read_inputs(name: str) -> dict[str, Any]:
    """`-` is standard input. The output of `soffit calc --json` is taken for its inputs."""
    try:
        if name == "-":
            raw = sys.stdin.buffer.read(LARGEST + 1)
        else:
            with Path(name).open("rb") as file:
                raw = file.read(LARGEST + 1)
        if len(raw) > LARGEST:
            raise ValueError(f"It is larger than {LARGEST // 2**20} MB.")
        inputs = _parse(_decode(raw))
    except OSError as error:
        raise InputError({name: f"{error.strerror}."}) from None
    except RecursionError:
        raise InputError({name: "It is nested too deeply."}) from None
    except ValueError as error:
        raise InputError({name: str(error)}) from None
    stored = inputs.get("inputs")
    return stored if "calculator" in inputs and isinstance(stored, dict) else inputs


def _decode(raw: bytes) -> str:
    try:
        # It tells UTF-8, 16 and 32 apart by a byte-order mark or by zero bytes, for any text.
        text = raw.decode(json.detect_encoding(raw))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise ValueError(f"Line {line} is not Unicode text. Save the file as UTF-8.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").strip("\ufeff\x1a")


def _parse(text: str) -> dict[str, Any]:
    if not text.strip():
        raise ValueError("It is empty.")
    if text.lstrip().startswith("{"):
        try:
            return dict(json.loads(text, object_pairs_hook=_once_each))
        except json.JSONDecodeError as error:
            raise ValueError(f"It is not valid JSON: {error}.") from None
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise ValueError(f"It is neither a JSON object nor valid TOML: {error}.") from None


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise ValueError(f"{name} is given twice.")
        found[name] = value
    return found
