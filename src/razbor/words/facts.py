"""What is true of a reading, as the atoms that rules above the word level see."""

from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.steps import Atom
from razbor.support.frozen import FrozenMap
from razbor.words.reading import Reading


def syntax_of(reading: Reading, tables: Tables) -> str:
    """The names of a reading's syntactic formats: from the government table, or else from its row."""
    listed = tables.government.get((reading.lemma, reading.verdict.upos))
    return listed or (reading.entry.syntax if reading.lemma == reading.entry.lemma else "")


def reading_facts(reading: Reading, form: str, casing: str, tables: Tables) -> list[Atom]:
    verdict = reading.verdict
    shared = decoration_facts(verdict.upos, verdict.feats, verdict.atef, syntax_of(reading, tables), tables)
    return [*spelling_facts(reading, form, casing), *shared]


def spelling_facts(reading: Reading, form: str, casing: str) -> list[Atom]:
    return [
        ("source", reading.source),
        ("written", casing),
        ("word", form),
        ("lemma", fold(reading.lemma.lower())),
        ("unit", fold((reading.entry.unit or reading.entry.lemma).lower())),
    ]


def decoration_facts(upos: str, feats: FrozenMap, atef: FrozenMap, syntax: str, tables: Tables) -> list[Atom]:
    governed = tables.schema.syntax(syntax)
    return [
        ("upos", upos),
        *(("feat", *pair) for pair in feats.items()),
        *(("atef", *pair) for pair in atef.items()),
        *(("atef", name, value) for name, values in governed.items() for value in values),
    ]
