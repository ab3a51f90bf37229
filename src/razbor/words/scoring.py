"""What the scorer sees of a word by itself. A feature is an attribute of the word with a label of the reading."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from sys import intern
from typing import NamedTuple

from razbor.loaders.yo import fold
from razbor.support.memo import Memo
from razbor.support.packed import PackedMap
from razbor.words.reading import GRADES, Reading, Word
from razbor.words.runs import Group, Run
from razbor.words.verdict import Verdict

_INFLECTION = ("VerbForm", "Variant", "Mood", "Tense", "Person", "Case", "Number", "Gender", "Degree", "Abbr")
_KIND = ("VerbForm", "Variant", "Degree", "Abbr", "NameType")
Weights = dict[str, float]  # of an attribute's labels
_EMPTY: Weights = {}
_ROWS_KEPT, _SUMS_KEPT = 8_000, 20_000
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
    gender: str  # with the part of speech
    guessed_cell: str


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
    pair = feats.get("Case", ""), number
    return Labels(upos, kind, case, cell, kind + mood, animacy, pair, of_lemma, f"{upos}:{gender}", "guess " + cell)


def _kinds(kinds: Iterable[str]) -> str:
    return "kinds=" + "/".join(sorted(kinds))


def _shared_features(verdict: Verdict, source: str, casing: str, is_lemma: bool) -> Features:
    labels, written = labels_of(verdict.tag), f"source={source} {casing}"
    variant = verdict.atef.get("ST", "") + verdict.atef.get("U2", "")
    features = [
        ("casing=" + casing, labels.kind),
        (written, labels.kind),
        ("any", labels.cell),
        ("any", f"{labels.case}:{labels.animacy}:{variant}"),
        (written, f"{labels.upos} itself" if is_lemma else labels.upos),
    ]
    if source != "lexicon":
        features += [(written, labels.case), *[(written, "rule " + rule) for rule in verdict.rules]]
    return features


def _of_row(format_: str, syntax: str) -> tuple[str, str]:
    return "format=" + format_.partition("+")[0], "syntax=" + syntax


def _likelihood(likelihood: float, format_: str) -> str:
    return f"likelihood {round(-2 * math.log2(likelihood)) if likelihood else format_}"


def word_features(word: Word) -> Iterator[Features]:
    """The features of each reading. `WordScorer.scores` sums the same ones, with less work."""
    itself, end = "word=" + word.form, "end=" + word.form[-3:]
    kinds = _kinds({labels_of(each.verdict.tag).kind + each.source[0] for each in word.readings})
    for reading in word.readings:
        labels, lemma, entry = labels_of(reading.verdict.tag), fold(reading.lemma.lower()), reading.entry
        features = [
            (itself, f"{lemma} {labels.upos}"),
            (itself, labels.cell),
            *(("lemma=" + lemma, label) for label in labels.of_lemma),
            *((attribute, labels.kind) for attribute in (kinds, end, *_of_row(entry.format, entry.syntax))),
            *_shared_features(reading.verdict, reading.source, word.casing, lemma == word.form),
        ]
        if reading.source != "lexicon":
            features.append(("lemma end=" + lemma[-2:], labels.gender))
        if reading.source == "guess":
            features.append((f"source=guess {word.casing}", _likelihood(reading.likelihood, entry.format)))
            features += [(end, labels.guessed_cell), ("last=" + word.form[-1:], labels.guessed_cell)]
        yield features


class _Shared(NamedTuple):
    """What many words share of a run's scores."""

    sums: list[tuple[float, str, Labels]]  # for each verdict, with its kind
    kinds: frozenset[str]  # with the source
    group: object  # it is known by its identity, and so must be kept alive


class WordScorer:
    def __init__(self, weights: PackedMap) -> None:
        self.weights, self._stored = weights, weights.get
        self._rows: dict[str, Weights] = Memo(lambda attribute: weights.get(attribute, _EMPTY), _ROWS_KEPT)
        self.row = self._rows.__getitem__
        self._of_kinds: dict[frozenset[str], Weights] = Memo(lambda kinds: self.row(_kinds(kinds)), _ROWS_KEPT)
        self._of_rows: dict[tuple[str, str], Weights] = Memo(lambda row: self._added(*_of_row(*row)), _ROWS_KEPT)
        self._shared: dict[tuple[int, str, str, bool], _Shared] = {}

    def scores(self, word: Word) -> list[float]:
        if len(word.readings) < 2:
            return [0.0] * len(word.readings)
        return [score for (score,) in self.of_runs(word.readings, word.form, word.casing)]

    def of_runs(self, runs: Sequence[Run], form: str, casing: str) -> list[list[float]]:
        """The scores of each run's readings."""
        rows, described, kinds, last, lemma, of_lemma = self._rows, [], set[str](), None, "", None
        for run in runs:
            if run[0] != last:
                last, before, lemma = run[0], lemma, fold(run[0].lower())
                of_lemma = of_lemma if lemma == before else self._stored("lemma=" + lemma)
            key = id(run[1]), run[3], casing, lemma == form
            sums, its_kinds, _ = self._shared.get(key) or self._share(key, run[1])
            kinds |= its_kinds
            described.append((run, lemma, of_lemma, sums))
        of_word, of_end = self._stored("word=" + form), rows["end=" + form[-3:]].get
        of_kinds, found = self._of_kinds[frozenset(kinds)].get, []
        for (_, _, entry, source, _, _, likelihood, spelt), lemma, of_lemma, sums in described:
            of_row, own = self._of_rows[entry.format, entry.syntax].get, -spelt.doubt if spelt else 0.0
            if source != "lexicon":
                of_lemma_end = rows["lemma end=" + lemma[-2:]].get
                if source == "guess":
                    own += rows["source=guess " + casing].get(_likelihood(likelihood, entry.format), 0.0)
                    of_last = rows["last=" + form[-1:]].get
            scores, last, of_kind = [], None, 0.0
            for score, kind, labels in sums:
                if kind is not last:
                    last, of_kind = kind, own + of_kinds(kind, 0.0) + of_end(kind, 0.0) + of_row(kind, 0.0)
                if source != "lexicon":
                    score += of_lemma_end(labels.gender, 0.0)
                    if source == "guess":
                        score += of_end(labels.guessed_cell, 0.0) + of_last(labels.guessed_cell, 0.0)
                if of_word:
                    score += of_word.get(f"{lemma} {labels.upos}", 0.0) + of_word.get(labels.cell, 0.0)
                if of_lemma:
                    for label in labels.of_lemma:
                        score += of_lemma.get(label, 0.0)
                scores.append(score + of_kind)
            found.append(scores)
        return found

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

    def _share(self, key: tuple[int, str, str, bool], group: Group | Verdict) -> _Shared:
        rows, sums = self._rows, []
        for verdict in group.verdicts:
            total = sum([rows[attribute].get(label, 0.0) for attribute, label in _shared_features(verdict, *key[1:])])
            sums.append((total, intern(labels_of(verdict.tag).kind), labels_of(verdict.tag)))
        if len(self._shared) >= _SUMS_KEPT:
            self._shared.clear()
        shared = self._shared[key] = _Shared(sums, _sourced(key[1], *[kind for _, kind, _ in sums]), group)
        return shared

    def _added(self, first: str, second: str) -> Weights:
        return self.row(first) | {label: x + self.row(first).get(label, 0.0) for label, x in self.row(second).items()}


@cache
def _sourced(source: str, *kinds: str) -> frozenset[str]:
    return frozenset([kind + source[0] for kind in kinds])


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
