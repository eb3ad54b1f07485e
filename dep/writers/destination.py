"""Opening an output so that it appears under its name only when it is whole."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from dep.errors import DepError

STANDARD_OUTPUT = "-"


@contextmanager
def open_destination(name: str) -> Iterator[BinaryIO]:
    try:
        if name == STANDARD_OUTPUT:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif Path(name).exists() and not Path(name).is_file():  # a device or a named pipe
            with Path(name).open("wb") as out:
                yield out
        else:
            with replacing(Path(name)) as draft, draft.open("wb") as out:
                yield out
    except BrokenPipeError:
        raise
    except OSError as error:
        raise DepError(f"cannot write {name}: {error.strerror or error}") from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft's path, which takes the place of `path` if all goes well."""
    path = path.resolve()
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        yield draft
        if path.exists():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
