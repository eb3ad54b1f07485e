"""Convert dictionary entries to trees."""

import argparse
import sys
from pathlib import Path

from dep.dictionary import load_dictionary
from dep.errors import DepError
from dep.grammar.parser import ENGINES
from dep.summary import Summary
from dep.writers.destination import STANDARD_OUTPUT, open_destination
from dep.writers.jsonl import write_jsonl
from dep.writers.outline import write_outlines

_WRITERS = {"jsonl": write_jsonl, "tree": write_outlines}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="a file, or - for standard input")
    parser.add_argument("-d", "--dictionary", required=True, metavar="DICT", help="a shipped name, or a folder")
    parser.add_argument("-o", "--output", default=STANDARD_OUTPUT, metavar="OUT", help="default: standard output")
    parser.add_argument("--to", choices=_WRITERS, help="default: by OUT's extension; trees on a terminal")
    parser.add_argument("--from", dest="carrier", metavar="FORMAT", help="a tokenizer's name or file")
    parser.add_argument("--mode", choices=["dep"], help="default: the dictionary's best")
    parser.add_argument("--encoding", metavar="NAME", help="default: UTF-8")
    parser.add_argument("--engine", choices=ENGINES, default=ENGINES[0], help="the parser that runs the grammar")
    parser.add_argument("--strict", action="store_true", help="exit with status 1 if any entry holds junk")


def run(options: argparse.Namespace) -> int:
    summary = Summary()
    write = _WRITERS[options.to or _format_of(options.output)]
    dictionary = load_dictionary(options.dictionary, mode=options.mode, engine=options.engine)
    records = dictionary.convert(
        *options.inputs, carrier=options.carrier, encoding=options.encoding, on_outside=summary.outside.append
    )
    with open_destination(options.output) as out:
        write(summary.counting(records), out)
    print(summary, file=sys.stderr)
    return 1 if options.strict and summary.has_junk else 0


def _format_of(output: str) -> str:
    if output == STANDARD_OUTPUT:
        return "tree" if sys.stdout.isatty() else "jsonl"
    suffix = Path(output).suffix.lower()
    if suffix in (".jsonl", ""):
        return "jsonl"
    raise DepError(f"cannot tell the format of {output} from its extension; use .jsonl, or --to")
