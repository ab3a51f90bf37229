"""Bytes to text, in the encodings in which Russian files come."""

import codecs
from pathlib import Path

from .errors import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1251", "koi8_r", "cp866"]


def detect_encoding(head: bytes, name: str) -> str:
    """The encoding of a file that starts with these bytes."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    for high_bytes, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if len(head) > 3 and high_bytes.count(0) + high_bytes.count(4) > 0.8 * len(high_bytes):
            return encoding
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return _code_page(head, name)
    return "utf-8"


def _code_page(head: bytes, name: str) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(head, cp_isolation=_CODE_PAGES).best()
    if best is None:
        raise InputError(f"{name}: not text in UTF-8, UTF-16, Windows-1251, KOI8-R or CP866")
    return best.encoding


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def decode(data: bytes, name: str) -> str:
    """A small file as text, with plain line ends."""
    encoding = detect_encoding(data, name)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(f"{name}: byte {error.start} is not {encoding}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
