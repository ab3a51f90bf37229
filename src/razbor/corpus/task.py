"""What is done to each piece of a corpus, in whichever process."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from razbor.pipeline import Pipeline
from razbor.results import Sentence, Token
from razbor.support.errors import InputError
from razbor.text.pieces import Piece


class Outcome(NamedTuple):
    items: list[Any]
    fault: InputError | None = None


class Task:
    """A task is pickled to reach its workers, and so are the items that it makes."""

    keeps_line_ends = False  # or else every line end is read as \n

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterable[Any]:
        raise NotImplementedError

    def attempt(self, piece: Piece, pipeline: Pipeline) -> Outcome:
        items: list[Any] = []
        try:
            for item in self.work(piece, pipeline):
                items.append(item)  # one by one, so that what comes before a fault is kept
        except InputError as fault:
            return Outcome(items, fault)
        return Outcome(items)


def analysed(piece: Piece, pipeline: Pipeline, best: int = 0) -> Iterator[Sentence]:
    """The piece's sentences, with offsets in the document."""
    return (
        placed(sentence, piece)
        for sentence in pipeline.sentences(piece.raw_sentences(pipeline.reader.abbreviates), best)
    )


def placed(sentence: Sentence, piece: Piece) -> Sentence:
    """In mark-up, a token runs from its first letter to its last, with any tags between."""
    if not piece.marked:
        return sentence
    span = piece.marked.span
    tokens = [
        Token(each.text, *span(each.start, each.end), each.analyses, each.head, each.relation)
        for each in sentence.tokens
    ]
    return replace(sentence, start=tokens[0].start, tokens=tuple(tokens))
