"""razbor explain"""

from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common
from razbor.explaining import display, explainer
from razbor.explaining.program import program
from razbor.pipeline import Pipeline
from razbor.writers.jsonl import dumps


class Output(StrEnum):
    text = "text"
    json = "json"
    html = "html"


def explain(
    text: Annotated[str, typer.Argument(help="A word, or a sentence.")],
    word: Annotated[str | None, typer.Option("--word", help="Explain this word of the text alone.")] = None,
    asked: Annotated[str | None, typer.Option("--as", help='Ask about one analysis: "lemma=стол Case=Gen".')] = None,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.text,
    as_program: Annotated[
        bool, typer.Option("--program", help="Print a program for the plain clingo command.")
    ] = False,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
) -> None:
    """Say why each analysis stands or falls."""
    options = common.options(
        without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
    )
    pipeline = Pipeline(options)
    if as_program:
        print(program(pipeline, text), end="")
        return
    explanation = explainer.explain(pipeline, text, word, asked)
    if output == Output.json:
        print(dumps(display.as_record(explanation)))
    else:
        print(display.as_html(explanation) if output == Output.html else explanation)
