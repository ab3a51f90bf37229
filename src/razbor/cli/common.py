"""Options that several commands share."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from razbor.loaders.errors import InputError
from razbor.options import SPELLINGS, Options
from razbor.pipeline import Pipeline
from razbor.text import sources
from razbor.text.tokenise import RawSentence


class Layout(StrEnum):
    text = "text"
    lines = "lines"
    conllu = "conllu"


Files = Annotated[list[Path] | None, typer.Argument(help="Files to read. With none and no --text, standard input.")]
Text = Annotated[str | None, typer.Option("--text", help="Take this text in place of files.")]
From = Annotated[Layout, typer.Option("--from", help="lines: a sentence a line. conllu: keep its tokens.")]
NoContext = Annotated[bool, typer.Option("--no-context", help="Read each word alone.")]
NoGuess = Annotated[bool, typer.Option("--no-guess", help="Leave unknown words without analyses.")]
Spelling = Annotated[str, typer.Option("--spelling", metavar="|".join(SPELLINGS), help="How the text is written.")]
Without = Annotated[
    list[str] | None, typer.Option("--without", metavar="RULE", help="Switch off a rule, or all that fit a pattern.")
]


def options(
    without: Iterable[str] | None, *, no_context: bool = False, no_guess: bool = False, spelling: str = "auto"
) -> Options:
    return Options(not no_context, not no_guess, spelling, tuple(without or ()))


def raw_sentences(pipeline: Pipeline, files: list[Path] | None, text: str | None, layout: str) -> Iterator[RawSentence]:
    if text is not None:
        if files:
            raise InputError("give files or --text, not both")
        yield from sources.raw_sentences([text], layout, "--text", pipeline.reader.abbreviates)
        return
    for path in files or [sources.STANDARD_INPUT]:
        yield from sources.raw_sentences(
            sources.chunks(path), layout, sources.name_of(path), pipeline.reader.abbreviates
        )
