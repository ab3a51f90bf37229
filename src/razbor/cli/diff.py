"""razbor diff"""

from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common, reports
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.tools.comparing import compare


def diff(
    corpus: Annotated[Path, typer.Argument(help="A text, or a CoNLL-U file with the right answers.")],
    layout: Annotated[common.Layout | None, typer.Option("--from", help="By default, as the file's name says.")] = None,
    report: Annotated[
        bool, typer.Option("--report", help="Count what each rule did, under the changed grammar.")
    ] = False,
    examples: Annotated[int, typer.Option(min=0, help="How many examples of each kind of change to show.")] = 5,
    output: reports.To = reports.Output.text,
    text_column: common.TextColumn = None,
    no_context: common.NoContext = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Show what a change of the grammar or the lexicon does to a corpus."""
    pipeline = Pipeline(common.options(without, rule_files, lexicons, no_context=no_context, spelling=spelling))
    is_gold = layout == "conllu" if layout else ".conllu" in corpus.suffixes
    texts = corpus if is_gold else common.raw_sentences(pipeline, [corpus], None, layout or "auto", None, text_column)
    found = compare(pipeline, texts, report=report, examples=examples)
    record = {name: value for name, value in vars(found).items() if value is not None}
    print(dumps(record) if output == reports.Output.json else found)
