"""Verdicts by number. They are many but made of few values, so each value is stored and unpacked once."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from razbor.cache import PackedList, Sections
from razbor.frozen import FrozenMap
from razbor.words.verdict import Verdict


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
