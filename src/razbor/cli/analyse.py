"""razbor analyse"""

from enum import StrEnum
from importlib import import_module
from typing import Annotated

import typer

from razbor.cli import common, corpus_run
from razbor.support.errors import InputError

# Each is a module of razbor.corpus.writers.
Output = StrEnum("Output", "table jsonl conllu csv parquet xml html tree lemmas frequencies modern")
Rows = StrEnum("Rows", "token analysis")
Grammar = StrEnum("Grammar", "absent folded")
_SUFFIXES = ("jsonl", "conllu", "csv", "parquet", "xml", "html")


def analyse(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    text_column: common.TextColumn = None,
    where: common.Where = None,
    skip: common.Skip = None,
    keep_labels: common.KeepLabels = False,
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
    by: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="In frequencies, attributes or metadata; lemma if not given."),
    ] = None,
    relink: Annotated[bool, typer.Option("--relink", help="In conllu, replace the trees of a treebank too.")] = False,
) -> None:
    """Give each word of a text its analyses, best first."""
    name = output or corpus_run.implied_by(into, _SUFFIXES) or ("parquet" if scheduler and into else "table")
    for option, given, formats in (
        ("rows", rows, ("csv", "parquet")),
        ("semicolons", semicolons, ("csv", "frequencies")),
        ("grammar", grammar, ("lemmas",)),
        ("by", by, ("frequencies",)),
        ("relink", relink, ("conllu",)),
    ):
        if given and name not in formats:
            raise InputError(f"--{option} goes with --to {' or '.join(formats)}")
    if relink and (no_context or keep_labels):
        raise InputError("--relink needs analysis in context")
    options = common.options(
        without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
    )
    documents = common.documents(files, text, encoding, text_column)
    corpus = corpus_run.Corpus(documents, files, into, options, layout.value, where, skip, keep_labels)
    settings = corpus.settings(
        best=best,
        rows=str(rows or "token"),
        folded=grammar == Grammar.folded,
        semicolons=semicolons,
        partitioned=bool(scheduler),
        relink=relink,
        lists_metadata=name == "csv",
    )
    make = import_module(f"razbor.corpus.writers.{name}").Format
    if by:
        from razbor.corpus.frequencies import Frequencies

        counts = Frequencies(by, own_labels=corpus.own_labels)
        corpus.check(counts.metadata, or_attributes=True)
        corpus.write(make(settings, counts), jobs, scheduler)
    else:
        corpus.write(make(settings), jobs, scheduler)
