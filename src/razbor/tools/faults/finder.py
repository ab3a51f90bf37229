"""Finds the faulty words of a sentence."""

from collections.abc import Iterator, Sequence
from enum import StrEnum

from razbor.pipeline import Pipeline
from razbor.tools.faults.diagnosis import Diagnoser, Diagnosis
from razbor.tools.faults.fault import Fault
from razbor.tools.faults.slip import UNKNOWN
from razbor.words.reading import Word

_MOST_NEAREST = 3


class Unknown(StrEnum):
    """Which words that the lexicon lacks are findings."""

    words = "words"  # names aside
    all = "all"


class WordFaults:
    def __init__(self, pipeline: Pipeline, unknown: str = Unknown.words) -> None:
        self._pipeline, self._unknown = pipeline, Unknown(unknown)
        self._diagnoser = Diagnoser(pipeline)

    def find(self, words: Sequence[Word]) -> Iterator[Fault]:
        """At most one fault a word. Faults against the old norm are not among them."""
        for position, word in enumerate(words):
            if found := self._finding(word, self._diagnoser.diagnose(words, position)):
                kind, rule, message, suggestion = found
                yield Fault(position, kind, rule, message, (position,), suggestion)

    def _finding(self, word: Word, diagnosis: Diagnosis) -> tuple[str, str, str, str] | None:
        verdict, absent = diagnosis.verdict, f"{word.text} is not in the lexicon"
        if verdict == "right" or (verdict == "name" and self._unknown != Unknown.all):
            return None
        if not diagnosis.likely:
            return "unknown", UNKNOWN, absent, ""
        best = diagnosis.likely[0]
        forms = [self._diagnoser.search.spelt(word, each) for each in diagnosis.likely[:_MOST_NEAREST]]
        if verdict == "frowned":
            return "non-standard", best.rule, f"{word.text}: {best.message}", forms[0]
        if best.rule != UNKNOWN and verdict == "wrong":
            kind = "spelling" if best.meant.spelt else "ill-formed"
            return kind, best.rule, f"{word.text}: {best.message}", forms[0]
        if best.rule != UNKNOWN:
            absent += f"; if {best.meant.lemma} is meant, {best.message}"
        elif len(nearest := list(dict.fromkeys(filter(None, forms)))) > 1:
            absent += f"; the nearest forms are {', '.join(nearest)}"
        return "unknown", UNKNOWN, absent, forms[0]
