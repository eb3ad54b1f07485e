"""The errors that a user can cause. All share one root, and each names its cause and place."""

from collections.abc import Iterable
from dataclasses import dataclass


class DepError(Exception):
    """The root of all errors raised for bad input, bad rule files or bad usage."""


class InputError(DepError):
    """An input cannot be read, or holds no entry."""


@dataclass(frozen=True)
class Place:
    """A spot in a rule file, grammar or manifest. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    source_line: str

    @classmethod
    def in_text(cls, file: str, text: str, offset: int) -> "Place":
        start = text.rfind("\n", 0, offset) + 1
        return cls.on_line(file, text, text.count("\n", 0, start) + 1, offset - start + 1)

    @classmethod
    def on_line(cls, file: str, text: str, line: int, column: int) -> "Place":
        lines = text.split("\n")
        if line > len(lines):
            line, column = len(lines), len(lines[-1]) + 1
        return cls(file, line, column, lines[line - 1])

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class RuleError(DepError):
    """A mistake in a rule file, grammar or manifest, shown with a caret under the spot."""

    def __init__(self, message: str, place: Place) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        line = self.place.source_line
        indent = " " * len(line[: self.place.column - 1].expandtabs())
        return f"{self.place}: {self.message}\n    {line.expandtabs()}\n    {indent}^"


class FunctionError(RuleError):
    """A dictionary's own Python failed on an entry. That costs the entry, not the run."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence ending that suggests the nearest known word, or nothing if none is near."""
    from difflib import get_close_matches

    nearest = get_close_matches(word, list(known), n=1, cutoff=0.5)
    return f"; did you mean '{nearest[0]}'?" if nearest else ""


def one_of(choices: Iterable[str]) -> str:
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last
