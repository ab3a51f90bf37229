"""Treebanks as numbered features, ready for numpy."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from razbor.loaders.yo import fold
from razbor.sentence.scorer import linear
from razbor.support.progress import track
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.words.reader import Reader
from razbor.words.reading import Reading, Word
from razbor.words.scoring import labels_of, word_features

_LEAST_ATTRIBUTE_COUNT = 4
_LEAST_LABEL_COUNT = 150
_WORDS_WITH_OWN_LABELS = 110
_SHARING_ROUNDS = 4
PRIVATE = "only in "  # starts the features that absorb an older corpus's conventions, and are not kept


@dataclass
class Example:
    words: list[Word]
    right: list[list[bool]]  # for each reading of each word
    corpus: str  # empty for the corpora whose conventions we follow


def read_examples(reader: Reader, path: Path, *, older: bool) -> list[Example]:
    conventions = Conventions(path)
    known: dict[tuple[object, ...], list[bool]] = {}
    examples = []
    for sentence, labels in track(read_treebank(path), f"Reading {path.name}"):
        words, right = reader.words(sentence.tokens), []
        for position, (word, gold) in enumerate(zip(words, labels, strict=True)):
            begins = not position or words[position - 1].casing == "none"
            key = word, begins, gold.lemma, gold.upos, gold.relation == "det", *gold.feats.items()
            if key not in known:
                known[key] = conventions.right_readings(word, gold, begins=begins)
            right.append(known[key])
        examples.append(Example(words, right, path.name if older else ""))
    return examples


class Features:
    """Numbers every feature. Those of neighbours come first, as one dense block."""

    def __init__(self, examples: Sequence[Example]) -> None:
        counts = Counter(word for example in examples for word in example.words)
        attributes: Counter[str] = Counter(dict.fromkeys(linear.neighbour_attributes(None), len(examples)))
        labels: Counter[str] = Counter()
        for word, count in counts.items():
            attributes.update(dict.fromkeys(linear.neighbour_attributes(word), count))
            labels.update({label: count for each in word.readings for label in linear.context_labels(word, each)[:-1]})
        own_labels = self._own_labels(example for example in examples)
        self.rows = _numbered(["", *(name for name, count in attributes.items() if count >= _LEAST_ATTRIBUTE_COUNT)])
        self.columns = _numbered(
            ["", *(name for name, count in labels.items() if count >= _LEAST_LABEL_COUNT), *own_labels]
        )
        self.block = len(self.rows) * len(self.columns)
        self.commonness = _commonness(counts)
        self.sparse: dict[tuple[str, str], int] = {}
        self._own: dict[tuple[Word, str], list[list[int]]] = {}
        self._offered: dict[Word | None, list[int]] = {}
        self._labels: dict[Word, list[list[int]]] = {}

    def __len__(self) -> int:
        return self.block + len(self.sparse)

    def number(self, feature: tuple[str, str]) -> int:
        return self.sparse.setdefault(feature, self.block + len(self.sparse))

    def names(self, numbers: Iterable[int]) -> list[tuple[str, str]]:
        rows, columns, sparse = list(self.rows), list(self.columns), list(self.sparse)
        return [
            sparse[each - self.block]
            if each >= self.block
            else (rows[each // len(columns)], columns[each % len(columns)])
            for each in numbers
        ]

    def own(self, word: Word, corpus: str) -> list[list[int]]:
        if (word, corpus) not in self._own:
            rows = []
            for reading, features in zip(word.readings, word_features(word), strict=True):
                private = [features[0], features[2], ("any", labels_of(reading.verdict.tag).kind), *features[7:11]]
                marked = [(f"{PRIVATE}{corpus} {attribute}", label) for attribute, label in private if corpus]
                lexeme = _lexeme(reading)
                common = [self.commonness[lexeme]] if lexeme in self.commonness else []
                rows.append([self.number(each) for each in (*features, *marked, *common)])
            self._own[word, corpus] = rows
        return self._own[word, corpus]

    def of_neighbours(self, words: Sequence[Word], readings: Sequence[tuple[int, int]]) -> NDArray[np.int32]:
        """A row of feature numbers for each (position, reading). Features that are not kept are 0."""
        offered = {place: self._offers(word) for place, word in enumerate(words)}
        edge, slots = self._offers(None), list(enumerate(linear.SLOTS))
        seen = [[offered.get(place + offset, edge)[slot] for slot, (offset, _) in slots] for place in offered]
        rows = np.array(seen, np.int32)[[position for position, _ in readings]][:, :, None]
        labels = [self._labels_of(words[position])[number] for position, number in readings]
        columns = np.array(labels, np.int32).reshape(-1, 1, linear.LABELS)
        numbers = np.where((rows > 0) & (columns > 0), rows * len(self.columns) + columns, 0)
        return numbers.reshape(len(readings), linear.LABELS * len(linear.SLOTS))

    def _offers(self, word: Word | None) -> list[int]:
        if word not in self._offered:
            self._offered[word] = [self.rows.get(name, 0) for name in linear.neighbour_attributes(word)]
        return self._offered[word]

    def _labels_of(self, word: Word) -> list[list[int]]:
        if word not in self._labels:
            labels = (linear.context_labels(word, each) for each in word.readings)
            self._labels[word] = [[self.columns.get(label, 0) for label in each] for each in labels]
        return self._labels[word]

    @staticmethod
    def _own_labels(examples: Iterable[Example]) -> list[str]:
        """The commonest words, and those that most often have another part of speech, get labels of their own."""
        uses: Counter[tuple[str, str]] = Counter()
        for example in examples:
            for word, right in zip(example.words, example.right, strict=True):
                labels = {
                    linear.context_labels(word, each)[-1] for each, its in zip(word.readings, right, strict=True) if its
                }
                if len(labels) == 1:
                    uses[word.form, labels.pop()] += 1 if example.corpus else 5
        doubt: Counter[str] = Counter()
        commonest: dict[str, str] = {}
        for (form, label), count in uses.most_common():
            doubt[form] += count if commonest.setdefault(form, label) != label else count // 40
        chosen = {form for form, _ in doubt.most_common(_WORDS_WITH_OWN_LABELS)}
        return [label for (form, label), count in uses.items() if form in chosen and count >= 5]


def _lexeme(reading: Reading) -> tuple[str, str]:
    """As the feature that stands for it."""
    return "lemma=" + fold(reading.lemma.lower()), reading.verdict.upos


def _commonness(counts: Counter[Word]) -> dict[tuple[str, str], tuple[str, str]]:
    """A feature for how common each listed lexeme is. Its weight ends up in the lexeme's own.

    Labels are not used, so that a word does not give its own answer away: a form's uses are shared among its
    lexemes in proportion to their uses elsewhere.
    """
    words = [
        (sorted({_lexeme(each) for each in word.readings if each.source == "lexicon"}), count)
        for word, count in counts.items()
    ]
    uses: defaultdict[tuple[str, str], float] = defaultdict(float)
    for _ in range(_SHARING_ROUNDS):
        before, uses = uses, defaultdict(float)
        for lexemes, count in words:
            total = sum(before[each] + 0.01 for each in lexemes)
            for each in lexemes:
                uses[each] += count * (before[each] + 0.01) / total
    return {
        each: (f"{PRIVATE}training uses", str(min(round(math.log(count, 3)), 6)))
        for each, count in uses.items()
        if count >= 0.7
    }


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return {name: number for number, name in enumerate(sorted(set(names)))}
