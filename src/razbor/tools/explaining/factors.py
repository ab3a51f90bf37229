"""Which features put the best analysis ahead of another."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from razbor.pipeline import Pipeline
from razbor.sentence.ranking import context_features as context
from razbor.sentence.ranking.scored import Scored
from razbor.sentence.ranking.search import Node
from razbor.tools.explaining.values import Factor
from razbor.words.reading import Word
from razbor.words.scoring import word_features

_SHOWN = 4
Feature = tuple[str, str]


def alone(pipeline: Pipeline, word: Word, best: int, other: int) -> tuple[Factor, ...]:
    features = list(word_features(word))
    return _deciding(
        Counter(features[best]), Counter(features[other]), lambda name, label: pipeline.alone.row(name).get(label, 0.0)
    )


def in_context(
    pipeline: Pipeline, scored: Scored, path: Sequence[Node], position: int, other: int
) -> tuple[Factor, ...]:
    rival = scored.best_standing(through=(position, other))
    ours, theirs = (Counter(_features(pipeline, scored.words, each)) for each in (path, rival))
    return _deciding(ours, theirs, pipeline.ranker.weigh)


def _deciding(
    ours: Counter[Feature], theirs: Counter[Feature], weigh: Callable[[str, str], float]
) -> tuple[Factor, ...]:
    ours.subtract(theirs)
    gains = sorted(
        ((round(count * weigh(*feature), 2), feature) for feature, count in ours.items() if count), reverse=True
    )
    return tuple(Factor(f"{name} & {label.lstrip('=')}", gain) for gain, (name, label) in gains[:_SHOWN] if gain > 0)


def _features(pipeline: Pipeline, words: Sequence[Word], path: Sequence[Node]) -> Iterator[Feature]:
    classes, before = pipeline.ranker.pair_classes, 0
    for position, node in enumerate(path):
        yield from context.pair_features(classes[before], classes[node[2]])
        yield from (feature for outcome in node[5] for feature in outcome.evidence)
        before = node[2]
        if position < len(words) and len(words[position].readings) > 1:
            word = words[position]
            yield from list(word_features(word))[node[4]]
            for slot, (offset, _) in enumerate(context.SLOTS):
                neighbour = words[position + offset] if 0 <= position + offset < len(words) else None
                attribute = context.neighbour_attributes(neighbour)[slot]
                yield from ((attribute, label) for label in context.context_labels(word, word.readings[node[4]]))
