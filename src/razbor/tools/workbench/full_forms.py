"""The dictionary of full forms, rebuilt from the bases."""

from collections.abc import Iterable, Iterator
from functools import cache

from razbor.loaders.tables import Entry
from razbor.words.generation import row_forms, with_capitals_of
from razbor.words.lookup import Lookup

COLUMNS = ("form", "lemma", "upos", "feats", "unit", "base", "format")


def full_forms(lookup: Lookup, entries: Iterable[Entry]) -> Iterator[tuple[str, ...]]:
    """Every form that analysis would call `lexicon`, row by row. A name's forms have its capitals."""
    feats_of = cache(lambda tag: tag.partition(" ")[2])
    for entry in entries:
        rest = entry.unit or entry.lemma, entry.base, entry.format
        capitals = not entry.lemma.islower()
        forms = {
            (text, reading.lemma, reading.verdict.upos, feats_of(reading.verdict.tag)): None
            for text, reading in row_forms(lookup, entry)
            if reading.source == "lexicon"
        }
        for text, lemma, upos, feats in forms:
            yield with_capitals_of(lemma, text) if capitals else text, lemma, upos, feats, *rest
