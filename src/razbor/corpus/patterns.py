"""A parsed query, and how it matches a batch. All sentences and all ways to match are followed at once.

A place is a gap between the tokens of a sentence, or one of its two ends. `reach` goes from right to left: given
how far a match can get from each place after the pattern, it says how far from each place before. Labels need to
know which way a match went, so a query that has them then goes from left to right by `advance`, a row for each way.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from razbor.corpus.batches import MISSING, Array, Batch, Column
from razbor.corpus.conditions import Test
from razbor.support.errors import InputError

_NOWHERE = -1
_STARTS_AT_ONCE = 20_000
_MOST_WAYS = 3_000_000
_START, _NOW, _LABELS = 0, 1, 2  # the columns of a way; a label's holds the number of its token


class Subject:
    """A batch being searched. With `any_analysis`, a token passes a test if one of its analyses passes all of it."""

    def __init__(self, batch: Batch, labels: Sequence[str] = (), *, any_analysis: bool = False) -> None:
        self.best, self.labels = batch.best(), labels
        self._tested = batch if any_analysis else self.best
        opens = self.best.opens_sentence
        self.place_of = np.arange(len(opens), dtype="int32") + np.cumsum(opens, dtype="int32") - 1  # before each token
        self.size = len(opens) + int(opens.sum())
        self.is_end = np.ones(self.size, bool)
        self.is_end[self.place_of] = False
        self.token_at = np.cumsum(~self.is_end, dtype="int32") - ~self.is_end  # the next one
        self._passing: dict[Test | None, Array] = {None: ~self.is_end}

    def passing(self, test: Test | None) -> Array:
        """For each place, whether the token after it passes."""
        if test and test not in self._passing:
            passes, firsts = test.holds(self._tested), self._tested.firsts
            self._passing[test] = np.zeros(self.size, bool)
            self._passing[test][self.place_of] = passes if firsts is None else np.logical_or.reduceat(passes, firsts)
        return self._passing[test]


class Labelled(NamedTuple):
    """A table whose columns are like 1.lemma, with the tokens of each label."""

    batch: Batch
    tokens: dict[str, Array]

    def column(self, name: str) -> Column:
        label, _, attribute = name.partition(".")
        tokens = self.tokens[label]
        if attribute not in ("", "head"):
            return self.batch.column(attribute).at_or_missing(tokens)
        # The token itself, or its head. Nothing is the same as a missing one.
        tokens = np.where(tokens < 0, MISSING, self.batch.heads[tokens]) if attribute else tokens
        distinct, codes = np.unique(tokens, return_inverse=True)
        return Column(codes, [str(each) if each >= 0 else name for each in distinct.tolist()])


@dataclass(frozen=True)
class One:
    test: Test | None
    label: str = ""

    def reach(self, after: Array, subject: Subject) -> Array:
        return np.where(subject.passing(self.test), np.roll(after, -1), np.int32(_NOWHERE))

    def advance(self, ways: Array, subject: Subject) -> Array:
        ways = ways[subject.passing(self.test)[ways[:, _NOW]]]
        if self.label:
            ways[:, _LABELS + subject.labels.index(self.label)] = subject.token_at[ways[:, _NOW]]
        ways[:, _NOW] += 1
        return ways


@dataclass(frozen=True)
class Edge:
    is_end: bool

    def reach(self, after: Array, subject: Subject) -> Array:
        return np.where(self._places(subject), after, np.int32(_NOWHERE))

    def advance(self, ways: Array, subject: Subject) -> Array:
        found: Array = ways[self._places(subject)[ways[:, _NOW]]]
        return found

    def _places(self, subject: Subject) -> Array:
        return subject.is_end if self.is_end else np.roll(subject.is_end, 1)


@dataclass(frozen=True)
class Chain:
    parts: tuple["Pattern", ...]

    def reach(self, after: Array, subject: Subject) -> Array:
        for part in reversed(self.parts):
            after = part.reach(after, subject)
        return after

    def advance(self, ways: Array, subject: Subject) -> Array:
        for part in self.parts:
            ways = part.advance(ways, subject)
        return ways


@dataclass(frozen=True)
class Either:
    parts: tuple["Pattern", ...]

    def reach(self, after: Array, subject: Subject) -> Array:
        found: Array = np.maximum.reduce([part.reach(after, subject) for part in self.parts])
        return found

    def advance(self, ways: Array, subject: Subject) -> Array:
        return _distinct([part.advance(ways, subject) for part in self.parts])


@dataclass(frozen=True)
class Repeat:
    part: "Pattern"
    least: int
    most: int | None

    def reach(self, after: Array, subject: Subject) -> Array:
        found = self._reach_if_need_be(after, subject)
        for _ in range(self.least):
            before, found = found, self.part.reach(found, subject)
            if np.array_equal(found, before):
                break
        return found

    def _reach_if_need_be(self, after: Array, subject: Subject) -> Array:
        if self.most is None and isinstance(self.part, One):  # the farthest within each run of tokens that pass
            runs = np.cumsum(~subject.passing(self.part.test)[::-1]) << 32
            farthest: Array = np.maximum.accumulate(runs + after[::-1]) - runs
            return farthest[::-1].astype("int32")
        found, count = after, self.least
        while count != self.most:
            before, found, count = found, np.maximum(after, self.part.reach(found, subject)), count + 1
            if np.array_equal(found, before):
                break
        return found

    def advance(self, ways: Array, subject: Subject) -> Array:
        for _ in range(self.least):
            before, ways = ways, self.part.advance(ways, subject)
            if np.array_equal(ways, before):
                break
        found, count = [ways], self.least
        while len(ways) and count != self.most:
            further = self.part.advance(ways, subject)
            if not isinstance(self.part, One):  # it may match nothing, and so stay where it is
                found = [_distinct(found)]
                further = further[~np.isin(_keys(further), _keys(found[0]))]
            ways, count = further, count + 1
            found.append(ways)
            _check_count(sum(map(len, found)))
        is_one_from_each = len(found[0]) < 2 or (np.diff(found[0][:, _START]) > 0).all()
        return np.concatenate(found) if is_one_from_each else _distinct(found)


@dataclass(frozen=True)
class Provided:
    """A pattern with a condition on its labels."""

    part: "Pattern"
    test: Test

    def reach(self, after: Array, subject: Subject) -> Array:
        return self.part.reach(after, subject)

    def advance(self, ways: Array, subject: Subject) -> Array:
        ways = self.part.advance(ways, subject)
        found: Array = ways[self.test.holds(_labelled(ways, subject))]
        return found


Pattern = One | Edge | Chain | Either | Repeat | Provided


class Matches(NamedTuple):
    firsts: Array  # the number of each one's first token
    afters: Array  # and of the token after its last
    labelled: Labelled

    def taken(self, kept: Array) -> "Matches":
        batch, tokens = self.labelled
        return Matches(
            self.firsts[kept], self.afters[kept], Labelled(batch, {name: its[kept] for name, its in tokens.items()})
        )

    def tokens(self) -> Array:
        return covered(self.firsts, self.afters)


class Bound(NamedTuple):
    """within or containing: a pattern, or a test of the metadata."""

    by: Pattern | Test
    contains: bool
    negated: bool


class Query(NamedTuple):
    pattern: Pattern
    bounds: Sequence[Bound] = ()
    labels: Sequence[str] = ()
    attributes: Sequence[str] = ()  # of tokens, that it names
    metadata: Sequence[str] = ()
    any_analysis: bool = False

    def matches(self, batch: Batch) -> Matches:
        """Leftmost, longest, and never overlapping."""
        if self.any_analysis:
            batch.need_every_analysis()
        subject = Subject(batch, self.labels, any_analysis=self.any_analysis)
        found = _matches(self.pattern, subject)
        for by, contains, negated in self.bounds:
            if not isinstance(by, Pattern):
                kept = by.holds(subject.best)[found.firsts]
            elif contains:
                other = _matches(by, subject)
                kept = (
                    np.append(other.afters, batch.size + 1)[np.searchsorted(other.firsts, found.firsts)] <= found.afters
                )
            else:
                other = _matches(by, subject)
                kept = np.append(0, other.afters)[np.searchsorted(other.firsts, found.firsts, "right")] >= found.afters
            found = found.taken(kept != negated)
        return found


def covered(firsts: Array, afters: Array) -> Array:
    """The numbers that lie in any of these stretches."""
    order = np.argsort(firsts, kind="stable")
    afters = np.maximum.accumulate(afters[order])
    firsts = np.maximum(firsts[order], np.append(0, afters[:-1]))
    counts = np.maximum(afters - firsts, 0)
    found: Array = np.arange(counts.sum()) + (firsts - np.cumsum(counts) + counts).repeat(counts)
    return found


def _matches(pattern: Pattern, subject: Subject) -> Matches:
    places = np.arange(subject.size, dtype="int32")
    ends = pattern.reach(places, subject)
    starts = np.flatnonzero(ends > places)
    ways = np.full((len(starts), _LABELS + len(subject.labels)), MISSING, "int32")
    ways[:, _START], ways[:, _NOW] = starts, starts if subject.labels else ends[starts]
    if subject.labels:
        ways = np.concatenate([ways[:0], *_longest_ways(pattern, ways, subject)])
    if (ways[1:, _START] < ways[:-1, _NOW]).any():
        following, kept, row = np.searchsorted(ways[:, _START], ways[:, _NOW]).tolist(), [], 0
        while row < len(following):
            kept.append(row)
            row = following[row]
        ways = ways[kept]
    return Matches(subject.token_at[ways[:, _START]], subject.token_at[ways[:, _NOW]], _labelled(ways, subject))


def _longest_ways(pattern: Pattern, starts: Array, subject: Subject) -> Iterator[Array]:
    """For each start the longest, and of those the one whose labels stand earliest."""
    done, at_once = 0, _STARTS_AT_ONCE
    while done < len(starts):
        try:
            ways = pattern.advance(starts[done : done + at_once], subject)
        except _TooManyWays:
            if at_once == 1:
                raise InputError("the labels of the query can fall in too many ways; bound its repetitions") from None
            at_once = max(1, at_once // 10)
            continue
        ways = ways[ways[:, _NOW] > ways[:, _START]]
        ways = ways[np.lexsort([*ways.T[: _LABELS - 1 : -1], -ways[:, _NOW], ways[:, _START]])]
        yield ways[np.diff(ways[:, _START], prepend=-1) > 0]
        done += at_once


class _TooManyWays(Exception):
    pass


def _check_count(count: int) -> None:
    if count > _MOST_WAYS:
        raise _TooManyWays


def _labelled(ways: Array, subject: Subject) -> Labelled:
    return Labelled(subject.best, dict(zip(subject.labels, ways.T[_LABELS:], strict=True)))


def _keys(ways: Array) -> Array:
    return np.ascontiguousarray(ways).view(f"V{ways.shape[1] * ways.itemsize}").ravel()


def _distinct(groups: list[Array]) -> Array:
    ways = np.concatenate(groups)
    _check_count(len(ways))
    ways = ways[np.lexsort(ways.T[::-1])]
    found: Array = ways[np.diff(ways, axis=0, prepend=np.full((1, ways.shape[1]), MISSING - 1)).any(axis=1)]
    return found
