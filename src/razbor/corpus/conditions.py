"""Tests of the rows of a table: of tokens, of metadata, or of the labelled tokens of matches."""

import operator
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import compress

import numpy as np

from razbor.corpus.batches import Array, Table, joined

ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_NEEDS_NO_TYPING = re.compile("[\u0300\u0301\u00adёЁ]").search
_UNSEEN = dict.fromkeys(map(ord, "\u0300\u0301\u00ad"))
_DOTLESS = str.maketrans("ёЁ", "еЕ")
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")


@dataclass(frozen=True)
class Has:
    attribute: str
    regex: re.Pattern[str]

    def holds(self, table: Table) -> Array:
        """As everywhere, е stands for ё too, and stress marks need not be typed."""
        column, fits = table.column(self.attribute), self.regex.fullmatch
        if self.attribute.rpartition(".")[2] == "rule":
            return column.each(self._fits_one, bool)
        values = [*column.values, ""]
        passes = np.fromiter(map(fits, values), bool, len(values))
        for code in compress(range(len(values)), map(_NEEDS_NO_TYPING, values)):
            bare = values[code].translate(_UNSEEN)
            passes[code] |= bool(fits(bare) or fits(bare.translate(_DOTLESS)))
        found: Array = passes[column.codes]
        return found

    def _fits_one(self, names: str) -> bool:
        return any(map(self.regex.fullmatch, names.split()))


@dataclass(frozen=True)
class Ordered:
    """A number is compared with the number that a value starts with, so 1903-10-14 is in the year 1903."""

    attribute: str
    sign: str
    bound: str

    def holds(self, table: Table) -> Array:
        return table.column(self.attribute).each(self._fits, bool)

    def _fits(self, value: str) -> bool:
        if not _NUMBER.fullmatch(self.bound):
            return bool(value and ORDERS[self.sign](value[: len(self.bound)], self.bound))
        number = _NUMBER.match(value)
        return bool(number and ORDERS[self.sign](*(float(each.replace(",", ".")) for each in (number[0], self.bound))))


@dataclass(frozen=True)
class Same:
    attribute: str
    other: str

    def holds(self, table: Table) -> Array:
        one, other = np.split(joined(map(table.column, (self.attribute, self.other))).codes, 2)
        found: Array = one == other
        return found


@dataclass(frozen=True)
class Not:
    test: "Test"

    def holds(self, table: Table) -> Array:
        return ~self.test.holds(table)


@dataclass(frozen=True)
class All:
    tests: tuple["Test", ...]

    def holds(self, table: Table) -> Array:
        return reduce(operator.and_, (test.holds(table) for test in self.tests))


@dataclass(frozen=True)
class Some:
    tests: tuple["Test", ...]

    def holds(self, table: Table) -> Array:
        return reduce(operator.or_, (test.holds(table) for test in self.tests))


Test = Has | Ordered | Same | Not | All | Some


def attributes_of(test: Test | None) -> Iterator[str]:
    if isinstance(test, Not):
        yield from attributes_of(test.test)
    elif isinstance(test, All | Some):
        yield from (name for each in test.tests for name in attributes_of(each))
    elif test:
        yield from (test.attribute, test.other) if isinstance(test, Same) else (test.attribute,)
