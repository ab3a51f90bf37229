"""Gradient descent over lessons, and the network's own labels for the next round."""

import random
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from razbor.support.progress import track
from razbor.tools.training.network.encoding import Batcher, Lesson
from razbor.tools.training.network.lessons import OURS
from razbor.tools.training.network.mistakes import Mistakes
from razbor.tools.training.network.model import Model, Storable

_WARMING, _COOLING = 0.02, 0.7  # the shares of a stage in which the rate rises, and falls to nothing
_MOMENTUM = 0.9
_TABLES_RATE, _MATRICES_RATE, _DECAY = 1.2e-2, 8e-3, 0.05
_MISTAKES = 0.07
_PARSERS_VOTE = 1.0  # added to the log probability of the link that a lesson had
_SURE = 0.6


class Stage(NamedTuple):
    tokens: int  # in a batch
    rate: float
    dropout: float
    forgetting: float


class Teacher:
    def __init__(self, model: Model, batcher: Batcher, mistakes: Mistakes) -> None:
        self.model, self._batcher, self._mistakes = model, batcher, mistakes
        self._chance, self._many_chances = random.Random(0), np.random.default_rng(0)

    def teach(self, lessons: Sequence[Lesson], stage: Stage, title: str) -> None:
        """One pass, so a lesson that is to be taken twice is listed twice."""
        batches = list(self._batches(lessons, stage.tokens))
        self._chance.shuffle(batches)

        def loss(numbers: list[int]) -> Tensor:
            spoilt = [self._mistakes.spoil(lessons[number], _MISTAKES, self._chance) for number in numbers]
            return self.model.loss(self._batcher.batch(spoilt, stage.forgetting, self._many_chances))

        descend(self.model, batches, loss, stage, title)

    @torch.no_grad()
    def relabel(self, lessons: Sequence[Lesson]) -> list[Lesson]:
        """The network's links, with a vote for those that the lessons had. A doubtful link is left unknown."""
        model, found = self.model.eval(), list(lessons)
        for numbers in track(list(self._batches(lessons, 2000)), "Labelling"):
            batch = self._batcher.batch([lessons[number] for number in numbers], 0, self._many_chances)
            arcs, states = model.links(batch._replace(styles=torch.zeros_like(batch.styles)))
            sure, heads = _voted(arcs, batch.heads)
            old = torch.where(heads == batch.heads, batch.relations - 1, -1)
            named, relations = _voted(model.relations(states, heads), old)
            known = sure & named & (heads != torch.arange(heads.shape[1]))
            relations = torch.where(known, relations + 1, -1)
            links = torch.stack([torch.where(sure, heads, -1), relations], dim=1).int().numpy()
            for number, its in zip(numbers, links, strict=True):
                new = its[:, : len(lessons[number].words)].copy()
                lesson = lessons[number]
                found[number] = lesson._replace(heads=new[0], relations=new[1], styles=(OURS, lesson.styles[1]))
        return found

    def _batches(self, lessons: Sequence[Lesson], tokens: int) -> Iterator[list[int]]:
        return batches_of([len(each.words) for each in lessons], tokens, self._many_chances)


def descend(
    model: Storable, batches: Sequence[list[int]], loss: Callable[[list[int]], Tensor], stage: Stage, title: str
) -> None:
    model.train().dropout = stage.dropout
    matrices = [each for part in (model.recurrent, model.layers) for each in part.parameters() if each.ndim == 2]
    others = [each for each in model.parameters() if all(each is not matrix for matrix in matrices)]
    adam = torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=_DECAY / 5, fused=True)
    momenta = list(map(torch.zeros_like, matrices))
    for step, numbers in enumerate(track(batches, title)):
        done = (step + 0.5) / len(batches)
        rate = stage.rate * min(done / _WARMING, 1, (1 - done) / _COOLING)
        model.zero_grad(set_to_none=False)
        torch.autograd.backward(loss(numbers) / stage.tokens)
        adam.param_groups[0]["lr"] = rate * _TABLES_RATE
        adam.step()
        for matrix, momentum in zip(matrices, momenta, strict=True):
            _orthogonal_step(matrix, momentum, rate * _MATRICES_RATE)
        model.tidy()


def batches_of(lengths: list[int], tokens: int, chance: np.random.Generator) -> Iterator[list[int]]:
    """Of like length, but not of one length: what a sentence is like depends much on that."""
    batch: list[int] = []
    size = 0
    for number in np.argsort(lengths * chance.uniform(1, 1.1, len(lengths)), kind="stable").tolist():
        batch.append(number)
        size += lengths[number]
        if size >= tokens:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _voted(scores: Tensor, votes: Tensor) -> tuple[Tensor, Tensor]:
    voted = scores + _PARSERS_VOTE * (torch.arange(scores.shape[2]) == votes[:, :, None])
    share, best = voted.softmax(dim=2).max(dim=2)
    return share >= _SURE, best


@torch.no_grad()
def _orthogonal_step(matrix: Tensor, momentum: Tensor, rate: float) -> None:
    """Muon (Keller Jordan and others, 2024), in float32: PyTorch's own is in a type that is slow on most processors."""
    assert matrix.grad is not None
    step = matrix.grad.lerp(momentum.lerp_(matrix.grad, 1 - _MOMENTUM), _MOMENTUM)
    tall = matrix.shape[0] > matrix.shape[1]
    step = (step.T if tall else step) / (step.norm() + 1e-9)
    for _ in range(4):
        square = step @ step.T
        step = torch.addmm(step, torch.addmm(square, square, square, beta=-4.775, alpha=2.0315), step, beta=3.4445)
    matrix.mul_(1 - rate * _DECAY).sub_(step.T if tall else step, alpha=rate * 0.2 * max(matrix.shape) ** 0.5)
