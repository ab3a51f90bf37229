"""Prices the readings and the links of sentences."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer.inputs import Inputs, Packer
from razbor.sentence.scorer.linear import Linear
from razbor.sentence.scorer.network import (
    FILE,
    LONGEST,
    RELATIONS,
    TABLE_UNIT,
    WEIGHT_UNIT,
    Floats,
    Indices,
    Layout,
    Network,
    bands,
)
from razbor.sentence.scorer.trees import are_trees, best_tree
from razbor.words.reading import Word
from razbor.words.weights import WEIGHTS

Link = tuple[int, int, float]  # a head, a relation and a log probability
_TOKENS_AT_ONCE, _SENTENCES_AT_ONCE = 3_000, 100
_ROOT, _JOINING = RELATIONS.index("root"), RELATIONS.index("parataxis")


class _Mixture(NamedTuple):
    network: float
    linear: float
    below: float  # the linear model is asked only if the network's best reading has less than this probability


_WITH_ITS_NETWORK = _Mixture(1.0, 0.3, 0.85)
_WITHOUT = _Mixture(0.5, 1.0, 2.0)  # tables that a user trained have the larger say, and are always asked


class Piece(NamedTuple):
    """A sentence, or a part of one that is too long to be scored whole."""

    best: list[int]
    heads: list[int]
    relations: list[int]
    certainty: list[float]
    readings: Floats  # of the words that have several
    arcs: Floats  # by dependent and head, with the root on the diagonal
    states: NDArray[np.int16]  # as whole numbers, which take half the room


class Prices:
    """Of one sentence. `best` has each token's likeliest reading, and `heads` and `relations` the likeliest tree."""

    def __init__(self, network: Network, words: Sequence[Word], pieces: list[Piece]) -> None:
        self._network, self.words, self.pieces = network, words, pieces
        self.best: list[int] = []
        self.heads: list[int] = []  # -1 for the root
        self.relations: list[int] = []
        self.certainty: list[float] = []  # the log probability of each of those links
        for piece in pieces:
            start = len(self.best)
            self.best += piece.best
            self.relations += piece.relations
            self.certainty += piece.certainty
            if start:
                root = self.heads.index(-1)
                self.heads += [head + start if head >= 0 else root for head in piece.heads]
                self.relations[start + piece.heads.index(-1)] = _JOINING
            else:
                self.heads += piece.heads

    @cached_property
    def readings(self) -> list[list[float]]:
        """For each token, the log probability of each of its readings."""
        flat = [each for piece in self.pieces for each in piece.readings.tolist()]
        found, start = [], 0
        for word in self.words:
            count = len(word.readings)
            if count > 1:
                found.append(flat[start : start + count])
                start += count
            else:
                found.append([0.0] * count)
        return found

    def links(self, most: int, within: float, tokens: Collection[int] | None = None) -> list[list[Link]]:
        """For each token, the best tree's link, and then the likeliest others that are at most `within` behind it.

        If `tokens` are given, only they get others.
        """
        found: list[list[Link]] = []
        asked = np.full(len(self.heads), tokens is None)
        asked[list(tokens or ())] = True
        for piece in self.pieces:
            start = len(found)
            for token, its in enumerate(self._links_in(piece, most, within, asked[start:]), start):
                # Only the first piece can hold the root.
                others = [(each[0] + start, *each[1:]) for each in its[1:] if each[0] >= 0] if start else its[1:]
                found.append([(self.heads[token], self.relations[token], its[0][2]), *others])
        return found

    def _links_in(self, piece: Piece, most: int, within: float, asked: NDArray[np.bool_]) -> list[list[Link]]:
        everyone, tree = np.arange(len(piece.heads)), np.array(piece.heads)
        tree = np.where(tree < 0, everyone, tree)
        own = np.array(piece.certainty)
        tokens, heads = np.nonzero((piece.arcs >= (own - within)[:, None]) & asked[: len(own), None])
        scores = self._by_relation(piece, tokens, heads)
        in_tree = np.flatnonzero(heads == tree[tokens])
        scores[in_tree, np.array(piece.relations)[tokens[in_tree]]] = -np.inf
        pairs, relations = np.nonzero((scores >= (own - within)[tokens, None]) & np.isfinite(scores))
        order = np.argsort(-scores[pairs, relations], kind="stable")
        pairs, relations = pairs[order], relations[order]
        found: list[list[Link]] = [[link] for link in zip(piece.heads, piece.relations, piece.certainty, strict=True)]
        heads = np.where(heads == tokens, -1, heads)
        others = zip(heads[pairs].tolist(), relations.tolist(), scores[pairs, relations].tolist(), strict=True)
        for token, link in zip(tokens[pairs].tolist(), others, strict=True):
            if len(found[token]) < most:
                found[token].append(link)
        return found

    def _by_relation(self, piece: Piece, tokens: Indices, heads: Indices) -> Floats:
        """The log probability of each of these links with each relation."""
        as_dependent, as_head = self._network.ends(piece.states * np.float32(1 / WEIGHT_UNIT))
        scores = self._network.relations(as_dependent[tokens], as_head[heads], bands()[tokens, heads])
        roots = (tokens == heads)[:, None]
        found: Floats = np.hstack([np.where(roots, 0, -np.inf), np.where(roots, -np.inf, scores)], dtype=np.float32)
        found += piece.arcs[tokens, heads][:, None]
        return found


class Scorer:
    def __init__(self, weights: Path) -> None:
        """A folder that has only the linear model's tables goes with the shipped network."""
        whole = (weights / FILE).exists()
        self._network = Network((weights if whole else WEIGHTS) / FILE)
        self._mixture = _WITH_ITS_NETWORK if whole else _WITHOUT
        self._packer, self._linear = Packer(self._network), Linear(weights / "context.csv")

    def price(self, sentences: Sequence[Sequence[Word]]) -> list[Prices]:
        cut = [_cut(words) for words in sentences]
        parts = [part for its in cut for part in its]
        pieces: dict[int, Piece] = {}
        batches = list(like_lengths(list(map(len, parts))))
        tokens = [[word for number in numbers for word in parts[number]] for numbers in batches]
        for numbers, words, inputs in zip(batches, tokens, self._packer.inputs(tokens), strict=True):
            layout = Layout([len(parts[number]) for number in numbers])
            pieces.update(zip(numbers, self._score(words, layout, inputs), strict=True))
        in_order = map(pieces.__getitem__, range(len(parts)))
        return [
            Prices(self._network, words, [next(in_order) for _ in its])
            for words, its in zip(sentences, cut, strict=True)
        ]

    def _score(self, words: list[Word], layout: Layout, inputs: Inputs) -> Iterator[Piece]:
        network = self._network
        states = network.encode(inputs.blind, layout)
        arcs, heads, certainty, around = network.attach(states, inputs.sighted, layout)
        bounds = [*layout.starts.tolist(), len(heads)]
        for number in np.flatnonzero(~are_trees(heads, layout)).tolist():
            its = slice(bounds[number], bounds[number + 1])
            heads[its] = best_tree(arcs[number])
            certainty[its] = arcs[number][layout.place[its], heads[its]]
        as_dependent, as_head = network.ends(states)
        roots = heads == layout.place
        by_relation = network.relations(as_dependent, as_head[heads + layout.start], bands()[layout.place, heads])
        relations = np.where(roots, _ROOT, by_relation.argmax(axis=1) + 1).tolist()
        of_links = np.where(roots, certainty, certainty + by_relation.max(axis=1)).tolist()
        readings, best = self._readings(words, layout, network.queries(around, layout), inputs)
        tree = np.where(roots, -1, heads).tolist()
        rows = np.concatenate([[0], np.cumsum(inputs.counts)])[bounds].tolist()
        whole = (states * np.float32(WEIGHT_UNIT)).astype(np.int16)
        for matrix, (start, end), (first, last) in zip(arcs, pairwise(bounds), pairwise(rows), strict=True):
            its = slice(start, end)
            chosen = best[its], tree[its], relations[its], of_links[its]
            yield Piece(*chosen, readings[first:last], matrix, whole[its].copy())

    def _readings(self, words: list[Word], layout: Layout, queries: Floats, inputs: Inputs) -> tuple[Floats, list[int]]:
        """The log probabilities of the readings, and each token's best."""
        best, choosing = np.zeros(len(words), np.intp), np.flatnonzero(inputs.counts)
        scores = np.einsum("ij,ij->i", np.repeat(queries, inputs.counts, axis=0), inputs.readings, dtype=np.float32)
        if len(scores):
            counts = inputs.counts[choosing]
            starts = np.cumsum(counts) - counts
            scores *= self._mixture.network / TABLE_UNIT
            scores -= inputs.doubts
            doubtful = _normalise(scores, starts, counts) < np.log(self._mixture.below)
            if doubtful.any():
                sums = self._linear.sums(words, layout, choosing[doubtful])
                scores[np.repeat(doubtful, counts)] += self._mixture.linear * sums
            tops = np.flatnonzero(np.repeat(_normalise(scores, starts, counts), counts) == scores)
            best[choosing] = tops[np.searchsorted(tops, starts)] - starts
        return scores, best.tolist()


def _normalise(scores: Floats, starts: Indices, counts: Indices) -> Floats:
    """Make each run of scores log probabilities, in place, and give the largest of each."""
    scores -= np.repeat(np.maximum.reduceat(scores, starts), counts)
    largest: Floats = -np.log(np.add.reduceat(np.exp(scores), starts))
    scores += np.repeat(largest, counts)
    return largest


def _cut(words: Sequence[Word]) -> list[Sequence[Word]]:
    """Parts that the network can take, which end with a mark where one is near."""
    parts, start = [], 0
    while len(words) - start > LONGEST:
        ends = range(start + LONGEST, start + LONGEST // 2, -1)
        end = next((end for end in ends if words[end - 1].casing == "none"), ends[0])
        parts.append(words[start:end])
        start = end
    return [*parts, words[start:]] if words else []


def like_lengths(lengths: list[int]) -> Iterator[list[int]]:
    """The numbers of the parts, longest first, in batches that stay within the processor's cache."""
    batch, filled = [], 0
    for number in sorted(range(len(lengths)), key=lengths.__getitem__, reverse=True):
        batch.append(number)
        filled += lengths[number]
        if filled >= _TOKENS_AT_ONCE or len(batch) == _SENTENCES_AT_ONCE:
            yield batch
            batch, filled = [], 0
    if batch:
        yield batch
