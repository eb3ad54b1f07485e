"""Runs a tokenization rule file over text, all rules in one pass."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from dep.rulefile.alternatives import Alternatives
from dep.tokenization.rules import TokenizationRule, read_tokenization_file
from dep.tokenization.stream import TokenStream
from dep.tokens import PARAGRAPH, Token


class Tokenizer:
    """At each place the first rule that matches wins. What no rule matches is text."""

    def __init__(self, path: Path) -> None:
        self.file = read_tokenization_file(path)
        self.name = path.stem
        self.marks_entries = any(rule.starts_entry for rule in self.file.rules)

    def tokenize(self, source: str) -> list[Token]:
        stream = TokenStream()
        rules = self._rules.by_group
        end = 0
        for match in self._rules.pattern.finditer(source):
            start = match.start()
            if start > end:
                stream.add_text(source[end:start], end)
            end = match.end()
            for output in rules[match.lastgroup].outputs:
                output(stream, match, start)
        stream.add_text(source[end:], end)
        return stream.finish()

    def boundaries(self, source: str, start: int) -> Iterator[tuple[int, int, bool]]:
        """Where entries start or, if the carrier does not mark them, paragraphs: spans flagged True.

        The spans flagged False are comments and the like, which may hide such a mark.
        """
        for match in self._boundaries.pattern.finditer(source, start):
            yield *match.span(), self._is_boundary(self._boundaries.by_group[match.lastgroup])

    def _is_boundary(self, rule: TokenizationRule) -> bool:
        return rule.starts_entry if self.marks_entries else any(kind == PARAGRAPH for kind, _ in rule.emits)

    @cached_property
    def _rules(self) -> Alternatives[TokenizationRule]:
        return _alternatives(self.file.rules)

    @cached_property
    def _boundaries(self) -> Alternatives[TokenizationRule]:
        return _alternatives([rule for rule in self.file.rules if self._is_boundary(rule) or not rule.outputs])


def _alternatives(rules: Sequence[TokenizationRule]) -> Alternatives[TokenizationRule]:
    return Alternatives([(rule.source, rule) for rule in rules])
