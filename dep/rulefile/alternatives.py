"""Many rules' patterns as one, so that a text is searched once."""

from collections.abc import Sequence
from typing import Generic, TypeVar

import regex

Rule = TypeVar("Rule")


class Alternatives(Generic[Rule]):
    """`by_group[match.lastgroup]` is the first rule that matches where a match of `pattern` starts."""

    def __init__(self, rules: Sequence[tuple[str, Rule]]) -> None:
        self.by_group: dict[str | None, Rule] = {f"rule{number}_": rule for number, (_, rule) in enumerate(rules)}
        # An empty group at each end, and none around: so the patterns' first characters stay in the optimiser's view.
        marked = (f"(?:{source})(?P<{name}>)" for name, (source, _) in zip(self.by_group, rules, strict=True))
        self.pattern = regex.compile("|".join(marked) or "(?!)")
