"""A study: a calculation too long to run as you type, which starts from a calculator's sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from calculators.core.calculator import InputsT, finish
from calculators.core.inputs import Inputs
from calculators.core.sheet import Sheet, Stored
from calculators.core.worksheet import Worksheet

Progress = Callable[[float], None]
"""Told the share of the work that is done, at least every second. It may raise, to stop it."""


@dataclass(frozen=True, eq=False)
class Study:
    slug: str
    title: str
    question: str
    of: tuple[str, ...]
    """The calculators that offer it."""
    inputs: type[Inputs]
    start: Callable[[Sheet], dict[str, Stored]]
    """Its inputs for the member on one of those calculators' sheets."""
    function: Callable[[Any, Progress], Worksheet]

    def run(self, inputs: Mapping[str, object], progress: Progress = lambda share: None) -> Sheet:
        given = self.inputs.parse(inputs)
        return finish(self.slug, self.title, given, self.function(given, progress))


def study(
    slug: str,
    title: str,
    question: str,
    *,
    of: tuple[str, ...],
    inputs: type[InputsT],
    start: Callable[[Sheet], dict[str, Stored]],
) -> Callable[[Callable[[InputsT, Progress], Worksheet]], Study]:
    """Make a study of a function. Like a calculator, it is found where it is written."""
    return lambda function: Study(slug, title, question, of, inputs, start, function)
