"""Analyses that a word would have if the word rules were lenient, and the forms that are due instead."""

from collections.abc import Iterable, Iterator
from typing import Any

from razbor.loaders.facts import Constant
from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.messages import fault_message
from razbor.tools.faults.right_forms import RightForms, is_avoided
from razbor.tools.faults.slip import Slip
from razbor.words.classes import Assumptions
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.lookup import PRODUCTIVE
from razbor.words.reading import Reading, Word

LENIENT = ("lenient",)
_MOST_RULES_OF_A_SLIP = 3
_OF_A_MISSING_FORM = ("missing_part", "no_such_number", "no_such_form")


def near_misses(pipeline: Pipeline, word: Word, *, productive: bool = False) -> list[Reading]:
    """Readings of listed bases that some rule rejects, the nearest first, with each lemma and tag once."""
    nearest: dict[tuple[str, str], Reading] = {}
    for reading in _faulty(pipeline, word, productive=productive):
        nearest.setdefault(_identity(reading), reading)
    return list(nearest.values())


def _faulty(pipeline: Pipeline, word: Word, *, productive: bool = False) -> Iterator[Reading]:
    found = pipeline.lookup.under(word.form.rstrip("."), Assumptions(LENIENT + PRODUCTIVE * productive), shortest=1)
    valid = {_identity(each) for each in (*word.readings, *word.misspelt) if each.source != "guess"}
    for reading in sorted(found, key=_distance):
        if reading.verdict.faults and not reading.verdict.requires and _identity(reading) not in valid:
            yield reading


def wrong_endings(pipeline: Pipeline, word: Word, forms: RightForms) -> Iterator[Slip]:
    for reading in _faulty(pipeline, word):
        rules = {rule for rule, _ in reading.verdict.faults}
        if len(rules) <= _MOST_RULES_OF_A_SLIP and (reading.verdict.upos != "PROPN" or word.casing != "lower"):
            right = forms.due(reading)
            yield slip_of(pipeline, reading, right, _price(word.form, reading, right))


def _price(written: str, reading: Reading, right: Form | None) -> float:
    faults = reading.verdict.faults
    further = slip.FURTHER_FAULT * (len({rule for rule, _ in faults}) - 1)
    if not right:
        return slip.FIRST_FAULT + further + slip.NO_RIGHT_FORM
    unchanged = all(isinstance(why, tuple) and why[0] == "unchanged" for _, why in faults)
    own_row = right.reading.entry == reading.entry
    suppletive = right.reading.entry.base != reading.entry.base and any(why in _OF_A_MISSING_FORM for _, why in faults)
    first = slip.TOO_REGULAR if unchanged or suppletive else slip.FIRST_FAULT + slip.LETTER * (not own_row)
    return first + further + slip.distance(written, right.text)


def slip_of(pipeline: Pipeline, reading: Reading, right: Form | None, cost: float) -> Slip:
    """Of several faults, one that names another stem tells most: mending the rest would not give the right form."""
    meant = right.reading if right else reading
    faults = reading.verdict.faults
    if meant.entry != reading.entry or not right:
        faults = tuple(sorted(faults, key=lambda fault: fault[1] not in _OF_A_MISSING_FORM))
    rule, reason = faults[0]
    if right and is_avoided(right):
        reason, right = Constant("avoided"), None
    message = fault_message(pipeline, reading, rule, reason, right)
    by_chance = 0.0 if isinstance(reason, tuple) else slip.ENDING_BY_CHANCE
    return Slip(cost + slip.unlikeliness(meant), right.text if right else "", meant, rule, message, reading, by_chance)


def is_about_the_ending(pipeline: Pipeline, reading: Reading) -> bool:
    """Whether its fault is one that is put into words by naming the ending that is due."""
    return not reading.verdict.suffix and f"{reading.verdict.faults[0][1]}.due" in pipeline.lexicon.tables.messages


def reason_of(faults: Iterable[tuple[str, Any]], rule: str) -> Any:
    return next((reason for name, reason in faults if name == rule), None)


def _identity(reading: Reading) -> tuple[str, str]:
    return key_of(reading.lemma), reading.verdict.tag


def _distance(reading: Reading) -> tuple[Any, ...]:
    verdict = reading.verdict
    borrowed = verdict.feats.get("Case") == "Acc"
    return len(verdict.faults), verdict.derived, "U2" in verdict.atef, -len(reading.entry.base), borrowed
