"""The stages in order: look up and solve each word, solve the sentence, rank."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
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
    from razbor.sentence.parse import Parse
    from razbor.sentence.parser import Parser

Parsed = tuple[RawSentence, list[Word], "Parse | None"]
_BATCH_TOKENS = 18_000  # more than a piece of a file has, so that none leaves a small batch
LARGER_FOR_LEMMAS = 8  # times, without context: the more new words are read together, the quicker each is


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

    def sentences(self, raws: Iterable[RawSentence], best: int = 0, *, best_only: bool = False) -> Iterator[Sentence]:
        """With `best`, each sentence gets that many whole readings too.

        `best_only` gives a token in context just its best analysis and its link, which is several times less work.
        Nothing is then said of the sentence rules: which license the analysis, nor spans, nor violations.
        """
        shortest = 1 if best else 2
        parsed = (
            chain.from_iterable(self.parsed(raws, shortest, told=False)) if best_only else self.solved(raws, shortest)
        )
        return (self.describe(*each, best) for each in parsed)

    def solved(self, raws: Iterable[RawSentence], shortest: int = 2) -> Iterator[Parsed]:
        """Parsed, with the readings that stand."""
        for batch in self.parsed(raws, shortest):
            if parses := [parse for _, _, parse in batch if parse]:
                from razbor.sentence.standing import find_standing

                find_standing(self.parser, parses)
            yield from batch

    def describe(self, raw: RawSentence, words: list[Word], parse: "Parse | None", best: int = 0) -> Sentence:
        if parse:
            from razbor.sentence.standing import best_readings

            sentence = self.in_context.sentence(raw, parse, list(islice(best_readings(self.parser, parse), best)))
        else:
            relation = "root" if self.options.context else None
            places = zip(raw.tokens, raw.starts, words, strict=True)
            tokens = [Token(text, at, at + len(text), self.word(word), None, relation) for text, at, word in places]
            sentence = Sentence(raw.text, raw.start, tuple(tokens))
        if self.reader.strict and (misspelt := tuple(violations(self.grammar, words, sentence))):
            sentence = replace(sentence, violations=sentence.violations + misspelt)
        return sentence

    def lemmas(self, raws: Iterable[RawSentence]) -> Iterator[list[str]]:
        """The best lemma of each token, without the cost of describing every analysis."""
        if self.options.context:
            return self._lemmas_in_context(raws)
        return chain.from_iterable(map(self.no_context.lemmas, _batches(raws, LARGER_FOR_LEMMAS * _BATCH_TOKENS)))

    def read(self, raws: Iterable[RawSentence]) -> Iterator[list[tuple[RawSentence, list[Word]]]]:
        """Sentences with their words, in batches that are worth a clingo program."""
        return map(self.reader.sentences, _batches(raws))

    def parsed(self, raws: Iterable[RawSentence], shortest: int = 2, *, told: bool = True) -> Iterator[list[Parsed]]:
        """In batches. A token that stands alone has no context, and is read as it would be without."""
        for sentences in self.read(raws):
            long = [words for _, words in sentences if len(words) >= shortest] if self.options.context else []
            parses = iter((self.parser.parse if told else self.parser.trees)(long) if long else ())
            yield [(raw, words, next(parses) if long and len(words) >= shortest else None) for raw, words in sentences]

    def fallen(self, words: list[Word], parse: "Parse | None") -> list[list[tuple[Reading, tuple[str, ...]]]]:
        """For each word, the readings that the sentence rules reject, with the rules against each."""
        if not parse:
            return [[] for _ in words]
        from razbor.sentence.rejections import Rejections

        found = zip(words, Rejections(self.parser, self.grammar, parse).rules_against(), strict=True)
        return [[(word.readings[number], rules) for number, rules in its.items()] for word, its in found]

    def rejected(self, raw: RawSentence) -> list[list[tuple[Analysis, tuple[str, ...]]]]:
        """Like `fallen`, with public analyses."""
        [[(_, words, parse)]] = self.parsed([raw])
        return [[(self.describer.analysis(x, 0.0), rules) for x, rules in its] for its in self.fallen(words, parse)]

    def _lemmas_in_context(self, raws: Iterable[RawSentence]) -> Iterator[list[str]]:
        for batch in self.read(raws):
            sentences = [words for _, words in batch]
            long = [words for words in sentences if len(words) > 1]
            found = iter(self.parser.lemmas(long) if long else ())
            yield from (
                next(found) if len(words) > 1 else list(map(self.no_context.lemma, words)) for words in sentences
            )

    @cached_property
    def parser(self) -> "Parser":
        from razbor.sentence.parser import Parser

        return Parser(self.grammar, self.lexicon.tables, self._weights, lambda word: self.alone.grades(word))

    @cached_property
    def in_context(self) -> "SentenceDescriber":
        from razbor.sentence.describing import SentenceDescriber

        return SentenceDescriber(self.grammar, self.lexicon.tables, self.describer)

    @cached_property
    def no_context(self) -> NoContext:
        return NoContext(self.reader, self.describer, self.alone)

    @cached_property
    def alone(self) -> WordScorer:
        return WordScorer(load_weights(self._weights / "alone.csv"))


def _batches(raws: Iterable[RawSentence], most: int = _BATCH_TOKENS) -> Iterator[list[RawSentence]]:
    batch: list[RawSentence] = []
    size = 0
    try:
        for raw in raws:
            batch.append(raw)
            size += len(raw.tokens) + 1
            if size >= most:
                yield batch
                batch, size = [], 0
    except InputError:
        yield batch  # what was read before the fault is not lost
        raise
    if batch:
        yield batch
