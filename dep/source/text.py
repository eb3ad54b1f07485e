"""Reading an input as blocks of text: unpacked, decoded, with plain line ends."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from dep.errors import DepError, InputError

STANDARD_INPUT = "-"
_BLOCK = 1 << 20
_MARKS = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}


def read_blocks(name: str, encoding: str | None = None) -> Iterator[str]:
    """A byte that the encoding does not allow comes as a lone surrogate, for its entry to report."""
    try:
        with ExitStack() as opened:
            stream = sys.stdin.buffer if name == STANDARD_INPUT else opened.enter_context(Path(name).open("rb"))
            data: Any = io.BufferedReader(stream)
            if data.peek(2).startswith(b"\x1f\x8b"):
                data = io.BufferedReader(gzip.GzipFile(fileobj=data))
            marked = next((codec for mark, codec in _MARKS.items() if data.peek(3).startswith(mark)), None)
            text = io.TextIOWrapper(data, marked or encoding or "utf-8", "surrogateescape")
            while block := text.read(_BLOCK):
                yield block
    except LookupError:
        raise DepError(f"unknown encoding '{encoding}'") from None
    except (OSError, EOFError, zlib.error, UnicodeError) as error:
        raise InputError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}") from None
