"""Words as rows of numbers. Each word, and each set of tags, is worked out once."""

from array import array
from collections.abc import Collection, Sequence
from itertools import repeat
from struct import Struct
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer import features
from razbor.sentence.scorer.features import BLIND_SLOTS, Sort
from razbor.sentence.scorer.network import TABLE_UNIT, Floats, Indices, Network
from razbor.support.memo import Memo
from razbor.words.patterns import pattern_of
from razbor.words.reading import Word

_TAG_SETS_KEPT = 8_000
_ZEROS = repeat(0)
_WORD, _READING = Struct(f"{1 + 2 * BLIND_SLOTS}i").pack, Struct("2i").pack
# Its packer, and of a word: the number of its readings, and its rows in the blind and the sighted table; the lexeme's
# row and the doubt of each reading; the two vectors of its tags; the sort of each reading.
# A sole reading counts as none.
Packed = tuple["Packer", bytes, bytes, bytes, bytes]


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
        self._of_patterns: dict[tuple[object, ...], tuple[bytes, bytes]] = {}
        self._of_tags = Memo(self._pack_tags, _TAG_SETS_KEPT)
        self._sorts = Memo(self._add_sort)
        self._sort_vectors = bytearray()

    def inputs(self, words: Sequence[Word]) -> Inputs:
        tables, packed = self._tables, [word.packed if word.packed[0] is self else self._pack(word) for word in words]
        own, lexemes, vectors, sorts = map(b"".join, list(zip(*packed, strict=True))[1:])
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

    def _pack(self, word: Word) -> Packed:
        pattern, readings = pattern_of(word), word.readings
        firsts = list(map(readings.__getitem__, pattern.firsts))
        lexemes = features.lexemes_of(word, firsts)
        blind, sighted = features.of_letters(word, lexemes)
        count, rows, find = len(readings) if len(readings) > 1 else 0, b"", self._row["reading"]
        own = _WORD(count, *map(self._row["blind"], blind, _ZEROS), *map(self._row["sighted"], sighted, _ZEROS))
        key: tuple[object, ...] = (pattern,)
        for place, first in enumerate(firsts):
            if first.source == "guess":
                key += (features.nearness(first),)
            if count:
                name, other = features.of_lexeme(lexemes[place])
                row = _READING(find(name) or find(other, 0), first.spelt.doubt if first.spelt else 0)
                rows += row * pattern.sizes[place]
        if (tags := self._of_patterns.get(key)) is None:
            if len(self._of_patterns) >= _TAG_SETS_KEPT:
                self._of_patterns.clear()
            tags = self._of_patterns[key] = self._of_tags[word.casing, features.sorts_of(word)]
        word.packed = packed = self, own, rows, tags[0], tags[1]
        return packed

    def _pack_tags(self, tags: tuple[str, tuple[Sort, ...]]) -> tuple[bytes, bytes]:
        blind, sighted = features.of_sorts(*tags)
        sorts = array("i", map(self._sorts.__getitem__, tags[1]) if len(tags[1]) > 1 else ())
        return self._sum("blind", blind) + self._sum("sighted", sighted), sorts.tobytes()

    def _add_sort(self, sort: Sort) -> int:
        self._sort_vectors += self._sum("reading", features.of_reading(sort))
        return len(self._sorts)

    def _sum(self, table: str, names: Collection[str]) -> bytes:
        """Scaled so that many names weigh little more than few."""
        rows = np.fromiter(map(self._row[table], names, _ZEROS), np.intp, len(names))
        total = np.add.reduce(self._tables[table].take(rows, axis=0), dtype=np.float32)
        packed: bytes = np.rint(total * len(names) ** -0.5).astype(np.int16).tobytes()
        return packed
