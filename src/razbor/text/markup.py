"""Parts the text of XML or HTML from its mark-up; `elements` says what the tags mean.

Python's parsers give no offsets in characters and expand entities, so tags are found here and expat only checks.
"""

import re
from collections.abc import Iterable, Iterator

from razbor.support.errors import InputError
from razbor.text.elements import Elements, Tag
from razbor.text.entities import Entities
from razbor.text.marked import Boundary, Gatherer, Marked, Stretch

LONGEST_TAG = 4_000_000  # characters of one tag, comment, script or CDATA section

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


def read_markup(chunks: Iterable[str], name: str, last_boundary: Boundary, *, checked: bool = True) -> Iterator[Marked]:
    """A document that claims to be XML is held to that, if `checked`. Any other mark-up is read as it comes."""
    entities, stripper = Entities(name), None
    try:
        for chunk in filter(None, chunks):
            if stripper is None:
                stripper, checked = _Stripper(name, entities), checked and bool(_CLAIMS_XML.match(chunk))
            if checked:
                entities.check(chunk)
            stripper.feed(chunk)
            yield stripper.take(last_boundary, more=True)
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
        self._gatherer = Gatherer()
        self._elements = Elements(self._gatherer)
        self._done = 0  # characters of the document have been looked at
        self._prolog: list[Stretch] = []
        self._prefix: str | None = None

    def feed(self, chunk: str, *, final: bool = False) -> None:
        source = self._gatherer.source = self._gatherer.source + chunk
        offset = self._gatherer.start
        at = self._done - offset
        while at < len(source):
            found = _MARKUP.match(source, at)
            if found and found["name"] and (raw_end := self._raw_end(found)) is not None:
                if raw_end < 0 and not final:
                    break
                at = raw_end if raw_end >= 0 else len(source)
            elif found:
                self._read(found, offset)
                at = found.end()
            else:
                end = len(source) if _MAY_GO_ON.match(source, at) else at + 1  # or a bare < or &
                if end == len(source) and not final:
                    break
                self._elements.text(source[at:end], offset + at, offset + end, "text")  # it was no tag
                at = end
            self._done = offset + at
        if len(source) - at > LONGEST_TAG:
            place = f"{self._name}: character {self._done}"
            raise InputError(f"{place}: a tag, comment or script goes on for more than {LONGEST_TAG:,} characters")

    def take(self, last_boundary: Boundary, *, more: bool = False) -> Marked:
        marked = self._gatherer.take(last_boundary, self._done, self._elements.held if more else None)
        given = [each for each in self._prolog if each[0] < self._gatherer.start]
        del self._prolog[: len(given)]
        is_unpacked = self._elements.root in ("package", "w:document")
        return marked._replace(prolog=given, prefix=self._prefix or "", is_unpacked=is_unpacked)

    def _raw_end(self, tag: re.Match[str]) -> int | None:
        """The end of an element of HTML in which < starts no tag; -1 if it is still to come."""
        name, root = tag["name"].lower(), self._elements.root
        is_raw = name in _RAW_IN_HTML or (name == "title" and root in ("html", "head", "package"))
        if not is_raw or tag["closing"] or tag[0].endswith("/>") or root == "fictionbook":
            return None
        end = re.compile(rf"</{name}\s*>", re.IGNORECASE).search(tag.string, tag.end())
        return end.end() if end else -1

    def _read(self, found: re.Match[str], offset: int) -> None:
        elements, start, end = self._elements, offset + found.start(), offset + found.end()
        if found["name"]:
            prefix, colon, name = found["name"].rpartition(":")
            if self._prefix is None:
                self._prefix = prefix + colon
                elements.root = elements.root or (found["name"] if prefix == "w" else name.lower())
            closes = bool(found["closing"])
            elements.tag(Tag(name.lower(), found[0], start, not closes and not found[0].endswith("/>"), closes))
        elif found["text"]:
            elements.text(found[0], start, end, "text")
        elif found["cdata"]:
            elements.text(found["cdata"], offset + found.start("cdata"), offset + found.end("cdata"), "cdata")
        elif found["entity"] and not elements.hides_text:
            elements.text(self._entities.meaning(found[0]), start, end, "entity")
        elif found["prolog"]:
            self._prolog.append((start, end))
            elements.root = elements.root or ("html" if found[0].lower().startswith("<!doctype html") else "")
