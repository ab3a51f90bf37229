"""Puts a homograph in the place of a word with the same tag. Text has too few uses of a homograph's rarer readings."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache

from razbor.sentence.scorer.features import Lexeme
from razbor.tools.training.network.encoding import Lesson, Stock

_OPEN = ("NOUN", "VERB", "ADJ")
# A reading is taught so many times as often as it is expected, within these bounds.
_MULTIPLE, _FEWEST_USES, _MOST_USES = 40, 25, 120
_LARGEST_SHARE = 0.08
Slot = tuple[str, str]  # a casing and a tag


class Homographs:
    def __init__(self, stock: Stock, lessons: Iterable[Lesson]) -> None:
        """Adds to the stock, and so must come before the batcher."""
        self._stock, self._answers = stock, list(stock.answers)
        self._slot = cache(self._slot_of)
        uses = Counter(
            pair for each in lessons for pair in zip(each.words.tolist(), each.answers.tolist(), strict=True)
        )
        slots: Counter[Slot] = Counter()
        lexemes: Counter[Lexeme] = Counter()  # by their unambiguous forms, so that no label has a say
        for (number, answer), count in uses.items():
            if slot := self._slot(number, answer):
                slots[slot] += count
            if len(its := set(stock.words[number].lexemes)) == 1:
                lexemes[its.pop()] += count
        parts: Counter[str] = Counter()
        for (_, upos), count in lexemes.items():
            parts[upos] += count
        self._choices: defaultdict[Slot, dict[tuple[int, int], float]] = defaultdict(dict)
        for number in dict.fromkeys(number for number, _ in uses):
            for place, lexeme, slot in self._told_apart(number):
                if expected := lexemes[lexeme] * slots[slot] / (parts[lexeme[1]] or 1):
                    answer = stock.answer([each == place for each in range(len(stock.words[number].lexemes))])
                    self._choices[slot][number, answer] = min(_FEWEST_USES + _MULTIPLE * expected, _MOST_USES)
        self._shares = {
            slot: min(sum(its.values()) / slots[slot], _LARGEST_SHARE) for slot, its in self._choices.items()
        }

    def put_in(self, lesson: Lesson, chance: random.Random) -> Lesson:
        for place, pair in enumerate(zip(lesson.words.tolist(), lesson.answers.tolist(), strict=True)):
            if (slot := self._slot(*pair)) and chance.random() < self._shares.get(slot, 0):
                choices = self._choices[slot]
                lesson = lesson._replace(words=lesson.words.copy(), answers=lesson.answers.copy())
                [(lesson.words[place], lesson.answers[place])] = chance.choices(list(choices), list(choices.values()))
        return lesson

    def _slot_of(self, number: int, answer: int) -> Slot | None:
        casing, sorts = self._stock.words[number].tags
        marks = self._answers[answer] or [True] * len(sorts)
        tags = {tag for (tag, _), right in zip(sorts, marks, strict=True) if right}
        return (casing, tags.pop()) if len(tags) == 1 else None

    def _told_apart(self, number: int) -> list[tuple[int, Lexeme, Slot]]:
        """The listed readings of a word that can be a verb and a noun or adjective. Syntax tells those apart."""
        word = self._stock.words[number]
        casing, sorts = word.tags
        found = [
            (place, lexeme, (casing, tag))
            for place, (lexeme, (tag, source)) in enumerate(zip(word.lexemes, sorts, strict=True))
            if source == "lexicon" and lexeme[1] in _OPEN and "Abbr" not in tag and "VerbForm=Part" not in tag
        ]
        return found if len({lexeme[1] == "VERB" for _, lexeme, _ in found}) > 1 else []
