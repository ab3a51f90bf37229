"""razbor check"""

import sys
from dataclasses import asdict
from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.support.columns import printable
from razbor.support.errors import InputError
from razbor.text import sources
from razbor.text.places import Places
from razbor.tools.checking import Checker
from razbor.tools.faults import Unknown


class Output(StrEnum):
    text = "text"
    jsonl = "jsonl"


def check(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.text,
    unknown: Annotated[
        Unknown, typer.Option("--unknown", help="Which unlisted words to report: words, with names aside, or all.")
    ] = Unknown.words,
    doubtful: Annotated[
        bool, typer.Option("--doubtful", help="Report just the violations of `analyse`, however right the words look.")
    ] = False,
    text_column: common.TextColumn = None,
    no_context: common.NoContext = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
) -> None:
    """Report unknown words, ill-formed words and broken rules. The exit status is 1 if there are any."""
    documents = common.documents(files, text, encoding, text_column)
    pipeline = Pipeline(
        common.options(without, rule_files, lexicons, no_context=no_context, spelling=spelling, weights=weights)
    )
    checker, status = Checker(pipeline, unknown, doubtful=doubtful), 0
    for document in documents:
        try:
            places = Places()
            chunks = places.watch(document.chunks())
            raws = sources.raw_sentences(chunks, layout, document.name, pipeline.reader.abbreviates, text_column)
            for finding in checker.findings(raws, places):
                status = status or 1
                if output == Output.jsonl:
                    print(dumps({"file": document.name, **asdict(finding)}))
                else:
                    print(printable(f"{document.name}:{finding}"))
        except InputError as error:
            print(f"razbor: {error}", file=sys.stderr)
            status = 2
    raise typer.Exit(status)
