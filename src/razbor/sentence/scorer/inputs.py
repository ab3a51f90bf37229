"""Words as rows of numbers. Each step is taken for all the words of a batch at once, which is quicker."""

from array import array
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, chain, count, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer import features
from razbor.sentence.scorer.features import BLIND_SLOTS, Sort
from razbor.sentence.scorer.network import TABLE_UNIT, Floats, Indices, Network
from razbor.support.memo import Memo
from razbor.words.reading import Word
from razbor.words.verdict_table import Numbering

_TAG_SETS_KEPT = 8_000
_NUMBER, _UNIT = array("i").itemsize, np.float32(1 / TABLE_UNIT)
Vectors = NDArray[np.int16]


class Inputs(NamedTuple):
    blind: Floats
    sighted: Floats
    counts: Indices  # of each token's rows in what follows; a sole reading counts as none
    readings: Vectors
    doubts: Floats


class Packer:
    def __init__(self, network: Network) -> None:
        self._tables, self._rows = network.tables, network.rows
        self._of_tags: dict[tuple[str, bytes], bytes] = {}
        self._sorts, self._sort_vectors = Numbering[Sort](), self._sums("reading", [])
        # For the sort of a run, the numbers of its readings' sorts.
        self._spread: dict[Sort, bytes] = Memo(
            lambda sort: array("i", map(self._sorts.__getitem__, features.spread(sort))).tobytes()
        )

    def inputs(self, batches: Sequence[Sequence[Word]]) -> Iterable[Inputs]:
        """A word that comes in several of the batches is worked out once."""
        tables, words = self._tables, list(dict.fromkeys(chain.from_iterable(batches)))
        numbers = dict(zip(words, count()))
        by_batch = [np.fromiter(map(numbers.__getitem__, each), np.intp, len(each)) for each in batches]
        runs = [each for word in words for each in word.runs]
        by_run = list(map(self._spread.__getitem__, features.sorts_of_runs(runs)))
        sorts, sizes = b"".join(by_run), np.array([len(word.readings) for word in words], np.intp)
        starts = np.cumsum(sizes) - sizes
        spans = pairwise([*(starts * _NUMBER).tolist(), len(sorts)])
        blind, sighted = self._tag_vectors([(x.casing, sorts[a:b]) for x, (a, b) in zip(words, spans, strict=False)])
        lexemes = list(map(features.lexemes_of_runs, words))
        spelt = zip(*map(features.of_letters, words, lexemes), strict=True)
        for table, vectors, names in zip(("blind", "sighted"), (blind, sighted), spelt, strict=False):
            for rows in self._rows(table, chain.from_iterable(names)).reshape(-1, BLIND_SLOTS).T:
                vectors += tables[table].take(rows, axis=0)
        named = map(features.of_lexeme, chain.from_iterable(lexemes))
        own, other = self._rows("reading", chain.from_iterable(named)).reshape(-1, 2).T
        of_sorts, lengths = np.frombuffer(sorts, np.intc), np.fromiter(map(len, by_run), np.intp) // _NUMBER
        of_lexemes = np.where(own, own, other).repeat(lengths)
        doubts = np.array([run[7].doubt if run[7] else 0 for run in runs], np.float32).repeat(lengths)
        sizes[sizes == 1] = 0

        def of_batch(tokens: Indices) -> Inputs:
            counts = sizes[tokens]
            its = np.arange(counts.sum()) + np.repeat(starts[tokens] + counts - np.cumsum(counts), counts)
            vectors = self._sort_vectors.take(of_sorts[its], axis=0)
            vectors += tables["reading"].take(of_lexemes[its], axis=0)
            return Inputs(blind[tokens] * _UNIT, sighted[tokens] * _UNIT, counts, vectors, doubts[its])

        return map(of_batch, by_batch)

    def _tag_vectors(self, tags: list[tuple[str, bytes]]) -> list[Vectors]:
        """The blind and the sighted ones, of words with these casings and sorts."""
        known, sorts = self._of_tags, list(self._sorts)
        if len(known) >= _TAG_SETS_KEPT:
            known.clear()
        if new := list(set(tags).difference(known)):
            names = [features.of_sorts(casing, tuple([sorts[x] for x in array("i", its)])) for casing, its in new]
            both = np.hstack(list(map(self._sums, ("blind", "sighted"), zip(*names, strict=True))))
            known.update(zip(new, map(bytes, both), strict=True))
        if unseen := list(map(features.of_reading, sorts[len(self._sort_vectors) :])):
            self._sort_vectors = np.vstack([self._sort_vectors, self._sums("reading", unseen)])
        width = self._tables["blind"].shape[1]
        vectors = np.frombuffer(b"".join(map(known.__getitem__, tags)), np.int16)
        vectors = vectors.reshape(len(tags), width + self._tables["sighted"].shape[1])
        return [vectors[:, :width].copy(), vectors[:, width:].copy()]

    def _sums(self, table: str, bags: Sequence[Collection[str]]) -> Vectors:
        """Scaled so that many names weigh little more than few."""
        sizes, vectors = list(map(len, bags)), self._tables[table]
        rows = self._rows(table, chain.from_iterable(bags))
        totals = np.empty((len(bags), vectors.shape[1]), np.int16)
        for total, (start, end) in zip(totals, pairwise(accumulate(sizes, initial=0)), strict=True):
            np.add.reduce(vectors.take(rows[start:end], axis=0), out=total)
        scaled: Vectors = np.rint(totals * np.array([each**-0.5 for each in sizes], np.float32)[:, None]).astype(
            np.int16
        )
        return scaled
