"""Says why a token has its equivalent, and why other rows were passed over."""

from collections.abc import Iterator
from typing import Any

from razbor.french.candidates import Candidate
from razbor.french.problem import Decisions
from razbor.french.results import Gloss
from razbor.loaders.french.rows import TransferRow
from razbor.rules.grammar import Grammar

_PASSED = {
    "later": "another row comes first",
    "underived": "French has no such derivation of it",
    "other_part_of_speech": "it is for another part of speech",
}


def reasons(decisions: Decisions, token: int, gloss: Gloss | None, grammar: Grammar) -> Iterator[str]:
    word = decisions.words[token]
    if word.analysis:
        unit = f", of the unit {word.analysis.unit}" * (word.analysis.unit != word.analysis.lemma)
        yield f"read as {word.analysis.lemma} {word.analysis.upos}{unit}"
    for (head,) in decisions.of("absorbed", token):
        yield f"glossed together with {decisions.words[head].text}"
    for start, number in decisions.of("equivalent", token):
        yield f"chosen: {_row(decisions.candidates[start][number].row)}"
    for kind, value in sorted(decisions.of("why", token), key=str, reverse=True):
        if kind == "agrees":
            yield f"agrees with the French for {decisions.words[value].text}"
        else:
            yield f"{kind}: {value}"
    for series, slot in decisions.of("cell", token) if gloss and gloss.form != gloss.lemma else ():
        yield f"form: {series.replace('_', ' ')} {slot.strip('-')}".rstrip()
    for name in gloss.rules if gloss else ():
        if name in grammar.rules:
            yield f"{name}: {grammar.rules[name].message}"
    candidates = decisions.candidates[token]
    for number, cause in sorted(decisions.of("passed", token), key=lambda each: (each[0], str(each[1]))):
        if not candidates[number].row.synonym:
            yield f"passed over: {_row(candidates[number].row)}: {_cause(cause, candidates[number])}"
    if gloss is None:
        yield "no row applies" if candidates else "no transfer dictionary has this word or its unit"


def _row(row: TransferRow) -> str:
    condition = f" when {row.when}" * bool(row.when)
    source = f", {row.source}" * bool(row.source)
    return f"{row.russian} → {row.french}{condition} ({row.place}{source})"


def _cause(cause: Any, candidate: Candidate) -> str:
    if isinstance(cause, tuple):
        values = dict(candidate.row.conditions).get(cause[1], ())
        return f"{cause[1]} is not {' or '.join(values)}"
    return _PASSED.get(cause, str(cause))
