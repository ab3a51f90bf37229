"""Labelled sentences as numbers, and batches of them for the network."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray

from razbor.sentence.scorer import features
from razbor.sentence.scorer.network import TABLES
from razbor.tools.training.network.model import Bags, Batch
from razbor.words.reading import Word

Numbers = NDArray[np.int32]
_ROWS = {"blind": 15_000, "sighted": 15_000, "reading": 12_000}
_LEAST_COUNT = 3


class Lesson(NamedTuple):
    """A labelled sentence."""

    words: Numbers  # in the `Stock`
    answers: Numbers  # likewise: which readings of each word are right
    heads: Numbers  # the root is its own; -1 where it is not known
    relations: Numbers
    styles: tuple[int, int]  # of its links and of its readings


class Named(NamedTuple):
    """What the network sees of a word."""

    text: str
    tags: tuple[str, tuple[features.Sort, ...]]
    blind: list[str]
    sighted: list[str]
    lexemes: list[features.Lexeme]


class Stock:
    """Numbers the words and the answers of all lessons."""

    def __init__(self) -> None:
        self.words: list[Named] = []
        self.answers: dict[tuple[bool, ...], int] = {(): 0}  # the first says nothing
        self._numbers: dict[tuple[str, str, int], int] = {}
        self._shared: dict[Any, Any] = {}

    def word(self, word: Word) -> int:
        number = self._numbers.setdefault((word.text, word.form, len(word.readings)), len(self.words))
        if number == len(self.words):
            lexemes, once = features.lexemes_of(word), self._once
            blind, sighted = features.of_letters(word, lexemes)
            (tags,) = once([(word.casing, features.sorts_of(word))])
            self.words.append(Named(word.text, tags, once(blind), once(sighted), once(lexemes)))
        return number

    def answer(self, right: Sequence[bool]) -> int:
        return 0 if all(right) or not any(right) else self.answers.setdefault(tuple(right), len(self.answers))

    def names(self, lessons: Iterable[Lesson]) -> dict[str, list[str]]:
        """For each table, the commonest names in these lessons."""
        uses = np.bincount(np.concatenate([each.words for each in lessons]), minlength=len(self.words)).tolist()
        counts: dict[str, Counter[str]] = {name: Counter() for name in TABLES}
        tag_sets: Counter[Any] = Counter()

        def add(table: str, names: Iterable[str], count: int) -> None:
            its = counts[table]
            for name in names:
                its[name] += count

        for word, count in zip(self.words, uses, strict=True):
            tag_sets[word.tags] += count
            add("blind", word.blind, count)
            add("sighted", word.sighted, count)
            lexemes = dict.fromkeys(word.lexemes)
            # A lexeme's row matters most where it has rivals.
            add("reading", chain(*map(features.of_lexeme, lexemes)), count * 8 if len(lexemes) > 1 else count // 2)
        for tags, count in tag_sets.items():
            for table, names in zip(TABLES, features.of_sorts(*tags), strict=False):
                add(table, sorted(names), 3 * count)
            add("reading", chain(*map(features.of_reading, tags[1])), 3 * count)
        kept = {
            table: [name for name, count in its.most_common() if count >= _LEAST_COUNT and name and name.isprintable()]
            for table, its in counts.items()
        }
        return {table: ["", *names[: _ROWS[table]]] for table, names in kept.items()}

    def _once(self, values: list[Any]) -> list[Any]:
        return [self._shared.setdefault(each, each) for each in values]


class _Ragged:
    """Lists of unequal length."""

    def __init__(self, lists: Sequence[Sequence[int]]) -> None:
        self.lengths = np.fromiter(map(len, lists), np.int64, len(lists))
        self._starts = np.cumsum(self.lengths) - self.lengths
        self._values = np.fromiter(chain.from_iterable(lists), np.int64)

    def joined(self, numbers: NDArray[Any]) -> NDArray[np.int64]:
        lengths = self.lengths[numbers]
        shifts = np.repeat(self._starts[numbers] - np.cumsum(lengths) + lengths, lengths)
        joined: NDArray[np.int64] = self._values[shifts + np.arange(len(shifts))]
        return joined

    def bags(self, numbers: NDArray[Any]) -> Bags:
        distinct, taken = np.unique(numbers, return_inverse=True)
        lengths = self.lengths[distinct]
        parts = self.joined(distinct), np.cumsum(lengths) - lengths, (lengths**-0.5).astype(np.float32), taken
        return Bags(*map(torch.from_numpy, parts))


class Batcher:
    def __init__(self, stock: Stock, names: dict[str, list[str]]) -> None:
        rows = {table: {name: row for row, name in enumerate(its)} for table, its in names.items()}

        def found(table: str, its: Iterable[str]) -> list[int]:
            return [rows[table].get(name, 0) for name in its]

        tag_sets: dict[Any, int] = {}
        self._tags = np.array([tag_sets.setdefault(word.tags, len(tag_sets)) for word in stock.words])
        sorts: dict[features.Sort, int] = {}
        self._sorts = _Ragged([[sorts.setdefault(each, len(sorts)) for each in its] for _, its in tag_sets])
        of_tags = [features.of_sorts(*tags) for tags in tag_sets]
        self._bags = {
            "blind": _Ragged([found("blind", sorted(its)) for its, _ in of_tags]),
            "sighted": _Ragged([found("sighted", sorted(its)) for _, its in of_tags]),
            "reading": _Ragged([found("reading", features.of_reading(sort)) for sort in sorts]),
        }
        self._slots = {
            table: np.array([found(table, getattr(word, table)) for word in stock.words]) for table in TABLES[:2]
        }
        lexemes = {
            each: next(filter(None, found("reading", features.of_lexeme(each))), 0)
            for each in {lexeme for word in stock.words for lexeme in word.lexemes}
        }
        self._lexemes = _Ragged([[lexemes[each] for each in word.lexemes] for word in stock.words])
        self._answers = _Ragged(list(stock.answers))

    def batch(self, lessons: Sequence[Lesson], forgetting: float, chance: np.random.Generator) -> Batch:
        """`forgetting` is the share of the rows for spelling that are left out, as they are for a rare word."""
        lengths = np.array([len(each.words) for each in lessons])
        real = np.arange(lengths.max()) < lengths[:, None]
        padded = [np.full(real.shape, blank) for blank in (0, 0, -1, -1)]
        for table, column in zip(padded, zip(*lessons, strict=True), strict=False):
            table[real] = np.concatenate(column)
        words, answers, heads, relations = padded[0].ravel(), padded[1].ravel(), padded[2], padded[3]
        asked = np.flatnonzero(answers)
        tags = self._tags[words]
        numbers = {"blind": tags, "sighted": tags, "reading": self._sorts.joined(tags[asked])}
        slots = {table: its[words] for table, its in self._slots.items()}
        slots = {table: its * (chance.random(its.shape) >= forgetting) for table, its in slots.items()}
        slots["reading"] = self._lexemes.joined(words[asked])[:, None]
        tensor = torch.from_numpy
        return Batch(
            tensor(lengths),
            torch.tensor([each.styles for each in lessons]),
            {table: self._bags[table].bags(its) for table, its in numbers.items()},
            {table: tensor(its) for table, its in slots.items()},
            tensor(heads),
            tensor(relations),
            tensor(np.repeat(asked, self._answers.lengths[answers[asked]])),
            tensor(self._answers.joined(answers[asked])),
        )
