"""The spelling faults of a text that is held to the old norm."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from razbor.results import Sentence, Violation
from razbor.rules.grammar import Grammar
from razbor.words.reading import Reading, Word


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


@lru_cache(5000)
def with_likely_slips(word: Word) -> Word:
    """The word with those of its misspelt readings that may be what was meant."""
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
