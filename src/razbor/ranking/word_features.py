"""What the ranker sees of a word by itself. A feature is an attribute of the word with a label of the reading."""

import math
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from razbor.cache import PackedMap
from razbor.loaders.yo import fold
from razbor.words.reading import GRADES, Reading, Word

_INFLECTION = ("VerbForm", "Variant", "Mood", "Tense", "Person", "Case", "Number", "Gender", "Degree", "Abbr")
_KIND = ("VerbForm", "Variant", "Degree", "Abbr", "NameType")
Features = list[tuple[str, str]]


class Labels(NamedTuple):
    """A reading's tag, from coarse to fine."""

    upos: str
    kind: str  # with the features that change a word's syntax
    case: str  # the kind with its case
    cell: str  # the place in the paradigm


@cache
def labels_of(tag: str) -> Labels:
    upos, _, listed = tag.partition(" ")
    feats = dict(each.split("=") for each in listed.split("|") if each)
    if feats.get("Degree") == "Pos":
        del feats["Degree"]
    kind = ".".join([upos, *(feats[name] if name != "Abbr" else name for name in _KIND if name in feats)])
    case = ".".join([kind, *(feats[name] for name in ("Case", "Mood") if name in feats)])
    return Labels(upos, kind, case, ".".join([upos, *(feats[name] for name in _INFLECTION if name in feats)]))


def word_features(word: Word) -> Iterator[Features]:
    """The features of each reading."""
    kinds = "kinds=" + "/".join(sorted({labels_of(each.verdict.tag).kind + each.source[0] for each in word.readings}))
    itself, casing, end = "word=" + word.form, "casing=" + word.casing, "end=" + word.form[-3:]
    for reading in word.readings:
        verdict, entry = reading.verdict, reading.entry
        upos, kind, case, cell = labels_of(verdict.tag)
        lemma = fold(reading.lemma.lower())
        of_lemma, source = "lemma=" + lemma, f"source={reading.source} {word.casing}"
        features = [
            (itself, f"{lemma} {upos}"),
            (itself, cell),
            (of_lemma, upos),
            (of_lemma, kind),
            (of_lemma, case),
            (of_lemma, f"{upos}:{verdict.feats.get('Gender', '')}:{verdict.feats.get('Animacy', '')}"),
            (of_lemma, f"{upos}:{verdict.feats.get('Number', '')}"),
            (kinds, kind),
            (end, kind),
            (casing, kind),
            (source, kind),
            ("any", cell),
            (
                "any",
                f"{case}:{verdict.feats.get('Animacy', '')}:{verdict.atef.get('ST', '')}{verdict.atef.get('U2', '')}",
            ),
            ("format=" + entry.format.partition("+")[0], kind),
            ("syntax=" + entry.syntax, kind),
            (source, f"{upos} itself" if lemma == word.form else upos),
        ]
        if reading.source != "lexicon":
            features += [("lemma end=" + lemma[-2:], f"{upos}:{verdict.feats.get('Gender', '')}"), (source, case)]
            features += [(source, "rule " + rule) for rule in verdict.rules]
        if reading.source == "guess":
            step = round(-2 * math.log2(reading.likelihood)) if reading.likelihood else entry.format
            features += [
                (source, f"likelihood {step}"),
                (end, "guess " + cell),
                ("last=" + word.form[-1:], "guess " + cell),
            ]
        yield features


class WordScorer:
    def __init__(self, weights: PackedMap) -> None:
        empty: dict[str, float] = {}
        self.row: Callable[[str], dict[str, float]] = lru_cache(4096)(lambda attribute: weights.get(attribute, empty))

    def scores(self, word: Word) -> list[float]:
        if len(word.readings) < 2:
            return [0.0] * len(word.readings)
        row = self.row
        scores = [sum([row(attribute).get(label, 0.0) for attribute, label in each]) for each in word_features(word)]
        if word.readings[-1].spelt:
            scores = [
                score - (each.spelt.doubt if each.spelt else 0)
                for score, each in zip(scores, word.readings, strict=True)
            ]
        return scores

    def grades(self, word: Word) -> list[str]:
        """How rare each reading's lexeme and kind of form is, among the word's uses."""
        groups = [
            (each.lemma, labels_of(each.verdict.tag).kind, each.verdict.feats.get("Mood")) for each in word.readings
        ]
        shares = dict.fromkeys(groups, 0.0)
        for group, share in zip(
            groups, probabilities(self.scores(word)) if len(shares) > 1 else [1.0] * len(groups), strict=True
        ):
            shares[group] += share
        grades = {
            group: next(grade for grade, limit in GRADES.items() if min(share, 1) < limit)
            for group, share in shares.items()
        }
        return [grades[group] for group in groups]


def probabilities(scores: list[float]) -> list[float]:
    best = max(scores, default=0.0)
    odds = [math.exp(score - best) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


def by_score(readings: tuple[Reading, ...], scores: list[float]) -> list[tuple[Reading, float]]:
    """Best first, with probabilities. Ties keep the order of the lexicon."""
    return sorted(zip(readings, probabilities(scores), strict=True), key=lambda pair: -pair[1])
