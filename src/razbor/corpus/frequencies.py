"""Frequency lists of words. Punctuation and other signs are not counted."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from razbor.corpus.run import Done
from razbor.corpus.task import Task, analysed
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.text.pieces import Piece

KEYS = ("form", "lemma", "unit")


class Frequency(NamedTuple):
    item: str
    tokens: int
    ipm: float  # instances per million words


class Counting(Task):
    """A form is counted in lower case. A lemma or unit is that of the best analysis."""

    def __init__(self, by: str) -> None:
        if by not in KEYS:
            raise InputError(f"frequencies are by {', '.join(KEYS)}, not by {by}")
        self._by = by

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[Counter[str]]:
        yield Counter(chain.from_iterable(self._items(piece, pipeline)))

    def _items(self, piece: Piece, pipeline: Pipeline) -> Iterable[Iterable[str]]:
        raws = piece.raw_sentences(pipeline.reader.abbreviates)
        if self._by == "form":
            return (map(str.lower, pipeline.reader.sentence(raw)[0].tokens) for raw in raws)
        if self._by == "lemma":
            return pipeline.lemmas(raws)
        sentences = analysed(piece, pipeline)
        return (
            [token.analyses[0].unit if token.analyses else token.text for token in each.tokens] for each in sentences
        )


def summed(documents: Iterable[Done]) -> list[Frequency]:
    """The commonest first, and equals in the order of their letters."""
    counts: Counter[str] = Counter()
    for document in documents:
        for batch in document.batches:
            for each in batch:
                counts.update(each)
    words = (pair for pair in counts.items() if any(map(str.isalnum, pair[0])))
    ranked = sorted(words, key=lambda pair: (-pair[1], pair[0]))
    total = sum(count for _, count in ranked)
    return [Frequency(item, count, round(count * 1e6 / total, 2)) for item, count in ranked]
