"""A frequency list, collocations or a word sketch: as CSV, JSON Lines or aligned text."""

from collections.abc import Iterator
from typing import IO

from razbor.corpus.batches import Batch
from razbor.corpus.collocations import Collocations
from razbor.corpus.frequencies import Frequencies
from razbor.corpus.writers.base import Settings, encoded
from razbor.corpus.writers.cells import BYTE_ORDER_MARK, Lines
from razbor.corpus.writers.jsonl import dumps
from razbor.corpus.writers.tabular import TabularWriter
from razbor.support.columns import aligned


class Format(TabularWriter):
    def __init__(self, settings: Settings, study: Frequencies | Collocations | None = None, kind: str = "csv") -> None:
        self._study, self._kind = study or Frequencies([settings.by]), kind
        super().__init__(settings, self._study.task)

    def write_batches(self, batches: Iterator[Batch], output: IO[bytes]) -> None:
        columns, rows = self._study.listing(batches)
        if self._kind == "csv":
            line = Lines(semicolons=self.settings.semicolons)
            output.write(encoded(BYTE_ORDER_MARK + line(columns) + "".join(map(line, rows))))
        elif self._kind == "jsonl":
            output.writelines(encoded(dumps(dict(zip(columns, row, strict=True))) + "\n") for row in rows)
        else:
            output.write(encoded(aligned([list(columns), *(list(map(str, row)) for row in rows)])))
