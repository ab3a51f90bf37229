"""Reads CoNLL-U: its tokens for analysis, its labels for training and measuring."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from razbor.support.errors import InputError
from razbor.text.tokenise import RawSentence

LONGEST_BLOCK = 2_000_000  # characters of a line, or of a sentence's lines
_COLUMNS = 10


class Label(NamedTuple):
    lemma: str
    upos: str
    feats: dict[str, str]
    head: str = "_"  # as the file has them
    relation: str = "_"


class Labelled(NamedTuple):
    sentence: RawSentence
    labels: list[Label]


def read_conllu(chunks: Iterable[str], name: str, offset: int = 0, first_line: int = 1) -> Iterator[Labelled]:
    """A token's offsets are those of its FORM in the file."""
    rows: list[tuple[list[str], int]] = []
    for number, line in enumerate(_lines(chunks, name), first_line):
        cells = line.rstrip("\r\n").split("\t")
        if not line.strip():
            if rows:
                yield _sentence(rows)
            rows = []
        elif not line.startswith("#"):
            if len(cells) != _COLUMNS or not cells[0][:1].isdigit() or not cells[1].strip():
                raise InputError(f"{name}:{number}: expected a number, a word and 8 more columns, parted by tabs")
            if cells[0].isdigit():
                rows.append((cells, offset + len(cells[0]) + 1))
        offset += len(line)
    if rows:
        yield _sentence(rows)


def _lines(chunks: Iterable[str], name: str) -> Iterator[str]:
    pending = ""
    for chunk in chunks:
        *whole, pending = (pending + chunk).split("\n")
        yield from (line + "\n" for line in whole)
        if len(pending) > LONGEST_BLOCK:
            raise InputError(f"{name}: not CoNLL-U: a line has more than {LONGEST_BLOCK:,} characters")
    if pending:
        yield pending


def _sentence(rows: list[tuple[list[str], int]]) -> Labelled:
    text = "".join(cells[1] + ("" if "SpaceAfter=No" in cells[9] else " ") for cells, _ in rows).rstrip(" ")
    raw = RawSentence(text, rows[0][1], [cells[1] for cells, _ in rows], [start for _, start in rows], given=True)
    return Labelled(raw, [Label(cells[2], cells[3], _feats(cells[5]), *cells[6:8]) for cells, _ in rows])


def _feats(text: str) -> dict[str, str]:
    return {name: value for name, _, value in (each.partition("=") for each in text.split("|")) if value}
