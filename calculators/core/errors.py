"""The one way in which a calculator refuses."""

from collections.abc import Mapping


class InputError(ValueError):
    """Input that has no meaning. A member that is merely too weak is a failing sheet instead.

    `problems` maps each input's name to what is wrong with it. The name is "" when no single
    input is at fault. A message names another input in backticks, so that a form can show that
    input's label in its place.
    """

    def __init__(self, problems: Mapping[str, str]) -> None:
        self.problems = dict(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(
            f"{name}: {reason}" if name else reason for name, reason in self.problems.items()
        )


class NotComputableError(InputError):
    """A step had no finite value. The last guard: ranges and refusals should come before it."""

    def __init__(self, title: str) -> None:
        super().__init__({"": f"“{title}” has no finite value for these inputs."})
