"""Choosing a writer, and running it."""

import sys
from collections.abc import Iterable
from pathlib import Path

from dep.errors import DepError
from dep.tree import Record
from dep.writers.destination import STANDARD_OUTPUT, open_destination
from dep.writers.jsonl import write_jsonl
from dep.writers.outline import write_outlines

_WRITERS = {"jsonl": write_jsonl, "tree": write_outlines}
FORMATS = tuple(_WRITERS)


def format_of(output: str) -> str:
    if output == STANDARD_OUTPUT:
        return "tree" if sys.stdout.isatty() else "jsonl"
    if Path(output).suffix.lower() in (".jsonl", ""):
        return "jsonl"
    raise DepError(f"cannot tell the format of {output} from its extension; use .jsonl, or --to")


def write_records(records: Iterable[Record], output: str, format: str, folder: Path | None) -> None:
    """`folder` is that of the dictionary, if it is known."""
    with open_destination(output) as out:
        _WRITERS[format](records, out)
