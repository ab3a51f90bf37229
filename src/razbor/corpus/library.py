"""The corpus methods of `Analyser`."""

import os
import warnings
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from razbor.corpus.documents import Document, of_files
from razbor.corpus.run import Run
from razbor.corpus.task import Task
from razbor.pipeline import Pipeline
from razbor.results import Hit
from razbor.support.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

_LONGEST_PATH = 1000


@dataclass
class Study:
    """A corpus, and how to go through it. A text is labelled by its key or its place, a file by its path."""

    pipeline: Pipeline
    corpus: object
    layout: str = "auto"
    encoding: str | None = None
    jobs: int = 1

    def __post_init__(self) -> None:
        found = list(_documents(self.corpus, self.encoding))
        self._labels, self._documents = [label for label, _ in found], [document for _, document in found]

    def frame(self, rows: str) -> "pd.DataFrame":
        from razbor.corpus import frames

        return frames.labelled(self.numbered_frame(rows), self._labels)

    def numbered_frame(self, rows: str) -> "pd.DataFrame":
        from razbor.corpus import frames
        from razbor.corpus.rows import Rows

        with self._run(Rows(rows)) as run:
            [table] = frames.tables(run)
        return table.frame()

    def frequencies(self, by: str) -> "pd.DataFrame":
        import pandas as pd

        from razbor.corpus.frequencies import Counting, summed

        with self._run(Counting(by)) as run:
            return pd.DataFrame(summed(run), columns=[by, "count", "ipm"]).astype({"count": "int64", "ipm": "float64"})

    def search(self, query: str, width: int, *, any_analysis: bool) -> list[Hit]:
        from razbor.corpus.concordance import Searching

        with self._run(Searching(query, width, any_analysis=any_analysis)) as run:
            return [hit for document in run for hits in document.batches for hit in hits]

    @contextmanager
    def _run(self, task: Task) -> Iterator[Run]:
        """A bad file among good ones is a warning. With no good one it is an error."""
        faults: list[InputError] = []
        with Run(task, self.pipeline, self._documents, faults.append, layout=self.layout, jobs=self.jobs) as run:
            yield run
        if faults and len(faults) == len(self._documents):
            raise faults[0]
        for fault in faults:
            warnings.warn(str(fault), stacklevel=5)


def _documents(corpus: Any, encoding: str | None) -> Iterator[tuple[Hashable, Document]]:
    if isinstance(corpus, str) and len(corpus) < _LONGEST_PATH and _is_a_path(corpus):
        warnings.warn(f"{corpus!r} is analysed as a text; to read it, pass Path({corpus!r})", stacklevel=5)
    if isinstance(corpus, str | PathLike):
        corpus = [corpus]
    if hasattr(corpus, "columns") or isinstance(corpus, bytes) or not isinstance(corpus, Iterable):
        raise TypeError(f"expected a text, a Path, or a list, dict or Series of them; found {type(corpus).__name__}")
    for label, item in corpus.items() if hasattr(corpus, "items") else enumerate(corpus):
        if isinstance(item, PathLike):
            yield from ((each.name, each) for each in of_files([Path(item)], encoding))
        else:
            yield label, Document(str(label), _text(item, label))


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
