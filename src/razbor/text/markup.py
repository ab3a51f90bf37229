"""Parts the text of XML, TEI, FB2 or HTML from its mark-up, and keeps the way back to the source.

Python's parsers give no offsets in characters and expand entities, so tags are found here and expat only checks.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from razbor.support.errors import InputError
from razbor.text.entities import Entities

LONGEST_TAG = 4_000_000  # characters of one tag, comment, script or CDATA section

# These end a sentence.
_BLOCKS = frozenset(
    """ab address annotation argument article aside blockquote body byline caption cell center cite closer dateline
    dd div div1 div2 div3 div4 dl dt empty-line epigraph figcaption figure footer form h1 h2 h3 h4 h5 h6 head header
    hr item lg li list main nav note ol opener option p para poem pre row s salute se section signed sp speaker stage
    stanza subtitle table td text text-author th title tr trailer ul""".split()  # noqa: SIM905
)
# These part words, unless they say break="no".
_GAPS = frozenset(["br", "cb", "gap", "image", "img", "l", "lb", "pb", "v"])
# These never part words. Any other tag does so only where one element ends and the next begins.
_INLINE = frozenset(
    """add b big c del em emph emphasis ex font hi i ins m mark seg small span strike strikethrough strong sub sup
    supplied u unclear""".split()  # noqa: SIM905
)
# What these hold is not the text, by the name of the root element.
_SKIPPED = {"fictionbook": {"binary", "description", "stylesheet"}, "": {"teiheader", "fw", "rt", "template"}}
_RAW_IN_HTML = {"script", "style", "textarea"}

_MARKUP = re.compile(
    r"""
    (?P<text> (?: [^<&]++ | <(?=[\s\d<=]) | &(?=[\s&]) )++ )
  | < (?P<closing>/)? (?P<name>[^\W\d][^\s<>/]*+) (?: =\s*+"[^"]*+" | =\s*+'[^']*+' | [^<>=] | =(?!\s*+["']) )*+ >
  | (?P<entity> & (?: \#[0-9]{1,8} | \#[xX][0-9a-fA-F]{1,8} | [^\W\d][\w.-]{0,63} ) ; )
  | <!\[CDATA\[ (?P<cdata> .*? ) \]\]>
  | <!-- .*? -->
  | (?P<prolog> <\?xml\s [^>]*+ >
      | <!(?i:doctype) [^\[>]*+ (?: \[ (?: <!--.*?--> | "[^"]*+" | '[^']*+' | [^\]"'] )*+ \] \s*+ )? > )
  | <\? .*? \?>
  | <! (?!--|\[CDATA\[|(?i:doctype)) [^>]*+ >
    """,
    re.VERBOSE | re.DOTALL,
)
_MAY_GO_ON = re.compile(r"<(?:[!?]|/?\Z|/?[^\W\d](?:=\s*+\"[^\"]*+\"?|=\s*+'[^']*+'?|[^<>])*+\Z)|&[#\w.-]{0,64}\Z")
_CLAIMS_XML = re.compile(r"<\?xml\s|\s*<!DOCTYPE\s+(?!(?i:html))")
_NO_BREAK = re.compile(r"""\sbreak\s*=\s*["']no""")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")


class Run(NamedTuple):
    """A stretch of the text, and where it stands in the source."""

    at: int
    start: int
    end: int
    kind: str  # text, cdata, entity, or gap for what a tag stands for


class Marked(NamedTuple):
    """Some whole sentences of a marked-up document."""

    text: str
    source: str
    start: int  # of `source` in the document; runs count from the document's start too
    runs: list[Run]
    prolog: list[tuple[int, int]]  # where the XML declaration and the DOCTYPE stand

    def stretches(self, start: int, end: int) -> list[Run]:
        """Where the text from `start` to `end` stands in the source: in several places, if tags split it."""
        found: list[Run] = []
        number = bisect_right(self.runs, (start + 1,)) - 1
        while number < len(self.runs) and (run := self.runs[number]).at < end:
            if run.kind in ("text", "cdata"):
                shift = run.start - run.at
                run = Run(run.at, max(run.start, start + shift), min(run.end, end + shift), run.kind)
            if found and found[-1].end == run.start:
                run = found.pop()._replace(end=run.end)
            found.append(run)
            number += 1
        return found

    def span(self, start: int, end: int) -> tuple[int, int]:
        found = self.stretches(start, end)
        return found[0].start, found[-1].end


def read_markup(
    chunks: Iterable[str], name: str, last_boundary: Callable[[str], int], *, checked: bool = True
) -> Iterator[Marked]:
    """A document that claims to be XML is held to that, if `checked`. Any other mark-up is read as it comes."""
    entities, stripper = Entities(name), None
    try:
        for chunk in filter(None, chunks):
            if stripper is None:
                stripper, checked = _Stripper(name, entities), checked and bool(_CLAIMS_XML.match(chunk))
            if checked:
                entities.check(chunk)
            stripper.feed(chunk)
            yield stripper.take(last_boundary)
        if stripper and checked:
            entities.check("", final=True)
    except InputError:
        if stripper:
            yield stripper.take(len)
        raise
    if stripper:
        stripper.feed("", final=True)
        yield stripper.take(len)


class _Stripper:
    def __init__(self, name: str, entities: Entities) -> None:
        self._name, self._entities = name, entities
        self._source, self._start, self._done = "", 0, 0  # `_done` characters of `_source` have been looked at
        self._texts: list[str] = []
        self._runs: list[Run] = []
        self._length = 0
        self._prolog: list[tuple[int, int]] = []
        self._root = ""
        self._skipping, self._depth = "", 0
        self._joining = False  # after <lb break="no"/>
        self._closed, self._closed_at = "", -1
        self._in_choice = ""  # the first child of <choice>, which alone is read

    def feed(self, chunk: str, *, final: bool = False) -> None:
        source = self._source = self._source + chunk
        while self._done < len(source):
            found = _MARKUP.match(source, self._done)
            if found and found["name"] and (raw_end := self._raw_end(found)) is not None:
                if raw_end < 0 and not final:
                    break
                self._done = raw_end if raw_end >= 0 else len(source)
            elif found:
                self._read(found)
                self._done = found.end()
            elif _MAY_GO_ON.match(source, self._done):
                if final:  # it never ended, so it was no tag
                    self._add(source[self._done :], self._done, len(source), "text")
                    self._done = len(source)
                break
            else:  # a bare < or &
                self._add(source[self._done], self._done, self._done + 1, "text")
                self._done += 1
        if len(source) - self._done > LONGEST_TAG:
            place = f"{self._name}: character {self._start + self._done}"
            raise InputError(f"{place}: a tag, comment or script goes on for more than {LONGEST_TAG:,} characters")

    def take(self, last_boundary: Callable[[str], int]) -> Marked:
        """All up to the last boundary. The rest waits for more."""
        text = "".join(self._texts)
        cut = last_boundary(text) if text.strip() else len(text)
        place = bisect_right(self._runs, (cut,))
        taken, left = self._runs[:place], self._runs[place:]
        if taken and cut < (left[0].at if left else len(text)):
            last = taken.pop()
            if last.kind in ("text", "cdata"):
                middle = last.start + cut - last.at
                taken.append(last._replace(end=middle))
                last = Run(cut, middle, last.end, last.kind)
            elif last.kind == "gap":
                taken.append(last)
                last = Run(cut, last.end, last.end, "gap")
            cut = last.at
            left.insert(0, last)
        size = left[0].start - self._start if left else self._done
        marked = Marked(text[:cut], self._source[:size], self._start, taken, self._prolog)
        self._runs = [run._replace(at=run.at - cut) for run in left]
        ends = [run.at for run in self._runs[1:]] + [len(text) - cut]
        self._texts = [text[cut + run.at : cut + end] for run, end in zip(self._runs, ends, strict=False)]
        self._source, self._start, self._done = self._source[size:], self._start + size, self._done - size
        self._length, self._prolog = len(text) - cut, []
        return marked

    def _raw_end(self, tag: re.Match[str]) -> int | None:
        """The end of an element of HTML in which < starts no tag; -1 if it is still to come."""
        name = tag["name"].lower()
        is_raw = name in _RAW_IN_HTML or (name == "title" and self._root in ("html", "head"))
        if not is_raw or tag["closing"] or tag[0].endswith("/>") or self._root == "fictionbook":
            return None
        end = re.compile(rf"</{name}\s*>", re.IGNORECASE).search(self._source, tag.end())
        return end.end() if end else -1

    def _read(self, found: re.Match[str]) -> None:
        if found["name"]:
            self._tag(found)
        elif found["text"]:
            self._add(found[0], *found.span(), "text")
        elif found["cdata"]:
            self._add(found["cdata"], *found.span("cdata"), "cdata")
        elif found["entity"] and not self._skipping:
            self._add(self._entities.meaning(found[0]), *found.span(), "entity")
        elif found["prolog"]:
            self._prolog.append((self._start + found.start(), self._start + found.end()))
            self._root = self._root or ("html" if found[0].lower().startswith("<!doctype html") else "")

    def _tag(self, tag: re.Match[str]) -> None:
        name = tag["name"].rpartition(":")[2].lower()
        closes, opens = bool(tag["closing"]), not tag["closing"] and not tag[0].endswith("/>")
        self._root = self._root or name
        if self._skipping:
            self._depth += (opens - closes) * (name == self._skipping)
            self._skipping = self._skipping if self._depth else ""
        elif opens and name in _SKIPPED.get(self._root, _SKIPPED[""]):
            self._skipping, self._depth = name, 1
        elif opens and name == "choice":
            self._in_choice = "?"
        elif opens and self._in_choice == "?":
            self._in_choice = name
        elif closes and name in (self._in_choice, "choice"):
            self._skipping, self._depth, self._in_choice = "choice" * (name != "choice"), 1, ""
        elif name in _BLOCKS:
            self._add("\n\n", tag.start(), tag.start(), "gap")
        elif name in _GAPS and _NO_BREAK.search(tag[0]):
            self._trim()
            self._joining = True
        elif name in _GAPS or (
            opens and self._closed_at == self._start + tag.start() and _INLINE.isdisjoint((name, self._closed))
        ):
            self._add(" ", tag.start(), tag.start(), "gap")
        if closes:
            self._closed, self._closed_at = name, self._start + tag.end()

    def _add(self, text: str, start: int, end: int, kind: str) -> None:
        if self._skipping:
            return
        goes_on = (
            bool(self._runs) and self._runs[-1].kind == kind == "text" and self._runs[-1].end == self._start + start
        )
        if goes_on:
            self._texts[-1] += text
            self._runs[-1] = self._runs[-1]._replace(end=self._start + end)
            self._length += len(text)
            return
        # A tag on a line of its own must not make a blank line.
        if kind == "text" and (self._joining or (self._texts and self._texts[-1][-1].isspace())):
            spaces = len(text) - len(text.lstrip())
            if not _BLANK_LINE.search(text, 0, spaces):
                text, start = text[spaces:], start + spaces
        if text:
            self._texts.append(text)
            self._runs.append(Run(self._length, self._start + start, self._start + end, kind))
            self._length += len(text)
            self._joining = False

    def _trim(self) -> None:
        while self._texts and self._runs[-1].kind == "text" and self._texts[-1][-1].isspace():
            text, run = self._texts.pop(), self._runs.pop()
            kept = text.rstrip()
            self._length -= len(text) - len(kept)
            if kept:
                self._texts.append(kept)
                self._runs.append(run._replace(end=run.start + len(kept)))
