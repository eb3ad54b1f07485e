"""Plain tables for a terminal or a pipe."""

import re
from collections.abc import Sequence

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def table(rows: Sequence[Sequence[object]], left: Sequence[int] = (0,)) -> str:
    """Columns are set flush right, but for those in `left`."""
    cells = [[_cell(each) for each in row] for row in rows]
    widths = [max(len(row[column]) for row in cells) for column in range(len(cells[0]))]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if column in left else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    )


def visible(text: str) -> str:
    """An entry's text must not steer the terminal."""
    return _CONTROL.sub(" ", text)


def _cell(value: object) -> str:
    return (
        f"{value:,}" if isinstance(value, int) else f"{value:.2f}" if isinstance(value, float) else visible(str(value))
    )
