"""Where results go: standard output, or a file that is whole or untouched."""

import gzip
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, cast

from razbor.support.errors import InputError
from razbor.support.files import replacing

_BUFFER = 1 << 18


@contextmanager
def opened(path: Path | None) -> Iterator[IO[bytes]]:
    """A name that ends in .gz is compressed."""
    with named_faults(path):
        if path is None:
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.flush()
        elif path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            with path.open("wb") as file:
                yield file
        else:
            with replacing(path) as scratch, scratch.open("wb", _BUFFER) as file:
                if path.suffix == ".gz":
                    with gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
                        yield cast(IO[bytes], packed)
                else:
                    yield file
                file.flush()
                os.fsync(file.fileno())


@contextmanager
def named_faults(path: Path | None) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path or 'the output'}: {error.strerror or error}") from None
