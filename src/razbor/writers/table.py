"""A table for reading in a terminal: a row for each analysis."""

import re
from collections.abc import Iterable, Iterator, Sequence

from razbor.results import Sentence
from razbor.text.pieces import Piece
from razbor.writers.base import Writer
from razbor.writers.conllu import feats_text

_HEADER = ("word", "lemma", "upos", "feats", "score", "segments", "source", "rules")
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


class Format(Writer):
    between = "\n"
    numbers_go_on = True

    def sentence(self, sentence: Sentence, piece: Piece) -> str:
        source = f"{printable(piece.document)}:\n" if self.settings.several else ""
        notes = [f"{span.rule}: {span.unit}" for span in sentence.spans]
        notes += [f"{each.rule} is broken: {each.message}" for each in sentence.violations]
        return source + aligned([_HEADER, *_rows(sentence)]) + "".join(printable(note) + "\n" for note in notes)


def _rows(sentence: Sentence) -> Iterator[tuple[str, ...]]:
    for token in sentence.tokens:
        if not token.analyses:
            yield token.text, "?", *[""] * (len(_HEADER) - 2)
        for place, each in enumerate(token.analyses):
            labels = each.lemma, each.upos, feats_text(each.feats), f"{each.score:.2f}", "-".join(each.segments)
            yield "" if place else token.text, *labels, each.source, " ".join(each.rules)
