"""A user's suffixes, endings and prefixes, laid over ours."""

import re

from razbor.support.errors import InputError, near_match

from ..schema import Schema
from ..tables import Morph, Tables
from ..yo import fold
from .rows import ADD, COLUMNS, HIDE, Row

_REGULAR = "REGULAR"  # the format of a row that asp/word takes with no rule of its own
DERIVES = "DRV"
_LETTERS = re.compile("[а-я]*").fullmatch


def list_prefix(tables: Tables, kinds: set[str], row: Row) -> None:
    text, kind = letters_of(row), row.cells[1].upper()
    if kind not in kinds and (kind or row.action != HIDE):
        raise InputError(f"a prefix's format is one of {', '.join(sorted(kinds))}, not {kind or 'an empty cell'}")
    if row.action != ADD:
        below = [each for each in tables.prefixes if each[0] == text and (row.action != HIDE or kind in ("", each[1]))]
        if not below:
            raise InputError(f"there is no prefix {text} to {row.action}")
        tables.prefixes[:] = [each for each in tables.prefixes if each not in below]
    if row.action != HIDE and (text, kind) not in tables.prefixes:
        tables.prefixes.append((text, kind))


def list_morph(tables: Tables, row: Row) -> None:
    """`override` and `hide` take away the rows with these letters and family, and this format if one is named."""
    slot, text, cells = COLUMNS[row.table][1], letters_of(row), dict(zip(COLUMNS[row.table], row.cells, strict=True))
    _one_of("family", cells["family"].lower(), tables.schema.variables["DE"].values)
    new = [] if row.action == HIDE else [_morph(tables, slot, text, cells)]
    if row.action != ADD:
        below = [
            each
            for each in tables.morphs
            if (each.slot, each.text, each.family) == (slot, text, cells["family"].lower())
        ]
        below = [each for each in below if set(cells["format"].split()) <= set(each.format.split())]
        if not below:
            raise InputError(f"there is no such {slot} to {row.action}")
        tables.morphs[:] = [each for each in tables.morphs if each not in below]
    tables.morphs += [each for each in new if each not in tables.morphs]


def letters_of(row: Row) -> str:
    """In small letters, and without the hyphen with which grammars write it."""
    column = next(name for name in ("suffix", "ending", "prefix") if name in COLUMNS[row.table])
    typed = row.cells[COLUMNS[row.table].index(column)]
    text = fold(typed.lower()).strip("-–—")
    if not _LETTERS(text) or not (text or column == "ending"):
        raise InputError(f"the {column} must be Russian letters, not {typed or 'an empty cell'}")
    return text


def _morph(tables: Tables, slot: str, text: str, cells: dict[str, str]) -> Morph:
    schema, family = tables.schema, cells["family"].lower()
    part = cells["part"].upper() or DERIVES * (slot == "suffix")
    parts = {each.part for each in tables.morphs if (each.slot, each.family) == (slot, family)}
    _one_of("part", part, tuple(sorted(parts | {DERIVES} if slot == "suffix" else parts)))
    if slot == "ending" and not cells["feats"]:
        raise InputError("an ending needs the feats that it gives, as in Case=Ins|Number=Plur")
    values = (
        schema.parse_values(cells["needs"]),
        schema.parse_feats(cells["feats"]),
        schema.parse_setting(cells["atef"]),
    )
    makes = _stem(schema, cells["makes"], cells["lemma"]) if slot == "suffix" else {}
    return Morph(slot, f"{cells['format']} {_REGULAR}".strip(), text, family, part, *values, makes)


def _stem(schema: Schema, expression: str, lemma: str) -> dict[str, tuple[str, ...]]:
    if not expression:
        raise InputError("a suffix needs the format that it makes, as in SEJ04+ANI")
    values = schema.resolve(expression)
    if values.get("DE") not in (("noun",), ("adjective",), ("fixed",)):
        raise InputError(f"a suffix makes a noun or an adjective, and {expression} is neither")
    return values | ({"LEMMA": (lemma.lower().strip("-–—"),)} if lemma else {})


def _one_of(column: str, value: str, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        hint = near_match(value, allowed) or f"; the choices are {', '.join(allowed)}"
        raise InputError(f"unknown {column} {value or '(empty)'}{hint}")
