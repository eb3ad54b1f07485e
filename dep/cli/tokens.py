"""Show an entry's tokens before and after retokenization, and which rule changed what."""

import argparse

from dep.authoring.explanation import show_tokens
from dep.cli.options import add_dictionary, add_inputs, add_picking, picked_entries, print_lines
from dep.dictionary import load_dictionary
from dep.methods import MODES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    add_dictionary(parser)
    add_picking(parser, "the first")
    parser.add_argument("--mode", choices=MODES, help="scd leaves out the rules that are for the grammar")


def run(options: argparse.Namespace) -> int:
    dictionary = load_dictionary(options.dictionary, mode=options.mode)
    print_lines(show_tokens(dictionary, next(picked_entries(dictionary, options)), options.mode))
    return 0
