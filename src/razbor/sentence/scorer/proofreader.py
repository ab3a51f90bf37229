"""A second, small network: how likely it is that each word stands in a wrong case, number, gender or person.

It reads what the scorer made of the sentence, and was taught on right text too, so it knows when a link is not to be
trusted. It finds no fault by itself: `check` gives its odds to the rules, as suspicion/2.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain
from pathlib import Path

import numpy as np

from razbor.loaders.tables import Tables
from razbor.sentence.scorer import features, network
from razbor.sentence.scorer.network import RELATIONS, TABLE_UNIT, WEIGHT_UNIT, Floats, Layers, Layout, rounded
from razbor.sentence.scorer.prices import Piece, Prices, like_lengths
from razbor.words.facts import syntax_of
from razbor.words.reading import Word
from razbor.words.scoring import labels_of
from razbor.words.weights import WEIGHTS

FILE, TABLE = "proofreader.npz", "names"
_CERTAINTIES = (-1.2, -0.7, -0.35, -0.15, -0.05, -0.015, -0.004)  # bounds of log probabilities
_WORDS_KEPT = 4_000
_SHARED = ("Case", *features.AGREEING)
Values = frozenset[tuple[str | None, ...]]  # of those features, in each reading of a word
_NO_VALUES: Values = frozenset()


def names_of(word: Word, tables: Tables) -> list[str]:
    """What it sees of a word by itself."""
    tags = features.of_sorts(word.casing, features.sorts_of(word))[1]
    lemmas, letters = features.of_letters(word, features.lexemes_of_runs(word))
    syntax = {"syntax=" + each for reading in word.readings for each in syntax_of(reading, tables).split("+")}
    syntax |= {"TR" for reading in word.readings if "TR" in reading.verdict.atef}
    return sorted({*tags, *lemmas[:2], *letters[:2], *syntax} - {""})


def chosen_names(prices: Prices) -> Iterator[tuple[str, ...]]:
    """What it sees of each token's best reading and link, and of what it can share with the words that may bind it."""
    heads, words = prices.heads, prices.words
    values = [*map(_values, words), _NO_VALUES]  # the last stands beyond either end, and above the root
    for token, (word, scores, best) in enumerate(zip(words, prices.readings, prices.best, strict=True)):
        head, relation, own = heads[token], RELATIONS[prices.relations[token]], values[token]
        yield (
            "best=" + labels_of(word.readings[best].verdict.tag).cell if scores else "",
            f"reading={bisect(_CERTAINTIES, scores[best] if scores else 0)}",
            f"relation={relation} {head < token}",
            f"link={bisect(_CERTAINTIES, prices.certainty[token])}",
            f"{relation} shares {_shared(own, values[head])}",
            f"above shares {_shared(own, values[heads[head] if head >= 0 else -1])}",
            f"next shares {_shared(own, values[token + 1])}",
            f"last shares {_shared(own, values[token - 1])}",
        )


@lru_cache(_WORDS_KEPT)
def _values(word: Word) -> Values:
    found = frozenset([tuple(map(each.verdict.feats.get, _SHARED)) for each in word.readings])
    return found - {(None,) * len(_SHARED)}


@lru_cache(50_000)
def _shared(ours: Values, theirs: Values) -> str:
    """For the nearest two readings, whether each feature is the same, differs, or is lacking."""
    marks = (
        "".join(["?" if not (a and b) else "=" if a == b else "!" for a, b in zip(one, other, strict=True)])
        for one in ours
        for other in theirs
    )
    return min(marks, key=lambda each: (each.count("!"), each.count("?"), each), default="")


class Proofreader(Layers):
    def __init__(self, path: Path, tables: Tables) -> None:
        super().__init__(path, [TABLE], ("first", "second"))
        self._of_word = lru_cache(_WORDS_KEPT)(
            lambda word: self.tables[TABLE][self.rows(TABLE, names_of(word, tables))].sum(axis=0, dtype=np.int16)
        )

    @staticmethod
    def of_folder(weights: Path, tables: Tables) -> "Proofreader | None":
        """The shipped one serves only the shipped network."""
        own = (weights / FILE).exists() or (weights / network.FILE).exists()
        path = (weights if own else WEIGHTS) / FILE
        return Proofreader(path, tables) if path.exists() else None

    def suspicions(self, sentences: Sequence[Prices]) -> list[list[float]]:
        """For each token, the log of the odds that its form is wrong."""
        parts = [part for prices in sentences for part in self._embedded(prices)]
        found: dict[int, list[float]] = {}
        for numbers in like_lengths([len(vectors) for _, vectors in parts]):
            found.update(zip(numbers, self._read([parts[number] for number in numbers]), strict=True))
        in_order = map(found.__getitem__, range(len(parts)))
        return [[odds for _ in prices.pieces for odds in next(in_order)] for prices in sentences]

    def _embedded(self, prices: Prices) -> Iterator[tuple[Piece, Floats]]:
        rows = self.rows(TABLE, chain.from_iterable(chosen_names(prices))).reshape(len(prices.words), -1)
        vectors = self.tables[TABLE][rows].sum(axis=1) + list(map(self._of_word, prices.words))
        ends = np.cumsum([len(piece.best) for piece in prices.pieces])
        return zip(prices.pieces, np.split((vectors / TABLE_UNIT).astype(np.float32), ends), strict=False)

    def _read(self, parts: list[tuple[Piece, Floats]]) -> list[list[float]]:
        pieces, vectors = zip(*parts, strict=True)
        layout, (first, second) = Layout(list(map(len, vectors))), self._recurrent
        states = np.concatenate([piece.states for piece in pieces]) * np.float32(1 / WEIGHT_UNIT)
        words = rounded(self._layer("seen", states)) + np.concatenate(vectors)
        own = first(words, layout) + words
        shares = [rounded(np.exp(piece.arcs)) for piece in pieces]
        by_sentence = list(zip(shares, np.split(own, layout.starts[1:]), strict=True))
        heads = rounded(np.concatenate([its @ vectors for its, vectors in by_sentence]))
        dependents = rounded(np.concatenate([its.T @ vectors for its, vectors in by_sentence]))
        mixed = self._layer("mixing", np.hstack([own, heads, dependents]), rectified=True)
        hidden = self._layer("hidden", np.hstack([second(mixed, layout), mixed]), rectified=True)
        return [each.tolist() for each in np.split(self._layer("odds", hidden)[:, 0], layout.starts[1:])]
