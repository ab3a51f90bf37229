"""Gathers, for each word of a text, what stands, what falls, and why."""

import dataclasses
from collections.abc import Iterator
from functools import cached_property

from razbor.pipeline import Pipeline
from razbor.support.errors import InputError, near_match
from razbor.support.frozen import FrozenMap
from razbor.text import tokenise
from razbor.tools.explaining import factors
from razbor.tools.explaining.sentence_causes import SentenceCauses, cause_of
from razbor.tools.explaining.spelling import with_faults
from razbor.tools.explaining.values import Breakage, Candidate, Explanation, Repair, WordExplanation
from razbor.tools.explaining.word_candidates import WordCandidates, candidate_of, fits, may_be_form_of
from razbor.tools.mending import Mender
from razbor.words.reading import Word
from razbor.words.wanted import WantedAnalysis

MOST_TOKENS = 200


def explain(
    pipeline: Pipeline, text: str, word: str | None = None, asked: str | None = None, *, far_fetched: bool = False
) -> Explanation:
    raws = [pipeline.reader.sentence(raw)[0] for raw in tokenise.sentences([text], pipeline.reader.abbreviates)]
    tokens = [token for raw in raws for token in raw.tokens]
    if not tokens or len(tokens) > MOST_TOKENS:
        raise InputError(f"the text has {len(tokens)} tokens; explain takes from 1 to {MOST_TOKENS}")
    query = None if asked is None else WantedAnalysis.parse(asked, pipeline.lexicon.tables.schema)
    if query == WantedAnalysis("", "", {}):
        raise InputError('say which analysis is meant, as in "lemma=стол Case=Gen"')
    wanted = _wanted(pipeline, tokens, word, query)
    of_words = WordCandidates(pipeline, query, one_word=len(wanted) == 1, far_fetched=far_fetched)
    sentences = [_Sentence(pipeline, raw, wanted, query, of_words) for raw in raws]
    return Explanation(
        text,
        tuple(each for sentence in sentences for each in sentence.breakages),
        tuple(each for sentence in sentences for each in sentence.words()),
        FrozenMap({name: rule.message for name, rule in pipeline.grammar.rules.items()}),
        tuple(each.analysed for each in sentences),
    )


def _wanted(pipeline: Pipeline, tokens: list[str], word: str | None, query: WantedAnalysis | None) -> set[str]:
    """The forms to explain: the word that is named, or those that the query is about, or all that have letters."""
    words = [pipeline.reader.word(token) for token in tokens]
    if word is not None:
        form = pipeline.reader.word(word).form
        if form not in {each.form for each in words}:
            raise InputError(f"the text has no word {word}{near_match(word, tokens)}")
        return {form}
    words = [each for each in words if any(map(str.isalnum, each.form))] or words
    if query and query.lemma and len(words) > 1:
        words = [each for each in words if may_be_form_of(pipeline, each, query.lemma)]
        if not words:
            raise InputError(f"no word of the text can be a form of {query.lemma}; name the word to ask about")
    return {each.form for each in words}


class _Sentence:
    def __init__(
        self,
        pipeline: Pipeline,
        raw: tokenise.RawSentence,
        wanted: set[str],
        query: WantedAnalysis | None,
        of_words: WordCandidates,
    ) -> None:
        self._pipeline, self._raw, self._query, self._of_words = pipeline, raw, query, of_words
        [(_, self._words, self._parse)] = pipeline.solved([raw])
        self._asked = [place for place, token in enumerate(raw.tokens) if pipeline.reader.word(token).form in wanted]
        self.breakages: list[Breakage] = []
        self._blamed: list[tuple[int, ...]] = []
        if parse := self._parse:
            self._order = parse.standing
            mends = Mender(pipeline).mends([(parse, each) for each in parse.violations])
            for breach, mend in zip(parse.violations, mends, strict=True):
                message = pipeline.in_context.violation(breach, parse.words, parse.chosen).message
                changes = sorted(mend.changes.items()) if mend else []
                old, new = " ".join(raw.tokens[token] for token, _ in changes), " ".join(form for _, form in changes)
                words, cause = tuple(raw.tokens[x] for x in breach.tokens), cause_of(pipeline, (breach.rule,), message)
                self.breakages.append(Breakage(words, cause, Repair((breach.rule,), old, new)))
                self._blamed.append(breach.tokens)
        else:
            self._order = [[word.readings.index(each) for each, _ in pipeline.ranked(word)] for word in self._words]
        self.analysed = pipeline.describe(raw, self._words, parse)

    def words(self) -> Iterator[WordExplanation]:
        for position in self._asked:
            word = self._words[position]
            accepted = tuple(self._accepted(position))
            fallen = [
                number
                for number, each in enumerate(word.readings)
                if number not in self._order[position] and fits(self._query, each)
            ]
            fallen.sort(key=lambda number: -self._parse.prices.readings[position][number] if self._parse else 0)
            limit = self._of_words.room_for_fallen(word)
            rejected = [self._fallen(position, number) for number in self._telling(word, fallen)[:limit]]
            more, omitted = self._of_words.rejected(self._words, position, accepted, rejected)
            omitted += len(fallen) - len(rejected)
            yield WordExplanation(word.text, self._raw.starts[position], accepted, (*rejected, *more), omitted)

    @cached_property
    def _causes(self) -> SentenceCauses:
        assert self._parse
        return SentenceCauses(self._pipeline, self._parse, self._asked)

    def _accepted(self, position: int) -> Iterator[Candidate]:
        word, order = self._words[position], self._order[position]
        broken = [each for each, tokens in zip(self.breakages, self._blamed, strict=True) if position in tokens]
        for number, analysis in zip(order, self.analysed.tokens[position].analyses, strict=True):
            if not fits(self._query, word.readings[number]):
                continue
            candidate = candidate_of("accepted", word.readings[number], analysis)
            if number != order[0]:
                if self._parse:
                    deciding = factors.in_context(self._pipeline, self._parse, position, number)
                else:
                    deciding = factors.alone(self._pipeline, word, order[0], number)
                candidate = dataclasses.replace(candidate, status="outranked", factors=deciding)
            elif broken:
                causes = tuple(each.cause for each in broken)
                candidate = dataclasses.replace(candidate, status="relaxed", causes=causes, repair=broken[0].repair)
            if self._pipeline.reader.strict or number != order[0]:
                candidate = with_faults(self._pipeline, word, word.readings[number], candidate)
            yield candidate

    def _telling(self, word: Word, fallen: list[int]) -> list[int]:
        """Where a rule excludes a whole lexeme, one of its forms stands for the rest."""
        excluded = [] if self._query else [x for x in fallen if self._pipeline.parser.classes.of(word, x).excluded_by]
        firsts = {word.readings[number].lemma: number for number in reversed(fallen) if number in excluded}
        return [number for number in fallen if number not in excluded] + sorted(firsts.values())

    def _fallen(self, position: int, number: int) -> Candidate:
        reading = self._words[position].readings[number]
        causes, dropped = self._causes.of_reading(position, number)
        candidate = candidate_of("rejected", reading, self._pipeline.describer.analysis(reading, 0.0))
        return dataclasses.replace(candidate, causes=tuple(causes), repair=Repair(dropped))
