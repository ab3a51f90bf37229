"""CSV as Excel opens it: UTF-8 with a byte-order mark, and no cell that could be taken for a formula."""

import csv
from collections.abc import Iterable, Iterator
from functools import lru_cache

from razbor.corpus.rows import Row, Rows, features
from razbor.corpus.writers.base import Block, Settings, Writer
from razbor.pipeline import Pipeline
from razbor.support.feats import parsed_feats
from razbor.text.pieces import Piece

BYTE_ORDER_MARK = "\ufeff"
_FORMULA_STARTS = (*"=+-@\t\r\n＝＋－＠", "'")  # the apostrophe too, so that one can always be taken off


class Lines:
    """Cells to lines. With semicolons, numbers have a decimal comma, as that Excel expects."""

    def __init__(self, *, semicolons: bool = False) -> None:
        self.delimiter = ";" if semicolons else ","
        self._writer = csv.writer(self, delimiter=self.delimiter)

    def write(self, line: str) -> str:
        return line

    def __call__(self, cells: Iterable[object]) -> str:
        line: str = self._writer.writerow(
            [_as_text(each) if type(each) is str else self._number(each) for each in cells]
        )
        return line

    def _number(self, cell: object) -> object:
        if not isinstance(cell, float):
            return cell
        text = f"{cell:.5f}".rstrip("0").rstrip(".")
        return text.replace(".", ",") if self.delimiter == ";" else text


def _as_text(cell: str) -> str:
    if cell.isalpha():
        return cell
    cell = cell.replace("\0", "\ufffd")
    return "'" + cell if cell.startswith(_FORMULA_STARTS) or cell.lstrip().startswith(_FORMULA_STARTS) else cell


class Format(Writer):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._rows = Rows(settings.rows)

    def head(self) -> str:
        names = [*["doc"] * self.settings.several, "sentence", *Row._fields, *features()]
        return BYTE_ORDER_MARK + Lines(semicolons=self.settings.semicolons)(names)

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterator[Block]:
        line = Lines(semicolons=self.settings.semicolons)
        before = line([piece.document, ""]).removesuffix("\r\n") if self.settings.several else ""
        feats = Row._fields.index("feats")
        for rows in self._rows.work(piece, pipeline):
            lines = [
                f"{line.delimiter}{line(row)[:-2]}{_by_feature(row[feats], line.delimiter)}\r\n{before}" for row in rows
            ]
            yield before, *lines[:-1], lines[-1].removesuffix(before)


@lru_cache(20_000)
def _by_feature(feats: str | None, delimiter: str) -> str:
    values = parsed_feats(feats)
    return Lines(semicolons=delimiter == ";")(["", *(values.get(name, "") for name in features())])[:-2]
