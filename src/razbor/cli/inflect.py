"""razbor inflect"""

import sys
from dataclasses import asdict
from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.results import Inflection
from razbor.support.columns import aligned, printable
from razbor.tools.inflecting.inflector import Inflector
from razbor.tools.inflecting.layout import reduced_rows


class Output(StrEnum):
    table = "table"
    jsonl = "jsonl"


def inflect(
    words: Annotated[
        list[str],
        typer.Argument(metavar="WORD... [NAME=VALUE]...", help="A word or a noun phrase, then the features wanted."),
    ],
    count: Annotated[str | None, typer.Option(metavar="N", help="Put this number before it, and agree.")] = None,
    reduced: Annotated[bool, typer.Option("--reduced", help="Merge equal forms.")] = False,
    every: Annotated[bool, typer.Option("--all", help="Print every form that has the features.")] = False,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.table,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Print a paradigm, or one form. If the form does not exist, say why; the exit status is then 1."""
    pipeline = Pipeline(common.options(without, rule_files, lexicons, no_guess=no_guess, spelling=spelling))
    text, features = (" ".join(word for word in words if ("=" in word) == kind) for kind in (False, True))
    result = Inflector(pipeline).inflect(text, features, count)
    if output == Output.jsonl:
        sys.stdout.writelines(dumps(record) + "\n" for record in _records(result, reduced))
    elif not result:
        print(f"razbor: {printable(result.reason)}", file=sys.stderr)
    elif reduced or every:
        print(aligned(reduced_rows(result.forms)), end="")
    else:
        print(result)
    if result.warning:
        print(f"razbor: not sure: {printable(result.warning)}", file=sys.stderr)
    raise typer.Exit(not result)


def _records(result: Inflection, reduced: bool) -> list[dict[str, object]]:
    if not result:
        return [{"text": None, "reason": result.reason}]
    warning = {"warning": result.warning} if result.warning else {}
    if reduced:
        return [{"text": text, "forms": list(map(asdict, forms)), **warning} for text, forms in result.reduced.items()]
    return [asdict(form) | warning for form in result.forms]
