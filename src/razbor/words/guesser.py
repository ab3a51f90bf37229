"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from razbor.loaders.tables import Entry
from razbor.words.lexicon import LONGEST_ANALOGY
from razbor.words.lookup import SHORTEST_OPEN_BASE, Lookup
from razbor.words.paradigms import PLAIN
from razbor.words.reading import Reading

_LONGEST_SHARED_END = 7
_ENOUGH_LEXEMES = 10
_BACK_OFF = 0.25  # what a lexeme counts for when it shares one letter fewer
_LEAST_LIKELIHOOD = 0.12
_MOST_LEXEMES = 4


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup = lookup
        self._analogies = lru_cache(50_000)(lookup.lexicon.analogies)

    def guess(self, form: str, *, names: bool) -> list[Reading]:
        """Likeliest first. With `names`, listed names are models too."""
        found: dict[tuple[str, str], list[Reading]] = {}
        support: defaultdict[tuple[str, str], float] = defaultdict(float)
        bases = [base for base in self._lookup.splitter.candidates(form) if len(base) >= SHORTEST_OPEN_BASE]
        tried: dict[Entry, list[Reading]] = {}
        weight, lexemes = 1.0, 0
        for shared in range(min(len(form) - 1, _LONGEST_SHARED_END), 0, -1):
            for entry, count in self._proposals(form, bases, shared, names):
                if entry not in tried:
                    tried[entry] = self._lookup.readings(form, entry, PLAIN, "guess")
                if readings := [each for each in tried[entry] if each.verdict.requires or not each.verdict.derived]:
                    lexeme = readings[0].lemma, readings[0].verdict.upos
                    support[lexeme] += weight * count
                    lexemes += count
                    # The commonest format of a lexeme speaks for it.
                    found.setdefault(lexeme, readings)
            if lexemes >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if lexemes else 1
        best = max(support.values(), default=0)
        return [
            reading._replace(likelihood=support[lexeme] / best)
            for lexeme in sorted(support, key=lambda lexeme: -support[lexeme])[:_MOST_LEXEMES]
            if support[lexeme] >= _LEAST_LIKELIHOOD * best
            for reading in found[lexeme]
        ]

    def _proposals(self, form: str, bases: list[str], shared: int, names: bool) -> Iterator[tuple[Entry, int]]:
        """Rows like those of the listed words that would share this many last letters with the form."""
        for base in bases:
            length = shared - (len(form) - len(base))
            if 0 < length <= min(LONGEST_ANALOGY, len(base) - 1):
                models = [each for each in self._analogies(base[-length:]) if names or "NameType" not in each.feats]
                for model in models:
                    if model.lexemes >= _LEAST_LIKELIHOOD * models[0].lexemes:
                        lemma = base[: len(base) - model.cut] + model.addition
                        yield Entry(base, model.format, "", lemma, "", model.feats), model.lexemes
