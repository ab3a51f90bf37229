"""Reads and checks the French tables and dictionaries."""

import re
from collections import defaultdict
from collections.abc import Collection
from pathlib import Path

from razbor.support.errors import InputError, near_match

from ..csv_table import load_rows, parse_rows, read_table
from ..schema import Schema
from .rows import (
    ANY,
    INFLECTS,
    NEIGHBOURS,
    TRANSFER_COLUMNS,
    FrenchTables,
    GenerationRow,
    Paradigm,
    Suffix,
    TransferRow,
    key,
)

_USUAL_DERIVATION = {"NOUN": "noun", "PROPN": "noun", "VERB": "verb", "ADJ": "adjective", "DET": "adjective"}
_UNIT_DERIVATIONS = ("reflexive", "variant")
_CYRILLIC = re.compile("[\u0400-\u052f]")
_YES, _NO = ("yes", "true", "1", "x"), ("", "no", "false", "0")


def load_french_tables(folder: Path) -> FrenchTables:
    paradigms = _load_paradigms(folder)
    indexing: defaultdict[str, dict[str, str]] = defaultdict(dict)
    words: defaultdict[str, dict[str, str]] = defaultdict(dict)

    def index(derivation: str, ends: str, paradigm: str) -> None:
        _expect("paradigm", paradigm, paradigms)
        indexing[derivation].update(dict.fromkeys(ends.split() or [""], paradigm))

    def note(name: str, listed: str, value: str) -> None:
        words[name].update(dict.fromkeys(listed.split(), value))

    load_rows(folder / "indexing.csv", "derivation ends paradigm", index)
    load_rows(folder / "words.csv", "property words value", note)
    tables = FrenchTables(
        paradigms,
        dict(indexing),
        {},
        dict(words),
        load_rows(folder / "suffixes.csv", " ".join(Suffix._fields), _suffix),
        dict(load_rows(folder / "letters.csv", "letter french", lambda letter, french: (letter, french))),
    )
    add_generation(folder / "generation.csv", tables)
    return tables


def add_generation(path: Path, tables: FrenchTables) -> None:
    """Lay a generation dictionary over the tables."""

    def parse(unit: str, derivation: str, base: str, paradigm: str, gender: str) -> None:
        if not unit or not derivation:
            raise InputError(f"the {'derivation' if unit else 'unit'} is empty")
        _expect("paradigm", paradigm, tables.paradigms)
        _expect("gender", gender.lower(), ("", "m", "f"))
        row = GenerationRow(_french(unit), derivation.lower(), _french(base), paradigm, gender.lower())
        tables.generation.setdefault(row.unit, {})[row.derivation] = row

    parse_rows(path, read_table(path, GenerationRow._fields[:4], ["gender"]), parse)


def load_transfer(path: Path, name: str, schema: Schema, tables: FrenchTables) -> list[TransferRow]:
    required = ("russian", "upos", "french")
    frame = read_table(path, required, [each for each in TRANSFER_COLUMNS if each not in required])
    tags = (*schema.variables["UP"].values, ANY)
    derivations = {*_UNIT_DERIVATIONS, *(suffix.derivation for suffix in tables.suffixes)}
    mains: set[tuple[str, str, str]] = set()

    def parse(*cells: str) -> TransferRow:
        russian, upos, when, french, derivation, gender, number, synonym, source = cells
        if not russian.strip(INFLECTS) or not french.strip(INFLECTS):
            raise InputError(f"the {'French' if russian else 'Russian'} word is empty")
        if _CYRILLIC.search(french):
            raise InputError(f"the French word {french} has Cyrillic letters")
        upos, gender, number = upos.upper(), gender.lower(), number.lower()
        for tag in upos.split("|"):
            _expect("part of speech", tag, tags)
        _expect("gender", gender, ("", "m", "f"))
        _expect("number", number, ("", "s", "p"))
        _expect("mark of a synonym", synonym.lower(), _YES + _NO)
        row = TransferRow(
            " ".join(russian.split()),
            upos,
            " ".join(_condition(each, schema, derivations) for each in re.sub(r"\s*([=|])\s*", r"\1", when).split()),
            _french(french),
            derivation.lower() or _USUAL_DERIVATION.get(upos.partition("|")[0], "word"),
            gender,
            number,
            "yes" * (synonym.lower() in _YES),
            source,
            name,
        )
        if not row.synonym:
            mains.add((key(row.russian), upos, row.when))
        return row

    rows = parse_rows(path, frame[list(TRANSFER_COLUMNS)], parse)
    rows = [row._replace(line=int(line)) for row, line in zip(rows, frame.index, strict=True)]
    for row in rows:
        if (key(row.russian), row.upos, row.when) not in mains:
            raise InputError(f"{path}:{row.line}: a synonym needs a main row with the same russian, upos and when")
    return rows


def _suffix(upos: str, end: str, unit_upos: str, unit_end: str, derivation: str, shortest: str) -> Suffix:
    if not shortest.isdecimal():
        raise InputError(f"expected a number of letters, found {shortest!r}")
    return Suffix(upos, end, unit_upos, unit_end, derivation, int(shortest))


def _load_paradigms(folder: Path) -> dict[str, Paradigm]:
    slots = dict(load_rows(folder / "series.csv", "series slots", lambda series, listed: (series, listed.split())))
    paradigms: defaultdict[str, Paradigm] = defaultdict(dict)

    def parse(paradigm: str, series: str, listed: str) -> None:
        _expect("series", series, slots)
        endings = ["" if ending == "0" else ending for ending in listed.split()]
        if len(endings) != len(slots[series]):
            raise InputError(f"{len(endings)} endings for the slots {' '.join(slots[series])}")
        paradigms[paradigm].update({(series, slot): each for slot, each in zip(slots[series], endings, strict=True)})

    load_rows(folder / "paradigms.csv", "paradigm series endings", parse)
    return dict(paradigms)


def _condition(text: str, schema: Schema, derivations: Collection[str]) -> str:
    name, _, listed = text.partition("=")
    values = listed.split("|")
    if not all(values):
        raise InputError(f"the condition {text} should be like Case=Gen or next=машина")
    features = [each for each, variable in schema.variables.items() if variable.kind == "universal"]
    _expect("condition", name, [*NEIGHBOURS, "governs", "derivation", *features])
    if name in NEIGHBOURS:
        tags = [value for each in ("UP", "Animacy", "Case", "Tense") for value in schema.variables[each].values]
        return f"{name}={'|'.join(value if value in tags else key(value) for value in values)}"
    known = derivations if name == "derivation" else schema.variables["Case" if name == "governs" else name].values
    for value in values:
        _expect(f"value of {name}", value, known)
    return text


def _french(text: str) -> str:
    return " ".join(text.replace("’", "'").split())


def _expect(what: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        choices = f"; the choices are {', '.join(filter(None, sorted(known)))}" if len(known) < 20 else ""
        cause = f"unknown {what} {name}" if name else f"the {what} is empty"
        raise InputError(cause + (choices or near_match(name, known)))
