"""A frequency list, as CSV."""

from collections.abc import Iterable, Iterator
from typing import IO

from razbor.corpus.frequencies import Counting, summed
from razbor.corpus.run import Done
from razbor.corpus.writers.base import Writer, encoded
from razbor.corpus.writers.csv import BYTE_ORDER_MARK, Lines
from razbor.pipeline import Pipeline
from razbor.text.pieces import Piece


class Format(Writer):
    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[object]:
        return Counting(self.settings.by).work(piece, pipeline)

    def write(self, documents: Iterable[Done], output: IO[bytes]) -> None:
        line, counted = Lines(semicolons=self.settings.semicolons), summed(documents)
        output.write(encoded(BYTE_ORDER_MARK + line([self.settings.by, "count", "ipm"])))
        output.writelines(encoded(line(each)) for each in counted)
