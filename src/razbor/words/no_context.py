"""Ranks and describes each word by itself."""

from functools import lru_cache

from razbor.results import Analysis
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.reader import Reader
from razbor.words.reading import Reading, Word
from razbor.words.scoring import WordScorer, by_score


class NoContext:
    def __init__(self, reader: Reader, describer: Describer, scorer: WordScorer) -> None:
        self._reader, self._describer, self._scorer = reader, describer, scorer
        self.analyses = lru_cache(reader.words_kept)(self._analyses)
        self.lemma = lru_cache(reader.words_kept)(self._lemma)

    def ranked(self, word: Word) -> list[tuple[Reading, float]]:
        return by_score(word.readings, self._scorer.scores(word))

    def lemmas(self, raw: RawSentence) -> list[str]:
        return list(map(self.lemma, self._reader.sentence(raw)[1]))

    def _analyses(self, word: Word) -> tuple[Analysis, ...]:
        return tuple([self._describer.analysis(*each, text=word.text) for each in self.ranked(word)])

    def _lemma(self, word: Word) -> str:
        if (lemma := word.sole_lemma) or not word.readings:
            return lemma
        scores = self._scorer.scores(word)
        return word.readings[scores.index(max(scores))].lemma
