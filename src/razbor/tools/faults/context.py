"""Asks the sentence which of several words was meant.

A word with the readings of them all is put in, so that one solving prices them against each other.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.sentence.parse import Parse
from razbor.words.reading import Reading, Word

_AROUND = 7  # tokens on either side
_SCORER_WEIGHT, _DEAREST = 0.5, 12.0
_PASSED_OVER = 3.0  # the rules and the scorer together chose another


class Question(NamedTuple):
    words: Sequence[Word]
    position: int
    rivals: Sequence[Sequence[Reading]]  # each given by its readings


def costs_in(pipeline: Pipeline, questions: Sequence[Question]) -> list[list[float]]:
    """For each rival, how unlikely its sentence makes it. All the questions share a program."""
    asked = [each for each in questions if pipeline.options.context and len(each.words) > 1 and len(each.rivals) > 1]
    parses = pipeline.parser.trees(list(map(_with_anything, asked))) if asked else []
    costs = {id(each): _costs(each, parse) for each, parse in zip(asked, parses, strict=True)}
    return [costs.get(id(each), [0.0] * len(each.rivals)) for each in questions]


def _with_anything(question: Question) -> list[Word]:
    words, position, rivals = question
    word = words[position]
    anything = Word(word.text, word.form, word.casing, tuple(each for readings in rivals for each in readings))
    return [*words[max(position - _AROUND, 0) : position], anything, *words[position + 1 : position + _AROUND + 1]]


def _costs(question: Question, parse: Parse) -> list[float]:
    place = min(question.position, _AROUND)
    scores, chosen = parse.prices.readings[place], parse.chosen[place]
    return [
        _SCORER_WEIGHT * -math.log(sum(map(math.exp, scores[start:end])) + math.exp(-_DEAREST))
        + _PASSED_OVER * (chosen not in range(start, end))
        for start, end in pairwise([0, *accumulate(map(len, question.rivals))])
    ]
