"""Which readings and links are put before the rules, and at what price. A price is a log of odds against."""

import math
from collections.abc import Collection, Iterable, Iterator

from razbor.sentence.classes import Class, Classes
from razbor.sentence.parse import Parse
from razbor.sentence.program import Choices, Link
from razbor.sentence.scorer import RELATIONS, Prices
from razbor.sentence.vocabulary import FAR_FETCHED, UNDERRATED, UNLIKELY
from razbor.support.memo import Memo
from razbor.words.reading import Word

WEAK, NORMAL = 3.4, 3.0  # what a violation costs; at one price, an odd tree would hide a fault for nothing
DEAREST_READING = 2.6  # the scorer is at times sure and wrong, so no reading costs more than this
UNLIKELY_BEHIND = 6.5  # how far behind its word's best a reading is called unlikely
FAR_FETCHED_BEHIND = 6.0  # and a lemma far-fetched
DOUBTFUL_BELOW = math.log(0.9)  # a link that is less certain rules no reading out
MOST_LINKS = 3
# The scorer is too sure of its links, but for these when the head is the next token.
LINK_WEIGHT, FIRM = 0.7, ("amod", "det", "nummod", "case")
_FIRST_WORDS_KEPT = 1_000
# Prices are counted in steps, since each core that the solver finds may gain it no more than one. The remainder of a
# cost, below the grain, only breaks ties.
_STEP, GRAIN = 0.2, 64


def whole(price: float) -> int:
    return round(price / _STEP) * GRAIN


# For each strength: the price in steps, and its rank. Any number of a lower rank is preferred to one of a higher.
PRICES = {"hard": (1, 2)} | {
    name: (whole(price) // GRAIN, 1) for name, price in (("weak", WEAK), ("normal", NORMAL), ("each", _STEP))
}


def bound(parse: Parse) -> float:
    """No dearer candidate can be part of a cheaper tree."""
    strengths = [each.strength for each in parse.breaches]
    if "hard" in strengths:
        return math.inf
    # A violation may stand for several, of which each adds a little.
    return (WEAK + 1) * strengths.count("weak") + (NORMAL + 1) * strengths.count("normal")


def near_a_breach(parse: Parse) -> set[int]:
    """The tokens that a search may change: those blamed, their neighbours, and the tokens linked with the blamed."""
    blamed = {token for each in parse.breaches if each.strength != "report" for token in each.tokens}
    near = {token + step for token in blamed for step in (-1, 0, 1)}.intersection(range(len(parse.words)))
    near |= {token for token, (_, head) in enumerate(parse.links) if head in blamed}
    return near | {head for token in blamed if (head := parse.links[token][1]) >= 0}


def rival_lemmas(parse: Parse, tokens: Iterable[int]) -> bool:
    """Whether one of these tokens has another lemma that is not far-fetched."""
    for token in tokens:
        word, best = parse.words[token], parse.chosen[token]
        if not word.sole_lemma:
            scores, lemma = parse.prices.readings[token], word.readings[best].lemma
            least = scores[best] - FAR_FETCHED_BEHIND
            if any(score >= least and each.lemma != lemma for each, score in zip(word.readings, scores, strict=True)):
                return True
    return False


class Candidates:
    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._underrated = Memo(self._find_underrated, _FIRST_WORDS_KEPT)

    def underrated(self, parse: Parse) -> list[int]:
        """The readings of the first word that the grammar says the scorer overlooks, if it has overlooked them."""
        numbers = self._underrated[parse.words[0]] if parse.words else []
        return numbers if numbers and parse.chosen[0] not in numbers else []

    def _find_underrated(self, word: Word) -> list[int]:
        numbers = range(0 if word.sole_lemma else len(word.readings))
        return [number for number in numbers if UNDERRATED in self._classes.kinds(word, number)]

    def likeliest(self, words: list[Word], prices: Prices, lemmas_only: bool = False) -> list[int]:
        """Each token's best reading among those that no hard rule excludes by itself."""
        best = prices.best.copy()
        for token, word in enumerate(words):
            matters = len(word.readings) > 1 and not (lemmas_only and word.sole_lemma)
            if matters and self._classes.of(word, best[token]).excluded_by:
                best[token] = max(self.admitted(word), key=prices.readings[token].__getitem__)
        return best

    def admitted(self, word: Word) -> list[int]:
        return sorted([number for numbers in self._classes.admitted(word).values() for number in numbers])

    def doubted(self, parse: Parse) -> list[dict[Link, int]]:
        """The chosen links, of which those that the scorer doubts, or did not propose first, may be left unnamed."""
        prices = parse.prices
        return [
            {link: 0, ("dep", link[1]): 1}
            if link[1] >= 0 and (certain < DOUBTFUL_BELOW or link != (RELATIONS[relation], head))
            else {link: 0}
            for link, certain, relation, head in zip(
                parse.links, prices.certainty, prices.relations, prices.heads, strict=True
            )
        ]

    def as_chosen(self, parse: Parse) -> Choices:
        class_of = self._classes.of
        classes = [{class_of(word, number): 0} for word, number in zip(parse.words, parse.chosen, strict=True)]
        for token, (number, best) in enumerate(zip(parse.chosen, parse.prices.best, strict=True)):
            if number != best:
                classes[token] = {its: 0 for each, its, *_ in self.graded(parse, token, every=True) if each == number}
        return Choices(classes, [{link: 0} for link in parse.links], list(facts_of(parse, chosen=True)))

    def graded(self, parse: Parse, token: int, *, every: bool = False) -> Iterator[tuple[int, Class, float, bool]]:
        """Each admitted reading, best first: with its class, how far it is behind, and whether it is far-fetched."""
        word, scores = parse.words[token], parse.prices.readings[token]
        if len(scores) < 2:
            yield 0, self._classes.of(word, 0), 0.0, False
            return
        numbers = sorted(self.admitted(word), key=lambda number: -scores[number])
        numbers += [number for number in range(len(scores)) if every and number not in numbers]
        lemmas: dict[str, float] = {}
        for number in numbers:
            behind, its = max(scores[numbers[0]] - scores[number], 0), self._classes.of(word, number)
            far = lemmas.setdefault(word.readings[number].lemma, behind) > FAR_FETCHED_BEHIND
            grades = [FAR_FETCHED] * far + [UNLIKELY] * (behind > UNLIKELY_BEHIND and not far)
            yield number, self._classes.graded(its, grades) if grades and not parse.forced else its, behind, far

    def ways_round(
        self, parse: Parse, bars_far_fetched: bool, window: range
    ) -> tuple[Choices, dict[int, dict[Class, int]]]:
        """The candidates that could make a cheaper tree, and the reading that stands for each class."""
        most = bound(parse)
        parse.forced = most == math.inf
        near, fixed = near_a_breach(parse).intersection(window), self.as_chosen(parse)
        classes, numbers = list(fixed.classes), {token: dict[Class, int]() for token in near}
        for token in near:
            own = classes[token] = {}
            for number, its, behind, far in self.graded(parse, token):
                price = min(behind, DEAREST_READING + behind / 100)
                if its not in own and price < most and not (far and bars_far_fetched and not parse.forced):
                    own[its], numbers[token][its] = _untied(price, token, len(own)), number
        return Choices(classes, self.links(parse, min(most, NORMAL + 1), near), list(facts_of(parse))), numbers

    def links(self, parse: Parse, within: float, tokens: Collection[int]) -> list[dict[Link, int]]:
        """These tokens get the links that are within so much of their best, and every token has its chosen one."""
        found = [{link: 0} for link in parse.links]
        for token, its in enumerate(parse.prices.links(MOST_LINKS, within / LINK_WEIGHT, tokens)):
            if token in tokens:
                best = max([each[2] for each in its])
                weight = 1.0 if its[0][0] == token + 1 and RELATIONS[its[0][1]] in FIRM else LINK_WEIGHT
                for rank, (head, relation, score) in enumerate(its):
                    if (price := weight * (best - score)) <= within or not rank:
                        found[token][RELATIONS[relation], head] = _untied(price, token + head, rank)
        return found


def _untied(price: float, place: int, rank: int) -> int:
    """Two trees seldom cost just the same, so the choice does not depend on what else is in the program."""
    return whole(price) + (1 + (place * 7 + rank * 17) % (GRAIN - 3) if rank else 0)


def facts_of(parse: Parse, *, chosen: bool = False) -> Iterator[tuple[str, tuple[str, ...]]]:
    yield from (("suspicion", (str(token), str(math.floor(odds)))) for token, odds in enumerate(parse.suspicions))
    for match in parse.matches:
        if not chosen or match.fits(parse.words, parse.chosen):
            rule, last = f'"{match.expression.rule}"', str(match.end - 1)
            yield "expression", (rule, str(match.start), last)
            yield from (("expression_governs", (rule, last, f'"{case}"')) for case in match.expression.governs)
