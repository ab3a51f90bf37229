"""Writing a file so that it is whole or untouched."""

import contextlib
import glob
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

_MARK = 32  # hexadecimal digits that make a scratch name unique


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` if the block succeeds."""
    path = Path(os.path.realpath(path))
    with scratch_beside(path) as scratch:
        yield scratch
        if path.exists():
            shutil.copymode(path, scratch)
        scratch.replace(path)


@contextlib.contextmanager
def scratch_beside(path: Path, *, is_folder: bool = False) -> Iterator[Path]:
    """A hidden, empty file or folder that goes with the block. If its process is killed, the next writer clears it."""
    for left in path.parent.glob(f".{glob.escape(path.name)}.{'[0-9a-f]' * _MARK}.part"):
        with contextlib.suppress(OSError), _locked(left, wait=False):
            _remove(left)
    while True:
        scratch = path.with_name(f".{path.name}.{os.urandom(_MARK // 2).hex()}.part")
        with contextlib.ExitStack() as stack:
            stack.callback(_remove, scratch)
            scratch.mkdir() if is_folder else scratch.touch(exist_ok=False)
            with contextlib.suppress(OSError):  # some file systems have no locks
                stack.enter_context(_locked(scratch, wait=True))
            if scratch.exists():  # another writer may have cleared it before it was locked
                yield scratch
                return


@contextlib.contextmanager
def _locked(path: Path, *, wait: bool) -> Iterator[None]:
    """A lock ends with its process. Windows needs none: it refuses to remove what is open."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK | os.O_NOFOLLOW)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        yield
    finally:
        os.close(descriptor)


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink(missing_ok=True)
