"""Batches of examples that can give their loss's gradient."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from razbor.tools.training.examples import Example, Features

Floats = NDArray[np.float64]


class _Rows:
    """A sparse matrix over only the features that it has."""

    def __init__(self, numbers: NDArray[np.int32], rows: NDArray[np.intp], height: int) -> None:
        kept = numbers > 0
        self.features, columns = np.unique(numbers[kept], return_inverse=True)
        ones = np.ones(len(columns), np.float32)
        self.matrix = sparse.csr_matrix((ones, (rows[kept], columns)), shape=(height, len(self.features)))

    @staticmethod
    def of(lists: Sequence[Sequence[int]], block: NDArray[np.int32] | None = None) -> "_Rows":
        numbers = np.fromiter(chain.from_iterable(lists), np.int32)
        rows = np.repeat(np.arange(len(lists)), [len(each) for each in lists])
        if block is not None:
            numbers = np.concatenate([numbers, block.ravel()])
            rows = np.concatenate([rows, np.repeat(np.arange(len(block)), block.shape[1])])
        return _Rows(numbers, rows, len(lists))

    def scores(self, weights: NDArray[np.float32]) -> Floats:
        return np.asarray(self.matrix @ weights[self.features], np.float64)

    def gradient(self, errors: NDArray[Any]) -> tuple[NDArray[np.int32], NDArray[np.float32]]:
        return self.features, self.matrix.T @ errors.astype(np.float32)


class WordBatch:
    """Each word chooses among its readings by itself."""

    def __init__(self, examples: Sequence[Example], features: Features, *, neighbours: bool) -> None:
        readings = [
            (sentence, position, number)
            for sentence, example in enumerate(examples)
            for position, word in enumerate(example.words)
            if len(word.readings) > 1
            for number in range(len(word.readings))
        ]
        own = [features.own(examples[s].words[p], examples[s].corpus)[number] for s, p, number in readings]
        block = None
        if neighbours:
            by_sentence: list[list[tuple[int, int]]] = [[] for _ in examples]
            for sentence, position, number in readings:
                by_sentence[sentence].append((position, number))
            block = np.concatenate(
                [features.of_neighbours(each.words, its) for each, its in zip(examples, by_sentence, strict=True)]
            )
        self.rows = _Rows.of(own, block)
        self.right = np.array([examples[s].right[p][number] for s, p, number in readings], bool)
        self.token = np.cumsum([number == 0 for _, _, number in readings], dtype=np.intp) - 1
        self._starts = np.flatnonzero(np.diff(self.token, prepend=-1))

    def gradient(self, weights: NDArray[np.float32]) -> tuple[NDArray[np.int32], NDArray[np.float32]]:
        """The features that the batch has, and the slope of its loss by each."""
        scores = self.rows.scores(weights)
        if len(scores):
            scores -= np.maximum.reduceat(scores, self._starts)[self.token]
        odds = np.exp(scores) + 1e-30
        right = odds * self.right
        errors = odds / np.bincount(self.token, odds)[self.token] - right / np.bincount(self.token, right)[self.token]
        return self.rows.gradient(errors)
