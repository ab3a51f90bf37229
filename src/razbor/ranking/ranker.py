"""Scores the readings of sentences, and finds the best that the rules let stand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from razbor.grammar import Grammar
from razbor.loaders.tables import Tables
from razbor.phrases.rules import SentenceRules
from razbor.phrases.standing import Step, cheapest_steps
from razbor.ranking.context_features import EDGE, MARGIN, ContextScorer, pair_features, pair_labels
from razbor.ranking.search import BEAM, Allowed, Edge, Node, Option, Search
from razbor.ranking.weights import load_weights
from razbor.ranking.word_features import WordScorer
from razbor.words.reading import Word

UNLIKELY_BEHIND = 5.0  # how far behind its word's best a reading is called unlikely


@dataclass(slots=True)
class Prepared:
    """What is worked out once for each word."""

    own: list[float]
    pairs: list[int]
    offered: bytes
    labels: bytes


class Scored:
    """A sentence whose readings have their scores."""

    def __init__(
        self, ranker: "Ranker", words: list[Word], prepared: list[Prepared], scores: list[list[float]]
    ) -> None:
        self.words, self.scores, self._prepared, self._ranker = words, scores, prepared, ranker
        self.unlikely = [_far_behind(each) if len(each) > 1 else () for each in scores]
        self.choices, self.matches = ranker.rules.sentence(words, self.unlikely)

    @cached_property
    def steps(self) -> list[list[Step]]:
        """For each token and for the end, the steps that the rules let stand."""
        return cheapest_steps(self._ranker.rules.constraints, [*self.choices, self._ranker.rules.end])

    def best(self, edges: list[list[Edge]] | None = None) -> list[Node]:
        """A node for each token and for the end. Most sentences break no rule, and a narrow search finds that out."""
        path = self._ranker.search.best(self._options(), edges=edges)
        if path is None and edges:
            edges.clear()
        return path or self.best_standing(edges)

    def choice_of_lemmas(self) -> list[int]:
        """For each token, a reading with its best lemma. No search is needed where the first level leaves no doubt."""
        for word, choices in zip(self.words, self.choices, strict=True):
            if len(choices) > 1 and len({word.readings[number].lemma for number, _ in choices if word.readings}) > 1:
                return [node[4] for node in self.best()]
        return [choices[0][0] for choices in self.choices] if all(self.choices) else [node[4] for node in self.best()]

    def best_standing(
        self, edges: list[list[Edge]] | None = None, beam: float = BEAM, through: tuple[int, int] | None = None
    ) -> list[Node]:
        """The best path that relaxes the fewest rules; with `through`, the best by that token and reading."""
        steps = self.steps
        if through:
            choices = [
                [each for each in its if position != through[0] or each[0] == through[1]]
                for position, its in enumerate(self.choices)
            ]
            steps = cheapest_steps(self._ranker.rules.constraints, [*choices, self._ranker.rules.end])
        allowed: list[Allowed] = [{(step[1], step[0], step[2], step[3]) for step in taken} for taken in steps]
        options = [
            [option for option in each if option[0] in standing]
            if (standing := {step[1] for step in taken})
            else self._all(position)
            for position, (each, taken) in enumerate(zip(self._options(), steps, strict=True))
        ]
        return self._ranker.search.best(options, allowed, edges, beam) or []

    def _all(self, position: int) -> list[Option]:
        """The options of a token that no rule can take."""
        scores = self.scores[position] if position < len(self.scores) else []
        return [(number, self._ranker.rules.idle, 0, score) for number, score in enumerate(scores)]

    def _options(self) -> list[list[Option]]:
        options = [
            [(number, kind, word.pairs[number], scores[number]) for number, kind in choices]
            for word, choices, scores in zip(self._prepared, self.choices, self.scores, strict=True)
        ]
        options.append([(number, kind, 0, 0.0) for number, kind in self._ranker.rules.end])
        return options


def _far_behind(scores: list[float]) -> list[int]:
    least = max(scores) - UNLIKELY_BEHIND
    return [number for number, score in enumerate(scores) if score < least]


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
        self.search = Search(self.rules.machine, self.rules.depth, self._pairs)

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
            yield Scored(self, words, sentence, scores)

    def _prepare(self, word: Word) -> Prepared:
        pairs = [self._pair_class(pair_labels(word, each, self.neighbours.has_label)) for each in word.readings]
        alone = len(word.readings) < 2
        prepared = word.in_context = Prepared(
            own=self.own.scores(word) or [0.0],
            pairs=pairs or [0],
            offered=self.neighbours.offered(word),
            labels=b"" if alone else self.neighbours.labels(word),
        )
        return prepared

    def _pair_class(self, labels: tuple[str, ...]) -> int:
        number = self._pair_numbers.get(labels)
        if number is None:
            number = self._pair_numbers[labels] = len(self.pair_classes)
            self.pair_classes.append(labels)
            self._pairs.append(_PairWeights(self, labels))
        return number
