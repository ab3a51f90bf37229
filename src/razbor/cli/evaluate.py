"""razbor evaluate"""

from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common, reports
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.support.columns import aligned
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.tools.training.measuring import Accuracy

_EXAMPLES = 6


def evaluate(
    gold: Annotated[Path, typer.Argument(help="A CoNLL-U file with the right answers.")],
    errors: Annotated[int, typer.Option(min=0, help="How many of the largest classes of error to show.")] = 15,
    output: reports.To = reports.Output.text,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
) -> None:
    """Measure accuracy against a treebank, on its tokens, and break the errors down."""
    treebank, accuracy = read_treebank(gold), Accuracy(Conventions(gold))
    options = common.options(
        without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
    )
    sentences = Pipeline(options).sentences(each.sentence for each in track(treebank, "Analysing"))
    for sentence, (_, labels) in zip(sentences, treebank, strict=True):
        accuracy.add(sentence, labels)
    words = accuracy.counts["words"]
    if not words:
        raise InputError(f"{gold}: no Russian word to measure on")
    largest = sorted(accuracy.errors.items(), key=lambda pair: -pair[1].total())[:errors]
    rows = [(kind, its.total(), [word for word, _ in its.most_common(_EXAMPLES)]) for kind, its in largest]
    if output == reports.Output.json:
        breakdown = [{"kind": kind, "count": count, "examples": examples} for kind, count, examples in rows]
        print(dumps({"words": words, **accuracy.figures(), "errors": breakdown}))
        return
    figures = accuracy.figures()
    print(aligned([("words", *figures), (str(words), *(f"{each:.2f}" for each in figures.values()))]))
    table = [(kind, str(count), f"{100 * count / words:.2f}", " ".join(examples)) for kind, count, examples in rows]
    print(aligned([("error", "count", "%", "commonest words"), *table]), end="")
