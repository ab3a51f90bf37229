"""Weighs the ways in which a word could be a mistake against the ways in which it could be right."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.affixes import Made
from razbor.tools.faults.context import Question, costs_in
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
_SPEECH_BEGINS = re.compile('[:.!?…][—–]$|:[«„“"]$').search
_OPENING, _CLOSING, _LONGEST_TERM = {*'«„“"'}, {*'»“”"'}, 2


class Diagnosis(NamedTuple):
    """`verdict` is one of

    right      the word is listed, or made regularly
    name       it is not listed, and reads as a name, or as made from one
    attested   it is not listed, but many people write it
    quoted     it is not listed, and the writer has set it off as strange
    unlisted   it is not listed, and nothing near it is likely
    doubtful   it is not listed, and the first slip may be what happened
    wrong      the first slip is likelier than that the word is right
    frowned    it is listed as non-standard, and the slip gives the standard form
    """

    verdict: str
    likely: tuple[Slip, ...] = ()
    far_fetched: tuple[Slip, ...] = ()
    made: Made | None = None


_RIGHT = Diagnosis("right")


class _Suspect(NamedTuple):
    """A word that may be a slip, until its sentence has been asked."""

    question: Question  # its rivals are the first of the slips, and then the word as a name if it may be one
    slips: list[Slip]
    asked: int  # how many of them
    unlisted: float  # the cost of its being right
    otherwise: Diagnosis


class Diagnoser:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self.search = Search(pipeline)

    def diagnose(self, words: Sequence[Word], position: int) -> Diagnosis:
        return self.diagnose_all([(words, position)])[0]

    def diagnose_all(self, places: Iterable[tuple[Sequence[Word], int]]) -> list[Diagnosis]:
        found = [self._alone(*each) for each in places]
        costs = iter(costs_in(self._pipeline, [each.question for each in found if isinstance(each, _Suspect)]))
        return [_concluded(each, next(costs)) if isinstance(each, _Suspect) else each for each in found]

    def _alone(self, words: Sequence[Word], position: int) -> Diagnosis | _Suspect:
        word = words[position]
        capital = word.casing in ("capital", "upper")
        named = capital and _capital_tells(words, position)
        if sure := [each for each in word.readings if _is_sure(each, capital=capital)]:
            found = None if named else self.search.non_standard(word, sure)
            return Diagnosis("frowned", (found,)) if found else _RIGHT
        known = [each for each in word.readings if each.source != "guess" and self.search.formation.allows(each)]
        if named:
            common_or_initial = any(each.verdict.upos != "PROPN" or "Abbr" in each.verdict.feats for each in known)
            return Diagnosis("right" if common_or_initial else "name")
        if known and (self._pipeline.reader.strict or any(each.old for each in words)):
            return _RIGHT
        if not CYRILLIC_WORD(self.search.written(word).replace("-", "")) or len(word.form) > _LONGEST:
            return Diagnosis("right" if known else "name" if capital else "unlisted")
        return self._weighed(words, position, known)

    def _weighed(self, words: Sequence[Word], position: int, known: list[Reading]) -> Diagnosis | _Suspect:
        word = words[position]
        capital = word.casing != "lower"
        explained = any(not (each.spelt and each.spelt.doubt) for each in known)
        made, attested = (None, None) if explained else (self.search.made(word), self.search.attested(word))
        known = [] if made or attested else known  # only a rare old spelling would give it
        common = [each for each in known if not (capital and each.verdict.upos == "PROPN")]
        regular = [cost for each in common if (cost := self._as_it_stands(each)) < math.inf]
        regular += [made.cost] if made else []
        everything, ceiling = self.search.slips(word), min(regular, default=math.inf)
        slips = [each for each in self._rivals_of(known, made, everything) if each.cost < ceiling]
        if attested:
            slips = [each for each in slips if _handicapped(each) < slip.as_attested(attested)]
        unlisted = slip.UNLISTED + slip.UNLISTED_LETTER * len(word.form)
        if capital:
            paired = any(each.casing == "capital" for each in words[position + 1 : position + 2])
            unlisted -= _AS_A_NAME + _LIKE_A_NAME * ((common != known) + paired)
        verdict = "right" if regular else "name" if capital and not common else "attested" if attested else "unlisted"
        likeliest = min(slips, key=_handicapped, default=None)
        if verdict == "unlisted" and (not likeliest or likeliest.rule == UNKNOWN) and _is_quoted(words, position):
            verdict = "quoted"
        margin = _IN_PLACE if capital else _BENEFIT_OF_DOUBT * (verdict == "unlisted")
        if not likeliest or _handicapped(likeliest) >= unlisted + margin:
            if verdict == "unlisted" and (made := self.search.made_of_a_name(word)):
                verdict = "name"
            return Diagnosis(verdict, (), tuple(everything), made)
        rivals = [
            self._readings(each) for each in slips[:_MOST_IN_CONTEXT] if each.cost <= slips[0].cost + _WITHIN_REACH
        ]
        names = [each for each in word.readings if capital and each.verdict.upos == "PROPN"]
        question = Question(words, position, rivals + [names] * bool(names and len(words) > 1))
        return _Suspect(question, slips, len(rivals), unlisted, Diagnosis(verdict, (), tuple(everything), made))

    def _rivals_of(self, known: list[Reading], made: Made | None, slips: list[Slip]) -> list[Slip]:
        """A word does not fail as a form of the lexeme that it is derived from, and a listed name is no typo."""
        sources = {each.entry.lemma for each in known if not (each.spelt or each.prefix)}
        if made and made.parts[1] in self._pipeline.paradigms.postfixes:
            sources.add(made.parts[0])
        listed = any(each.source == "lexicon" for each in known)
        slips = [each for each in slips if known or not each.meant.spelt]
        return [
            each for each in slips if each.meant.entry.lemma not in sources and not (listed and each.rule == UNKNOWN)
        ]

    def _as_it_stands(self, reading: Reading) -> float:
        """Infinite if its prefixes do not go together freely, or one is misspelt."""
        if reading.prefix and self.search.formation.joint(reading.prefix, key_of(reading.entry.base[:1])).faults:
            return math.inf
        stacks = self.search.formation.stacks(reading)
        return slip.as_it_stands(reading) + sum(slip.FURTHER_PREFIX if x.ruling.made else math.inf for x in stacks)

    def _readings(self, found: Slip) -> list[Reading]:
        """Those of the right form, as a form of the lexeme that is meant."""
        readings = self._pipeline.lookup.listed(key_of(found.form), capital=False) if found.form else []
        return [each for each in readings if each.lemma == found.meant.lemma] or [found.meant]


def _concluded(suspect: _Suspect, costs: list[float]) -> Diagnosis:
    (words, position, _), slips, asked, unlisted, otherwise = suspect
    ranked = _ranked(slips, costs[:asked])
    if words[position].casing != "lower":
        # The sentence speaks for a name, or against one if it takes a rule's repair instead.
        by_rule = [cost for each, cost in zip(slips, costs[:asked], strict=False) if each.rule != UNKNOWN]
        if by_rule and costs[asked:]:
            unlisted -= max(-_IN_PLACE, min(min(by_rule) - costs[asked], _IN_PLACE))
        if _handicapped(next(each for each in slips if each[1:] == ranked[0][1:])) >= unlisted:
            return Diagnosis("name", (), otherwise.far_fetched)
    # That a form does not exist is worth saying, though it gives no repair.
    within = ranked[0].cost + _NEARLY_AS_LIKELY
    likely = [each for each in ranked if each.cost - slip.NO_RIGHT_FORM * (not each.form) <= within]
    rest = [each for each in ranked if each not in likely] + [x for x in otherwise.far_fetched if x not in slips]
    meant = [each for each in slips if each.meant.lemma == ranked[0].meant.lemma]
    sure = any(_handicapped(each) + each.by_chance < unlisted for each in meant)
    return Diagnosis("wrong" if sure else "doubtful", tuple(likely), tuple(rest))


def _ranked(slips: list[Slip], costs: list[float]) -> list[Slip]:
    """Those that were too unlikely to put to the sentence are priced as the worst that were."""
    costs = _mostly_within_kinds(slips[: len(costs)], costs)
    costs += [max(costs)] * (len(slips) - len(costs))
    weighed = (
        each._replace(cost=each.cost + its + _AFTER_A_RULE * (each.rule == UNKNOWN))
        for each, its in zip(slips, costs, strict=True)
    )
    return sorted(weighed, key=lambda each: each.cost)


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
    """It does not at the head of a sentence or of direct speech, nor where every word is in capitals."""
    lettered = [place for place, each in enumerate(words) if each.casing != "none"]
    shouted = len(lettered) > 2 and all(words[each].casing == "upper" or len(words[each].form) < 2 for each in lettered)
    before = "".join(each.text for each in words[max(position - 2, 0) : position])
    return position != lettered[0] and not shouted and not _SPEECH_BEGINS(before)


def _is_quoted(words: Sequence[Word], position: int) -> bool:
    """A longer quotation is somebody's speech, and may have slips like any other."""
    return any(
        words[start].text in _OPENING and words[end].text in _CLOSING
        for start in range(max(position - _LONGEST_TERM, 0), position)
        for end in range(position + 1, min(start + _LONGEST_TERM + 2, len(words)))
    )
