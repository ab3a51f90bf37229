"""What the elements of TEI, FB2, HTML, EPUB and Word mean for the text that is read."""

import html
import re
from dataclasses import dataclass
from typing import NamedTuple

from razbor.text.headers import Header
from razbor.text.marked import PARAGRAPH, Gatherer, Stretch, Voice

# These end a sentence.
_BLOCKS = frozenset(
    """ab address annotation argument article aside blockquote body byline caption castitem cell center cite closer
    dateline dd div div1 div2 div3 div4 dl dt empty-line epigraph figcaption figure footer form h1 h2 h3 h4 h5 h6 head
    header hr item lg li list main nav ol opener option p para poem pre row s salute se section signed sp speaker
    stanza subtitle table td text text-author th title tr trailer ul""".split()  # noqa: SIM905
)
# These part words, unless they say break="no".
_GAPS = frozenset(["br", "cb", "cr", "gap", "image", "img", "l", "lb", "pb", "tab", "v"])
# These never part words. Any other tag does so only where one element ends and the next begins.
_INLINE = frozenset(
    """add b big c corr del em emph emphasis ex expan font hi i ins lem m mark pc seg small span strike strikethrough
    strong sub sup supplied u unclear w""".split()  # noqa: SIM905
)
# What these hold is not the text.
_SKIPPED = frozenset(["del", "fw", "rt", "standoff", "surplus", "template", "wit", "witdetail"])
_SKIPPED_BY_ROOT = {
    "fictionbook": {"binary", "stylesheet"},
    "w:document": {"fallback", "movefrom", "ppr"},
}
_HEADERS = {"fictionbook": "description", "package": "package"}
# These are read as sentences of their own, and give them this `part`.
_ASIDES = {"note": "note", "stage": "stage", "footnote": "note", "endnote": "note", "txbxcontent": ""}
# One child of these is read: the first, unless a later one is the editor's.
_ALTERNATIVES = {"choice": ("corr", "expan"), "app": ("lem",)}
_LINKS = ("a", "ref")
_NOTE_MARK = re.compile(r"\s*[\[({]?(?:\d{1,4}(?:,\s*\d{1,4})*|[*†‡]{1,5}|[a-z])[\])}]?\s*").fullmatch
_RAISED = re.compile(r"""=\s*["'][^"']*\b(?:sup|super|superscript|note|noteref|footnote)\b""").search
_NO_BREAK = re.compile(r"""\sbreak\s*=\s*["']no""").search
_LATER_PART = re.compile(r"""\spart\s*=\s*["'][MF]""").search
_NAMED_NOTES = re.compile(r"""\sname\s*=\s*["'](?:notes|comments)""").search
_WHO = re.compile(r"""\swho\s*=\s*(["'])(.*?)\1""", re.DOTALL).search
_MOST_OPEN = 200  # HTML need not close its elements


class Tag(NamedTuple):
    name: str  # in small letters, with no prefix
    text: str
    start: int
    opens: bool
    closes: bool


@dataclass(slots=True)
class _Open:
    """An element whose end matters, and what held before it."""

    name: str
    role: str
    start: int
    voice: Voice
    word: Stretch | None


class Elements:
    def __init__(self, gatherer: Gatherer) -> None:
        self._gatherer = gatherer
        self.root = ""
        self._open: list[_Open] = []
        self._skipping, self._depth = "", 0
        self._header: Header | None = None
        self._closed, self._closed_at = "", -1
        self._asides = 0
        self._in_words_text = False  # Word has its text in <w:t>, and numbers and codes elsewhere
        self._speech: dict[str, str] = {}

    @property
    def hides_text(self) -> bool:
        return bool(self._skipping and not self._header)

    @property
    def held(self) -> int | None:
        """Where the first element starts whose text may yet be taken back, or must be given out whole."""
        doubtful = ("mark", "aside", "speaker", "choosing", "chosen")
        return next((each.start for each in self._open if each.role in doubtful), None)

    def text(self, text: str, start: int, end: int, kind: str) -> None:
        if self._header:
            self._header.add(text)
        elif not self._skipping and (self.root != "w:document" or self._in_words_text):
            self._gatherer.add(text, start, end, kind)

    def tag(self, tag: Tag) -> None:
        self._in_words_text = tag.opens and tag.name == "t"
        if self._skipping:
            self._skip(tag)
        elif tag.opens and self._is_left_out(tag):
            self._skipping, self._depth = tag.name, 1
        else:
            self._part(tag)
            if tag.opens:
                self._enter(tag)
            elif tag.closes:
                self._leave(tag)
                self._closed, self._closed_at = tag.name, tag.start + len(tag.text)

    def _skip(self, tag: Tag) -> None:
        self._depth += (tag.opens - tag.closes) * (tag.name == self._skipping)
        if self._header and not tag.closes:
            self._header.open(tag.name, tag.text)
        if self._header and not tag.opens:
            self._header.close()
        if not self._depth:
            if self._header:
                self._gatherer.gap(PARAGRAPH, tag.start)
                self._gatherer.voice = self._gatherer.voice._replace(header=self._header.fields())
            self._skipping, self._header = "", None

    def _is_left_out(self, tag: Tag) -> bool:
        name, parent = tag.name, self._open[-1] if self._open else None
        if name == _HEADERS.get(self.root, "teiheader"):
            self._header = Header()
            return True
        if parent and parent.role == "chosen" and name not in _ASIDES:
            if name not in _ALTERNATIVES[parent.name]:
                return True
            self._gatherer.retract(parent.start)
            return False
        return name in _SKIPPED or name in _SKIPPED_BY_ROOT.get(self.root, ())

    def _part(self, tag: Tag) -> None:
        name, gatherer = tag.name, self._gatherer
        if name in _BLOCKS:
            gatherer.gap(PARAGRAPH, tag.start)
        elif name in _GAPS and _NO_BREAK(tag.text):
            gatherer.join_words()
        elif name in _GAPS:
            gatherer.gap(" ", tag.start)
        elif self.root == "w:document":  # Word cuts its runs anywhere
            if name == "nobreakhyphen":
                gatherer.add("-", tag.start, tag.start + len(tag.text), "entity")
            elif name == "vertalign" and _RAISED(tag.text) and self._open and self._open[-1].name == "r":
                self._open[-1].role = "mark"
        elif tag.opens and name == "w" and not _LATER_PART(tag.text):
            gatherer.part_words()
        elif tag.opens and self._closed_at == tag.start and _INLINE.isdisjoint((name, self._closed)):
            gatherer.part_words() if name in _ASIDES or self._closed in _ASIDES else gatherer.gap(" ", tag.start)

    def _enter(self, tag: Tag) -> None:
        name, gatherer, role = tag.name, self._gatherer, ""
        voice, word = gatherer.voice, gatherer.word
        is_alternative = bool(self._open) and self._open[-1].role in ("choosing", "chosen")
        if is_alternative and name not in _ASIDES:
            self._open[-1].role = "chosen"
        if name in _ASIDES:
            self._asides += 1
            role, gatherer.word = "aside", None
            part = _ASIDES[name] or voice.part
            gatherer.voice = Voice(voice.header, {} if part == "note" else voice.speech, part, self._asides)
        elif name == "sp":
            who = _WHO(tag.text)
            self._speech = {"who": html.unescape(who[2]).replace("#", "").strip()} if who else {}
            role, gatherer.voice = "voice", voice._replace(speech=self._speech)
        elif name == "speaker":
            role, gatherer.voice = "speaker", voice._replace(part="speaker")
        elif name == "body" and _NAMED_NOTES(tag.text):
            role, gatherer.voice = "voice", voice._replace(part="note")
        elif name in _ALTERNATIVES:
            role = "choosing"
        elif name == "w" and self.root != "w:document":
            role, gatherer.word = "word", (tag.start, tag.start + len(tag.text))
        elif (
            name == "sup"
            or (name in _LINKS and gatherer.touches_a_word())
            or (name in (*_LINKS, "hi", "span") and _RAISED(tag.text))
        ):
            role = "mark"
        is_nested = any(each.name == name for each in self._open)
        if (role or is_alternative or is_nested or name == "r") and len(self._open) < _MOST_OPEN:
            self._open.append(_Open(name, role, tag.start, voice, word))

    def _leave(self, tag: Tag) -> None:
        gatherer = self._gatherer
        while any(each.name == tag.name for each in self._open):
            left = self._open.pop()
            if left.role == "mark" and _NOTE_MARK(text := gatherer.text_since(left.start)) and _is_a_mark(left, text):
                gatherer.retract(left.start)
                gatherer.gap(" ", tag.start) if text != text.strip() else gatherer.part_words()
            elif left.role == "speaker":
                label = " ".join(gatherer.text_since(left.start).split()).rstrip(".:,")
                self._speech.setdefault("who", label)
            elif left.role == "aside":
                gatherer.part_words()
            gatherer.voice, gatherer.word = left.voice._replace(header=gatherer.voice.header), left.word
            if left.name == tag.name:
                return


def _is_a_mark(element: _Open, text: str) -> bool:
    """A link round one Latin letter is more likely a part of its word."""
    return element.name not in _LINKS or not text.strip().isalpha()
