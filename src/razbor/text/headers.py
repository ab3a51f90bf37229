"""Title, author and date from the header of a TEI, FB2 or EPUB document."""

import re

# For each field, the elements that may give it, the best first: an ancestor, then the element.
_SOURCES = {
    "title": ("titlestmt title", "title-info book-title", "metadata title"),
    "author": ("titlestmt author", "sourcedesc author", "title-info author", "metadata creator"),
    "date": (
        "creation date",
        "title-info date",
        "sourcedesc date",
        "publish-info year",
        "publicationstmt date",
        "metadata date",
    ),
}
_WANTED = {tuple(each.split()) for sources in _SOURCES.values() for each in sources}
_NO_PART_OF_A_NAME = frozenset(["affiliation", "email", "home-page", "id", "idno", "note"])
_MOST_DEPTH = 100
_LONGEST_VALUE = 1000
_DATED = re.compile(r"""\s(?:when|value|notBefore|from)\s*=\s*["']([^"']+)""")


class Header:
    """Is told of the tags and the text inside a header."""

    def __init__(self) -> None:
        self._path: list[str] = []
        self._values: dict[str, list[str]] = {}
        self._source, self._depth, self._text, self._stated = "", 0, "", ""
        self._names = 0  # a person may be named in several languages, and the first is taken

    def open(self, name: str, tag: str) -> None:
        source = next((f"{each} {name}" for each in self._path if (each, name) in _WANTED), "")
        self._path += [name] * (len(self._path) < _MOST_DEPTH)
        self._text += " "
        self._names += name == "persname"
        if source and not self._source:
            stated = _DATED.search(tag) if name == "date" else None
            self._source, self._depth, self._text, self._names = source, len(self._path), "", 0
            self._stated = stated[1] if stated else ""

    def close(self) -> None:
        if self._source and len(self._path) == self._depth:
            if value := self._stated or " ".join(self._text.split()):
                self._values.setdefault(self._source, []).append(value)
            self._source = ""
        del self._path[-1:]

    def add(self, text: str) -> None:
        if self._source and self._names < 2 and _NO_PART_OF_A_NAME.isdisjoint(self._path[self._depth :]):
            self._text = (self._text + text)[:_LONGEST_VALUE]

    def fields(self) -> dict[str, str]:
        found = {}
        for field, sources in _SOURCES.items():
            if values := next(filter(None, map(self._values.get, sources)), None):
                found[field] = "; ".join(dict.fromkeys(values)) if field == "author" else values[0]
        return found
