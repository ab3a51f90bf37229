"""razbor analyse"""

import sys
from enum import StrEnum
from importlib import import_module
from typing import Annotated

import typer

from razbor.cli import common
from razbor.pipeline import Pipeline


class Output(StrEnum):
    table = "table"
    jsonl = "jsonl"
    conllu = "conllu"
    lemmas = "lemmas"


def analyse(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.text,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.table,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
    best: Annotated[int, typer.Option(min=0, help="In jsonl, give this many readings of each whole sentence.")] = 0,
) -> None:
    """Give each word of a text its analyses, best first."""
    pipeline = Pipeline(
        common.options(
            without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
        )
    )
    raws = common.raw_sentences(pipeline, files, text, layout)
    if output == Output.lemmas:
        sys.stdout.writelines(" ".join(lemmas) + "\n" for lemmas in pipeline.lemmas(raws))
    else:
        sys.stdout.writelines(import_module(f"razbor.writers.{output}").write(pipeline.sentences(raws, best)))
