"""Reads CoNLL-U: its tokens for analysis, its labels for training and measuring."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from razbor.support.errors import InputError
from razbor.support.feats import parsed_feats
from razbor.text.lines import lines_of
from razbor.text.tokenise import RawSentence

LONGEST_BLOCK = 2_000_000  # characters of a sentence's lines
_COLUMNS = 10


class Label(NamedTuple):
    lemma: str
    upos: str
    feats: dict[str, str]
    head: str = "_"
    relation: str = "_"


class Labelled(NamedTuple):
    sentence: RawSentence
    labels: list[Label]


class Block(NamedTuple):
    """A sentence's lines as they came, with the blank line after them."""

    lines: list[str]
    rows: dict[int, list[str]]  # the cells of each word, by its place among the lines
    sentence: RawSentence


def read_conllu(chunks: Iterable[str], name: str, offset: int = 0, first_line: int = 1) -> Iterator[Labelled]:
    for block in read_blocks(chunks, name, offset, first_line):
        if block.rows:
            labels = [Label(cells[2], cells[3], parsed_feats(cells[5]), *cells[6:8]) for cells in block.rows.values()]
            yield Labelled(block.sentence, labels)


def read_blocks(chunks: Iterable[str], name: str, offset: int = 0, first_line: int = 1) -> Iterator[Block]:
    """Every line is in some block, so one may have no word. A token's offsets are those of its FORM in the file."""
    lines: list[str] = []
    rows: dict[int, list[str]] = {}
    starts: list[int] = []
    ranges: dict[str, list[str]] = {}
    for number, line in enumerate(lines_of(chunks, name), first_line):
        lines.append(line)
        if not line.strip():
            yield Block(lines, rows, _sentence(list(rows.values()), starts, ranges))
            lines, rows, starts, ranges = [], {}, [], {}
        elif not line.startswith("#"):
            cells = line.rstrip("\r\n").split("\t")
            if len(cells) != _COLUMNS or not cells[0][:1].isdigit() or not cells[1].strip():
                raise InputError(f"{name}:{number}: expected a number, a word and 8 more columns, parted by tabs")
            if cells[0].isdigit():
                rows[len(lines) - 1] = cells
                starts.append(offset + len(cells[0]) + 1)
            elif "-" in cells[0]:
                ranges[cells[0].partition("-")[0]] = cells
        offset += len(line)
    if lines:
        yield Block(lines, rows, _sentence(list(rows.values()), starts, ranges))


def _sentence(rows: list[list[str]], starts: list[int], ranges: dict[str, list[str]]) -> RawSentence:
    """The words of a range stand together if they spell its form."""
    forms = [cells[1] for cells in rows]
    spaces = ["" if "SpaceAfter=No" in cells[9] else " " for cells in rows]
    for first, cells in enumerate(rows if ranges else ()):
        if whole := ranges.get(cells[0]):
            last_id = whole[0].partition("-")[2]
            last = next((at for at in range(first, len(rows)) if rows[at][0] == last_id), first)
            spaces[first:last] = ["" if "".join(forms[first : last + 1]) == whole[1] else " "] * (last - first)
            spaces[last] = "" if "SpaceAfter=No" in whole[9] else " "
    text = "".join(map(str.__add__, forms, [*spaces[:-1], ""]))
    return RawSentence(text, starts[0] if starts else 0, forms, starts, given=True)
