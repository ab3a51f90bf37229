"""razbor analyse"""

from enum import StrEnum
from importlib import import_module
from typing import Annotated

import typer

from razbor.cli import common, corpus_run
from razbor.corpus.writers.base import Settings
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError

# Each is a module of razbor.corpus.writers.
Output = StrEnum("Output", "table jsonl conllu csv parquet xml html tree lemmas frequencies modern")
Rows = StrEnum("Rows", "token analysis")
By = StrEnum("By", "form lemma unit")
Grammar = StrEnum("Grammar", "absent folded")
_SUFFIXES = ("jsonl", "conllu", "csv", "parquet", "xml", "html")


def analyse(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    output: Annotated[Output | None, typer.Option("--to", help="The format. Else by the name of -o, or table.")] = None,
    into: common.Into = None,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
    jobs: common.Jobs = 1,
    scheduler: common.Scheduler = None,
    best: Annotated[int, typer.Option(min=0, help="In jsonl, give this many readings of each whole sentence.")] = 0,
    rows: Annotated[Rows | None, typer.Option(help="In csv and parquet, a row for each of these.")] = None,
    semicolons: common.Semicolons = False,
    grammar: Annotated[Grammar | None, typer.Option(help="In lemmas, folded gives every lemma with its tags.")] = None,
    by: Annotated[By | None, typer.Option(help="In frequencies, what is counted; lemma if not given.")] = None,
) -> None:
    """Give each word of a text its analyses, best first."""
    name = output or corpus_run.implied_by(into, _SUFFIXES) or ("parquet" if scheduler and into else "table")
    for option, given, formats in (
        ("rows", rows, ("csv", "parquet")),
        ("semicolons", semicolons, ("csv", "frequencies")),
        ("grammar", grammar, ("lemmas",)),
        ("by", by, ("frequencies",)),
    ):
        if given and name not in formats:
            raise InputError(f"--{option} goes with --to {' or '.join(formats)}")
    documents = common.documents(files, text, encoding)
    settings = Settings(
        several=corpus_run.several(files),
        best=best,
        rows=str(rows or "token"),
        by=str(by or "lemma"),
        folded=grammar == Grammar.folded,
        semicolons=semicolons,
        partitioned=bool(scheduler),
    )
    writer = import_module(f"razbor.corpus.writers.{name}").Format(settings)
    pipeline = Pipeline(
        common.options(
            without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
        )
    )
    corpus_run.write_all(writer, pipeline, documents, into, layout=layout.value, jobs=jobs, scheduler=scheduler)
