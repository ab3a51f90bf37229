"""What the scorer sees of a word by itself. A feature is an attribute of the word with a label of the reading."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from sys import intern
from typing import Any, NamedTuple

from razbor.loaders.yo import fold
from razbor.support.memo import Memo
from razbor.support.packed import PackedMap
from razbor.words.reading import GRADES, Reading, Word
from razbor.words.runs import KIND, Group, Run
from razbor.words.verdict import Verdict

_INFLECTION = ("VerbForm", "Variant", "Mood", "Tense", "Person", "Case", "Number", "Gender", "Degree", "Abbr")
Weights = dict[str, float]  # of an attribute's labels
_EMPTY: Weights = {}
_new = tuple.__new__  # twice as fast as a named tuple's own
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
    kind = ".".join([upos, *(feats[name] if name != "Abbr" else name for name in KIND if name in feats)])
    case = ".".join([kind, *(feats[name] for name in ("Case", "Mood") if name in feats)])
    cell = ".".join([upos, *(feats[name] for name in _INFLECTION if name in feats)])
    gender, animacy, number, mood = (feats.get(name, "") for name in ("Gender", "Animacy", "Number", "Mood"))
    of_lemma = upos, kind, case, f"{upos}:{gender}:{animacy}", f"{upos}:{number}"
    pair = feats.get("Case", ""), number
    return Labels(upos, kind, case, cell, kind + mood, animacy, pair, of_lemma, f"{upos}:{gender}", "guess " + cell)


def _kinds(kinds: Iterable[str]) -> str:
    return "kinds=" + "/".join(sorted(kinds))


def _seen(verdict: Verdict, source: str) -> tuple[str, str, tuple[str, ...]]:
    """Its tag, its variant, and the rules of a word that is not listed."""
    variant = verdict.atef.get("ST", "") + verdict.atef.get("U2", "")
    return verdict.tag, variant, verdict.rules if source != "lexicon" else ()


def _shared_features(
    tag: str, variant: str, rules: Iterable[str], source: str, casing: str, is_lemma: bool
) -> Features:
    labels, written = labels_of(tag), f"source={source} {casing}"
    features = [
        ("casing=" + casing, labels.kind),
        (written, labels.kind),
        ("any", labels.cell),
        ("any", f"{labels.case}:{labels.animacy}:{variant}"),
        (written, f"{labels.upos} itself" if is_lemma else labels.upos),
    ]
    if source != "lexicon":
        features += [(written, labels.case), *[(written, "rule " + rule) for rule in rules]]
    return features


def _of_row(format_: str, syntax: str) -> tuple[str, str]:
    return "format=" + format_.partition("+")[0], "syntax=" + syntax


def _likelihood(likelihood: float, format_: str) -> str:
    return f"likelihood {_step(likelihood) if likelihood else format_}"


def _step(likelihood: float) -> int:
    return round(-2 * math.log2(likelihood))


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
            *_shared_features(*_seen(reading.verdict, reading.source), reading.source, word.casing, lemma == word.form),
        ]
        if reading.source != "lexicon":
            features.append(("lemma end=" + lemma[-2:], labels.gender))
        if reading.source == "guess":
            features.append((f"source=guess {word.casing}", _likelihood(reading.likelihood, entry.format)))
            features += [(end, labels.guessed_cell), ("last=" + word.form[-1:], labels.guessed_cell)]
        yield features


class _Shared(NamedTuple):
    """What many words share of a run's scores."""

    sums: list[float]  # for each verdict
    largest: float
    labels: list[Labels]
    kind: str
    sourced_kind: str
    group: object  # it is known by its identity, and so must be kept alive


class WordScorer:
    def __init__(self, weights: PackedMap) -> None:
        self.weights, self._stored = weights, weights.get
        self._rows: dict[str, Weights] = Memo(lambda attribute: weights.get(attribute, _EMPTY), _ROWS_KEPT)
        self.row = self._rows.__getitem__
        self._of_kinds: dict[frozenset[str], Weights] = Memo(lambda kinds: self.row(_kinds(kinds)), _ROWS_KEPT)
        self._of_rows: dict[tuple[str, str], Weights] = Memo(lambda row: self._added(*_of_row(*row)), _ROWS_KEPT)
        self._of_ends: dict[str, Weights] = Memo(lambda end: weights.get("end=" + end, _EMPTY), _ROWS_KEPT)
        self._of_likelihoods, self._sums = Memo(self._of_likelihood, _ROWS_KEPT), Memo(self._sum, _ROWS_KEPT)
        self._weighed_lemma_ends = {each.partition("=")[2] for each in weights.beginning_with("lemma end=")}
        self._shared: dict[tuple[Any, ...], _Shared] = {}

    def scores(self, word: Word) -> list[float]:
        if len(word.readings) < 2:
            return [0.0] * len(word.readings)
        return self.of_runs(word.runs, word.form, word.casing)

    def of_runs(self, runs: Sequence[Run], form: str, casing: str, *, best_only: bool = False) -> list[float]:
        """The score of each reading, or that of each run's best."""
        stored, known, lemma_ends = self._stored, self._shared, self._weighed_lemma_ends
        of_word, of_end = stored("word=" + form), self._of_ends[form[-3:]]
        end = form[-3:] if of_end else form[-1:].rjust(3)  # as much as has weights; padded, to be no short word
        described, kinds, last, lemma, of_lemmas = [], [], None, "", {}
        key: tuple[Any, ...]
        for cited, group, entry, source, _, _, likelihood, spelt in runs:
            if cited != last:
                last, lemma = cited, fold(cited.lower())
                if lemma not in of_lemmas:
                    of_lemmas[lemma] = stored("lemma=" + lemma)
            own = -spelt.doubt if spelt else 0.0
            if source == "lexicon":
                key = id(group), source, casing, lemma == form
            else:
                key = id(group), source, casing, lemma == form, lemma[-2:] if lemma[-2:] in lemma_ends else None, end
                if source == "guess":
                    own += self._of_likelihoods[casing, _step(likelihood) if likelihood else entry[1]]
            shared = known.get(key) or self._share(key, group)
            kinds.append(shared.sourced_kind)
            described.append((lemma, own, self._of_rows[entry.format, entry.syntax], shared))
        of_kinds, found = self._of_kinds[frozenset(kinds)], []
        for lemma, own, of_row, (sums, largest, its_labels, kind, _, _) in described:
            of_kind = own + of_kinds.get(kind, 0.0) + of_end.get(kind, 0.0) + of_row.get(kind, 0.0)
            if (of_lemma := of_lemmas[lemma]) or of_word:
                before, sums = sums, []
                for place, labels in enumerate(its_labels):
                    score = before[place]
                    if of_word:
                        score += of_word.get(f"{lemma} {labels.upos}", 0.0) + of_word.get(labels.cell, 0.0)
                    if of_lemma:
                        for label in labels.of_lemma:
                            score += of_lemma.get(label, 0.0)
                    sums.append(score)
                largest = max(sums)
            if best_only or len(sums) == 1:
                found.append(largest + of_kind)
            else:
                found += [score + of_kind for score in sums]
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

    def _share(self, key: tuple[Any, ...], group: Group | Verdict) -> _Shared:
        rows, (_, source, casing, is_lemma, *ends) = self._rows, key
        if ends:
            sums, _, labels, kind, sourced, _ = self._shared.get(key[:4]) or self._share(key[:4], group)
            if ends[0] is not None:
                of_lemma_end = rows["lemma end=" + ends[0]].get
                sums = [x + of_lemma_end(its.gender, 0.0) for x, its in zip(sums, labels, strict=True)]
            if source == "guess":
                of_end, of_last = self._of_ends[ends[1]].get, rows["last=" + ends[1][-1:]].get
                cells = [each.guessed_cell for each in labels]
                sums = [x + (of_end(cell, 0.0) + of_last(cell, 0.0)) for x, cell in zip(sums, cells, strict=True)]
        else:
            labels = [labels_of(each.tag) for each in group.verdicts]
            sums = [self._sums[(*_seen(each, source), source, casing, is_lemma)] for each in group.verdicts]
            kind, sourced = intern(labels[0].kind), intern(labels[0].kind + source[0])
        if len(self._shared) >= _SUMS_KEPT:
            self._shared.clear()
        shared = self._shared[key] = _new(_Shared, (sums, max(sums), labels, kind, sourced, group))
        return shared

    def _sum(self, seen: tuple[Any, ...]) -> float:
        return sum([self._rows[attribute].get(label, 0.0) for attribute, label in _shared_features(*seen)])

    def _of_likelihood(self, guess: tuple[str, int | str]) -> float:
        return self._rows["source=guess " + guess[0]].get(f"likelihood {guess[1]}", 0.0)

    def _added(self, first: str, second: str) -> Weights:
        return self.row(first) | {label: x + self.row(first).get(label, 0.0) for label, x in self.row(second).items()}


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
