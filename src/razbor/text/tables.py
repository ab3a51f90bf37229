"""CSV, TSV and JSON Lines as documents: one column of a row is its text, and the others are its metadata."""

import csv
import json
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from razbor.support.errors import InputError, near_match
from razbor.text.lines import LONGEST_LINE, lines_of

_DELIMITERS = ",;\t"
_HEADER_WITHIN = 20  # rows
_SAMPLE = 200  # rows
_TEXT_NAMES = ("text", "текст")
_BLANKS = " \t\r\n\xa0\u200b\u200e\u200f\u2060\ufeff"
_RUSSIAN = re.compile("[Ѐ-ѵ]").search
_SMALL_WORDS = re.compile(r"(?<![\w-])[а-яёѣіѳ]+").findall
_IS_A_NUMBER = re.compile(r"[\d.,:/ -]*\d").fullmatch
_IS_PROSE = re.compile(r"[а-яё]{2} [^\n]*[а-яё]{2}[.!…]$|^.{120}|\n.", re.DOTALL).search
# Posts that were taken from the web keep some of their mark-up. It gives way to spaces, so that offsets hold.
_LEFT_OF_HTML = re.compile(
    r"</?(?:a|b|br|div|em|i|img|li|p|span|strong|u|ul)(?:\s[^<>]{0,2000})?/?>"
    r"|&(?:amp|apos|gt|hellip|[lr]aquo|lt|[mn]dash|nbsp|quot|#0?3[349]|#160);"
)
_SEPARATORS = re.compile(r"[\s,]*").match


class Row(NamedTuple):
    cells: Mapping[str, str]
    start: int = 0  # in the file
    source: str = ""


class Record(NamedTuple):
    """A document that is one cell."""

    name: str
    text: str
    metadata: Mapping[str, str]
    start: int = 0  # of the text in its file, as nearly as quotation marks and escapes allow


class _Cells(NamedTuple):
    values: list[str]
    line: int = 0
    start: int = 0
    source: str = ""


def read_table(chunks: Iterable[str], name: str, layout: str, text_column: str | None) -> Iterator[Record]:
    lines = lines_of(chunks, name)
    rows = _json_rows(lines, name, text_column) if layout == "jsonl" else _csv_rows(lines, name, layout, text_column)
    sample, rows = _sampled(rows)
    column = text_column_of([each.cells for each in sample], name, text_column) if sample else ""
    for number, row in enumerate(rows, 1):
        text = _LEFT_OF_HTML.sub(lambda found: " " * len(found[0]), row.cells.get(column, ""))
        metadata = {
            key: unicodedata.normalize("NFC", kept)
            for key, value in row.cells.items()
            if key != column and (kept := value.strip(_BLANKS))
        }
        yield Record(f"{name}:{number}", text, metadata, row.start + max(0, row.source.find(text[:20].split('"')[0])))


def text_column_of(
    rows: Sequence[Mapping[str, str]], name: str, wanted: str | None, option: str = "--text-column"
) -> str:
    """The column that is named, or else the one that plainly is the text."""
    names = list(dict.fromkeys(chain.from_iterable(rows)))
    if wanted is not None:
        for each in sorted(names, key=lambda each: each != wanted):
            if each.casefold() == wanted.strip().casefold():
                return each
        raise InputError(f"{name}: no column is named {wanted}{near_match(wanted, names) or _listed(names)}")
    cells = {each: [row[each] for row in rows if row.get(each, "").strip()[:2] not in ("", "[{")] for each in names}
    russian = [each for each in names if any(map(_RUSSIAN, cells[each]))]
    small_words = {each: sum(len(_SMALL_WORDS(cell)) for cell in cells[each]) / len(cells[each]) for each in russian}
    prose, wordy = ([each for each in russian if small_words[each] > least] for least in (1.5, 0))
    named = [each for each in names if each.casefold() in _TEXT_NAMES and (each in russian or not wordy)]
    candidates = named or prose or wordy or names
    if len(candidates) != 1:
        raise InputError(f"{name}: which column is the text? Name it with {option}{_listed(candidates, 'candidates')}")
    return candidates[0]


def as_text(value: Any) -> str:
    """A cell of JSON, a spreadsheet or a frame."""
    if isinstance(value, str):
        return value
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, list) and all(isinstance(each, str) for each in value):
        return "; ".join(value)
    if isinstance(value, list) and all(isinstance(each, str) or _is_styled_text(each) for each in value):
        return "".join(each if isinstance(each, str) else each["text"] for each in value)
    if isinstance(value, bool | list | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return str(value).removesuffix(" 00:00:00")


def _is_styled_text(value: Any) -> bool:
    """As Telegram exports a link or bold type within a message."""
    return isinstance(value, dict) and "type" in value and "id" not in value and isinstance(value.get("text"), str)


def _listed(names: Iterable[str], what: str = "columns") -> str:
    return f"; the {what} are {', '.join(islice(names, 30))}"


def _sampled(items: Iterator[Any]) -> tuple[list[Any], Iterator[Any]]:
    """The first rows, and all rows. A fault among the first is raised in its turn."""
    sample, size = [], 0
    try:
        for item in items:
            sample.append(item)
            size += len(item.source)
            if len(sample) >= _SAMPLE or size > LONGEST_LINE // 50:
                break
    except InputError as fault:
        if len(sample) < 2 and not (sample and isinstance(sample[0], Row)):
            raise
        return sample, _failing(sample, fault)
    return sample, chain(sample, items)


def _failing(items: list[Any], fault: InputError) -> Iterator[Any]:
    yield from items
    raise fault


def _csv_rows(lines: Iterator[str], name: str, layout: str, text_column: str | None) -> Iterator[Row]:
    sample, whole = _sampled(_Cells([], source=line) for line in lines)
    delimiter, width = _dialect([each.source for each in sample], layout)
    yield from headed(_split((each.source for each in whole), name, delimiter, width), name, text_column)


def _dialect(lines: list[str], layout: str) -> tuple[str, int]:
    """The delimiter that gives most rows one width, and that width. With none, a row is one cell."""
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE))
    best = 0.0, "\0", 1
    for delimiter in _DELIMITERS:
        rows = [row for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True) if any(row)]
        for width, count in Counter(map(len, rows)).most_common(3):
            first = next(number for number, row in enumerate(rows) if len(row) == width)
            has_header = not any(map(_IS_PROSE, rows[first])) and sum(map(bool, rows[first])) > 1
            fitting = sum(len(row) <= width for row in rows[first:])
            # Commas in a column of prose give widths by chance.
            by_chance = (
                (first > 0 or fitting < len(rows))
                and delimiter != "\t"
                and all(f"{delimiter} " in line for line in lines if delimiter in line)
            )
            score = count + fitting / len(rows) + has_header / 2 + (delimiter == "\t") * (0.1 + 9 * (layout == "tsv"))
            if width > 1 and not by_chance and (count > 0.6 * len(rows[first:]) or has_header):
                best = max(best, (score, delimiter, width))
    return best[1:]


def _split(lines: Iterator[str], name: str, delimiter: str, width: int) -> Iterator[_Cells]:
    """A line that opens a quotation and is a row as it stands, as in TSV with no quoting, is taken so."""
    again: deque[str] = deque()
    used: list[str] = []

    def fed() -> Iterator[str]:
        while (line := again.popleft() if again else next(lines, None)) is not None:
            used.append(line)
            yield line

    number, start = 1, 0
    while True:
        used.clear()
        try:
            cells = next(csv.reader(fed(), delimiter=delimiter, skipinitialspace=True, strict=True), None)
            if cells is None:
                return
        except csv.Error as error:
            cells = used[0].rstrip("\n").split(delimiter)
            if len(cells) == width and (delimiter in "\t\0" or used[0].count('"') % 2 == 0):
                again.extendleft(reversed(used[1:]))
                del used[1:]
            elif "expected after" in str(error) and sum(each.count('"') for each in used) % 2 == 0:
                cells = next(csv.reader(used, delimiter=delimiter, skipinitialspace=True))
            else:
                raise InputError(f"{name}:{number}: a quotation mark is never closed") from None
        source = "".join(used)
        yield _Cells(cells, number, start, source)
        number, start = number + len(used), start + len(source)


def sheet_rows(rows: Iterable[Sequence[Any]], name: str, text_column: str | None) -> Iterator[Row]:
    return headed((_Cells(list(map(as_text, row)), line) for line, row in enumerate(rows, 1)), name, text_column)


def headed(rows: Iterator[_Cells], name: str, text_column: str | None) -> Iterator[Row]:
    """Lines above the header are passed over. With no header, columns are named by their numbers."""
    sample, rows = _sampled(each for each in rows if any(value.strip(_BLANKS) for value in each.values))
    if not sample:
        return
    filled = [[kept for value in each.values if (kept := value.strip(_BLANKS))] for each in sample]
    wanted = [text_column.strip().casefold()] if text_column else _TEXT_NAMES
    usual = Counter(map(len, filled)).most_common()
    least = max(width for width, count in usual if count == usual[0][1])
    place = next(
        chain(
            (
                at
                for at, cells in enumerate(filled[:_HEADER_WITHIN])
                if _names(cells, wanted) and len(cells) > least / 2
            ),
            (at for at, cells in enumerate(filled) if len(cells) >= least),
        )
    )
    first = filled[place]
    is_data = any(map(_IS_A_NUMBER, first)) or any(map(_IS_PROSE, first)) or (len(first) == 1 and " " in first[0])
    has_header = _names(first, wanted) or not is_data
    given = [value.strip(_BLANKS) if has_header else "" for value in sample[place].values]
    names = [
        each if each and each not in given[:at] else f"{each}_{at + 1}".lstrip("_") for at, each in enumerate(given)
    ]
    for row in islice(rows, place + has_header, None):
        if any(value.strip() for value in row.values[len(names) :]):
            cause = f"{len(row.values)} cells under {len(names)} headers; quote a cell that holds the delimiter"
            raise InputError(f"{name}:{row.line}: {cause}")
        yield Row(dict(zip(names, chain(row.values, [""] * len(names)), strict=False)), row.start, row.source)


def _names(cells: list[str], wanted: Sequence[str]) -> bool:
    return any(each.casefold() in wanted and not each.isdigit() for each in cells)


def _json_rows(lines: Iterator[str], name: str, text_column: str | None) -> Iterator[Row]:
    """An object a line. A file that is one JSON value, such as a list of objects, is read whole."""
    start = 0
    for number, line in enumerate(lines, 1):
        is_the_file = not start and (line.lstrip().startswith("[") or line.strip() == "{" or name.endswith(".json"))
        if is_the_file:
            for rest in lines:
                line += rest
                if len(line) > LONGEST_LINE:
                    raise InputError(f"{name}: JSON of more than {LONGEST_LINE:,} characters; write an object a line")
        try:
            for at, value, source in _json_values(line, is_the_file=is_the_file):
                cells = dict(_flat(value, "")) if isinstance(value, dict) else {text_column or "text": as_text(value)}
                yield Row(cells, start + at, source)
        except json.JSONDecodeError as error:
            place = f"{name}:{number + min(error.lineno, len(line.splitlines())) - 1}:{error.colno}"
            raise InputError(f"{place}: bad JSON: {error.msg}") from None
        except (RecursionError, ValueError) as error:
            raise InputError(f"{name}:{number}: bad JSON: {error}") from None
        start += len(line)


def _json_values(text: str, *, is_the_file: bool) -> Iterator[tuple[int, Any, str]]:
    decoder, body = json.JSONDecoder(strict=False), text.rstrip(_BLANKS)
    at, end = len(body) - len(body.lstrip(_BLANKS)), len(body)
    if body.startswith("[", at) and body.endswith("]"):
        at, end = at + 1, end - 1
    while (gap := _SEPARATORS(body, at)) and gap.end() < end:
        value, at = decoder.raw_decode(body, gap.end())
        is_all = isinstance(value, dict) and is_the_file and not gap.end() and at == end and "text" not in value
        lists = [each for each in value.values() if _are_objects(each)] if is_all else []
        if len(lists) == 1:  # an export, with its rows under some key
            yield from ((0, each, "") for each in lists[0])
        else:
            yield gap.end(), value, body[gap.end() : at]


def _are_objects(value: Any) -> bool:
    return bool(value) and isinstance(value, list) and all(isinstance(each, dict) for each in value)


def _flat(value: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, each in value.items():
        if isinstance(each, dict):
            yield from _flat(each, f"{prefix}{key}.")
        else:  # half a surrogate pair cannot be written out
            yield prefix + key, as_text(each).encode(errors="replace").decode()
