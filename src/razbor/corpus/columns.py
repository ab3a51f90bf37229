"""The columns of frames, CSV and Parquet, and the attributes that queries and counts name."""

import csv
from collections.abc import Mapping
from functools import cache

from razbor.support.resources import LEXICON

KINDS_OF_ROW = ("token", "analysis")
# A table has the first, a column for each feature, the last, and then its metadata.
FIRST = (
    *("doc", "sentence", "token", "form", "start", "end", "ambiguity"),
    *("rank", "lemma", "upos", "feats", "unit", "modern", "source", "score", "rules"),
)
LAST = ("head", "relation", "base", "segments", "atef", "space")
NUMBERS = {
    "sentence": "int64",
    "token": "int32",
    "start": "int64",
    "end": "int64",
    "ambiguity": "int32",
    "rank": "Int32",
    "score": "float64",
    "head": "Int32",
    "space": "bool",
}
ATTRIBUTES = (
    "word",
    "lc",
    "modern",
    "lemma",
    "lemma_lc",
    "upos",
    "unit",
    "base",
    "source",
    "feats",
    "rule",
    "relation",
)
ALIASES = {"form": "word", "pos": "upos", "tag": "upos", "deprel": "relation"}
_RENAMED = "meta_"


@cache
def closed_values() -> Mapping[str, tuple[str, ...]]:
    """Of upos and of each feature. Read here, so that a stored corpus is searched with no lexicon loaded."""
    with (LEXICON / "variables.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {name: (kind, tuple(values.split())) for name, kind, _, values, *_ in filter(None, csv.reader(file))}
    return {"upos": rows["UP"][1]} | {name: values for name, (kind, values) in rows.items() if kind == "universal"}


def features() -> list[str]:
    return list(closed_values())[1:]


@cache
def own_columns() -> tuple[str, ...]:
    return (*FIRST, *features(), *LAST)


def column_of(name: str) -> str:
    """Where metadata of this name is kept: `source` in meta_source, since tokens have a source of their own."""
    return _RENAMED + name if name in own_columns() or name in ATTRIBUTES or name in ALIASES else name


def name_in(column: str) -> str:
    name = column.removeprefix(_RENAMED)
    return name if column_of(name) == column else column
