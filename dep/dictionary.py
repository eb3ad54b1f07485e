"""A dictionary: its folder of rule files, loaded and ready to convert entries."""

import os
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dep.batch.deadline import OutOfTime, deadline
from dep.errors import DepError, FunctionError, RuleError, did_you_mean, one_of
from dep.limits import DEEPEST, Limits
from dep.manifest import MANIFEST, place_of_key, read_manifest
from dep.methods import Methods
from dep.restore import verify
from dep.retokenization.syntax import RetokenizationFile, read_retokenization_file
from dep.shipped import GRAMMARS
from dep.source.entries import RawEntry
from dep.source.inputs import Reader, ReadingLog
from dep.source.tokenizing import tokenize_entry
from dep.tokenization.carriers import Carriers
from dep.tokens import printed
from dep.tree import ENTRY, JUNK, Diagnostic, Node, Record, Source, excerpt, status_of

if TYPE_CHECKING:
    from concurrent.futures import Executor

RETOKENIZATION = "rules.retok"
_LARGE_INPUT = 300_000
"""In characters. Less is done before workers would have started."""


def shipped_dictionaries() -> list[str]:
    """The names that `load_dictionary` knows."""
    return sorted(path.parent.name for path in GRAMMARS.glob(f"*/{MANIFEST}"))


def load_dictionary(
    name: str | PathLike[str], *, mode: str | None = None, engine: str = "ordered",
    lexicon: str | PathLike[str] | None = None, limits: Limits | None = None, verify: bool = False,
) -> "Dictionary":  # fmt: skip
    """Load a shipped dictionary by its name, or any by its folder.

    With `verify`, a record whose tree does not give back the printed text gets a diagnostic.
    """
    word_list = Path(lexicon) if lexicon else None
    return Dictionary(Settings(find_folder(name), mode, engine, word_list, limits or Limits(), os.urandom(8), verify))


def find_folder(name: str | PathLike[str]) -> Path:
    if name in shipped_dictionaries():
        return GRAMMARS / name
    if (Path(name) / MANIFEST).is_file():
        return Path(name)
    if Path(name).is_dir():
        raise DepError(f"the folder {name} is no dictionary: it has no {MANIFEST}")
    hint = did_you_mean(str(name), shipped_dictionaries()) or "; 'dep dictionaries' lists the shipped ones"
    raise DepError(f"unknown dictionary '{name}'{hint}")


class Settings(NamedTuple):
    """All that another process needs to load the same dictionary."""

    folder: Path
    mode: str | None
    engine: str
    lexicon: Path | None
    limits: Limits
    loading: bytes
    """Differs from one loading to the next, so that a long-lived worker does not keep files that have changed."""
    verifies: bool = False


class Dictionary:
    def __init__(self, settings: Settings) -> None:
        folder, mode, engine, lexicon, limits, *_ = self.settings = settings
        if min(limits) <= 0 or limits.depth > DEEPEST:
            raise DepError(f"expected limits above 0, and a depth of at most {DEEPEST}; found {limits}")
        self.folder = folder
        self.name = folder.resolve().name
        self.manifest = read_manifest(folder / MANIFEST)
        self.carriers = Carriers(folder, self.manifest.carriers)
        if unknown := [name for name in self.manifest.carriers if name not in self.carriers.paths]:
            message = f"expected {one_of(self.carriers.paths)}, found '{unknown[0]}'"
            raise RuleError(message, place_of_key(folder / MANIFEST, "carriers"))
        rules = folder / RETOKENIZATION
        self.retokenization = (
            read_retokenization_file(rules, [folder, GRAMMARS]) if rules.exists() else RetokenizationFile()
        )
        self.reader = Reader(self.carriers, self.retokenization.entry_starts, self.manifest.language, limits)
        self.methods = Methods(folder, self.retokenization, engine, lexicon, limits)
        self.mode = mode or self.manifest.mode or self.methods.default_mode
        self._analyse = self.methods.for_mode(self.mode)

    def parse(self, text: str, *, carrier: str | None = None) -> list[Record]:
        """The records of the entries in a string. A string in which no entry starts is taken as one entry."""
        return list(numbered(map(self.record, self.reader.string(text, carrier))))

    def convert(
        self, *paths: str | PathLike[str], carrier: str | None = None, encoding: str | None = None,
        split: bool = False, workers: int | None = 1, executor: "Executor | None" = None, log: ReadingLog | None = None,
    ) -> Iterator[Record]:  # fmt: skip
        """The records of the entries in some files, one at a time, in order.

        `workers=None` takes all cores once an input proves large. With an `executor`, it says how many that has.
        """
        if workers is not None and workers < 1:
            raise DepError(f"expected at least one worker, found {workers}")
        entries = self.reader.files([str(path) for path in paths], carrier, encoding, log)
        records = numbered(self._records(entries, workers, executor))
        if split:
            from dep.splitting import split_records

            return split_records(records)
        return records

    def _records(
        self, entries: Iterator[RawEntry], workers: int | None, executor: "Executor | None"
    ) -> Iterator[Record]:
        if executor is None and workers is None:
            size = 0
            for entry in entries:
                yield self.record(entry)
                if (size := size + len(entry.text)) > _LARGE_INPUT:
                    break
            else:
                return
        count = workers or _cores()
        if executor is None and count == 1:
            yield from map(self.record, entries)
        else:
            from dep.batch.workers import convert_in_workers

            yield from convert_in_workers(self, entries, max(count, _cores()) if executor else count, executor)

    def record(self, entry: RawEntry) -> Record:
        """One entry's record, still without its id. Only a mistake in a rule file can end the run."""
        seconds = self.settings.limits.seconds * (1 + len(entry.text) / 2_000_000)
        try:
            try:
                deadline.start(seconds)
                return self._record(entry)
            finally:
                deadline.stop()
        except FunctionError as error:
            return self.as_junk(entry, "entry-failed", f"{error.place}: {error.message}")
        except RuleError:
            raise
        except OutOfTime:
            message = f"stopped after {seconds:.3g} s; a pattern or the parse runs away, or --max-seconds is too low"
            return self.as_junk(entry, "out-of-time", message)
        except Exception as error:
            return self.as_junk(entry, "entry-failed", _describe(error))

    def _record(self, entry: RawEntry) -> Record:
        tokens, diagnostics = tokenize_entry(entry, self.carriers)
        tree, findings = self._analyse(tokens)
        if findings:
            lines = _line_finder(entry)
            diagnostics += [Diagnostic(id, message, lines(offset)) for id, message, offset in findings]
        if not tree.children:
            diagnostics.append(Diagnostic("empty-entry", "an entry starts here, but prints nothing", entry.line))
        # A search of the whole tree is worth saving: junk always comes with a diagnostic.
        status = status_of(tree) if diagnostics else "parsed"
        headword = node.value if (node := tree.find("headword")) else ""
        record = Record("", headword, self.mode, status, Source(entry.file, entry.line), diagnostics, tree)
        if self.settings.verifies and (mismatch := verify(record, tokenize_entry(entry, self.carriers)[0])):
            diagnostics.append(mismatch)
        return record

    def as_junk(self, entry: RawEntry, id: str, message: str) -> Record:
        """The record of an entry that could not be analysed: its printed text or, failing that, its source."""
        try:
            try:
                deadline.start(self.settings.limits.seconds)
                text = printed(tokenize_entry(entry, self.carriers)[0])
            finally:
                deadline.stop()
        except (Exception, OutOfTime):
            text = entry.text.encode(errors="replace").decode()
        tree = Node(ENTRY, children=[Node(JUNK, text=text)])
        diagnostics = [Diagnostic(id, message, entry.line)]
        return Record("", "", self.mode, "junk", Source(entry.file, entry.line), diagnostics, tree)


def _line_finder(entry: RawEntry) -> Callable[[int], int]:
    """Quicker than counting line ends anew for each of many findings."""
    ends = list(accumulate(len(line) + 1 for line in entry.text.split("\n")))
    return lambda offset: entry.line + bisect_right(ends, offset)


def _describe(error: BaseException) -> str:
    import traceback

    frame = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}: {excerpt(str(error), 200)}"


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def numbered(records: Iterable[Record]) -> Iterator[Record]:
    """Give each record its id: the headword, and which of that spelling it is."""
    seen: Counter[str] = Counter()
    for record in records:
        name = record.headword or "entry"
        seen[name] += 1
        record.id = f"{name}.{seen[name]}"
        yield record
