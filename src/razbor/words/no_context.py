"""Ranks and describes each word by itself."""

from collections.abc import Sequence
from functools import lru_cache

from razbor.loaders.yo import fold
from razbor.results import Analysis
from razbor.support.memo import Memo
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.normalise import casing
from razbor.words.reader import Reader, before_dots
from razbor.words.reading import Reading, Word
from razbor.words.runs import Run
from razbor.words.scoring import WordScorer, by_score

_LEMMAS_KEPT = 400_000
_OLD = "\0old"  # in place of a lemma, since the sentence may then have to be read anew


class NoContext:
    def __init__(self, reader: Reader, describer: Describer, scorer: WordScorer) -> None:
        self._reader, self._describer, self._scorer = reader, describer, scorer
        self.analyses = lru_cache(reader.words_kept)(self._analyses)
        self.lemma = lru_cache(reader.words_kept)(self._lemma)
        self._of_token = Memo(self._lemma_of_token, _LEMMAS_KEPT).__getitem__

    def ranked(self, word: Word) -> list[tuple[Reading, float]]:
        return by_score(word.readings, self._scorer.scores(word))

    def lemmas(self, raw: RawSentence) -> list[str]:
        """The lemmas of what `Reader.sentence` would give. Few tokens need their readings spelt out for that."""
        reader = self._reader
        if reader.may_join(raw) or _OLD in (lemmas := list(map(self._of_token, raw.tokens))):
            return list(map(self.lemma, reader.sentence(raw)[1]))
        for place in before_dots(raw.tokens):
            if reader.may_be_short(raw.tokens[place]):
                lemmas[place] = self.lemma(reader.before_dot(reader.word(raw.tokens[place])))
        return lemmas

    def _analyses(self, word: Word) -> tuple[Analysis, ...]:
        return tuple([self._describer.analysis(*each, text=word.text) for each in self.ranked(word)])

    def _lemma(self, word: Word) -> str:
        return word.sole_lemma or self._best(word.readings, word.form, word.casing) if word.text else ""

    def _lemma_of_token(self, text: str) -> str:
        if not self._reader.is_plain(text):
            word = self._reader.word(text)
            return _OLD if word.old else self._lemma(word)
        runs = self._reader.runs(text)
        lemma = runs[0][0] if runs else text
        for run in runs:
            if run[0] != lemma:
                spelt = runs[0][7]
                return self._best(runs, spelt.form if spelt else fold(text.lower()), casing(text))
        return lemma

    def _best(self, runs: Sequence[Run], form: str, letter_case: str) -> str:
        scores = list(map(max, self._scorer.of_runs(runs, form, letter_case)))
        return runs[scores.index(max(scores))][0]
