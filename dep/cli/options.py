"""Options that several commands share."""

import argparse
from collections.abc import Iterable, Iterator
from itertools import chain

from dep.authoring.picking import at_line, with_headword
from dep.cli.tables import visible
from dep.dictionary import Dictionary
from dep.errors import DepError
from dep.source.entries import RawEntry


def add_dictionary(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-d", "--dictionary", required=True, metavar="DICT", help="a shipped name, or a folder")


def add_inputs(parser: argparse.ArgumentParser, count: str = "+") -> None:
    parser.add_argument("inputs", nargs=count, metavar="INPUT", help="a file, a folder, or - for standard input")
    parser.add_argument("--from", dest="carrier", metavar="FORMAT", help="a carrier's name, or a tokenizer file")
    parser.add_argument("--encoding", metavar="NAME", help="default: found from the content")


def raw_entries(dictionary: Dictionary, options: argparse.Namespace) -> Iterator[RawEntry]:
    return dictionary.reader.files(options.inputs, options.carrier, options.encoding, None)


def add_picking(parser: argparse.ArgumentParser, default: str) -> None:
    which = parser.add_mutually_exclusive_group()
    which.add_argument("-e", "--entry", "--headword", metavar="WORD", help=f"the entry's headword; default: {default}")
    which.add_argument("--line", type=int, metavar="N", help="any line of the entry")


def picked_entries(dictionary: Dictionary, options: argparse.Namespace) -> Iterator[RawEntry]:
    """At least one entry."""
    entries = raw_entries(dictionary, options)
    if options.line is not None:
        entries = iter([at_line(entries, options.line)])
    elif options.entry:
        entries = with_headword(dictionary, entries, options.entry)
    if (first := next(entries, None)) is None:
        raise DepError(f"no entry has the headword '{options.entry}'")
    return chain([first], entries)


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(visible(line))
