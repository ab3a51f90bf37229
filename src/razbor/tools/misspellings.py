"""The spelling faults of a sentence that is held to the old norm, where the sentence shows which word is meant."""

from collections.abc import Sequence

from razbor.pipeline import Pipeline
from razbor.words.reading import Word
from razbor.words.spelling.findings import Misspelling, may_be_misspelt, misspelling, with_likely_slips


def misspellings(pipeline: Pipeline, words: Sequence[Word]) -> dict[int, Misspelling]:
    """The faults of each word's best reading, by position.

    Readings with е for ѣ compete too, at a handicap: in "все люди" the sentence shows that всѣ is meant.
    """
    if not pipeline.reader.strict:
        return {}
    lenient = [with_likely_slips(word) if word.misspelt else word for word in words]
    suspects = [place for place, word in enumerate(lenient) if may_be_misspelt(word)]
    in_context = suspects and pipeline.options.context and len(words) > 1
    chosen = pipeline.parser.parse([lenient])[0].chosen if in_context else None
    return {
        place: found
        for place in suspects
        for best in [lenient[place].readings[chosen[place]] if chosen else pipeline.ranked(lenient[place])[0][0]]
        if (found := misspelling(pipeline.grammar, lenient[place], best))
    }
