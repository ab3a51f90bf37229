"""Analyses that a word would have if the word rules were lenient, and what is wrong with each."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import Any

from razbor.loaders.yo import fold
from razbor.pipeline import Pipeline
from razbor.rules.messages import Party, say
from razbor.words.classes import Setting
from razbor.words.generation import forms_of
from razbor.words.lookup import PRODUCTIVE
from razbor.words.reading import Reading, Word
from razbor.words.spelling import old_form

LENIENT = ("lenient",)
_MOST_FAULTS_OF_A_SLIP = 2
_SHORTEST_TELLING_BASE = 3


def near_misses(pipeline: Pipeline, word: Word, *, productive: bool = False) -> list[Reading]:
    """Readings of listed bases that some rule rejects, the nearest first."""
    form = word.form.rstrip(".")
    found = pipeline.lookup.under(form, Setting(LENIENT + PRODUCTIVE * productive), shortest=1)
    valid = {_identity(each) for each in (*word.readings, *word.misspelt) if each.source != "guess"}
    nearest: dict[tuple[str, str], Reading] = {}
    for reading in sorted(found, key=_distance):
        if reading.verdict.faults and not reading.verdict.requires and _identity(reading) not in valid:
            nearest.setdefault(_identity(reading), reading)
    return list(nearest.values())


def slips(pipeline: Pipeline, word: Word) -> list[tuple[Reading, str]]:
    """The near misses that a writer could have meant, with their right forms, the likeliest first."""
    found = [
        (each, right_form(pipeline, each, word))
        for each in near_misses(pipeline, word)
        if len(each.verdict.faults) <= _MOST_FAULTS_OF_A_SLIP
        and len(each.entry.base) >= min(_SHORTEST_TELLING_BASE, len(word.form) - 2)
        and (each.verdict.upos != "PROPN" or word.casing != "lower")
    ]
    commonness = pipeline.alone.row

    def unlikeliness(slip: tuple[Reading, str]) -> tuple[Any, ...]:
        reading, form = slip
        nearness = round(SequenceMatcher(None, fold(form), word.form).ratio(), 1)
        known = commonness("lemma=" + fold(reading.lemma.lower()))
        return not form, len(reading.verdict.faults), -nearness, not known

    return sorted(found, key=unlikeliness)


def right_form(pipeline: Pipeline, reading: Reading, word: Word) -> str:
    """The form of the reading's lexeme that has its features, if there is one, spelt as the word is."""
    wanted = reading.verdict.feats.items()
    forms = [form for form in forms_of(pipeline.lookup, reading) if form.reading.verdict.feats.items() >= wanted]
    if not forms:
        return ""
    form = min(forms, key=lambda form: "ST" in form.reading.verdict.atef)
    return old_form(pipeline, form) if word.old or pipeline.reader.strict else form.text


def fault_message(pipeline: Pipeline, reading: Reading, rule: str, reason: Any) -> str:
    verdict, entry = reading.verdict, reading.entry
    texts = {"lemma": reading.lemma, "base": entry.base, "format": entry.format, "ending": verdict.termination or "∅"}
    parties = {role: Party(text, {}) for role, text in texts.items()} | {
        "this": Party("".join(reading.segments), verdict.feats)
    }
    if isinstance(reason, tuple) and reason[0] == "unchanged":
        reason = _kind_of_change(reason[1], reason[2], bare=not verdict.termination)
    return say(pipeline.lexicon.tables.messages, reason, parties, pipeline.grammar.rules[rule].message)


def reason_of(faults: Iterable[tuple[str, Any]], rule: str) -> Any:
    return next((reason for name, reason in faults if name == rule), None)


def _kind_of_change(old: str, new: str, *, bare: bool) -> tuple[str, ...]:
    if bare or not old or not new:
        return "unchanged." + ("final" if bare and old and new else "dropped" if old else "added"), old, new
    return ("unchanged.extended", old, new, new[len(old) :]) if new.startswith(old) else ("unchanged", old, new)


def _identity(reading: Reading) -> tuple[str, str]:
    return fold(reading.lemma.lower()), reading.verdict.tag


def _distance(reading: Reading) -> tuple[Any, ...]:
    verdict = reading.verdict
    borrowed = verdict.feats.get("Case") == "Acc"
    return len(verdict.faults), verdict.derived, "U2" in verdict.atef, -len(reading.entry.base), borrowed
