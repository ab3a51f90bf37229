"""What is inside compressed files, e-books, office documents and Parquet, as a stream of bytes.

A book or a Word document gives its mark-up. A spreadsheet or a Parquet table gives JSON Lines.
"""

import bz2
import io
import json
import lzma
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from typing import IO, Any
from urllib.parse import unquote

from razbor.support.decoding import decode
from razbor.support.errors import InputError
from razbor.support.extras import needed
from razbor.text import tables

ALWAYS_UNPACKED = 20_000_000  # bytes; beyond them, a file may grow only so many times
MOST_GROWTH = 200
_BLOCK = 1 << 17
_ROWS_AT_ONCE = 1000
_DAMAGE = (zipfile.BadZipFile, lzma.LZMAError, zlib.error, EOFError, KeyError, NotImplementedError, RuntimeError)
_WORD_PARTS = ("word/document.xml", "word/footnotes.xml", "word/endnotes.xml")


class Unpacked(io.RawIOBase):
    """Raises InputError where the container is damaged or too large."""

    def __init__(self, file: io.BufferedReader, name: str, text_column: str | None) -> None:
        self._name, self._rest = name, memoryview(b"")
        self._blocks = _contents(file, name, text_column)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            self._rest = self._rest or memoryview(next(filter(None, self._blocks), b""))
        except _DAMAGE as error:
            raise InputError(f"{self._name}: the file is damaged, cut short or encrypted: {error}") from None
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def _contents(file: io.BufferedReader, name: str, text_column: str | None) -> Iterator[bytes]:
    head = file.peek(4)[:4]
    if head not in (b"PK\x03\x04", b"PAR1"):
        yield from _decompressed(file, name, is_xz=not head.startswith(b"BZh"))
    elif not file.seekable():
        raise InputError(f"{name}: ZIP and Parquet cannot be read from a pipe; name the file")
    elif head == b"PAR1":
        yield from _json_lines(_parquet_rows(file, name))
    else:
        with zipfile.ZipFile(file) as archive:
            members = archive.infolist()
            _check_growth(name, sum(each.file_size for each in members), file.seek(0, io.SEEK_END))
            if "xl/workbook.xml" in archive.namelist():
                yield from _json_lines(_sheet_rows(file, name, text_column))
            else:
                yield from _zipped(archive, name)


def _check_growth(name: str, unpacked: int, packed: int) -> None:
    if unpacked > max(ALWAYS_UNPACKED, MOST_GROWTH * packed):
        raise InputError(f"{name}: it unpacks to over {MOST_GROWTH} times its size; if you trust it, unpack it first")


def _decompressed(file: io.BufferedReader, name: str, *, is_xz: bool) -> Iterator[bytes]:
    """Streams may follow one another, as parallel compressors write them."""
    packed = unpacked = 0
    data = b""
    while data := data.lstrip(b"\0") or file.read1(_BLOCK // 16):
        stream = lzma.LZMADecompressor(memlimit=1 << 30) if is_xz else bz2.BZ2Decompressor()
        while not stream.eof:
            if stream.needs_input and not (data := data or file.read1(_BLOCK // 16)):
                raise EOFError("it ends too soon")
            block = stream.decompress(data, _BLOCK)
            packed, unpacked, data = packed + len(data), unpacked + len(block), b""
            _check_growth(name, unpacked, packed)
            yield block
        data = stream.unused_data
        packed -= len(data)


def _zipped(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    names = [each for each in archive.namelist() if not re.search(r"/$|(?:^|/)(?:\.|__MACOSX)", each)]
    books = [each for each in names if each.lower().endswith(".fb2")]
    if "META-INF/container.xml" in names:
        yield from _epub(archive, name)
    elif _WORD_PARTS[0] in names:
        for part in filter(names.__contains__, _WORD_PARTS):
            yield from _blocks(archive.open(part))
    elif len(books) == 1 or (len(names) == 1 and names[0].lower().endswith((".txt", ".xml", *_named_inside(name)))):
        yield from _blocks(archive.open((books or names)[0]))
    elif "content.xml" in names:
        raise InputError(f"{name}: an OpenDocument file; save it as .docx, .xlsx or plain text")
    else:
        raise InputError(f"{name}: a ZIP archive that is not one book or text; unpack it, and name the folder")


def _named_inside(name: str) -> list[str]:
    """.csv for posts.csv.zip: the name must tell the layout."""
    return re.findall(r"(\.\w+)\.zip$", name.lower())


def _blocks(member: IO[bytes]) -> Iterator[bytes]:
    with member:
        yield from iter(lambda: member.read(_BLOCK), b"")


def _epub(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """The package, which has the metadata, and then the chapters in the order of reading."""
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(archive.read("META-INF/container.xml")).find(".//{*}rootfile")
        path = "" if root is None else root.attrib["full-path"]
        package = ElementTree.fromstring(archive.read(path))
    except ElementTree.ParseError as error:
        raise InputError(f"{name}: the book's table of contents is bad XML: {error}") from None
    locked = archive.read("META-INF/encryption.xml") if "META-INF/encryption.xml" in archive.namelist() else b""
    yield decode(archive.read(path), name).encode()
    items = {each.get("id"): each.get("href", "") for each in package.iterfind(".//{*}item")}
    for href in dict.fromkeys(items[each.get("idref")] for each in package.iterfind(".//{*}itemref")):
        if href.encode() in locked:
            raise InputError(f"{name}: the book is encrypted")
        chapter = posixpath.normpath(posixpath.join(posixpath.dirname(path), unquote(href)))
        yield decode(archive.read(chapter), f"{name}: {chapter}").encode()


def _sheet_rows(file: io.BufferedReader, name: str, text_column: str | None) -> Iterator[Mapping[str, str]]:
    """If several sheets have rows, `sheet` tells them apart."""
    from warnings import catch_warnings

    openpyxl = needed("openpyxl", "excel")
    try:
        with catch_warnings(action="ignore"):  # about styles
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # programs often state them wrongly
        sheets = [each for each in book.worksheets if each.sheet_state == "visible" and any(map(any, each.values))]
        for sheet in sheets:
            for row in tables.sheet_rows(sheet.values, name, text_column):
                yield {"sheet": sheet.title, **row.cells} if len(sheets) > 1 else row.cells
    except InputError:
        raise
    except (SyntaxError, TypeError, ValueError) as error:
        raise InputError(f"{name}: the workbook is damaged: {error}") from None


def _parquet_rows(file: io.BufferedReader, name: str) -> Iterator[Mapping[str, str]]:
    arrow, parquet = needed("pyarrow", "parquet"), needed("pyarrow.parquet", "parquet")
    try:
        table = parquet.ParquetFile(file)
        names = [each for each in table.schema_arrow.names if not each.startswith("__index_level_")]
        if {"sentence", "token", "form"} <= set(names):
            raise InputError(f"{name}: a stored corpus, not a text; it can be searched, counted or written as CSV")
        for batch in table.iter_batches(_ROWS_AT_ONCE, columns=names):
            yield from batch.to_pylist()
    except arrow.ArrowException as error:
        raise InputError(f"{name}: the Parquet file is damaged: {error}") from None


def _json_lines(rows: Iterable[Mapping[str, Any]]) -> Iterator[bytes]:
    block = bytearray()
    try:
        for row in rows:
            block += json.dumps(row, ensure_ascii=False, default=tables.as_text).encode(errors="replace") + b"\n"
            if len(block) > _BLOCK:
                yield bytes(block)
                block.clear()
    except InputError:
        yield bytes(block)  # what was read before the fault is not lost
        raise
    yield bytes(block)
