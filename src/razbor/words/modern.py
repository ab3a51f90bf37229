"""The readings of a word in modern spelling, from each source. Which source is believed is for `tokens` to say."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from razbor.loaders import yo
from razbor.loaders.tables import Entry, NameShape
from razbor.rules.grammar import Grammar
from razbor.words.compounds import Compounds, Part
from razbor.words.formation import Formation
from razbor.words.guesser import Guesser
from razbor.words.lookup import Lookup
from razbor.words.normalise import Normaliser, casing
from razbor.words.reading import Reading, settle
from razbor.words.runs import GroupRun, Run, readings_of, settle_runs
from razbor.words.shapes import CYRILLIC_WORD, shape

LONGEST_WORD = 100
_MOST_PARTS = 8
_PARTS_KEPT = 2_000
_ALPHANUMERIC = re.compile(r"(\d+)([^\W\d]+)").fullmatch
Step = Callable[[str, Any], Any]  # from a word and the runs that have been found for it so far, to its runs
Source = tuple[Step, ...]  # in steps, since many words are read quickest by taking each step for them all


def runs_from(source: Source, typed: str) -> Sequence[Run]:
    runs: Sequence[Run] = ()
    for step in source:
        runs = step(typed, runs)
    return runs


class ModernReader:
    """Takes words that are normalised, but for their capitals and ё."""

    def __init__(self, lookup: Lookup, grammar: Grammar, normalise: Normaliser, *, guess: bool) -> None:
        self.lookup, self._normalise, self.guesses = lookup, normalise, guess
        self._guesser, self._compounds = Guesser(lookup), Compounds(grammar, lookup.lexicon.tables)
        self._formation = Formation(grammar, lookup)
        self._part = lru_cache(_PARTS_KEPT)(self._read_part)
        tables = lookup.lexicon.tables
        self._drawn_out = [
            (re.compile(pattern), [each for _, each in rows])
            for pattern, rows in groupby(tables.drawn_out, itemgetter(0))
        ]
        self._name_shapes = {
            tried: [row for row in tables.name_shapes if row.tried == tried] for tried in ("always", "guess", "dot")
        }
        self._longest_initial = max((row.longest or LONGEST_WORD for row in self._name_shapes["dot"]), default=0)
        self.listing: Source = self._find_listed, self._settle_listed
        self.deriving: Source = self._find_derived, self._add_rivals_of_derived, _settled
        self.guessing: Source = self._guess, self._add_guessed_names, self._settle_guessed

    def listed(self, typed: str) -> list[Reading]:
        return readings_of(runs_from(self.listing, typed))

    def hyphenated(self, typed: str) -> list[Reading]:
        """A word of several parts, or one that is drawn out."""
        readings = self._shortened(typed) if typed.isalpha() else self._hyphenated(typed) or self._shortened(typed)
        return readings and _settled_readings(readings, typed)

    def derived(self, typed: str) -> list[Reading]:
        return readings_of(runs_from(self.deriving, typed))

    def guessed(self, typed: str) -> list[Reading]:
        return readings_of(runs_from(self.guessing, typed))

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

    def may_be_short(self, typed: str) -> bool:
        """A quick test: if not, `before_dot` gives nothing."""
        return len(typed) <= self._longest_initial or self.lookup.lexicon.has_base(yo.fold(typed.lower()) + ".")

    def may_be_a_name(self, typed: str) -> bool:
        """Whether a word with a capital is read as an unlisted name even if it is listed."""
        return bool(self._names(typed, yo.fold(typed.lower()), "always"))

    def initial(self, form: str, letter_case: str) -> NameShape | None:
        """The row by which a word before a dot may be a name cut short."""
        if letter_case == "lower":
            return None
        row = self._name_shape(form.upper() if letter_case == "upper" else form.capitalize(), "dot")
        return row if row and CYRILLIC_WORD(form) else None

    def _find_listed(self, typed: str, _: object) -> list[GroupRun]:
        lower = typed.lower()
        return self.lookup.listed_runs(yo.fold(lower), typed[0] != lower[0])

    def _settle_listed(self, typed: str, runs: list[GroupRun]) -> Sequence[Run]:
        if not runs:
            return runs
        lower = typed.lower()
        form, capital = yo.fold(lower), typed[0] != lower[0]
        if form != lower:
            readings = [each for each in readings_of(runs) if not each.verdict.heeds_yo or _has_that_yo(each, lower)]
            names = readings_of(self._names(typed, form, "always")) if readings and capital else []
            return readings and _settled_readings(readings + names, typed)
        return _settled(typed, runs + self._names(typed, form, "always")) if capital else settle_runs(runs, False)

    def _find_derived(self, typed: str, _: object) -> list[GroupRun]:
        runs = self.lookup.derived_runs(yo.fold(typed.lower()))
        return runs and [run for run in runs if not run[4] or self._formation.allows(readings_of([run])[0])]

    def _add_rivals_of_derived(self, typed: str, runs: list[GroupRun]) -> list[GroupRun]:
        if typed[0].isupper():
            form = yo.fold(typed.lower())
            names = self._names(typed, form, "always")
            # A name fits a pattern by chance too often for the guesses to be left out.
            if names and self.guesses:
                names += [run for run in self._guesser.guess(form, names=False) if run[6] == 1]
            elif runs and self.guesses:
                names = self._names(typed, form, "guess")
            runs += names
        return runs

    def _guess(self, typed: str, _: object) -> list[GroupRun]:
        wanted = self.guesses and CYRILLIC_WORD(typed)
        return self._guesser.guess(yo.fold(typed.lower()), names=typed[0].isupper()) if wanted else []

    def _add_guessed_names(self, typed: str, runs: list[GroupRun]) -> list[GroupRun]:
        if typed[0].isupper() and self.guesses and CYRILLIC_WORD(typed):
            runs += self._names(typed, yo.fold(typed.lower()), "guess")
        return runs

    def _settle_guessed(self, typed: str, runs: list[GroupRun]) -> Sequence[Run]:
        if runs or not self.guesses:
            return _settled(typed, runs)
        return _settled_readings(self._shaped(typed, "unknown", "guess"), typed)

    def _whole(self, form: str) -> list[Reading]:
        return self.lookup.listed(form) if self.lookup.lexicon.has_base(form) else []

    def _name_shape(self, typed: str, tried: str) -> NameShape | None:
        for row in self._name_shapes[tried]:
            if len(typed) <= (row.longest or LONGEST_WORD) and (row.written != "upper" or typed.isupper()):
                return row
        return None

    def _names(self, typed: str, form: str, tried: str) -> list[GroupRun]:
        if not (row := self._name_shape(typed, tried)):
            return []
        source, likelihood = ("guess", 0.0) if tried == "guess" else ("derived", 1.0)
        return self.lookup.open_runs(form, row.shape, source, likelihood)

    def _shortened(self, typed: str) -> list[Reading]:
        for pattern, replacements in self._drawn_out:
            for replacement in replacements if pattern.search(typed) else ():
                if readings := self.listed(pattern.sub(replacement, typed)):
                    return [each._replace(source="derived") for each in readings]
        return []

    def _hyphenated(self, typed: str) -> list[Reading]:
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
        return [
            Reading(typed, verdict, Entry(*entry[:3], typed, *entry[4:]), source)
            for _, group, entry, *_ in self.lookup.open_runs(yo.fold(typed.lower()), its_shape, source, 1.0)
            for verdict in group.verdicts
        ]


def _has_that_yo(reading: Reading, lower: str) -> bool:
    return yo.allows(lower, reading.entry.base.lower(), reading.entry.yo, reading.verdict.feats)


def _settled(typed: str, runs: list[GroupRun]) -> Sequence[Run]:
    if not runs:
        return runs
    return _with_capitals(settle_runs(runs, True), typed) if typed[0].isupper() else settle_runs(runs, False)


def _settled_readings(readings: list[Reading], typed: str) -> list[Reading]:
    settled = settle(readings, capital=typed[0].isupper())
    return readings_of(_with_capitals(settled, typed)) if typed[0].isupper() else settled


def _with_capitals(runs: Sequence[Run], typed: str) -> list[Run]:
    """Give the lemmas of unlisted names their capitals, and the ё that was typed."""
    lower, cited, last, name = typed.lower(), list[Any](runs), "", ""
    has_yo = lower != yo.fold(lower)
    for place, run in enumerate(runs):
        if run[1].upos == "PROPN" and (lemma := run[0]).islower():
            if has_yo:
                lemma = yo.spell(lemma, lower[: len(run[2].base)], "", {})
            if lemma != last:
                last, name = lemma, typed if lower == lemma and not typed.isupper() else lemma.title()
            cited[place] = (lemma.upper() if "Abbr=" in run[1].tag else name,) + run[1:]  # noqa: RUF005 (quicker)
    return cited
