"""Finding the tokenizer for an input: by the user's word, by the content, or by the file's name."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path, PurePath

from dep.errors import DepError, did_you_mean
from dep.shipped import TOKENIZERS
from dep.tokenization.tokenizer import Tokenizer

SUFFIX = ".tok"
_SAMPLE = 100_000


class Carriers:
    """The tokenizers in a dictionary's folder, then those that its manifest names, then the other shipped ones."""

    def __init__(self, folder: Path | None = None, preferred: Sequence[str] = ()) -> None:
        own = {path.stem: path for path in sorted(folder.glob(f"*{SUFFIX}"))} if folder else {}
        self.paths = {path.stem: path for path in sorted(TOKENIZERS.glob(f"*{SUFFIX}"))} | own
        self._preferred = [*own, *preferred]
        self._loaded: dict[str, Tokenizer] = {}

    def named(self, name: str) -> Tokenizer:
        """A carrier by its name or by the path of its rule file."""
        if name not in self._loaded:
            path = self.paths.get(name, Path(name))
            if name not in self.paths and not (path.suffix == SUFFIX or path.is_file()):
                hint = did_you_mean(name, self.paths) or f"; the formats are {', '.join(self.paths)}"
                raise DepError(f"unknown input format '{name}'{hint}")
            self._loaded[name] = Tokenizer(path, name)
        return self._loaded[name]

    def detect(self, file_name: str, opening: str) -> Tokenizer:
        opening = opening[:_SAMPLE]
        suffixes = [suffix.lower() for suffix in PurePath(file_name).suffixes[-2:]]
        for tokenizer in map(self.named, self._order):
            if any(signature.search(opening) for signature in tokenizer.file.signatures):
                return tokenizer
        for tokenizer in map(self.named, self._order):
            if any(suffix in tokenizer.file.extensions for suffix in suffixes):
                return tokenizer
        return self.named(self._preferred[0] if self._preferred else "html")

    @cached_property
    def _order(self) -> list[str]:
        return list(dict.fromkeys([*self._preferred, *self.paths]))
