"""The words that go with a query's hits: near them, or linked to them. Both are ranked by logDice."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, islice
from typing import Any

import numpy as np

from razbor.corpus import cql
from razbor.corpus.batches import Array, Batch, Column, tally
from razbor.corpus.frequencies import Key, Listing, add, items_of, task_for
from razbor.corpus.patterns import Matches, Query, covered
from razbor.corpus.tabulating import Tabulating
from razbor.support.errors import InputError, near_match

# These links say how a sentence is put together, and little of its words.
_LEFT_OUT = ("aux", "cc", "cop", "dep", "discourse", "expl", "goeswith", "list", "mark", "orphan", "parataxis", "punct")
_WITH_A_PREPOSITION = ("nmod", "obl")
_OF = " of"  # ends the name of a link that goes from a hit up to its head


@dataclass(frozen=True)
class Collocations:
    query: Query
    window: int | tuple[int, int] | None = 3  # tokens to the left and to the right; None for links
    by: str = "lemma"
    least: int = 2
    link: str | None = None
    top: int | None = None  # of each link

    def __post_init__(self) -> None:
        if not cql.attribute(self.by):
            raise InputError(f"no attribute is named {self.by}")
        if min(self._sides) < 0 or (self.top or 0) < 0:
            raise InputError("a window and a count of collocates must be 0 or more")

    @property
    def task(self) -> Tabulating:
        return task_for(self.query, self.by)

    @property
    def _sides(self) -> tuple[int, int]:
        return self.window if isinstance(self.window, tuple) else (self.window or 0, self.window or 0)

    def listing(self, batches: Iterable[Batch]) -> Listing:
        """logDice is 14 + log2(2 × together / (hits + the collocate's frequency)).

        For a link, `hits` is the count of all such links of the hits.
        """
        together, frequencies, hits = Counter[Key](), Counter[Key](), Counter[Key]()
        for batch in batches:
            matches = self.query.matches(batch)
            best = matches.labelled.batch
            items = items_of(best, cql.attribute("lc" if self.by == "form" else self.by) or "")
            words = best.are_words()
            add(frequencies, tally([items]))
            if self.window is not None:
                hits[()] += len(matches.firsts)
                near = self._near(matches)
                add(together, tally([items.at(near[words[near]])]))
            for links, rows in _linked(matches) if self.window is None else ():
                add(hits, tally([links.at(words[rows])]))
                add(together, tally([links.at(words[rows]), items.at(rows[words[rows]])]))
        ranked: list[tuple[Any, ...]] = [
            (
                *key,
                count,
                frequencies[key[-1:]],
                round(14 + math.log2(2 * count / (hits[key[:-1]] + frequencies[key[-1:]])), 2),
            )
            for key, count in together.items()
            if count >= self.least and (self.link is None or self.link == key[0])
        ]
        if (
            self.link
            and hits
            and (self.link,) not in hits
            and (hint := near_match(self.link, [name for (name,) in hits]))
        ):
            raise InputError(f"the hits have no link {self.link}{hint}")
        ranked.sort(key=lambda row: (-hits[row[:-4]], row[:-4], -row[-1], row[-4]))
        kept = [row for _, its in groupby(ranked, lambda row: row[:-4]) for row in islice(its, self.top)]
        columns = {self.by: "str", "count": "int64", "frequency": "int64", "log_dice": "float64"}
        return Listing({"link": "str", **columns} if self.window is None else columns, kept)

    def _near(self, matches: Matches) -> Array:
        """A token counts once, however many hits it is near. No window leaves its sentence."""
        firsts, afters, (best, _) = matches
        limits = np.flatnonzero(np.append(best.opens_sentence, True))
        around = np.searchsorted(limits, firsts, "right")
        left, right = (min(each, best.size) for each in self._sides)
        starts = np.concatenate([np.maximum(firsts - left, limits[around - 1]), afters])
        return covered(starts, np.concatenate([firsts, np.minimum(afters + right, limits[around])]))


def _linked(matches: Matches) -> Iterator[tuple[Column, Array]]:
    """The names of the links that leave the hits, with the rows at their other ends: downwards, then upwards."""
    best = matches.labelled.batch
    heads, inside = best.heads, np.zeros(best.size + 1, bool)
    inside[matches.tokens()] = True
    relations = best.column("relation").mapped(lambda name: name.partition(":")[0])
    counts = (heads >= 0) & relations.each(lambda name: name not in _LEFT_OUT, bool)
    cases = np.flatnonzero(relations.each("case".__eq__, bool) & (heads >= 0))[::-1]
    preposition = np.full(best.size, -1)
    preposition[heads[cases]] = cases
    for dependents, upwards in (
        (counts & inside[heads] & ~inside[:-1], False),
        (counts & inside[:-1] & ~inside[heads], True),
    ):
        rows = np.flatnonzero(dependents)
        pairs = zip(
            relations.at(rows).texts(), best.column("lemma").at_or_missing(preposition[rows]).texts(), strict=True
        )
        names = [
            (f"{name} {word}" if word and name in _WITH_A_PREPOSITION else name) + _OF * upwards for name, word in pairs
        ]
        yield Column.of(names), heads[rows] if upwards else rows
