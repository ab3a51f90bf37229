"""Trains both tables of weights. The same files and grammar give the same weights."""

import random
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from razbor.cache import PackedMap
from razbor.phrases.rules import SentenceRules
from razbor.pipeline import Pipeline
from razbor.progress import track
from razbor.ranking.weights import Table, write_weights
from razbor.ranking.word_features import WordScorer
from razbor.training.batches import PathBatch, WordBatch
from razbor.training.examples import PRIVATE, Example, Features, read_examples

_BATCH = 48
_MAIN_REPEATS = 3  # the corpora whose conventions we follow are small
_WORD_EPOCHS, _PATH_EPOCHS = 2, 5
_RATE = 0.15
_CAUTION = 1.0  # Adagrad's first sum of squares: it keeps rare features from leaping
_DECAY = 0.004
_LEAST_WEIGHT = 0.03
_KEPT = {"alone": 35_000, "context": 100_000}
Weights = NDArray[np.float32]


class Trained(NamedTuple):
    weights: Weights
    squares: Weights  # of each weight's gradients, summed: how much the examples cared about it


def train(pipeline: Pipeline, main: Sequence[Path], older: Sequence[Path], folder: Path) -> dict[str, int]:
    """Write alone.csv and context.csv, and return how many weights each has."""
    examples = [each for path in main for each in read_examples(pipeline.reader, path, older=False)]
    examples += [each for path in older for each in read_examples(pipeline.reader, path, older=True)]
    features, groups = Features(examples), _groups(examples)
    repeats = [1 if group[0].corpus else _MAIN_REPEATS for group in groups]

    alone = [WordBatch(group, features, neighbours=False) for group in track(groups, "Words alone")]
    tables = {
        "alone": _table(_descend(alone, repeats, np.zeros(len(features), np.float32), _PATH_EPOCHS), features, "alone")
    }
    del alone

    words = [WordBatch(group, features, neighbours=True) for group in track(groups, "Words with neighbours")]
    weights = _descend(words, repeats, np.zeros(len(features), np.float32), _WORD_EPOCHS).weights
    rules = SentenceRules(
        pipeline.grammar,
        pipeline.lexicon.tables,
        lambda *_: 0.0,
        WordScorer(PackedMap(PackedMap.pack("alone", tables["alone"]), "alone")).grades,
    )
    paths = [PathBatch(batch, features, rules, weights) for batch in track(words, "Paths")]
    # Starting again from half keeps the unlikely readings down, and leaves the rules something to explain.
    start = np.pad(weights, (0, len(features) - len(weights))) / np.float32(2)
    tables["context"] = _table(_descend(paths, repeats, start, _PATH_EPOCHS), features, "context")

    for name, table in tables.items():
        write_weights(folder / f"{name}.csv", table)
    return {name: sum(map(len, table.values())) for name, table in tables.items()}


def _groups(examples: Sequence[Example]) -> list[list[Example]]:
    groups = []
    for corpus in dict.fromkeys(each.corpus for each in examples):
        its = [each for each in examples if each.corpus == corpus]
        random.Random(0).shuffle(its)
        size = _BATCH if corpus else _BATCH // _MAIN_REPEATS
        groups += [its[start : start + size] for start in range(0, len(its), size)]
    return groups


def _descend(
    batches: Sequence[WordBatch] | Sequence[PathBatch], repeats: list[int], weights: Weights, epochs: int
) -> Trained:
    """Adagrad. The result is the mean of the weights after each epoch but the first."""
    squares = np.full(len(weights), _CAUTION, np.float32)
    order = [place for place, times in enumerate(repeats) for _ in range(times)]
    total = np.zeros_like(weights)
    for epoch in track(range(epochs), "Training"):
        random.Random(epoch).shuffle(order)
        for place in order:
            for numbers, gradient in batches[place].gradients(weights):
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
