"""Trains both tables of weights. The same files and grammar give the same weights."""

import random
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.pipeline import Pipeline
from razbor.sentence.phrases.rules import SentenceRules
from razbor.support.cache import PackedMap
from razbor.support.progress import track
from razbor.tools.training.batches import PathBatch, WordBatch
from razbor.tools.training.examples import PRIVATE, Example, Features, read_examples
from razbor.words.scoring import WordScorer
from razbor.words.weights import Table, write_weights

_BATCH = 48
_SMALLER_MAIN_BATCH = 3  # the corpora whose conventions we follow are small, and count for more
_CAUTION = 1.0  # Adagrad's first sum of squares: it keeps rare features from leaping
_LEAST_WEIGHT = 0.03
_KEPT = {"alone": 35_000, "context": 110_000}
Weights = NDArray[np.float32]


class Schedule(NamedTuple):
    epochs: int
    rate: float = 0.15
    decay: float = 0.004
    main_repeats: int = 3


# Paths are trained by each of these, and the mean is steadier than any one.
_FOR_PATHS = Schedule(5), Schedule(6, 0.08, main_repeats=5), Schedule(6, 0.25, 0.001)


class Trained(NamedTuple):
    weights: Weights
    squares: Weights  # of each weight's gradients, summed: how much the examples cared about it


def train(pipeline: Pipeline, main: Sequence[Path], older: Sequence[Path], folder: Path) -> dict[str, int]:
    """Write alone.csv and context.csv, and return how many weights each has."""
    examples = [each for path in main for each in read_examples(pipeline.reader, path, older=False)]
    examples += [each for path in older for each in read_examples(pipeline.reader, path, older=True)]
    features, groups = Features(examples), _groups(examples)
    is_main = [not group[0].corpus for group in groups]

    alone = [WordBatch(group, features, neighbours=False) for group in track(groups, "Words alone")]
    trained = _descend(alone, is_main, np.zeros(len(features), np.float32), Schedule(5))
    tables = {"alone": _table(trained, features, "alone")}
    del alone

    words = [WordBatch(group, features, neighbours=True) for group in track(groups, "Words with neighbours")]
    weights = _descend(words, is_main, np.zeros(len(features), np.float32), Schedule(2)).weights
    grades = WordScorer(PackedMap(PackedMap.pack("alone", tables["alone"]), "alone")).grades
    rules = SentenceRules(pipeline.grammar, pipeline.lexicon.tables, lambda *_: 0.0, grades)
    paths = [PathBatch(batch, features, rules, weights) for batch in track(words, "Paths")]
    # Starting again from half keeps the unlikely readings down, and leaves the rules something to explain.
    start = np.pad(weights, (0, len(features) - len(weights))) / np.float32(2)
    runs = [_descend(paths, is_main, start.copy(), schedule) for schedule in _FOR_PATHS]
    mean = Trained(*(np.mean(each, axis=0) for each in zip(*runs, strict=True)))
    tables["context"] = _table(mean, features, "context")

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


def _descend(
    batches: Sequence[WordBatch] | Sequence[PathBatch], is_main: list[bool], weights: Weights, schedule: Schedule
) -> Trained:
    """Adagrad. The result is the mean of the weights after each epoch but the first."""
    squares = np.full(len(weights), _CAUTION, np.float32)
    order = [place for place, main in enumerate(is_main) for _ in range(schedule.main_repeats if main else 1)]
    total = np.zeros_like(weights)
    for epoch in track(range(schedule.epochs), "Training"):
        random.Random(epoch).shuffle(order)
        for place in order:
            for numbers, gradient in batches[place].gradients(weights):
                gradient += schedule.decay * weights[numbers]
                squares[numbers] += gradient * gradient
                weights[numbers] -= schedule.rate * gradient / np.sqrt(squares[numbers])
        if epoch:
            total += weights
    return Trained(total / np.float32(schedule.epochs - 1), squares - np.float32(_CAUTION))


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
