"""The corpus methods of `Analyser`."""

import os
import warnings
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, groupby, starmap
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from razbor.corpus import cql, stored, storing
from razbor.corpus.collocations import Collocations
from razbor.corpus.columns import ATTRIBUTES
from razbor.corpus.concordance import Concordance
from razbor.corpus.conditions import All, Not, Test
from razbor.corpus.documents import Document, check_metadata, check_options, of_files
from razbor.corpus.frequencies import Counts, Frequencies, Listing
from razbor.corpus.patterns import Query
from razbor.corpus.run import Run
from razbor.corpus.tabulating import Tabulating, batches_of
from razbor.corpus.task import Task
from razbor.options import several
from razbor.pipeline import Pipeline
from razbor.results import Hit
from razbor.support.errors import InputError
from razbor.support.files import replacing
from razbor.text import tables
from razbor.text.pieces import layout_of
from razbor.text.tokenise import RawSentence

if TYPE_CHECKING:
    import pandas as pd

_LONGEST_PATH = 1000
_LONGEST_RECORD = 50_000  # characters; a longer text is streamed as a file is


class Study:
    """A corpus, and how to go through it. A text is labelled by its key or its place, a file by its path."""

    def __init__(
        self,
        pipeline: Pipeline,
        corpus: object,
        *,
        layout: str = "auto",
        encoding: str | None = None,
        text_column: str | None = None,
        where: str | None = None,
        skip: str | Iterable[str] = (),
        keep_labels: bool = False,
        jobs: int = 1,
    ) -> None:
        self._pipeline, self._layout, self._keep_labels, self._jobs = pipeline, layout, keep_labels, jobs
        self._labels: dict[str, Hashable] = {}
        self._documents = _bundled(self._found(corpus, encoding, text_column))
        self._where, self._named = cql.selection(where, several(skip))
        self._own_labels = check_options(self._documents, pipeline.options) or keep_labels

    def query(self, text: str, *, any_analysis: bool = False) -> Query:
        query = cql.parse(text, any_analysis=any_analysis, own_labels=self._own_labels)
        self._named += query.metadata
        return query

    def frame(self, rows: str) -> "pd.DataFrame":
        import pandas as pd

        from razbor.corpus.frames import frame_of

        with self._run(Tabulating(rows)) as run:
            frame = frame_of(batches_of(run, rows))
        labels = [self._labels.get(name, name) for name in frame["doc"].cat.categories]
        places, names = pd.Index(labels, tupleize_cols=False).factorize()
        frame["doc"] = pd.Categorical.from_codes(places[frame["doc"].cat.codes.to_numpy()], pd.Index(names))
        return frame

    def store(self, path: Path, rows: str) -> None:
        files = [each.content for each in self._documents if isinstance(each.content, Path)]
        if path.resolve() in map(Path.resolve, files):
            raise InputError(f"{path} is both read and written; write the output elsewhere")
        options, are_several = self._pipeline.options, len(self._documents) > 1
        stated = storing.statement(options, rows=rows, keep_labels=self._own_labels, several=are_several)
        try:
            with replacing(path) as scratch, scratch.open("wb") as file, self._run(Tabulating(rows)) as run:
                storing.write_file(batches_of(run, rows), stated, file, scratch.parent)
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror or error}") from None

    def search(self, concordance: Concordance) -> list[Hit]:
        with self._run(concordance.task) as run:
            return list(starmap(Hit, chain.from_iterable(concordance.lines(batches_of(run)))))

    def frequencies(self, by: Sequence[str], query: Query | None) -> "pd.DataFrame":
        frequencies = self._counting(by, query)
        with self._run(frequencies.task) as run:
            return _as_frame(frequencies.listing(batches_of(run)))

    def collocations(self, collocations: Collocations) -> "pd.DataFrame":
        with self._run(collocations.task) as run:
            return _as_frame(collocations.listing(batches_of(run)))

    def keywords(
        self, by: Sequence[str], focus: str | None, against: str | None, reference: "Study | None"
    ) -> "pd.DataFrame":
        if not (focus or reference):
            raise InputError('keywords need a focus, such as author="Чехов", or a reference corpus')
        frequencies, other = self._counting(by, None), reference or self
        (chosen, named), (compared, also_named) = cql.selection(focus), cql.selection(against)
        self._named += named
        other._named += also_named
        if chosen and not (compared or reference):
            compared = Not(chosen)
        return _as_frame(frequencies.keywords(self._counts(frequencies, chosen), other._counts(frequencies, compared)))

    def texts(self) -> Path | Iterator[RawSentence]:
        """The path of the corpus if it is one treebank, or else its sentences."""
        first, *others = self._documents or [Document("", "")]
        layout = layout_of(first.name) if self._layout == "auto" else self._layout
        if not others and isinstance(first.content, Path) and layout == "conllu":
            return first.content
        if any(each.is_stored for each in self._documents):
            raise InputError("a stored corpus is not analysed again; give its texts")
        abbreviates = self._pipeline.reader.abbreviates
        pieces = (piece for each in self._documents for piece in each.pieces(self._layout, abbreviates))
        return (raw for piece in pieces for _, raw in piece.sentences(abbreviates))

    def _counting(self, by: Sequence[str], query: Query | None) -> Frequencies:
        frequencies = Frequencies(by, query, own_labels=self._own_labels)
        check_metadata(frequencies.metadata, self._documents, self._layout, ("form", *ATTRIBUTES))
        return frequencies

    def _counts(self, frequencies: Frequencies, test: Test | None) -> Counts:
        with self._run(frequencies.task, test) as run:
            return frequencies.counts(batches_of(run))

    @contextmanager
    def _run(self, task: Task, test: Test | None = None) -> Iterator[Run]:
        """A bad file among good ones is a warning. With no good one it is an error."""
        check_metadata(self._named, self._documents, self._layout)
        faults: list[InputError] = []
        where = All((self._where, test)) if self._where and test else self._where or test
        reading: dict[str, Any] = {"layout": self._layout, "keep_labels": self._keep_labels, "jobs": self._jobs}
        with Run(task, self._pipeline, self._documents, faults.append, where=where, **reading) as run:
            try:
                yield run
            finally:
                if faults and len(faults) == len(self._documents):
                    raise faults[0]
        for fault in faults:
            warnings.warn(str(fault), stacklevel=5)

    def _found(self, corpus: Any, encoding: str | None, column: str | None) -> Iterator[Document | tables.Record]:
        if isinstance(corpus, str) and len(corpus) < _LONGEST_PATH and _is_a_path(corpus):
            warnings.warn(f"{corpus!r} is analysed as a text; to read it, pass Path({corpus!r})", stacklevel=6)
        if isinstance(corpus, str | PathLike) or (hasattr(corpus, "columns") and hasattr(corpus, "iloc")):
            corpus = [corpus]
        if hasattr(corpus, "columns") or isinstance(corpus, bytes) or not isinstance(corpus, Iterable):
            raise TypeError(
                f"expected a text, a Path, a frame, or a list, dict or Series of them; found {type(corpus).__name__}"
            )
        for label, item in corpus.items() if hasattr(corpus, "items") else enumerate(corpus):
            if isinstance(item, PathLike):
                yield from of_files([Path(item)], encoding, column)
            elif hasattr(item, "map_partitions"):
                raise TypeError("a Dask DataFrame goes to dask_frame")
            elif hasattr(item, "columns"):
                yield from (
                    [Document("the frame", item)] if set(stored.KEYS) <= set(item.columns) else self._rows(item, column)
                )
            else:
                text, name = _text(item, label), self._name(label)
                layout = layout_of(name, text[:_LONGEST_PATH]) if self._layout == "auto" else self._layout
                is_short = layout == "text" and len(text) < _LONGEST_RECORD
                yield tables.Record(name, text, {}) if is_short else Document(name, text, None, column)

    def _rows(self, frame: Any, wanted: str | None) -> Iterator[tables.Record]:
        """A frame of texts is read as a table is, and its index gives the labels."""
        names, cells = list(map(str, frame.columns)), frame.astype(object).where(frame.notna(), None)
        rows = [dict(zip(names, map(tables.as_text, each), strict=True)) for each in cells.itertuples(False, None)]
        column = tables.text_column_of(rows[:1000], "the frame", wanted, "text_column=") if rows else ""
        for label, row in zip(frame.index, rows, strict=True):
            text = row.pop(column)
            yield tables.Record(self._name(label), text, {name: value for name, value in row.items() if value})

    def _name(self, label: Hashable) -> str:
        self._labels[str(label)] = label
        return str(label)


def _bundled(items: Iterable[Document | tables.Record]) -> list[Document]:
    documents: list[Any] = []
    for are_records, group in groupby(items, lambda each: isinstance(each, tables.Record)):
        found = list(group)
        documents += [Document("the texts", found)] if are_records else found
    return documents


def _as_frame(listing: Listing) -> "pd.DataFrame":
    import pandas as pd

    numbers = {name: kind for name, kind in listing.columns.items() if kind != "str"}
    return pd.DataFrame(listing.rows, columns=list(listing.columns)).astype(numbers)


def _is_a_path(text: str) -> bool:
    return bool(text.strip("./")) and ("." in text or "/" in text) and os.path.exists(text)  # noqa: PTH110 (never raises)


def _text(item: Any, label: Hashable) -> str:
    """A missing value is an empty text."""
    if isinstance(item, str):
        return item
    import pandas as pd

    if pd.isna(item) is True:
        return ""
    raise TypeError(f"expected a text or a Path at {label!r}, found {type(item).__name__}")
