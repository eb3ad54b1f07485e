"""Convert dictionary entries to trees, or stored records to another format."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from itertools import groupby

from dep.description import describe
from dep.dictionary import Dictionary, find_folder, load_dictionary, numbered
from dep.errors import DepError, InputError
from dep.grammar.parser import ENGINES
from dep.restore import MISMATCH, verify
from dep.source.tokenizing import tokenize_entry
from dep.stored import STORED_FORMATS, joined, read_stored, stored_description, stored_format
from dep.summary import Summary
from dep.tree import Record
from dep.writers.destination import STANDARD_OUTPUT, refuse_overwriting
from dep.writers.formats import FORMATS, format_of, write_records


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="a file, or - for standard input")
    parser.add_argument(
        "-d", "--dictionary", metavar="DICT", help="a shipped name, or a folder; a stored .jsonl or .sqlite needs none"
    )
    parser.add_argument("-o", "--output", default=STANDARD_OUTPUT, metavar="OUT", help="default: standard output")
    parser.add_argument("--to", choices=FORMATS, help="default: by OUT's extension; trees on a terminal")
    parser.add_argument("--from", dest="carrier", metavar="FORMAT", help="a tokenizer's name or file, jsonl or sqlite")
    parser.add_argument("--mode", choices=["dep", "scd", "hybrid"], help="default: the dictionary's best")
    parser.add_argument("--encoding", metavar="NAME", help="default: UTF-8")
    parser.add_argument("--lexicon", metavar="WORDLIST", help="one word a line, for completing compounds")
    parser.add_argument("--engine", choices=ENGINES, default=ENGINES[0], help="the parser that runs the grammar")
    parser.add_argument("--strict", action="store_true", help="exit with status 1 if any entry holds junk")
    parser.add_argument("--verify", action="store_true", help="check that each tree gives back its printed text")


def run(options: argparse.Namespace) -> int:
    summary = Summary()
    format = options.to or format_of(options.output)
    refuse_overwriting(options.inputs, options.output)
    folder = find_folder(options.dictionary) if options.dictionary else None
    runs = _runs(options, summary)
    description = describe(folder) if folder else stored_description(options.inputs[0])
    records = runs[0] if len(runs) == 1 else joined(runs)
    write_records(summary.counting(records), options.output, format, description, summary.notify)
    if options.verify and not summary.diagnostics[MISMATCH]:
        summary.log.remarks.append("verified: every entry gives back its printed text")
    print(summary, file=sys.stderr)
    failed_a_check = (options.strict and summary.has_junk) or summary.diagnostics[MISMATCH]
    return 2 if summary.log.failures else 1 if failed_a_check else 0


def _runs(options: argparse.Namespace, summary: Summary) -> list[Iterator[Record]]:
    """The records of each stored input, and of each row of inputs that are to be parsed."""

    def is_stored(name: str) -> bool:
        return options.carrier in STORED_FORMATS if options.carrier else stored_format(name) is not None

    runs = []
    dictionary = None
    for stored, group in groupby(options.inputs, is_stored):
        names = list(group)
        if stored and options.verify:
            raise DepError(f"--verify needs the printed input, and {names[0]} holds stored records")
        if stored:
            runs += [_stored(name, options, summary) for name in names]
        elif options.dictionary is None:
            raise DepError(f"name the dictionary of {names[0]} with -d; 'dep dictionaries' lists the shipped ones")
        else:
            dictionary = dictionary or load_dictionary(
                options.dictionary, mode=options.mode, engine=options.engine, lexicon=options.lexicon
            )
            runs.append(numbered(_parsed(dictionary, names, options, summary)))
    return runs


def _stored(name: str, options: argparse.Namespace, summary: Summary) -> Iterator[Record]:
    try:
        yield from read_stored(name, options.carrier)
    except InputError as error:
        if len(options.inputs) == 1:
            raise
        summary.log.failures.append(str(error))


def _parsed(
    dictionary: Dictionary, names: Sequence[str], options: argparse.Namespace, summary: Summary
) -> Iterator[Record]:
    for entry in dictionary.reader.files(names, options.carrier, options.encoding, summary.log):
        record = dictionary.record(entry)
        if options.verify and (mismatch := verify(record, tokenize_entry(entry, dictionary.carriers)[0])):
            summary.notify(record, mismatch)
        yield record
