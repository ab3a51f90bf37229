"""Ranks and describes each word by itself."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import filterfalse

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
        self._of_tokens: dict[str, str] = {}
        self._before_dot = Memo(self._lemma_before_dot, _LEMMAS_KEPT // 4)

    def ranked(self, word: Word) -> list[tuple[Reading, float]]:
        return by_score(word.readings, self._scorer.scores(word))

    def lemmas(self, raws: list[RawSentence]) -> list[list[str]]:
        """The lemmas of what `Reader.sentence` would give. Few tokens need their readings spelt out for that."""
        reader, known, before_dot = self._reader, self._of_tokens, self._before_dot
        if len(known) >= _LEMMAS_KEPT:
            known.clear()
        if new := set().union(*[raw.tokens for raw in raws]).difference(known):
            self._learn(new)
        found, lemma_of = [], known.__getitem__
        for raw in raws:
            tokens = raw.tokens
            lemmas = list(map(lemma_of, tokens))
            if reader.may_join(raw) or (reader.met_old and _OLD in lemmas):
                lemmas = list(map(self.lemma, reader.sentence(raw)[1]))
            else:
                for place in before_dots(tokens):
                    lemmas[place] = before_dot[tokens[place]] or lemmas[place]
            found.append(lemmas)
        return found

    def compile_once(self) -> None:
        """Store the best lemmas of listed forms. That pays only over many runs, so only a wheel's build does it."""
        paradigms = self._reader.lookup.paradigms
        paradigms.compile_once()
        if self._key and not self.table:
            sections = pack_lemmas(paradigms, lambda form: self._of_runs(form, self._reader.runs(form)))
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
        return word.sole_lemma or self._best(word.runs, word.form, word.casing) if word.text else ""

    def _learn(self, tokens: set[str]) -> None:
        """Step by step for them all, which is much quicker than token by token."""
        reader, known, table = self._reader, self._of_tokens, self.table
        plain = list(filter(reader.is_plain, tokens))
        if table:
            known |= table.lemmas(filter(str.islower, plain))
            capitals = table.lemmas(filter(str.istitle, plain))
            known |= {text: lemma for text, lemma in capitals.items() if not reader.may_be_a_name(text)}
        for text, runs in reader.runs_of_each(filterfalse(known.__contains__, plain)):
            known[text] = self._of_runs(text, runs)
        for text in sorted(tokens.difference(known)):
            word = reader.word(text)
            known[text] = _OLD if word.old else self._lemma(word)

    def _of_runs(self, text: str, runs: Sequence[Run]) -> str:
        lemma = runs[0][0] if runs else text
        for run in runs:
            if run[0] != lemma:
                spelt = runs[0][7]
                return self._best(runs, spelt.form if spelt else fold(text.lower()), casing(text))
        return lemma

    def _best(self, runs: Sequence[Run], form: str, letter_case: str) -> str:
        scores = self._scorer.of_runs(runs, form, letter_case, best_only=True)
        return runs[scores.index(max(scores))][0]
