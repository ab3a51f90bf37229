"""Writes lexicon_csv/faults/attested.csv: the lexemes that wordfreq's Russian list shows in use, and the lexicon lacks.

usage: attest_words.py

A lexeme is kept if the list has three forms of its guessed paradigm that are no typos of commoner words.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice

import wordfreq

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.tools.faults.attested import TABLE
from razbor.tools.faults.typos import edits
from razbor.words.guesser import Guesser
from razbor.words.lexicon import key_of
from razbor.words.lookup import Lookup
from razbor.words.runs import readings_of

FEWEST_FORMS = 3
HABIT = 2.5  # a typo that many people make is commoner than its price says, by so much

Lexeme = tuple[str, str]


def paradigms(lookup: Lookup, shares: Counter[str]) -> Iterator[tuple[Lexeme, list[str]]]:
    """A form counts for one lexeme only: the one that has most forms."""
    guesser, forms = Guesser(lookup), defaultdict[Lexeme, set[str]](set)
    for form in filter(re.compile("[а-я]{3,}").fullmatch, shares):
        if not lookup.listed_runs(form, True):
            for each in readings_of(guesser.guess(form, names=False)):
                forms[key_of(each.lemma), each.verdict.upos].add(form)
    taken: set[str] = set()
    for lexeme in sorted(forms, key=lambda each: (-len(forms[each]), -shares[each[0]], each)):
        if len(own := forms[lexeme] - taken) >= FEWEST_FORMS:
            taken |= own
            yield lexeme, sorted(own, key=lambda each: (-shares[each], each))


def is_a_typo(lookup: Lookup, shares: Counter[str], form: str) -> bool:
    return any(
        shares[text] > shares[form] * math.exp(price - HABIT) and lookup.listed_runs(text, False)
        for text, price in edits(form).items()
        if text in shares
    )


if __name__ == "__main__":
    shares: Counter[str] = Counter()
    for form, share in wordfreq.get_frequency_dict("ru", "large").items():
        shares[key_of(form)] += share
    lookup = Pipeline(Options(context=False)).lookup
    lemmas = set()
    for (lemma, _), forms in paradigms(lookup, shares):
        sound = (each for each in forms if not is_a_typo(lookup, shares, each))
        if not lookup.listed_runs(lemma, True) and len(list(islice(sound, FEWEST_FORMS))) == FEWEST_FORMS:
            lemmas.add(lemma)
    TABLE.write_text("".join(f"{each}\n" for each in ["lemma", *sorted(lemmas)]), encoding="utf-8")
