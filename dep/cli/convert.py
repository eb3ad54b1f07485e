"""Convert dictionary entries to trees."""

import argparse
import sys

from dep.dictionary import load_dictionary
from dep.grammar.parser import ENGINES
from dep.summary import Summary
from dep.writers.destination import STANDARD_OUTPUT
from dep.writers.formats import FORMATS, format_of, write_records


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="a file, or - for standard input")
    parser.add_argument("-d", "--dictionary", required=True, metavar="DICT", help="a shipped name, or a folder")
    parser.add_argument("-o", "--output", default=STANDARD_OUTPUT, metavar="OUT", help="default: standard output")
    parser.add_argument("--to", choices=FORMATS, help="default: by OUT's extension; trees on a terminal")
    parser.add_argument("--from", dest="carrier", metavar="FORMAT", help="a tokenizer's name or file")
    parser.add_argument("--mode", choices=["dep", "scd", "hybrid"], help="default: the dictionary's best")
    parser.add_argument("--encoding", metavar="NAME", help="default: UTF-8")
    parser.add_argument("--lexicon", metavar="WORDLIST", help="one word a line, for completing compounds")
    parser.add_argument("--engine", choices=ENGINES, default=ENGINES[0], help="the parser that runs the grammar")
    parser.add_argument("--strict", action="store_true", help="exit with status 1 if any entry holds junk")


def run(options: argparse.Namespace) -> int:
    summary = Summary()
    format = options.to or format_of(options.output)
    dictionary = load_dictionary(options.dictionary, mode=options.mode, engine=options.engine, lexicon=options.lexicon)
    records = dictionary.convert(*options.inputs, carrier=options.carrier, encoding=options.encoding, log=summary.log)
    write_records(summary.counting(records), options.output, format, dictionary.folder)
    print(summary, file=sys.stderr)
    return 2 if summary.log.failures else 1 if options.strict and summary.has_junk else 0
