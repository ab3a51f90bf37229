"""What is true of a reading, as the atoms that rules above the word level see."""

from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.steps import Atom
from razbor.words.reading import Reading


def syntax_of(reading: Reading, tables: Tables) -> str:
    """The names of a reading's syntactic formats: from the government table, or else from its row."""
    listed = tables.government.get((reading.lemma, reading.verdict.upos))
    return listed or (reading.entry.syntax if reading.lemma == reading.entry.lemma else "")


def reading_facts(reading: Reading, form: str, casing: str, tables: Tables) -> list[Atom]:
    verdict = reading.verdict
    governed = tables.schema.syntax(syntax_of(reading, tables))
    return [
        ("upos", verdict.upos),
        ("source", reading.source),
        ("written", casing),
        ("word", form),
        ("lemma", fold(reading.lemma.lower())),
        ("unit", fold((reading.entry.unit or reading.entry.lemma).lower())),
        *(("feat", *pair) for pair in verdict.feats.items()),
        *(("atef", *pair) for pair in verdict.atef.items()),
        *(("atef", name, value) for name, values in governed.items() for value in values),
    ]
