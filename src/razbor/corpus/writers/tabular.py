"""What the writers of batches share. They take a stored corpus as they take texts."""

from collections.abc import Iterable, Iterator
from typing import IO, TYPE_CHECKING

from razbor.corpus.batches import Batch
from razbor.corpus.run import Done
from razbor.corpus.tabulating import Tabulating, batches_of
from razbor.corpus.writers.base import Settings, Writer
from razbor.text.pieces import Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline


class TabularWriter(Writer):
    takes_stored = True

    def __init__(self, settings: Settings, task: Tabulating | None = None) -> None:
        super().__init__(settings)
        self._rows = None if task else settings.rows
        self._task = task or Tabulating(settings.rows)

    def work(self, piece: Piece, pipeline: "Pipeline") -> Iterator[object]:
        return self._task.work(piece, pipeline)

    def write(self, documents: Iterable[Done], output: IO[bytes]) -> None:
        self.write_batches(batches_of(documents, self._rows), output)

    def write_batches(self, batches: Iterator[Batch], output: IO[bytes]) -> None:
        raise NotImplementedError
