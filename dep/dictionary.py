"""A dictionary: its folder of rule files, loaded and ready to convert entries."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from os import PathLike
from pathlib import Path

from dep.errors import DepError, InputError, RuleError, did_you_mean, one_of
from dep.grammar.parser import ENGINES, GrammarParser
from dep.manifest import MANIFEST, place_of_key, read_manifest
from dep.retokenization.rewriter import Rewriter
from dep.retokenization.syntax import RetokenizationFile, read_retokenization_file
from dep.shipped import GRAMMARS
from dep.source.entries import Outside, RawEntry, split_entries
from dep.source.text import read_blocks
from dep.tokenization.carriers import Carriers
from dep.tokenization.tokenizer import Tokenizer
from dep.tree import Diagnostic, Record, Source, status_of

RETOKENIZATION = "rules.retok"
GRAMMAR = "entry.lark"
_BAD_BYTES = re.compile("[\ud800-\udfff\0]")


def shipped_dictionaries() -> list[str]:
    """The names that `load_dictionary` knows."""
    return sorted(path.parent.name for path in GRAMMARS.glob(f"*/{MANIFEST}"))


def load_dictionary(name: str | PathLike[str], *, mode: str | None = None, engine: str = "ordered") -> "Dictionary":
    """Load a shipped dictionary by its name, or any by its folder."""
    return Dictionary(find_folder(name), mode, engine)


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
    def __init__(self, folder: Path, mode: str | None = None, engine: str = "ordered") -> None:
        if engine not in ENGINES:
            raise DepError(f"unknown engine '{engine}'; expected {one_of(ENGINES)}")
        self.folder = folder
        self.name = folder.resolve().name
        self.manifest = read_manifest(folder / MANIFEST)
        self.mode = mode or self.manifest.mode or "dep"
        self.carriers = Carriers(folder, self.manifest.carriers)
        if unknown := [name for name in self.manifest.carriers if name not in self.carriers.paths]:
            message = f"expected {one_of(self.carriers.paths)}, found '{unknown[0]}'"
            raise RuleError(message, place_of_key(folder / MANIFEST, "carriers"))
        folders = [folder, GRAMMARS]
        rules = folder / RETOKENIZATION
        self.retokenization = read_retokenization_file(rules, folders) if rules.exists() else RetokenizationFile()
        self.rewriter = Rewriter(self.retokenization.rules)
        self.parser = GrammarParser(folder / GRAMMAR, folders, engine)

    def parse(self, text: str, *, carrier: str | None = None) -> list[Record]:
        """The records of the entries in a string. A string in which no entry starts is taken as one entry."""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        tokenizer = self.carriers.named(carrier) if carrier else self.carriers.detect("", text)
        parts = split_entries([text], "<string>", tokenizer, self.retokenization.entry_starts)
        entries = [part for part in parts if isinstance(part, RawEntry)]
        if not entries and text.strip():
            entries = [RawEntry(text, "<string>", 1)]
        return list(numbered(self.record(entry, tokenizer) for entry in entries))

    def convert(
        self, *paths: str | PathLike[str], carrier: str | None = None, encoding: str | None = None,
        on_outside: Callable[[Outside], None] | None = None,
    ) -> Iterator[Record]:  # fmt: skip
        """The records of the entries in some files, one at a time."""
        entries = (pair for path in paths for pair in self.entries(str(path), carrier, encoding, on_outside))
        return numbered(self.record(entry, tokenizer) for entry, tokenizer in entries)

    def entries(
        self, file: str, carrier: str | None, encoding: str | None, on_outside: Callable[[Outside], None] | None
    ) -> Iterator[tuple[RawEntry, Tokenizer]]:
        blocks = read_blocks(file, encoding)
        opening = next(blocks, "")
        tokenizer = self.carriers.named(carrier) if carrier else self.carriers.detect(file, opening)
        found = False
        for part in split_entries(chain([opening], blocks), file, tokenizer, self.retokenization.entry_starts):
            if isinstance(part, RawEntry):
                found = True
                yield part, tokenizer
            elif on_outside:
                on_outside(part)
        if not found:
            reason = f"read as {tokenizer.name}, nothing in it starts an entry" if opening.strip() else "it is empty"
            raise InputError(f"no entries in {file}: {reason}")

    def record(self, entry: RawEntry, tokenizer: Tokenizer) -> Record:
        """One entry's record, still without its id."""
        text = entry.text
        diagnostics = []
        if bad := _BAD_BYTES.search(text):
            message = "a byte that is no text was replaced by “\ufffd”; is --encoding needed?"
            diagnostics.append(Diagnostic("bad-byte", message, entry.line_of(bad.start())))
            text = _BAD_BYTES.sub("\ufffd", text)
        tree, findings = self.parser.parse(self.rewriter.rewrite(tokenizer.tokenize(text)))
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
