"""Of all the ways to give each word of a phrase one of its forms, finds the one that asp/sentence likes best."""

from collections.abc import Sequence
from typing import NamedTuple

from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Atom
from razbor.sentence.candidates import PRICES
from razbor.sentence.classes import Class
from razbor.sentence.parser import Parser
from razbor.sentence.plan import EVERYTHING
from razbor.sentence.program import Choices
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.reading import Word
from razbor.words.weights import WEIGHTS

# A demand of asp/generation outweighs any distance from the word as it was given, and a rule outweighs both.
_UNMET = PRICES["weak"][0] // 8


class Option(NamedTuple):
    form: Form
    casing: str
    unmet: int  # demands of asp/generation that it does not meet
    rank: int  # 0 is the nearest to the word as it was given
    seeks_link: bool = True


class Path(NamedTuple):
    forms: tuple[Form, ...]
    broken: list[str]
    fired: list[str]

    def said(self, predicate: str) -> list[str]:
        return self.broken if predicate == "broken" else self.fired


class Agreement:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._parser = Parser(grammar, tables, WEIGHTS, lambda word: ["usual"] * len(word.readings))
        self._classes = self._parser.classes

    def standing(self, forms: list[Form], casing: str) -> list[Form]:
        """The readings of one word that no hard rule excludes."""
        return [forms[number] for number in self._parser.candidates.admitted(_word(forms, casing))] if forms else []

    def kinds(self, form: Form, casing: str) -> frozenset[Atom]:
        return frozenset(("is", kind) for kind in self._classes.kinds(_word([form], casing), 0))

    def best(self, options: Sequence[Sequence[Option]]) -> Path:
        """The phrase has the links that the scorer gives to its nearest forms."""
        parser = self._parser
        nearest = [min(its, key=_cost) for its in options]
        [parse] = parser.proposed([[_word([each.form], each.casing) for each in nearest]])
        offered: list[dict[Class, Option]] = [{} for _ in options]
        for by_class, its in zip(offered, options, strict=True):
            for each in sorted(its, key=_cost):
                by_class.setdefault(self._classes.of(_word([each.form], each.casing), 0), each)
        classes = [{its: _cost(each) for its, each in by_class.items()} for by_class in offered]
        [(chosen, _)] = parser.cheapest([Choices(classes, [{link: 0} for link in parse.links])])
        picked = [its[chosen.get(token) or next(iter(its))] for token, its in enumerate(offered)]
        parse.words, parse.matches = [_word([each.form], each.casing) for each in picked], []
        parser.check([parse], EVERYTHING)
        fired = [rule for rules in parse.fired.values() for rule in rules]
        return Path(tuple(each.form for each in picked), [each.rule for each in parse.violations], fired)


def _cost(option: Option) -> int:
    return option.unmet * _UNMET + option.rank


def _word(forms: Sequence[Form], casing: str) -> Word:
    return Word(forms[0].text, key_of(forms[0].text), casing, tuple(each.reading for each in forms))
