"""A concordance: as aligned text, JSON Lines or CSV."""

from collections.abc import Iterator

from razbor.corpus.concordance import Searching
from razbor.corpus.writers.base import Settings, Writer
from razbor.corpus.writers.csv import BYTE_ORDER_MARK, Lines
from razbor.corpus.writers.jsonl import analysis_record, dumps
from razbor.pipeline import Pipeline
from razbor.results import Hit
from razbor.support.columns import printable, width_of
from razbor.text.pieces import Piece

_COLUMNS = ("doc", "start", "end", "left", "match", "right")
_CELLS_FOR_A_TOKEN = 8


class Format(Writer):
    def __init__(self, settings: Settings, searching: Searching, kind: str, width: int) -> None:
        super().__init__(settings)
        self._searching, self._kind, self._cells = searching, kind, min(width * _CELLS_FOR_A_TOKEN, 200)

    def head(self) -> str:
        return BYTE_ORDER_MARK + Lines(semicolons=self.settings.semicolons)(_COLUMNS) if self._kind == "csv" else ""

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterator[str]:
        hits = self._searching.work(piece, pipeline)
        if self._kind == "csv":
            line = Lines(semicolons=self.settings.semicolons)
            return (line([getattr(hit, name) for name in _COLUMNS]) for hit in hits)
        return map(_json if self._kind == "jsonl" else self._aligned, hits)

    def _aligned(self, hit: Hit) -> str:
        left = printable(hit.left)
        if width_of(left) > self._cells:
            left = "…" + left[len(left) - self._cells + 1 :]
        line = f"{' ' * (self._cells - width_of(left))}{left} [{printable(hit.match)}] {printable(hit.right)}"
        return (f"{line.rstrip()}\t{printable(hit.doc)}" if self.settings.several else line.rstrip()) + "\n"


def _json(hit: Hit) -> str:
    tokens = [
        {"text": each.text, "start": each.start, "end": each.end, "analyses": list(map(analysis_record, each.analyses))}
        for each in hit.tokens
    ]
    return dumps({name: getattr(hit, name) for name in _COLUMNS} | {"tokens": tokens}) + "\n"
