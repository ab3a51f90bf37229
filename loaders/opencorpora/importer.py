"""Rebuilds lexicon_csv/bases/ from OpenCorpora's dictionary."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import pandas as pd

from .. import yo
from ..bases import load_bases
from ..cover import WordGrammar
from ..schema import Schema
from ..tables import Entry
from .indexer import Indexer, Lexeme, generate, generated_cell
from .labels import write_labels
from .linking import join_units, join_verbs
from .source import Source

_FILES = {"NOUN": "nouns", "PROPN": "names", "ADJ": "adjectives", "VERB": "verbs", "ADV": "adverbs"}
Track = Callable[[list[tuple[str, int]]], Iterable[tuple[str, int]]]


def rebuild(folder: Path, grammar: WordGrammar, schema: Schema, track: Track) -> str:
    """Write the dictionaries, and return a summary."""
    source = Source(folder / "sources/opencorpora.csv")
    indexer = Indexer(source, grammar, schema)
    stems = list(source.lexemes())
    write_labels(source, stems, folder / "generation/imported_usage.csv")
    superseded = _listed_in_closed_classes(folder, schema)
    lexemes = [
        lexeme
        for stem, number in track(stems)
        for lexeme in indexer.index(stem, number)
        if (yo.fold(lexeme.lemma), lexeme.upos) not in superseded
    ]
    join_verbs(lexemes, grammar)
    join_units(lexemes, grammar, schema)
    files: defaultdict[str, set[Entry]] = defaultdict(set)
    lemma_ends = source.lemma_ends()
    for lexeme in lexemes:
        tags = lexeme.tags.union(lexeme.derivation, (end for end in lemma_ends if lexeme.lemma.endswith(end[1:])))
        syntax = "".join(source.values("syntax", tags)[-1:])
        unit = "" if lexeme.unit == lexeme.lemma else lexeme.unit
        files[_FILES[lexeme.upos]].update(row._replace(syntax=syntax, unit=unit) for row in _with_yo(lexeme, grammar))
        files["exceptions"].update(row._replace(syntax=syntax, unit=unit) for row in lexeme.exceptions)
    for name, entries in files.items():
        frame = pd.DataFrame(
            sorted(entries, key=lambda entry: (yo.fold(entry.lemma.lower()), entry)), columns=Entry._fields
        )
        frame.to_csv(folder / "bases" / f"{name}.csv", index=False, lineterminator="\n")
    irregular = len({lexeme.source for lexeme in lexemes if lexeme.exceptions})
    return (
        f"OpenCorpora revision {source.revision}: {len(stems)} lexemes in {sum(map(len, files.values()))} rows; "
        f"{irregular} ({100 * irregular / len(stems):.2f}%) need a whole-form row"
    )


def _listed_in_closed_classes(folder: Path, schema: Schema) -> set[tuple[str, str]]:
    """Adverbs and verbs that our own tables describe, in place of the source's rows."""
    listed = set()
    for path in (folder / "closed").glob("*.csv"):
        for entry in load_bases(path, schema):
            values = schema.resolve(entry.format)
            if "ADV" in values["UP"] and "Abbr" not in entry.feats and "Cmp" not in entry.feats:
                listed.add((yo.fold(entry.base), "ADV"))
            if values["DE"] == ("verb",):
                listed.add((yo.fold(entry.lemma), "VERB"))
    return listed


def _with_yo(lexeme: Lexeme, grammar: WordGrammar) -> Iterator[Entry]:
    for row in lexeme.rows:
        if lexeme.yo_forms and not row.format.startswith("FORM"):
            forms = [
                (lexeme.yo_forms.get((text, _source_cell(lexeme, generated_cell(form))), text), form.feats)
                for text, form in generate(grammar, row.base, row.format)
                if "ST" not in form.atef or (text, _source_cell(lexeme, generated_cell(form))) in lexeme.yo_forms
            ]
            base, marks = yo.describe(row.base, forms)
            row = row._replace(base=base, yo=marks)
        yield row


def _source_cell(lexeme: Lexeme, cell: str) -> str:
    """A superlative with rows of its own has its degree stated there, not in the cell."""
    return "|".join(sorted([*cell.split("|"), "Degree=Sup"])) if "Supr" in lexeme.tags else cell
