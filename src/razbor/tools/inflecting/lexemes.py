"""Finds the lexemes that a word may belong to, each with its forms, and picks among the forms."""

import os
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from razbor.loaders.schema import Values
from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.tools.analogy.proposals import Proposer, tag_in_paradigm
from razbor.tools.inflecting.compounds import compound_forms
from razbor.tools.inflecting.customs import AVOIDED, NON_STANDARD, USUAL, Feats, customs, fits
from razbor.tools.inflecting.names import SUPPOSED, Names
from razbor.words.generation import Form, forms_of, readings_of
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading, Word
from razbor.words.shapes import CYRILLIC_WORD

_LEXEMES_KEPT = 2000
_ODDS_OF_A_LEMMA = 50  # against any one other form of a lexeme


class Lexeme(NamedTuple):
    source: Form  # the word as it was given
    forms: list[Form]  # in the customary order
    cited: bool  # the word is its lemma


class Lexemes:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._lookup = pipeline, pipeline.lookup
        self.forms = lru_cache(_LEXEMES_KEPT)(self._forms)

    def text_of(self, word: Word) -> str:
        """In small letters and today's spelling, with the ё that was typed."""
        typed = self._pipeline.reader.normalise(word.text).lower()
        return typed if key_of(typed) == word.form.removesuffix(".") else word.form

    def readings(self, word: Word) -> list[Reading]:
        """Likeliest first. What a rule derives is surer than a guess."""
        ranked = [reading for reading, _ in self._pipeline.ranked(word)] if word.readings else []
        if ranked and all(each.source == "guess" and key_of(each.lemma) != word.form for each in ranked):
            ranked[:0] = self._as_a_lemma(word, key_of(ranked[0].lemma))
        return sorted(ranked, key=lambda each: each.source == "guess")

    def supposed(self, word: Word) -> list[Reading]:
        """The names that a word with a capital could be, beside those that it is known to be."""
        if word.casing == "lower" or len(word.form) < 2 or not CYRILLIC_WORD(word.form) or "-" in word.form:
            return []
        if word.casing == "upper" and any("Abbr" in each.verdict.feats for each in word.readings):
            return []
        return self._names.readings(self.text_of(word), word.readings)

    def notice(self, reason: str, word: str, reading: Reading) -> str:
        return customs().notice(reason, word=word, kind=self._names.meaning(reading) if reason == SUPPOSED else "")

    def doubts(self, word: str, form: Form) -> Iterator[str]:
        """Why a form of this word is not to be trusted."""
        reading = form.reading
        if reading.source in ("guess", SUPPOSED):
            yield self.notice(SUPPOSED if reading.source == SUPPOSED else "guessed", word, reading)
        if reading.parts and form.text.count("-") > 1 and reading.verdict.upos in ("NOUN", "PROPN"):
            yield self.notice("many_parts", word, reading)
        yield from (self.notice(rule, word, reading) for rule in reading.verdict.rules if customs().is_doubted(rule))
        if (use := customs().use(*form)) in (AVOIDED, NON_STANDARD):
            yield self.notice(use, form.text, reading)

    def _as_a_lemma(self, word: Word, rival: str) -> list[Reading]:
        """The guesser expects running text, in which зюзяка is a genitive. Here it may well be a dictionary form."""
        start = max(0, len(os.path.commonprefix([word.form, rival])) - 2)  # noqa: RUF071
        like_it, like_rival = (self._proposer.models.counts(each[start:]).total() for each in (word.form, rival))
        if like_it * _ODDS_OF_A_LEMMA <= like_rival or not like_it:
            return []
        proposals = self._proposer.propose(word.form if word.casing == "lower" else word.form.title())[:1]
        forms = (form for each in proposals for form in self._proposer.forms(each))
        return [reading._replace(source="guess") for text, reading in forms if text == word.form]

    def of(self, word: Word) -> list[Lexeme]:
        """Likeliest first. One who names a word most likely gives its dictionary form."""
        ranked, form = self.readings(word), word.form

        def unlikeliness(reading: Reading) -> tuple[bool, ...]:
            name, listed = reading.verdict.upos == "PROPN", reading.source == "lexicon"
            return (
                not listed and any(each.source == "lexicon" for each in ranked),
                key_of(reading.lemma) != form,
                listed and name == (word.casing == "lower"),
                reading.verdict.part == "WHOLE" and "Case" not in reading.verdict.feats,
                bool(reading.parts) and reading.verdict.upos != reading.parts[0].verdict.upos,  # кот-учёный is a noun
            )

        # A lemma need not be one of its own forms.
        unseen = [each for row in self._lookup.lexicon.lexeme(form) for each in readings_of(self._lookup, row, form)]
        same: dict[tuple[str, str], list[Reading]] = {}
        for reading in sorted([*ranked, *unseen], key=unlikeliness):
            same.setdefault((key_of(reading.lemma), reading.verdict.upos), []).append(reading)
        lexemes = []
        for (lemma, _), readings in same.items():
            reading = min([each for each in readings if each in ranked] or readings, key=_plainness)
            source = Form(self.text_of(word), reading)
            lexemes.append(Lexeme(source, self.forms(source), lemma == form))
        return lexemes

    def as_names(self, word: Word) -> list[Lexeme]:
        """The supposed names. Those that the word is the lemma of come first."""
        sources: dict[Entry, Form] = {}
        for reading in sorted(self.supposed(word), key=lambda each: not each.verdict.citation):
            sources.setdefault(reading.entry, Form(self.text_of(word), reading))
        return [Lexeme(each, self.forms(each), each.reading.verdict.citation) for each in sources.values()]

    def _forms(self, source: Form, *, productive: bool = False) -> list[Form]:
        reading = source.reading
        if reading.parts:
            forms = compound_forms(self._pipeline, source, self.forms)
        elif reading.source == "shape":
            forms = []
        elif reading.source == "guess":
            forms = self._guessed(source, productive)
        else:
            forms = forms_of(self._lookup, reading, productive=productive)
        return in_order(forms or [source])

    def _guessed(self, source: Form, productive: bool) -> list[Form]:
        """The guesser knows one base, but a verb may need two: лайкова-ть, лайку-ют.

        With `productive`, less likely paradigms fill the cells that the likeliest lacks.
        """
        reading = source.reading
        own = key_of(source.text), tag_in_paradigm(reading.verdict)
        fitting = [each for each in self._proposer.propose(reading.lemma, reading.verdict.upos) if own in each.cells]
        forms: list[Form] = []
        for proposal in fitting[: None if productive else 1]:
            filled = {each.reading.verdict.tag for each in forms}
            forms += [each for each in self._proposer.forms(proposal) if each.reading.verdict.tag not in filled]
        guessed = [Form(text, each._replace(source="guess")) for text, each in forms]
        return guessed or forms_of(self._lookup, reading)

    @cached_property
    def _proposer(self) -> Proposer:
        return Proposer(self._lookup)

    @cached_property
    def _names(self) -> Names:
        return Names(self._lookup)


def in_order(forms: Sequence[Form]) -> list[Form]:
    order = customs()
    return sorted(forms, key=lambda each: (order.position(each.reading.verdict.feats), order.oddness(*each)))


def choose(source: Form, forms: Sequence[Form], wanted: Values) -> list[Form]:
    """The forms that have the wanted features, nearest to the source first."""
    order, verdict = customs(), source.reading.verdict
    found = [each for each in forms if fits(each.reading.verdict.feats, wanted)]
    if not found:
        # The plural of an adjective serves every gender, and a past tense every person.
        neutral = {
            name
            for name, values in wanted.items()
            if name in order.features and order.features[name].neutral
            if any(each.reading.verdict.feats.get(name) in values for each in forms)
        }
        firm = {name: values for name, values in wanted.items() if name not in neutral}
        found = [each for each in forms if fits(each.reading.verdict.feats, firm)]
        shown = {name for each in found for name in neutral if name in each.reading.verdict.feats}
        found = [each for each in found if fits(each.reading.verdict.feats, {name: wanted[name] for name in shown})]
    kept: Feats = {name: value for name, value in verdict.feats.items() if name not in wanted}
    own_use = order.use(*source).replace(NON_STANDARD, "")
    return sorted(
        found,
        key=lambda each: (
            order.use(*each) == NON_STANDARD,
            order.distance(kept, each.reading.verdict.feats, verdict.upos),
            order.use(*each) not in ("", USUAL, AVOIDED, own_use) or each.reading.verdict.derived > verdict.derived,
            order.position(each.reading.verdict.feats),
            order.oddness(*each, own_use)[0],
            each.reading.entry != source.reading.entry,  # блоггер keeps its spelling
            order.oddness(*each),
        ),
    )


def _plainness(reading: Reading) -> tuple[object, ...]:
    """Of the cells that a word fills, the nominative or the infinitive is the one meant."""
    feats, order = reading.verdict.feats, customs()
    row = order.place({name: feats[name] for name in order.on_axis("row", "") if name in feats})
    # Of a surname and a place, the one that usage.csv prefers, and else the surname if it is made like an adjective.
    name = order.use(reading.lemma, reading) != USUAL, "SA" not in reading.verdict.atef
    cited = reading.source == "guess", "Abbr" in feats, not reading.verdict.citation, row
    return *cited, name if "NameType" in feats else (), order.position(feats)
