"""Disguises listed names as unlisted ones. Their labels are sure, and those of really unlisted names are not."""

import random
from collections import Counter
from collections.abc import Callable, Iterable

from razbor.tools.training.network.encoding import Lesson, Stock
from razbor.words.reading import Word
from razbor.words.scoring import labels_of

_DISGUISES = ("Кж", "Кжу")  # stand in place of the first letter, and begin no word or prefix
_SHARE, _RARE = 0.5, 15  # a name that has more uses than this is disguised less often


class Disguises:
    def __init__(self, stock: Stock, lessons: Iterable[Lesson], read: Callable[[str], Word]) -> None:
        """Adds to the stock, and so must come before the batcher."""
        self._stock, self._read, self._answers = stock, read, list(stock.answers)
        self._names = {
            number
            for number, word in enumerate(stock.words)
            if word.tags[0] == "capital" and len(word.text) > 3 and word.text.isalpha()
            if any(tag.startswith("PROPN") and source == "lexicon" for tag, source in word.tags[1])
        }
        uses = Counter(pair for lesson in lessons for _, pair in self._names_in(lesson))
        twins = ((pair, self._twin(*pair), count) for pair, count in uses.items())
        self._twins = {pair: (twin, _SHARE * min(1, _RARE / count)) for pair, twin, count in twins if twin}

    def put_on(self, lesson: Lesson, chance: random.Random) -> Lesson:
        for place, pair in self._names_in(lesson):
            if pair in self._twins and chance.random() < self._twins[pair][1]:
                lesson = lesson._replace(words=lesson.words.copy(), answers=lesson.answers.copy())
                lesson.words[place], lesson.answers[place] = self._twins[pair][0]
        return lesson

    def _names_in(self, lesson: Lesson) -> list[tuple[int, tuple[int, int]]]:
        words = enumerate(lesson.words.tolist())
        return [(place, (word, int(lesson.answers[place]))) for place, word in words if word in self._names]

    def _twin(self, number: int, answer: int) -> tuple[int, int] | None:
        word = self._stock.words[number]
        marks = self._answers[answer] or [True] * len(word.lexemes)
        right = [(*lexeme, tag) for lexeme, (tag, _), its in zip(word.lexemes, word.tags[1], marks, strict=True) if its]
        if any(upos != "PROPN" for _, upos, _ in right):
            return None
        disguise = _DISGUISES[number % len(_DISGUISES)]
        found = self._stock.word(self._read(disguise + word.text[1:]))
        twin = self._stock.words[found]
        wanted = {
            (disguise.lower() + lemma[1:], labels_of(tag).cell, labels_of(tag).animacy) for lemma, _, tag in right
        }
        given = [(lemma, labels_of(tag)) for (lemma, _), (tag, _) in zip(twin.lexemes, twin.tags[1], strict=True)]
        exact = [(lemma, labels.cell, labels.animacy) in wanted for lemma, labels in given]
        near = [any((lemma, labels.cell) == each[:2] for each in wanted) for lemma, labels in given]
        return (found, self._stock.answer(exact if any(exact) else near)) if any(near) else None
