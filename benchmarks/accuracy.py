"""What the sentence rules and the ranker each add, on gold tokens.

usage: accuracy.py GOLD.conllu...
"""

import dataclasses
import sys
from collections.abc import Iterator
from pathlib import Path

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.results import Sentence
from razbor.rules.grammar import SENTENCE_LEVELS
from razbor.support.columns import aligned
from razbor.tools.rule_examples import BY_LIKELIHOOD
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.tools.training.measuring import Accuracy


def by_frequency(standing: Sentence, alone: Sentence) -> Sentence:
    """What the rules let stand, in the order that the words have without context."""
    tokens = []
    for kept, token in zip(standing.tokens, alone.tokens, strict=True):
        names = {(each.lemma, each.upos, each.feats) for each in kept.analyses}
        analyses = tuple(each for each in token.analyses if (each.lemma, each.upos, each.feats) in names)
        tokens.append(dataclasses.replace(token, analyses=analyses))
    return dataclasses.replace(alone, tokens=tuple(tokens))


def rows(paths: list[Path]) -> Iterator[tuple[str, ...]]:
    both = Pipeline(Options())
    sentence_rules = tuple(name for name, rule in both.grammar.rules.items() if rule.level in SENTENCE_LEVELS)
    others = Options(context=False), Options(without=BY_LIKELIHOOD), Options(without=sentence_rules)
    pipelines = [*map(Pipeline, others), both]
    for path in paths:
        treebank = read_treebank(path)
        alone, ruled, ranked, full = (list(each.sentences(its.sentence for its in treebank)) for each in pipelines)
        systems = {
            "neither": alone,
            "rules alone": list(map(by_frequency, ruled, alone)),
            "ranker alone": ranked,
            "both": full,
        }
        every = 0
        for name, sentences in systems.items():
            accuracy = Accuracy(Conventions(path))
            for sentence, (_, labels) in zip(sentences, treebank, strict=True):
                accuracy.add(sentence, labels)
            figures, every = accuracy.figures(), every or accuracy.counts["analyses"]
            shown = [figures[each] for each in ("full", "lemma", "recall", "ambiguity")]
            yield (
                path.stem,
                name,
                *(f"{each:.2f}" for each in shown),
                f"{100 - 100 * accuracy.counts['analyses'] / every:.1f}",
            )


if __name__ == "__main__":
    header = "", "", "full", "lemma", "recall", "ambiguity", "removed %"
    print(aligned([header, *rows(list(map(Path, sys.argv[1:])))]), end="")
