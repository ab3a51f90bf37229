"""Finds the faults of a text: unknown words, ill-formed words and broken rules."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.sentence.phrases.findings import Findings
from razbor.sentence.ranking.scored import Scored
from razbor.text.tokenise import RawSentence
from razbor.tools.explaining.mending import mend
from razbor.tools.explaining.misspelt import fault_message, slips
from razbor.words.generation import with_capitals_of
from razbor.words.reading import Word
from razbor.words.spelling.findings import misspellings

UNKNOWN = "UNKNOWN"


class Fault(NamedTuple):
    position: int  # of the token to change, in its sentence
    kind: str  # unknown, ill-formed, spelling or violation
    rule: str
    message: str
    tokens: tuple[int, ...]  # all that are blamed
    suggestion: str = ""


class Checker:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._diagnosis = lru_cache(20_000)(self._diagnose)

    def check(self, raws: Iterable[RawSentence]) -> Iterator[tuple[RawSentence, list[Fault]]]:
        for raw, words, scored in self._pipeline.scored(raws):
            faults = [*self._in_words(words, scored), *(self._violations(scored) if scored else ())]
            yield raw, sorted(faults)

    def _in_words(self, words: list[Word], scored: Scored | None) -> Iterator[Fault]:
        misspelt = misspellings(self._pipeline, words, scored)
        for position, word in enumerate(words):
            if found := misspelt.get(position):
                yield Fault(position, "spelling", found.rule, found.message, (position,), found.right)
            elif all(each.source == "guess" for each in word.readings):
                yield self._diagnosis(word)._replace(position=position, tokens=(position,))

    def _diagnose(self, word: Word) -> Fault:
        found = slips(self._pipeline, word)
        if not found:
            return Fault(0, "unknown", UNKNOWN, f"{word.text} is not in the lexicon", ())
        reading, form = found[0]
        rule, reason = reading.verdict.faults[0]
        message = f"{word.text}: {fault_message(self._pipeline, reading, rule, reason)}"
        return Fault(0, "ill-formed", rule, message, (), with_capitals_of(word.text, form))

    def _violations(self, scored: Scored) -> Iterator[Fault]:
        path = scored.best()
        for breach in Findings([node[5] for node in path], scored.words, scored.matches).breaches:
            violation = self._pipeline.in_context.violation(breach, scored.words, [node[4] for node in path])
            found = mend(self._pipeline, scored, path, breach)
            position, form = found or (breach.parties.get(breach.yielding, violation.tokens[-1]), "")
            yield Fault(position, "violation", violation.rule, violation.message, violation.tokens, form)
