"""Whole sentences as columns. Texts, frames and stored files all become batches, so they are studied alike."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from razbor.corpus.columns import column_of
from razbor.results import Token
from razbor.support.errors import InputError
from razbor.support.feats import parsed_feats
from razbor.text.pieces import Part

Array = NDArray[Any]
MISSING = -1  # as a code, a rank or a head
_LOWERED = {"lc": "form", "lemma_lc": "lemma"}
_STORED_AS = {"word": "form", "rule": "rules"}


class Column(NamedTuple):
    """Each distinct text once, and a code for each row."""

    codes: Array
    values: Sequence[str]

    @staticmethod
    def of(items: Sequence[Any], shown: Callable[[Any], str] | None = None) -> "Column":
        distinct: dict[Hashable, int] = dict.fromkeys(items, MISSING)
        values = [each for each in distinct if each is not None]
        distinct.update(zip(values, range(len(values)), strict=True))
        column = Column(np.fromiter(map(distinct.__getitem__, items), "int32", len(items)), values)  # type: ignore[arg-type]
        return column.mapped(shown) if shown else column

    def mapped(self, change: Callable[[Any], str | None]) -> "Column":
        changed = Column.of(list(map(change, self.values)))
        return Column(np.append(changed.codes, MISSING)[self.codes], changed.values)

    def each(self, change: Callable[[str], Any], kind: Any) -> Array:
        """`change` of each row's text, worked out once for each text. A missing one is empty."""
        return np.fromiter(map(change, chain(self.values, [""])), kind, len(self.values) + 1)[self.codes]

    def texts(self) -> list[str]:
        if len(self.codes) < len(self.values) // 20:
            return [self.values[code] if code >= 0 else "" for code in self.codes.tolist()]
        found: list[str] = np.array([*self.values, ""], object)[self.codes].tolist()
        return found

    def at(self, rows: Array | slice) -> "Column":
        return Column(self.codes[rows], self.values)

    def at_or_missing(self, rows: Array) -> "Column":
        return Column(np.where(rows < 0, MISSING, self.codes[rows]), self.values)


class Table(Protocol):
    def column(self, name: str) -> Column: ...


class Batch:
    """A row is a token, or one of a token's analyses. Subclasses load a column when it is first asked for."""

    name = "the corpus"
    several = False  # documents are in its corpus
    tokens: Sequence[Token | None] = ()  # of a text that was just analysed, for each token

    def __init__(self, size: int, columns: dict[str, Any], metadata: Sequence[str]) -> None:
        self.size, self.columns, self.metadata = size, columns, metadata

    def load(self, name: str) -> Column | Array | None:
        return None

    def get(self, name: str) -> Any:
        if name not in self.columns:
            found = self.load(name)
            self.columns[name] = self._derived(name) if found is None else found
        return self.columns[name]

    def column(self, name: str) -> Column:
        found: Column = self.numbers(name)  # type: ignore[assignment]
        return found

    def numbers(self, name: str) -> Array:
        found: Array | None = self.get(name)
        if found is None:
            raise InputError(f"{self.name} has no column {_STORED_AS.get(name, name)}; analyse its texts again")
        return found

    def taken(self, rows: Array) -> "Batch":
        """Those rows, or the rows where a mask is true."""
        return _Selection(self, np.flatnonzero(rows) if rows.dtype == bool else rows)

    @cached_property
    def firsts(self) -> Array | None:
        """The first row of each token; None if every row is a token."""
        rank = self.get("rank")
        if rank is None or not (rank > 1).any():
            return None
        return np.flatnonzero((rank <= 1) | _changes(self.numbers("token")) | _changes(self.numbers("sentence")))

    def best(self) -> "Batch":
        """A row for each token."""
        if self.firsts is None:
            return self
        best = self.taken(self.firsts)
        best.firsts, best.tokens = None, self.tokens
        return best

    def need_every_analysis(self) -> None:
        if self.firsts is None and (ambiguity := self.get("ambiguity")) is not None and (ambiguity > 1).any():
            raise InputError(f"{self.name} holds only the best analyses; to have all, store it with --rows analysis")

    @cached_property
    def opens_document(self) -> Array:
        return _changes(self.column("doc").codes)

    @cached_property
    def opens_sentence(self) -> Array:
        """Asked of a batch with a row for each token, as is `heads`."""
        token = self.numbers("token")
        opens: Array = self.opens_document | _changes(self.numbers("sentence"))
        opens[1:] |= token[1:] <= token[:-1]
        return opens

    @cached_property
    def heads(self) -> Array:
        """The row of each token's head. A frame may have lost some rows."""
        head, token = self.numbers("head"), self.numbers("token")
        if self.size and not self.column("relation").values:
            raise InputError(f"{self.name} has no links; they need analysis in context")
        rows = np.arange(self.size)
        found = np.clip(rows + head + 1 - token, 0, max(0, self.size - 1))
        sentence = np.cumsum(self.opens_sentence)
        if ((head >= 0) & ((token[found] != head + 1) | (sentence[found] != sentence))).any():
            keys, wanted = (sentence << 32) + token, (sentence << 32) + head + 1
            found = np.searchsorted(keys, wanted).clip(0, self.size - 1)
            head = np.where(keys[found] == wanted, head, MISSING)
        return np.where(head < 0, MISSING, found)

    def are_words(self) -> Array:
        """Punctuation and other signs are not."""
        return (self.get("form") or self.column("lemma")).each(_is_a_word, bool)

    def _derived(self, name: str) -> Column | Array | None:
        if name in _STORED_AS:
            return self.get(_STORED_AS[name])  # type: ignore[no-any-return]
        if name in _LOWERED:
            return self.column(_LOWERED[name]).mapped(str.lower)
        if name.startswith("head."):
            return self._of_head(name.removeprefix("head."))
        if name.startswith("feats."):
            feature = name.removeprefix("feats.")
            own = None if feature in self.metadata else self.load(feature)
            return own or self.column("feats").mapped(lambda feats: parsed_feats(feats).get(feature))
        if name == "space":  # the first format had only offsets to tell it by
            return np.append(self.numbers("start")[1:] != self.numbers("end")[:-1], True)[: self.size]
        if column_of(name) == name:  # metadata that this batch lacks
            return Column(np.full(self.size, MISSING, "int32"), [])
        return None

    def _of_head(self, name: str) -> Column:
        """A head is taken with its best analysis."""
        best = self.best()
        found = best.column(name).at_or_missing(best.heads)
        return (
            found if self.firsts is None else found.at(np.searchsorted(self.firsts, np.arange(self.size), "right") - 1)
        )


class _Selection(Batch):
    def __init__(self, whole: Batch, rows: Array) -> None:
        super().__init__(len(rows), {}, whole.metadata)
        self._whole, self._rows, self.name, self.several = whole, rows, whole.name, whole.several

    def load(self, name: str) -> Column | Array | None:
        if name.startswith("head.") or (
            name == "space" and self._whole.load(name) is None and name not in self._whole.columns
        ):
            return None
        found: Column | Array | None = self._whole.get(name)
        return None if found is None else found.at(self._rows) if isinstance(found, Column) else found[self._rows]


def of_parts(parts: Sequence[Part], counts: Sequence[int] | None = None) -> Batch:
    """The columns of `doc` and the metadata, with so many rows for each part."""
    rows = np.arange(len(parts)).repeat(1 if counts is None else np.array(counts, "int64"))
    names = dict.fromkeys(name for part in parts for name in part.metadata)
    metadata = {column_of(name): Column.of([part.metadata.get(name) for part in parts]).at(rows) for name in names}
    return Batch(len(rows), {"doc": Column.of([part.document for part in parts]).at(rows), **metadata}, list(metadata))


def joined(columns: Iterable[Column]) -> Column:
    """One after another, with only the texts that are used."""
    codes, numbers = [np.empty(0, "int32")], dict[str, int]()
    for column in columns:
        used = np.flatnonzero(np.bincount(column.codes + 1, minlength=len(column.values) + 1)[1:])
        table = np.full(len(column.values) + 1, MISSING, "int32")
        table[used] = [numbers.setdefault(column.values[code], len(numbers)) for code in used.tolist()]
        codes.append(table[column.codes])
    return Column(np.concatenate(codes), list(numbers))


def tally(columns: Sequence[Column]) -> Iterator[tuple[tuple[str, ...], int]]:
    """Each combination of texts with its count."""
    key = np.zeros(len(columns[0].codes), "int64")
    for number, column in enumerate(columns):
        key = (
            (np.unique(key, return_inverse=True)[1] if number > 1 else key) * (len(column.values) + 1)
            + column.codes
            + 1
        )
    if len(columns) == 1:
        counts = np.bincount(key)
        used = np.flatnonzero(counts)
        shown, counts = [Column(used - 1, columns[0].values)], counts[used]
    else:
        _, rows, counts = np.unique(key, return_index=True, return_counts=True)
        shown = [column.at(rows) for column in columns]
    return zip(zip(*map(Column.texts, shown), strict=True), counts.tolist(), strict=True)


def _changes(values: Array) -> Array:
    found = np.ones(len(values), bool)
    found[1:] = values[1:] != values[:-1]
    return found


def _is_a_word(text: str) -> bool:
    return text.isalpha() or any(map(str.isalnum, text))
