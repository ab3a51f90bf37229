"""What the sentence rules are told of a word's readings."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.steps import Atom, reading_atoms
from razbor.sentence.phrases.layout import Facts
from razbor.support.frozen import FrozenMap
from razbor.words.facts import decoration_facts, spelling_facts, syntax_of
from razbor.words.patterns import pattern_of
from razbor.words.reading import GRADES, Reading, Word

Grades = Callable[[Word], Sequence[str]]  # how rare each reading of a word is
_COULD = ("Case", "VerbForm", "Mood")
_DECORATIONS_KEPT = 3_000


def possible_facts(tables: Tables) -> Iterator[Atom]:
    variables = tables.schema.variables
    yield from reading_atoms(tables)
    yield from (("could", value) for name in ("UP", *_COULD) for value in variables[name].values)
    yield from (("frequency", Constant(grade)) for grade in GRADES)
    yield from (("governs", case) for case in variables["Case"].values)


class WordFacts:
    def __init__(self, tables: Tables, watched: Facts, grades: Grades) -> None:
        """`watched` has the facts that some rule reads."""
        self._tables, self._watched, self.grades = tables, watched, grades
        self._prepositions = {fold(word): cases for word, cases in tables.prepositions.items()}
        self._decoration_bits = lru_cache(_DECORATIONS_KEPT)(
            lambda upos, feats, atef, syntax: watched.of(decoration_facts(upos, feats, atef, syntax, tables))
        )

    def atoms(self, word: Word) -> list[list[Atom]]:
        """Of each reading."""
        could = self._could(word)
        return [
            [*self._own(word, each, grade), *decoration_facts(*self._decoration(each), self._tables), *could]
            for each, grade in zip(word.readings, self.grades(word), strict=True)
        ]

    def bits(self, word: Word, grades: Sequence[str]) -> list[int]:
        """The same, as far as they are watched."""
        could = self._watched.of(self._could(word))
        return [
            could | self._decoration_bits(*self._decoration(each)) | self._watched.of(self._own(word, each, grade))
            for each, grade in zip(word.readings, grades, strict=True)
        ]

    def likeness(self, word: Word, grades: Sequence[str]) -> tuple[Any, ...]:
        """Words that are equal in this have the same bits."""
        pattern, watched = pattern_of(word), self._watched
        key = [pattern, word.form if ("word", word.form) in watched or word.form in self._prepositions else ""]
        for place in pattern.firsts:
            reading = word.readings[place]
            lemma, unit = fold(reading.lemma.lower()), fold((reading.entry.unit or reading.entry.lemma).lower())
            key += lemma * (("lemma", lemma) in watched), unit * (("unit", unit) in watched)
            key.append(syntax_of(reading, self._tables))
        return *key, *grades

    def _decoration(self, reading: Reading) -> tuple[str, FrozenMap, FrozenMap, str]:
        return reading.verdict.upos, reading.verdict.feats, reading.verdict.atef, syntax_of(reading, self._tables)

    def _own(self, word: Word, reading: Reading, grade: str) -> list[Atom]:
        cases = self._prepositions.get(word.form, ()) if reading.verdict.upos == "ADP" else ()
        facts = spelling_facts(reading, word.form, word.casing)
        return [*facts, ("frequency", Constant(grade)), *(("governs", case) for case in cases)]

    def _could(self, word: Word) -> list[Atom]:
        values = {
            value for each in word.readings for value in (each.verdict.upos, *map(each.verdict.feats.get, _COULD))
        }
        return [("could", value) for value in values if ("could", value) in self._watched]
