"""Many rules' patterns as one, so that a text is searched once."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Generic, TypeVar

import regex

from dep.rulefile.openings import Opening, openings

KEEP_LOCK = False
"""For `concurrent` in a call of `regex`: on a short text, to let other threads run costs more than the match."""

Rule = TypeVar("Rule")


class Alternatives(Generic[Rule]):
    def __init__(self, rules: Sequence[tuple[str, Rule]]) -> None:
        self._by_group: dict[str, Rule] = {f"rule{number}_": rule for number, (_, rule) in enumerate(rules)}
        # An empty group at each end, and none around: so the patterns' first characters stay in the optimiser's view.
        marked = (f"(?:{source})(?P<{name}>)" for name, (source, _) in zip(self._by_group, rules, strict=True))
        self.pattern = regex.compile("|".join(marked) or "(?!)")
        self._sources = [source for source, _ in rules]

    def rule_of(self, match: "regex.Match[str]") -> Rule:
        """The first rule that matches where a match of `pattern` starts."""
        name = match.lastgroup
        if name not in self._by_group:  # `lastgroup` goes astray where two rules have a group of the same name
            name = next(each for each in self._by_group if match.start(each) >= 0)
        return self._by_group[name]

    @property
    def openings_of_text(self) -> tuple[str, ...] | None:
        """If all rules are anchored: a text that starts with none of these holds no match."""
        return self._anchored if all(each.is_anchored for each in self._openings) else None

    def find_all(self, text: str) -> list[tuple[int, int, Rule]]:
        """Each match's range and rule. The pattern is tried only where one of the rules' openings stands."""
        next_opening = self._next_opening
        if next_opening is None:
            return self._search(text)
        found = []
        start = 0 if text.startswith(self._anchored) else hit.start() if (hit := next_opening(text, 0)) else -1
        while start >= 0:
            end = start + 1
            if match := self.pattern.match(text, start, None, KEEP_LOCK):
                if (end := match.end()) == start:
                    return self._search(text)
                found.append((start, end, self.rule_of(match)))
            start = hit.start() if (hit := next_opening(text, end)) else -1
        return found

    def _search(self, text: str) -> list[tuple[int, int, Rule]]:
        return [(*match.span(), self.rule_of(match)) for match in self.pattern.finditer(text)]

    @cached_property
    def _openings(self) -> list[Opening]:
        return [opening for source in self._sources for opening in openings(source)]

    @cached_property
    def _anchored(self) -> tuple[str, ...]:
        return tuple(each.text for each in self._openings if each.is_anchored)

    @cached_property
    def _next_opening(self) -> "Callable[[str, int], re.Match[str] | None] | None":
        texts = {each.text for each in self._openings if not each.is_anchored}
        return None if "" in texts else re.compile("|".join(map(re.escape, sorted(texts))) or r"\A(?!)").search
