"""A user's file to rows. The header says which table it is; what the cells mean is checked later."""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches

from razbor.support.errors import InputError

from ..csv_table import Header, find_header, parse_table
from .rows import ACTIONS, ADD, COLUMNS, VERSION, Row

_NOTES = ("count", "forms", "likelihood", "origin")  # razbor writes these, but does not read them
_HEADERS = (
    ("words", ("base", "format")),
    ("suffixes", ("suffix", "family")),
    ("endings", ("ending", "family")),
    ("words", ("lemma", "action")),
    ("formats", ("format", "variables")),
    ("prefixes", ("prefix", "format")),
    ("formats", ("format", "action")),
    ("variables", ("variable", "values")),
    ("terms", ("words",)),
)
_CODED = ("format", "feats", "variables", "needs", "atef", "makes")
_NOTATION = re.compile(r"= ?=\s*\w|: ?=\s*\(|^\s*\*\*").search
_GUARD = re.compile("^'(?=[-+=@'])").sub  # keeps a spreadsheet from taking -нибудь for a formula
_STRESS = dict.fromkeys(map(ord, "\u0301\u00ad"))


def read_rows(name: str, text: str, letters: Mapping[str, str]) -> list[Row]:
    """`letters` is the transcription, which the notation may use."""
    if found := table_of(text):
        return list(_csv_rows(name, text, *found))
    if _NOTATION(text):
        from .notation import Transcription, read_notation

        return list(read_notation(name, text, Transcription(letters)))
    if text.strip():
        raise InputError(
            f"{name}:1: no header row with the columns base and format (or words, for terms; "
            "format and variables, for formats; suffix or ending, and family; or prefix and format)"
        )
    return []


def table_of(text: str) -> tuple[str, Header] | None:
    """A header of two columns or more beats a lone `words`, which may be a title."""
    for table, required in _HEADERS:
        if header := find_header(text, required):
            if table == "terms" and (fuller := find_header(text, ("words", "unit"))):
                return table, fuller
            return table, header
    return None


def _csv_rows(name: str, text: str, table: str, header: Header) -> Iterator[Row]:
    columns = [*COLUMNS[table], "action", "version"]
    present = [each for each in columns if each in header.names]
    absent = [each for each in columns if each not in present]
    # A column of the user's own is passed over, unless it looks like a misspelling of one of ours.
    own = [each for each in header.names if each and each not in columns]
    others = [*absent, *(each for each in dict.fromkeys(own) if each in _NOTES or not _resembles(each, absent))]
    for line, *cells, action, version in parse_table(name, text, present, others)[columns].itertuples(name=None):
        if not any(cells) and not action:
            continue
        tidied = tuple(_tidied(column, cell) for column, cell in zip(columns, cells, strict=False))
        row = Row(f"{name}:{line}", table, action.lower() or ADD, tidied)
        if version not in ("", *map(str, range(1, VERSION + 1))):
            raise row.fault(f"the row is in version {version} of the file format, and this razbor reads {VERSION}")
        if row.action not in ACTIONS:
            raise row.fault(f"action is {action}, but must be one of {', '.join(ACTIONS)}")
        yield row


def _tidied(column: str, cell: str) -> str:
    cell = _GUARD("", " ".join(cell.translate(_STRESS).split()))
    return re.sub(r" ?([+=|,]) ?", r"\1", cell) if column in _CODED else cell


def _resembles(name: str, columns: list[str]) -> bool:
    return bool(get_close_matches(name, columns, cutoff=0.8))
