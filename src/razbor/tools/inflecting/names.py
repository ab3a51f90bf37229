"""Any word with a capital may be a name. generation/names.csv says how each kind of name declines, by its end."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from razbor.loaders.schema import Values
from razbor.loaders.tables import Entry
from razbor.tools.inflecting.customs import fits
from razbor.tools.small_tables import table
from razbor.words.generation import Form, row_forms
from razbor.words.lexicon import key_of
from razbor.words.lookup import Lookup
from razbor.words.reading import Reading

SUPPOSED = "supposed"  # the source of such a reading


class _Kind(NamedTuple):
    name: str
    marks: str
    feats: str
    meaning: str


class _Declension(NamedTuple):
    kinds: list[str]
    lemma_end: re.Pattern[str]
    end: str
    base_end: str
    format: str
    like: Values  # if any, the name takes the row of a listed noun that has these


class Names:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._schema = lookup, lookup.lexicon.tables.schema
        self._kinds = list(map(_Kind._make, table("generation/name_kinds", "kind marks feats meaning")))
        self._declensions = [
            _Declension(
                kinds.split(), re.compile(f"{after}{end}$"), end, base_end, format_, self._schema.parse_values(like)
            )
            for kinds, after, end, base_end, format_, like, _ in table(
                "generation/names", "kinds after end base_end format like example"
            )
        ]

    def readings(self, text: str, known: Sequence[Reading]) -> list[Reading]:
        """The word as each kind of name that it is not known to be. Those that decline come first."""
        form = key_of(text)
        sure = [each for each in known if each.source == "lexicon" or "NameType" in each.verdict.feats]
        sure = [each for each in sure if each.source != "guess"]
        taken = {_identity(each) for each in sure}
        found = [
            reading
            for lemma in dict.fromkeys(self._lemmas(text, sure))
            for kind in self._kinds
            for its_text, reading in self._forms(lemma, kind)
            if key_of(its_text) == form and _identity(reading) not in taken
        ]
        return sorted(found, key=lambda each: "IN" in each.verdict.atef)

    def meaning(self, reading: Reading) -> str:
        entry = reading.entry
        return next(
            kind.meaning for kind in self._kinds if entry.format.endswith(kind.marks) and entry.feats == kind.feats
        )

    def _lemmas(self, text: str, sure: Sequence[Reading]) -> Iterator[str]:
        nouns = [each for each in sure if each.verdict.atef.get("K") == "NM" and "Abbr" not in each.verdict.feats]
        singular = [each for each in nouns if each.verdict.feats.get("Number") == "Sing"]
        # Сороке is a form of Сорока, and no name of its own.
        if not singular or any(each.verdict.citation for each in singular):
            yield text
        yield from (each.lemma.lower() for each in singular)
        if not sure:
            for row in self._declensions:
                for base in self._lookup.splitter.stems(key_of(text))[1:] if row.format else ():
                    lemma = base.removesuffix(row.base_end) + row.end
                    if base.endswith(row.base_end) and row.lemma_end.search(lemma):
                        yield lemma

    def _forms(self, lemma: str, kind: _Kind) -> list[Form]:
        """By the first row of the table that gives the lemma back, in a paradigm with no gaps."""
        key = key_of(lemma)
        for row in self._declensions:
            if kind.name in row.kinds and row.lemma_end.search(key):
                for model in self._models(lemma, row):
                    expression = f"{model.format}+{kind.marks}"
                    entry = Entry(model.base, expression, "", lemma.title(), "", kind.feats, model.yo)
                    forms = [
                        each
                        for each in row_forms(self._lookup, entry, source=SUPPOSED)
                        if not each.reading.verdict.derived
                    ]
                    if any(each.reading.verdict.citation and key_of(each.text) == key for each in forms):
                        return forms
        return []

    def _models(self, lemma: str, row: _Declension) -> Iterator[Entry]:
        if not row.like:
            yield Entry(lemma[: len(lemma) - len(row.end)] + row.base_end, row.format, "", lemma)
            return
        for entry in self._lookup.lexicon.lexeme(key_of(lemma)):
            values = self._schema.resolve(entry.format)
            whole = values["UP"] == ("NOUN",) and not {"NO", "ONLY"} & values.keys()
            if whole and fits({name: its[0] for name, its in values.items()}, row.like):
                yield entry


def _identity(reading: Reading) -> tuple[str | None, ...]:
    feats = reading.verdict.feats
    return key_of(reading.lemma), feats.get("NameType"), feats.get("Gender") if feats.get("Animacy") == "Anim" else ""
