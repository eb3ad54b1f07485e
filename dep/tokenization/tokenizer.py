"""Runs a tokenization rule file over text, all rules in one pass."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import takewhile
from pathlib import Path

import regex

from dep.errors import Place
from dep.rulefile.alternatives import KEEP_LOCK, Alternatives
from dep.tokenization.css import Stylesheet
from dep.tokenization.letters import ACCENT
from dep.tokenization.rules import Instruction, TokenizationRule
from dep.tokenization.scopes import Cascade
from dep.tokenization.stream import TokenStream
from dep.tokenization.syntax import read_tokenization_file
from dep.tokens import PARAGRAPH, Token

_MOST_KNOWN = 10_000
_LONGEST_KNOWN = 200
_ESCAPED = regex.compile(r"\\\W")
_LOOKS_AROUND = regex.compile(r"\(\?<?[=!]|(?<!\[)\^|\$|\\[bBAZzmMGK]")
_LOOKS_FAR = regex.compile(r"\(\?<?[=!]|\\[GK]")


class Tokenizer:
    """At each place the first rule that matches wins. What no rule matches is text."""

    def __init__(self, path: Path, key: str, shared: Path | None = None) -> None:
        self.key = key
        """What names it to `Carriers`, in any process."""
        self.file = read_tokenization_file(path, shared)
        self.name = path.stem
        self.marks_entries = any(rule.starts_entry for rule in self.file.rules)
        self._known: dict[str, list[Instruction]] = {}
        """The meanings of codes that mean the same wherever they stand."""
        self._known_by_neighbours: dict[tuple[str, str, str, bool], list[Instruction]] = {}
        self._free_of_context = _first_without(_LOOKS_AROUND, self.file.rules)
        self._near_sighted = _first_without(_LOOKS_FAR, self.file.rules)
        self._cascade = lru_cache(maxsize=8)(lambda stylesheet: Cascade(self.file.declarations, stylesheet))

    def tokenize(self, source: str, stylesheet: Stylesheet = ()) -> list[Token]:
        stream = TokenStream(self.file.first_font, self._cascade(stylesheet))
        stream.is_untidy = not source.isascii() and ACCENT.search(source) is not None
        parts = self._splitter.split(source, concurrent=KEEP_LOCK)
        stride = self._splitter.groups + 1
        known = self._known
        stream.add_text(parts[0], 0)
        offset = len(parts[0])
        for index in range(1, len(parts), stride):
            code, text = parts[index], parts[index + stride - 1]
            if (meaning := known.get(code)) is None:
                meaning = self._meaning(code, source, offset)
            for operation, argument in meaning:
                operation(stream, argument, offset)
            offset += len(code)
            if text:
                stream.add_text(text, offset)
                offset += len(text)
        return stream.finish()

    def _meaning(self, code: str, source: str, offset: int) -> list[Instruction]:
        end = offset + len(code)
        setting = (source[offset - 1 : offset], code, source[end : end + 1], end + 1 == len(source))
        if (meaning := self._known_by_neighbours.get(setting)) is not None:
            return meaning
        match = self._rules.pattern.match(source, offset)
        assert match is not None
        rule = self._rules.rule_of(match)
        meaning = rule.instructions(source, offset)
        if any(isinstance(text, str) and ACCENT.search(text) for _, text in meaning):
            meaning.append((TokenStream.note_loose_accent, None))
        if len(code) < _LONGEST_KNOWN and len(self._known) + len(self._known_by_neighbours) < _MOST_KNOWN:
            if rule.place in self._free_of_context:
                self._known[code] = meaning
            elif rule.place in self._near_sighted:
                self._known_by_neighbours[setting] = meaning
        return meaning

    def boundaries(self, source: str, start: int) -> Iterator[tuple[int, int, bool]]:
        """Where entries start or, if the carrier does not mark them, paragraphs: spans flagged True.

        The spans flagged False are comments and the like, which may hide such a mark.
        """
        for match in self._boundaries.pattern.finditer(source, start):
            yield *match.span(), self._is_boundary(self._boundaries.rule_of(match))

    def _is_boundary(self, rule: TokenizationRule) -> bool:
        return rule.starts_entry if self.marks_entries else any(kind == PARAGRAPH for kind, _ in rule.emits)

    @cached_property
    def _splitter(self) -> "regex.Pattern[str]":
        # With (?|…) the rules share their groups' numbers, so that a split has few of them to copy.
        return regex.compile(f"((?|{'|'.join(rule.source for rule in self.file.rules) or '(?!)'}))")

    @cached_property
    def _rules(self) -> Alternatives[TokenizationRule]:
        return _alternatives(self.file.rules)

    @cached_property
    def _boundaries(self) -> Alternatives[TokenizationRule]:
        return _alternatives([rule for rule in self.file.rules if self._is_boundary(rule) or not rule.outputs])


def _first_without(sign: "regex.Pattern[str]", rules: Sequence[TokenizationRule]) -> set[Place]:
    return {rule.place for rule in takewhile(lambda rule: not sign.search(_ESCAPED.sub("", rule.source)), rules)}


def _alternatives(rules: Sequence[TokenizationRule]) -> Alternatives[TokenizationRule]:
    return Alternatives([(rule.source, rule) for rule in rules])
