"""Reads and checks every table of lexicon_csv/ but the dictionaries of bases."""

import re
from functools import partial
from pathlib import Path

from razbor.support.errors import InputError

from .csv_table import load_rows
from .schema import Format, Schema, Variable
from .tables import Expression, Morph, NameShape, OpenBase, Tables

FORMAT_COLUMNS = "format kind variables origin example"


def load_tables(folder: Path) -> Tables:
    schema = load_schema(folder)
    letters: dict[str, dict[str, str]] = {}
    for system, written, letter in load_rows(folder / "spelling/letters.csv", "system written letter", _cells):
        letters.setdefault(system, {})[written] = letter
    phrases = folder / "phrases"
    return Tables(
        schema=schema,
        morphs=[
            *load_rows(folder / "endings.csv", "format ending family part needs feats atef", partial(_ending, schema)),
            *load_rows(
                folder / "suffixes.csv", "format suffix family part needs feats atef makes", partial(_suffix, schema)
            ),
        ],
        prefixes=load_rows(folder / "prefixes.csv", "prefix format", lambda prefix, kind: (prefix, kind)),
        open_bases=load_rows(folder / "open_bases.csv", "shape end format feats", partial(_open_base, schema)),
        name_shapes=load_rows(
            folder / "name_shapes.csv", "tried written longest shape before meaning", partial(_name_shape, schema)
        ),
        drawn_out=load_rows(folder / "spelling/drawn_out.csv", "pattern replacement example", _rewriting),
        letters=letters,
        messages={
            reason: text
            for path in (folder / "messages.csv", phrases / "messages.csv")
            for reason, text in load_rows(path, "reason message", _cells)
        },
        government=dict(load_rows(phrases / "government.csv", "lemma upos syntax source", partial(_governor, schema))),
        prepositions=dict(
            load_rows(
                phrases / "prepositions.csv", "preposition cases", lambda word, cases: (word, _cases(schema, cases))
            )
        ),
        expressions=[
            *load_rows(phrases / "expressions.csv", "words rule governs unit", partial(_expression, schema)),
            *load_rows(phrases / "terms.csv", "words unit", parse_term),
        ],
    )


def load_schema(folder: Path) -> Schema:
    schema = Schema()
    schema.variables = dict(
        load_rows(folder / "variables.csv", "variable kind exclusive values origin meaning", _variable)
    )
    schema.formats = dict(load_rows(folder / "formats.csv", FORMAT_COLUMNS, partial(parse_format, schema)))
    schema.syntactic_formats = dict(
        load_rows(
            folder / "syntactic_formats.csv",
            "format variables origin example meaning",
            lambda name, variables, _origin, _example, meaning: (
                name,
                Format("syntactic", schema.parse_setting(variables), meaning),
            ),
        )
    )
    return schema


def parse_format(
    schema: Schema, name: str, kind: str, variables: str, _origin: str, example: str
) -> tuple[str, Format]:
    _one_of("kind", kind, ("format", "aspect", "digit", "mark"))
    return name, Format(kind, schema.parse_setting(variables), example)


def parse_term(words: str, unit: str) -> Expression:
    if len(words.split()) < 2:
        raise InputError("a term has two words or more")
    return Expression(tuple(words.lower().split()), "", (), unit or words.replace("~", ""))


def _cells(*cells: str) -> tuple[str, ...]:
    return cells


def _one_of(column: str, value: str, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        raise InputError(f"{column} is {value or 'empty'}, but must be one of {', '.join(allowed)}")


def _variable(name: str, kind: str, exclusive: str, values: str, _origin: str, meaning: str) -> tuple[str, Variable]:
    _one_of("kind", kind, ("syntactic", "morphological", "universal"))
    _one_of("exclusive", exclusive, ("yes", "no"))
    if not values:
        raise InputError(f"the variable {name} has no values")
    return name, Variable(kind, exclusive == "yes", tuple(values.split()), meaning)


def _ending(schema: Schema, name: str, text: str, family: str, part: str, needs: str, feats: str, atef: str) -> Morph:
    _one_of("family", family, schema.variables["DE"].values)
    values = schema.parse_values(needs), schema.parse_feats(feats), schema.parse_setting(atef)
    return Morph("ending", name, text, family, part, *values, {})


def _suffix(schema: Schema, *cells: str) -> Morph:
    return _ending(schema, *cells[:-1])._replace(slot="suffix", makes=schema.resolve(cells[-1]))


def _open_base(schema: Schema, shape: str, end: str, expression: str, feats: str) -> OpenBase:
    schema.resolve(expression)
    schema.parse_feats(feats)
    return OpenBase(shape, end, expression, feats)


def _name_shape(
    schema: Schema, tried: str, written: str, longest: str, shape: str, before: str, _meaning: str
) -> NameShape:
    _one_of("tried", tried, ("always", "guess", "dot"))
    _one_of("written", written, ("capital", "upper"))
    for upos in before.split():
        _one_of("before", upos, schema.variables["UP"].values)
    if longest and not longest.isdecimal():
        raise InputError(f"longest is {longest}, but must be a number")
    return NameShape(tried, written, int(longest or 0), shape, tuple(before.split()))


def _rewriting(pattern: str, replacement: str, _example: str) -> tuple[str, str]:
    try:
        re.sub(pattern, replacement, "")
    except re.error as error:
        raise InputError(f"no regular expression with its replacement: {error}") from None
    return pattern, replacement


def _governor(schema: Schema, lemma: str, upos: str, syntax: str, _source: str) -> tuple[tuple[str, str], str]:
    _one_of("upos", upos, schema.variables["UP"].values)
    schema.syntax(syntax)
    return (lemma, upos), syntax


def _cases(schema: Schema, text: str) -> tuple[str, ...]:
    return schema.parse_feats("Case=" + ",".join(text.split()))["Case"] if text else ()


def _expression(schema: Schema, words: str, rule: str, governs: str, unit: str) -> Expression:
    return parse_term(words, unit)._replace(rule=rule, governs=_cases(schema, governs))
