"""Asks the sentence which of several words was meant.

A word with the readings of them all is put in, so that one solving prices them against each other.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from razbor.pipeline import Pipeline
from razbor.sentence.plan import FAULTS
from razbor.words.reading import Reading, Word

_AROUND = 7  # tokens on either side
_SCORER_WEIGHT, _DEAREST = 0.5, 12.0
_PASSED_OVER = 3.0  # the rules and the scorer together chose another


def costs_in(
    pipeline: Pipeline, words: Sequence[Word], position: int, rivals: Sequence[Sequence[Reading]]
) -> list[float]:
    """For each rival, given by its readings, how unlikely the sentence makes it."""
    word, before = words[position], words[max(position - _AROUND, 0) : position]
    anything = Word(word.text, word.form, word.casing, tuple(each for readings in rivals for each in readings))
    [parse] = pipeline.parser.parse([[*before, anything, *words[position + 1 : position + _AROUND + 1]]], FAULTS)
    scores, chosen = parse.prices.readings[len(before)], parse.chosen[len(before)]
    return [
        _SCORER_WEIGHT * -math.log(sum(map(math.exp, scores[start:end])) + math.exp(-_DEAREST))
        + _PASSED_OVER * (chosen not in range(start, end))
        for start, end in pairwise([0, *accumulate(map(len, rivals))])
    ]
