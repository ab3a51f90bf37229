"""Keyword in context."""

import heapq
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise, repeat
from typing import Any, NamedTuple

import numpy as np

from razbor.corpus.batches import Array, Batch, Column
from razbor.corpus.columns import name_in
from razbor.corpus.frequencies import task_for
from razbor.corpus.patterns import Matches, Query, covered
from razbor.corpus.tabulating import Tabulating, tokens_at
from razbor.results import Sentence, Token
from razbor.support.errors import InputError
from razbor.support.frozen import FrozenMap
from razbor.text.pieces import Part, Piece

SIDES = ("left", "match", "right")
_WORDS = re.compile(r"\w+(?:-\w+)*").findall
_SPACES = re.compile(r"\s+")
_FOLDED = str.maketrans("ё", "е", "\u0300\u0301\u00ad")
_NO_METADATA = FrozenMap()


class Line(NamedTuple):
    """The fields of a `Hit`, which is slower to make."""

    doc: str
    start: int
    end: int
    left: str
    match: str
    right: str
    tokens: tuple[Token, ...]
    metadata: Mapping[str, str]


class Searching(Tabulating):
    """Its batches keep the whole tokens of the matches, which have more than columns hold."""

    def __init__(self, query: Query) -> None:
        super().__init__("analysis" if query.any_analysis else "token")
        self._query = query

    def batch(self, piece: Piece, pairs: Sequence[tuple[Part, Sentence]]) -> Batch:
        batch, tokens = super().batch(piece, pairs), [token for _, each in pairs for token in each.tokens]
        matched = set(self._query.matches(batch).tokens().tolist())
        batch.tokens = [token if place in matched else None for place, token in enumerate(tokens)]
        return batch


@dataclass(frozen=True)
class Concordance:
    query: Query
    width: int = 5
    across: bool = False  # the context may cross the ends of sentences
    sort: str | None = None
    sample: int | None = None
    seed: int = 0
    with_tokens: bool = True
    with_places: bool = True  # offsets and metadata

    def __post_init__(self) -> None:
        for name, value in (("width", self.width), ("sample", self.sample or 0), ("seed", self.seed)):
            if value < 0:
                raise InputError(f"the {name} must be 0 or more, not {value}")
        if self.sort not in (None, *SIDES):
            raise InputError(f"hits are sorted by {', '.join(SIDES)}, not by {self.sort}")

    @property
    def task(self) -> Tabulating:
        return Searching(self.query) if self.with_tokens else task_for(self.query)

    def lines(self, batches: Iterable[Batch]) -> Iterator[list[Line]]:
        """In groups, as they are found. Sorting keeps all hits in memory, and sampling only the sample."""
        found = self._all(batches) if self.sample is None else iter([self._sampled(batches, self.sample)])
        return iter([sorted(chain.from_iterable(found), key=self._order)]) if self.sort else found

    def _all(self, batches: Iterable[Batch]) -> Iterator[list[Line]]:
        for before, batch, after in _surrounded(batches, self.width * self.across):
            yield self._lines(before, batch, after, self.query.matches(batch))

    def _sampled(self, batches: Iterable[Batch], size: int) -> list[Line]:
        """Each hit draws a lot in its turn, so the sample does not depend on how the corpus is cut."""
        chance, seen = np.random.default_rng(self.seed), 0
        kept: list[tuple[float, int, Line]] = []
        for before, batch, after in _surrounded(batches, self.width * self.across):
            matches = self.query.matches(batch)
            lots = chance.random(len(matches.firsts))
            lucky = np.sort(np.argsort(lots)[:size])
            lucky = lucky[lots[lucky] < (kept[-1][0] if kept and len(kept) == size else 1)]
            lines = self._lines(before, batch, after, matches.taken(lucky))
            kept = heapq.nsmallest(
                size, [*kept, *zip(lots[lucky].tolist(), (seen + lucky).tolist(), lines, strict=True)]
            )
            seen += len(lots)
        return [line for _, _, line in sorted(kept, key=lambda each: each[1])]

    def _order(self, line: Line) -> list[str]:
        """Word by word, away from the match."""
        words = _WORDS(getattr(line, self.sort or "").lower().translate(_FOLDED))
        return words[::-1] if self.sort == "left" else words

    def _lines(self, before: list[str], batch: Batch, after: list[str], matches: Matches) -> list[Line]:
        firsts, afters, (best, _) = matches
        if not len(firsts):
            return []
        limits = np.flatnonzero(np.append(best.opens_document if self.across else best.opens_sentence, True))
        limits[0], limits[-1] = -len(before), best.size + len(after)
        around = np.searchsorted(limits, firsts, "right")
        width = min(self.width, limits[-1] - limits[0])
        lefts, rights = np.maximum(firsts - width, limits[around - 1]), np.minimum(afters + width, limits[around])
        # One text holds every token that is shown, and each side of a line is a slice of it.
        rows = covered(lefts.clip(0), rights.clip(None, best.size))
        shown = [*before, *_spaced(best, rows), *after]
        numbers = np.concatenate([np.arange(-len(before), 0), rows, best.size + np.arange(len(after))])
        text, offsets = "".join(shown), np.append(0, np.cumsum(np.fromiter(map(len, shown), "int64", len(shown))))
        ends = offsets - np.append(
            False, np.frombuffer(text.encode("utf-32-le", "surrogatepass"), "<u4")[offsets[1:] - 1] == ord(" ")
        )
        cuts = [np.searchsorted(numbers, each) for each in (lefts, firsts, afters, rights)]
        slices = (map(slice, offsets[start].tolist(), ends[end].tolist()) for start, end in pairwise(cuts))
        sides = [map(text.__getitem__, each) for each in slices]
        places: tuple[Iterable[int], ...] = repeat(0), repeat(0)
        if self.with_places:
            places = best.numbers("start")[firsts].tolist(), best.numbers("end")[afters - 1].tolist()
        tokens = _tokens(batch, matches) if self.with_tokens else repeat(())
        metadata = _metadata(best, firsts) if self.with_places else repeat(_NO_METADATA)
        fields = best.column("doc").at(firsts).texts(), *places, *sides, tokens, metadata
        return list(map(tuple.__new__, repeat(Line), zip(*fields, strict=False)))


def _spaced(best: Batch, rows: Array) -> list[str]:
    """Each token with the space after it. There is one wherever a frame has lost a token."""
    token, following = best.numbers("token"), np.minimum(rows + 1, best.size - 1)
    spaces = best.numbers("space")[rows] | (token[following] != token[rows] + 1)
    forms, count = best.column("form").at(rows), len(best.column("form").values)
    if len(rows) < count:  # only those that are shown are made Python's
        forms, count = Column(np.arange(len(rows)), forms.texts()), len(rows)
    texts = [each if each.isalpha() else _SPACES.sub(" ", each) for each in [*forms.values, ""]]
    both = [*texts, *[each + " " for each in texts]]
    return Column(forms.codes % (count + 1) + spaces * (count + 1), both).texts()


def _tokens(batch: Batch, matches: Matches) -> list[tuple[Token, ...]]:
    tokens, ends = tokens_at(batch, matches.tokens()), np.cumsum(matches.afters - matches.firsts).tolist()
    return [tuple(tokens[start:end]) for start, end in zip([0, *ends], ends, strict=False)]


def _metadata(best: Batch, rows: Array) -> Iterable[Mapping[str, str]]:
    if not best.metadata:
        return repeat(_NO_METADATA)
    names = list(map(name_in, best.metadata))
    values: list[Any] = list(zip(*(best.column(each).at(rows).texts() for each in best.metadata), strict=True))
    made = {each: FrozenMap(pair for pair in zip(names, each, strict=True) if pair[1]) for each in set(values)}
    return map(made.__getitem__, values)


def _surrounded(batches: Iterable[Batch], width: int) -> Iterator[tuple[list[str], Batch, list[str]]]:
    """Each batch, with up to so many tokens of the same documents that stand before and after it."""
    if not width:
        yield from (([], batch, []) for batch in batches)
        return
    waiting: deque[tuple[list[str], Batch, list[str]]] = deque()
    last_document, tail = None, list[str]()
    for batch in batches:
        best = batch.best()
        opens = np.flatnonzero(best.opens_document)
        first, last = best.column("doc").at(opens[[0, -1]]).texts()
        goes_on = first == last_document and (best.numbers("sentence")[0] > 1 or best.numbers("token")[0] > 1)
        head = _spaced(best, np.arange(min(width, opens[1] if len(opens) > 1 else best.size))) if goes_on else []
        for _, _, after in waiting:
            after += head[: width - len(after)]
        is_one_document = goes_on and len(opens) == 1
        while waiting and (not is_one_document or len(waiting[0][2]) == width):
            yield waiting.popleft()
        waiting.append((tail if goes_on else [], batch, []))
        own = _spaced(best, np.arange(max(opens[-1], best.size - width), best.size))
        last_document, tail = last, [*(tail if is_one_document else []), *own][-width:]
    yield from waiting
