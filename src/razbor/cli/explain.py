"""razbor explain"""

from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common
from razbor.cli import gloss as glossing
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.tools.explaining import display, explainer, page
from razbor.tools.explaining.program import program


class Output(StrEnum):
    text = "text"
    json = "json"
    html = "html"


def explain(
    text: Annotated[str, typer.Argument(help="A word, or a sentence.")],
    word: Annotated[str | None, typer.Option("--word", help="Explain this word of the text alone.")] = None,
    asked: Annotated[str | None, typer.Option("--as", help='Ask about one analysis: "lemma=стол Case=Gen".')] = None,
    far_fetched: Annotated[bool, typer.Option("--all", help="Show the far-fetched candidates too.")] = False,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.text,
    as_program: Annotated[
        bool, typer.Option("--program", help="Print a program for the plain clingo command.")
    ] = False,
    gloss: Annotated[bool, typer.Option("--gloss", help="Say why each French equivalent was chosen.")] = False,
    subjects: glossing.Subjects = None,
    transfer: glossing.TransferFiles = None,
    generation: glossing.GenerationFiles = None,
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
    if gloss or subjects or transfer or generation:
        if asked or as_program:
            raise InputError("--as and --program are about analysis, and do not go with --gloss")
        glossing.explain_text(text, word, output, options, glossing.dictionaries(subjects, transfer, generation))
        return
    pipeline = Pipeline(options)
    if as_program:
        print(program(pipeline, text), end="")
        return
    explanation = explainer.explain(pipeline, text, word, asked, far_fetched=far_fetched)
    if output == Output.json:
        print(dumps(display.as_record(explanation)))
    else:
        show = page.as_page if output == Output.html else display.as_text
        print(show(explanation, far_fetched=far_fetched))
