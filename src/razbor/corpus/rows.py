"""Sentences as the rows of a tidy table, for CSV, DataFrames and Parquet alike."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from razbor.corpus.task import Task, analysed
from razbor.pipeline import Pipeline
from razbor.results import Sentence
from razbor.support.errors import InputError
from razbor.support.feats import feats_text
from razbor.text.pieces import Piece
from razbor.words.lexicon import shipped_lexicon

KINDS_OF_ROW = ("token", "analysis")
_KEPT = 20_000


class Row(NamedTuple):
    """A table has `doc` and `sentence` before these, and a column for each feature after them."""

    token: int
    form: str
    start: int
    end: int
    ambiguity: int
    rank: int | None = None
    lemma: str | None = None
    upos: str | None = None
    feats: str | None = None
    unit: str | None = None
    modern: str | None = None
    source: str | None = None
    score: float | None = None
    rules: str | None = None
    head: int | None = None
    relation: str | None = None


def features() -> dict[str, tuple[str, ...]]:
    """The features of Universal Dependencies that the grammar declares, with their values."""
    variables = shipped_lexicon().tables.schema.variables
    return {name: each.values for name, each in variables.items() if each.kind == "universal"}


class Rows(Task):
    """Its items are lists of rows, one for each sentence. A row is a plain tuple in the order of `Row`."""

    def __init__(self, kind: str) -> None:
        if kind not in KINDS_OF_ROW:
            raise InputError(f"rows may be {' or '.join(KINDS_OF_ROW)}, not {kind}")
        self._most = 1 if kind == "token" else None
        self._feats: dict[Mapping[str, str], str] = {}

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[list[tuple[Any, ...]]]:
        return (list(self._rows(sentence)) for sentence in analysed(piece, pipeline) if sentence.tokens)

    def _rows(self, sentence: Sentence) -> Iterator[tuple[Any, ...]]:
        if len(self._feats) > _KEPT:
            self._feats.clear()
        for number, token in enumerate(sentence.tokens, 1):
            place = number, token.text, token.start, token.end, len(token.analyses)
            if not token.analyses:
                yield tuple(Row(*place, head=token.head, relation=token.relation))
            for rank, each in enumerate(token.analyses[: self._most], 1):
                feats = self._feats.get(each.feats) or self._feats.setdefault(each.feats, feats_text(each.feats))
                labels = each.lemma, each.upos, feats, each.unit, each.modern, each.source
                yield *place, rank, *labels, round(each.score, 5), " ".join(each.rules), token.head, token.relation
