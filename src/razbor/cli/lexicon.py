"""razbor lexicon"""

import sys
from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common, french_lexicon
from razbor.corpus.writers.jsonl import dumps
from razbor.corpus.writers.output import opened
from razbor.options import UserFile
from razbor.pipeline import Pipeline
from razbor.rules.grammar import Grammar, shipped_rules
from razbor.support.columns import aligned, printable
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.words.layers import LayeredLexicon, Layers, rows_of
from razbor.words.lexicon import key_of

lexicon = typer.Typer(no_args_is_help=True, help="Work on the dictionaries.")
french_lexicon.register(lexicon)


class Listing(StrEnum):
    table = "table"
    jsonl = "jsonl"


class Rows(StrEnum):
    csv = "csv"
    jsonl = "jsonl"


class Notation(StrEnum):
    csv = "csv"
    atef = "atef"
    geta = "geta"


class Table(StrEnum):
    words = "words"
    variables = "variables"


@lexicon.command()
def check(
    files: Annotated[list[Path] | None, typer.Argument(help="Dictionaries. With none, razbor's own.")] = None,
    inherited: Annotated[bool, typer.Option("--all", help="List the imported dictionary's gaps too.")] = False,
    output: Annotated[Listing, typer.Option("--to", help="The output format.")] = Listing.table,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Inflect every entry, and report what is incoherent. The exit status is 1 if anything is."""
    from razbor.tools.workbench.coherence import faults

    found = faults(common.options(without, rule_files, [*(lexicons or ()), *(files or ())]))
    listed = [each for each in found if inherited or not each.is_inherited]
    for each in listed:
        print(dumps(each._asdict()) if output == Listing.jsonl else printable(": ".join(each)))
    passed = Counter(each.kind for each in found if each.is_inherited and not inherited)
    aside = " and ".join(f"{count} {kind}s" for kind, count in sorted(passed.items()))
    summary = f"{len(listed) or 'no'} fault{'s' * (len(listed) != 1)}"
    print(summary + f"; --all lists {aside} of the imported dictionary" * bool(aside), file=sys.stderr)
    raise typer.Exit(bool(listed))


@lexicon.command()
def unit(
    word: Annotated[str, typer.Argument(help="Any form of any word of the unit.")],
    productive: Annotated[bool, typer.Option("--productive", help="Add what suffixes could derive.")] = False,
    output: Annotated[Listing, typer.Option("--to", help="The output format.")] = Listing.table,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Show a lexical unit with its derivatives, and their bases and formats."""
    from razbor.tools.workbench.units import units

    pipeline = Pipeline(common.options(without, rule_files, lexicons, spelling=spelling))
    found = [(name, each) for name, members in units(pipeline, word.strip(), productive=productive) for each in members]
    if not found:
        raise InputError(f"the lexicon has no word {printable(word)}; `razbor index` proposes rows for a new one")
    if output == Listing.jsonl:
        for name, (lemma, upos, source, entries) in found:
            rows = [each._asdict() for each in entries]
            print(dumps({"unit": name, "lemma": lemma, "upos": upos, "source": source, "rows": rows}))
        return
    table = [("unit", "lemma", "upos", "source", "base", "format", "syntax")]
    for name, (lemma, upos, source, entries) in found:
        table += dict.fromkeys((name, lemma, upos, source, *entry[:3]) for entry in entries)
    print(aligned(table), end="")


@lexicon.command()
def decode(
    codes: Annotated[list[str], typer.Argument(help="Formats (SOM06+ANI, FV02), or values (K=NM C6=6C).")],
    lexicons: common.Lexicons = None,
) -> None:
    """Put formats or a decoration into words."""
    from razbor.tools.workbench import decoding

    schema = Layers(common.options(None, None, lexicons).lexicons).tables.schema
    if not (rows := list(decoding.decode(" ".join(codes), schema))):
        raise InputError("give a format such as SOM01, or values such as K=NM")
    print(aligned(rows), end="")


@lexicon.command()
def export(
    lemmas: Annotated[list[str] | None, typer.Argument(help="Only these lemmas.")] = None,
    own: Annotated[bool, typer.Option("--own", help="Only the words of the files given with --lexicon.")] = False,
    output: Annotated[Rows, typer.Option("--to", help="The output format.")] = Rows.csv,
    into: common.Into = None,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Write the dictionary of full forms: a row for each form with its lemma and features."""
    from razbor.corpus.writers.cells import Lines
    from razbor.tools.workbench.full_forms import COLUMNS, full_forms

    pipeline = Pipeline(common.options(without, rule_files, lexicons))
    words, keys = pipeline.lexicon, set(map(key_of, lemmas or ()))
    if own and not isinstance(words, LayeredLexicon):
        raise InputError("--own needs a dictionary, given with --lexicon")
    giving = {key: [*words.lexeme(key), *(each.entry for each in pipeline.lookup.listed(key))] for key in sorted(keys)}
    if missing := [key for key, rows in giving.items() if not rows]:
        raise InputError(f"the lexicon has no lemma {printable(missing[0])}")
    entries = {entry for rows in giving.values() for entry in rows} if keys else set(words)
    if own and isinstance(words, LayeredLexicon):
        entries &= words.places.keys()
    ordered = track(sorted(entries, key=lambda entry: (key_of(entry.lemma), entry)), "Inflecting")
    rows = (row for row in full_forms(pipeline.lookup, ordered) if not keys or key_of(row[1]) in keys)
    with opened(into) as file:
        if output == Rows.csv:
            line = Lines()
            file.write(line(COLUMNS).encode())
            file.writelines(line(row).encode() for row in rows)
        else:
            file.writelines(f"{dumps(dict(zip(COLUMNS, row, strict=True)))}\n".encode() for row in rows)


@lexicon.command()
def convert(
    file: Annotated[Path, typer.Argument(help="A dictionary, in CSV or in the papers' notation.")],
    output: Annotated[Notation, typer.Option("--to", help="atef: the notation. geta: the same, transcribed.")],
    table: Annotated[Table | None, typer.Option(help="Take only the entries, or only the declarations.")] = None,
    into: common.Into = None,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Write a dictionary as CSV, or as BASE ==FORMAT (SYNTACTIC-FORMAT, UNIT)."""
    from razbor.tools.workbench.converting import as_csv, as_notation

    rows = [row for row in rows_of(UserFile.read(file)) if table in (None, row.table)]
    if output == Notation.csv:
        lines = list(as_csv(rows))
    else:
        pipeline = Pipeline(common.options(without, rule_files, lexicons))
        lines = list(as_notation(rows, pipeline, transcribed=output == Notation.geta))
    with opened(into) as target:
        target.write("".join(lines).encode())


@lexicon.command()
def rebuild(folder: Annotated[Path, typer.Argument(help="The lexicon_csv folder of a checkout.")]) -> None:
    """Index OpenCorpora's dictionary into FOLDER/bases. Needs the extra `import`."""
    from razbor.loaders.grammar_tables import load_tables
    from razbor.loaders.opencorpora import importer
    from razbor.words.indexing import IndexingGrammar

    tables = load_tables(folder)
    grammar = IndexingGrammar(Grammar(shipped_rules()), tables)
    print(importer.rebuild(folder, grammar, tables.schema, lambda stems: track(stems, "Indexing")))
