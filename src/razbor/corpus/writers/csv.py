"""The columns of a frame, as CSV."""

import warnings
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO

from razbor.corpus.batches import Batch, Column
from razbor.corpus.columns import FIRST, LAST, NUMBERS, features
from razbor.corpus.writers.base import encoded
from razbor.corpus.writers.cells import BYTE_ORDER_MARK, Lines
from razbor.corpus.writers.tabular import TabularWriter
from razbor.support.feats import parsed_feats

_FEATURES = "the features"


class Format(TabularWriter):
    def write_batches(self, batches: Iterator[Batch], output: IO[bytes]) -> None:
        line, first = Lines(semicolons=self.settings.semicolons), next(batches, None)
        metadata = list(dict.fromkeys([*self.settings.metadata, *(first.metadata if first else ())]))
        leading = FIRST if self.settings.several or (first and first.several) else FIRST[1:]
        output.write(encoded(BYTE_ORDER_MARK + line([*leading, *features(), *LAST, *metadata])))
        for batch in chain([first] if first else [], batches):
            for name in set(batch.metadata).difference(metadata):
                warnings.warn(f"{name} first comes after the header was written, and is left out", stacklevel=1)
            cells = [_cells(batch, name, line) for name in (*leading, _FEATURES, *LAST, *metadata)]
            output.write(encoded("\r\n".join(map(line.delimiter.join, zip(*cells, strict=True))) + "\r\n"))
            output.flush()


def _cells(batch: Batch, name: str, line: Lines) -> Iterable[str]:
    """Each distinct value is written once."""
    found = batch.get("feats" if name == _FEATURES else name)
    if found is None:
        return [""] * batch.size
    if name in ("start", "end"):
        return map(str, found.tolist())

    def cell(value: object) -> str:
        if name == _FEATURES:
            return line(map(parsed_feats(str(value)).get, features()))[:-2]
        if isinstance(value, str) and value.isalpha():
            return value
        is_missing = value == "" or (name in NUMBERS and not value >= 0)  # type: ignore[operator]
        return "" if is_missing else line([value])[:-2]

    column = Column.of(found.tolist()) if name in NUMBERS else found
    texts: list[str] = column.each(cell, object).tolist()
    return texts
