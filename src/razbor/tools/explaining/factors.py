"""Says in words why the best analysis is ahead of another."""

import math

from razbor.pipeline import Pipeline
from razbor.sentence.parse import Parse
from razbor.sentence.scorer import RELATIONS
from razbor.tools.explaining.values import Factor
from razbor.words.reading import Reading, Word

_MOST_ODDS = 10_000


def alone(pipeline: Pipeline, word: Word, best: int, other: int) -> tuple[Factor, ...]:
    scores = pipeline.alone.scores(word)
    return (_factor(_readings(pipeline, word, best, other), scores[best] - scores[other], " for this word"),)


def in_context(pipeline: Pipeline, parse: Parse, token: int, other: int) -> tuple[Factor, ...]:
    scores, best = parse.prices.readings[token], parse.chosen[token]
    ours, theirs = _readings(pipeline, parse.words[token], best, other)
    if scores[best] >= scores[other]:
        factors = [_factor((ours, theirs), scores[best] - scores[other], " here")]
    else:
        factors = [Factor(f"{theirs} is likelier by itself, but {ours} makes the likelier sentence", 0.0)]
    links = {(RELATIONS[its], head): score for head, its, score in parse.prices.links(2, math.inf)[token]}
    chosen = parse.links[token]
    rivals = [link for link in links if link != chosen and links[link] <= links.get(chosen, -math.inf)]
    if rivals:
        names = _link(parse, *chosen), _link(parse, *rivals[0])
        factors.append(_factor(names, links[chosen] - links[rivals[0]], " as its link"))
    return tuple(factors)


def _factor(names: tuple[str, str], ahead: float, where: str) -> Factor:
    odds = math.exp(min(ahead, 20))
    figure = f"over {_MOST_ODDS:,}" if odds > _MOST_ODDS else f"{odds:.1f}" if odds < 10 else f"{odds:,.0f}"
    return Factor(f"{names[0]} beats {names[1]}{where}, by {figure} to 1", round(ahead, 2))


def _readings(pipeline: Pipeline, word: Word, best: int, other: int) -> tuple[str, str]:
    """Each by what tells it from the other."""

    def named(one: Reading, rival: Reading) -> str:
        verdict, words = one.verdict, pipeline.lexicon.tables.messages
        if (one.lemma, verdict.upos) != (rival.lemma, rival.verdict.upos):
            return f"{one.lemma} ({verdict.upos})"
        own = [f"{name}={value}" for name, value in verdict.feats.items() if rival.verdict.feats.get(name) != value]
        return "the " + (" ".join(words.get(each, each) for each in own) or "unmarked form")

    return named(word.readings[best], word.readings[other]), named(word.readings[other], word.readings[best])


def _link(parse: Parse, relation: str, head: int) -> str:
    if head < 0:
        return "the root"
    text = parse.words[head].text
    is_repeated = sum(each.text == text for each in parse.words) > 1
    return f"{relation} of {text}" + f" (token {head + 1})" * is_repeated
