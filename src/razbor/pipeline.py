"""The stages in order: look up and solve each word, solve the sentence, rank."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from razbor.options import Options
from razbor.results import Analysis, Sentence, Token
from razbor.rules.user_rules import grammar_with
from razbor.support.errors import InputError
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.layers import Layers
from razbor.words.lexicon import shipped_lexicon
from razbor.words.no_context import NoContext
from razbor.words.paradigms import Paradigms
from razbor.words.reader import Reader
from razbor.words.reading import Reading, Word
from razbor.words.scoring import WordScorer
from razbor.words.spelling.findings import violations
from razbor.words.weights import WEIGHTS, load_weights

if TYPE_CHECKING:
    from razbor.sentence.describing import SentenceDescriber
    from razbor.sentence.ranking.ranker import Ranker
    from razbor.sentence.ranking.scored import Scored
    from razbor.tools.inflecting.inflector import Inflector

_BATCH_TOKENS = 1000


class Pipeline:
    def __init__(self, options: Options) -> None:
        self.options = options
        self._weights = Path(options.weights) if options.weights else WEIGHTS
        layers = Layers(options.lexicons)
        self.grammar = grammar_with(options.rules, options.without, layers.tables)
        self.paradigms = Paradigms(self.grammar, shipped_lexicon(), layers.tables)
        self.lookup = layers.lookup(self.paradigms)
        self.lexicon = self.lookup.lexicon
        self.reader = Reader(self.lookup, self.grammar, options)
        self.describer = Describer(self.grammar, self.lexicon.tables)

    def word(self, word: Word) -> tuple[Analysis, ...]:
        """A word's analyses without context."""
        return self.no_context.analyses(word)

    def ranked(self, word: Word) -> list[tuple[Reading, float]]:
        return self.no_context.ranked(word)

    def sentences(self, raws: Iterable[RawSentence], best: int = 0) -> Iterator[Sentence]:
        """With `best`, each sentence gets that many whole readings too."""
        for raw, words, scored in self.scored(raws, always=best > 0):
            if scored:
                sentence = self.in_context.sentence(raw, scored, best)
            else:
                places = zip(raw.tokens, raw.starts, words, strict=True)
                tokens = [Token(text, start, start + len(text), self.word(word)) for text, start, word in places]
                sentence = Sentence(raw.text, raw.start, tuple(tokens))
            if self.reader.strict and (misspelt := tuple(violations(self.grammar, words, sentence))):
                sentence = replace(sentence, violations=sentence.violations + misspelt)
            yield sentence

    def lemmas(self, raws: Iterable[RawSentence]) -> Iterator[list[str]]:
        """The best lemma of each token, without the cost of describing every analysis."""
        if not self.options.context:
            return map(self.no_context.lemmas, raws)
        return (
            scored.lemmas() if scored else list(map(self.no_context.lemma, words))
            for _, words, scored in self.scored(raws)
        )

    def fallen(self, words: list[Word]) -> list[list[tuple[Reading, tuple[str, ...]]]]:
        """For each word, the readings that the sentence rules reject, with the rules against each."""
        if not self.options.context or len(words) < 2:
            return [[] for _ in words]
        from razbor.sentence.phrases.rejections import rejections

        found = zip(words, rejections(self.ranker.rules, words, next(self.ranker.score([words])).unlikely), strict=True)
        return [[(word.readings[number], its[number]) for number in sorted(its)] for word, its in found]

    def rejected(self, raw: RawSentence) -> list[list[tuple[Analysis, tuple[str, ...]]]]:
        """Like `fallen`, with public analyses."""
        fallen = self.fallen(self.reader.sentence(raw)[1])
        return [[(self.describer.analysis(reading, 0.0), rules) for reading, rules in its] for its in fallen]

    @cached_property
    def ranker(self) -> "Ranker":
        from razbor.sentence.ranking.ranker import Ranker

        return Ranker(self.grammar, self.lexicon.tables, self._weights / "context.csv", self.alone)

    @cached_property
    def inflector(self) -> "Inflector":
        from razbor.tools.inflecting.inflector import Inflector

        return Inflector(self)

    @cached_property
    def in_context(self) -> "SentenceDescriber":
        from razbor.sentence.describing import SentenceDescriber

        return SentenceDescriber(self.grammar, self.lexicon.tables, self.describer)

    def scored(
        self, raws: Iterable[RawSentence], *, always: bool = False
    ) -> Iterator[tuple[RawSentence, list[Word], "Scored | None"]]:
        """A token that stands alone has no context, and is read as it would be without."""
        shortest = 1 if always else 2
        for batch in _batches(raws):
            sentences = list(map(self.reader.sentence, batch))
            long = [words for _, words in sentences if len(words) >= shortest] if self.options.context else []
            scored = self.ranker.score(long) if long else iter(())
            for raw, words in sentences:
                yield raw, words, next(scored) if long and len(words) >= shortest else None

    @cached_property
    def no_context(self) -> NoContext:
        return NoContext(self.reader, self.describer, self.alone)

    @cached_property
    def alone(self) -> WordScorer:
        return WordScorer(load_weights(self._weights / "alone.csv"))


def _batches(raws: Iterable[RawSentence]) -> Iterator[list[RawSentence]]:
    batch: list[RawSentence] = []
    size = 0
    try:
        for raw in raws:
            batch.append(raw)
            size += len(raw.tokens) + 1
            if size >= _BATCH_TOKENS:
                yield batch
                batch, size = [], 0
    except InputError:
        yield batch  # what was read before the fault is not lost
        raise
    yield batch
