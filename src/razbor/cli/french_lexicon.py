"""The commands of `razbor lexicon` for the transfer and generation dictionaries."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common
from razbor.cli.gloss import GenerationFiles, Subjects, TransferFiles, dictionaries
from razbor.corpus.writers.output import opened
from razbor.support.columns import aligned, printable
from razbor.support.errors import InputError

_PANEL = "French"


def register(lexicon: typer.Typer) -> None:
    for command in (coherence, gaps, transfer, generation, invert, rank):
        lexicon.command(rich_help_panel=_PANEL)(command)


def coherence(transfer: TransferFiles = None, generation: GenerationFiles = None) -> None:
    """Check that each French unit and derivation that transfer names can be generated. Exit status 1 if not."""
    from razbor.french.coherence import faults

    loaded = dictionaries(None, transfer, generation)
    rows = list(loaded)
    found = list(faults(rows, loaded.generator))
    print(*map(printable, found), f"{len(found)} of {len(rows)} transfer rows cannot be generated", sep="\n")
    raise typer.Exit(bool(found))


def gaps(
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    text_column: common.TextColumn = None,
    as_csv: Annotated[bool, typer.Option("--csv", help="Write a transfer dictionary to be filled in.")] = False,
    top: Annotated[int | None, typer.Option(min=1, help="List only so many.")] = None,
    transfer: TransferFiles = None,
    generation: GenerationFiles = None,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """List the words of a text that analysis knows and transfer lacks, commonest first."""
    from razbor.french import coherence
    from razbor.french.session import Glossing

    options = common.options(without, rule_files, lexicons, spelling=spelling)
    glossing = Glossing(options, dictionaries(None, transfer, generation))
    raws = common.raw_sentences(glossing.pipeline, files, text, layout, encoding, text_column)
    found = coherence.gaps(glossing.sentences(raws))[:top]
    if as_csv:
        _write(None, ("russian", "upos", "french", "gender"), [(lemma, upos, "", "") for _, lemma, upos, _ in found])
    else:
        print(aligned([("count", "lemma", "upos", "unit"), *((str(count), *word) for count, *word in found)]), end="")


def transfer(
    words: Annotated[list[str] | None, typer.Argument(help="Only the rows of these Russian words.")] = None,
    subjects: Subjects = None,
    own: TransferFiles = None,
    generation: GenerationFiles = None,
    into: common.Into = None,
) -> None:
    """Write the transfer dictionaries as CSV: those that the options name, or else all."""
    from razbor.french.dictionaries import name_of
    from razbor.loaders.french.rows import INFLECTS, TRANSFER_COLUMNS, key

    loaded = dictionaries(subjects, own, generation)
    wanted = set(map(key, words or ()))
    rows = [
        row[: len(TRANSFER_COLUMNS)]
        for row in loaded
        if (not loaded.asked or name_of(row.file) in loaded.asked)
        and (not wanted or wanted & {(plain := key(row.russian).replace(INFLECTS, "")), *plain.split()})
    ]
    _write(into, TRANSFER_COLUMNS, rows)


def generation(
    units: Annotated[list[str] | None, typer.Argument(help="Only the rows of these French units.")] = None,
    transfer: TransferFiles = None,
    own: GenerationFiles = None,
    into: common.Into = None,
) -> None:
    """Write the generation dictionary as CSV, with a row for each word that transfer names."""
    from razbor.french.coherence import generation_rows
    from razbor.loaders.french.rows import GenerationRow

    loaded = dictionaries(None, transfer, own)
    rows = generation_rows(loaded, loaded.generator)
    _write(into, GenerationRow._fields, [row for row in rows if not units or row.unit in units])


def invert(
    source: Annotated[Path, typer.Argument(help="freedict-fra-rus.dict.dz, from Debian's dict-freedict-fra-rus.")],
    into: common.Into = None,
) -> None:
    """Invert FreeDict's French-Russian dictionary into a transfer dictionary."""
    from razbor.french.dictionaries import FRENCH
    from razbor.french.importing import general_dictionary
    from razbor.loaders.french.rows import TRANSFER_COLUMNS

    _write(into, TRANSFER_COLUMNS, [row[: len(TRANSFER_COLUMNS)] for row in general_dictionary(source, FRENCH)])


def rank(
    folder: Annotated[Path, typer.Argument(help="The lexicon_csv/french folder of a checkout.")],
    verbs: Annotated[Path, typer.Option(metavar="FILE", help="A table with the columns verb and french.")],
    whole: Annotated[
        list[Path] | None, typer.Option("--pairs", metavar="FILE", help="Lines of Russian, a tab and French.")
    ] = None,
    measured: Annotated[
        list[Path] | None, typer.Option("--measured", metavar="FILE", help="The same; its last tenth is kept out.")
    ] = None,
) -> None:
    """Write transfer/verbs.csv, and transfer/aligned.csv, which ranks senses by their counts in translations."""
    from razbor.french.importing import ranked_dictionaries
    from razbor.french.parallel import read_pairs, split_off
    from razbor.loaders.french.rows import TRANSFER_COLUMNS

    pairs = [pair for path in whole or () for pair in read_pairs(path)]
    pairs += [pair for path in measured or () for pair in split_off(read_pairs(path))[0]]
    if not pairs:
        raise InputError("give sentences with their French, by --pairs or --measured")
    for name, rows in ranked_dictionaries(folder, verbs, pairs).items():
        _write(folder / "transfer" / f"{name}.csv", TRANSFER_COLUMNS, [row[: len(TRANSFER_COLUMNS)] for row in rows])
        print(f"{name}.csv: {len(rows)} rows")


def _write(path: Path | None, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    with opened(path) as file:
        file.write(text.getvalue().encode())
