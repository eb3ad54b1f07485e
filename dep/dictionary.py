"""A dictionary: its folder of rule files, loaded and ready to convert entries."""

from collections import Counter
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path

from dep.errors import DepError, RuleError, did_you_mean, one_of
from dep.limits import Limits
from dep.manifest import MANIFEST, place_of_key, read_manifest
from dep.methods import Methods
from dep.retokenization.syntax import RetokenizationFile, read_retokenization_file
from dep.shipped import GRAMMARS
from dep.source.entries import RawEntry
from dep.source.inputs import Reader, ReadingLog
from dep.source.tokenizing import tokenize_entry
from dep.tokenization.carriers import Carriers
from dep.tree import Diagnostic, Record, Source, status_of

RETOKENIZATION = "rules.retok"


def shipped_dictionaries() -> list[str]:
    """The names that `load_dictionary` knows."""
    return sorted(path.parent.name for path in GRAMMARS.glob(f"*/{MANIFEST}"))


def load_dictionary(
    name: str | PathLike[str], *, mode: str | None = None, engine: str = "ordered",
    lexicon: str | PathLike[str] | None = None, limits: Limits | None = None,
) -> "Dictionary":  # fmt: skip
    """Load a shipped dictionary by its name, or any by its folder."""
    return Dictionary(find_folder(name), mode, engine, Path(lexicon) if lexicon else None, limits or Limits())


def find_folder(name: str | PathLike[str]) -> Path:
    if name in shipped_dictionaries():
        return GRAMMARS / name
    if (Path(name) / MANIFEST).is_file():
        return Path(name)
    if Path(name).is_dir():
        raise DepError(f"the folder {name} is no dictionary: it has no {MANIFEST}")
    hint = did_you_mean(str(name), shipped_dictionaries()) or "; 'dep dictionaries' lists the shipped ones"
    raise DepError(f"unknown dictionary '{name}'{hint}")


class Dictionary:
    def __init__(self, folder: Path, mode: str | None, engine: str, lexicon: Path | None, limits: Limits) -> None:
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
        log: ReadingLog | None = None,
    ) -> Iterator[Record]:  # fmt: skip
        """The records of the entries in some files, one at a time."""
        return numbered(map(self.record, self.reader.files([str(path) for path in paths], carrier, encoding, log)))

    def record(self, entry: RawEntry) -> Record:
        """One entry's record, still without its id."""
        tokens, diagnostics = tokenize_entry(entry, self.carriers)
        tree, findings = self._analyse(tokens)
        diagnostics += [Diagnostic(id, message, entry.line_of(offset)) for id, message, offset in findings]
        if not tree.children:
            diagnostics.append(Diagnostic("empty-entry", "an entry starts here, but prints nothing", entry.line))
        # A search of the whole tree is worth saving: junk always comes with a diagnostic.
        status = status_of(tree) if diagnostics else "parsed"
        headword = node.value if (node := tree.find("headword")) else ""
        return Record("", headword, self.mode, status, Source(entry.file, entry.line), diagnostics, tree)


def numbered(records: Iterable[Record]) -> Iterator[Record]:
    """Give each record its id: the headword, and which of that spelling it is."""
    seen: Counter[str] = Counter()
    for record in records:
        name = record.headword or "entry"
        seen[name] += 1
        record.id = f"{name}.{seen[name]}"
        yield record
