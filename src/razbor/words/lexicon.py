"""The tables and the dictionary of bases, compiled once and then mapped from the cache."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import NamedTuple

from razbor.loaders.tables import Entry, Tables
from razbor.loaders.yo import fold
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.memo import Memo
from razbor.support.resources import LEXICON
from razbor.words import compiling
from razbor.words.classes import BaseClass, Classifier
from razbor.words.compiling import Model, compile_bases, compile_tables

DICTIONARY_FOLDERS = ("closed", "bases")
_APART = ("weights", "french", "faults")  # folders that looking up words never reads
_new = tuple.__new__  # twice as fast as a named tuple's own
Row = tuple[str, int, str, str]  # a base as it is looked up, its model, its spelling if that differs, and its unit


class Analogy(NamedTuple):
    """How listed bases with some end inflect, and how their lemma is made from the base."""

    format: str
    feats: str
    cut: int
    addition: str
    lexemes: int

    def base_class(self, tail: str, classifier: Classifier) -> BaseClass:
        """That of a base with this tail, which inflects so."""
        lemma = tail[: max(0, len(tail) - self.cut)] + self.addition
        return _new(BaseClass, (*classifier.classify(tail, self.format, self.feats, lemma[-1:])[:-1], ""))


class Lexicon:
    def __init__(self, tables: Tables, sections: disk.Sections, key: str) -> None:
        """`key` names all that the bases were compiled from."""
        self.tables, self.key = tables, key
        self.removed: set[Entry] = set()  # by a user's dictionary
        self._bases = disk.PackedMap(sections, "bases")
        self._sections = sections
        self._ends, self._analogies = packed.PackedKeys(sections, "ends"), packed.PackedRows(sections, "analogies")
        self._models: dict[int, Model] = Memo(disk.PackedList(sections, "models").at)
        self._likely = packed.PackedRows(sections, "likely").at
        self.has_base = self._bases.contains

    def entries(self, base: str) -> list[Entry]:
        """The rows whose base is this, in lower case and without ё."""
        return [self.entry(base, *row) for row in self._bases.get(base, ())]

    def lexeme(self, lemma: str) -> list[Entry]:
        """The rows whose lemma is this, in lower case and without ё."""
        places = self._lemmas.get(lemma, ())
        return [self.entry(self._bases.key_at(number), *self._bases.at(number)[place]) for number, place in places]

    def analogies(self, end: str) -> Iterator[Analogy]:
        """The commonest first."""
        number = self._ends.number(end)
        row = () if number is None else self._analogies.at(number)
        return map(self.analogy, row[::2], row[1::2])

    def likely(self, end: str, names: bool) -> Sequence[int]:
        """The numbers of an end's few best models and of their lexemes, by turns."""
        number = self._ends.number(end)
        return () if number is None else self._likely(2 * number + names)

    def analogy(self, model: int, lexemes: int) -> Analogy:
        format_, _, feats, _, _, cut, addition = self._models[model]
        return _new(Analogy, (format_, feats, cut, addition, lexemes))

    def all_likely_models(self) -> Iterator[tuple[str, int]]:
        for end, number in self._ends.numbered():
            yield from ((end, model) for names in (0, 1) for model in self._likely(2 * number + names)[::2])

    def bases_from(self, beginning: str) -> list[str]:
        return self._bases.beginning_with(beginning)

    def gives(self, entry: Entry, lemma: str, upos: str) -> bool:
        """Whether a word that this row gives is in force. A user's dictionary may hide it."""
        return True

    def hides_format(self, expression: str) -> bool:
        return False

    def __iter__(self) -> Iterator[Entry]:
        return (self.entry(*row) for row in self.rows())

    def rows(self) -> Iterator[Row]:
        return ((key, model, spelt, unit) for key, rows in self._bases.items() for model, spelt, unit in rows)

    @cached_property
    def _lemmas(self) -> disk.PackedMap:
        return disk.PackedMap(self._sections, "lemmas")

    def entry(self, key: str, model: int, spelt: str = "", unit: str = "") -> Entry:
        format_, syntax, feats, yo, capital, cut, addition = self._models[model]
        base = spelt or key
        stem = base.capitalize() if capital else base
        return _new(Entry, (base, format_, syntax, stem[: len(stem) - cut] + addition, unit, feats, yo))


def key_of(word: str) -> str:
    """A base or a lemma as it is looked up."""
    return fold(word.lower())


@cache
def shipped_lexicon() -> Lexicon:
    return load_lexicon(LEXICON)


def load_lexicon(folder: Path) -> Lexicon:
    """The small tables and the bases are cached apart, so that editing a table does not recompile the bases."""
    files = [path for path in sorted(folder.rglob("*.csv")) if path.relative_to(folder).parts[0] not in _APART]
    bases = [path for path in files if path.parent.name in DICTIONARY_FOLDERS]
    small = disk.compiled("tables", [path for path in files if path not in bases], partial(compile_tables, folder))
    tables: Tables = packed.loads(small["tables"])
    schema = tables.schema
    key = disk.fingerprint(
        [repr((schema.variables, schema.formats, schema.syntactic_formats)), *bases], compiling.__name__
    )
    return Lexicon(tables, disk.compiled("bases", [key], partial(compile_bases, bases, schema)), key)
