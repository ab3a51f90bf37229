"""razbor check"""

import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import Annotated, Any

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
    no_context: common.NoContext = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Report unknown words, ill-formed words and broken rules. The exit status is 1 if there are any."""
    documents = common.documents(files, text, encoding)
    pipeline = Pipeline(common.options(without, rule_files, lexicons, no_context=no_context, spelling=spelling))
    checker, status = Checker(pipeline, unknown), 0
    for document in documents:
        try:
            for record in _records(pipeline, checker, document.name, document.chunks(), layout):
                status = status or 1
                print(dumps(record) if output == Output.jsonl else printable(_line(record)))
        except InputError as error:
            print(f"razbor: {error}", file=sys.stderr)
            status = 2
    raise typer.Exit(status)


def _records(
    pipeline: Pipeline, checker: Checker, name: str, chunks: Iterable[str], layout: str
) -> Iterator[dict[str, Any]]:
    places = Places()
    for raw, faults in checker.check(
        sources.raw_sentences(places.watch(chunks), layout, name, pipeline.reader.abbreviates)
    ):
        places.of(raw.start)
        for fault in faults:
            start, word = raw.starts[fault.position], raw.tokens[fault.position]
            line, column = places.of(start)
            yield {
                "file": name,
                "line": line,
                "column": column,
                "start": start,
                "end": start + len(word),
                "text": word,
                "kind": fault.kind,
                "rule": fault.rule,
                "message": fault.message,
                "suggestion": fault.suggestion or None,
                "tokens": fault.tokens,
                "words": [raw.tokens[each] for each in fault.tokens],
            }


def _line(record: dict[str, Any]) -> str:
    advice = "; write {suggestion} for {text}" if record["suggestion"] else ""
    return ("{file}:{line}:{column}: {rule} {message}" + advice).format_map(record)
