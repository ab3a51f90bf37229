"""Scores the readings of sentences, by the word itself and by its neighbours."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.sentence.phrases.rules import SentenceRules
from razbor.sentence.ranking.context_features import EDGE, MARGIN, ContextScorer, pair_features, pair_labels
from razbor.sentence.ranking.scored import Prepared, Scored
from razbor.sentence.ranking.search import Search
from razbor.words.patterns import ByPattern
from razbor.words.reading import Word
from razbor.words.scoring import WordScorer
from razbor.words.weights import load_weights

_NO_RIVAL = [0.0]


class _PairWeights(dict[int, float]):
    def __init__(self, ranker: "Ranker", before: tuple[str, ...]) -> None:
        self._ranker, self._before = ranker, before

    def __missing__(self, after: int) -> float:
        features = pair_features(self._before, self._ranker.pair_classes[after])
        weight = self[after] = sum([self._ranker.weigh(*each) for each in features])
        return weight


class Ranker:
    def __init__(self, grammar: Grammar, tables: Tables, weights: Path, alone: WordScorer) -> None:
        self.own = WordScorer(load_weights(weights))
        self.neighbours = ContextScorer(weights)
        self.rules = SentenceRules(grammar, tables, self.weigh, alone.grades)
        self.pair_classes: list[tuple[str, ...]] = []
        self._pair_numbers: dict[tuple[str, ...], int] = {}
        self._pairs: list[dict[int, float]] = []
        self._pair_class(EDGE)
        self._labels_by_pattern = ByPattern(self._labels).of
        self.search = Search(self.rules.machine, self.rules.constraints.remembers, self._pairs)

    def weigh(self, attribute: str, label: str) -> float:
        return self.own.row(attribute).get(label, 0.0)

    def score(self, sentences: Sequence[list[Word]]) -> Iterator[Scored]:
        """A batch is scored at once, which is what makes numpy pay."""
        prepared: list[list[Prepared]] = [
            [word.in_context or self._prepare(word) for word in words] for words in sentences
        ]
        offered, labels = [self.neighbours.edge] * MARGIN, [b""] * MARGIN
        for sentence in prepared:
            offered += [*[each.offered for each in sentence], *offered[:MARGIN]]
            labels += [*[each.labels for each in sentence], *labels[:MARGIN]]
        by_neighbours = iter(self.neighbours.scores(offered, labels))
        for words, sentence in zip(sentences, prepared, strict=True):
            scores = [[own + next(by_neighbours) for own in each.own] if each.labels else each.own for each in sentence]
            yield Scored(self.rules, self.search, words, sentence, scores)

    def _prepare(self, word: Word) -> Prepared:
        pairs, labels = self._labels(word) if word.form in self.neighbours.labelled else self._labels_by_pattern(word)
        own = self.own.scores(word) if labels else _NO_RIVAL
        prepared = word.in_context = Prepared(own, self.neighbours.offered(word), pairs, labels, word.sole_lemma)
        return prepared

    def _labels(self, word: Word) -> tuple[list[int], bytes]:
        pairs = [self._pair_class(pair_labels(word, each, self.neighbours.has_label)) for each in word.readings]
        return pairs or [0], self.neighbours.labels(word) if len(pairs) > 1 else b""

    def _pair_class(self, labels: tuple[str, ...]) -> int:
        number = self._pair_numbers.get(labels)
        if number is None:
            number = self._pair_numbers[labels] = len(self.pair_classes)
            self.pair_classes.append(labels)
            self._pairs.append(_PairWeights(self, labels))
        return number
