"""Batches as pandas DataFrames."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from razbor.corpus.batches import MISSING, Batch, Column, joined
from razbor.corpus.columns import FIRST, LAST, NUMBERS, closed_values, features
from razbor.support.feats import parsed_feats

# The values of these are not known beforehand.
OPEN_COLUMNS = ("form", "lemma", "feats", "unit", "modern", "rules", "relation", "base", "segments", "atef")
_SOURCES = ("lexicon", "derived", "shape", "guess")
_ROWS_AT_ONCE = 200_000


def frame_of(batches: Iterable[Batch]) -> pd.DataFrame:
    packed = [_packed(group) for group in regrouped(batches, _ROWS_AT_ONCE)]
    whole = packed[0] if len(packed) == 1 else _packed(packed)
    known = {"source": _SOURCES, **closed_values()}
    feats = whole.column("feats")
    parsed = Column(feats.codes, list(map(parsed_feats, feats.values)))  # type: ignore[arg-type]
    columns: dict[str, Any] = {}
    for name in (*FIRST, *features(), *LAST, *whole.metadata):
        found: Any = parsed.mapped(lambda its, name=name: its.get(name)) if name in features() else whole.get(name)  # type: ignore[misc]
        if name not in NUMBERS:
            columns[name] = _categorical(found, () if name == "doc" else known.get(name))
        elif NUMBERS[name] == "Int32":
            columns[name] = pd.arrays.IntegerArray(found.astype("int32"), found < 0)
        else:
            columns[name] = found.astype(NUMBERS[name], copy=False)
    return pd.DataFrame(columns, copy=False)


def regrouped(batches: Iterable[Batch], rows: int) -> Iterator[list[Batch]]:
    """Groups that end with the sentence that brings them to so many rows. There is at least one."""
    group: list[Batch] = []
    size, given = 0, False
    for batch in batches:
        while size + batch.size > rows:
            opens = np.flatnonzero((batch.numbers("token") == 1) & (_numbers(batch, "rank") <= 1))
            cut = next(iter(opens[opens >= rows - size]), batch.size)
            yield [*group, batch.taken(np.arange(cut))]
            batch, group, size, given = batch.taken(np.arange(cut, batch.size)), [], 0, True
        group.append(batch)
        size += batch.size
    if size or not given:
        yield group


def _packed(batches: Sequence[Batch]) -> Batch:
    """One batch, which holds each text once."""
    metadata = list(dict.fromkeys(name for batch in batches for name in batch.metadata))
    columns = {
        name: np.concatenate([np.empty(0, NUMBERS[name].lower()), *(_numbers(each, name) for each in batches)])
        if name in NUMBERS
        else joined(each.get(name) or Column(np.full(each.size, MISSING), []) for each in batches)
        for name in (*FIRST, *LAST, *metadata)
    }
    return Batch(sum(each.size for each in batches), columns, metadata)


def _numbers(batch: Batch, name: str) -> Any:
    found = batch.get(name)
    return np.full(batch.size, np.nan if name == "score" else MISSING) if found is None else found


def _categorical(column: Column, first: Sequence[str] | None) -> Any:
    """Its categories are `first` and then the others as they come, or else sorted."""
    if not all(map(str.isalpha, column.values)):  # half a surrogate pair is a str that Arrow cannot hold
        column = column.mapped(lambda text: text if text.isalpha() else text.encode(errors="backslashreplace").decode())
    categories = sorted(column.values) if first is None else list(dict.fromkeys([*first, *column.values]))
    places = dict(zip(categories, range(len(categories)), strict=True))
    codes = np.array([*map(places.__getitem__, column.values), MISSING], "int32")[column.codes]
    return pd.Categorical.from_codes(codes, pd.Index(categories, dtype=str), validate=False)
