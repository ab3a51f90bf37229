"""Dupuis's determination tree, grown as it is walked: ask for the form on which the proposals disagree most."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from razbor.support.frozen import FrozenMap
from razbor.tools.analogy.proposals import Cells, Proposal, merged
from razbor.tools.inflecting.customs import customs

Cell = FrozenMap  # the features that a lexeme inflects for
Answer = frozenset[tuple[str, str]]  # the forms in a cell, each with the features that it has of itself


class Question(NamedTuple):
    cell: Cell
    options: list[tuple[Answer, float]]  # likeliest first; the empty answer is "there is no such form"


def answers(cells: Cells) -> dict[Cell, Answer]:
    """What a paradigm would answer for each of its cells."""
    found: defaultdict[Cell, set[tuple[str, str]]] = defaultdict(set)
    for text, tag in cells:
        cell, own = split_tag(tag)
        found[cell].add((text, own))
    return {cell: frozenset(forms) for cell, forms in found.items()}


@cache
def split_tag(tag: str) -> tuple[Cell, str]:
    upos, *pairs = tag.split()
    feats = dict(pair.split("=") for pair in pairs)
    order = customs()
    cell = {name: feats[name] for name in order.features if name in feats and name not in order.inherent(upos)}
    return FrozenMap(cell), " ".join([upos, *(value for name, value in feats.items() if name not in cell)])


class Interview:
    def __init__(self, proposals: Sequence[Proposal]) -> None:
        self.proposals = list(proposals)
        self._answers = {each.cells: answers(each.cells) for each in proposals}
        self._passed: set[Cell] = set()

    def question(self) -> Question | None:
        """The cell whose answer tells most, and of equals the first in the customary order."""
        cells = {cell for each in self.proposals for cell in self._answers[each.cells]} - self._passed
        questions = [self._about(cell) for cell in sorted(cells, key=customs().position)]
        telling = [each for each in questions if len(each.options) > 1]
        return max(telling, key=lambda each: round(_entropy(each), 9), default=None)

    def answer(self, cell: Cell, answer: Answer) -> None:
        self.proposals = merged(each for each in self.proposals if self._of(each, cell) == answer)

    def answer_form(self, cell: Cell, text: str) -> bool:
        """Keep the proposals with this form in the cell. If none has it, keep all and say so."""
        kept = merged(each for each in self.proposals if text in (form for form, _ in self._of(each, cell)))
        self.proposals = kept or self.proposals
        self.pass_over(cell)
        return bool(kept)

    def pass_over(self, cell: Cell) -> None:
        self._passed.add(cell)

    def _of(self, proposal: Proposal, cell: Cell) -> Answer:
        return self._answers[proposal.cells].get(cell, frozenset())

    def _about(self, cell: Cell) -> Question:
        weights: defaultdict[Answer, float] = defaultdict(float)
        for each in self.proposals:
            weights[self._of(each, cell)] += each.likelihood
        return Question(cell, sorted(weights.items(), key=lambda pair: -pair[1]))


def _entropy(question: Question) -> float:
    return -sum(share * math.log(share) for _, share in question.options if share)
