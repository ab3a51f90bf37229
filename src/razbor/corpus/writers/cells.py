"""CSV as Excel opens it: UTF-8 with a byte-order mark, and no cell that could be taken for a formula."""

import csv
from collections.abc import Iterable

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
