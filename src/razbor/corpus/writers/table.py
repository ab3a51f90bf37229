"""A table for reading in a terminal: a row for each analysis."""

from collections.abc import Iterator

from razbor.corpus.writers.base import Writer
from razbor.results import Sentence
from razbor.support.columns import aligned, printable
from razbor.support.feats import feats_text
from razbor.text.pieces import Piece

_HEADER = ("word", "lemma", "upos", "feats", "score", "segments", "source", "rules")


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
