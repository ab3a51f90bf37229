"""The three lexical phases in order: analysis, transfer, generation."""

from collections.abc import Iterable, Iterator

from razbor.french import coherence
from razbor.french.candidates import Word
from razbor.french.dictionaries import Dictionaries
from razbor.french.problem import Decisions, Transfer
from razbor.french.reasons import reasons
from razbor.french.results import GlossedSentence, GlossedToken
from razbor.french.rules import divide
from razbor.french.wording import Wording
from razbor.loaders.french.rows import key
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.results import Sentence, Token
from razbor.support.errors import InputError
from razbor.text.tokenise import RawSentence

_BATCH_TOKENS = 1000


class Glossing:
    def __init__(self, options: Options, dictionaries: Dictionaries) -> None:
        for fault in coherence.faults(dictionaries.own_rows, dictionaries.generator):
            raise InputError(fault)
        self.grammar, for_analysis = divide(options)
        self.pipeline = Pipeline(for_analysis)
        self._transfer, self._wording = Transfer(self.grammar, dictionaries), Wording(dictionaries)

    def sentences(self, raws: Iterable[RawSentence], *, explain: bool = False) -> Iterator[GlossedSentence]:
        batch: list[Sentence] = []
        size = 0
        try:
            for sentence in self.pipeline.sentences(raws):
                batch.append(sentence)
                size += len(sentence.tokens) + 1
                if size >= _BATCH_TOKENS:
                    full, batch, size = batch, [], 0
                    yield from self._gloss(full, explain)
        except InputError:
            yield from self._gloss(batch, explain)  # what was read before the fault is not lost
            raise
        yield from self._gloss(batch, explain)

    def _gloss(self, batch: list[Sentence], explain: bool) -> Iterator[GlossedSentence]:
        if not batch:
            return
        words = [[self._word(token, place) for place, token in enumerate(each.tokens)] for each in batch]
        decisions = self._transfer.decide(words, explain=explain)
        for sentence, first in zip(batch, decisions.starts, strict=True):
            numbered = enumerate(sentence.tokens, first)
            tokens = tuple(self._token(decisions, token, number, first, explain) for number, token in numbered)
            yield GlossedSentence(sentence.text, sentence.start, tokens)

    def _word(self, token: Token, place: int) -> Word:
        link = (token.relation, token.head - place) if token.relation and token.head is not None else None
        return Word(token.text, key(self.pipeline.reader.word(token.text).form), next(iter(token.analyses), None), link)

    def _token(self, decisions: Decisions, token: Token, number: int, first: int, explain: bool) -> GlossedToken:
        gloss = self._wording.gloss(decisions, number, first)
        return GlossedToken(
            token.text,
            token.start,
            token.end,
            decisions.words[number].analysis,
            gloss,
            "" if gloss else self._wording.transliterate(token.text),
            tuple(reasons(decisions, number, gloss, self.grammar)) if explain else (),
        )
