"""Dask DataFrames of texts to Dask DataFrames of tokens."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import pandas as pd

from razbor.corpus.cluster import resident
from razbor.corpus.frames import OPEN_COLUMNS, frame_of
from razbor.corpus.library import Study
from razbor.corpus.tabulating import Tabulating
from razbor.options import Options
from razbor.support.errors import InputError, near_match


def analysed_partitions(texts: Any, column: str, keep: Sequence[str], rows: str, options: Options) -> Any:
    if not hasattr(texts, "map_partitions") or not hasattr(texts, "columns"):
        raise TypeError(f"expected a Dask DataFrame, found {type(texts).__name__}")
    Tabulating(rows)  # a fault is told now, not by a worker
    for name in (column, *keep):
        if name not in texts.columns:
            raise InputError(f"no column is named {name}{near_match(name, map(str, texts.columns))}")
    empty = frame_of([])
    if clashes := sorted(set(keep) & set(empty.columns)):
        raise InputError(f"the result has a column {clashes[0]} of its own; rename yours")
    texts = texts[list(dict.fromkeys([column, *keep]))]
    work = partial(_partition, column=column, keep=list(keep), rows=rows, options=options)
    return texts.map_partitions(work, meta=_joined(empty, texts._meta, list(keep)), clear_divisions=True)


def _partition(texts: pd.DataFrame, *, column: str, keep: list[str], rows: str, options: Options) -> pd.DataFrame:
    with resident(options) as pipeline:
        return _joined(Study(pipeline, list(texts[column]), layout="text").frame(rows), texts, keep)


def _joined(tokens: pd.DataFrame, texts: pd.DataFrame, keep: list[str]) -> pd.DataFrame:
    """Partitions must agree on their categories, so the columns of words are plain strings."""
    own = texts[keep].iloc[tokens["doc"].to_numpy("int64")]
    tokens = tokens.astype(dict.fromkeys(OPEN_COLUMNS, "string")).assign(doc=own.index)
    return pd.concat([tokens, own.reset_index(drop=True)], axis="columns")
