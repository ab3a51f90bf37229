"""The texts and files that make up a corpus."""

import contextlib
import stat
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from razbor.text import sources

_CHUNK = 1 << 16


class Document(NamedTuple):
    name: str
    content: str | Path
    encoding: str | None = None

    def chunks(self, advance: Callable[[int], None] = lambda _: None, *, keep_line_ends: bool = False) -> Iterator[str]:
        if isinstance(self.content, Path):
            yield from sources.chunks(self.content, self.encoding, keep_line_ends=keep_line_ends, advance=advance)
            return
        for start in range(0, len(self.content), _CHUNK):
            chunk = self.content[start : start + _CHUNK]
            advance(len(chunk))
            yield chunk

    def size(self) -> int | None:
        """In the units that `advance` is told; None for a pipe."""
        if isinstance(self.content, str):
            return len(self.content)
        if self.content == sources.STANDARD_INPUT:
            return None
        with contextlib.suppress(OSError):
            status = self.content.stat()
            return status.st_size if stat.S_ISREG(status.st_mode) else None
        return 0


def of_files(paths: Iterable[Path], encoding: str | None) -> list[Document]:
    sources.check_encoding(encoding)
    return [Document(sources.name_of(path), path, encoding) for path in sources.files_in(paths)]


def total_size(documents: Iterable[Document]) -> int | None:
    sizes = [document.size() for document in documents]
    return None if None in sizes else sum(filter(None, sizes))
