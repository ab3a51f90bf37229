"""Paradigms and verdicts as stored. They are many but made of few values, so each is stored and unpacked once."""

from array import array
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from razbor.support.frozen import FrozenMap
from razbor.support.packed import PackedList, PackedMap, Sections
from razbor.words.verdict import Verdict

Paradigm = Mapping[str, tuple[int, ...]]  # what stands in place of the tail, to the numbers of verdicts


def pack_paradigms(paradigms: Mapping[str, Paradigm]) -> dict[str, bytes]:
    cells: dict[str | tuple[int, ...], int] = {}
    rows = {
        key: array("I", [cells.setdefault(each, len(cells)) for pair in its.items() for each in pair]).tobytes()
        for key, its in paradigms.items()
    }
    return PackedMap.pack("classes", rows) | PackedList.pack("cells", cells)


class StoredParadigms:
    def __init__(self, sections: Sections) -> None:
        self._rows, self._cell = PackedMap(sections, "classes"), cache(PackedList(sections, "cells").at)

    def get(self, key: str) -> Paradigm | None:
        row = self._rows.get(key)
        if row is None:
            return None
        cells = list(map(self._cell, array("I", row)))
        return dict(zip(cells[::2], cells[1::2], strict=True))


def pack_verdicts(verdicts: Iterable[Verdict]) -> dict[str, bytes]:
    values: dict[Any, int] = {}
    rows = [tuple([values.setdefault(each, len(values)) for each in verdict]) for verdict in verdicts]
    plain = (dict(each) if isinstance(each, FrozenMap) else each for each in values)
    return PackedList.pack("verdicts", rows) | PackedList.pack("values", plain)


class NumberedVerdicts(dict[int, Verdict]):
    """A stored verdict is unpacked when it is first needed."""

    def use(self, sections: Sections) -> None:
        self._rows, values = PackedList(sections, "verdicts"), PackedList(sections, "values")

        @cache
        def value(number: int) -> Any:
            found = values.at(number)
            return FrozenMap(found) if isinstance(found, dict) else found

        self._value = value

    def __missing__(self, number: int) -> Verdict:
        verdict = self[number] = Verdict._make(map(self._value, self._rows.at(number)))
        return verdict
