"""A sentence whose readings have their scores, and the best path through it that the rules let stand."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from razbor.sentence.phrases.expressions import Match
from razbor.sentence.phrases.rules import Choice, SentenceRules
from razbor.sentence.phrases.standing import Step, cheapest_steps
from razbor.sentence.ranking.search import BEAM, Allowed, Edge, Node, Option, Search
from razbor.words.reading import Word

UNLIKELY_BEHIND = 5.0  # how far behind its word's best a reading is called unlikely
_SECOND_BEAM = 1.5 * BEAM


@dataclass(slots=True)
class Prepared:
    """What is worked out once for each word."""

    own: list[float]
    offered: bytes
    pairs: list[int]
    labels: bytes
    lemma: str  # if it can have only one


class Scored:
    def __init__(
        self,
        rules: SentenceRules,
        search: Search,
        words: list[Word],
        prepared: list[Prepared],
        scores: list[list[float]],
    ) -> None:
        self.words, self.scores, self._prepared = words, scores, prepared
        self._rules, self._search = rules, search
        self._sound: bool | None = None  # whether the best path relaxes no rule

    @property
    def matches(self) -> list[Match]:
        return self._looked_up[1]

    def lemmas(self) -> list[str]:
        """Those on the best path. It is not sought if the first level leaves each word one lemma, as it often does."""
        lemmas = []
        for word, prepared, scores in zip(self.words, self._prepared, self.scores, strict=True):
            if not (lemma := prepared.lemma or self._rules.only_lemma(word, _far_behind(scores))):
                path = zip(self.words, self._prepared, self.best(), strict=False)
                return [prepared.lemma or word.readings[node[4]].lemma for word, prepared, node in path]
            lemmas.append(lemma)
        return lemmas

    @property
    def unlikely(self) -> Sequence[Collection[int]]:
        """The readings that the rules are told are unlikely: none, unless the likely ones break a rule."""
        return [()] * len(self.words) if self._is_sound() else self._far_behind

    @cached_property
    def steps(self) -> list[list[Step]]:
        """For each token and for the end, the steps that the rules let stand."""
        return self._cheapest(self._unmarked) if self._is_sound() else self._marked_steps

    def best(self, edges: list[list[Edge]] | None = None) -> list[Node]:
        """A node for each token and for the end. Most sentences break no rule, and a narrow search finds that out."""
        options = self._options(self._unmarked, UNLIKELY_BEHIND)
        for beam in (BEAM, _SECOND_BEAM):
            if path := self._search.best(options, edges=edges, beam=beam):
                self._sound = True
                return path
            if edges:
                edges.clear()
        path = self._best_among(self._marked, self._marked_steps, edges, BEAM)
        self._sound = not any(outcome.cost for node in path for outcome in node[5])
        return path

    def best_standing(
        self, edges: list[list[Edge]] | None = None, beam: float = BEAM, through: tuple[int, int] | None = None
    ) -> list[Node]:
        """The best path among all that stand; with `through`, the best by that token and reading."""
        if through is None:
            return self._best_among(self._choices, self.steps, edges, beam)
        choices = self._choices.copy()
        choices[through[0]] = [each for each in choices[through[0]] if each[0] == through[1]]
        return self._best_among(choices, self._cheapest(choices), edges, beam)

    def _is_sound(self) -> bool:
        if self._sound is None:
            self.best()
        return bool(self._sound)

    @property
    def _choices(self) -> list[list[Choice]]:
        return self._unmarked if self._is_sound() else self._marked

    @cached_property
    def _looked_up(self) -> tuple[list[list[Choice]], list[Match]]:
        return self._rules.sentence(self.words)

    @property
    def _unmarked(self) -> list[list[Choice]]:
        return self._looked_up[0]

    @cached_property
    def _far_behind(self) -> list[list[int]]:
        return list(map(_far_behind, self.scores))

    @cached_property
    def _marked(self) -> list[list[Choice]]:
        return self._rules.sentence(self.words, self._far_behind)[0]

    @cached_property
    def _marked_steps(self) -> list[list[Step]]:
        return self._cheapest(self._marked)

    def _cheapest(self, choices: list[list[Choice]]) -> list[list[Step]]:
        return cheapest_steps(self._rules.constraints, [*choices, self._rules.end])

    def _best_among(
        self, choices: list[list[Choice]], steps: list[list[Step]], edges: list[list[Edge]] | None, beam: float
    ) -> list[Node]:
        allowed: list[Allowed] = [{(step[1], step[0], step[2], step[3]) for step in taken} for taken in steps]
        options = self._options(choices)
        for position, taken in enumerate(steps):
            standing = {step[1] for step in taken}
            options[position] = [each for each in options[position] if each[0] in standing] or self._all(position)
        return self._search.best(options, allowed, edges, beam) or []

    def _all(self, position: int) -> list[Option]:
        """The options of a token that no rule can take."""
        scores = self.scores[position] if position < len(self.scores) else []
        return [(number, self._rules.idle, 0, score) for number, score in enumerate(scores)]

    def _options(self, choices: list[list[Choice]], margin: float = math.inf) -> list[list[Option]]:
        options = []
        for word, its, scores in zip(self._prepared, choices, self.scores, strict=True):
            least, pairs = max(scores) - margin, word.pairs
            options.append(
                [(number, kind, pairs[number], scores[number]) for number, kind in its if scores[number] >= least]
            )
        options.append([(number, kind, 0, 0.0) for number, kind in self._rules.end])
        return options


def _far_behind(scores: list[float]) -> list[int]:
    least = max(scores) - UNLIKELY_BEHIND
    return [number for number, score in enumerate(scores) if score < least]
