"""Text in aligned columns, safe to print in a terminal."""

import re
from collections.abc import Iterable, Sequence

_NARROW = re.compile("[ -~«»–—…Ѐ-ѵ]*").fullmatch


def printable(text: str) -> str:
    """Users' text, with no control character left to command the terminal."""
    return text if text.isprintable() else "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def aligned(rows: Iterable[Sequence[str]]) -> str:
    cells = [list(map(printable, row)) for row in rows]
    widths = [max(map(width_of, column)) for column in zip(*cells, strict=True)]
    lines = (
        "  ".join([cell + " " * (width - width_of(cell)) for cell, width in zip(row, widths, strict=True)])
        for row in cells
    )
    return "".join(line.rstrip() + "\n" for line in lines)


def width_of(text: str) -> int:
    """In a terminal's cells."""
    if text.isascii() or _NARROW(text):
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)
