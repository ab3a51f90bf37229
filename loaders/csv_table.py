"""CSV files as spreadsheets save them, to frames of text that remember their lines."""

import io
import re
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import pandas as pd

from razbor.support.decoding import read_text
from razbor.support.errors import InputError, near_match

Row = TypeVar("Row")
_DELIMITERS = ",;\t"
_HEADER_WITHIN_LINES = 20
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"


class Header(NamedTuple):
    line: int
    delimiter: str
    names: list[str]  # in small letters


def read_table(path: Path, required: Sequence[str], optional: Sequence[str] = ()) -> pd.DataFrame:
    """The named columns, all text, indexed by line number. Blank rows are dropped."""
    return parse_table(path, read_text(path), required, optional)


def parse_table(path: Path | str, text: str, required: Sequence[str], optional: Sequence[str] = ()) -> pd.DataFrame:
    """Like `read_table`, for a file that has been read and decoded."""
    text = unicodedata.normalize("NFC", text)
    if "\0" in text:
        raise InputError(
            f"{path}:{text.count(chr(10), 0, text.index(chr(0))) + 1}: a NUL character; this is not a CSV file"
        )
    header = find_header(text, required)
    if header is None:
        raise InputError(f"{path}:1: no header row with the columns {', '.join(required)}")
    header_line, delimiter, _ = header
    body = text.split("\n", header_line - 1)[-1]
    try:
        cells = pd.read_csv(
            io.StringIO(body),
            sep=delimiter,
            header=None,
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        )
    except pd.errors.ParserError as error:
        raise _parser_fault(path, header_line, str(error)) from None
    cells.index = pd.Index(_line_numbers(cells, header_line, body))
    cells = cells.apply(lambda column: pd.Series(list(map(_trimmed, column)), column.index, dtype=object))
    names = [name.lower() for name in cells.iloc[0]]
    _check_columns(f"{path}:{header_line}", names, [*required, *optional])
    frame = cells.iloc[1:].set_axis(names, axis=1)
    if "" in names:
        _refuse_stray_cells(path, frame[[""]])
    frame = frame[[name for name in names if name]].reindex(columns=[*required, *optional], fill_value="")
    return frame[(frame != "").any(axis=1)]


def parse_rows(path: Path | str, frame: pd.DataFrame, parse: Callable[..., Row]) -> list[Row]:
    """Apply `parse` to the cells of each row, and put file and line on its complaint."""
    parsed = []
    for line, *cells in frame.itertuples(name=None):
        try:
            parsed.append(parse(*cells))
        except InputError as error:
            raise InputError(f"{path}:{line}: {error}") from None
    return parsed


def load_rows(path: Path, columns: str, parse: Callable[..., Row]) -> list[Row]:
    """Read and parse a table whose space-separated columns are all required."""
    return parse_rows(path, read_table(path, columns.split()), parse)


def find_header(text: str, required: Sequence[str]) -> Header | None:
    """The first line that names these columns, parted by the delimiter that gives it most cells."""
    for number, line in enumerate(text.split("\n", _HEADER_WITHIN_LINES)[:_HEADER_WITHIN_LINES], 1):
        for delimiter in sorted(_DELIMITERS, key=line.count, reverse=True):
            names = [_trimmed(cell.strip().strip('"')).lower() for cell in line.split(delimiter)]
            if set(required) <= set(names):
                return Header(number, delimiter, names)
    return None


def _trimmed(cell: str) -> str:
    return cell.strip().strip(_INVISIBLE).strip()


def _line_numbers(cells: pd.DataFrame, first: int, body: str) -> Sequence[int]:
    if body.rstrip("\n").count("\n") < len(cells):
        return range(first, first + len(cells))
    heights = cells.map(lambda cell: cell.count("\n")).sum(axis=1) + 1
    return list(heights.cumsum() - heights + first)


def _check_columns(place: str, names: list[str], known: list[str]) -> None:
    for name in filter(None, names):
        if names.count(name) > 1:
            raise InputError(f"{place}: the column {name} stands twice")
        if name not in known:
            raise InputError(f"{place}: unknown column {name}{near_match(name, known)}")


def _refuse_stray_cells(path: Path | str, unnamed: pd.DataFrame) -> None:
    filled = unnamed[(unnamed != "").any(axis=1)]
    if len(filled):
        raise InputError(f"{path}:{filled.index[0]}: a cell in a column that has no header")


def _parser_fault(path: Path | str, header_line: int, message: str) -> InputError:
    if found := re.search(r"Expected (\d+) fields in line (\d+), saw (\d+)", message):
        line = int(found[2]) + header_line - 1
        return InputError(f"{path}:{line}: {found[3]} cells under {found[1]} headers; quote a cell that holds a comma")
    if found := re.search(r"starting at row (\d+)", message):
        return InputError(f"{path}:{int(found[1]) + header_line}: a quotation mark is never closed")
    return InputError(f"{path}: {message.strip()}")
