"""Cutting a stream of text into raw entries, without holding more than a few in memory."""

import re
from collections.abc import Iterable, Iterator

from dep.source.hyphens import Hyphens
from dep.source.paragraphs import EntryStarts, Paragraph, Role, read_paragraphs
from dep.source.parts import Part, split_parts
from dep.source.raw import Outside, RawEntry, check_entry_size
from dep.source.stylesheets import Stylesheets
from dep.source.text import InputFile
from dep.tokenization.letters import FILLER
from dep.tokenization.tokenizer import Tokenizer
from dep.tokens import PLAIN, printed

__all__ = ["RawEntry", "Splitter"]

_ENDING = 400
_SENTENCE_END = re.compile(r"[.!?…][\s)\]»”’\"']*\Z")
_MARKER = re.compile(r"\w{1,4}[.)°]\s|\(\w\)")


class Splitter:
    """Splits one file, and takes out what its pages have left in the entries."""

    def __init__(self, file: InputFile, tokenizer: Tokenizer, starts: EntryStarts) -> None:
        self._file, self._tokenizer, self._starts = file, tokenizer, starts
        self._styles = Stylesheets(file, any(rule.is_styled for rule in tokenizer.file.rules))
        self._hyphens = Hyphens(tokenizer.file.pages.line_break)

    def split(self, blocks: Iterable[str]) -> Iterator[RawEntry | Outside]:
        parts = split_parts(self._hyphens.watching(blocks), self._file.name, self._tokenizer, self._file.limits)
        if self._tokenizer.marks_entries:
            yield from self._outside(next(parts).text, 1)
            for part in parts:
                yield from self._entry(part.text, part.line)
        else:
            yield from self._gather(parts)
        if report := self._hyphens.report():
            self._file.remark(report)

    def _gather(self, parts: Iterable[Part]) -> Iterator[RawEntry | Outside]:
        texts: list[str] = []  # of the entry so far
        size = line = 0
        last: Paragraph | None = None  # of those that the entry has taken
        front: list[Outside] = []
        after_page = False
        for paragraph in read_paragraphs(parts, self._tokenizer, self._starts, self._styles):
            text = paragraph.text
            if last is None and (paragraph.role is not Role.START or paragraph.looks_like_title):
                front = _merged([*front, *self._outside(text, paragraph.line)])
                continue
            if last is None:
                yield from front
                front, line = [], paragraph.line
            elif paragraph.role in (Role.PAGE, Role.TITLE):
                yield from self._outside(text, paragraph.line)
                texts.append(_blanked(text))
                after_page = paragraph.role is Role.PAGE
                continue
            elif (after_page and self._goes_on(last, paragraph)) or (len(texts) == 1 and _is_half_a_headword(last)):
                text = _blanked(text[: paragraph.mark]) + text[paragraph.mark :]
            elif paragraph.role is Role.START:
                yield from self._entry("".join(texts), line)
                texts, size, line = [], 0, paragraph.line
            texts.append(text)
            size += len(text)
            check_entry_size(size, self._file.name, line, self._file.limits)
            last, after_page = paragraph, False
        yield from self._entry("".join(texts), line) if last else front

    def _goes_on(self, before: Paragraph, after: Paragraph) -> bool:
        """Whether a page's end has cut one paragraph in two."""
        ending = printed(self._tokenizer.tokenize(before.text[-_ENDING:]))
        is_open = not _SENTENCE_END.search(ending)
        first = after.opening[0]
        if after.role is Role.START:
            return first.font == PLAIN and is_open and not first.text[:1].isupper()
        if _MARKER.match(first.text + " ") and first.text[:1].isalnum() and not is_open:
            return False
        return after.role is Role.BODY and "bold" not in first.font and (is_open or first.text[:1].islower())

    def _entry(self, text: str, line: int) -> Iterator[RawEntry | Outside]:
        name = self._file.name
        if text[:1] == "\n":
            rest = text.lstrip("\n")
            text, line = rest, line + len(text) - len(rest)
        check_entry_size(len(text), name, line, self._file.limits)
        if (mark := self._tokenizer.file.pages.mark) and mark.search(text):
            for found in mark.finditer(text):
                yield from self._outside(found[0], line + text.count("\n", 0, found.start()))
            text = mark.sub(lambda found: _blanked(found[0]), text)
        yield RawEntry(self._hyphens.mend(text, line), name, line, self._tokenizer.key, self._styles.rules)

    def _outside(self, text: str, line: int) -> Iterator[Outside]:
        if tokens := [token for token in self._tokenizer.tokenize(text) if token.text]:
            yield Outside(self._file.name, line + text.count("\n", 0, tokens[0].offset), len(printed(tokens)))


def _blanked(text: str) -> str:
    """What prints nothing, ends no paragraph, and takes as many lines."""
    return f"\n{FILLER}" * text.count("\n") or FILLER


def _merged(stretches: list[Outside]) -> list[Outside]:
    return [first._replace(characters=sum(each.characters for each in stretches)) for first in stretches[:1]]


def _is_half_a_headword(first: Paragraph) -> bool:
    return first.words[-1:] in (",", "-") and first.is_all("bold")
