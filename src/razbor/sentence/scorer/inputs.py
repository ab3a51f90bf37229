"""Words as rows of numbers. Each word, and each set of tags, is worked out once."""

from array import array
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer import features
from razbor.sentence.scorer.features import BLIND_SLOTS, SIGHTED_SLOTS, Sort
from razbor.sentence.scorer.neighbours import LABELS, SCALE, Neighbours, Numbers
from razbor.sentence.scorer.network import TABLE_UNIT, Floats, Indices, Layout, Network
from razbor.words.patterns import ByPattern
from razbor.words.reading import Word
from razbor.words.scoring import WordScorer
from razbor.words.weights import load_weights

_WORDS_KEPT = 7_000
_TAG_SETS_KEPT = 4_000


class Packed(NamedTuple):
    """A word. One with a single reading has nothing to choose, and so no rows for its readings."""

    token: bytes  # the number of its rows of readings, its rows in the tables, and what it offers its neighbours
    vectors: bytes  # blind and sighted, from its tags
    shared: bytes  # for each reading, its sort and its labels for the linear model
    own: bytes  # for each reading, its lexeme's row, its own linear sum in hundredths, and its doubt


class Inputs(NamedTuple):
    blind: Floats
    sighted: Floats
    counts: Numbers  # of each token's rows in what follows
    tokens: Indices
    vectors: NDArray[np.int16]
    linear: Floats
    doubt: Numbers


class Packer:
    def __init__(self, network: Network, weights: Path) -> None:
        self._network = network
        self._own = WordScorer(load_weights(weights))
        self._neighbours = Neighbours(weights)
        self._words: dict[Word, Packed] = {}
        self._older: dict[Word, Packed] = {}
        self._sorts: dict[Sort, int] = {}
        self._sort_vectors = bytearray()
        self._by_pattern = ByPattern(self._of_pattern).of
        self._vectors = lru_cache(_TAG_SETS_KEPT)(self._of_sorts)

    def inputs(self, words: Sequence[Word], layout: Layout) -> Inputs:
        known, tables = self._words.get, self._network.tables
        packed = [known(word) or self._pack(word) for word in words]
        token, vectors, shared, own = map(b"".join, zip(*packed, strict=True))
        rows = np.frombuffer(token, np.int32).reshape(len(words), -1)
        counts, blind_rows, sighted_rows, offered = np.split(rows, np.cumsum([1, BLIND_SLOTS, SIGHTED_SLOTS]), axis=1)
        of_tags = np.split(np.frombuffer(vectors, np.int16).reshape(len(words), -1), [tables["blind"].shape[1]], axis=1)
        blind, sighted = (
            (tables[name].take(its.T, axis=0).sum(axis=0, dtype=np.int16) + base) * np.float32(1 / TABLE_UNIT)
            for name, its, base in zip(("blind", "sighted"), (blind_rows, sighted_rows), of_tags, strict=True)
        )
        tokens = np.repeat(np.arange(len(words)), counts[:, 0])
        sorts, labels = np.split(np.frombuffer(shared, np.int32).reshape(-1, 1 + LABELS), [1], axis=1)
        lexemes, sums, doubt = np.frombuffer(own, np.int32).reshape(-1, 3).T
        by_sort = np.frombuffer(self._sort_vectors, np.int16).reshape(-1, tables["reading"].shape[1])
        readings = by_sort.take(sorts[:, 0], axis=0) + tables["reading"].take(lexemes, axis=0)
        sums = sums + self._neighbours.scores(offered, layout.place, layout.length, tokens, labels)
        return Inputs(blind, sighted, counts[:, 0], tokens, readings, sums.astype(np.float32) / SCALE, doubt)

    def _pack(self, word: Word) -> Packed:
        if len(self._words) >= _WORDS_KEPT:
            self._older = self._words.copy()
            self._words.clear()
        packed = self._words[word] = self._older.get(word) or self._work_out(word)
        return packed

    def _work_out(self, word: Word) -> Packed:
        rows, lexemes = self._network.rows, features.lexemes_of(word)
        blind, sighted = features.of_letters(word, lexemes)
        vectors, shared = self._by_pattern(word)
        token, own = array("i", [len(lexemes) if shared else 0]), array("i")
        token.extend([rows["blind"].get(name, 0) for name in blind])
        token.extend([rows["sighted"].get(name, 0) for name in sighted])
        if shared:
            if word.form in self._neighbours.labelled:
                shared = self._of_pattern(word, plain=False)[1]
            last, row, find = None, 0, rows["reading"].get
            for reading, lexeme, score in zip(word.readings, lexemes, self._own.scores(word), strict=True):
                if lexeme != last:
                    name, other = features.of_lexeme(last := lexeme)
                    row = find(name) or find(other, 0)
                doubt = reading.spelt.doubt if reading.spelt else 0
                own.extend((row, round((score + doubt) * SCALE), doubt))
        return Packed(token.tobytes() + self._neighbours.offered(word), vectors, shared, own.tobytes())

    def _of_pattern(self, word: Word, *, plain: bool = True) -> tuple[bytes, bytes]:
        sorts, shared = features.sorts_of(word), array("i")
        if len(sorts) > 1:
            for sort, labels in zip(sorts, self._neighbours.labels(word, plain=plain), strict=True):
                shared.extend((self._sort_number(sort), *labels))
        return self._vectors(word.casing, sorts), shared.tobytes()

    def _of_sorts(self, casing: str, sorts: tuple[Sort, ...]) -> bytes:
        named = zip(("blind", "sighted"), features.of_sorts(casing, sorts), strict=True)
        return b"".join([self._sum(table, names) for table, names in named])

    def _sort_number(self, sort: Sort) -> int:
        if sort not in self._sorts:
            self._sorts[sort] = len(self._sorts)
            self._sort_vectors += self._sum("reading", features.of_reading(sort))
        return self._sorts[sort]

    def _sum(self, table: str, names: list[str]) -> bytes:
        """Scaled so that many names weigh little more than few."""
        find = self._network.rows[table].get
        total = self._network.tables[table].take([find(name, 0) for name in names], axis=0).sum(axis=0)
        return bytes(np.rint(total * len(names) ** -0.5).astype(np.int16))
