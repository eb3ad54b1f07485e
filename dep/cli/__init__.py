"""The `dep` command."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence

import dep
from dep.cli import convert, dictionaries
from dep.errors import DepError

_COMMANDS = (convert, dictionaries)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="dep", description=dep.__doc__)
    parser.add_argument("--version", action="version", version=f"dep {dep.__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in _COMMANDS:
        command = commands.add_parser(
            module.__name__.rpartition(".")[2], help=module.__doc__, description=module.__doc__
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    options = parser.parse_args(arguments)
    gc.set_threshold(100_000)  # entries leave next to no cycles, and the rule tables are large
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except DepError as error:
        print(f"dep: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("dep: interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:
        # The reader has seen enough. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
