"""razbor search"""

from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common, corpus_run
from razbor.corpus.concordance import Searching
from razbor.corpus.writers.base import Settings
from razbor.corpus.writers.concordance import Format
from razbor.pipeline import Pipeline

Output = StrEnum("Output", "table jsonl csv")


def search(
    query: Annotated[str, typer.Argument(help="""In CQL, such as '\\[upos="ADP"] \\[lemma="сад" & Case="Loc"]'.""")],
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    output: Annotated[Output | None, typer.Option("--to", help="The format. Else by the name of -o, or table.")] = None,
    into: common.Into = None,
    width: Annotated[int, typer.Option(min=0, help="Tokens of context on each side.")] = 5,
    any_analysis: Annotated[bool, typer.Option("--any", help="Try all standing analyses, not just the best.")] = False,
    semicolons: common.Semicolons = False,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    jobs: common.Jobs = 1,
    scheduler: common.Scheduler = None,
) -> None:
    """Give a concordance of what a query finds."""
    settings = Settings(several=corpus_run.several(files), semicolons=semicolons)
    kind = str(output or corpus_run.implied_by(into, ("jsonl", "csv")) or "table")
    writer = Format(settings, Searching(query, width, any_analysis=any_analysis), kind, width)
    documents = common.documents(files, text, encoding)
    pipeline = Pipeline(
        common.options(without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling)
    )
    corpus_run.write_all(writer, pipeline, documents, into, layout=layout.value, jobs=jobs, scheduler=scheduler)
