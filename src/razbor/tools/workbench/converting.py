"""A dictionary from CSV to the papers' notation and back."""

from collections.abc import Iterator, Sequence

from razbor.corpus.writers.cells import Lines
from razbor.loaders.user.meaning import check_word
from razbor.loaders.user.notation import Transcription, write_notation
from razbor.loaders.user.rows import ADD, COLUMNS, HIDE, Row
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.words.layers import with_lemmas


def as_csv(rows: Sequence[Row]) -> Iterator[str]:
    """The formats need not be ours. A lemma that the notation does not give stays empty."""
    kinds = list(dict.fromkeys(row.table for row in rows)) or ["words"]
    if len(kinds) > 1:
        raise InputError(f"a CSV file holds one table, and this has {' and '.join(kinds)}; choose one with --table")
    for row in rows:
        if row.table == "words" and row.action != HIDE and not (row.entry.base and row.entry.format):
            raise row.fault("a word needs a base and a format")
    line, acts = Lines(), any(row.action != ADD for row in rows)
    for cells in [(*COLUMNS[kinds[0]], "action"), *((*row.cells, row.action) for row in rows)]:
        yield line(cells if acts else cells[:-1]).removesuffix("\r\n") + "\n"


def as_notation(rows: Sequence[Row], pipeline: Pipeline, *, transcribed: bool) -> Iterator[str]:
    """The notation has a unit and no lemma, so a lemma is remarked only where reading would not restore it."""
    tables = pipeline.lexicon.tables
    bare = {
        row.place: row._replace(cells=row.entry._replace(lemma="", unit=row.entry.unit or row.entry.lemma))
        for row in rows
        if row.table == "words" and row.action != HIDE and row.entry.lemma
    }
    known = [row for row in bare.values() if _is_sound(pipeline, row)]
    restored = {row.place: row.entry.lemma for row in with_lemmas(known, pipeline.paradigms, tables, lambda *_: None)}

    def shortened(row: Row) -> Row:
        if row.place not in bare:
            return row
        entry = bare[row.place].entry
        return row._replace(
            cells=entry if restored.get(row.place) == row.entry.lemma else entry._replace(lemma=row.entry.lemma)
        )

    return write_notation(map(shortened, rows), Transcription(tables.letters["geta"]) if transcribed else None)


def _is_sound(pipeline: Pipeline, row: Row) -> bool:
    try:
        check_word(pipeline.lexicon.tables.schema, row)
    except InputError:
        return False
    return True
