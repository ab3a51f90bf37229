"""razbor gloss"""

import shutil
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from razbor.cli import common
from razbor.corpus.writers.jsonl import dumps
from razbor.corpus.writers.output import opened
from razbor.options import Options
from razbor.support.errors import InputError, near_match

if TYPE_CHECKING:
    from razbor.french.dictionaries import Dictionaries

Subjects = Annotated[
    list[str] | None,
    typer.Option(
        "--subject",
        metavar="NAME",
        help="Try this dictionary first: technical, mathematics, chemistry, navigation, society, general...",
    ),
]
TransferFiles = Annotated[
    list[Path] | None, typer.Option("--transfer", metavar="FILE", help="A transfer dictionary to try before ours.")
]
GenerationFiles = Annotated[
    list[Path] | None, typer.Option("--generation", metavar="FILE", help="A generation dictionary to lay over ours.")
]


class Output(StrEnum):
    text = "text"
    jsonl = "jsonl"
    html = "html"


def gloss(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    text_column: common.TextColumn = None,
    output: Annotated[Output | None, typer.Option("--to", help="The format. Else by the name of -o, or text.")] = None,
    into: common.Into = None,
    explain: Annotated[bool, typer.Option("--explain", help="Say why each equivalent was chosen.")] = False,
    width: Annotated[int | None, typer.Option(min=10, help="In text, the longest line; else the terminal's.")] = None,
    subjects: Subjects = None,
    transfer: TransferFiles = None,
    generation: GenerationFiles = None,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    weights: common.Weights = None,
) -> None:
    """Set French equivalents under the words of a Russian text."""
    from razbor.french import writers
    from razbor.french.session import Glossing

    options = common.options(
        without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling, weights=weights
    )
    common.documents(files, text, encoding, text_column)  # a missing file is named before anything is written
    glossing = Glossing(options, dictionaries(subjects, transfer, generation))
    raws = common.raw_sentences(glossing.pipeline, files, text, layout, encoding, text_column)
    sentences = glossing.sentences(raws, explain=explain)
    match output or (Path(into.name.lower().removesuffix(".gz")).suffix[1:] if into else ""):
        case "jsonl":
            blocks = writers.jsonl(sentences)
        case "html" | "htm":
            blocks = writers.html(sentences)
        case _:
            blocks = writers.text(sentences, width or shutil.get_terminal_size((100, 0)).columns)
    with opened(into) as file:
        file.writelines(block.encode(errors="backslashreplace") for block in blocks)


def explain_text(text: str, word: str | None, output: str, options: Options, loaded: "Dictionaries") -> None:
    """What `razbor explain --gloss` prints."""
    from razbor.french import writers
    from razbor.french.session import Glossing

    glossing = Glossing(options, loaded)
    sentences = list(glossing.sentences(common.raw_sentences(glossing.pipeline, None, text, "text"), explain=True))
    tokens = [token for sentence in sentences for token in sentence.tokens]
    if word is None:
        wanted = [token for token in tokens if any(map(str.isalpha, token.text))] or tokens
    else:
        read = glossing.pipeline.reader.word
        wanted = [token for token in tokens if read(token.text).form == read(word).form]
    if not wanted:
        raise InputError(
            f"the text has no word {word or ''}{near_match(word or '', [each.text for each in tokens])}".strip()
        )
    if output == "json":
        print(dumps({"text": text, "words": list(map(writers.record, wanted))}))
    elif output == "html":
        print(writers.html_reasons(wanted), end="")
    else:
        print("\n".join(map(writers.reasons, wanted)), end="")


def dictionaries(
    subjects: list[str] | None, transfer: list[Path] | None, generation: list[Path] | None
) -> "Dictionaries":
    from razbor.french.dictionaries import Dictionaries

    names = [name.strip() for listed in subjects or () for name in listed.split(",")]
    return Dictionaries(names, transfer or (), generation or ())
