"""Cuts a document into pieces of whole sentences, each of which any process can analyse alone."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from razbor.support.errors import InputError
from razbor.text import tokenise
from razbor.text.conllu import LONGEST_BLOCK, read_conllu
from razbor.text.tokenise import RawSentence

if TYPE_CHECKING:
    from razbor.text.markup import Marked

LAYOUTS = ("auto", "text", "lines", "conllu", "xml", "html")
Abbreviates = Callable[[str], bool]
_BY_SUFFIX = {
    "conllu": "conllu",
    "xml": "xml",
    "tei": "xml",
    "fb2": "xml",
    "xhtml": "xml",
    "html": "html",
    "htm": "html",
}
_STARTS_AS_MARKUP = r"(?i)\s*<(?:\?xml\s|!doctype\s|(?:html|TEI|FictionBook)[\s>])"
_UP_TO_A_BLANK_LINE = r"(?s).*\n[^\S\n]*\n"


class Piece(NamedTuple):
    document: str  # its name
    layout: str
    text: str
    start: int = 0  # of `text` in the document; 0 for mark-up, where `marked` knows the way back
    line: int = 1
    marked: "Marked | None" = None

    def raw_sentences(self, abbreviates: Abbreviates) -> Iterator[RawSentence]:
        if self.layout == "conllu":
            return (each.sentence for each in read_conllu([self.text], self.document, self.start, self.line))
        if self.layout == "lines":
            return tokenise.lines([self.text], self.start)
        return tokenise.sentences([self.text], abbreviates, self.start)


def pieces(chunks: Iterable[str], layout: str, name: str, abbreviates: Abbreviates) -> Iterator[Piece]:
    """At least one piece, and about one for each chunk. What was read before a fault comes before the fault."""
    rest = filter(None, chunks)
    first = next(rest, "")
    chunks = chain([first], rest)
    if layout == "auto":
        suffix = name.lower().removesuffix(".gz").rpartition(".")[2] if "." in name else ""
        layout = _BY_SUFFIX.get(suffix) or ("xml" if re.match(_STARTS_AS_MARKUP, first) else "text")
    boundary = partial(tokenise.last_boundary, abbreviates=None if layout == "lines" else abbreviates)
    if not first:
        yield Piece(name, "text", "")
    elif layout in ("xml", "html"):
        from razbor.text.markup import read_markup

        for marked in read_markup(chunks, name, boundary, checked=layout == "xml"):
            yield Piece(name, layout, marked.text, marked=marked)
    else:
        yield from _cut(chunks, layout, name, _last_blank_line if layout == "conllu" else boundary)


def _cut(chunks: Iterable[str], layout: str, name: str, last_boundary: Callable[[str], int]) -> Iterator[Piece]:
    pending, start, line = "", 0, 1
    try:
        for chunk in chunks:
            pending += chunk
            if cut := last_boundary(pending):
                yield Piece(name, layout, pending[:cut], start, line)
                pending, start, line = pending[cut:], start + cut, line + pending.count("\n", 0, cut)
            if len(pending) > LONGEST_BLOCK:
                pending = ""
                raise InputError(f"{name}:{line}: not CoNLL-U: no blank line in {LONGEST_BLOCK:,} characters")
    except InputError:
        if pending and layout != "conllu":
            yield Piece(name, layout, pending, start, line)
        raise
    if pending:
        yield Piece(name, layout, pending, start, line)


def _last_blank_line(text: str) -> int:
    found = re.match(_UP_TO_A_BLANK_LINE, text)
    return found.end() if found else 0
