"""Compiled tables in the user's cache folder: one checked file each, mapped rather than read."""

import contextlib
import hashlib
import marshal
import mmap
import os
import sys
import zlib
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import accumulate
from pathlib import Path
from typing import Any

import marisa_trie

from razbor.support.decoding import read_bytes

Sections = Mapping[str, bytes | memoryview]
_KEPT_OF_A_KIND = 8
_LARGE = 200_000
_ALIGNMENT = 8
_BLOCK = 1 << 17
_PREAMBLE = 8  # a checksum and the length of the table of contents


def folder() -> Path:
    if chosen := os.environ.get("RAZBOR_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("razbor")


def writable() -> bool:
    with contextlib.suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
    return folder().is_dir() and os.access(folder(), os.W_OK)


def fingerprint(sources: Iterable[Path | str]) -> str:
    """A name for whatever is compiled from these files and texts, by this Python."""
    digest = hashlib.sha1(f"{sys.version_info[:2]} {sys.byteorder}".encode(), usedforsecurity=False)
    for source in sources:
        digest.update(_contents(source) if isinstance(source, Path) else source.encode(errors="replace"))
        digest.update(b"\0")
    return digest.hexdigest()[:20]


def _contents(path: Path) -> bytes:
    """A large file goes by its size and time: reading the lexicon would take longer than analysing a word."""
    with contextlib.suppress(OSError):
        if (status := path.stat()).st_size > _LARGE:
            return f"{path.resolve()} {status.st_size} {status.st_mtime_ns}".encode(errors="replace")
    return read_bytes(path)


def compiled(kind: str, sources: Iterable[Path | str], build: Callable[[], Sections]) -> Sections:
    """What `build` makes of these sources: from the cache, or else made now and stored."""
    key = fingerprint(sources)
    sections = load(kind, key)
    if sections is None:
        sections = build()
        store(kind, key, sections)
    return sections


def load(kind: str, key: str) -> Sections | None:
    """The stored sections, or None if the file is missing or damaged."""
    try:
        with (folder() / f"{kind}-{key}.bin").open("rb") as file:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
            stated, checksum = int.from_bytes(file.read(4), "little"), 0
            while block := file.read(_BLOCK):  # not through the map, which would bring it all into memory
                checksum = zlib.crc32(block, checksum)
    except (OSError, ValueError):
        return None
    if len(data) <= _PREAMBLE or checksum != stated:
        return None
    contents = marshal.loads(data[len(data) - int.from_bytes(data[4:_PREAMBLE], "little") :])
    return {name: data[start:end] for name, (start, end) in contents.items()}


def store(kind: str, key: str, sections: Sections) -> None:
    """Keep sections for later runs, if the folder can be written. Readers never see half a file."""
    from razbor.support.files import replacing

    body, contents = bytearray(), {}
    for name, section in sections.items():
        contents[name] = (_PREAMBLE + len(body), _PREAMBLE + len(body) + len(section))
        body += section
        body += bytes(-len(body) % _ALIGNMENT)
    table = marshal.dumps(contents)
    checked = len(table).to_bytes(4, "little") + body + table
    with contextlib.suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
        with replacing(folder() / f"{kind}-{key}.bin") as scratch:
            scratch.write_bytes(zlib.crc32(checked).to_bytes(4, "little") + checked)
        for stale in sorted(folder().glob(f"{kind}-*.bin"), key=lambda path: -path.stat().st_mtime)[_KEPT_OF_A_KIND:]:
            stale.unlink()


class PackedList:
    """A read-only list of plain values, each unpacked when it is asked for."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._offsets = memoryview(sections[f"{name}.offsets"]).cast("I")
        self._values = sections[f"{name}.values"]

    @staticmethod
    def pack(name: str, items: Iterable[Any]) -> dict[str, bytes]:
        values = list(map(marshal.dumps, items))
        offsets = array("I", accumulate(map(len, values), initial=0))
        return {f"{name}.offsets": offsets.tobytes(), f"{name}.values": b"".join(values)}

    def at(self, number: int) -> Any:
        return marshal.loads(self._values[self._offsets[number] : self._offsets[number + 1]])

    def __len__(self) -> int:
        return len(self._offsets) - 1


class PackedMap:
    """A read-only map from strings to plain values, each unpacked when it is asked for."""

    def __init__(self, sections: Sections, name: str) -> None:
        # A copy: a mapped trie does not keep its memory alive.
        self._keys = marisa_trie.Trie().frombytes(bytes(sections[f"{name}.keys"]))
        self.at = PackedList(sections, name).at
        self.number = self._keys.get
        self.key_at: Callable[[int], str] = self._keys.restore_key
        self.contains: Callable[[str], bool] = self._keys.__contains__
        self.beginning_with: Callable[[str], list[str]] = self._keys.keys

    @staticmethod
    def pack(name: str, items: Mapping[str, Any]) -> dict[str, bytes]:
        keys = marisa_trie.Trie(items, num_tries=1)
        in_order = sorted(keys.iteritems(), key=lambda pair: pair[1])
        return {f"{name}.keys": keys.tobytes(), **PackedList.pack(name, (items[key] for key, _ in in_order))}

    def get(self, key: str, default: Any = None) -> Any:
        number = self.number(key)
        return default if number is None else self.at(number)

    def items(self) -> Iterator[tuple[str, Any]]:
        return ((key, self.at(number)) for key, number in self._keys.iteritems())
