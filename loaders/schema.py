"""Variables and formats, and the notations that refer to them."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from razbor.support.errors import InputError, near_match

Values = dict[str, tuple[str, ...]]


class Variable(NamedTuple):
    kind: str
    exclusive: bool
    values: tuple[str, ...]
    meaning: str


class Format(NamedTuple):
    """A named bundle of values: a format proper, an aspect letter, a digit or a mark."""

    kind: str
    values: Values
    example: str


@dataclass
class Schema:
    variables: dict[str, Variable] = field(default_factory=dict)
    formats: dict[str, Format] = field(default_factory=dict)
    syntactic_formats: dict[str, Format] = field(default_factory=dict)
    _resolved: dict[str, Values] = field(default_factory=dict)

    def parse_values(self, text: str) -> Values:
        """`DC=1|2 GP=1`: values of the grammar's variables."""
        return dict(self._assignment(each, "|", universal=False) for each in text.split())

    def parse_setting(self, text: str) -> Values:
        """Like `parse_values`, but an exclusive variable may have one value only."""
        values = self.parse_values(text)
        for name, given in values.items():
            if len(given) > 1 and self.variables[name].exclusive:
                raise InputError(f"the variable {name} is exclusive, but has the values {' and '.join(given)}")
        return values

    def parse_feats(self, text: str) -> Values:
        """`Case=Gen,Dat|Number=Sing`: Universal Dependencies features."""
        return dict(self._assignment(each, ",", universal=True) for each in text.split("|") if each)

    def resolve(self, expression: str) -> Values:
        """`VET1RI1+TR+NO=PSP`: a format, then marks and values that override its own."""
        if expression not in self._resolved:
            name, *marks = expression.split("+")
            values = self._main_format(name)
            for mark in marks:
                values |= self.parse_setting(mark) if "=" in mark else self._named(mark, "mark").values
            self._resolved[expression] = values
        return self._resolved[expression]

    def mentions(self, expression: str, names: set[str]) -> bool:
        """Whether a format expression is built on one of these formats, aspect letters, digits or marks."""
        main, *marks = expression.split("+")
        return not names.isdisjoint([*([main] if main in self.formats else [main[:-2], *main[-2:]]), *marks])

    def syntax(self, names: str) -> Values:
        """What one or more syntactic formats govern, taken together."""
        merged: Values = {}
        for name in names.split():
            if name not in self.syntactic_formats:
                raise InputError(f"unknown syntactic format {name}{near_match(name, self.syntactic_formats)}")
            for variable, values in self.syntactic_formats[name].values.items():
                merged[variable] = tuple(dict.fromkeys(merged.get(variable, ()) + values))
        return merged

    def _main_format(self, name: str) -> Values:
        glued = re.fullmatch(r"(.+)(\D)(\d)", name)
        if name not in self.formats and glued and self._is_verbal(glued[1]):
            aspect, digit = self._named(glued[2], "aspect"), self._named(glued[3], "digit")
            return self.formats[glued[1]].values | aspect.values | digit.values
        values = self._named(name, "format").values
        if self._is_verbal(name) and "VB" not in values:
            raise InputError(f"the verb format {name} needs an aspect letter and a digit, as in {name}I1")
        return dict(values)

    def _is_verbal(self, name: str) -> bool:
        return name in self.formats and self.formats[name].values.get("DE") == ("verb",)

    def _named(self, name: str, kind: str) -> Format:
        found = self.formats.get(name)
        if found is None or found.kind != kind:
            known = [each for each, row in self.formats.items() if row.kind == kind]
            raise InputError(f"unknown {kind} {name or '(empty)'}{near_match(name, known)}")
        return found

    def _assignment(self, text: str, separator: str, *, universal: bool) -> tuple[str, tuple[str, ...]]:
        name, equals, given = text.partition("=")
        if not equals:
            raise InputError(f"expected NAME=value, found {text}")
        variable = self.variables.get(name)
        if variable is None or (variable.kind == "universal") != universal:
            known = [each for each, row in self.variables.items() if (row.kind == "universal") == universal]
            raise InputError(f"unknown {'feature' if universal else 'variable'} {name}{near_match(name, known)}")
        values = tuple(given.split(separator))
        for value in values:
            if value not in variable.values:
                raise InputError(f"{name} has no value {value or '(empty)'}; it has {', '.join(variable.values)}")
        return name, values
