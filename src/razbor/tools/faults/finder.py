"""Finds the faulty words of a sentence."""

from collections.abc import Container, Iterator, Sequence
from enum import StrEnum

from razbor.pipeline import Pipeline
from razbor.tools.faults.diagnosis import Diagnoser, Diagnosis
from razbor.tools.faults.fault import Fault
from razbor.tools.faults.slip import UNKNOWN
from razbor.words.reading import Word

_MOST_NEAREST = 3
_EXCUSED = ("name", "attested", "quoted")


class Unknown(StrEnum):
    """Which words that the lexicon lacks are findings."""

    words = "words"  # but for names, words in wide use and quoted terms
    all = "all"


class WordFaults:
    def __init__(self, pipeline: Pipeline, unknown: str = Unknown.words) -> None:
        self._pipeline, self._unknown = pipeline, Unknown(unknown)
        self._diagnoser = Diagnoser(pipeline)

    def find(self, words: Sequence[Word]) -> Iterator[Fault]:
        """At most one fault a word. Faults against the old norm are not among them."""
        return iter(self.find_all([words])[0])

    def find_all(
        self, sentences: Sequence[Sequence[Word]], settled: Sequence[Container[int]] = ()
    ) -> list[list[Fault]]:
        """Like `find` for each, but quicker. The positions that are `settled` in each sentence are passed over."""
        places = [
            (number, place)
            for number, words in enumerate(sentences)
            for place in range(len(words))
            if not (settled and place in settled[number])
        ]
        diagnoses = self._diagnoser.diagnose_all((sentences[number], place) for number, place in places)
        found: list[list[Fault]] = [[] for _ in sentences]
        for (number, place), diagnosis in zip(places, diagnoses, strict=True):
            if fault := self._fault(sentences[number][place], place, diagnosis):
                found[number].append(fault)
        return found

    def _fault(self, word: Word, position: int, diagnosis: Diagnosis) -> Fault | None:
        if diagnosis.verdict == "right" or (diagnosis.verdict in _EXCUSED and self._unknown != Unknown.all):
            return None
        kind, rule, message, suggestion = self._finding(word, diagnosis)
        return Fault(position, kind, rule, message, (position,), suggestion)

    def _finding(self, word: Word, diagnosis: Diagnosis) -> tuple[str, str, str, str]:
        verdict, absent = diagnosis.verdict, f"{word.text} is not in the lexicon"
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
