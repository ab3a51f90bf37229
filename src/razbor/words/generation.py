"""The word grammar run the other way: all the forms of the lexeme that a reading belongs to."""

from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders import yo
from razbor.loaders.tables import Entry
from razbor.words.classes import Setting
from razbor.words.lookup import PRODUCTIVE, Lookup
from razbor.words.paradigms import PLAIN
from razbor.words.reading import Reading, read_entry, settle


class Form(NamedTuple):
    text: str  # in small letters, with ё
    reading: Reading


def forms_of(lookup: Lookup, reading: Reading) -> list[Form]:
    """Nothing for a hyphenated compound: its parts have the forms."""
    if reading.parts:
        return []
    lemma, upos = yo.fold(reading.lemma.lower()), reading.verdict.upos
    by_text: dict[str, list[Reading]] = {}
    for entry, setting in _rows(lookup, reading):
        base = entry.base.lower()
        for verdict in lookup.paradigms.forms(lookup.paradigms.digest.entry_class(entry), setting):
            sibling = read_entry(
                entry, verdict, reading.source if reading.source != "derived" else "lexicon", reading.prefix
            )
            if verdict.upos == upos and yo.fold(sibling.lemma.lower()) == lemma:
                text = reading.prefix + yo.spell(verdict.spell(yo.fold(base)), base, entry.yo, verdict.feats)
                by_text.setdefault(text, []).append(sibling._replace(lemma=reading.lemma))
    capital = "capital" in reading.verdict.requires
    return [Form(text, each) for text, readings in by_text.items() for each in settle(readings, capital=capital)]


def _rows(lookup: Lookup, reading: Reading) -> Iterator[tuple[Entry, Setting]]:
    entry, verdict = reading.entry, reading.verdict
    listed = lookup.lexicon.lexeme(yo.fold(entry.lemma.lower()))
    if entry not in listed:
        yield entry, PLAIN
    elif reading.prefix or verdict.part == "DRV":
        kinds = [kind for prefix, kind in lookup.lexicon.tables.prefixes if reading.prefix.startswith(prefix)]
        yield from ((row, Setting(PRODUCTIVE, kind)) for row in listed for kind in dict.fromkeys(kinds) or [""])
    else:
        # A reflexive verb may have rows of its own beside those that it shares with the plain verb.
        yield from (
            (row, PLAIN) for row in dict.fromkeys([*listed, *lookup.lexicon.lexeme(yo.fold(reading.lemma.lower()))])
        )


def with_capitals_of(model: str, text: str) -> str:
    if model.isupper() and len(model) > 1:
        return text.upper()
    pieces = zip([*model.split("-"), *[""] * text.count("-")], text.split("-"), strict=False)
    return "-".join(piece.capitalize() if like[:1].isupper() else piece for like, piece in pieces)
