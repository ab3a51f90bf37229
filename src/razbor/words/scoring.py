"""What the ranker sees of a word by itself. A feature is an attribute of the word with a label of the reading."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from sys import intern
from typing import NamedTuple

from razbor.loaders.yo import fold
from razbor.support.memo import Memo
from razbor.support.packed import PackedMap
from razbor.words.reading import GRADES, Reading, Word
from razbor.words.verdict import Verdict

_INFLECTION = ("VerbForm", "Variant", "Mood", "Tense", "Person", "Case", "Number", "Gender", "Degree", "Abbr")
_KIND = ("VerbForm", "Variant", "Degree", "Abbr", "NameType")
_EMPTY: dict[str, float] = {}
_ROWS_KEPT, _SUMS_KEPT = 8_000, 40_000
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


class _Row(NamedTuple):
    """What a run of readings have in common, as far as many words share it."""

    format: str
    syntax: str
    source: str
    casing: str
    is_lemma: bool


def _kinds(kinds: Iterable[str]) -> str:
    return "kinds=" + "/".join(sorted(kinds))


def _shared_features(row: _Row, verdict: Verdict) -> Features:
    labels, source = labels_of(verdict.tag), f"source={row.source} {row.casing}"
    variant = verdict.atef.get("ST", "") + verdict.atef.get("U2", "")
    features = [
        ("casing=" + row.casing, labels.kind),
        (source, labels.kind),
        ("any", labels.cell),
        ("any", f"{labels.case}:{labels.animacy}:{variant}"),
        ("format=" + row.format.partition("+")[0], labels.kind),
        ("syntax=" + row.syntax, labels.kind),
        (source, f"{labels.upos} itself" if row.is_lemma else labels.upos),
    ]
    if row.source != "lexicon":
        features += [(source, labels.case), *[(source, "rule " + rule) for rule in verdict.rules]]
    return features


def _likelihood(reading: Reading) -> str:
    return f"likelihood {round(-2 * math.log2(reading.likelihood)) if reading.likelihood else reading.entry.format}"


def word_features(word: Word) -> Iterator[Features]:
    """The features of each reading. `WordScorer.scores` sums the same ones, with less work."""
    itself, end = "word=" + word.form, "end=" + word.form[-3:]
    kinds = _kinds({labels_of(each.verdict.tag).kind + each.source[0] for each in word.readings})
    for reading in word.readings:
        labels, lemma, entry = labels_of(reading.verdict.tag), fold(reading.lemma.lower()), reading.entry
        row = _Row(entry.format, entry.syntax, reading.source, word.casing, lemma == word.form)
        features = [
            (itself, f"{lemma} {labels.upos}"),
            (itself, labels.cell),
            *(("lemma=" + lemma, label) for label in labels.of_lemma),
            (kinds, labels.kind),
            (end, labels.kind),
            *_shared_features(row, reading.verdict),
        ]
        if reading.source != "lexicon":
            features.append(("lemma end=" + lemma[-2:], labels.gender))
        if reading.source == "guess":
            features.append((f"source=guess {word.casing}", _likelihood(reading)))
            features += [(end, labels.guessed_cell), ("last=" + word.form[-1:], labels.guessed_cell)]
        yield features


class WordScorer:
    def __init__(self, weights: PackedMap) -> None:
        self._stored = weights.get
        self._rows: dict[str, dict[str, float]] = Memo(lambda attribute: weights.get(attribute, _EMPTY), _ROWS_KEPT)
        self.row = self._rows.__getitem__
        self._of_kinds: dict[frozenset[str], dict[str, float]] = Memo(lambda kinds: self.row(_kinds(kinds)), _ROWS_KEPT)
        # For each row, by the identity of a verdict, which is kept alive here: its shared sum, labels and kind.
        self._shared: dict[tuple[object, ...], dict[int, tuple[float, Labels, str, Verdict]]] = {}
        self._sums = 0

    def scores(self, word: Word) -> list[float]:
        readings, form, rows = word.readings, word.form, self._rows
        if len(readings) < 2:
            return [0.0] * len(readings)
        of_word, of_end = self._stored("word=" + form), rows["end=" + form[-3:]]
        scores, kinds, sourced_kinds = [], [], set()
        last_lemma = last_entry = last_source = of_lemma = None
        for reading in readings:
            cited, verdict, entry, source, _, _, _, spelt = reading
            if entry is not last_entry or cited != last_lemma or source != last_source:
                if cited != last_lemma:
                    lemma = fold(cited.lower())
                    of_lemma = self._stored("lemma=" + lemma)
                last_lemma, last_entry, last_source = cited, entry, source
                row = entry.format, entry.syntax, source, word.casing, lemma == form
                shared = self._shared.get(row) or self._shared.setdefault(row, {})
                if source != "lexicon":
                    of_lemma_end = rows["lemma end=" + lemma[-2:]]
                if source == "guess":
                    likelihood = rows["source=guess " + word.casing].get(_likelihood(reading), 0.0)
                    of_last = rows["last=" + form[-1:]]
            score, labels, kind, _ = shared.get(id(verdict)) or self._share(shared, _Row(*row), verdict)
            kinds.append(labels.kind)
            sourced_kinds.add(kind)
            score += of_end.get(labels.kind, 0.0)
            if of_word:
                score += of_word.get(f"{lemma} {labels.upos}", 0.0) + of_word.get(labels.cell, 0.0)
            if of_lemma:
                for label in labels.of_lemma:
                    score += of_lemma.get(label, 0.0)
            if source != "lexicon":
                score += of_lemma_end.get(labels.gender, 0.0)
                if source == "guess":
                    score += likelihood + of_end.get(labels.guessed_cell, 0.0) + of_last.get(labels.guessed_cell, 0.0)
            scores.append(score - spelt.doubt if spelt else score)
        of_kinds = self._of_kinds[frozenset(sourced_kinds)]
        return [score + of_kinds.get(kind, 0.0) for score, kind in zip(scores, kinds, strict=True)]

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

    def _share(
        self, shared: dict[int, tuple[float, Labels, str, Verdict]], row: _Row, verdict: Verdict
    ) -> tuple[float, Labels, str, Verdict]:
        self._sums += 1
        if self._sums % _SUMS_KEPT == 0:
            self._shared.clear()
        rows, labels = self._rows, labels_of(verdict.tag)
        total = sum([rows[attribute].get(label, 0.0) for attribute, label in _shared_features(row, verdict)])
        found = shared[id(verdict)] = total, labels, intern(labels.kind + row.source[0]), verdict
        return found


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
