"""Trains the linear model's two tables. The same files and grammar give the same weights."""

import random
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.tools.training.batches import WordBatch
from razbor.tools.training.examples import PRIVATE, Example, Features, read_examples
from razbor.words.weights import Table, write_weights

_BATCH = 48
_SMALLER_MAIN_BATCH = 3  # the corpora whose conventions we follow are small, and count for more
_CAUTION = 1.0  # Adagrad's first sum of squares: it keeps rare features from leaping
_LEAST_WEIGHT = 0.03
_KEPT = {"alone": 35_000, "context": 30_000}
_EPOCHS, _RATE, _DECAY, _MAIN_REPEATS = 5, 0.15, 0.004, 3
_LEAST_STEPS = 3_000  # a small treebank is taken more often, or its tables would be too faint beside the network
Weights = NDArray[np.float32]


class Trained(NamedTuple):
    weights: Weights
    squares: Weights  # of each weight's gradients, summed: how much the examples cared about it


def train(pipeline: Pipeline, main: Sequence[Path], older: Sequence[Path], folder: Path) -> dict[str, int]:
    """Write alone.csv and context.csv, and return how many weights each has."""
    examples = [each for path in main for each in read_examples(pipeline.reader, path, older=False)]
    if not examples:
        raise InputError(f"{', '.join(map(str, main))}: no sentence to train on")
    examples += [each for path in older for each in read_examples(pipeline.reader, path, older=True)]
    features, groups = Features(examples), _groups(examples)
    is_main = [not group[0].corpus for group in groups]

    tables = {}
    for name in _KEPT:
        batches = [WordBatch(group, features, neighbours=name == "context") for group in track(groups, f"{name}.csv")]
        tables[name] = _table(_descend(batches, is_main, len(features)), features, name)
    for name, table in tables.items():
        write_weights(folder / f"{name}.csv", table)
    return {name: sum(map(len, table.values())) for name, table in tables.items()}


def _groups(examples: Sequence[Example]) -> list[list[Example]]:
    groups = []
    for corpus in dict.fromkeys(each.corpus for each in examples):
        its = [each for each in examples if each.corpus == corpus]
        random.Random(0).shuffle(its)
        size = _BATCH if corpus else _BATCH // _SMALLER_MAIN_BATCH
        groups += [its[start : start + size] for start in range(0, len(its), size)]
    return groups


def _descend(batches: Sequence[WordBatch], is_main: list[bool], size: int) -> Trained:
    """Adagrad. The result is the mean of the weights after each epoch but the first."""
    weights, squares = np.zeros(size, np.float32), np.full(size, _CAUTION, np.float32)
    order = [place for place, main in enumerate(is_main) for _ in range(_MAIN_REPEATS if main else 1)]
    total = np.zeros_like(weights)
    epochs = max(_EPOCHS, _LEAST_STEPS // len(order))
    for epoch in track(range(epochs), "Training"):
        random.Random(epoch).shuffle(order)
        for place in order:
            numbers, gradient = batches[place].gradient(weights)
            gradient += _DECAY * weights[numbers]
            squares[numbers] += gradient * gradient
            weights[numbers] -= _RATE * gradient / np.sqrt(squares[numbers])
        if epoch:
            total += weights
    return Trained(total / np.float32(epochs - 1), squares - np.float32(_CAUTION))


def _table(trained: Trained, features: Features, name: str) -> Table:
    """The weights whose loss would cost most, as many as are kept."""
    weights = trained.weights
    large = np.flatnonzero(np.abs(weights) >= _LEAST_WEIGHT)
    by_worth = large[np.argsort(-(weights[large] ** 2) * np.sqrt(trained.squares[large]), kind="stable")]
    named = zip(features.names(by_worth.tolist()), weights[by_worth].tolist(), strict=True)
    public = (each for each in named if not each[0][0].startswith(PRIVATE) and "".join(each[0]).isprintable())
    table: Table = {}
    for (attribute, label), weight in islice(public, _KEPT[name]):
        table.setdefault(attribute, {})[label] = weight
    for (attribute, label), common in features.commonness.items():
        weight = float(weights[features.sparse[common]]) if common in features.sparse else 0.0
        if abs(weight) >= _LEAST_WEIGHT and attribute.isprintable():
            row = table.setdefault(attribute, {})
            row[label] = row.get(label, 0.0) + weight
    return table
