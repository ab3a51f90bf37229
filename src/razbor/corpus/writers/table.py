"""A table for reading in a terminal: a row for each analysis."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from razbor.corpus.writers.base import Writer
from razbor.results import Analysis, Sentence
from razbor.support.columns import aligned, printable, width_of
from razbor.support.feats import feats_text
from razbor.text.pieces import Part

_HEADER = ("word", "lemma", "upos", "feats", "score", "segments", "source", "rules")
_NARROWEST = 12  # cells that a column keeps, however narrow the terminal


class Format(Writer):
    between = "\n"
    numbers_go_on = True

    def sentence(self, sentence: Sentence, part: Part, named: bool) -> str:
        notes = [f"{span.rule}: {span.unit}" for span in sentence.spans]
        notes += [f"{each.rule} is broken: {each.message}" for each in sentence.violations]
        notes, table = list(map(printable, notes)), aligned([_HEADER, *_rows(sentence)])
        if width := self.settings.width:
            notes = [textwrap.fill(each, width, subsequent_indent="  ") for each in notes]
            table = table if _width(table) <= width else _fitted(sentence, width)
        return f"{printable(part.document)}:\n" * named + table + "".join(note + "\n" for note in notes)


def _rows(sentence: Sentence) -> Iterator[tuple[str, ...]]:
    for token in sentence.tokens:
        if not token.analyses:
            yield token.text, "?", *[""] * (len(_HEADER) - 2)
        for place, each in enumerate(token.analyses):
            labels = each.lemma, each.upos, feats_text(each.feats), f"{each.score:.2f}", "-".join(each.segments)
            yield "" if place else token.text, *labels, each.source, " ".join(each.rules)


def _fitted(sentence: Sentence, width: int) -> str:
    """Features go by their values. Then columns go, the last first, and what is still too long is wrapped."""
    analyses = [None, *(each for token in sentence.tokens for each in token.analyses or [None])]
    whole = [list(map(printable, row)) for row in (_HEADER, *_rows(sentence))]
    rows: list[list[str]] = []
    for count in range(len(_HEADER), _HEADER.index("score"), -1):
        has_source = count > _HEADER.index("source")
        rows = [
            [*row[:3], _values(analysis, has_source) if analysis else row[3], *row[4:count]]
            for row, analysis in zip(whole, analyses, strict=True)
        ]
        if _width(table := aligned(rows)) <= width:
            return table
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    while sum(widths) + 2 * (len(widths) - 1) > width and max(widths) > _NARROWEST:
        widths[3 if widths[3] > 2 * _NARROWEST else widths.index(max(widths))] -= 1
    return aligned(line for row in rows for line in _wrapped(row, widths))


def _values(analysis: Analysis, has_source: bool) -> str:
    """A guess must show as one, even with no room for its source."""
    values = [name if value == "Yes" else value for name, value in analysis.feats.items()]
    return " ".join(values + ["(guess)"] * (analysis.source == "guess" and not has_source))


def _wrapped(row: Sequence[str], widths: Sequence[int]) -> Iterator[Sequence[str]]:
    cells = [
        textwrap.wrap(cell, width) if len(cell) > width else [cell] for cell, width in zip(row, widths, strict=True)
    ]
    return zip_longest(*cells, fillvalue="")


def _width(table: str) -> int:
    return max(map(width_of, table.split("\n")))
