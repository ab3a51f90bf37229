"""Streams a corpus through a task: the same results in the same order, however the work is shared out."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from razbor.corpus.documents import Document, total_size
from razbor.corpus.task import Outcome, Task
from razbor.corpus.workers import Promise, Workers
from razbor.support.errors import InputError
from razbor.support.progress import Bar
from razbor.text.pieces import LAYOUTS, Piece, layout_of

if TYPE_CHECKING:
    from razbor.corpus.conditions import Test
    from razbor.pipeline import Pipeline


class Done(NamedTuple):
    """One document's results: a list of items for each piece."""

    number: int
    name: str
    batches: Iterator[list[Any]]


class Run:
    """Use in a `with` block, and iterate once. `report` is told of each bad document; the rest are still done.

    Only the text whose metadata passes `where` is analysed. With stored corpora alone, no pipeline is needed.
    """

    def __init__(
        self,
        task: Task,
        pipeline: "Pipeline | None",
        documents: Sequence[Document],
        report: Callable[[InputError], None],
        *,
        layout: str = "auto",
        where: "Test | None" = None,
        keep_labels: bool = False,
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
        self._task, self._where, self._keep_labels = task, where, keep_labels
        self._workers = _workers(task, pipeline, jobs, scheduler) if pipeline else None

    def __enter__(self) -> "Run":
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.__exit__()
        if self._workers:
            self._workers.close()

    def __iter__(self) -> Iterator[Done]:
        for number, results in groupby(self._results(), key=lambda result: result[0]):
            yield Done(number, self._documents[number].name, (items for _, items in results))

    def _results(self) -> Iterator[tuple[int, list[Any]]]:
        waiting: deque[tuple[int, Promise]] = deque()
        for promised in self._promises():
            waiting.append(promised)
            if len(waiting) > (self._workers.ahead if self._workers else 0):
                yield from self._collected(*waiting.popleft())
        while waiting:
            yield from self._collected(*waiting.popleft())

    def _promises(self) -> Iterator[tuple[int, Promise]]:
        for number, document in enumerate(self._documents):
            way = self._stored if self._task.takes_stored and document.is_stored else self._read
            try:
                for promise in way(document):
                    if number in self.failed:
                        break
                    yield number, promise
            except InputError as fault:
                yield number, _given(Outcome([], fault))

    def _stored(self, document: Document) -> Iterator[Promise]:
        for batch in document.batches(self._bar.advance):
            yield _given(Outcome([batch.taken(self._where.holds(batch)) if self._where else batch]))

    def _read(self, document: Document) -> Iterator[Promise]:
        assert self._workers
        task, layout, abbreviates = self._task, self._layout, self._workers.pipeline.reader.abbreviates
        if task.gives_back_csv and (layout_of(document.name) if layout == "auto" else layout) in ("csv", "tsv"):
            layout = "text"
        keep, at_once = task.keeps_line_ends, task.chunks_at_once(self._workers.pipeline)
        for piece in document.pieces(layout, abbreviates, self._bar.advance, keep_line_ends=keep, at_once=at_once):
            yield self._workers.submit(self._as_asked(piece))

    def _as_asked(self, piece: Piece) -> Piece:
        if self._keep_labels and piece.text:
            if piece.layout != "conllu":
                raise InputError(f"{piece.document}: only CoNLL-U has labels to keep")
            piece = piece._replace(keeps_labels=True)
        if self._where:
            from razbor.corpus.batches import of_parts

            passing = zip(piece.parts, self._where.holds(of_parts(piece.parts)).tolist(), strict=True)
            piece = piece._replace(parts=tuple(part._replace(wanted=passes) for part, passes in passing))
        return piece

    def _collected(self, number: int, promise: Promise) -> Iterator[tuple[int, list[Any]]]:
        if number in self.failed:
            return
        items, fault = promise()
        if items or not fault:
            yield number, items
        if fault:
            self.failed.add(number)
            self._report(fault)


def _workers(task: Task, pipeline: "Pipeline", jobs: int, scheduler: str | None) -> Workers:
    if scheduler:
        from razbor.corpus.cluster import Cluster

        return Cluster(task, pipeline, scheduler)
    if jobs > 1:
        from razbor.corpus.processes import Processes

        return Processes(task, pipeline, jobs)
    return Workers(task, pipeline)


def _given(outcome: Outcome) -> Promise:
    return lambda: outcome
