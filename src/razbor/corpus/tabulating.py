"""Sentences to batches, and a batch's rows back to tokens."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, pairwise
from operator import attrgetter
from typing import TYPE_CHECKING, Any

import numpy as np

from razbor.corpus.batches import MISSING, Array, Batch, Column, of_parts
from razbor.corpus.columns import KINDS_OF_ROW
from razbor.corpus.run import Done
from razbor.corpus.task import Task, analysed, lemmatised, spaces_after
from razbor.results import Analysis, Sentence, Token
from razbor.support.errors import InputError
from razbor.support.feats import feats_text, parsed_feats
from razbor.support.frozen import FrozenMap
from razbor.text.pieces import Part, Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline

_BETWEEN = "; "  # the variables of a decoration, whose values may hold | and =


def _decoration_text(atef: Mapping[str, str]) -> str:
    return _BETWEEN.join([f"{name}={value}" for name, value in atef.items()])


_SHOWN: dict[str, Callable[[Any], str] | None] = {
    **dict.fromkeys(("lemma", "upos", "unit", "modern", "source", "base")),
    "feats": lru_cache(20_000)(feats_text),
    "rules": " ".join,
    "segments": "|".join,
    "atef": lru_cache(20_000)(_decoration_text),
}


class Tabulating(Task):
    """Its items are batches. If only some attributes are wanted, a quicker way to them is taken."""

    takes_stored = True

    def __init__(self, rows: str = "token", wanted: Collection[str] | None = None) -> None:
        if rows not in KINDS_OF_ROW:
            raise InputError(f"rows may be {' or '.join(KINDS_OF_ROW)}, not {rows}")
        self._rows = rows
        self._wanted = None if wanted is None else set(wanted)

    def work(self, piece: Piece, pipeline: "Pipeline") -> Iterator[Batch]:
        wanted = self._wanted
        found: Iterator[tuple[Part, Any]]  # of a sentence, or of one column's texts
        if wanted is not None and wanted <= {"word", "lc"}:
            raws = piece.sentences(pipeline.reader.abbreviates)
            column, found = "form", ((part, pipeline.reader.sentence(raw)[0].tokens) for part, raw in raws)
        elif wanted is not None and wanted <= {"lemma", "lemma_lc"}:
            column, found = "lemma", lemmatised(piece, pipeline)
        else:
            needs_all = wanted is None or any(each.rpartition(".")[2] == "rule" for each in wanted)
            column, found = "", analysed(piece, pipeline, best_only=not needs_all)
        pairs: list[tuple[Part, Any]] = []
        try:
            for part, each in found:
                pairs += [(part, each)] if getattr(each, "tokens", each) else []
        finally:  # what was read before a fault is not lost
            if pairs:
                yield _of_one_column(column, pairs) if column else self.batch(piece, pairs)

    def batch(self, piece: Piece, pairs: Sequence[tuple[Part, Sentence]]) -> Batch:
        return _of_sentences(pairs, every=self._rows == "analysis", whole_documents=piece.layout == "records")


class _Continuing(Batch):
    """Its sentences are numbered from 1, although its document may have begun in an earlier batch."""


def batches_of(documents: Iterable[Done], rows: str | None = None) -> Iterator[Batch]:
    """None is empty. Sentences are numbered from 1 in each document. A stored corpus is brought to `rows`."""
    for document in documents:
        sentences = 0
        for batch in chain.from_iterable(document.batches):
            if isinstance(batch, _Continuing):
                batch.columns["sentence"] += sentences
                sentences = batch.columns["sentence"][-1]
            if rows == "analysis":
                batch.need_every_analysis()
            if batch.size:
                yield batch.best() if rows == "token" else batch


def _of_one_column(name: str, pairs: Sequence[tuple[Part, list[str]]]) -> Batch:
    batch = of_parts([part for part, _ in pairs], [len(items) for _, items in pairs])
    batch.columns[name] = Column.of([item for _, items in pairs for item in items])
    return batch


def _of_sentences(pairs: Sequence[tuple[Part, Sentence]], *, every: bool, whole_documents: bool) -> Batch:
    parts, sentences = zip(*pairs, strict=True)
    sizes = np.array([len(each.tokens) for each in sentences])
    tokens = [token for each in sentences for token in each.tokens]
    analyses = list(map(attrgetter("analyses"), tokens))
    numbers = [1]
    for before, part in pairwise(parts):
        numbers.append(1 if whole_documents and part is not before else numbers[-1] + 1)
    batch = of_parts(parts, sizes.tolist())
    ambiguity = np.fromiter(map(len, analyses), "int32", len(tokens))
    columns: dict[str, Any] = batch.columns | {
        "sentence": np.array(numbers).repeat(sizes),
        "token": _counted(sizes),
        "form": Column.of(list(map(attrgetter("text"), tokens))),
        "start": np.fromiter(map(attrgetter("start"), tokens), "int64", len(tokens)),
        "end": np.fromiter(map(attrgetter("end"), tokens), "int64", len(tokens)),
        "ambiguity": ambiguity,
        "head": np.array([MISSING if each.head is None else each.head for each in tokens], "int32"),
        "relation": Column.of(list(map(attrgetter("relation"), tokens))),
        "space": np.fromiter(chain.from_iterable(map(spaces_after, sentences)), bool, len(tokens)),
    }
    counts = np.maximum(ambiguity, 1) if every else np.ones(len(tokens), "int32")
    if every:
        rows = np.arange(len(tokens)).repeat(counts)
        columns = {name: each.at(rows) if isinstance(each, Column) else each[rows] for name, each in columns.items()}
    chosen = list(chain.from_iterable(analyses)) if every else [each[0] for each in analyses if each]
    # Without context the same values come again and again.
    identities = np.fromiter(map(id, chosen), "int64", len(chosen))
    _, firsts, codes = np.unique(identities, return_index=True, return_inverse=True)
    distinct = [chosen[each] for each in firsts.tolist()]
    has_one = columns["ambiguity"] > 0
    rows = np.full(len(has_one), MISSING)
    rows[has_one] = codes
    for name, shown in _SHOWN.items():
        column = Column.of(list(map(attrgetter(name), distinct)), shown)
        columns[name] = Column(np.append(column.codes, MISSING)[rows].astype("int32"), column.values)
    columns["score"] = np.array([*(round(each.score, 5) for each in distinct), np.nan])[rows]
    columns["rank"] = np.where(has_one, _counted(counts), MISSING)
    batch = (Batch if whole_documents else _Continuing)(len(rows), columns, batch.metadata)
    batch.several = whole_documents
    return batch


def _counted(sizes: Array) -> Array:
    """1, 2, 1, 2, 3 for 2, 3."""
    found: Array = np.arange(1, sizes.sum() + 1) - (np.cumsum(sizes) - sizes).repeat(sizes)
    return found.astype("int32")


def tokens_at(batch: Batch, places: Array) -> list[Any]:
    """The tokens at these places, with the analyses that the batch has."""
    if batch.tokens:
        return [batch.tokens[each] for each in places.tolist()]
    bounds = np.arange(batch.size + 1) if batch.firsts is None else np.append(batch.firsts, batch.size)
    counts = bounds[places + 1] - bounds[places]
    rows, best = batch.taken(bounds[places].repeat(counts) + _counted(counts) - 1), batch.taken(bounds[places])
    scores = np.ones(rows.size) if rows.get("score") is None else rows.numbers("score")
    analyses = list(map(_analysis, *(_texts(rows, name) for name in _SHOWN), scores.tolist()))
    ends = np.cumsum(counts).tolist()
    heads = np.full(best.size, MISSING) if best.get("head") is None else best.numbers("head")
    described = _texts(best, "form"), best.numbers("start").tolist(), best.numbers("end").tolist(), heads.tolist()
    return [
        Token(form, start, end, tuple(filter(None, analyses[first:after])), None if head < 0 else head, link or None)
        for form, start, end, head, link, (first, after) in zip(
            *described, _texts(best, "relation"), pairwise([0, *ends]), strict=True
        )
    ]


def _texts(batch: Batch, name: str) -> list[str]:
    return [""] * batch.size if batch.get(name) is None else batch.column(name).texts()


@lru_cache(20_000)
def _analysis(
    lemma: str,
    upos: str,
    unit: str,
    modern: str,
    source: str,
    base: str,
    feats: str,
    rules: str,
    segments: str,
    atef: str,
    score: float,
) -> Analysis | None:
    if not (lemma or upos or source):
        return None
    pieces = (segments,) if source == "shape" else segments.split("|")
    decoration = FrozenMap(each.partition("=")[::2] for each in atef.split(_BETWEEN) if each)
    labels = lemma, upos, FrozenMap(parsed_feats(feats)), unit, base, tuple(filter(None, pieces)), decoration
    return Analysis(*labels, tuple(rules.split()), source, score, (), modern)
