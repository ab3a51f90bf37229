"""Paradigms as stored. They are many but made of few parts, so each part is stored and unpacked once."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypeVar

from razbor.support import packed
from razbor.support.frozen import FrozenMap
from razbor.support.memo import Memo
from razbor.support.packed import PackedKeys, PackedList, PackedRows, Sections
from razbor.words.classes import Assumptions, BaseClass, Change
from razbor.words.verdict import Verdict

Cell = tuple[Verdict, ...]  # the verdicts that make one form
Endings = Mapping[str, int]  # what follows one stem, to the number of its cell
Paradigm = Mapping[Change, Endings]
Part = TypeVar("Part", bound=Hashable)
_new = tuple.__new__  # twice as fast as a named tuple's own
_ENDINGS_KEPT = 6_000


class Numbering(dict[Part, int]):
    def __missing__(self, part: Part) -> int:
        number = self[part] = len(self)
        return number


class Packer:
    """Takes paradigms one by one. The number 0 stands for a class that was not solved."""

    def __init__(self) -> None:
        self.changes, self._terminations = Numbering[Change](), Numbering[str]()
        self._values, self._assumptions = Numbering[Any](), Numbering[Assumptions]()
        self._verdicts, self._cells, self._endings, self._paradigms = (Numbering[tuple[int, ...]]() for _ in range(4))
        self._paradigms[(0,)] = 0
        self._classes: dict[str, dict[int, int]] = {}

    def verdict(self, verdict: Verdict) -> int:
        return self._verdicts[tuple(map(self._values.__getitem__, verdict))]

    def paradigm(self, cells: Mapping[tuple[Change, str], tuple[int, ...]]) -> int:
        by_change: dict[Change, list[int]] = {}
        for (change, termination), verdicts in sorted(cells.items()):
            by_change.setdefault(change, []).extend((self._terminations[termination], self._cells[verdicts]))
        pairs = ((self.changes[change], self._endings[tuple(its)]) for change, its in by_change.items())
        return self._paradigms[tuple([number for pair in pairs for number in pair])]

    def assign(self, base_class: BaseClass, assumed: Assumptions, paradigm: int) -> None:
        self._classes.setdefault(class_key(base_class), {})[self._assumptions[assumed]] = paradigm

    def sections(self) -> dict[str, bytes]:
        sections, keys = PackedKeys.pack_keys("classes", self._classes)
        places = self._assumptions.values()
        return {
            **sections,
            "of_classes": packed.pack_numbers(self._classes[key].get(place, 0) for key in keys for place in places),
            "lists": packed.dumps([list(self._assumptions), list(self.changes), list(self._terminations)]),
            **PackedRows.pack("paradigms", self._paradigms),
            **PackedRows.pack("endings", self._endings),
            **PackedRows.pack("cells", self._cells),
            **PackedRows.pack("verdicts", self._verdicts),
            **PackedList.pack("values", (dict(each) if isinstance(each, FrozenMap) else each for each in self._values)),
        }


class StoredParadigms:
    def __init__(self, sections: Sections) -> None:
        assumptions, self.changes, self.terminations = packed.loads(sections["lists"])
        self.places: dict[Assumptions, int] = {assumed: place for place, assumed in enumerate(assumptions)}
        self._classes, self._of_classes = PackedKeys(sections, "classes"), packed.numbers(sections["of_classes"])
        self._paradigm_row, self._endings_row, self._cell_row, self._verdict_row = (
            PackedRows(sections, name).at for name in ("paradigms", "endings", "cells", "verdicts")
        )
        self._packed_value = PackedList(sections, "values").at
        self._paradigms = Memo(self._unpack_paradigm, _ENDINGS_KEPT)
        self._endings = Memo(self._unpack_endings, _ENDINGS_KEPT)
        self._verdict, self._value = Memo(self._unpack_verdict).__getitem__, Memo(self._unpack_value).__getitem__

    def get(self, base_class: BaseClass, assumed: Assumptions) -> Paradigm | None:
        number, place = self._classes.number(class_key(base_class)), self.places.get(assumed)
        return None if number is None or place is None else self.at(number, place)

    def at(self, class_number: int, place: int) -> Paradigm | None:
        number = self._of_classes[class_number * len(self.places) + place]
        return self._paradigms[number] if number else None

    def cell(self, number: int) -> Cell:
        return tuple(map(self._verdict, self._cell_row(number)))

    def _unpack_paradigm(self, number: int) -> Paradigm:
        return {self.changes[change]: self._endings[endings] for change, endings in pairs(self._paradigm_row(number))}

    def _unpack_endings(self, number: int) -> Endings:
        row = self._endings_row(number)
        return dict(zip(map(self.terminations.__getitem__, row[::2]), row[1::2], strict=True))

    def _unpack_verdict(self, number: int) -> Verdict:
        return _new(Verdict, map(self._value, self._verdict_row(number)))

    def _unpack_value(self, number: int) -> Any:
        value = self._packed_value(number)
        return FrozenMap(value) if isinstance(value, dict) else value


def class_key(base_class: BaseClass) -> str:
    return " ".join(base_class)


def pairs(row: Iterable[int]) -> Iterable[tuple[int, int]]:
    numbers = iter(row)
    return zip(numbers, numbers, strict=False)
