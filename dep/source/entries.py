"""Cutting a stream of text into raw entries, without holding more than a few in memory."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from dep.rulefile.conditions import TokenTest
from dep.tokenization.tokenizer import Tokenizer
from dep.tokens import FONT, Token, printed

_DEFAULT_START = [[TokenTest(fonts=[(("bold", "headword", "plain"), True)])]]
_MARGIN = 4096
"""A mark this near to the end of what has been read may turn out to be part of something longer."""
_OPENING = 400


class RawEntry(NamedTuple):
    """An entry as it stands in its file."""

    text: str
    file: str
    line: int
    carrier: str
    """The key of its tokenizer."""

    def line_of(self, offset: int) -> int:
        return self.line + self.text.count("\n", 0, offset)


class Outside(NamedTuple):
    """Printed text that belongs to no entry, such as a title or a preface."""

    file: str
    line: int
    characters: int


def split_entries(
    blocks: Iterable[str], file: str, tokenizer: Tokenizer, starts: Sequence[Sequence[TokenTest]]
) -> Iterator[RawEntry | Outside]:
    def finished() -> Iterator[RawEntry | Outside]:
        raw = RawEntry("".join(parts), file, first_line, tokenizer.key)
        if in_entry:
            yield raw
        elif tokens := [token for token in tokenizer.tokenize(raw.text) if token.text]:
            yield Outside(file, raw.line_of(tokens[0].offset), len(printed(tokens)))

    parts: list[str] = []
    in_entry = False
    line = first_line = 1
    for number, part in enumerate(_parts(blocks, tokenizer)):
        if number > 0 if tokenizer.marks_entries else _starts_entry(part, tokenizer, starts or _DEFAULT_START):
            yield from finished()
            parts, in_entry, first_line = [], True, line
        parts.append(part)
        line += part.count("\n")
    yield from finished()


def _parts(blocks: Iterable[str], tokenizer: Tokenizer) -> Iterator[str]:
    """The text before the first boundary, then that from each boundary to the next."""
    text = ""
    start = searched = 0
    for block in _with_end(blocks):
        kept = max(0, start - _MARGIN)  # for patterns that look behind
        text, start, searched = text[kept:] + block, start - kept, searched - kept
        safe = len(text) - _MARGIN if block else len(text)
        for mark_start, mark_end, is_boundary in tokenizer.boundaries(text, searched):
            if mark_end > safe:
                break
            searched = max(mark_end, mark_start + 1)
            if is_boundary:
                yield text[start:mark_start]
                start = mark_start
    yield text[start:]


def _with_end(blocks: Iterable[str]) -> Iterator[str]:
    yield from filter(None, blocks)
    yield ""


def _starts_entry(paragraph: str, tokenizer: Tokenizer, starts: Sequence[Sequence[TokenTest]]) -> bool:
    needed = max(map(len, starts)) + 1
    size = _OPENING
    while True:
        tokens = [token for token in tokenizer.tokenize(paragraph[:size]) if token.kind != FONT]
        if size >= len(paragraph) or len(tokens) > needed or (tokens and len(tokens[-1].text) > _OPENING):
            break
        size *= 4
    return any(
        len(tests) <= len(tokens) and all(_opens(test, tokens, index) for index, test in enumerate(tests))
        for tests in starts
    )


def _opens(test: TokenTest, tokens: Sequence[Token], index: int) -> bool:
    """Like `test.fits`, but the test's wording need only begin the token's text."""
    token = tokens[index]
    return (
        test.fits_shape(token.kind, token.value, token.font)
        and (test.wording is None or test.wording.pattern.match(token.text) is not None)
        and test.meets_text_conditions(token.text)
        and test.fits_context(tokens, index)
    )
