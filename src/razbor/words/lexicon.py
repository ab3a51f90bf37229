"""The tables and the dictionary of bases, compiled once and then mapped from the cache."""

import pickle
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from razbor import cache as disk
from razbor import loaders
from razbor.loaders.tables import Entry, Tables
from razbor.resources import LEXICON

DICTIONARY_FOLDERS = ("closed", "bases")
LONGEST_ANALOGY = 5


class Analogy(NamedTuple):
    """How listed bases with some end inflect, and how their lemma is made from the base."""

    format: str
    feats: str
    cut: int
    addition: str
    lexemes: int


class Lexicon:
    def __init__(self, sections: disk.Sections, key: str) -> None:
        self.key = key
        self.tables: Tables = pickle.loads(sections["tables"])
        self._bases = disk.PackedMap(sections, "bases")
        self._lemmas = disk.PackedMap(sections, "lemmas")
        self._analogies = disk.PackedMap(sections, "analogies")
        self.has_base = self._bases.contains

    def entries(self, base: str) -> list[Entry]:
        """The rows whose base is this, in lower case and without ё."""
        return list(map(Entry._make, self._bases.get(base, ())))

    def lexeme(self, lemma: str) -> list[Entry]:
        """The rows whose lemma is this, in lower case and without ё."""
        return [Entry._make(self._bases.at(number)[place]) for number, place in self._lemmas.get(lemma, ())]

    def analogies(self, end: str) -> list[Analogy]:
        return list(map(Analogy._make, self._analogies.get(end, ())))

    def __iter__(self) -> Iterator[Entry]:
        return (Entry._make(row) for _, rows in self._bases.items() for row in rows)


@cache
def shipped_lexicon() -> Lexicon:
    return load_lexicon(LEXICON)


def load_lexicon(folder: Path) -> Lexicon:
    tables = [path for path in sorted(folder.rglob("*.csv")) if path.parent.name != "weights"]
    code = [*sorted(Path(loaders.__file__).parent.glob("*.py")), Path(__file__).with_name("compiling.py")]
    key = disk.fingerprint([*tables, *code])
    sections = disk.load("lexicon", key)
    if sections is None:
        from razbor.words.compiling import compile_lexicon

        sections = compile_lexicon(folder)
        disk.store("lexicon", key, sections)
    return Lexicon(sections, key)
