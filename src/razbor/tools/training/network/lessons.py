"""Reads treebanks as lessons, and has other models label plain text."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import rumorph
from natasha import NewsEmbedding, NewsSyntaxParser

from razbor.sentence.scorer.network import LONGEST, RELATIONS
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.text import sources, tokenise
from razbor.text.conllu import Label
from razbor.tools.training.gold import Conventions, read_treebank, tree_of
from razbor.tools.training.network.encoding import Lesson, Numbers, Stock
from razbor.words.reading import Word

# A style tells the network whose conventions a lesson follows. It is stored with the first.
OURS, MODEL_LABELLED, OLDER = range(3)
_SURE = 0.7  # below this the tagger's second choice is right too
_LONGEST_TEXT = 60
_PARSED_AT_ONCE = 64
_NUMBERS = {name: number for number, name in enumerate(RELATIONS)}


class Lessons:
    def __init__(self, read: Callable[[list[str]], list[Word]], stock: Stock) -> None:
        self._read, self._stock = read, stock

    def of_treebank(self, path: Path, style: int) -> list[Lesson]:
        """A sentence that has no tree gets the parser's."""
        sentences = [each for each in read_treebank(path) if len(each.labels) <= LONGEST]
        conventions, trees = Conventions(path), [tree_of(labels) for _, labels in sentences]
        bare = [number for number, tree in enumerate(trees) if not tree]
        parsed = dict(zip(bare, self._parsed([sentences[number].sentence.tokens for number in bare]), strict=True))
        known: dict[Any, int] = {}
        lessons = []
        for number, ((sentence, labels), tree) in enumerate(zip(track(sentences, path.name), trees, strict=True)):
            heads, relations = _numbered(tree) if tree else parsed[number]
            answered = self._answered(sentence.tokens, [[each] for each in labels], relations, conventions, known)
            lessons.append(Lesson(*answered, heads, relations, (OURS if tree else MODEL_LABELLED, style)))
        return lessons

    def of_text(self, path: Path) -> list[Lesson]:
        """A sentence a line, tagged by rumorph and parsed by Natasha."""
        tagger, conventions = rumorph.Analyzer(), Conventions(path)
        sentences = [each.tokens for each in tokenise.lines(sources.chunks(path))]
        sentences = [tokens for tokens in sentences if 1 < len(tokens) <= _LONGEST_TEXT]
        if not sentences:
            raise InputError(f"{path}: no line holds a sentence of 2 to {_LONGEST_TEXT} tokens")
        known: dict[Any, int] = {}
        lessons = []
        for tokens, tree in zip(track(sentences, path.name), self._parsed(sentences), strict=True):
            labels = [
                [Label(each.lemma, each.pos, each.feats) for each in its[: 1 if its and its[0].prob >= _SURE else 2]]
                for its in tagger.analyze_sentence(tokens)
            ]
            answered = self._answered(tokens, labels, tree[1], conventions, known)
            lessons.append(Lesson(*answered, *tree, (MODEL_LABELLED, MODEL_LABELLED)))
        return lessons

    def _answered(
        self,
        tokens: list[str],
        labels: Sequence[list[Label]],
        relations: Numbers,
        conventions: Conventions,
        known: dict[Any, int],
    ) -> tuple[Numbers, Numbers]:
        words = self._read(tokens)
        numbers, answers = list(map(self._stock.word, words)), []
        for place, (word, number, its) in enumerate(zip(words, numbers, labels, strict=True)):
            begins = not place or words[place - 1].casing == "none"
            relation = "det" if relations[place] == _NUMBERS["det"] else "_"  # no other bears on the answer
            key = number, begins, relation, *[(each.lemma, each.upos, *each.feats.values()) for each in its]
            if key not in known:
                rights = [
                    conventions.right_readings(word, each._replace(relation=relation), begins=begins) for each in its
                ]
                known[key] = self._stock.answer(list(map(any, zip(*rights, strict=True))))
            answers.append(known[key])
        return np.array(numbers, np.int32), np.array(answers, np.int32)

    def _parsed(self, sentences: list[list[str]]) -> list[tuple[Numbers, Numbers]]:
        if not sentences:
            return []
        order = sorted(range(len(sentences)), key=lambda number: len(sentences[number]))
        parses = self._parser.map(sentences[number] for number in track(order, "Parsing"))
        trees = {
            number: _numbered((int(each.head_id) - 1, each.rel.partition(":")[0]) for each in parse.tokens)
            for number, parse in zip(order, parses, strict=True)
        }
        return [trees[number] for number in range(len(sentences))]

    @cached_property
    def _parser(self) -> Any:
        parser = NewsSyntaxParser(NewsEmbedding())
        parser.batch_size = parser.infer.encoder.batch_size = _PARSED_AT_ONCE
        return parser


def _numbered(tree: Iterable[tuple[int | None, str]]) -> tuple[Numbers, Numbers]:
    """The parser sometimes hangs a word on itself, which tells nothing."""
    links = [
        (token, 0) if head is None or head < 0 else (-1, -1) if head == token else (head, _NUMBERS.get(relation) or -1)
        for token, (head, relation) in enumerate(tree)
    ]
    heads, relations = np.array(links, np.int32).T
    return heads, relations
