"""A stored corpus, or a frame, as batches. Only the columns that a study names are read, a row group at a time."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, overload

import numpy as np

from razbor.corpus.batches import MISSING, Array, Batch, Column, joined
from razbor.corpus.columns import NUMBERS, own_columns
from razbor.options import Options
from razbor.support.errors import InputError
from razbor.support.extras import needed

FORMAT = 2  # the first had no statement, no links and no metadata
STATEMENT = b"razbor"  # the key under which a file says what made it
KEYS = ("sentence", "token", "form")  # a table with these columns is one of tokens
_ROWS_OF_A_FRAME = 500_000


def described(options: Options) -> dict[str, Any]:
    """A user's file goes by its name and the hash of its contents."""
    files = {
        kind: [f"{Path(each.name).name} {hashlib.sha256(each.data).hexdigest()[:16]}" for each in its]
        for kind, its in (("rules", options.rules), ("lexicons", options.lexicons))
    }
    plain = {name: getattr(options, name) for name in ("context", "guess", "spelling", "weights")}
    return {**plain, "without": list(options.without), **files}


def holds_tokens(path: Path) -> bool:
    with _reading(path), needed("pyarrow.parquet", "parquet").ParquetFile(path) as file:
        return set(KEYS) <= set(file.schema.names)


def stated_by(path: Path) -> dict[str, Any]:
    return _File(path).stated


def of_file(path: Path) -> Iterator[Batch]:
    """Another program may have cut its row groups inside a sentence, so each batch ends where one does."""
    file, start = _File(path), 0
    for group, end in enumerate(file.ends):
        token: Any = file.read("token", group) if end > start else ()
        if len(token) and end < file.ends[-1] and (following := file.rows("token", end, end + 1)[0]) >= token[-1]:
            goes_back = np.flatnonzero(token[1:] < token[:-1])
            rank = file.rows("rank", end, end + 1) if "rank" in file.names else [1]
            if following > 1 or rank[0] > 1:
                end = end - len(token) + goes_back[-1] + 1 if len(goes_back) else start
        if end > start:
            yield _Stored(file, start, end)
            start = end


def of_frame(frame: Any) -> Iterator[Batch]:
    token = frame["token"].to_numpy()
    opens = np.flatnonzero(token[1:] < token[:-1]) + 1
    cuts = opens[np.flatnonzero(np.diff(opens // _ROWS_OF_A_FRAME, prepend=0))].tolist()
    for start, end in zip([0, *cuts], [*cuts, len(frame)], strict=True):
        yield _Framed(frame.iloc[start:end])


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, needed("pyarrow", "parquet").ArrowException) as error:
        raise InputError(f"{path}: the Parquet file is damaged: {error}") from None


def _metadata(names: Sequence[Any]) -> list[str]:
    return [each for each in names if isinstance(each, str) and each not in own_columns() and not each.startswith("__")]


class _File:
    def __init__(self, path: Path) -> None:
        parquet, self.path = needed("pyarrow.parquet", "parquet"), path
        with _reading(path):
            about = parquet.read_metadata(path)
            texts = [
                each.path
                for each in map(about.schema.column, range(about.num_columns))
                if each.physical_type == "BYTE_ARRAY"
            ]
            self._file = parquet.ParquetFile(path, metadata=about, read_dictionary=texts)
        self._places = {about.schema.column(each).path: each for each in range(about.num_columns)}
        self.names = self._file.schema_arrow.names
        self.ends = np.cumsum([about.row_group(each).num_rows for each in range(about.num_row_groups)]).tolist()
        try:
            self.stated: dict[str, Any] = dict(json.loads((about.metadata or {}).get(STATEMENT, "{}")))
            is_later = self.stated.get("format", 1) > FORMAT
        except (TypeError, ValueError):
            raise InputError(f"{path}: its statement of format is damaged") from None
        if is_later:
            raise InputError(
                f"{path}: stored in format {self.stated['format']}, by a later razbor; this one reads {FORMAT}"
            )
        self._kept: dict[tuple[str, int], Any] = {}

    def read(self, name: str, group: int) -> Any:
        """The numbers that tell where a batch ends are kept for the batch."""
        if (name, group) in self._kept:
            return self._kept[name, group]
        if (constant := self._constant(name, group)) is not None:
            return constant
        with _reading(self.path):
            chunks = self._file.read_row_group(group, [name], use_threads=False).column(0).chunks
            found = _concatenated([_numbers(each, name) if name in NUMBERS else _column(each) for each in chunks])
        if name in ("token", "rank"):
            self._kept = {key: each for key, each in self._kept.items() if key[1] >= group - 1} | {(name, group): found}
        return found

    def _constant(self, name: str, group: int) -> Any:
        """A column that has one value throughout a group, as `doc` and `rank` often do, need not be read."""
        about = self._file.metadata.row_group(group)
        known = about.column(self._places[name]).statistics if name in self._places else None
        if not (known and known.has_min_max and known.has_null_count and not known.null_count):
            return None
        if known.min_raw != known.max_raw:
            return None
        if name in ("rank", "ambiguity") and isinstance(known.min_raw, int):
            return np.full(about.num_rows, known.min_raw, "int32")
        is_text = str(known.logical_type) == "String"
        return Column(np.zeros(about.num_rows, "int32"), [known.min_raw.decode()]) if is_text else None

    def rows(self, name: str, start: int, end: int) -> Any:
        found = []
        for group, (first, after) in enumerate(zip([0, *self.ends], self.ends, strict=False)):
            if max(first, start) < min(after, end):
                whole, rows = self.read(name, group), slice(max(0, start - first), end - first)
                found.append(whole.at(rows) if isinstance(whole, Column) else whole[rows])
        return _concatenated(found)


def _concatenated(parts: list[Any]) -> Any:
    return parts[0] if len(parts) == 1 else joined(parts) if isinstance(parts[0], Column) else np.concatenate(parts)


def _numbers(array: Any, name: str) -> Array:
    """From the buffers: Arrow's own ways to numpy import pandas, which takes longer than a search."""
    valid, data = array.buffers()[:2]
    kind, rows = str(array.type), slice(array.offset, array.offset + len(array))
    if kind == "bool":
        return _bits(data)[rows]
    if not kind.startswith(("int", "uint", "float", "double")):
        raise InputError(f"the column {name} of a stored corpus holds {kind}, not numbers")
    values = np.frombuffer(data, "float32" if kind == "float" else kind, rows.stop)[rows]
    if array.null_count:
        values = np.where(_bits(valid)[rows], values, np.nan if name == "score" else MISSING)
    return values if name == "score" or kind.startswith("int") else np.nan_to_num(values, nan=MISSING).astype("int64")


def _bits(buffer: Any) -> Array:
    return np.unpackbits(np.frombuffer(buffer, "uint8"), bitorder="little").view(bool)


def _column(array: Any) -> Column:
    if hasattr(array, "dictionary") and "string" in str(array.dictionary.type):
        return Column(_numbers(array.indices, ""), _Texts(array.dictionary))
    from razbor.text.tables import as_text

    return Column.of([as_text(each) or None for each in array.to_pylist()])


class _Texts(Sequence[str]):
    """Arrow's strings, made Python's all at once or, if few are needed, one by one."""

    def __init__(self, array: Any) -> None:
        self._array = array
        self._one = lru_cache(None)(lambda place: array[place].as_py())

    def __len__(self) -> int:
        return len(self._array)

    @overload
    def __getitem__(self, place: int) -> str: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[str]: ...
    def __getitem__(self, place: int | slice) -> Any:
        return self._all[place] if "_all" in vars(self) or isinstance(place, slice) else self._one(place)

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    @cached_property
    def _all(self) -> list[str]:
        texts: list[str] = self._array.to_pylist()
        return texts


class _Stored(Batch):
    def __init__(self, file: _File, start: int, end: int) -> None:
        super().__init__(end - start, {}, _metadata(file.names))
        self._file, self._rows, self.name = file, (start, end), str(file.path)
        self.several = file.stated.get("several", True)

    @cached_property
    def opens_sentence(self) -> Array:
        """In a file as razbor wrote it, the numbers of the tokens say all."""
        token = self.numbers("token")
        opens: Array = token == 1
        is_whole = self._file.stated and opens[0] and (opens[1:] | (np.diff(token) == 1)).all()
        return opens if is_whole else super().opens_sentence

    def load(self, name: str) -> Any:
        if name == "doc" and name not in self._file.names:
            return Column(np.zeros(self.size, "int32"), [self.name])
        return self._file.rows(name, *self._rows) if name in self._file.names else None


class _Framed(Batch):
    name = "the frame"

    def __init__(self, frame: Any) -> None:
        super().__init__(len(frame), {}, _metadata(list(frame.columns)))
        self._frame = frame

    def load(self, name: str) -> Column | Array | None:
        from razbor.text.tables import as_text

        if name not in self._frame:
            return Column(np.zeros(self.size, "int32"), [""]) if name == "doc" else None
        series = self._frame[name]
        if name in NUMBERS:
            found: Array = series.to_numpy(NUMBERS[name].lower(), na_value=np.nan if name == "score" else MISSING)
            return found
        codes, values = series.factorize()
        return Column(codes, list(map(as_text, values.tolist())))
