"""What the ranker sees of a word by itself. A feature is an attribute of the word with a label of the reading."""

import math
from array import array
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from razbor.loaders.yo import fold
from razbor.support.cache import PackedMap
from razbor.words.patterns import ByPattern
from razbor.words.reading import GRADES, Reading, Word

_INFLECTION = ("VerbForm", "Variant", "Mood", "Tense", "Person", "Case", "Number", "Gender", "Degree", "Abbr")
_KIND = ("VerbForm", "Variant", "Degree", "Abbr", "NameType")
_EMPTY: dict[str, float] = {}
*_, _COMMONEST = GRADES
Features = list[tuple[str, str]]


class Labels(NamedTuple):
    """A reading's tag, from coarse to fine."""

    upos: str
    kind: str  # with the features that change a word's syntax
    case: str  # the kind with its case
    cell: str  # the place in the paradigm
    group: str  # the kind with its mood
    animacy: str
    case_and_number: tuple[str, str]
    of_lemma: tuple[str, ...]  # those that are paired with the lemma


@cache
def labels_of(tag: str) -> Labels:
    upos, _, listed = tag.partition(" ")
    feats = dict(each.split("=") for each in listed.split("|") if each)
    if feats.get("Degree") == "Pos":
        del feats["Degree"]
    kind = ".".join([upos, *(feats[name] if name != "Abbr" else name for name in _KIND if name in feats)])
    case = ".".join([kind, *(feats[name] for name in ("Case", "Mood") if name in feats)])
    cell = ".".join([upos, *(feats[name] for name in _INFLECTION if name in feats)])
    gender, animacy, number, mood = (feats.get(name, "") for name in ("Gender", "Animacy", "Number", "Mood"))
    of_lemma = upos, kind, case, f"{upos}:{gender}:{animacy}", f"{upos}:{number}"
    return Labels(upos, kind, case, cell, kind + mood, animacy, (feats.get("Case", ""), number), of_lemma)


class Sort(NamedTuple):
    """All that the features shared by many words depend on."""

    tag: str
    variant: str
    format: str
    syntax: str
    source: str
    casing: str
    is_lemma: bool
    rules: tuple[str, ...]  # of a reading that is not listed


def _attributes(word: Word) -> tuple[str, str, str]:
    kinds = {labels_of(each.verdict.tag).kind + each.source[0] for each in word.readings}
    return "word=" + word.form, "kinds=" + "/".join(sorted(kinds)), "end=" + word.form[-3:]


def _sort(word: Word, reading: Reading, lemma: str) -> tuple[Any, ...]:
    _, verdict, entry, source = reading[:4]
    variant = verdict.atef.get("ST", "") + verdict.atef.get("U2", "")
    rules = () if source == "lexicon" else verdict.rules
    return verdict.tag, variant, entry.format, entry.syntax, source, word.casing, lemma == word.form, rules


def _shared_features(sort: Sort) -> Features:
    labels, source = labels_of(sort.tag), f"source={sort.source} {sort.casing}"
    return [
        ("casing=" + sort.casing, labels.kind),
        (source, labels.kind),
        ("any", labels.cell),
        ("any", f"{labels.case}:{labels.animacy}:{sort.variant}"),
        ("format=" + sort.format.partition("+")[0], labels.kind),
        ("syntax=" + sort.syntax, labels.kind),
        (source, f"{labels.upos} itself" if sort.is_lemma else labels.upos),
        *([(source, labels.case)] if sort.source != "lexicon" else ()),
        *((source, "rule " + rule) for rule in sort.rules),
    ]


def _features_if_unlisted(word: Word, reading: Reading, lemma: str) -> Features:
    labels = labels_of(reading.verdict.tag)
    features = [("lemma end=" + lemma[-2:], f"{labels.upos}:{reading.verdict.feats.get('Gender', '')}")]
    if reading.source == "guess":
        step = round(-2 * math.log2(reading.likelihood)) if reading.likelihood else reading.entry.format
        features.append((f"source=guess {word.casing}", f"likelihood {step}"))
        features += [(end, "guess " + labels.cell) for end in ("end=" + word.form[-3:], "last=" + word.form[-1:])]
    return features


def word_features(word: Word) -> Iterator[Features]:
    """The features of each reading. `WordScorer.scores` sums the same ones, with less work."""
    itself, kinds, end = _attributes(word)
    for reading in word.readings:
        labels, lemma = labels_of(reading.verdict.tag), fold(reading.lemma.lower())
        yield [
            (itself, f"{lemma} {labels.upos}"),
            (itself, labels.cell),
            *(("lemma=" + lemma, label) for label in labels.of_lemma),
            (kinds, labels.kind),
            (end, labels.kind),
            *_shared_features(Sort(*_sort(word, reading, lemma))),
            *(_features_if_unlisted(word, reading, lemma) if reading.source != "lexicon" else ()),
        ]


class WordScorer:
    def __init__(self, weights: PackedMap) -> None:
        self._stored = weights.get
        self.row: Callable[[str], dict[str, float]] = lru_cache(3_000)(lambda attribute: weights.get(attribute, _EMPTY))
        self._by_sort = lru_cache(4_000)(lambda sort: self._sum(_shared_features(Sort(*sort))))
        self._shared = ByPattern(self._shared_scores).of

    def scores(self, word: Word) -> list[float]:
        if len(word.readings) < 2:
            return [0.0] * len(word.readings)
        of_word, of_end = self._stored("word=" + word.form), self.row("end=" + word.form[-3:])
        scores, last, lemma, of_lemma = [], None, "", None
        for reading, score, labels in zip(word.readings, *self._shared(word), strict=True):
            if reading.lemma != last:
                last, lemma = reading.lemma, fold(reading.lemma.lower())
                of_lemma = self._stored("lemma=" + lemma)
            score += of_end.get(labels.kind, 0)
            if of_word:
                score += of_word.get(f"{lemma} {labels.upos}", 0) + of_word.get(labels.cell, 0)
            if of_lemma:
                for label in labels.of_lemma:
                    score += of_lemma.get(label, 0)
            if reading.source != "lexicon":
                score += self._sum(_features_if_unlisted(word, reading, lemma))
            if reading.spelt:
                score -= reading.spelt.doubt
            scores.append(score)
        return scores

    def grades(self, word: Word) -> list[str]:
        """How rare each reading's lexeme and kind of form is, among the word's uses."""
        groups = [(each.lemma, labels_of(each.verdict.tag).group) for each in word.readings]
        shares = dict.fromkeys(groups, 0.0)
        if len(shares) < 2:
            return [_COMMONEST] * len(groups)
        for group, share in zip(groups, probabilities(self.scores(word)), strict=True):
            shares[group] += share
        graded = {group: _grade(share) for group, share in shares.items()}
        return [graded[group] for group in groups]

    def _shared_scores(self, word: Word) -> tuple[Sequence[float], Sequence[Labels]]:
        of_kinds = self.row(_attributes(word)[1])
        labels = tuple([labels_of(each.verdict.tag) for each in word.readings])
        sorts = [_sort(word, each, fold(each.lemma.lower())) for each in word.readings]
        pairs = zip(sorts, labels, strict=True)
        return array("d", [self._by_sort(sort) + of_kinds.get(its.kind, 0) for sort, its in pairs]), labels

    def _sum(self, features: Features) -> float:
        return sum([self.row(attribute).get(label, 0.0) for attribute, label in features])


def _grade(share: float) -> str:
    return next(grade for grade, limit in GRADES.items() if share < limit)


def probabilities(scores: list[float]) -> list[float]:
    best = max(scores, default=0.0)
    odds = [math.exp(score - best) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


def by_score(readings: tuple[Reading, ...], scores: list[float]) -> list[tuple[Reading, float]]:
    """Best first, with probabilities. Ties keep the order of the lexicon."""
    return sorted(zip(readings, probabilities(scores), strict=True), key=lambda pair: -pair[1])
