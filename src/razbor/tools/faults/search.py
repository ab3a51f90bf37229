"""Gathers all the slips that could have given a word, whatever its sentence."""

import dataclasses
from collections.abc import Iterator
from functools import cached_property, lru_cache

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.affixes import Affixes, Made
from razbor.tools.faults.attested import is_attested
from razbor.tools.faults.cuts import Cuts
from razbor.tools.faults.derivatives import Derivatives
from razbor.tools.faults.messages import worded
from razbor.tools.faults.misspelt import is_about_the_ending, slip_of, wrong_endings
from razbor.tools.faults.right_forms import RightForms
from razbor.tools.faults.slip import NON_STANDARD, UNKNOWN, Slip
from razbor.tools.faults.stems import Stems
from razbor.tools.faults.typos import typos
from razbor.tools.inflecting.standard import is_non_standard, standard_form
from razbor.words.generation import Form, forms_of, with_capitals_of
from razbor.words.guesser import Guesser
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading, Word
from razbor.words.runs import readings_of

_WORDS_KEPT = 2_000
_TYPO_AHEAD = 3.0  # a typo that is so much likelier than a broken rule, and gives the same form, is the cause


class Search:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self.formation = Cuts(pipeline.grammar, pipeline.lookup)
        self.slips = lru_cache(_WORDS_KEPT)(self._slips)
        self.made = lru_cache(_WORDS_KEPT)(self._made)
        self._guesser, self._guesses = Guesser(pipeline.lookup), lru_cache(1)(self._guess)

    def written(self, word: Word) -> str:
        """A modern word that was read as an old one has the respelt form, which no longer shows the mistake."""
        if self._is_old(word) or not any(each.spelt for each in word.readings):
            return word.form.rstrip(".")
        return key_of(self._pipeline.reader.normalise(word.text))

    def spelt(self, word: Word, found: Slip) -> str:
        """The slip's right form with its ё, in the word's spelling and with its capitals."""
        text = found.form
        if text and "ё" not in text:
            forms = (each.text for each in forms_of(self._pipeline.lookup, found.meant))
            text = next((each for each in forms if key_of(each) == text), text)
        if text and self._is_old(word) and text.isalpha():
            text = self._pipeline.reader.old_form(Form(text, found.meant))
        return with_capitals_of(word.text, text)

    def non_standard(self, word: Word, readings: list[Reading]) -> Slip | None:
        if not all(is_non_standard(word.form, each) for each in readings):
            return None
        reading = min(readings, key=slip.unlikeliness)
        right = standard_form(self._pipeline.lookup, reading)
        reason = Constant("non_standard" if right else "non_standard.word")
        return Slip(0.0, right, reading, NON_STANDARD, worded(self._pipeline, NON_STANDARD, reason, reading))

    def attested(self, word: Word) -> Reading | None:
        """The likeliest guess whose lexeme is in use."""
        return next(filter(is_attested, self._guesses(self._last_part(word))), None)

    def made_of_a_name(self, word: Word) -> Made | None:
        """By the shortest suffix, which assumes least."""
        ways = self._derivatives.of_a_name(self._guesses(self._last_part(word)))
        return min(ways, key=lambda each: len(each.parts[1]), default=None)

    def _made(self, word: Word) -> Made | None:
        last = self._last_part(word)
        return min([*self._affixes.made(last), *self._derivatives.made(last, self._guesses(last))], default=None)

    def _last_part(self, word: Word) -> str:
        return self.written(word).rpartition("-")[2]

    def _guess(self, form: str) -> list[Reading]:
        """A word's own readings may hold none, if it could be derived or respelt."""
        return readings_of(self._guesser.guess(form, names=False))

    def _slips(self, word: Word) -> list[Slip]:
        """The likeliest first, one for each right form of each lexeme."""
        form, names = self.written(word), word.casing != "lower"
        by_rule = [each for each in self._by_rule(word, form) if names or each.meant.verdict.upos != "PROPN"]
        by_rule.sort(key=lambda each: each.cost)
        faulty = (each.faulty for each in reversed(by_rule) if each.faulty)
        of_row = {each.entry: each for each in faulty if is_about_the_ending(self._pipeline, each)}
        plain = [
            self._with_a_cause(each, of_row)
            for each in typos(self._pipeline, form, names=names)
            if not is_non_standard(each.form, each.meant)
        ]
        best: dict[tuple[str, str], Slip] = {}
        for each in [
            *self._old_spellings(word),
            *by_rule,
            *sorted(plain, key=lambda each: each.cost),
            *self._of_last_part(word),
        ]:
            key = key_of(each.form), each.meant.lemma
            first = best.get(key, each)
            cause = first if first.meant.spelt or first.cost < each.cost + _TYPO_AHEAD else each
            best[key] = cause._replace(cost=min(each.cost, first.cost))
        return sorted(best.values(), key=lambda each: (each.cost, each.rule == UNKNOWN, each.form))

    def _by_rule(self, word: Word, form: str) -> Iterator[Slip]:
        forms = RightForms(self._pipeline)
        own = word.readings if word.form.startswith(form) else ()
        endings = list(wrong_endings(self._pipeline, dataclasses.replace(word, form=form, readings=own), forms))
        yield from endings
        # If one fault of its own stem explains the word, it has borrowed no other.
        explained = {
            each.meant.lemma
            for each in endings
            if each.form and each.faulty and len({rule for rule, _ in each.faulty.verdict.faults}) == 1
        }
        met = {each.meant.lemma for each in endings}
        yield from (each for each in self._stems.slips(form, forms, met) if each.meant.lemma not in explained)
        yield from self._affixes.slips(form)

    def _of_last_part(self, word: Word) -> Iterator[Slip]:
        first, hyphen, last = word.form.rpartition("-")
        part = self._pipeline.reader.word(last)
        if first and all(each.source == "guess" for each in part.readings):
            for each in self.slips(part):
                cost = each.cost + slip.UNLISTED_LETTER * len(first + hyphen)
                yield each._replace(cost=cost, form=each.form and first + hyphen + each.form, faulty=None)

    def _old_spellings(self, word: Word) -> Iterator[Slip]:
        rules = self._pipeline.grammar.rules
        for each in word.readings if word.casing == "lower" and not self._is_old(word) else ():
            names = [name for name in each.verdict.rules if rules[name].level == "spelling"]
            if each.spelt and names and each.source != "guess":
                message = worded(self._pipeline, names[0], Constant("old_spelling"), each)
                yield Slip(slip.as_it_stands(each) - slip.LETTER, each.spelt.form, each, names[0], message)

    def _with_a_cause(self, typo: Slip, of_row: dict[Entry, Reading]) -> Slip:
        """A typo in the ending alone is a wrong ending."""
        faulty, meant = of_row.get(typo.meant.entry), typo.meant
        if not faulty or " " in typo.form or faulty.segments[0] != meant.segments[0] or meant.verdict.suffix:
            return typo
        if slip.kind_of(faulty) != slip.kind_of(meant):
            return typo
        price = min(typo.cost - slip.unlikeliness(meant), slip.OTHER_CELL)
        return slip_of(self._pipeline, faulty, Form(typo.form, meant), price)

    def _is_old(self, word: Word) -> bool:
        return word.old or self._pipeline.reader.strict

    @cached_property
    def _stems(self) -> Stems:
        return Stems(self._pipeline, self.formation)

    @cached_property
    def _affixes(self) -> Affixes:
        return Affixes(self._pipeline, self.formation)

    @cached_property
    def _derivatives(self) -> Derivatives:
        return Derivatives(self._pipeline, self.formation, self._affixes)
