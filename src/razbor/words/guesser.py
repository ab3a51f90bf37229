"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from razbor.loaders.tables import Entry
from razbor.words.compiling import LONGEST_ANALOGY
from razbor.words.lexicon import Analogy
from razbor.words.lookup import SHORTEST_OPEN_BASE, Lookup
from razbor.words.paradigms import PLAIN
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict

_LONGEST_SHARED_END = 7
_ENOUGH_LEXEMES = 10
_BACK_OFF = 0.25  # what a lexeme counts for when it shares one letter fewer
_LEAST_LIKELIHOOD = 0.12
_MOST_LEXEMES = 4
_ENDS_KEPT, _VERDICTS_KEPT = 1_000, 5_000
Lexeme = tuple[str, str]  # a lemma and its part of speech


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup = lookup
        self._models = lru_cache(lookup.cache_scale * _ENDS_KEPT)(self._likely_models)
        self._fit = lru_cache(lookup.cache_scale * _VERDICTS_KEPT)(self._first_verdict)

    def guess(self, form: str, *, names: bool) -> list[Reading]:
        """Likeliest first. With `names`, listed names are models too."""
        found: dict[Lexeme, tuple[str, Analogy]] = {}
        support: defaultdict[Lexeme, float] = defaultdict(float)
        bases = [base for base in self._lookup.splitter.candidates(form) if len(base) >= SHORTEST_OPEN_BASE]
        weight, lexemes = 1.0, 0
        for shared in range(min(len(form) - 1, _LONGEST_SHARED_END), 0, -1):
            for base, model, lexeme in self._proposals(form, bases, shared, names):
                support[lexeme] += weight * model.lexemes
                lexemes += model.lexemes
                # The commonest format of a lexeme speaks for it.
                found.setdefault(lexeme, (base, model))
            if lexemes >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if lexemes else 1
        best = max(support.values(), default=0)
        return [
            reading.as_likely_as(support[lexeme] / best)
            for lexeme in sorted(support, key=support.__getitem__, reverse=True)[:_MOST_LEXEMES]
            if support[lexeme] >= _LEAST_LIKELIHOOD * best
            for reading in self._lookup.readings(form, _entry(*found[lexeme]), PLAIN, "guess")
            if reading.verdict.requires or not reading.verdict.derived
        ]

    def _proposals(
        self, form: str, bases: list[str], shared: int, names: bool
    ) -> Iterator[tuple[str, Analogy, Lexeme]]:
        """The models of listed words that would share this many last letters with the form, if the grammar agrees."""
        for base in bases:
            length = shared - (len(form) - len(base))
            if 0 < length <= LONGEST_ANALOGY and length < len(base):
                classifier = self._lookup.paradigms.classifier
                models = self._models(base[-length:], names)
                tail = classifier.classify(base, "", "", "").tail if models else ""
                head = len(base) - len(tail)
                for model in models if form.startswith(base[:head]) else ():
                    lemma = base[: len(base) - model.cut] + model.addition
                    if verdict := self._fit(tail, model.format, model.feats, lemma[-1:], form[head:]):
                        yield base, model, (lemma + verdict.lemma_addition, verdict.upos)

    def _likely_models(self, end: str, names: bool) -> list[Analogy]:
        models: list[Analogy] = []
        for each in self._lookup.lexicon.analogies(end):
            if models and each.lexemes < _LEAST_LIKELIHOOD * models[0].lexemes:
                break
            if names or "NameType" not in each.feats:
                models.append(each)
        return models

    def _first_verdict(self, tail: str, format_: str, feats: str, lemma_end: str, rest: str) -> Verdict | None:
        verdicts = self._lookup.verdicts(
            rest, tail, self._lookup.paradigms.classifier.classify(tail, format_, feats, lemma_end)
        )
        return next((each for each in verdicts if not each.derived), None)


def _entry(base: str, model: Analogy) -> Entry:
    return Entry(base, model.format, "", base[: len(base) - model.cut] + model.addition, "", model.feats)
