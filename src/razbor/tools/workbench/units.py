"""A lexical unit with its derivatives."""

from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.words.classes import Assumptions
from razbor.words.generation import row_forms
from razbor.words.lexicon import key_of
from razbor.words.lookup import PRODUCTIVE
from razbor.words.paradigms import PLAIN


class Member(NamedTuple):
    lemma: str
    upos: str
    source: str  # lexicon, or derived if only a productive rule gives it
    entries: tuple[Entry, ...]


def units(pipeline: Pipeline, word: str, *, productive: bool = False) -> Iterator[tuple[str, list[Member]]]:
    """Each unit that a word belongs to or names, with its lemmas."""
    form = pipeline.reader.word(word)
    known = [each.entry for each in form.readings if each.source == "lexicon"] or [
        each.entry for each in form.readings if each.entry in pipeline.lexicon.entries(key_of(each.entry.base))
    ]
    rows: dict[str, list[Entry]] = {key_of(entry.unit or entry.lemma): [] for entry in known} or {form.form: []}
    for entry in pipeline.lexicon:
        if (its := rows.get(key_of(entry.unit or entry.lemma))) is not None:
            its.append(entry)
    for key, entries in rows.items():
        if entries:
            members = _members(pipeline, sorted(entries), Assumptions(PRODUCTIVE) if productive else PLAIN)
            members.sort(key=lambda each: (key_of(each.lemma) != key, each.source != "lexicon", key_of(each.lemma)))
            yield entries[0].unit or entries[0].lemma, members


def _members(pipeline: Pipeline, entries: list[Entry], setting: Assumptions) -> list[Member]:
    found: dict[tuple[str, str], dict[str, dict[Entry, None]]] = {}
    for entry in entries:
        for _, reading in row_forms(pipeline.lookup, entry, setting):
            if not reading.verdict.requires and (reading.source == "lexicon" or setting != PLAIN):
                sources = found.setdefault((reading.lemma, reading.verdict.upos), {})
                sources.setdefault(reading.source, {})[entry] = None
    return [Member(*lexeme, max(sources), tuple(sources[max(sources)])) for lexeme, sources in found.items()]
