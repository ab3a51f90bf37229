"""Values as bytes that any version of Python reads, and that can hold no code."""

import io
import pickle
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from importlib import import_module
from itertools import accumulate, chain
from typing import Any

import marisa_trie

Sections = Mapping[str, bytes | memoryview]
_PROTOCOL = 4
_ALIGNMENT = 8
_LENGTH, _SHORT = 4, 2


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        found = getattr(import_module(module), name, None) if module.startswith("razbor.") else None
        if isinstance(found, type) and found.__module__ == module:  # noqa: SIM102
            if issubclass(found, tuple | str | dict) or hasattr(found, "__dataclass_fields__"):
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not a plain value")


def dumps(value: Any) -> bytes:
    """Numbers, strings, bytes, the built-in containers, and razbor's named tuples and dataclasses."""
    return pickle.dumps(value, _PROTOCOL)


def loads(data: bytes | memoryview) -> Any:
    return _Unpickler(io.BytesIO(data)).load()


def joined(sections: Sections) -> bytes:
    """The sections, each aligned for use as an array, then a table of contents and its length."""
    body, contents = bytearray(), {}
    for name, section in sections.items():
        contents[name] = len(body), len(body) + len(section)
        body += section
        body += bytes(-len(body) % _ALIGNMENT)
    table = dumps(contents)
    return bytes(body + table + len(table).to_bytes(_LENGTH, "little"))


def parted(data: memoryview) -> Sections:
    contents = loads(data[-_LENGTH - int.from_bytes(data[-_LENGTH:], "little") : -_LENGTH])
    return {name: data[start:end] for name, (start, end) in contents.items()}


def numbers(section: bytes | memoryview) -> memoryview:
    items = memoryview(section)[:-1]
    return items.cast("H") if section[-1] == _SHORT else items.cast("I")


def pack_numbers(items: Iterable[int]) -> bytes:
    """In two bytes each if that is enough. The last byte says how many."""
    wide = array("I", items)
    packed = array("H", wide) if max(wide, default=0) < 1 << 8 * _SHORT else wide
    return packed.tobytes() + bytes([packed.itemsize])


class PackedRows:
    """A read-only list of lists of numbers."""

    def __init__(self, sections: Sections, name: str) -> None:
        self.offsets, self.values = numbers(sections[f"{name}.offsets"]), numbers(sections[f"{name}.values"])

    @staticmethod
    def pack(name: str, rows: Iterable[Iterable[int]]) -> dict[str, bytes]:
        listed = list(map(tuple, rows))
        offsets = accumulate(map(len, listed), initial=0)
        return {f"{name}.offsets": pack_numbers(offsets), f"{name}.values": pack_numbers(chain.from_iterable(listed))}

    def at(self, number: int) -> memoryview:
        return self.values[self.offsets[number] : self.offsets[number + 1]]


class PackedList:
    """A read-only list of plain values, each unpacked when it is asked for."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._offsets = numbers(sections[f"{name}.offsets"])
        self._values = sections[f"{name}.values"]

    @staticmethod
    def pack(name: str, items: Iterable[Any]) -> dict[str, bytes]:
        values = list(map(dumps, items))
        offsets = pack_numbers(accumulate(map(len, values), initial=0))
        return {f"{name}.offsets": offsets, f"{name}.values": b"".join(values)}

    def at(self, number: int) -> Any:
        return _Unpickler(io.BytesIO(self._values[self._offsets[number] : self._offsets[number + 1]])).load()

    def __len__(self) -> int:
        return len(self._offsets) - 1


class _MappedTrie(marisa_trie.Trie):  # type: ignore[misc]
    def __init__(self, section: bytes | memoryview) -> None:
        super().__init__()
        self._section = section  # the library does not keep it alive
        self.map(section)


class PackedKeys:
    """An automaton that numbers some strings."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._keys = _MappedTrie(sections[f"{name}.keys"])
        self.number: Callable[[str], int | None] = self._keys.get
        self.key_at: Callable[[int], str] = self._keys.restore_key
        self.contains: Callable[[str], bool] = self._keys.__contains__
        self.beginning_with: Callable[[str], list[str]] = self._keys.keys
        self.beginnings_of: Callable[[str], Iterator[tuple[str, int]]] = self._keys.iter_prefixes_with_ids
        self.numbered: Callable[[], Iterator[tuple[str, int]]] = self._keys.iteritems

    @staticmethod
    def pack_keys(name: str, keys: Iterable[str]) -> tuple[dict[str, bytes], list[str]]:
        """The section, and the keys in the order of their numbers."""
        trie = marisa_trie.Trie(keys, num_tries=1, cache_size=marisa_trie.HUGE_CACHE)
        return {f"{name}.keys": trie.tobytes()}, [key for key, _ in sorted(trie.iteritems(), key=lambda pair: pair[1])]


class PackedMap(PackedKeys):
    """A read-only map from strings to plain values, each unpacked when it is asked for."""

    def __init__(self, sections: Sections, name: str) -> None:
        super().__init__(sections, name)
        self.at = PackedList(sections, name).at

    @staticmethod
    def pack(name: str, items: Mapping[str, Any]) -> dict[str, bytes]:
        sections, keys = PackedKeys.pack_keys(name, items)
        return sections | PackedList.pack(name, map(items.__getitem__, keys))

    def get(self, key: str, default: Any = None) -> Any:
        number = self.number(key)
        return default if number is None else self.at(number)

    def items(self) -> Iterator[tuple[str, Any]]:
        return ((key, self.at(number)) for key, number in self.numbered())
