"""The readings of a word in modern spelling, from each source. Which source is believed is for `tokens` to say."""

import re
from functools import lru_cache

from razbor.loaders import yo
from razbor.loaders.tables import NameShape
from razbor.rules.grammar import Grammar
from razbor.words.compounds import Compounds, Part
from razbor.words.formation import Formation
from razbor.words.guesser import Guesser
from razbor.words.lookup import Lookup
from razbor.words.normalise import Normaliser, casing
from razbor.words.reading import Reading, settle
from razbor.words.shapes import CYRILLIC_WORD, shape

LONGEST_WORD = 100
_MOST_PARTS = 8
_PARTS_KEPT = 2_000
_ALPHANUMERIC = re.compile(r"(\d+)([^\W\d]+)").fullmatch


class ModernReader:
    """Takes words that are normalised, but for their capitals and ё."""

    def __init__(self, lookup: Lookup, grammar: Grammar, normalise: Normaliser, *, guess: bool) -> None:
        self.lookup, self._normalise, self.guesses = lookup, normalise, guess
        self._guesser, self._compounds = Guesser(lookup), Compounds(grammar, lookup.lexicon.tables)
        self._formation = Formation(grammar, lookup)
        self._part = lru_cache(_PARTS_KEPT)(self._read_part)
        tables = lookup.lexicon.tables
        self._drawn_out = [(re.compile(pattern), replacement) for pattern, replacement in tables.drawn_out]
        self._name_shapes = {
            tried: [row for row in tables.name_shapes if row.tried == tried] for tried in ("always", "guess", "dot")
        }

    def listed(self, typed: str) -> list[Reading]:
        return _settled(self._listed(typed), typed)

    def hyphenated(self, typed: str) -> list[Reading]:
        """A word of several parts, or one that is drawn out."""
        return _settled(self._hyphenated(typed) or self._shortened(typed), typed)

    def derived(self, typed: str) -> list[Reading]:
        form = yo.fold(typed.lower())
        readings = list(filter(self._formation.allows, self.lookup.derived(form)))
        if typed[0].isupper():
            names = self._names(typed, form, "always")
            # A name fits a pattern by chance too often for the guesses to be left out.
            if names and self.guesses:
                names += [each for each in self._guesser.guess(form, names=False) if each.likelihood == 1]
            elif readings and self.guesses:
                names = self._names(typed, form, "guess")
            readings += names
        return _settled(readings, typed)

    def guessed(self, typed: str) -> list[Reading]:
        if not self.guesses:
            return []
        readings = []
        if CYRILLIC_WORD(typed):
            form, capital = yo.fold(typed.lower()), typed[0].isupper()
            readings = self._guesser.guess(form, names=capital)
            if capital:
                readings += self._names(typed, form, "guess")
        return _settled(readings or self._shaped(typed, "unknown", "guess"), typed)

    def by_shape(self, typed: str) -> list[Reading] | None:
        """The readings of a token that is no Russian word, or None if it may be one."""
        if not typed:
            return []
        if len(typed) > LONGEST_WORD:
            return self._shaped(typed, shape(typed[:LONGEST_WORD]) or "unknown")
        if CYRILLIC_WORD(typed) or not (its_shape := shape(typed)):
            return None
        if listed := self._whole(typed.lower()):  # a user's dictionary may list NA or 01
            return settle(listed, capital=False)
        # A hashtag may be a word of the sentence too.
        word = self._part(typed[1:]) if its_shape == "hashtag" else ()
        known = (each for each in word if each.source in ("lexicon", "derived"))
        return self._shaped(typed, its_shape) + [x._replace(lemma=typed[0] + x.lemma, source="derived") for x in known]

    def before_dot(self, form: str, letter_case: str, readings: tuple[Reading, ...]) -> list[Reading]:
        """The readings of a word that a dot follows, if it may be an abbreviation."""
        short = self._whole(form + ".")
        if row := self.initial(form, letter_case):
            short += [each.cited_as(form.upper()) for each in self.lookup.open(form, row.shape, "derived")]
        surer = [each for each in readings if each.source != "guess"] if short else []
        return short and settle(short + surer, capital=letter_case != "lower")

    def initial(self, form: str, letter_case: str) -> NameShape | None:
        """The row by which a word before a dot may be a name cut short."""
        if letter_case == "lower":
            return None
        row = self._name_shape(form.upper() if letter_case == "upper" else form.capitalize(), "dot")
        return row if row and CYRILLIC_WORD(form) else None

    def _listed(self, typed: str) -> list[Reading]:
        lower = typed.lower()
        form, capital = yo.fold(lower), typed[0] != lower[0]
        readings = self.lookup.listed(form, capital=capital)
        if form != lower:
            readings = [each for each in readings if not each.verdict.heeds_yo or _has_that_yo(each, lower)]
        if capital and readings:
            readings += self._names(typed, form, "always")
        return readings

    def _whole(self, form: str) -> list[Reading]:
        return self.lookup.listed(form) if self.lookup.lexicon.has_base(form) else []

    def _name_shape(self, typed: str, tried: str) -> NameShape | None:
        for row in self._name_shapes[tried]:
            if len(typed) <= (row.longest or LONGEST_WORD) and (row.written != "upper" or typed.isupper()):
                return row
        return None

    def _names(self, typed: str, form: str, tried: str) -> list[Reading]:
        if row := self._name_shape(typed, tried):
            return self.lookup.open(form, row.shape, *(("guess", 0.0) if tried == "guess" else ("derived", 1.0)))
        return []

    def _shortened(self, typed: str) -> list[Reading]:
        for pattern, replacement in self._drawn_out:
            if pattern.search(typed) and (readings := self._listed(pattern.sub(replacement, typed))):
                return [each._replace(source="derived") for each in readings]
        return []

    def _hyphenated(self, typed: str) -> list[Reading]:
        if typed.isalpha():
            return []
        if glued := _ALPHANUMERIC(typed):
            return self._compound(glued[1], glued[2], [])
        first, _, last = typed.rpartition("-")
        if not first or not last:
            return list(self._part(first or last)) if "-" in typed else []
        if (readings := self._shortened(typed)) or typed.count("-") >= _MOST_PARTS:
            return readings
        return self._compound(first, last, self._part(last))

    def _compound(self, first: str, last: str, lasts: list[Reading]) -> list[Reading]:
        form = yo.fold(first.lower())
        firsts = [*self._whole(form + "-"), *self._part(first)] or self.lookup.open(form, "unknown", "guess")
        return self._compounds.join(
            Part(first, firsts), Part(last, [*self._whole(yo.fold(f"-{last.lower()}")), *lasts])
        )

    def _read_part(self, text: str) -> list[Reading]:
        typed = self._normalise(text)
        if (readings := self.by_shape(typed)) is not None:
            return readings
        if typed != (bare := typed.rstrip(".")) and (readings := self._part(bare)):
            return self.before_dot(yo.fold(bare.lower()), casing(bare), tuple(readings)) or readings
        return self.listed(typed) or self.hyphenated(typed) or self.derived(typed) or self.guessed(typed)

    def _shaped(self, typed: str, its_shape: str, source: str = "shape") -> list[Reading]:
        readings = self.lookup.open(yo.fold(typed.lower()), its_shape, source)
        return [each._replace(lemma=typed, entry=each.entry._replace(lemma=typed)) for each in readings]


def _has_that_yo(reading: Reading, lower: str) -> bool:
    return yo.allows(lower, reading.entry.base.lower(), reading.entry.yo, reading.verdict.feats)


def _settled(readings: list[Reading], typed: str) -> list[Reading]:
    if readings and typed[0].isupper():
        return _with_capitals(settle(readings, capital=True), typed)
    return readings and settle(readings, capital=False)


def _with_capitals(readings: list[Reading], typed: str) -> list[Reading]:
    """Give the lemmas of unlisted names their capitals, and the ё that was typed."""
    lower, last, cited = typed.lower(), None, ""
    for place, each in enumerate(readings):
        if each.verdict.upos == "PROPN" and each.lemma.islower():
            if last != (last := (each.lemma, each.entry, "Abbr" in each.verdict.feats)):
                lemma = yo.spell(each.lemma, lower[: len(each.entry.base)], "", {}) if "ё" in lower else each.lemma
                cited = lemma.upper() if last[2] else typed if lower == lemma and not typed.isupper() else lemma.title()
            readings[place] = each.cited_as(cited)
    return readings
