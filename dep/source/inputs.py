"""From the names of inputs to raw entries."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from dep.errors import InputError
from dep.limits import Limits
from dep.rulefile.conditions import TokenTest
from dep.source.entries import Outside, RawEntry, split_entries
from dep.source.text import read_blocks
from dep.tokenization.carriers import Carriers


@dataclass
class ReadingLog:
    """What the summary says of the inputs themselves."""

    outside: list[Outside] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)


@dataclass
class Reader:
    """Reads inputs for one dictionary."""

    carriers: Carriers
    entry_starts: Sequence[Sequence[TokenTest]]
    language: str
    limits: Limits

    def files(
        self, names: Sequence[str], carrier: str | None, encoding: str | None, log: ReadingLog | None
    ) -> Iterator[RawEntry]:
        """With a log, an unreadable input among several is noted there, and the others are read."""
        for name in names:
            try:
                yield from _entries(self._file(name, carrier, encoding), log)
            except InputError as error:
                if log is None or len(names) == 1:
                    raise
                log.failures.append(str(error))

    def string(self, text: str, carrier: str | None) -> list[RawEntry]:
        """A string in which no entry starts is taken as one entry."""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        tokenizer = self.carriers.named(carrier) if carrier else self.carriers.detect("", text)
        entries = list(_entries(split_entries([text], "<string>", tokenizer, self.entry_starts), None))
        return entries if entries or not text.strip() else [RawEntry(text, "<string>", 1, tokenizer.key)]

    def _file(self, name: str, carrier: str | None, encoding: str | None) -> Iterator[RawEntry | Outside]:
        blocks = read_blocks(name, encoding)
        opening = next(blocks, "")
        tokenizer = self.carriers.named(carrier) if carrier else self.carriers.detect(name, opening)
        found = False
        for part in split_entries(chain([opening], blocks), name, tokenizer, self.entry_starts):
            found = found or isinstance(part, RawEntry)
            yield part
        if not found:
            reason = f"read as {tokenizer.name}, nothing in it starts an entry" if opening.strip() else "it is empty"
            raise InputError(f"no entries in {name}: {reason}")


def _entries(parts: Iterable[RawEntry | Outside], log: ReadingLog | None) -> Iterator[RawEntry]:
    for part in parts:
        if isinstance(part, RawEntry):
            yield part
        elif log:
            log.outside.append(part)
