"""Cuts a document into pieces of whole sentences, each of which any process can analyse alone."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from razbor.support.errors import InputError
from razbor.text import tokenise
from razbor.text.conllu import LONGEST_BLOCK, Block, read_blocks
from razbor.text.marked import PARAGRAPH, Boundary, Marked
from razbor.text.stops import Abbreviates
from razbor.text.tokenise import RawSentence

if TYPE_CHECKING:
    from razbor.text.tables import Record

TABLES = ("csv", "tsv", "jsonl")
LAYOUTS = ("auto", "text", "lines", "conllu", "xml", "html", "markdown", "subtitles", *TABLES)
_SUFFIXES = {
    "conllu": "conllu",
    "xml": "xml tei fb2 xhtml",
    "html": "html htm epub docx",
    "markdown": "md markdown",
    "subtitles": "srt vtt ass ssa",
    "csv": "csv",
    "tsv": "tsv tab",
    "jsonl": "jsonl ndjson json xlsx xlsm parquet",
}
_BY_SUFFIX = {suffix: layout for layout, suffixes in _SUFFIXES.items() for suffix in suffixes.split()}
_BY_START = {
    "xml": r"(?i)\s*<(?:\?xml\s|!doctype\s|(?:html|(?:tei:)?TEI|FictionBook)[\s>])",
    "subtitles": r"WEBVTT\b|\[Script Info\]|\s*\d+\s*\n\d\d:\d\d:\d\d[,.]\d+ *--> ",
    "jsonl": r'\{\s*"[^"\n]*"\s*:[^\n]*\}\s*(?:\n|\Z)',
    "csv": r'(?i)(?=[^\n]*[,;\t])(?:"?\w*"?[,;\t])*"?(?:text|текст)"?(?:[,;\t]"?\w*"?)*\r?\n',
    "conllu": r"(?:#[^\n]*\n)*1(?:-\d+)?(?:\t[^\t\n]+){9}\r?\n",
}
_UP_TO_A_BLANK_LINE = r"(?s).*\n[^\S\n]*\n"
_RECORDS_AT_ONCE = 70_000  # characters


class Part(NamedTuple):
    """A stretch of a piece that has one document and one set of metadata."""

    document: str
    metadata: Mapping[str, str]
    at: int = 0  # in the piece's text
    start: int = 0  # of a table's cell in its file
    wanted: bool = True


class Piece(NamedTuple):
    document: str  # its name
    layout: str  # "records" if each part is a whole document, such as a row of a table
    text: str
    parts: tuple[Part, ...]
    start: int = 0  # of `text` in the document; 0 for mark-up, where `marked` knows the way back
    line: int = 1
    marked: Marked | None = None
    keeps_labels: bool = False  # CoNLL-U is taken as it is annotated

    def sentences(self, abbreviates: Abbreviates) -> Iterator[tuple[Part, RawSentence]]:
        """Those of the parts that are wanted, in the order of the source. A record's offsets are its own."""
        if self.layout == "records":
            for part, text in self.records():
                yield from ((part, raw) for raw in tokenise.sentences([text], abbreviates))
        elif self.marked:
            places, span = [each.at for each in self.parts], self.marked.span
            raws = sorted(tokenise.sentences([self.text], abbreviates), key=lambda raw: span(raw.start, raw.start + 1))
            parts = (self.parts[max(0, bisect_right(places, raw.start) - 1)] for raw in raws)
            yield from (pair for pair in zip(parts, raws, strict=True) if pair[0].wanted)
        elif self.parts[0].wanted:
            yield from ((self.parts[0], raw) for raw in self._plain_sentences(abbreviates))

    def records(self) -> Iterator[tuple[Part, str]]:
        ends = [*(each.at for each in self.parts[1:]), len(self.text)]
        pairs = zip(self.parts, ends, strict=True)
        return ((part, self.text[part.at : end - len(PARAGRAPH)]) for part, end in pairs if part.wanted)

    def blocks(self) -> Iterator[Block]:
        return read_blocks([self.text], self.document, self.start, self.line)

    def _plain_sentences(self, abbreviates: Abbreviates) -> Iterator[RawSentence]:
        if self.layout == "conllu":
            return (each.sentence for each in self.blocks() if each.rows)
        if self.layout == "lines":
            return tokenise.lines([self.text], self.start)
        return tokenise.sentences([self.text], abbreviates, self.start)


def suffix_of(name: str) -> str:
    """Of the file that is inside, if it is compressed."""
    found = re.search(r"\.(\w+)$", re.sub(r"\.(?:gz|bz2|xz|zip)$", "", name.lower()))
    return found[1] if found else ""


def layout_of(name: str, start: str = "") -> str:
    """By the name's suffix, or else by how the text starts."""
    started = (layout for layout, pattern in _BY_START.items() if start and re.match(pattern, start))
    return _BY_SUFFIX.get(suffix_of(name)) or next(started, "text")


def pieces(
    chunks: Iterable[str], layout: str, name: str, abbreviates: Abbreviates, text_column: str | None = None
) -> Iterator[Piece]:
    """At least one piece, and about one for each chunk. What was read before a fault comes before the fault."""
    rest = filter(None, chunks)
    first = next(rest, "")
    chunks = chain([first], rest)
    if layout == "auto":
        layout = layout_of(name, first)
        layout = "csv" if text_column and layout == "text" and not suffix_of(name) else layout
    boundary = partial(tokenise.last_boundary, abbreviates=None if layout == "lines" else abbreviates)
    if not first:
        yield Piece(name, "text", "", (Part(name, {}),))
    elif layout in TABLES:
        from razbor.text.tables import read_table

        yield from bundles(read_table(chunks, name, layout, text_column), name)
    elif layout in ("text", "lines", "conllu"):
        yield from _cut(chunks, layout, name, _last_blank_line if layout == "conllu" else boundary)
    else:
        for marked in _stripped(chunks, layout, name, boundary):
            parts = tuple(Part(name, metadata, at) for at, metadata in marked.metadata)
            yield Piece(name, layout, marked.text, parts, marked=marked)


def bundles(records: Iterable["Record"], name: str) -> Iterator[Piece]:
    """Many short documents are one piece, since a piece has a fixed cost."""
    texts: list[str] = []
    parts: list[Part] = []
    size = 0
    try:
        for record in records:
            if size > _RECORDS_AT_ONCE:
                yield Piece(name, "records", "".join(texts), tuple(parts))
                texts, parts, size = [], [], 0
            parts.append(Part(record.name, record.metadata, size, record.start))
            texts.append(record.text + PARAGRAPH)
            size += len(texts[-1])
    except InputError:
        if parts:
            yield Piece(name, "records", "".join(texts), tuple(parts))
        raise
    yield Piece(name, "records", "".join(texts) or PARAGRAPH, tuple(parts) or (Part(name, {}),))


def _stripped(chunks: Iterable[str], layout: str, name: str, boundary: Boundary) -> Iterator[Marked]:
    if layout == "markdown":
        from razbor.text.markdown import read_markdown

        return read_markdown(chunks, name, boundary)
    if layout == "subtitles":
        from razbor.text.subtitles import read_subtitles

        return read_subtitles(chunks, name, boundary)
    from razbor.text.markup import read_markup

    return read_markup(chunks, name, boundary, checked=layout == "xml")


def _cut(chunks: Iterable[str], layout: str, name: str, last_boundary: Boundary) -> Iterator[Piece]:
    pending, start, line, parts = "", 0, 1, (Part(name, {}),)
    try:
        for chunk in chunks:
            pending += chunk
            if cut := last_boundary(pending):
                yield Piece(name, layout, pending[:cut], parts, start, line)
                pending, start, line = pending[cut:], start + cut, line + pending.count("\n", 0, cut)
            if len(pending) > LONGEST_BLOCK:
                pending = ""
                raise InputError(f"{name}:{line}: not CoNLL-U: no blank line in {LONGEST_BLOCK:,} characters")
    except InputError:
        if pending and layout != "conllu":
            yield Piece(name, layout, pending, parts, start, line)
        raise
    if pending:
        yield Piece(name, layout, pending, parts, start, line)


def _last_blank_line(text: str) -> int:
    found = re.match(_UP_TO_A_BLANK_LINE, text)
    return found.end() if found else 0
