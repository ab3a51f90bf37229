"""The text itself in modern spelling. All that is not a respelt word stays as it came, mark-up too."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from razbor.corpus.task import unplaced
from razbor.corpus.writers.base import Block, Writer
from razbor.corpus.writers.xml import in_utf8
from razbor.pipeline import Pipeline
from razbor.results import Token
from razbor.support.errors import InputError
from razbor.text.marked import Marked
from razbor.text.pieces import Piece
from razbor.words.shapes import LINE_BREAK

Edit = tuple[int, int, str]
# What a word holds beside its letters: a line break, a stress mark, a sign that is not seen.
_LAYOUT = re.compile(rf"{LINE_BREAK.pattern}|\s*[\r\n]\s*|[\u0300\u0301\u00ad\u200b-\u200f\u2060]")


class Format(Writer):
    keeps_line_ends = gives_back_csv = True

    def opening(self, name: str) -> str:
        self._typed = name == "--text"  # which has no line end of its own
        return ""

    def closing(self) -> str:
        return "\n" * self._typed

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterable[Block]:
        if piece.layout == "conllu":
            raise InputError(f"{piece.document}: --to modern rewrites running text or mark-up, not CoNLL-U")
        edits: list[Edit] = []
        for part, sentence in unplaced(piece, pipeline, best_only=True):
            shift = part.at if piece.layout == "records" else 0
            edits += [
                (start + shift, end + shift, new) for each in sentence.tokens for start, end, new in _respelling(each)
            ]
        if piece.marked and not piece.marked.is_unpacked:
            source = _applied(
                piece.marked.source, piece.marked.start, [it for edit in edits for it in _in_source(piece.marked, edit)]
            )
            yield in_utf8(source) if piece.layout in ("xml", "html") else source
        else:
            yield _applied(piece.text, piece.start, edits)


def _respelling(token: Token) -> Iterator[Edit]:
    """Only the letters that differ are touched."""
    modern = token.analyses[0].modern if token.analyses else token.text
    if modern == token.text:
        return
    layout = {place for found in _LAYOUT.finditer(token.text) for place in range(*found.span())}
    if breaks := list(LINE_BREAK.finditer(token.text)):
        own = modern.count("-") - LINE_BREAK.sub("", token.text).count("-")  # the word's own hyphen may end the line
        layout -= {found.start() for found in breaks[: max(own, 0)]}
    places = [place for place in range(len(token.text)) if place not in layout]
    letters = "".join(token.text[place] for place in places)
    for action, start, end, first, last in SequenceMatcher(None, letters, _LAYOUT.sub("", modern)).get_opcodes():
        new = _LAYOUT.sub("", modern)[first:last]
        if action == "insert":
            at = token.start + (places[start - 1] + 1 if start else 0)
            yield at, at, new
        elif action != "equal":
            for number, place in enumerate(places[start:end]):
                rest = new[number:] if start + number == end - 1 else new[number : number + 1]
                yield token.start + place, token.start + place + 1, rest


def _in_source(marked: Marked, edit: Edit) -> Iterator[Edit]:
    """An entity that holds more than the one letter cannot be mended, and is left."""
    start, end, text = edit
    if start == end:
        at = marked.span(start - 1, start)[1]
        yield at, at, text
        return
    span = marked.span(start, end)
    if all(marked.span(other, other + 1) != span for other in (start - 1, end) if 0 <= other < len(marked.text)):
        yield *span, text


def _applied(text: str, offset: int, edits: Iterable[Edit]) -> str:
    parts: list[str] = []
    done = 0
    for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
        parts += text[done : start - offset], new
        done = end - offset
    return "".join(parts) + text[done:]
