"""The word grammar run the other way: all the forms of the lexeme that a reading belongs to."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from razbor.loaders import yo
from razbor.loaders.tables import Entry
from razbor.support.frozen import FrozenMap
from razbor.words.classes import Assumptions
from razbor.words.lexicon import key_of
from razbor.words.lookup import PRODUCTIVE, Lookup
from razbor.words.paradigms import PLAIN
from razbor.words.reading import Reading, read_entry, settle
from razbor.words.verdict import tag_of


class Form(NamedTuple):
    text: str  # in small letters, with ё
    reading: Reading


def forms_of(lookup: Lookup, reading: Reading, *, productive: bool = False) -> list[Form]:
    """Nothing for a hyphenated compound: its parts have the forms.

    `productive` adds what the grammar can derive though the lexicon does not attest it, such as a superlative.
    """
    if reading.parts:
        return []
    lemma, upos = key_of(reading.lemma), reading.verdict.upos
    source = "lexicon" if reading.source == "derived" else reading.source
    forms = (
        Form(text, each._replace(lemma=reading.lemma))
        for entry, setting, prefix in _rows(lookup, reading, productive)
        for text, each in row_forms(lookup, entry, setting, source, prefix)
        if each.verdict.upos == upos and key_of(each.lemma) == lemma
    )
    return settled(forms, capital="capital" in reading.verdict.requires)


def row_forms(
    lookup: Lookup, entry: Entry, setting: Assumptions = PLAIN, source: str = "lexicon", prefix: str = ""
) -> Iterator[Form]:
    """All that one row gives, of whatever lemma."""
    base = entry.base.lower()
    folded, has_yo = yo.fold(base), "ё" in base or bool(entry.yo)
    for verdict in lookup.paradigms.of_entry(entry, setting):
        reading = read_entry(entry, verdict, source, prefix)
        if lookup.lexicon.gives(entry, reading.lemma, verdict.upos):
            text = verdict.spell(folded)
            yield Form(prefix + (yo.spell(text, base, entry.yo, verdict.feats) if has_yo else text), reading)


def readings_of(lookup: Lookup, entry: Entry, lemma: str) -> Iterator[Reading]:
    """One reading for each part of speech that a row gives to this lemma."""
    found: dict[str, Reading] = {}
    for _, reading in row_forms(lookup, entry):
        if reading.source == "lexicon" and key_of(reading.lemma) == lemma:  # noqa: SIM102
            if reading.verdict.citation or reading.verdict.upos not in found:
                found[reading.verdict.upos] = reading
    return iter(found.values())


def settled(forms: Iterable[Form], *, capital: bool = False) -> list[Form]:
    """Each text with each tag once, as analysis would give them."""
    by_text: dict[str, list[Reading]] = {}
    for text, reading in forms:
        by_text.setdefault(text, []).append(reading)
    return [Form(text, each) for text, readings in by_text.items() for each in settle(readings, capital=capital)]


def _rows(lookup: Lookup, reading: Reading, productive: bool) -> Iterator[tuple[Entry, Assumptions, str]]:
    entry, lexicon, prefix = reading.entry, lookup.lexicon, reading.prefix
    listed = lexicon.lexeme(key_of(entry.lemma))
    if entry not in listed:
        yield from ((row, setting, "") for row, setting in _unlisted(lookup, entry))
        return
    plain = lookup.paradigms.of_entry(entry)
    if prefix:
        kinds = dict.fromkeys(kind for each, kind in lexicon.tables.prefixes if prefix.startswith(each))
        yield from ((row, Assumptions(PRODUCTIVE, kind), prefix) for row in listed for kind in kinds)
    elif productive or reading.verdict not in plain:
        yield from ((row, Assumptions(PRODUCTIVE), "") for row in listed)
    # A reflexive verb may have rows of its own beside those that it shares with the plain verb.
    own = lexicon.lexeme(key_of(reading.lemma))
    yield from ((row, PLAIN, "") for row in dict.fromkeys([*listed, *own, *_shared(lookup, reading.lemma)]))


def _shared(lookup: Lookup, lemma: str) -> Iterator[Entry]:
    for postfix in lookup.paradigms.postfixes:
        if lemma.endswith(postfix):
            yield from lookup.lexicon.lexeme(key_of(lemma.removesuffix(postfix)))


def _unlisted(lookup: Lookup, entry: Entry) -> Iterator[tuple[Entry, Assumptions]]:
    """A row that was made up for a word, in the circumstances in which it was."""
    for row in lookup.lexicon.tables.open_bases:
        if (row.format, row.feats) == (entry.format, entry.feats) and entry.base.endswith(row.end):
            for _, base, setting in lookup.open_rows(entry.base, row.shape):
                if base == entry.base:
                    yield entry, setting
                    return
    yield entry, PLAIN


def with_gender(form: Form, gender: str) -> Form:
    """A plural has no gender, but the old spelling must know it: новые, новыя."""
    verdict = form.reading.verdict
    feats = FrozenMap(sorted({"Gender": gender, **verdict.feats}.items()))
    return form._replace(
        reading=form.reading._replace(verdict=verdict._replace(feats=feats, tag=tag_of(verdict.upos, feats)))
    )


def with_capitals_of(model: str, text: str) -> str:
    """The text with capitals where the model has them: Ростове-на-Дону, МакДональду, ВУЗов."""
    if model.isupper() and sum(map(str.isalpha, model)) > 1:
        return text.upper()
    pieces = zip([*model.split("-"), *[""] * text.count("-")], text.split("-"), strict=False)
    return "-".join(_piece_like(like, piece) for like, piece in pieces)


def _piece_like(model: str, text: str) -> str:
    if model.isupper() and len(model) > 1:
        return text.upper()
    shared = next(
        (at for at, (a, b) in enumerate(zip(key_of(model), key_of(text), strict=False)) if a != b), len(model)
    )
    return "".join(
        letter.upper() if place < max(shared, 1) and model[place : place + 1].isupper() else letter
        for place, letter in enumerate(text)
    )
