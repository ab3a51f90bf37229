"""The spelling faults of a text that is held to the old norm."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from razbor.results import Sentence, Violation
from razbor.rules.grammar import Grammar
from razbor.words.reading import Reading, Word

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline
    from razbor.sentence.ranking.scored import Scored


class Misspelling(NamedTuple):
    rule: str
    message: str
    right: str


def misspelling(grammar: Grammar, word: Word, reading: Reading) -> Misspelling | None:
    """What is wrong with a word, if it is read so."""
    if not reading.spelt or not reading.spelt.faults:
        return None
    rule = grammar.rules[reading.spelt.faults[0]]
    said = rule.message.rstrip(".")
    said = said[:1].lower() + said[1:]
    return Misspelling(rule.name, f"{' '.join(word.text.split())}: {said}", reading.spelt.right)


def misspellings(pipeline: "Pipeline", words: Sequence[Word], scored: "Scored | None") -> dict[int, Misspelling]:
    """The faults of each word's best reading, by position.

    Readings with е for ѣ compete too, at a handicap: in "все люди" the sentence shows that всѣ is meant.
    """
    if not pipeline.reader.strict:
        return {}
    lenient = [_with_its_misspelt_readings(word) if word.misspelt else word for word in words]
    suspects = [place for place, word in enumerate(lenient) if may_be_misspelt(word)]
    path = next(pipeline.ranker.score([lenient])).best() if scored and suspects else None
    return {
        place: found
        for place in suspects
        for best in [lenient[place].readings[path[place][4]] if path else pipeline.ranked(lenient[place])[0][0]]
        if (found := misspelling(pipeline.grammar, lenient[place], best))
    }


@lru_cache(5000)
def _with_its_misspelt_readings(word: Word) -> Word:
    own = {(each.lemma, each.verdict.tag) for each in word.readings}
    more = [
        each
        for each in word.misspelt
        if each.spelt and each.spelt.faults and (each.lemma, each.verdict.tag) not in own
        if not own or not each.spelt.far_fetched
    ]
    return Word(word.text, word.form, word.casing, (*word.readings, *more), word.old) if more else word


def may_be_misspelt(word: Word) -> bool:
    return any(each.spelt and each.spelt.faults for each in word.readings)


def violations(grammar: Grammar, words: Sequence[Word], sentence: Sentence) -> Iterator[Violation]:
    """The faults of each token's best analysis."""
    for position, (word, token) in enumerate(zip(words, sentence.tokens, strict=True)):
        if may_be_misspelt(word):
            best = token.analyses[0]
            same = (each for each in word.readings if (each.lemma, each.verdict.upos) == (best.lemma, best.upos))
            reading = next(each for each in same if each.verdict.feats == best.feats)
            if found := misspelling(grammar, word, reading):
                yield Violation(found.rule, (position,), f"{found.message}; write {found.right}")
