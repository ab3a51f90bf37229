"""What a user's rows do to the tables, and whether a row of words makes sense in them."""

import dataclasses
import re
from collections.abc import Callable, Sequence

from razbor.support.errors import InputError, near_match

from ..schema import Format, Schema, Variable
from ..tables import Expression, Tables
from ..yo import fold
from .morphology import list_morph, list_prefix
from .rows import ADD, HIDE, Row

Complain = Callable[[Row, str, str], None]  # the row, the kind of fault, its cause
_FORMAT_KINDS = ("format", "mark", "syntactic")
_DAMAGED = re.compile(r"\?\?|\ufffd|^#(?:NAME|VALUE|REF|ИМЯ|ЗНАЧ)").search


def refuse(row: Row, _kind: str, cause: str) -> None:
    raise row.fault(cause) from None


def laid_over(tables: Tables, rows: Sequence[Row], complain: Complain = refuse) -> tuple[Tables, set[str]]:
    """The tables with the users' variables, formats, affixes and terms, and the names of the hidden formats."""
    old = tables.schema
    schema = Schema(dict(old.variables), dict(old.formats), dict(old.syntactic_formats))
    tables = dataclasses.replace(
        tables,
        schema=schema,
        expressions=list(tables.expressions),
        government=dict(tables.government),
        morphs=list(tables.morphs),
        prefixes=list(tables.prefixes),
    )
    hidden: set[str] = set()
    prefix_kinds = {kind for _, kind in tables.prefixes}
    steps: dict[str, Callable[[Row], None]] = {
        "variables": lambda row: _declare(schema, row),
        "formats": lambda row: _define(schema, row, hidden),
        "endings": lambda row: list_morph(tables, row),
        "suffixes": lambda row: list_morph(tables, row),
        "prefixes": lambda row: list_prefix(tables, prefix_kinds, row),
        "terms": lambda row: _list_term(tables.expressions, row),
    }
    for table, step in steps.items():
        for row in rows:
            if row.table == table:
                try:
                    step(row)
                except InputError as error:
                    complain(row, "row", str(error))
    return tables, hidden


def check_word(schema: Schema, row: Row) -> None:
    entry = row.entry
    for column in ("base", "lemma", "unit"):
        if _DAMAGED(getattr(entry, column)):
            raise InputError(
                f"the {column} {getattr(entry, column)} was damaged when the file was saved; save as UTF-8"
            )
    if row.action == HIDE:
        if not (entry.lemma or entry.base):
            raise InputError("a row that hides needs a lemma or a base")
        if not entry.format or entry.format in schema.variables["UP"].values:
            return
    elif not entry.base:
        raise InputError("the base is empty")
    if " " in entry.base:
        raise InputError(f"the base {entry.base} has a space; several words go in a file of terms")
    if not {"DE", "UP"} <= schema.resolve(entry.format).keys():
        raise InputError(f"the format {entry.format} needs a part of speech, as in {entry.format}+ADV")
    schema.parse_feats(entry.feats)
    schema.syntax(entry.syntax)


def term_key(words: Sequence[str]) -> str:
    return fold(" ".join(words).lower()).replace("~", "")


def _declare(schema: Schema, row: Row) -> None:
    name, kind, exclusive, values, meaning = row.cells
    if row.action != ADD:
        raise InputError("a variable can only be added, or given more values")
    if not re.fullmatch(r"\w+", name) or not values:
        raise InputError("a variable needs a name and values")
    if kind not in ("", "syntactic", "morphological", "universal") or exclusive not in ("", "yes", "no"):
        raise InputError("kind must be syntactic, morphological or universal, and exclusive must be yes or no")
    known = schema.variables.get(name) or Variable(kind or "syntactic", exclusive != "no", (), meaning)
    schema.variables[name] = known._replace(values=tuple(dict.fromkeys([*known.values, *values.split()])))


def _define(schema: Schema, row: Row, hidden: set[str]) -> None:
    name, kind, variables, example = row.cells
    known = schema.formats.get(name) or schema.syntactic_formats.get(name)
    if not re.fullmatch(r"\w+", name):
        raise InputError(f"a format's name is letters and digits, not {name or 'an empty cell'}")
    if row.action == HIDE:
        if name not in schema.formats:
            raise InputError(f"unknown format {name}{near_match(name, schema.formats)}")
        hidden.add(name)
        return
    if known and kind not in ("", known.kind):
        raise InputError(f"{name} is already of the kind {known.kind}")
    if not known and kind not in ("", *_FORMAT_KINDS):
        raise InputError(f"kind is {kind}, but must be one of {', '.join(_FORMAT_KINDS)}")
    kind = known.kind if known else kind or "format"
    model, _, rest = variables.partition(" ")
    if model in schema.formats:
        values = schema.formats[model].values | schema.parse_setting(rest)
    else:
        values = schema.parse_setting(variables)
    if kind == "format" and "DE" not in values:
        raise InputError(f"the format {name} needs a family of endings (DE), or the name of a format to start from")
    if known and row.action == ADD and known.values != values:
        raise InputError(f"the format {name} exists; to replace it, put override in the column action")
    (schema.syntactic_formats if kind == "syntactic" else schema.formats)[name] = Format(kind, values, example)
    hidden.discard(name)


def _list_term(expressions: list[Expression], row: Row) -> None:
    text, unit = row.cells
    words = tuple(text.lower().split())
    if len(words) < 2:
        raise InputError("a term has two words or more")
    key = term_key(words)
    if row.action == ADD:
        expressions[:] = [each for each in expressions if each.rule or each.words != words]
    else:
        expressions[:] = [each for each in expressions if key not in (term_key(each.words), term_key([each.unit]))]
    if row.action != HIDE:
        expressions.append(Expression(words, "", (), unit or text.replace("~", "")))
