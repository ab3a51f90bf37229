"""The spelling faults of a sentence that is held to the old norm, where the sentence shows which word is meant."""

from collections.abc import Sequence

from razbor.pipeline import Pipeline
from razbor.words.reading import Word
from razbor.words.spelling.findings import Misspelling, may_be_misspelt, misspelling, with_likely_slips


def misspellings(pipeline: Pipeline, sentences: Sequence[list[Word]]) -> list[dict[int, Misspelling]]:
    """For each sentence, the faults of each word's best reading, by position.

    Readings with е for ѣ compete too, at a handicap: in "все люди" the sentence shows that всѣ is meant.
    """
    if not pipeline.reader.strict:
        return [{} for _ in sentences]
    lenient = [[with_likely_slips(word) if word.misspelt else word for word in words] for words in sentences]
    suspects = [[place for place, word in enumerate(words) if may_be_misspelt(word)] for words in lenient]
    asked = [number for number, its in enumerate(suspects) if its and pipeline.options.context and lenient[number][1:]]
    parses = dict(zip(asked, pipeline.parser.trees([lenient[each] for each in asked]), strict=True)) if asked else {}

    def fault(number: int, place: int) -> Misspelling | None:
        word = lenient[number][place]
        best = word.readings[parses[number].chosen[place]] if number in parses else pipeline.ranked(word)[0][0]
        return misspelling(pipeline.grammar, word, best)

    return [{place: found for place in its if (found := fault(number, place))} for number, its in enumerate(suspects)]
