"""Formats and decorations in words, as Dupuis's program decoded his W."""

import re
from collections.abc import Iterator

from razbor.loaders.schema import Schema, Values
from razbor.support.errors import InputError, near_match
from razbor.tools.small_tables import table

_ASSIGNMENT = re.compile(r"(?<![\w+])(\w+)=((?:(?!\|\w+=)[^\s=])+)|([^\s|,]\S*)")


def decode(text: str, schema: Schema) -> Iterator[tuple[str, str]]:
    """Each code with its meaning. The text has formats, and values as `NAME=value` or as in JSON."""
    glosses = {(name, value): gloss for name, value, gloss in table("glosses", "variable value gloss")}

    def in_words(values: Values) -> Iterator[tuple[str, str]]:
        for name, given in values.items():
            meanings = "; ".join(glosses.get((name, value), value) for value in given)
            about = glosses.get((name, "")) or schema.variables[name].meaning or name
            yield f"{name}={'|'.join(given)}", f"{about}: {meanings}"

    if text.lstrip().startswith("{"):
        pairs = re.findall(r"""["'](\w+)["']\s*:\s*["']([^"']*)["']""", text)
        text = " ".join(f"{name}={value.replace(' ', ',')}" for name, value in pairs)
    text = re.sub(r"\bFM=", "", text)
    for name, given, bare in _ASSIGNMENT.findall(text):
        for each in given.split(",") if name == "FS" else [bare] if bare else ():
            yield from _format(each, schema)
            yield from in_words(_values(each, schema))
        if name and name != "FS":
            if name not in schema.variables:
                raise InputError(f"unknown variable {name}{near_match(name, schema.variables)}")
            values = [each for each in re.split("[|,]", given) if each]
            universal = schema.variables[name].kind == "universal"
            parse, separator = (schema.parse_feats, ",") if universal else (schema.parse_values, "|")
            yield from in_words(parse(f"{name}={separator.join(values)}"))


def _format(name: str, schema: Schema) -> Iterator[tuple[str, str]]:
    main = name.partition("+")[0]
    if name in schema.syntactic_formats:
        yield name, f"syntactic format: {schema.syntactic_formats[name].example}"
    elif row := schema.formats.get(main) or schema.formats.get(main[:-2]):
        yield name, f"{row.kind}, as in {row.example}" if row.example else row.kind


def _values(name: str, schema: Schema) -> Values:
    if name in schema.syntactic_formats:
        return schema.syntax(name)
    if name in schema.formats:
        return schema.formats[name].values
    if name in schema.variables:
        return {name: schema.variables[name].values}
    return schema.resolve(name)
