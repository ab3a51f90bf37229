"""Weighs the ways in which a word could be a mistake against the ways in which it could be right."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.affixes import Made
from razbor.tools.faults.context import costs_in
from razbor.tools.faults.search import Search
from razbor.tools.faults.slip import UNKNOWN, Slip
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading, Word
from razbor.words.shapes import CYRILLIC_WORD

_LONGEST = 30
# An unlisted word is likelier for a capital, for a surname's suffix or a name next, and for a place that suits a name.
_AS_A_NAME, _LIKE_A_NAME, _IN_PLACE = 1.0, 3.0, 2.0
_BENEFIT_OF_DOUBT = 3.5  # a slip that is less likely than an unlisted word by less than this is still offered
_WITHOUT_A_RULE = 4.5  # almost any word is one letter from some other
_AFTER_A_RULE = 2.0  # among the slips themselves, one that no rule accounts for falls behind by this
_WITHIN_REACH, _MOST_IN_CONTEXT = 8.0, 10
_UNHEEDED = 0.6
_NEARLY_AS_LIKELY = 3.0


class Diagnosis(NamedTuple):
    """`verdict` is one of

    right      the word is listed, or made regularly
    name       it is not listed, and reads as a name
    unlisted   it is not listed, and nothing near it is likely
    doubtful   it is not listed, and the first slip may be what happened
    wrong      the first slip is likelier than that the word is right
    frowned    it is listed as non-standard, and the slip gives the standard form
    """

    verdict: str
    likely: tuple[Slip, ...] = ()
    far_fetched: tuple[Slip, ...] = ()
    made: Made | None = None


class Diagnoser:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self.search = Search(pipeline)

    def diagnose(self, words: Sequence[Word], position: int) -> Diagnosis:
        word = words[position]
        capital = word.casing in ("capital", "upper")
        named = capital and _capital_tells(words, position)
        if sure := [each for each in word.readings if _is_sure(each, capital=capital)]:
            found = None if named else self.search.non_standard(word, sure)
            return Diagnosis("frowned", (found,)) if found else Diagnosis("right")
        known = [each for each in word.readings if each.source != "guess" and self.search.formation.allows(each)]
        if named:
            common_or_initial = any(each.verdict.upos != "PROPN" or "Abbr" in each.verdict.feats for each in known)
            return Diagnosis("right" if common_or_initial else "name")
        if known and (self._pipeline.reader.strict or any(each.old for each in words)):
            return Diagnosis("right")
        if not CYRILLIC_WORD(word.form.replace("-", "")) or len(word.form) > _LONGEST:
            return Diagnosis("right" if known else "name" if capital else "unlisted")
        return self._weighed(words, position, known)

    def _weighed(self, words: Sequence[Word], position: int, known: list[Reading]) -> Diagnosis:
        word = words[position]
        capital = word.casing != "lower"
        made = None if known else self.search.made(word)
        common = [each for each in known if not (capital and each.verdict.upos == "PROPN")]
        regular = [slip.as_it_stands(each) for each in common if self._is_regular(each)] + ([made.cost] if made else [])
        everything, ceiling = self.search.slips(word), min(regular, default=math.inf)
        slips = [each for each in self._rivals_of(known, made, everything) if each.cost < ceiling]
        unlisted = slip.UNLISTED + slip.UNLISTED_LETTER * len(word.form)
        if capital:
            unlisted -= _AS_A_NAME + _LIKE_A_NAME * (common != known)
            unlisted -= self._place_for_a_name(
                words, position, [each for each in slips if _handicapped(each) < unlisted + _IN_PLACE]
            )
        doubt = min(map(_handicapped, slips), default=math.inf) - unlisted
        if doubt >= (0 if regular or capital else _BENEFIT_OF_DOUBT):
            return Diagnosis("right" if regular else "name" if capital else "unlisted", (), tuple(everything), made)
        ranked = self._ranked(words, position, slips)
        if capital and _handicapped(next(each for each in slips if each[1:] == ranked[0][1:])) >= unlisted:
            return Diagnosis("name", (), tuple(everything))  # the sentence does not want the slip that told against it
        # That a form does not exist is worth saying, though it gives no repair.
        within = ranked[0].cost + _NEARLY_AS_LIKELY
        likely = [each for each in ranked if each.cost - slip.NO_RIGHT_FORM * (not each.form) <= within]
        rest = [*(each for each in ranked if each not in likely), *(each for each in everything if each not in slips)]
        sure = any(_handicapped(each) + each.by_chance < unlisted for each in slips)
        return Diagnosis("wrong" if sure else "doubtful", tuple(likely), tuple(rest))

    def _rivals_of(self, known: list[Reading], made: Made | None, slips: list[Slip]) -> list[Slip]:
        """A word does not fail as a form of the lexeme that it is derived from, and a listed name is no typo."""
        sources = {each.entry.lemma for each in known if not (each.spelt or each.prefix)}
        if made and made.parts[1] in self._pipeline.paradigms.postfixes:
            sources.add(made.parts[0])
        listed = any(each.source == "lexicon" for each in known)
        return [
            each for each in slips if each.meant.entry.lemma not in sources and not (listed and each.rule == UNKNOWN)
        ]

    def _place_for_a_name(self, words: Sequence[Word], position: int, slips: list[Slip]) -> float:
        """How much the sentence speaks for a name here; it speaks against one if it takes a rule's repair instead."""
        paired = any(each.casing == "capital" for each in words[position + 1 : position + 2])
        names = [each for each in words[position].readings if each.verdict.upos == "PROPN"]
        by_rule = [self._readings(each) for each in slips[:_MOST_IN_CONTEXT] if each.rule != UNKNOWN]
        if not (names and by_rule and self._pipeline.options.context and len(words) > 1):
            return _LIKE_A_NAME * paired
        as_a_name, *others = costs_in(self._pipeline, words, position, [names, *by_rule])
        return (_IN_PLACE if as_a_name < min(others) else -_IN_PLACE) + _LIKE_A_NAME * paired

    def _is_regular(self, reading: Reading) -> bool:
        return all(each.ruling.made for each in self.search.formation.stacks(reading))

    def _ranked(self, words: Sequence[Word], position: int, slips: list[Slip]) -> list[Slip]:
        """Those that are too unlikely to put to the sentence are priced as the worst that were."""
        rivals = [each for each in slips[:_MOST_IN_CONTEXT] if each.cost <= slips[0].cost + _WITHIN_REACH]
        costs = [0.0]
        if self._pipeline.options.context and len(words) > 1 and len(rivals) > 1:
            costs = costs_in(self._pipeline, words, position, list(map(self._readings, rivals)))
            costs = _mostly_within_kinds(rivals, costs)
        costs += [max(costs)] * (len(slips) - len(costs))
        weighed = (
            each._replace(cost=each.cost + its + _AFTER_A_RULE * (each.rule == UNKNOWN))
            for each, its in zip(slips, costs, strict=True)
        )
        return sorted(weighed, key=lambda each: each.cost)

    def _readings(self, found: Slip) -> list[Reading]:
        """Those of the right form, as a form of the lexeme that is meant."""
        readings = self._pipeline.lookup.listed(key_of(found.form), capital=False) if found.form else []
        return [each for each in readings if each.lemma == found.meant.lemma] or [found.meant]


def _handicapped(found: Slip) -> float:
    return found.cost + _WITHOUT_A_RULE * (found.rule == UNKNOWN)


def _mostly_within_kinds(rivals: list[Slip], costs: list[float]) -> list[float]:
    """The sentence knows better which case or person is due than which word or tense was meant."""
    priced = [(slip.kind_of(each.meant), cost) for each, cost in zip(rivals, costs, strict=True)]
    return [cost - _UNHEEDED * min(its for other, its in priced if other == kind) for kind, cost in priced]


def _is_sure(reading: Reading, *, capital: bool) -> bool:
    if reading.source == "lexicon":
        return capital or reading.verdict.upos != "PROPN"
    return reading.source == "shape" or (reading.source == "derived" and bool(reading.parts) and not reading.spelt)


def _capital_tells(words: Sequence[Word], position: int) -> bool:
    """It does not at the head of a sentence, nor where every word is in capitals."""
    lettered = [place for place, each in enumerate(words) if each.casing != "none"]
    shouted = len(lettered) > 2 and all(words[each].casing == "upper" or len(words[each].form) < 2 for each in lettered)
    return position != lettered[0] and not shouted
