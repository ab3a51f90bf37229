"""Finds the faults of a text: unknown words, ill-formed words and broken rules."""

from collections.abc import Iterable, Iterator

from razbor.pipeline import Pipeline
from razbor.sentence.phrases.findings import Findings
from razbor.sentence.ranking.scored import Scored
from razbor.text.tokenise import RawSentence
from razbor.tools.explaining.mending import mend
from razbor.tools.faults import Fault, Unknown, WordFaults
from razbor.words.reading import Word
from razbor.words.spelling.findings import misspellings


class Checker:
    def __init__(self, pipeline: Pipeline, unknown: str = Unknown.words) -> None:
        self._pipeline = pipeline
        self._words = WordFaults(pipeline, unknown)

    def check(self, raws: Iterable[RawSentence]) -> Iterator[tuple[RawSentence, list[Fault]]]:
        for raw, words, scored in self._pipeline.scored(raws):
            faults = [*self._in_words(words, scored), *(self._violations(scored) if scored else ())]
            yield raw, sorted(faults)

    def _in_words(self, words: list[Word], scored: Scored | None) -> Iterator[Fault]:
        misspelt = misspellings(self._pipeline, words, scored)
        for position, found in misspelt.items():
            yield Fault(position, "spelling", found.rule, found.message, (position,), found.right)
        yield from (each for each in self._words.find(words) if each.position not in misspelt)

    def _violations(self, scored: Scored) -> Iterator[Fault]:
        path = scored.best()
        for breach in Findings([node[5] for node in path], scored.words, scored.matches).breaches:
            violation = self._pipeline.in_context.violation(breach, scored.words, [node[4] for node in path])
            found = mend(self._pipeline, scored, path, breach)
            position, form = found or (breach.parties.get(breach.yielding, violation.tokens[-1]), "")
            yield Fault(position, "violation", violation.rule, violation.message, violation.tokens, form)
