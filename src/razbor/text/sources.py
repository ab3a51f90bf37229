"""Files, folders and standard input as streams of decoded text."""

import codecs
import gzip
import io
import os
import re
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from razbor.support.decoding import byte_order_mark, count_controls, detect_encoding
from razbor.support.errors import InputError
from razbor.text.pieces import pieces, suffix_of
from razbor.text.stops import Abbreviates
from razbor.text.tokenise import RawSentence

STANDARD_INPUT = Path("-")
_CHUNK = 1 << 17  # some 12,000 tokens: the sentence's solver is cheaper in large batches
_BOOKKEEPING = ("_SUCCESS", "_metadata", "_common_metadata", "Thumbs.db", "desktop.ini")
_GZIP = b"\x1f\x8b"
_IS_A_CONTAINER = re.compile(rb"PK\x03\x04|PAR1\x15|BZh[1-9](?:1AY&SY|\x17rE8P)|\xfd7zXZ").match
Stream = io.BufferedReader | gzip.GzipFile


def name_of(path: Path) -> str:
    return "standard input" if path == STANDARD_INPUT else os.fsencode(path).decode(errors="replace")


def files_in(paths: Iterable[Path]) -> Iterator[Path]:
    """Each folder gives way to the files under it, in the order of their names. Hidden ones are left out."""
    for path in paths:
        if path != STANDARD_INPUT and os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises without permission)
            found = list(_under(path, ()))
            if not found:
                raise InputError(f"{path}: the folder has no files")
            yield from found
        else:
            yield path


def _under(folder: Path, above: tuple[Path, ...]) -> Iterator[Path]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError:
        yield folder  # opening it fails in its turn, and is reported like any bad file
        return
    above = (*above, folder.resolve())
    for entry in entries:
        path = folder / entry.name
        if entry.name.startswith((".", "~$")) or entry.name in _BOOKKEEPING:
            continue
        try:
            if entry.is_dir():
                yield from _under(path, above) if path.resolve() not in above else ()
            elif entry.is_file() or not path.exists():  # a pipe or a socket would never end
                yield path
        except OSError:
            yield path


def check_encoding(encoding: str | None) -> None:
    try:
        b"\0\0\0\0".decode(encoding or "utf-8", "replace")
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {encoding}; try utf-8, utf-16, cp1251, koi8-r or cp866") from None


def chunks(
    path: Path,
    encoding: str | None = None,
    *,
    keep_line_ends: bool = False,
    text_column: str | None = None,
    advance: Callable[[int], None] | None = None,
) -> Iterator[str]:
    """The text, with every line end as \\n unless they are kept. `advance` is told how many more bytes were read."""
    name, done = name_of(path), 0
    try:
        with _opened(path) as file:
            is_in_utf8 = suffix_of(name) in ("docx", "epub", "xlsx", "xlsm", "parquet")
            texts = _decoded(_unpacked(file, name, text_column), name, None if is_in_utf8 else encoding)
            for text in texts if keep_line_ends else _with_plain_line_ends(texts):
                if advance:
                    position = file.tell() if file.seekable() else done + len(text)
                    advance(max(0, position - done))
                    done = max(done, position)
                yield text
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise InputError(f"{name}: the compressed data is damaged or cut short") from None
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from None


def _unpacked(file: io.BufferedReader, name: str, text_column: str | None) -> Stream:
    if file.peek(2).startswith(_GZIP):
        return gzip.GzipFile(fileobj=file)
    if not _IS_A_CONTAINER(file.peek(10)):
        return file
    from razbor.text.containers import Unpacked

    return io.BufferedReader(Unpacked(file, name, text_column), _CHUNK)


def _opened(path: Path) -> io.BufferedReader:
    if path == STANDARD_INPUT:
        return io.BufferedReader(io.FileIO(0 if sys.stdin is None else sys.stdin.fileno(), closefd=False))
    return io.BufferedReader(io.FileIO(path))


def _with_plain_line_ends(texts: Iterable[str]) -> Iterator[str]:
    after_return = False
    for text in filter(None, texts):
        rest = text.removeprefix("\n") if after_return else text
        after_return = text.endswith("\r")
        yield rest.replace("\r\n", "\n").replace("\r", "\n") if "\r" in rest else rest


def _decoded(stream: Stream, name: str, encoding: str | None) -> Iterator[str]:
    """Takes what a pipe has ready, so that a line typed now is answered now."""
    data, position = stream.read1(_CHUNK), 0
    if not _is_plain_utf8(data) or data.lstrip().startswith(b"<"):
        data += stream.read(_CHUNK - len(data))
    chosen = _as_marked(encoding, data) if encoding else detect_encoding(data, name)
    while not encoding and chosen == "utf-8" and data and data.isascii():  # the first Russian letter will tell
        yield data.decode()
        position += len(data)
        data = stream.read1(_CHUNK)
        if not _is_plain_utf8(data):
            data += stream.read(_CHUNK)
            chosen = "utf-8" if data.isascii() else detect_encoding(data, name)
    decoder = codecs.getincrementaldecoder(chosen)()
    while True:
        state = decoder.getstate()
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            good = len(data) - len(error.object) + error.start
            decoder.setstate(state)
            yield decoder.decode(data[:good]) if good > 0 else ""
            shown = chosen.removesuffix("-sig").replace("_", "-")
            raise InputError(
                f"{name}: byte {position + good} is not {shown}; mend the file, or name its encoding"
            ) from None
        except UnicodeError as error:
            raise InputError(f"{name}: {error}") from None
        yield text
        if not data:
            return
        position += len(data)
        data = stream.read1(_CHUNK)


def _as_marked(encoding: str, head: bytes) -> str:
    """A byte-order mark is no part of the text, whichever name of its encoding the user gives."""
    marked = byte_order_mark(head)
    return marked if marked and codecs.lookup(encoding).name.startswith(marked.removesuffix("-sig")) else encoding


def _is_plain_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return len(data) != 1 and not count_controls(data) if data != b"\n" else True


def raw_sentences(
    text: Iterable[str], layout: str, name: str, abbreviates: Abbreviates, text_column: str | None = None
) -> Iterator[RawSentence]:
    """A file's sentences in the order of their starts, with each token's start in the file."""
    for piece in pieces(text, layout, name, abbreviates, text_column):
        for part, raw in piece.sentences(abbreviates):
            if piece.marked:
                starts = [piece.marked.span(start, start + 1)[0] for start in raw.starts]
                raw = raw._replace(start=starts[0], starts=starts)
            elif part.start:
                raw = raw._replace(start=part.start + raw.start, starts=[part.start + each for each in raw.starts])
            yield raw
