"""Finds the faulty words of a sentence."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache

from razbor.pipeline import Pipeline
from razbor.tools.faults.fault import Cost, Fault
from razbor.tools.faults.misspelt import fault_message, slips
from razbor.words.generation import with_capitals_of
from razbor.words.reading import Word

UNKNOWN = "UNKNOWN"


class Unknown(StrEnum):
    """Which words that the lexicon lacks are findings."""

    words = "words"  # names aside
    all = "all"


class WordFaults:
    def __init__(self, pipeline: Pipeline, unknown: str = Unknown.words) -> None:
        self._pipeline, self._unknown = pipeline, Unknown(unknown)
        self._diagnosis = lru_cache(20_000)(self._diagnose)

    def find(self, words: Sequence[Word], cost: Cost | None = None) -> Iterator[Fault]:
        """At most one fault a word. Faults against the old norm are not among them."""
        for position, word in enumerate(words):
            if all(each.source == "guess" for each in word.readings):
                yield self._diagnosis(word)._replace(position=position, tokens=(position,))

    def _diagnose(self, word: Word) -> Fault:
        found = slips(self._pipeline, word)
        if not found:
            return Fault(0, "unknown", UNKNOWN, f"{word.text} is not in the lexicon", ())
        reading, form = found[0]
        rule, reason = reading.verdict.faults[0]
        message = f"{word.text}: {fault_message(self._pipeline, reading, rule, reason)}"
        return Fault(0, "ill-formed", rule, message, (), with_capitals_of(word.text, form))
