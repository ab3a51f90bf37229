"""The spelling tables, compiled once into the cache."""

import re
from typing import Any, NamedTuple

from razbor.options import SYSTEMS, Options
from razbor.rules.grammar import Grammar
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.decoding import read_text
from razbor.support.errors import InputError, near_match
from razbor.support.resources import LEXICON

_FOLDER = LEXICON / "spelling"


class Correspondence(NamedTuple):
    """Letters that may stand for modern ones. asp/spelling/ says in which words they do."""

    kind: str
    written: str
    modern: str
    after: str  # patterns for the text on either side
    before: str
    tried: str  # always; always, among listed words; for an unknown word; or for an unknown word of an old text
    lemma: str


class Root(NamedTuple):
    """A root or a suffix as it was written, and the words that have it."""

    piece: str
    place: str
    lemma: str
    not_lemma: str
    tag: str
    kin: str
    mark: str


class SpellingTables:
    def __init__(self, options: Options, grammar: Grammar) -> None:
        shipped = [SYSTEMS / "old.csv", *(path for path in SYSTEMS.glob("*.csv") if path.stem == options.spelling)]
        systems = {str(path): read_text(path) for path in shipped}
        if options.system:
            systems[options.system.name] = options.system.text()
        sources = sorted(_FOLDER.glob("*.csv"))
        self._sections = disk.compiled("spelling", [*sources, *systems.values()], lambda: _compile(systems))
        self.correspondences = list(map(Correspondence._make, packed.loads(self._sections["systems"])))
        if options.system:
            known = kinds_read(grammar)
            for kind in sorted({row.kind for row in self.correspondences} - known):
                raise InputError(
                    f"{options.system.name}: no spelling rule reads the kind {kind}{near_match(kind, known)}"
                )

    def roots(self) -> list[Root]:
        return list(map(Root._make, packed.loads(self._sections["roots"])))

    def prefixes(self) -> list[str]:
        return list(packed.loads(self._sections["prefixes"]))

    def splits(self) -> list[tuple[str, str]]:
        """Patterns for the modern forms of two words that may be one."""
        return list(packed.loads(self._sections["splits"]))


def kinds_read(grammar: Grammar) -> set[str]:
    return set(re.findall(r"\b(?:kind|varies|common)\(([a-z]\w*)\)", grammar.text("spelling")))


def _compile(systems: dict[str, str]) -> dict[str, bytes]:
    from razbor.loaders import spelling

    tables: dict[str, Any] = {
        # A later system comes first, so that its letters win.
        "systems": [row for name in reversed(systems) for row in spelling.load_system(name, systems[name])],
        "roots": spelling.load_roots(_FOLDER / "roots.csv"),
        "splits": spelling.load_splits(_FOLDER / "split.csv"),
        "prefixes": spelling.load_prefixes(_FOLDER / "prefixes.csv"),
    }
    return {name: packed.dumps(table) for name, table in tables.items()}
