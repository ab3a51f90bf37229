"""Bytes to text, in the encodings in which Russian files come."""

import codecs
import math
import re
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path

from razbor.support.errors import InputError
from razbor.support.resources import LEXICON

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BY_OCR = "a picture; recognise its text first, as with `tesseract -l rus`"
_NOT_TEXT = {
    b"PK\x03\x04": "a ZIP archive or an office document; unpack it, or save it as text",
    b"\xd0\xcf\x11\xe0": "an old or encrypted office document; save it as .docx or .xlsx",
    b"{\\rtf": "an RTF document; save it as .docx, or convert it with `pandoc -t plain`",
    b"%PDF-": "a PDF document; convert it with `pdftotext`",
    b"AT&TFORM": "a DjVu document; convert it with `djvutxt`",
    b"\x89PNG": _BY_OCR,
    b"\xff\xd8\xff": _BY_OCR,
    b"GIF8": _BY_OCR,
    b"\x7fELF": "a program",
    b"\x1f\x8b": "gzip data; unpack it",
    b"BZh9": "bzip2 data; unpack it",
    b"\xfd7zXZ": "xz data; unpack it",
    b"\x28\xb5\x2f\xfd": "Zstandard data; unpack it, or pipe it from `zstdcat`",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it, and name the folder",
    b"Rar!\x1a": "a RAR archive; unpack it, and name the folder",
}
_CODE_PAGES = ["cp1251", "koi8_r", "cp866"]
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])
_DECLARED = re.compile(rb"""<(?:\?xml|meta)\s[^>]{0,200}?(?:encoding|charset)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_WORD_BYTES = re.compile(rb"[\x80-\xff]+")
_PUNCTUATION = re.compile("[«»„“”‘’—–…№•·°§©\xa0\xad]")
_NO_LETTER = 0.001
_SAMPLE_WORDS = 2000
_ENOUGH_TO_REFUSE = 30
_LEAST_LIKENESS = -4.5  # Russian prose has about -2.7


def byte_order_mark(head: bytes) -> str:
    return next((encoding for mark, encoding in _MARKS if head.startswith(mark)), "")


def count_controls(data: bytes) -> int:
    return len(data) - len(data.translate(None, _CONTROLS))


def detect_encoding(head: bytes, name: str) -> str:
    """The encoding of a file that starts with these bytes. A stray NUL does not make it binary."""
    if marked := byte_order_mark(head):
        return marked
    for start, kind in _NOT_TEXT.items():
        if head.startswith(start):
            raise InputError(f"{name}: a binary file, not text; it looks like {kind}")
    if head[257:262] == b"ustar":
        raise InputError(f"{name}: a binary file, not text; it looks like a tar archive; unpack it first")
    for high, low, encoding in ((head[1::2], head[::2], "utf-16-le"), (head[::2], head[1::2], "utf-16-be")):
        latin_or_cyrillic = high.count(0) + high.count(4)
        if len(head) > 3 and latin_or_cyrillic > 0.7 * len(high) and low.count(0) < 0.1 * len(low):
            return encoding
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(head)
    faults = as_utf8.count("\ufffd") - head.count("\ufffd".encode())
    if count_controls(head) > (max(1, len(head) // 50) if faults else max(32, len(head) // 10)):
        raise InputError(f"{name}: a binary file, not text; save or convert it as plain text")
    # Damaged UTF-8 is still UTF-8: decoding names the bad byte, where a code page would give nonsense.
    if 3 * faults <= len(as_utf8) - len(as_utf8.encode("ascii", "ignore")):
        return "utf-8"
    return _declared(head) or _code_page(head, name)


def _declared(head: bytes) -> str:
    """What an XML declaration or an HTML page says of itself, unless the bytes have already disproved it."""
    found = _DECLARED.search(head, 0, 4096) if head.lstrip().startswith(b"<") else None
    try:
        encoding = codecs.lookup(found[1].decode()).name if found else ""
        b"<".decode(encoding)
    except (LookupError, UnicodeError):
        return ""
    return "" if encoding.startswith("utf") or encoding == "ascii" else encoding


def _code_page(head: bytes, name: str) -> str:
    sample = b" ".join(_WORD_BYTES.findall(head)[:_SAMPLE_WORDS])
    scores = {page: _likeness(sample.decode(page, "replace")) for page in _CODE_PAGES}
    likeliest = max(scores, key=scores.__getitem__)
    if len(sample) >= _ENOUGH_TO_REFUSE and (scores[likeliest] < _LEAST_LIKENESS or _has_lead_byte(sample)):
        raise InputError(f"{name}: not text in UTF-8, UTF-16, Windows-1251, KOI8-R or CP866; name its encoding")
    return likeliest


def _has_lead_byte(sample: bytes) -> bool:
    """East Asian encodings have Cyrillic too, with the same first byte in each letter."""
    counts = [sample.count(byte) for byte in set(sample) - set(b" ")]
    return len(counts) > 8 and max(counts) > 0.45 * sum(counts)


def _likeness(text: str) -> float:
    """The mean log probability of a letter after the one before. Pairs tell code pages apart in a word or two."""
    pairs, letters = _letter_counts()
    words = _PUNCTUATION.sub(" ", text).split()
    signs = f" {' '.join(words).lower()} "
    likeness = sum(
        math.log((pairs[one, other] + 0.2) / (letters[one] + 10) if letters[one] and letters[other] else _NO_LETTER)
        for one, other in pairwise(signs)
    )
    # Windows-1251 and KOI8-R have their cases the other way round.
    oddity = sum(0.4 * len(word) if word.isupper() else 6 * (word[1:] != word[1:].lower()) for word in words)
    return (likeness - oddity) / (len(signs) - 1) if words else _LEAST_LIKENESS


@cache
def _letter_counts() -> tuple[Counter[tuple[str, str]], Counter[str]]:
    """Of a sample of the lexicon. The closed classes bring the endings and the commonest words."""
    lines = [line for path in LEXICON.glob("closed/*.csv") for line in path.read_bytes().splitlines()]
    lines += [line for path in LEXICON.glob("bases/*.csv") for line in path.read_bytes().splitlines()[::40]]
    signs = " ".join(sorted(set(re.findall("[а-яё]+", b" ".join(lines).decode().lower()))))
    return Counter(pairwise(signs)), Counter(signs)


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
