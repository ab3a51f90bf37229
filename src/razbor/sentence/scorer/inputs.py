"""Words as rows of numbers. Each word, and each set of tags, is worked out once."""

from array import array
from collections.abc import Collection, Sequence
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer import features
from razbor.sentence.scorer.features import BLIND_SLOTS, Sort
from razbor.sentence.scorer.network import TABLE_UNIT, Floats, Indices, Network
from razbor.support.memo import Memo
from razbor.words.reading import Word

_WORDS_KEPT = 7_000
_TAG_SETS_KEPT = 8_000
# Of a word: the number of its readings, and its rows in the blind and the sighted table; the lexeme's row and the
# doubt of each reading; the two vectors of its tags; the sort of each reading. A sole reading counts as none.
Packed = tuple[bytes, bytes, bytes, bytes]


class Inputs(NamedTuple):
    blind: Floats
    sighted: Floats
    counts: Indices  # of each token's rows in what follows
    readings: NDArray[np.int16]
    doubts: Floats


class Packer:
    def __init__(self, network: Network) -> None:
        self._tables = network.tables
        self._row = {name: rows.get for name, rows in network.rows.items()}
        self._words: dict[Word, Packed] = {}
        self._older: dict[Word, Packed] = {}
        self._of_tags = Memo(self._pack_tags, _TAG_SETS_KEPT)
        self._sorts = Memo(self._add_sort)
        self._sort_vectors = bytearray()

    def inputs(self, words: Sequence[Word]) -> Inputs:
        known, tables = self._words.get, self._tables
        packed = [known(word) or self._recall(word) for word in words]
        own, lexemes, vectors, sorts = map(b"".join, zip(*packed, strict=True))
        counts, *slots = np.split(np.frombuffer(own, np.int32).reshape(len(words), -1).T, [1, 1 + BLIND_SLOTS])
        of_tags = np.split(np.frombuffer(vectors, np.int16).reshape(len(words), -1), [tables["blind"].shape[1]], axis=1)
        blind, sighted = (
            (tables[name].take(rows, axis=0).sum(axis=0, dtype=np.int16) + base) * np.float32(1 / TABLE_UNIT)
            for name, rows, base in zip(("blind", "sighted"), slots, of_tags, strict=True)
        )
        rows, doubts = np.frombuffer(lexemes, np.int32).reshape(-1, 2).T
        by_sort = np.frombuffer(self._sort_vectors, np.int16).reshape(-1, tables["reading"].shape[1])
        readings = by_sort.take(np.frombuffer(sorts, np.int32), axis=0) + tables["reading"].take(rows, axis=0)
        return Inputs(blind, sighted, counts[0].astype(np.intp), readings, doubts.astype(np.float32))

    def _recall(self, word: Word) -> Packed:
        if len(self._words) >= _WORDS_KEPT:
            self._older = self._words.copy()
            self._words.clear()
        packed = self._words[word] = self._older.get(word) or self._pack(word)
        return packed

    def _pack(self, word: Word) -> Packed:
        lexemes = features.lexemes_of(word)
        blind, sighted = features.of_letters(word, lexemes)
        count = len(lexemes) if len(lexemes) > 1 else 0
        own = [count, *map(self._row["blind"], blind, repeat(0)), *map(self._row["sighted"], sighted, repeat(0))]
        rows: list[int] = []
        if count:
            last, row, find = None, 0, self._row["reading"]
            for reading, lexeme in zip(word.readings, lexemes, strict=True):
                if lexeme != last:
                    name, other = features.of_lexeme(last := lexeme)
                    row = find(name) or find(other, 0)
                rows += row, reading.spelt.doubt if reading.spelt else 0
        tags = self._of_tags[word.casing, features.sorts_of(word)]
        return array("i", own).tobytes(), array("i", rows).tobytes(), *tags

    def _pack_tags(self, tags: tuple[str, tuple[Sort, ...]]) -> tuple[bytes, bytes]:
        blind, sighted = features.of_sorts(*tags)
        sorts = array("i", map(self._sorts.__getitem__, tags[1]) if len(tags[1]) > 1 else ())
        return self._sum("blind", blind) + self._sum("sighted", sighted), sorts.tobytes()

    def _add_sort(self, sort: Sort) -> int:
        self._sort_vectors += self._sum("reading", features.of_reading(sort))
        return len(self._sorts)

    def _sum(self, table: str, names: Collection[str]) -> bytes:
        """Scaled so that many names weigh little more than few."""
        rows = np.fromiter(map(self._row[table], names, repeat(0)), np.intp, len(names))
        total = np.add.reduce(self._tables[table].take(rows, axis=0), dtype=np.float32)
        packed: bytes = np.rint(total * len(names) ** -0.5).astype(np.int16).tobytes()
        return packed
