"""A concordance: as aligned text, JSON Lines or CSV."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import IO

from razbor.corpus.batches import Batch
from razbor.corpus.columns import name_in
from razbor.corpus.concordance import Concordance, Line
from razbor.corpus.writers.base import Settings, encoded
from razbor.corpus.writers.cells import BYTE_ORDER_MARK, Lines
from razbor.corpus.writers.jsonl import analysis_record, dumps
from razbor.corpus.writers.tabular import TabularWriter
from razbor.support.columns import printable, width_of

_COLUMNS = Line._fields[:6]
_CELLS_FOR_A_TOKEN = 8
_IS_PLAIN = re.compile("[ -~«»–—…Ѐ-ѵ]*+").fullmatch  # each sign is printable, and one cell wide


class Format(TabularWriter):
    def __init__(self, settings: Settings, concordance: Concordance, kind: str) -> None:
        super().__init__(settings, concordance.task)
        self._concordance, self._kind = concordance, kind

    def write_batches(self, batches: Iterator[Batch], output: IO[bytes]) -> None:
        first = next(batches, None)
        named = self.settings.several or bool(first and first.several)
        columns = dict.fromkeys([*self.settings.metadata, *(first.metadata if first else ())])
        row, names = Lines(semicolons=self.settings.semicolons), list(map(name_in, columns))
        if self._kind == "csv":
            shown = (f"meta_{each}" if each in _COLUMNS else each for each in columns)
            output.write(encoded(BYTE_ORDER_MARK + row([*_COLUMNS, *shown])))
        for lines in self._concordance.lines(chain([first] if first else [], batches)):
            if self._kind == "csv":
                texts = [row([*line[:6], *map(line.metadata.get, names)]) for line in lines]
            else:
                texts = list(map(_json, lines)) if self._kind == "jsonl" else self._aligned(lines, named=named)
            output.write(encoded("".join(texts)))
            output.flush()

    def _aligned(self, lines: list[Line], *, named: bool) -> list[str]:
        cells = min(self._concordance.width * _CELLS_FOR_A_TOKEN, 200)
        if self.settings.width:
            cells = min(cells, self.settings.width * 2 // 5)
        texts = [f"{line.left.rjust(cells)} [{line.match}] {line.right}".rstrip() for line in lines]
        for place, (line, text) in enumerate(zip(lines, texts, strict=True)):
            if len(line.left) > cells or not _IS_PLAIN(text):
                texts[place] = _fitted(line, cells)
        if named:
            return [f"{text}\t{printable(line.doc)}\n" for line, text in zip(lines, texts, strict=True)]
        return ["\n".join(texts) + "\n"] if texts else []


def _fitted(line: Line, cells: int) -> str:
    left = printable(line.left)
    if width_of(left) > cells:
        left = "…" + left[max(0, len(left) - cells + 1) :]
    return f"{' ' * (cells - width_of(left))}{left} [{printable(line.match)}] {printable(line.right)}".rstrip()


def _json(line: Line) -> str:
    tokens = [
        {name: getattr(each, name) for name in ("text", "start", "end", "head", "relation")}
        | {"analyses": list(map(analysis_record, each.analyses))}
        for each in line.tokens
    ]
    metadata = {"metadata": line.metadata} if line.metadata else {}
    return dumps(dict(zip(_COLUMNS, line, strict=False)) | metadata | {"tokens": tokens}) + "\n"
