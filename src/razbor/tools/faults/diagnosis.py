"""Weighs the ways in which a word could be a mistake against the ways in which it could be right."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.affixes import Made
from razbor.tools.faults.fault import Cost
from razbor.tools.faults.search import Search
from razbor.tools.faults.slip import UNKNOWN, Slip
from razbor.words.generation import with_capitals_of
from razbor.words.reading import Reading, Word
from razbor.words.shapes import CYRILLIC_WORD

_LONGEST = 30
_AS_A_NAME, _LIKE_A_NAME = (
    1.0,
    3.0,
)  # a capital makes an unlisted word likelier, and so do a surname's suffix or a name next
_BENEFIT_OF_DOUBT = 3.5  # a slip that is less likely than an unlisted word by less than this is still offered
_WITHOUT_A_RULE = 4.5  # almost any word is one letter from some other
_WITHIN_REACH, _MOST_IN_CONTEXT = 7.0, 7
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

    def diagnose(self, words: Sequence[Word], position: int, cost: Cost | None = None) -> Diagnosis:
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
        return self._weighed(words, position, known, cost)

    def _weighed(self, words: Sequence[Word], position: int, known: list[Reading], cost: Cost | None) -> Diagnosis:
        word = words[position]
        capital = word.casing != "lower"
        names = [each for each in known if capital and each.verdict.upos == "PROPN"]
        made = None if known else self.search.made(word)
        regular = [slip.as_it_stands(each) for each in known if each not in names and self._is_regular(each)]
        regular += [made.cost] if made else []
        unlisted = slip.UNLISTED + slip.UNLISTED_LETTER * len(word.form)
        if capital:
            paired = any(each.casing == "capital" for each in words[position + 1 : position + 2])
            unlisted -= _AS_A_NAME + _LIKE_A_NAME * (bool(names) + paired)
        # A word does not fail as a form of the very lexeme that it is derived from.
        sources = {each.entry.lemma for each in known if not (each.spelt or each.prefix or "ST" in each.verdict.atef)}
        everything, ceiling = self.search.slips(word), min(regular, default=math.inf)
        slips = [each for each in everything if each.meant.entry.lemma not in sources and each.cost < ceiling]
        doubt = (
            min((each.cost + _WITHOUT_A_RULE * (each.rule == UNKNOWN) for each in slips), default=math.inf) - unlisted
        )
        if doubt >= (0 if regular or capital else _BENEFIT_OF_DOUBT):
            return Diagnosis("right" if regular else "name" if capital else "unlisted", (), tuple(everything), made)
        ranked = self._in_context(word, position, slips, cost) if cost else slips
        likely = [each for each in ranked if each.cost <= ranked[0].cost + _NEARLY_AS_LIKELY]
        rest = [*ranked[len(likely) :], *(each for each in everything if each not in slips)]
        return Diagnosis("wrong" if doubt < 0 else "doubtful", tuple(likely), tuple(rest))

    def _is_regular(self, reading: Reading) -> bool:
        return all(each.ruling.made for each in self.search.formation.stacks(reading))

    def _in_context(self, word: Word, position: int, slips: list[Slip], cost: Cost) -> list[Slip]:
        """Those that are too unlikely to be worth solving the sentence for stay behind the rest."""
        rivals = [each for each in slips[:_MOST_IN_CONTEXT] if each.cost <= slips[0].cost + _WITHIN_REACH]
        if len(rivals) < 2:
            return slips
        costs = [cost(position, self._as_a_word(word, each)) for each in rivals]
        costs += [max(costs)] * (len(slips) - len(rivals))
        weighed = (each._replace(cost=each.cost + its - min(costs)) for each, its in zip(slips, costs, strict=True))
        return sorted(weighed, key=lambda each: each.cost)

    def _as_a_word(self, word: Word, found: Slip) -> Word:
        """With the readings of the lexeme that is meant, and no others."""
        whole = self._pipeline.reader.word(with_capitals_of(word.text, found.form.split()[-1])) if found.form else word
        own = [each for each in whole.readings if each.lemma == found.meant.lemma and each.source != "guess"]
        return Word(whole.text, whole.form, whole.casing, tuple(own or [found.meant]))


def _is_sure(reading: Reading, *, capital: bool) -> bool:
    if reading.source == "lexicon":
        return capital or reading.verdict.upos != "PROPN"
    return reading.source == "shape" or (bool(reading.parts) and not reading.spelt)


def _capital_tells(words: Sequence[Word], position: int) -> bool:
    """It does not at the head of a sentence, nor where every word is in capitals."""
    lettered = [place for place, each in enumerate(words) if each.casing != "none"]
    shouted = len(lettered) > 2 and all(words[each].casing == "upper" or len(words[each].form) < 2 for each in lettered)
    return position != lettered[0] and not shouted
