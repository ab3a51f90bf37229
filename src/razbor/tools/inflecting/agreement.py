"""Puts the forms that asp/generation asks for before the sentence rules, which may call for others."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from razbor.sentence.candidates import whole
from razbor.sentence.classes import Class
from razbor.sentence.parser import Parser
from razbor.sentence.plan import EVERYTHING
from razbor.sentence.program import Choices, Link
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.reading import Word

# A demand of asp/generation outweighs any distance from the word as it was given, and a rule outweighs both.
_UNMET = whole(0.4)
_VERDICTS_KEPT = 5000


class Option(NamedTuple):
    form: Form
    casing: str
    unmet: int  # demands of asp/generation that it does not meet
    rank: int  # 0 is the nearest to the word as it was given

    @property
    def cost(self) -> int:
        return self.unmet * _UNMET + self.rank


class Agreed(NamedTuple):
    forms: tuple[Form, ...]
    broken: tuple[str, ...]
    fired: tuple[str, ...]


class Agreement:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._words: dict[tuple[Form, str], Word] = {}
        self._verdicts: dict[tuple[object, ...], tuple[tuple[str, ...], tuple[str, ...]]] = {}

    def standing(self, word: Word, forms: list[Form]) -> list[Form]:
        """The readings of one word that no hard rule excludes."""
        together = Word(word.text, word.form, word.casing, tuple(each.reading for each in forms))
        return [forms[number] for number in self._parser.candidates.admitted(together)] if forms else []

    def kinds(self, form: Form, casing: str) -> list[Any]:
        return sorted(self._parser.classes.kinds(self._word(form, casing), 0), key=str)

    def best(self, options: Sequence[Sequence[Option]], links: Sequence[Link]) -> Agreed:
        """The cheapest form of each word, unless they break a rule that other forms would keep."""
        asked = self._judged([min(its, key=lambda each: each.cost) for its in options], links)
        if not asked.broken:
            return asked
        offered: list[dict[Class, Option]] = [{} for _ in options]
        for by_class, its in zip(offered, options, strict=True):
            for each in sorted(its, key=lambda each: each.cost):
                by_class.setdefault(self._parser.classes.of(self._word(each.form, each.casing), 0), each)
        classes = [{its: each.cost for its, each in by_class.items()} for by_class in offered]
        [(chosen, _)] = self._parser.cheapest([Choices(classes, [{link: 0} for link in links])])
        other = self._judged([its[chosen.get(token) or next(iter(its))] for token, its in enumerate(offered)], links)
        return asked if other.broken else other

    def _judged(self, picked: Sequence[Option], links: Sequence[Link]) -> Agreed:
        words = [self._word(each.form, each.casing) for each in picked]
        key = *(self._parser.classes.of(word, 0) for word in words), *links
        if key not in self._verdicts:
            [parse] = self._parser.proposed([words])
            parse.links, parse.matches = list(links), []
            self._parser.check([parse], EVERYTHING)
            # The fault of a noun alone is the want of a sentence around it: a locative has no preposition here.
            inner = (each for each in parse.violations if len(each.tokens) > 1 or links[each.tokens[0]][0] == "amod")
            broken = tuple(each.rule for each in inner)
            self._verdicts[key] = broken, tuple(rule for rules in parse.fired.values() for rule in rules)
        return Agreed(tuple(each.form for each in picked), *self._verdicts[key])

    def _word(self, form: Form, casing: str) -> Word:
        if len(self._words) > _VERDICTS_KEPT or len(self._verdicts) > _VERDICTS_KEPT:
            self._words, self._verdicts = {}, {}
        return self._words.setdefault((form, casing), Word(form.text, key_of(form.text), casing, (form.reading,)))
