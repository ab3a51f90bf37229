"""The code that a module can reach, found by reading its imports."""

import re
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

_OURS = "razbor"
# Quicker than `ast` by far, and it can only find too much. The first \n lets the search skip ahead.
_IMPORT = re.compile(rb"\n *(?:from ([\w.]+) import (\([^)]*|.*)|import ([\w.]+))")


class Code(NamedTuple):
    texts: list[bytes]  # of razbor's own modules
    libraries: list[str]


@cache
def reached_from(module: str) -> Code:
    """Imports inside functions count too."""
    reached, waiting = set[str](), [module]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += _imported(name)
    ours = sorted(filter(_is_ours, reached))
    libraries = {name.partition(".")[0] for name in reached} - {_OURS, module} - sys.stdlib_module_names
    return Code([_text(name) for name in ours], sorted(libraries))


@cache
def installation_of(library: str) -> str:
    """Changes with every upgrade, and takes a hundredth of the time that asking for the version does."""
    path = _path(library)
    return f"{path} {path.stat().st_mtime_ns}" if path else ""


def _is_ours(module: str) -> bool:
    return module.partition(".")[0] == _OURS


@cache
def _path(module: str) -> Path | None:
    try:
        spec = find_spec(module)
    except (ImportError, ValueError):
        return None
    return Path(spec.origin) if spec and spec.origin and spec.has_location else None


@cache
def _text(module: str) -> bytes:
    path = _path(module)  # that of a compiled module has its source beside it
    return path.with_name(path.name.partition(".")[0] + ".py").read_bytes() if path else b""


@cache
def _imported(module: str) -> tuple[str, ...]:
    found = _IMPORT.findall(b"\n" + _text(module)) if _is_ours(module) else []
    return tuple(
        name
        for source, names, whole in found
        for name in _modules(_absolute((source or whole).decode(), module), names.decode(errors="replace"))
    )


def _absolute(source: str, importer: str) -> str:
    dots = len(source) - len(source.lstrip("."))
    if not dots:
        return source
    parts = f"{importer}.__init__".split(".") if _is_package(importer) else importer.split(".")
    return ".".join(filter(None, [*parts[:-dots], source[dots:]]))


def _is_package(module: str) -> bool:
    path = _path(module)
    return bool(path and path.stem == "__init__")


def _modules(source: str, names: str) -> Iterator[str]:
    """What is taken from a package may be modules, and then the package's own code is not needed."""
    if not names or not _is_ours(source) or not _is_package(source):
        yield source
        return
    for name in re.findall(r"(?:^|,)[\s(]*(\w+)", names):
        yield f"{source}.{name}" if _path(f"{source}.{name}") else source
