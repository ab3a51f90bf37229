"""From a French unit and a derivation to a base and a paradigm, and from those to a form. Tables say how."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from razbor.loaders.french.rows import INFLECTS, NO_FORM, FrenchTables, GenerationRow, TransferRow

WORD_START = "^"
_SEPARATORS = re.compile("([ -])")
_NOMINAL = "nominal"
_PROPERTIES = ("with_etre", "also_transitive", "impersonal", "link", "comparative", "auxiliary")


class Generator:
    def __init__(self, tables: FrenchTables) -> None:
        self.tables = tables
        self._words = tables.words
        self.form = lru_cache(50_000)(self._form)

    def entry(self, unit: str, derivation: str) -> GenerationRow | None:
        """The listed row, or else the one that the end of the word calls for."""
        if listed := self.tables.generation.get(unit, {}).get(derivation):
            return listed
        ends, marked = self.tables.indexing.get(derivation, {}), WORD_START + unit
        for start in range(len(marked) + 1):
            if paradigm := ends.get(marked[start:]):
                cited = next(iter(self.tables.paradigms[paradigm].values()))
                if unit.endswith(cited):
                    return GenerationRow(unit, derivation, unit.removesuffix(cited), paradigm)
        return None

    def derivations(self, unit: str) -> dict[str, GenerationRow]:
        return self.tables.generation.get(unit, {})

    def gender(self, row: TransferRow) -> str:
        listed = self.derivations(row.french).get(row.derivation)
        return row.gender or (listed.gender if listed else "")

    def inflecting(self, unit: str, derivation: str) -> Iterator[tuple[str, str]]:
        """The words of a unit that inflect, each with the derivation under which it is indexed."""
        return ((word, its) for word, its in self._pieces(unit, derivation) if its)

    def properties(self, unit: str, derivation: str) -> Iterator[str]:
        """What words.csv and the paradigm say of a unit, by its first word."""
        bare = self._without_pronoun(unit) if derivation == "verb" else unit
        first = _first_word(bare)
        yield from (name for name in _PROPERTIES if first in self._words[name])
        if bare != unit:
            yield "pronominal"
        if self._begins_with_vowel(unit):
            yield "vowel"
        entry = self.entry(unit, derivation)
        if entry and any(series == "liaison" for series, _ in self.tables.paradigms[entry.paradigm]):
            yield "liaison"

    def join(self, pieces: Iterable[str]) -> str:
        """Words in a row, with elision: `de`, `eau` give d'eau."""
        words = " ".join(pieces).split()
        text = ""
        for word, following in zip(words, [*words[1:], ""], strict=False):
            elided = self._words["elides"].get(word)
            text += elided if elided and self._begins_with_vowel(following) else word + " "
        return text.rstrip()

    def _form(
        self, unit: str, derivation: str, series: str, slot: str, concord: str = "ms", enclitic: str = ""
    ) -> str | None:
        """None if a word lacks the form. A verb comes without its reflexive pronoun, which the rules supply."""
        text = ""
        for word, its in self._pieces(unit, derivation):
            form: str | None = word
            if its == derivation:
                form = self._inflect(word, its, series, slot)
                if form and enclitic:
                    form += f"-{enclitic}"
            elif its:
                form = self._inflect(word, its, _NOMINAL, concord)
            if form is None:
                return None
            text += form
        return text

    def _inflect(self, word: str, derivation: str, series: str, slot: str) -> str | None:
        entry = self.entry(word, derivation)
        if entry is None:
            return None
        ending = self.tables.paradigms[entry.paradigm].get((series, slot), NO_FORM)
        return None if ending == NO_FORM else entry.base + ending

    def _pieces(self, unit: str, derivation: str) -> list[tuple[str, str]]:
        """A unit's words and separators. Those that do not inflect have no derivation."""
        if derivation in self.derivations(unit) or derivation not in ("noun", "adjective", "verb"):
            return [(unit, derivation)]
        if derivation == "verb":
            verb, *rest = re.split("( )", self._without_pronoun(unit))
            return [(verb, "verb"), *((each.lstrip(INFLECTS), "adjective" * (INFLECTS in each)) for each in rest)]
        words = _SEPARATORS.split(unit)
        if INFLECTS in unit:
            return [(word.lstrip(INFLECTS), derivation * (INFLECTS in word)) for word in words]
        pieces: list[tuple[str, str]] = []
        linked = False
        for word, following in zip(words, [*words[1:], ""], strict=True):
            linked = linked or (_first_word(word) in self._words["link"] and _first_word(word) != unit)
            bound = following == "-" and word.endswith(tuple(self._words["bound_end"]))
            bound = bound or (following != "" and word in self._words["bound"])
            # After a bound first part, such as a verb's, a noun often keeps its number: porte-parole.
            linked = linked or (bound and word in self._words["freezes"])
            named = bool(pieces) and word[:1].isupper() and not unit[0].isupper()
            fixed = linked or bound or named or word in ("", " ", "-")
            pieces.append((word, "" if fixed else derivation))
        return pieces

    def _without_pronoun(self, verb: str) -> str:
        for pronoun in self._words["reflexive"]:
            start = pronoun if pronoun.endswith("'") else pronoun + " "
            if verb.startswith(start):
                return verb.removeprefix(start)
        return verb

    def _begins_with_vowel(self, word: str) -> bool:
        word = word.lower()
        return word[:1] in self._words["vowel"] and not word.startswith(tuple(self._words["aspirate"]))


def _first_word(text: str) -> str:
    """An elided word ends with its apostrophe."""
    return re.split("(?<=')| ", text)[0]
