"""Frequency lists of words or of a query's hits, and keywords. Punctuation and other signs are not words."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from razbor.corpus import cql
from razbor.corpus.batches import Batch, Column, joined, tally
from razbor.corpus.columns import column_of
from razbor.corpus.patterns import Matches, Query
from razbor.corpus.tabulating import Tabulating
from razbor.support.errors import InputError

Key = tuple[str, ...]
_MILLION = 1e6


class Listing(NamedTuple):
    """A small table of results."""

    columns: dict[str, str]  # with the type of each
    rows: list[tuple[Any, ...]]


class Counts(NamedTuple):
    items: Counter[Key]
    words: Counter[Key]  # in each group of the metadata


class Frequencies:
    """`by` names attributes of tokens, and metadata, each value of which is a group with its own size."""

    def __init__(self, by: Iterable[str], query: Query | None = None, *, own_labels: bool = False) -> None:
        self._names = list(dict.fromkeys(name.strip() for names in by for name in names.split(",")))
        if not self._names:
            raise InputError("name something to count by, such as lemma")
        self._query = query
        self._attributes = {name: self._attribute(name, own_labels) for name in self._names}
        self._groups = [name for name, attribute in self._attributes.items() if not attribute]
        self.metadata = [name if name == "doc" else column_of(name) for name in self._groups]

    @property
    def task(self) -> Tabulating:
        attributes = list(filter(None, self._attributes.values()))
        return task_for(self._query, *attributes) if self._query else Tabulating(wanted=attributes)

    def listing(self, batches: Iterable[Batch]) -> Listing:
        """The commonest first, and equals in the order of their letters."""
        items, words = self.counts(batches)
        groups = [self._names.index(name) for name in self._groups]
        if len(groups) == len(self._names) and not self._query:  # the groups' own shares of the corpus
            groups, words = [], Counter({(): words.total()})
        rows = [
            (*key, count, _per_million(count, words[tuple([key[each] for each in groups])]))
            for key, count in sorted(items.items(), key=lambda pair: (-pair[1], pair[0]))
        ]
        return Listing({**dict.fromkeys(self._names, "str"), "count": "int64", "ipm": "float64"}, rows)

    def counts(self, batches: Iterable[Batch]) -> Counts:
        found = Counts(Counter(), Counter())
        for batch in batches:
            best = batch.best()
            words = np.flatnonzero(best.are_words())
            groups = dict(zip(self._groups, map(best.column, self.metadata), strict=True))
            add(found.words, tally([each.at(words) for each in groups.values()]) if groups else [((), len(words))])
            matches = self._query.matches(batch) if self._query else None
            rows = words if matches is None else matches.firsts
            columns = [
                groups[name].at(rows)
                if not attribute
                else items_of(best, attribute).at(rows)
                if matches is None
                else _of_hits(matches, attribute)
                for name, attribute in self._attributes.items()
            ]
            add(found.items, tally(columns))
        return found

    def keywords(self, focus: Counts, reference: Counts) -> Listing:
        """By log-likelihood, which is negative where a word is rarer in the focus than in the reference."""
        if self._groups:
            raise InputError(f"keywords are found by attributes of tokens, and {self._groups[0]} is none")
        sizes = focus.words[()], reference.words[()]
        if not all(sizes):
            raise InputError(f"the {'reference' if sizes[0] else 'focus'} has no words")
        rows: list[tuple[Any, ...]] = []
        for key in focus.items.keys() | reference.items.keys():
            counts = focus.items[key], reference.items[key]
            rate, pairs = sum(counts) / sum(sizes), list(zip(counts, sizes, strict=True))
            likelihood = 2 * sum(count * math.log(count / (size * rate)) for count, size in pairs if count)
            ratio = math.log2((counts[0] or 0.5) / sizes[0] / ((counts[1] or 0.5) / sizes[1]))
            signed = math.copysign(likelihood, counts[0] * sizes[1] - counts[1] * sizes[0])
            rows.append((*key, *counts, *(_per_million(*each) for each in pairs), round(signed, 2), round(ratio, 2)))
        rows.sort(key=lambda row: (-row[-2], row[: len(self._names)]))
        numbers = dict.fromkeys(("ipm", "reference_ipm", "log_likelihood", "log_ratio"), "float64")
        return Listing(
            {**dict.fromkeys(self._names, "str"), "count": "int64", "reference_count": "int64", **numbers}, rows
        )

    def _attribute(self, name: str, own_labels: bool) -> str | None:
        """A form is counted in lower case."""
        label, dot, rest = name.partition(".")
        if dot and self._query and label in self._query.labels:
            return (found := self._attribute(rest, own_labels)) and f"{label}.{found}"
        return cql.attribute("lc" if name == "form" else name, own_labels=own_labels)


def task_for(query: Query, *attributes: str) -> Tabulating:
    """Matching needs whole sentences, whatever attributes the query names."""
    wanted = ["sentence", *query.attributes, *attributes]
    return Tabulating("analysis") if query.any_analysis else Tabulating(wanted=wanted)


def items_of(best: Batch, attribute: str) -> Column:
    """A word with no analysis is its own lemma and unit."""
    column = best.column(attribute)
    if attribute in ("lemma", "unit") and (lacking := column.codes < 0).any():
        both = joined([column, best.column("form")])
        column = Column(np.where(lacking, both.codes[best.size :], both.codes[: best.size]), both.values)
    return column


def add(counter: Counter[Any], counts: Iterable[tuple[Any, int]]) -> None:
    for key, count in counts:
        counter[key] += count


def _of_hits(matches: Matches, attribute: str) -> Column:
    """That of a labelled token, or those of all the hit's tokens."""
    firsts, afters, labelled = matches
    if attribute.partition(".")[0] in labelled.tokens:
        return labelled.column(attribute)
    column = items_of(labelled.batch, attribute)
    if (afters - firsts == 1).all():
        return column.at(firsts)
    texts = column.texts()
    spans: Sequence[tuple[int, int]] = list(zip(firsts.tolist(), afters.tolist(), strict=True))
    return Column.of([" ".join([each or "_" for each in texts[first:after]]) for first, after in spans])


def _per_million(count: int, size: int) -> float:
    return round(count * _MILLION / size, 2) if size else math.nan
