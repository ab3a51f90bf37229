"""Puts words of a lesson in a wrong form, so that the network learns to link them all the same."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache

import numpy as np

from razbor.sentence.scorer.features import Lexeme
from razbor.sentence.scorer.network import RELATIONS
from razbor.tools.training.network.encoding import Lesson, Named, Stock
from razbor.words.reading import Word
from razbor.words.scoring import labels_of

_MISSPELT = 15_000  # so many common words get a twin with an ending of another word
_SHARE_MISSPELT = 0.12
_LOSES_ITS_STOP = 0.12
_LONGEST_PHRASE = 7
_SUBJECT, _PUNCTUATION = RELATIONS.index("nsubj"), RELATIONS.index("punct")
_AT_THE_EDGES = (_PUNCTUATION, RELATIONS.index("cc"), RELATIONS.index("mark"))
Twin = tuple[int, bool]  # a word, and whether it can be in the case of the one that it replaces


class Mistakes:
    def __init__(self, stock: Stock, lessons: Iterable[Lesson], read: Callable[[str], Word]) -> None:
        """Must come after all else that adds to the stock, and before the batcher."""
        self._stock, self._answers = stock, list(stock.answers)
        self._forms: defaultdict[tuple[str, Lexeme], list[int]] = defaultdict(list)
        for number, word in enumerate(stock.words):
            for lexeme in dict.fromkeys(word.lexemes):
                self._forms[word.tags[0], lexeme].append(number)
        self._misspelt = self._misspell(lessons, read)
        self._twins = cache(self._find_twins)

    def spoil(self, lesson: Lesson, rate: float, chance: random.Random) -> Lesson:
        """Each word that has other forms is replaced at this rate. The tree stays."""
        if len(lesson.words) > 2 and chance.random() < _LOSES_ITS_STOP:
            lesson = _without_stop(lesson)
            lesson = self._in_small_letters(lesson) if chance.random() < 0.6 else lesson
        places = [place for place in range(len(lesson.words)) if chance.random() < rate]
        if not places:
            return lesson
        words, answers = lesson.words.copy(), lesson.answers.copy()
        for place in places:
            word = int(words[place])
            if word in self._misspelt and chance.random() < _SHARE_MISSPELT:
                words[place], answers[place] = self._misspelt[word], 0
            elif twins := self._twins(word, int(answers[place])):
                twin, same_case = chance.choice(twins)
                # Nobody puts a subject in the dative by mistake.
                if same_case or lesson.relations[place] != _SUBJECT:
                    words[place], answers[place] = twin, 0
        return lesson._replace(words=words, answers=answers)

    def _in_small_letters(self, lesson: Lesson) -> Lesson:
        word, answer = self._stock.words[lesson.words[0]], self._answers[lesson.answers[0]]
        lexeme = word.lexemes[answer.index(True) if answer else 0] if word.lexemes else ("", "")
        for number in self._forms.get(("lower", lexeme), ()):
            if (small := self._stock.words[number]).text == word.text.lower():
                words, answers = lesson.words.copy(), lesson.answers.copy()
                words[0], answers[0] = number, answers[0] if small.tags[1] == word.tags[1] else 0
                return lesson._replace(words=words, answers=answers)
        return lesson

    def _find_twins(self, number: int, answer: int) -> list[Twin]:
        """The other forms of the lexeme that are of the same kind, or that differ by one letter more or less."""
        word, place = self._stock.words[number], self._answers[answer].index(True) if answer else 0
        if not word.lexemes or word.tags[0] == "none":
            return []
        lexeme, (tag, _) = word.lexemes[place], word.tags[1][place]
        labels, twins = labels_of(tag), []
        for other in self._forms[word.tags[0], lexeme]:
            twin = self._stock.words[other]
            its = [labels_of(sort[0]) for sort, each in zip(twin.tags[1], twin.lexemes, strict=True) if each == lexeme]
            if all(each.cell != labels.cell for each in its):
                if any(each.group == labels.group and _is_past(each.cell) == _is_past(labels.cell) for each in its):
                    near = any(len({*each.cell.split(".")} - {*labels.cell.split(".")}) < 2 for each in its)
                    twins += [(other, any(each.case == labels.case for each in its))] * (4 if near else 1)
                elif _one_letter_apart(word.text, twin.text):
                    twins += [(other, True)] * 6
        return twins

    def _misspell(self, lessons: Iterable[Lesson], read: Callable[[str], Word]) -> dict[int, int]:
        uses = np.bincount(np.concatenate([each.words for each in lessons]))
        common = [(number, self._stock.words[number]) for number in np.argsort(-uses, kind="stable").tolist()]
        common = [(number, word) for number, word in common if self._inflects(word)][:_MISSPELT]
        endings: defaultdict[str, list[str]] = defaultdict(list)
        for _, word in common:
            endings[word.tags[1][0][0]].append(word.text[-2:])
        chance, found = random.Random(0), {}
        for number, word in common:
            ending = chance.choice(endings[word.tags[1][0][0]])
            twin = read(word.text[:-2] + ending if chance.random() < 0.5 else word.text[:-1] + ending[-1])
            if twin.readings and all(each.source != "lexicon" for each in twin.readings):
                found[number] = self._stock.word(twin)
        return found

    def _inflects(self, word: Named) -> bool:
        long_enough = word.tags[0] == "lower" and len(word.text) > 3 and bool(word.lexemes)
        return long_enough and len(self._forms["lower", word.lexemes[0]]) > 2


def phrases(lessons: Iterable[Lesson], chance: random.Random) -> Iterator[Lesson]:
    """A short subtree of each lesson that has one, as users ask about a phrase by itself. Its case is not taught."""
    for lesson in lessons:
        heads = lesson.heads.tolist()
        top = chance.choice(heads)
        inside = {top}
        for _ in range(_LONGEST_PHRASE):
            inside |= {token for token, head in enumerate(heads) if head in inside}
        words = [token for token in inside if token == top or lesson.relations[token] not in _AT_THE_EDGES]
        start, end = min(words), max(words) + 1
        whole = top >= 0 and all(token == top or start <= heads[token] < end for token in range(start, end))
        if whole and 1 < end - start <= _LONGEST_PHRASE and inside >= set(range(start, end)):
            its, relations = lesson.heads[start:end] - start, lesson.relations[start:end].copy()
            its[top - start], relations[top - start] = top - start, RELATIONS.index("root")
            yield Lesson(lesson.words[start:end], np.zeros_like(its), its, relations, lesson.styles)


def _is_past(cell: str) -> bool:
    return "Past" in cell


def _one_letter_apart(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    return any(long[:place] + long[place + 1 :] == short for place in range(len(long)))


def _without_stop(lesson: Lesson) -> Lesson:
    """Users often type a sentence without its last mark."""
    if lesson.relations[-1] != _PUNCTUATION or len(lesson.words) - 1 in lesson.heads:
        return lesson
    return Lesson(lesson.words[:-1], lesson.answers[:-1], lesson.heads[:-1], lesson.relations[:-1], lesson.styles)
