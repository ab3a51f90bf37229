"""Options that several commands share."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from razbor.corpus.documents import Document, of_files
from razbor.options import SPELLINGS, Options, UserFile
from razbor.support.errors import InputError
from razbor.text import sources
from razbor.text.tokenise import RawSentence

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline


class Layout(StrEnum):
    auto = "auto"
    text = "text"
    lines = "lines"
    conllu = "conllu"
    xml = "xml"
    html = "html"
    markdown = "markdown"
    subtitles = "subtitles"
    csv = "csv"
    tsv = "tsv"
    jsonl = "jsonl"


Files = Annotated[
    list[Path] | None, typer.Argument(help="Files or folders. With none and no --text, standard input.", readable=False)
]
Text = Annotated[str | None, typer.Option("--text", help="Take this text in place of files.")]
From = Annotated[
    Layout, typer.Option("--from", help="lines: a sentence a line. conllu: keep its tokens. auto: by the file's name.")
]
Encoding = Annotated[str | None, typer.Option("--encoding", help="The files' encoding, if it is guessed wrongly.")]
TextColumn = Annotated[str | None, typer.Option("--text-column", metavar="NAME", help="The text's column in a table.")]
Where = Annotated[
    str | None,
    typer.Option("--where", metavar="CONDITION", help="""Take only text with such metadata: 'year>=1900'."""),
]
Skip = Annotated[list[str] | None, typer.Option("--skip", metavar="speaker|stage|note", help="Leave this out of TEI.")]
KeepLabels = Annotated[bool, typer.Option("--keep-labels", help="Take CoNLL-U as it is annotated.")]
Into = Annotated[Path | None, typer.Option("--output", "-o", help="Write here, wholly or not at all.", readable=False)]
Semicolons = Annotated[bool, typer.Option("--semicolons", help="Write CSV for an Excel set to Russian.")]
Jobs = Annotated[int, typer.Option("--jobs", "-j", min=1, max=256, metavar="N", help="Work in this many processes.")]
Scheduler = Annotated[str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Work on this Dask cluster.")]
NoContext = Annotated[bool, typer.Option("--no-context", help="Read each word alone.")]
NoGuess = Annotated[bool, typer.Option("--no-guess", help="Leave unknown words without analyses.")]
Spelling = Annotated[str, typer.Option("--spelling", metavar="|".join(SPELLINGS), help="How the text is written.")]
Without = Annotated[
    list[str] | None, typer.Option("--without", metavar="RULE", help="Switch off a rule, or all that fit a pattern.")
]
Rules = Annotated[list[Path] | None, typer.Option("--rules", metavar="FILE.lp", help="Add rules, or replace ours.")]
Lexicons = Annotated[list[Path] | None, typer.Option("--lexicon", metavar="FILE", help="Lay a dictionary over ours.")]
Weights = Annotated[Path | None, typer.Option("--weights", metavar="FOLDER", help="Rank by what `razbor train` wrote.")]


def options(
    without: Iterable[str] | None,
    rules: Iterable[Path] | None,
    lexicons: Iterable[Path] | None,
    *,
    no_context: bool = False,
    no_guess: bool = False,
    spelling: str = "auto",
    weights: Path | None = None,
) -> Options:
    own_rules, own_words = (tuple(map(UserFile.read, paths or ())) for paths in (rules, lexicons))
    return Options(
        not no_context, not no_guess, spelling, tuple(without or ()), own_rules, own_words, str(weights or "")
    )


def documents(
    files: list[Path] | None, text: str | None, encoding: str | None = None, text_column: str | None = None
) -> list[Document]:
    if text is None:
        return of_files(files or [sources.STANDARD_INPUT], encoding, text_column)
    if files:
        raise InputError("give files or --text, not both")
    return [Document("--text", text.encode(errors="surrogatepass").decode(errors="replace"), None, text_column)]


def raw_sentences(
    pipeline: "Pipeline",
    files: list[Path] | None,
    text: str | None,
    layout: str,
    encoding: str | None = None,
    text_column: str | None = None,
) -> Iterator[RawSentence]:
    for document in documents(files, text, encoding, text_column):
        yield from sources.raw_sentences(
            document.chunks(), layout, document.name, pipeline.reader.abbreviates, text_column
        )
