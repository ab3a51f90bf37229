"""The network's arithmetic.

All that enters a matrix product is a multiple of 1/256, so the sums are exact in float32, in whatever order they are
taken. That is why a sentence gets the same scores in any batch.
"""

import zipfile
import zlib
from bisect import bisect
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.support.errors import InputError

RELATIONS: tuple[str, ...] = (
    *("root", "acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "compound", "conj", "cop"),
    *("csubj", "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "mark"),
    *("nmod", "nsubj", "nummod", "obj", "obl", "orphan", "parataxis", "punct", "reparandum", "vocative", "xcomp"),
)
FILE = "network.npz"
VERSION = 1
TABLES = ("blind", "sighted", "reading")
WEIGHT_UNIT, TABLE_UNIT = 256, 32  # stored whole numbers are so many to one
LONGEST = 128  # tokens that are scored together
_DISTANCES = (1, 2, 3, 4, 5, 7, 10, 15, 25)
BANDS = 2 * len(_DISTANCES) + 1
_CELLS = 60_000  # of the links' matrices that are worked on at once
_ROUNDER = np.float32(1.5 * 2**23 / WEIGHT_UNIT)
_FINE_ROUNDER = np.float32(1.5 * 2**7)
_ROWS_AHEAD = 54  # whose inputs are multiplied at once: enough for speed, and few enough for the processor's cache
_SMALL_PRODUCT = 1_000_000  # up to so many multiplications OpenBLAS does not copy the matrices, and is a third quicker
_CACHE_LINE = 64
_STEPS, _MIDDLE = np.float32(256), np.float32(1024)  # of the table: to a unit, and below zero
_TANH = np.tanh((np.arange(2 * _MIDDLE) + 0.5 - _MIDDLE) / _STEPS).astype(np.float32)
_SIGMOID = (_TANH + 1) / 2  # of twice the argument: the gates' weights are stored halved
Floats = NDArray[np.float32]
Indices = NDArray[np.intp]


@cache
def bands() -> Indices:
    """For each dependent and head, the class of their distance. A token that is its own head is the root."""
    distance = np.arange(LONGEST) - np.arange(LONGEST)[:, None]
    found: Indices = len(_DISTANCES) + np.sign(distance) * np.searchsorted(_DISTANCES, abs(distance), side="right")
    return found


def rounded(values: Floats, rounder: np.float32 = _ROUNDER) -> Floats:
    """In place."""
    values += rounder
    values -= rounder
    return values


def _product(values: Floats, weights: Floats) -> Floats:
    """`values @ weights`, a few rows at a time."""
    *stacked, inner, width = weights.shape
    rows, step = values.shape[-2], _SMALL_PRODUCT // (inner * width) or 1
    if rows <= step:
        return values @ weights
    result = np.empty((*stacked, rows, width), np.float32)
    for first in range(0, rows, step):
        np.matmul(values[..., first : first + step, :], weights, out=result[..., first : first + step, :])
    return result


def _aligned(weights: Floats) -> Floats:
    room = np.empty(weights.nbytes + _CACHE_LINE, np.uint8)
    copy = room[-room.ctypes.data % _CACHE_LINE :][: weights.nbytes].view(np.float32).reshape(weights.shape)
    copy[...] = weights
    return copy


class Layout:
    """Where the tokens of sentences stand, when those come longest first and end to end."""

    def __init__(self, lengths: list[int]) -> None:
        self.lengths = np.array(lengths, np.intp)
        self.starts = np.cumsum(self.lengths) - self.lengths
        self.start = np.repeat(self.starts, self.lengths)
        self.length = np.repeat(self.lengths, self.lengths)
        self.place = np.arange(len(self.start)) - self.start
        forward = np.argsort(self.place, kind="stable")
        # The tokens in the order in which each direction takes them, and how many there are at each step.
        self.orders = np.stack([forward, (self.start + self.length - 1 - self.place)[forward]])
        self.steps: list[int] = np.bincount(self.place).tolist()

    def groups(self) -> Iterator[tuple[slice, Indices, NDArray[np.bool_]]]:
        """Sentences of like length: their tokens, the same as padded rows, and which cells of those are real."""
        first, lengths = 0, self.lengths.tolist()
        while first < len(lengths):
            width, last = lengths[first], first + 1
            limit = min(len(lengths), first + _CELLS // (width * max(width, 32)))
            while last < limit and lengths[last] >= 0.75 * width:
                last += 1
            real = np.arange(width) < self.lengths[first:last, None]
            rows = np.where(real, self.starts[first:last, None] + np.arange(width), 0)
            yield slice(self.starts[first], self.starts[last - 1] + lengths[last - 1]), rows, real
            first = last


class Attached(NamedTuple):
    arcs: list[Floats]  # for each sentence, log probabilities by dependent and head, with the root on the diagonal
    heads: Indices  # each token's likeliest
    certainty: Floats  # of that head
    around: Floats  # each token's own vector, its head's and its dependents'


class Layers:
    """The tables and layers of a stored network."""

    def __init__(self, path: Path, tables: Iterable[str], recurrent: Iterable[str]) -> None:
        try:
            self._take(_read(path), tables, recurrent)
        except KeyError as error:
            raise InputError(f"{path}: the network lacks {error.args[0]}") from None

    def _take(self, stored: dict[str, Any], tables: Iterable[str], recurrent: Iterable[str]) -> None:
        self.tables: dict[str, NDArray[np.int8]] = {name: stored.pop(name) for name in tables}
        self._hashes: dict[str, tuple[Indices, Indices]] = {}
        for name in self.tables:
            hashes = np.fromiter(map(hash, stored.pop(f"{name}.names").tobytes().decode().split("\n")), np.intp)
            self._hashes[name] = np.sort(hashes), np.argsort(hashes)
        self._weights: dict[str, Floats] = {
            name: _aligned(each / np.float32(WEIGHT_UNIT)) for name, each in stored.items()
        }
        self._recurrent = [
            _BothWays(*(self._weights.pop(f"{name}.{part}") for part in ("inward", "recurrent", "bias")))
            for name in recurrent
        ]

    def rows(self, table: str, names: Iterable[str]) -> Indices:
        """Row 0 for a name that the table lacks. Hashes are found quicker than names, and take a tenth of the room."""
        known, rows = self._hashes[table]
        hashes = np.fromiter(map(hash, names), np.intp)
        places = np.searchsorted(known[:-1], hashes)
        return np.where(known[places] == hashes, rows[places], 0)

    def _layer(self, name: str, values: Floats, *, rectified: bool = False) -> Floats:
        result = _product(values, self._weights[f"{name}.weight"])
        result += self._weights[f"{name}.bias"]
        return rounded(np.maximum(result, 0, out=result)) if rectified else result


class Network(Layers):
    def __init__(self, path: Path) -> None:
        super().__init__(path, TABLES, ("first", "second", "third"))
        self._first, self._second, self._third = self._recurrent

    def encode(self, blind: Floats, layout: Layout) -> Floats:
        """Each token's state, which knows its sentence but for gender, number and person."""
        blind += self._weights["blind_style"]
        return self._second(self._first(blind, layout), layout)

    def attach(self, states: Floats, sighted: Floats, layout: Layout) -> Attached:
        dependents, heads = (self._layer(name, states, rectified=True) for name in ("dependent", "head"))
        dependents, by_band = rounded(self._layer("pairing", dependents)), self._layer("distance", dependents)
        sighted += self._weights["sighted_style"]
        own = rounded(self._layer("seen", states))
        own += sighted
        around = np.empty((len(own), 3, own.shape[1]), np.float32)
        around[:, 0] = own
        matrices: list[Floats] = []
        likeliest, certainty = np.empty(len(own), np.intp), np.empty(len(own), np.float32)
        for tokens, rows, real in layout.groups():
            width = rows.shape[1]
            scores = dependents[rows] @ heads[rows].transpose(0, 2, 1)
            places = np.arange(width)[:, None] * BANDS + bands()[:width, :width]
            scores += by_band[rows].reshape(len(rows), -1).take(places, axis=1)
            scores += np.where(real, np.float32(0), np.float32(-1e4))[:, None, :]
            best = scores.argmax(axis=2)
            scores -= np.take_along_axis(scores, best[:, :, None], axis=2)
            odds = rounded(np.exp(np.maximum(scores, np.float32(-30))), _FINE_ROUNDER)
            total = odds @ np.ones((width, 1), np.float32)
            scores -= np.log(total)
            odds *= real[:, :, None] / total
            shares, its = rounded(odds), own[rows]
            around[tokens, 1] = (shares @ its)[real]
            around[tokens, 2] = (shares.transpose(0, 2, 1) @ its)[real]
            likeliest[tokens], certainty[tokens] = best[real], -np.log(total[real][:, 0])
            matrices += [each[:n, :n] for each, n in zip(scores, real.sum(axis=1).tolist(), strict=True)]
        return Attached(matrices, likeliest, certainty, rounded(around.reshape(len(own), -1)))

    def queries(self, around: Floats, layout: Layout) -> Floats:
        """For each token, the vector whose product with a reading's is the reading's score."""
        mixed = self._layer("mixing", around, rectified=True)
        mixed += around[:, : mixed.shape[1]]
        both = np.concatenate([self._third(mixed, layout), mixed], axis=1)
        return rounded(self._layer("query", both))

    def ends(self, states: Floats) -> tuple[Floats, Floats]:
        """What each token brings to the relation of a link, as its dependent and as its head."""
        return self._layer("relation_from", states), self._layer("relation_to", states)

    def relations(self, dependents: Floats, heads: Floats, band: Indices) -> Floats:
        """The log probability of every relation but the root, for links with these ends."""
        hidden = dependents + heads
        hidden += self._weights["band"][band]
        scores = self._layer("relation", rounded(np.maximum(hidden, 0, out=hidden)))
        scores -= scores.max(axis=1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(axis=1, keepdims=True))
        return scores


class _BothWays:
    """An LSTM in each direction. Its sums are scaled to be places in a table, which is twice as fast as tanh."""

    def __init__(self, inward: Floats, recurrent: Floats, bias: Floats) -> None:
        self._inward, self._recurrent, self._bias = (
            _aligned(np.stack(np.split(each, 4, axis=2)))  # by gate and direction
            for each in (inward * _STEPS, recurrent * _STEPS, bias * _STEPS + _MIDDLE)
        )

    def __call__(self, values: Floats, layout: Layout) -> Floats:
        size = self._recurrent.shape[-1]
        result = np.empty((2 * len(values), size), np.float32)
        cell = state = np.zeros((2, layout.steps[0], size), np.float32)
        places = 2 * layout.orders + [[0], [1]]
        start = first = last = 0
        ends = list(accumulate(layout.steps))
        for count in layout.steps:
            end = start + count
            if end > last:
                first, last = start, ends[min(bisect(ends, start + _ROWS_AHEAD), len(ends) - 1)]
                ahead = _product(values.take(layout.orders[:, first:last], axis=0), self._inward)
                ahead += self._bias
            gates = state[:, :count] @ self._recurrent
            gates += ahead[:, :, start - first : end - first]
            found = gates.astype(np.intp)
            entry, kept, out = _SIGMOID.take(found[:3], mode="clip")
            entry *= _TANH.take(found[3], mode="clip")
            kept *= cell[:, :count]
            cell = np.add(kept, entry, out=kept)
            out *= _TANH.take((cell * _STEPS + _MIDDLE).astype(np.intp), mode="clip")
            state = result[places[:, start:end]] = rounded(out)
            start = end
        return result.reshape(len(values), -1)


def _read(path: Path) -> dict[str, Any]:
    try:
        with np.load(path, allow_pickle=False) as file:
            stored = dict(file)
    except (OSError, ValueError, EOFError, TypeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: cannot be read as a network's weights: {error}") from None
    version = np.asarray(stored.pop("version", None)).tolist()
    if version != VERSION:
        raise InputError(f"{path}: the network's format is {version}, and this razbor reads {VERSION}; train it again")
    return stored
