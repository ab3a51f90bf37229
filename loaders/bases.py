"""Reads and checks dictionaries of bases."""

from functools import cache
from pathlib import Path

from razbor.support.errors import InputError

from .csv_table import parse_rows, read_table
from .schema import Schema
from .tables import Entry

REQUIRED = ("base", "format")
OPTIONAL = Entry._fields[len(REQUIRED) :]


def load_bases(path: Path, schema: Schema) -> list[Entry]:
    check_feats, check_syntax = cache(schema.parse_feats), cache(schema.syntax)

    def parse(*cells: str) -> Entry:
        entry = Entry(*cells)
        if not entry.base or not entry.lemma:
            raise InputError(f"the {'lemma' if entry.base else 'base'} is empty")
        schema.resolve(entry.format)
        check_feats(entry.feats)
        check_syntax(entry.syntax)
        return entry

    return parse_rows(path, read_table(path, REQUIRED, OPTIONAL), parse)
