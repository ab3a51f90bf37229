"""Weighs the likeliest paradigms by what the lexicon holds around a word.

An end does not show whether an adjective has short forms, but a listed noun in -ость does; a prefix shows a verb's
aspect, and a noun in -ша a person. No such fact is written here: a logistic regression finds them anew for each
word, among the listed lemmas that end like it.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

import numpy as np

from razbor.tools.analogy.models import Models

Clue = tuple[object, ...]
_ENOUGH_NEIGHBOURS = 1000
_SPREAD, _NEAREST = 1500, 100  # how many are taken from all of them, and from each side of the word
_COMMON_CLUES = 80  # these count by their absence too
_LONGEST_END = 9
_LONGEST_CUT, _SHORTEST_STEM, _LONGEST_ADDITION = 4, 3, 5
_SHRINKAGE, _ROUNDS = 6.0, 25
_SHARE_OF_THE_END = 0.15


class Relatives:
    def __init__(self, models: Models) -> None:
        self._models = models
        self._clues = lru_cache(100_000)(lambda lemma, upos: frozenset(self._find_clues(lemma, upos)))

    def weigh(self, lemma: str, upos: str, priors: Sequence[float], choices: Mapping[int, int]) -> list[float]:
        """Shares of the same total as `priors`. `choices` says for each pattern which of them it is."""
        neighbours = [(other, choices[number]) for other, number in self._near(lemma, upos) if number in choices]
        if len(priors) < 2 or not neighbours:
            return list(priors)
        own, theirs = self._clues(lemma, upos), [self._clues(other, upos) for other, _ in neighbours]
        counts = Counter(clue for clues in theirs for clue in clues)
        common = sorted(counts.most_common(2 * _COMMON_CLUES), key=lambda pair: (-pair[1], str(pair[0])))
        telling = {*own, *(clue for clue, count in common if count > common[min(_COMMON_CLUES, len(common) - 1)][1])}
        columns = {clue: place for place, clue in enumerate(sorted(telling, key=str))}
        ends = [lemma[len(lemma) - length :] for length in range(min(len(lemma), _LONGEST_END) + 1)]
        known = np.zeros((len(neighbours) + 1, len(columns) + len(ends)))
        for row, (other, clues) in enumerate(
            zip([*(each for each, _ in neighbours), lemma], [*theirs, own], strict=True)
        ):
            known[row, [columns[clue] for clue in clues & telling]] = 1
            known[row, len(columns) :] = list(map(other.endswith, ends))
        weights = _regression(known[:-1], np.eye(len(priors))[[choice for _, choice in neighbours]])
        scores = (1 - _SHARE_OF_THE_END) * (known[-1] @ weights) + _SHARE_OF_THE_END * np.log(priors)
        return [float(share) * sum(priors) for share in _softmax(scores)]

    def _near(self, lemma: str, upos: str) -> list[tuple[str, int]]:
        models = self._models

        def is_alike(number: int) -> bool:
            return number >= 0 and models.patterns[number].upos == upos

        for start in range(len(lemma) + 1):
            counts = models.counts(lemma[start:])
            alike = sum(count for number, count in counts.items() if is_alike(number))
            if alike >= _ENOUGH_NEIGHBOURS:
                break
        places, middle = models.places(lemma[start:]), models.places(lemma).start
        reach = _NEAREST * len(places) // max(1, alike)
        nearest = range(max(places.start, middle - reach), min(places.stop, middle + reach))
        found = map(models.at, dict.fromkeys([*nearest, *places[:: max(1, alike // _SPREAD)]]))
        return [(other, number) for other, number in found if is_alike(number) and other != lemma]

    def _find_clues(self, lemma: str, upos: str) -> Iterator[Clue]:
        models, patterns = self._models, self._models.patterns
        yield from (("length", min(len(lemma) // 2, 8)), ("long", len(lemma) > 9), ("hyphen", "-" in lemma))
        yield from (("begins", lemma[:length]) for length in range(1, 6))
        for cut in range(min(_LONGEST_CUT, len(lemma) - _SHORTEST_STEM) + 1):
            stem = len(lemma) - cut
            for other, number in models.beginning_with(lemma[:stem]):
                addition, its_upos = other[stem:], patterns[number].upos
                parts_here = addition[:1] != lemma[stem] if cut else (addition, its_upos) != ("", upos)
                if parts_here and len(addition) <= _LONGEST_ADDITION:
                    yield from ((cut, its_upos), (cut, addition, its_upos), (cut, addition, number))
        for start in range(1, len(lemma) - _SHORTEST_STEM):
            if heads := [number for number in models.of(lemma[start:]) if patterns[number].upos == upos]:
                yield from (("head",), ("head", heads[0]), ("before the head", lemma[:start]))
                break
        for other, number in map(models.at, models.places(lemma)[:12]):
            if number >= 0 and other != lemma and patterns[number].upos == upos:
                yield from (("longer",), ("longer", number), ("longer by", other.removesuffix(lemma)))
        for other, number in models.around(lemma):
            if other != lemma and other[:5] == lemma[:5] and patterns[number].upos == upos:
                yield "beside", number


def _softmax(scores: np.ndarray) -> np.ndarray:
    powers = np.exp(scores - scores.max(axis=-1, keepdims=True))
    shares: np.ndarray = powers / powers.sum(axis=-1, keepdims=True)
    return shares


def _regression(clues: np.ndarray, outcomes: np.ndarray) -> np.ndarray:
    """Multinomial and shrunk towards 0. Newton's method, with one bound on the curvature for every step."""
    weights = np.zeros((clues.shape[1], outcomes.shape[1]))
    step = np.linalg.inv(0.35 * clues.T @ clues + _SHRINKAGE * np.eye(clues.shape[1]))
    for _ in range(_ROUNDS):
        weights -= step @ (clues.T @ (_softmax(clues @ weights) - outcomes) + _SHRINKAGE * weights)
    return weights
