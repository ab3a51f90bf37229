"""Keyword in context."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise

from razbor.corpus import cql, patterns
from razbor.corpus.rows import features
from razbor.corpus.task import Task, analysed
from razbor.pipeline import Pipeline
from razbor.results import Hit, Sentence
from razbor.support.errors import InputError
from razbor.text.pieces import Piece
from razbor.words.lexicon import shipped_lexicon

_SPACES = re.compile(r"\s+")


class Searching(Task):
    """Its items are hits, each with up to `width` tokens of its sentence on either side."""

    def __init__(self, query: str, width: int, *, any_analysis: bool) -> None:
        if width < 0:
            raise InputError(f"the width must be 0 or more, not {width}")
        parts_of_speech = shipped_lexicon().tables.schema.variables["UP"].values
        self._pattern = cql.parse(query, {"upos": parts_of_speech, **features()})
        self._width, self._any_analysis = width, any_analysis

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[Hit]:
        for sentence in analysed(piece, pipeline):
            tokens = sentence.tokens
            ends: list[int] = []
            for first, after in patterns.matches(self._pattern, tokens, any_analysis=self._any_analysis):
                ends = ends or _ends(sentence)
                places = max(0, first - self._width), first, after, min(len(tokens), after + self._width)
                left, match, right = (
                    _SPACES.sub(" ", sentence.text[ends[start] : ends[end]]).strip() for start, end in pairwise(places)
                )
                found = tokens[first:after]
                yield Hit(piece.document, found[0].start, found[-1].end, left, match, right, found)


def _ends(sentence: Sentence) -> list[int]:
    """0, and then where each token ends in the sentence's own text."""
    return list(
        accumulate(sentence.tokens, lambda end, each: sentence.text.index(each.text, end) + len(each.text), initial=0)
    )
