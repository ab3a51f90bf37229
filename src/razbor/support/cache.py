"""Compiled tables, from the package or the user's cache folder: one checked file each, mapped rather than read."""

import contextlib
import hashlib
import mmap
import os
import sys
import zlib
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from razbor.support import imports, packed
from razbor.support.decoding import read_bytes
from razbor.support.packed import PackedList as PackedList
from razbor.support.packed import PackedMap as PackedMap
from razbor.support.packed import Sections as Sections

SHIPPED = Path(__file__).parent.with_name("compiled")  # only a wheel has it
FOR_SHIPPING = "RAZBOR_SHIPPING"  # set while a wheel is built
_KEPT_OF_A_KIND, _BYTES_OF_A_KIND = 8, 4_000_000
_BLOCK = 1 << 17
_PREAMBLE = 8  # a checksum, padded so that arrays stay aligned


def folder() -> Path:
    if chosen := os.environ.get("RAZBOR_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("razbor")


def writable() -> bool:
    with contextlib.suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
    return folder().is_dir() and os.access(folder(), os.W_OK)


def fingerprint(sources: Iterable[Path | str], module: str = "") -> str:
    """A name for what a module, with all that it imports, makes of these files and texts."""
    code = imports.reached_from(module or packed.__name__)
    digest = hashlib.sha1(f"{sys.byteorder} {sys.maxsize}".encode(), usedforsecurity=False)
    for source in (*code.texts, *sources):
        data = read_bytes(source) if isinstance(source, Path) else source
        digest.update(data.encode(errors="replace") if isinstance(data, str) else data)
        digest.update(b"\0")
    return digest.hexdigest()[:20]


def compiled(kind: str, sources: Iterable[Path | str], build: Callable[[], Sections]) -> Sections:
    """What `build` makes of these sources: as stored, or else made now and stored. Its code is a source too."""
    module = (build.func if isinstance(build, partial) else build).__module__
    key = fingerprint(sources, module)
    sections = load(kind, key, module)
    if sections is None:
        sections = build()
        store(kind, key, sections, module)
    return sections


def load(kind: str, key: str, module: str = "") -> Sections | None:
    """The stored sections, or None if the file is missing or damaged."""
    if (sections := _read(SHIPPED / f"{kind}-{key}.bin")) is not None:
        return sections
    path = _place(kind, key, module)
    with contextlib.suppress(OSError):
        os.utime(path)  # files are evicted by last use
    return _read(path)


def store(kind: str, key: str, sections: Sections, module: str = "") -> None:
    """Keep sections for later runs, if the folder can be written. Readers never see half a file."""
    from razbor.support.files import replacing

    data = packed.joined(sections)
    with contextlib.suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
        with replacing(_place(kind, key, module)) as scratch:
            scratch.write_bytes(zlib.crc32(data).to_bytes(_PREAMBLE, "little") + data)
        _evict(kind)


def _evict(kind: str) -> None:
    """The files of a kind that were used last are kept, and more of them if they are small."""
    total = 0
    for place, path in enumerate(sorted(folder().glob(f"{kind}-*.bin"), key=lambda path: -path.stat().st_mtime_ns)):
        total += path.stat().st_size
        if place >= _KEPT_OF_A_KIND and total > _BYTES_OF_A_KIND:
            path.unlink()


def _place(kind: str, key: str, module: str) -> Path:
    """A user's file holds for this Python and these libraries; a shipped one for all that the package allows."""
    if not os.environ.get(FOR_SHIPPING):
        libraries = imports.reached_from(module or packed.__name__).libraries
        key = fingerprint([key, sys.version, *map(imports.installation_of, libraries)])
    return folder() / f"{kind}-{key}.bin"


def _read(path: Path) -> Sections | None:
    try:
        with path.open("rb") as file:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
            stated, checksum = int.from_bytes(file.read(_PREAMBLE), "little"), 0
            while block := file.read(_BLOCK):  # not through the map, which would bring it all into memory
                checksum = zlib.crc32(block, checksum)
    except (OSError, ValueError):
        return None
    return packed.parted(data[_PREAMBLE:]) if len(data) > _PREAMBLE and checksum == stated else None
