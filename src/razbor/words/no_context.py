"""Ranks and describes each word by itself."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from razbor.loaders.yo import fold
from razbor.results import Analysis
from razbor.support import cache as disk
from razbor.support.memo import Memo
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.lemma_table import LemmaTable, pack_lemmas
from razbor.words.normalise import casing
from razbor.words.reader import Reader, before_dots
from razbor.words.reading import Reading, Word
from razbor.words.runs import Run
from razbor.words.scoring import WordScorer, by_score
from razbor.words.weights import StoredWeights

_LEMMAS_KEPT = 400_000
_OLD = "\0old"  # in place of a lemma, since the sentence may then have to be read anew


class NoContext:
    def __init__(self, reader: Reader, describer: Describer, scorer: WordScorer) -> None:
        self._reader, self._describer, self._scorer = reader, describer, scorer
        self.analyses = lru_cache(reader.words_kept)(self._analyses)
        self.lemma = lru_cache(reader.words_kept)(self._lemma)
        self._of_token = Memo(self._lemma_of_token, _LEMMAS_KEPT).__getitem__
        self._before_dot = Memo(self._lemma_before_dot, _LEMMAS_KEPT // 4)

    def ranked(self, word: Word) -> list[tuple[Reading, float]]:
        return by_score(word.readings, self._scorer.scores(word))

    def lemmas(self, raw: RawSentence) -> list[str]:
        """The lemmas of what `Reader.sentence` would give. Few tokens need their readings spelt out for that."""
        reader = self._reader
        if reader.may_join(raw) or _OLD in (lemmas := list(map(self._of_token, raw.tokens))):
            return list(map(self.lemma, reader.sentence(raw)[1]))
        for place in before_dots(raw.tokens):
            lemmas[place] = self._before_dot[raw.tokens[place]] or lemmas[place]
        return lemmas

    def compile_once(self) -> None:
        """Store the best lemmas of listed forms. That pays only over many runs, so only a wheel's build does it."""
        paradigms = self._reader.lookup.paradigms
        paradigms.compile_once()
        if self._key and not self.table:
            sections = pack_lemmas(paradigms, self._worked_out)
            disk.store("lemmas", self._key, sections, __name__)
            self.table = LemmaTable(sections)

    @cached_property
    def table(self) -> LemmaTable | None:
        sections = disk.load("lemmas", self._key, __name__) if self._key else None
        return LemmaTable(sections) if sections else None

    @cached_property
    def _key(self) -> str:
        lookup, weights = self._reader.lookup, self._scorer.weights
        if lookup.has_own_rows or not isinstance(weights, StoredWeights):
            return ""
        return disk.fingerprint([lookup.paradigms.key, weights.path], __name__)

    def _lemma_before_dot(self, text: str) -> str:
        """Nothing if the dot cannot matter."""
        reader = self._reader
        return self.lemma(reader.before_dot(reader.word(text))) if reader.may_be_short(text) else ""

    def _analyses(self, word: Word) -> tuple[Analysis, ...]:
        return tuple([self._describer.analysis(*each, text=word.text) for each in self.ranked(word)])

    def _lemma(self, word: Word) -> str:
        return word.sole_lemma or self._best(word.readings, word.form, word.casing) if word.text else ""

    def _lemma_of_token(self, text: str) -> str:
        if not self._reader.is_plain(text):
            word = self._reader.word(text)
            return _OLD if word.old else self._lemma(word)
        return (self.table and text.islower() and self.table.lemma(text)) or self._worked_out(text)

    def _worked_out(self, text: str) -> str:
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
