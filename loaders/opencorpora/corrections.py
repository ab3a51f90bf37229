"""Our corrections to the imported dictionaries. They are applied on loading, so a rebuild keeps them."""

from collections.abc import Iterable
from pathlib import Path

from razbor.support.errors import InputError

from ..bases import OPTIONAL, REQUIRED, load_bases
from ..csv_table import parse_rows, read_table
from ..schema import Schema
from ..tables import Entry
from ..user.meaning import check_word
from ..user.rows import ADD, HIDE, Row

CORRECTIONS = "corrections.csv"


def load_corrected(paths: Iterable[Path], schema: Schema) -> list[Entry]:
    """The rows of these dictionaries. One of the files may be the table of corrections."""
    entries: list[Entry] = []
    corrections: list[Row] = []
    for path in paths:
        if path.name == CORRECTIONS:
            corrections += load_corrections(path, schema)
        else:
            entries += load_bases(path, schema)
    hidden = {identity(row.entry) for row in corrections if row.action == HIDE}
    kept = [entry for entry in entries if identity(entry) not in hidden]
    return kept + [row.entry for row in corrections if row.action == ADD]


def load_corrections(path: Path, schema: Schema) -> list[Row]:
    def parse(action: str, _why: str, *cells: str) -> Row:
        row = Row(str(path), "words", action, cells)
        if action not in (ADD, HIDE):
            raise InputError(f"action is {action or 'empty'}, but must be {ADD} or {HIDE}")
        if not all(identity(row.entry)):
            raise InputError("a correction needs a base, a format and a lemma")
        check_word(schema, row)
        return row

    return parse_rows(path, read_table(path, ("action", "why", *REQUIRED), OPTIONAL), parse)


def identity(entry: Entry) -> tuple[str, str, str]:
    return entry.base, entry.format, entry.lemma
