"""Which word of a translation stands for which: IBM model 1 with a bias to the diagonal, run both ways."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

_ROUNDS = 6
_TENSION = 3.0  # how much likelier words are to be linked when they stand at like places
_UNLINKED = 0.08
_SMOOTHING = 0.3  # a rare word would else collect all the words around it
_ODDS_OF_A_KNOWN_PAIR = 20
Words = Sequence[str]


def link_weights(pairs: Sequence[tuple[Words, Words]], known: Collection[tuple[str, str]]) -> Iterator[np.ndarray]:
    """For each pair, how likely each word of the first sentence is to be linked with each of the second.

    The `known` equivalents keep two words that always come together from changing places.
    """
    forth = _posteriors(pairs, known)
    back = _posteriors([(second, first) for first, second in pairs], [(second, first) for first, second in known])
    return (np.sqrt(one * other.T) for one, other in zip(forth, back, strict=True))


def _posteriors(pairs: Sequence[tuple[Words, Words]], known: Collection[tuple[str, str]]) -> list[np.ndarray]:
    """Each target word comes from one source word, or from none."""
    numbers: dict[str, int] = {"": 0}
    sources, targets, priors, columns, shapes, start = [], [], [], [], [], 0
    for source, target in pairs:
        its, theirs = ([numbers.setdefault(word, len(numbers)) for word in side] for side in (["", *source], target))
        places = [(np.arange(len(side)) + 0.5) / len(side) for side in (source, target)]
        nearness = np.exp(-_TENSION * np.abs(np.subtract.outer(*places)))
        prior = np.vstack([np.full(len(target), _UNLINKED), (1 - _UNLINKED) * nearness / nearness.sum(axis=0)])
        sources.append(np.repeat(its, len(theirs)))
        targets.append(np.tile(theirs, len(its)))
        columns.append(np.tile(np.arange(start, start + len(theirs)), len(its)))
        priors.append(prior.ravel())
        shapes.append(prior.shape)
        start += len(theirs)
    keys, cell = np.unique(np.concatenate(sources) * len(numbers) + np.concatenate(targets), return_inverse=True)
    source_of, column, prior = keys // len(numbers), np.concatenate(columns), np.concatenate(priors)
    listed = [
        numbers[one] * len(numbers) + numbers[other] for one, other in known if one in numbers and other in numbers
    ]
    bonus = np.isin(keys, listed)
    chance = 1.0 + _ODDS_OF_A_KNOWN_PAIR * bonus
    for _ in range(_ROUNDS):
        weights = chance[cell] * prior
        weights /= np.bincount(column, weights)[column]
        counts = np.bincount(cell, weights) + bonus
        chance = counts / (np.bincount(source_of, counts)[source_of] + _SMOOTHING)
    parts = np.split(weights, np.cumsum([rows * width for rows, width in shapes])[:-1])
    return [part.reshape(shape)[1:] for part, shape in zip(parts, shapes, strict=True)]
