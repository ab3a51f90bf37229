"""Batches of examples that can give their loss's gradient: word by word, or over whole paths."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from razbor.sentence.phrases.rules import SentenceRules
from razbor.sentence.ranking.context_features import EDGE, pair_features, pair_labels
from razbor.tools.training.examples import Example, Features
from razbor.words.reading import Word

Floats = NDArray[np.float64]
_WRONG = np.exp(-7.0)  # what a path counts for with each wrong reading, in case the rules let no right one stand
_KEPT_BEHIND = 6.5
_KEPT_READINGS = 5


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


Gradients = list[tuple[NDArray[np.int32], NDArray[np.float32]]]


class WordBatch:
    """Each word chooses among its readings by itself."""

    def __init__(self, examples: Sequence[Example], features: Features, *, neighbours: bool) -> None:
        self.examples = examples
        self.readings = [
            (sentence, position, number)
            for sentence, example in enumerate(examples)
            for position, word in enumerate(example.words)
            if len(word.readings) > 1
            for number in range(len(word.readings))
        ]
        own = [features.own(examples[s].words[p], examples[s].corpus)[number] for s, p, number in self.readings]
        block = None
        if neighbours:
            by_sentence: list[list[tuple[int, int]]] = [[] for _ in examples]
            for sentence, position, number in self.readings:
                by_sentence[sentence].append((position, number))
            block = np.concatenate(
                [features.of_neighbours(each.words, its) for each, its in zip(examples, by_sentence, strict=True)]
            )
        self.rows = _Rows.of(own, block)
        self.right = np.array([examples[s].right[p][number] for s, p, number in self.readings], bool)
        self.token = np.cumsum([number == 0 for _, _, number in self.readings], dtype=np.intp) - 1
        self._starts = np.flatnonzero(np.diff(self.token, prepend=-1))

    def behind(self, weights: NDArray[np.float32]) -> Floats:
        """Each reading's score, less that of its word's best."""
        scores = self.rows.scores(weights)
        return scores - np.maximum.reduceat(scores, self._starts)[self.token] if len(scores) else scores

    def gradients(self, weights: NDArray[np.float32]) -> Gradients:
        odds = np.exp(self.behind(weights)) + 1e-30
        right = odds * self.right
        errors = odds / np.bincount(self.token, odds)[self.token] - right / np.bincount(self.token, right)[self.token]
        return [self.rows.gradient(errors)]


class PathBatch:
    """Sentences choose among the paths that the rules allow, through the readings that a word model finds likely."""

    def __init__(
        self, words: WordBatch, features: Features, rules: SentenceRules, weights: NDArray[np.float32]
    ) -> None:
        self._words, self._features, self._rules = words, features, rules
        self._bundles: dict[tuple[object, ...], int] = {}
        self._bundle_features: list[list[int]] = []
        likely = self._likely(weights)
        edges: list[tuple[int, int, int, int, int, int]] = []
        self._first: list[int] = []
        self._last: list[int] = []
        self._nodes = 0
        for sentence, example in enumerate(words.examples):
            self._walk(example.words, sentence, likely, edges)
        table = np.array(edges, np.int32)
        table = table[np.argsort(table[:, 0], kind="stable")]
        position, self._source, self._target, self._reading, self._bundle, self._sentence = table.T.copy()
        self._bounds = np.flatnonzero(np.diff(position, prepend=-1, append=-1))
        self._links = _Rows.of(self._bundle_features)
        del self._bundles, self._bundle_features

    def gradients(self, weights: NDArray[np.float32]) -> Gradients:
        words = self._words
        # The reading -1 is that of a word with no other.
        odds = np.exp(np.append(words.behind(weights), 0)[self._reading] + self._links.scores(weights)[self._bundle])
        right = np.append(words.right, True)[self._reading]
        errors = self._expected(odds) - self._expected(np.where(right, odds, odds * _WRONG))
        by_reading = np.bincount(self._reading % (len(words.right) + 1), errors, len(words.right) + 1)[:-1]
        return [
            words.rows.gradient(by_reading),
            self._links.gradient(np.bincount(self._bundle, errors, self._links.matrix.shape[0])),
        ]

    def _expected(self, odds: Floats) -> Floats:
        """The probability of each edge, by the forward-backward sums."""
        forward, backward = np.zeros(self._nodes), np.zeros(self._nodes)
        forward[self._first] = backward[self._last] = 1
        slices = [slice(*pair) for pair in zip(self._bounds, self._bounds[1:], strict=False)]
        for part in slices:
            np.add.at(forward, self._target[part], forward[self._source[part]] * odds[part])
        for part in reversed(slices):
            np.add.at(backward, self._source[part], backward[self._target[part]] * odds[part])
        total = np.maximum(backward[self._first], 1e-300)
        expected: Floats = forward[self._source] * odds * backward[self._target] / total[self._sentence]
        return expected

    def _likely(self, weights: NDArray[np.float32]) -> dict[tuple[int, int], dict[int, int]]:
        """For each word, the numbers of the readings to keep, with their rows."""
        behind, right = self._words.behind(weights).tolist(), self._words.right.tolist()
        rows: dict[tuple[int, int], list[int]] = {}
        for row, (sentence, position, _) in enumerate(self._words.readings):
            rows.setdefault((sentence, position), []).append(row)
        likely = {}
        for token, its in rows.items():
            its.sort(key=lambda row: -behind[row])
            kept = [row for row in its[:_KEPT_READINGS] if behind[row] > -_KEPT_BEHIND]
            kept += [row for row in its if right[row]][:2]
            likely[token] = {self._words.readings[row][2]: row for row in kept}
        return likely

    def _walk(
        self,
        words: list[Word],
        sentence: int,
        likely: dict[tuple[int, int], dict[int, int]],
        edges: list[tuple[int, int, int, int, int, int]],
    ) -> None:
        rules, machine = self._rules, self._rules.machine
        nodes = {(machine.start, EDGE): self._nodes}
        self._first.append(self._nodes)
        self._nodes += 1
        choices, _ = rules.sentence(words)
        for position, its in enumerate([*choices, rules.end]):
            rows = likely.get((sentence, position), {0: -1})
            word = words[position] if position < len(words) and words[position].readings else None
            pairs = {
                n: pair_labels(word, word.readings[n], self._features.columns.__contains__) if word else EDGE
                for n in rows
            }
            options = [(number, kind) for number, kind in its if number in rows]
            found = [
                (move, node, before, number)
                for (state, before), node in nodes.items()
                for number, kind in options
                for move in machine.moves(state, kind)
            ] or [
                ((machine.start, 0, 0.0, ()), node, before, number)
                for (_, before), node in nodes.items()
                for number in rows
            ]
            least, nodes = min(each[0][1] for each in found), {}
            for (after, cost, _, outcomes), node, before, number in found:
                if cost == least:
                    target = nodes.setdefault((after, pairs[number]), self._nodes + len(nodes))
                    key = before, pairs[number], *[each.evidence for each in outcomes]
                    bundle = self._bundles.get(key)
                    if bundle is None:
                        bundle = self._bundles[key] = len(self._bundles)
                        named = chain(pair_features(before, pairs[number]), *(each.evidence for each in outcomes))
                        self._bundle_features.append(list(map(self._features.number, named)))
                    edges.append((position, node, target, rows[number], bundle, sentence))
            self._nodes += len(nodes)
        self._last += nodes.values()
