"""Streams a corpus through a task: the same results in the same order, however the work is shared out."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from razbor.corpus.documents import Document, total_size
from razbor.corpus.task import Outcome, Task
from razbor.corpus.workers import Promise, Workers
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.support.progress import Bar
from razbor.text.pieces import LAYOUTS, pieces


class Done(NamedTuple):
    """One document's results: a list of items for each piece."""

    number: int
    name: str
    batches: Iterator[list[Any]]


class Run:
    """Use in a `with` block, and iterate once. `report` is told of each bad document; the rest are still done."""

    def __init__(
        self,
        task: Task,
        pipeline: Pipeline,
        documents: Sequence[Document],
        report: Callable[[InputError], None],
        *,
        layout: str = "auto",
        jobs: int = 1,
        scheduler: str | None = None,
        progress: bool = True,
    ) -> None:
        if layout not in LAYOUTS:
            raise InputError(f"unknown layout {layout}; the choices are {', '.join(LAYOUTS)}")
        if jobs < 1:
            raise InputError(f"jobs must be 1 or more, not {jobs}")
        self._documents, self._report, self._layout = documents, report, layout
        self._bar = Bar("Analysing", total_size(documents), wanted=progress)
        self.failed: set[int] = set()
        self._workers = Workers(task, pipeline)
        if scheduler:
            from razbor.corpus.cluster import Cluster

            self._workers = Cluster(task, pipeline, scheduler)
        elif jobs > 1:
            from razbor.corpus.processes import Processes

            self._workers = Processes(task, pipeline, jobs)

    def __enter__(self) -> "Run":
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.__exit__()
        self._workers.close()

    def __iter__(self) -> Iterator[Done]:
        for number, results in groupby(self._results(), key=lambda result: result[0]):
            yield Done(number, self._documents[number].name, (items for _, items in results))

    def _results(self) -> Iterator[tuple[int, list[Any]]]:
        waiting: deque[tuple[int, Promise]] = deque()
        for promised in self._promises():
            waiting.append(promised)
            if len(waiting) > self._workers.ahead:
                yield from self._collected(*waiting.popleft())
        while waiting:
            yield from self._collected(*waiting.popleft())

    def _promises(self) -> Iterator[tuple[int, Promise]]:
        workers = self._workers
        for number, document in enumerate(self._documents):
            chunks = document.chunks(self._bar.advance, keep_line_ends=workers.task.keeps_line_ends)
            try:
                for piece in pieces(chunks, self._layout, document.name, workers.pipeline.reader.abbreviates):
                    if number in self.failed:
                        break
                    yield number, workers.submit(piece)
            except InputError as fault:
                yield number, _failing(fault)

    def _collected(self, number: int, promise: Promise) -> Iterator[tuple[int, list[Any]]]:
        if number in self.failed:
            return
        items, fault = promise()
        if items or not fault:
            yield number, items
        if fault:
            self.failed.add(number)
            self._report(fault)


def _failing(fault: InputError) -> Promise:
    return lambda: Outcome([], fault)
