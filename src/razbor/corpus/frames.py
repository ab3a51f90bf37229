"""Rows as pandas DataFrames."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from razbor.corpus.rows import Row, features
from razbor.corpus.run import Done
from razbor.support.feats import parsed_feats
from razbor.words.lexicon import shipped_lexicon

OPEN_COLUMNS = (
    "form",
    "lemma",
    "feats",
    "unit",
    "modern",
    "rules",
    "relation",
)  # not known beforehand
_NUMBERS = {
    "token": "int32",
    "start": "int64",
    "end": "int64",
    "ambiguity": "int32",
    "rank": "Int32",
    "head": "Int32",
    "score": "float64",
}
_SOURCES = ("lexicon", "derived", "shape", "guess")
_ROWS_AT_ONCE = 100_000


class Table:
    """Takes rows and keeps them compactly: each string once, and a code for each of its uses."""

    def __init__(self) -> None:
        parts_of_speech = shipped_lexicon().tables.schema.variables["UP"].values
        known: dict[str, Sequence[str]] = {"upos": parts_of_speech, "source": _SOURCES}
        self._codes = {name: _Codes(known.get(name, ())) for name in Row._fields if name not in _NUMBERS}
        self._columns: dict[str, list[Any]] = {name: [] for name in ("doc", "sentence", *Row._fields)}
        self._pending: list[tuple[Any, ...]] = []
        self._sentences: list[tuple[int, int, int]] = []  # its document, its number, its count of rows
        self.size = 0

    def add(self, document: int, sentence: int, rows: Sequence[tuple[Any, ...]]) -> None:
        self._pending += rows
        self._sentences.append((document, sentence, len(rows)))
        self.size += len(rows)
        if len(self._pending) >= _ROWS_AT_ONCE:
            self._pack()

    def frame(self) -> pd.DataFrame:
        """`doc` is still the number of the document."""
        self._pack()
        columns: dict[str, Any] = {name: np.concatenate(parts) for name, parts in self._columns.items()}
        for name, codes in self._codes.items():
            columns[name] = _categorical(columns[name], codes.values_in_order(), sort=name in OPEN_COLUMNS)
        feats = columns["feats"]
        parsed = list(map(parsed_feats, feats.categories))
        for name, values in features().items():
            codes = _Codes(values)
            by_feats = np.array([*(codes[each.get(name)] for each in parsed), -1])
            columns[name] = _categorical(by_feats[feats.codes], codes.values_in_order(), sort=False)
        return pd.DataFrame(columns).astype({"rank": "Int32", "head": "Int32"})

    def _pack(self) -> None:
        columns = list(zip(*self._pending, strict=True)) or [()] * len(Row._fields)
        for name, values in zip(Row._fields, columns, strict=True):
            if name in self._codes:
                packed = np.fromiter(map(self._codes[name].__getitem__, values), "int32", len(values))
            else:
                packed = np.array(values, "float32" if name in ("rank", "head") else _NUMBERS[name])
            self._columns[name].append(packed)
        documents, numbers, sizes = np.array(self._sentences, "int64").reshape(-1, 3).T
        self._columns["doc"].append(documents.repeat(sizes))
        self._columns["sentence"].append(numbers.repeat(sizes))
        self._pending, self._sentences = [], []


class _Codes(dict[str | None, int]):
    def __init__(self, known: Iterable[str]) -> None:
        super().__init__({None: -1} | {value: code for code, value in enumerate(known)})

    def __missing__(self, value: str) -> int:
        code = self[value] = len(self) - 1
        return code

    def values_in_order(self) -> list[str]:
        # Half a surrogate pair is a str that Arrow cannot hold.
        return [each.encode(errors="backslashreplace").decode() for each in self if each is not None]


def _categorical(codes: Any, categories: list[str], *, sort: bool) -> Any:
    values = pd.Categorical.from_codes(codes, pd.Index(categories, dtype=str))
    return values.reorder_categories(values.categories.sort_values()) if sort else values


def tables(documents: Iterable[Done], most_rows: float = float("inf")) -> Iterator[Table]:
    """At least one table. Sentences are numbered from 1 in each document."""
    table, given = Table(), False
    for document in documents:
        for number, rows in enumerate(chain.from_iterable(document.batches), 1):
            table.add(document.number, number, rows)
            if table.size >= most_rows:
                yield table
                table, given = Table(), True
    if table.size or not given:
        yield table


def labelled(frame: pd.DataFrame, labels: Sequence[Hashable] | Mapping[int, Hashable]) -> pd.DataFrame:
    """Give `doc` the documents' labels in place of their numbers."""
    codes, numbers = pd.factorize(frame["doc"])
    places, names = pd.Index([labels[number] for number in numbers], tupleize_cols=False).factorize()
    return frame.assign(doc=pd.Categorical.from_codes(places[codes], pd.Index(names)))
