"""Puts chosen rows into a user's dictionary, which is at every moment either the old file or the new."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from razbor.corpus.writers.output import named_faults, opened
from razbor.loaders.tables import Entry
from razbor.loaders.user.appending import appended
from razbor.loaders.user.rows import HIDE
from razbor.options import UserFile
from razbor.support.decoding import detect_encoding, read_bytes
from razbor.support.errors import InputError
from razbor.words.layers import rows_of
from razbor.words.lexicon import key_of


def append_rows(path: Path, entries: Sequence[Entry]) -> list[Entry]:
    """Returns the rows that the file did not have yet."""
    name = str(path)
    with named_faults(path), _alone_in(path.resolve().parent):
        if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
            raise InputError(f"cannot write {path}: it is read-only, or not a file")
        data = read_bytes(path) if path.exists() else b""
        rows = rows_of(UserFile(name, data))
        there = {_identity(row.entry) for row in rows if row.table == "words" and row.action != HIDE}
        new = [entry for entry in entries if _identity(entry) not in there]
        if new:
            contents = appended(name, data, detect_encoding(data, name), new)
            if [row.entry for row in rows_of(UserFile(name, contents))[len(rows) :]] != new:
                raise InputError(f"{name}: the new rows would not read back as they were written; save it as UTF-8")
            with opened(path) as file:
                file.write(contents)
    return new


def _identity(entry: Entry) -> tuple[str, ...]:
    return key_of(entry.base), entry.format, entry.feats


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """Two indexers at once must not lose each other's rows. The file is replaced, so its folder takes the lock."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
