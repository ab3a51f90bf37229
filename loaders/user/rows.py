"""The rows of a user's dictionary, as plain values that need no pandas."""

from typing import NamedTuple

from razbor.support.errors import InputError

from ..tables import Entry

VERSION = 1
ACTIONS = ADD, OVERRIDE, HIDE = "add", "override", "hide"
COLUMNS = {
    "words": Entry._fields,
    "terms": ("words", "unit"),
    "formats": ("format", "kind", "variables", "example"),
    "variables": ("variable", "kind", "exclusive", "values", "meaning"),
    "suffixes": ("format", "suffix", "family", "part", "needs", "feats", "atef", "makes", "lemma"),
    "endings": ("format", "ending", "family", "part", "needs", "feats", "atef"),
    "prefixes": ("prefix", "format"),
}


class Row(NamedTuple):
    place: str  # file and line
    table: str  # a key of COLUMNS
    action: str
    cells: tuple[str, ...]

    @property
    def entry(self) -> Entry:
        return Entry(*self.cells)

    def fault(self, cause: object) -> InputError:
        return InputError(f"{self.place}: {cause}")
