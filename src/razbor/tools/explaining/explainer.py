"""Gathers, for each word of a text, what stands, what falls, and why."""

import dataclasses
from collections.abc import Iterator
from functools import cached_property

from razbor.pipeline import Pipeline
from razbor.sentence.describing import rank
from razbor.sentence.phrases.findings import Findings
from razbor.support.errors import InputError, near_match
from razbor.text import tokenise
from razbor.tools.explaining import factors
from razbor.tools.explaining.mending import mend
from razbor.tools.explaining.sentence_causes import SentenceCauses
from razbor.tools.explaining.spelling import with_faults
from razbor.tools.explaining.values import Breakage, Candidate, Explanation, Repair, WordExplanation
from razbor.tools.explaining.word_candidates import WordCandidates, candidate_of, fits, may_be_form_of
from razbor.words.reading import Word
from razbor.words.wanted import Query

MOST_TOKENS = 200


def explain(
    pipeline: Pipeline, text: str, word: str | None = None, asked: str | None = None, *, far_fetched: bool = False
) -> Explanation:
    raws = [pipeline.reader.sentence(raw)[0] for raw in tokenise.sentences([text], pipeline.reader.abbreviates)]
    tokens = [token for raw in raws for token in raw.tokens]
    if not tokens or len(tokens) > MOST_TOKENS:
        raise InputError(f"the text has {len(tokens)} tokens; explain takes from 1 to {MOST_TOKENS}")
    query = None if asked is None else Query.parse(asked, pipeline.lexicon.tables.schema)
    if query == Query("", "", {}):
        raise InputError('say which analysis is meant, as in "lemma=стол Case=Gen"')
    wanted = _wanted(pipeline, tokens, word, query)
    of_words = WordCandidates(pipeline, query, one_word=len(wanted) == 1, far_fetched=far_fetched)
    sentences = [_Sentence(pipeline, raw, wanted, query, of_words) for raw in raws]
    return Explanation(
        text,
        tuple(each for sentence in sentences for each in sentence.breakages),
        tuple(each for sentence in sentences for each in sentence.words()),
    )


def _wanted(pipeline: Pipeline, tokens: list[str], word: str | None, query: Query | None) -> set[str]:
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
        query: Query | None,
        of_words: WordCandidates,
    ) -> None:
        self._pipeline, self._raw, self._query, self._of_words = pipeline, raw, query, of_words
        self._words = pipeline.reader.words(raw.tokens)
        self._asked = [place for place, token in enumerate(raw.tokens) if pipeline.reader.word(token).form in wanted]
        [self._analysed] = pipeline.sentences([raw])
        spelling = [each for each in self._analysed.violations if pipeline.grammar.rules[each.rule].level == "spelling"]
        of_grammar = tuple(each for each in self._analysed.violations if each not in spelling)
        self._analysed = dataclasses.replace(self._analysed, violations=of_grammar)
        self._scored = (
            next(pipeline.ranker.score([self._words])) if pipeline.options.context and len(self._words) > 1 else None
        )
        self.breakages: list[Breakage] = []
        if self._scored:
            self._path, ranked = rank(self._scored)
            self._order = [[number for number, _, _ in its] for its in ranked]
            breaches = Findings([node[5] for node in self._path], self._words, self._scored.matches).breaches
            for breach, violation in zip(breaches, self._analysed.violations, strict=True):
                cause, found = (
                    self._causes.of_breach(breach, violation.message),
                    mend(pipeline, self._scored, self._path, breach),
                )
                repair = Repair((breach.rule,), *((raw.tokens[found.position], found.form) if found else ()))
                self.breakages.append(Breakage(tuple(raw.tokens[each] for each in violation.tokens), cause, repair))
        else:
            self._order = [[word.readings.index(each) for each, _ in pipeline.ranked(word)] for word in self._words]

    def words(self) -> Iterator[WordExplanation]:
        for position in self._asked:
            word = self._words[position]
            accepted = tuple(self._accepted(position))
            fallen = [
                number
                for number, each in enumerate(word.readings)
                if number not in self._order[position] and fits(self._query, each)
            ]
            fallen.sort(key=lambda number: -self._scored.scores[position][number] if self._scored else 0)
            limit = self._of_words.room_for_fallen(word)
            rejected = [self._fallen(position, number) for number in self._telling(word, fallen)[:limit]]
            more, omitted = self._of_words.rejected(self._words, position, accepted, rejected)
            omitted += len(fallen) - len(rejected)
            yield WordExplanation(word.text, self._raw.starts[position], accepted, (*rejected, *more), omitted)

    @cached_property
    def _causes(self) -> SentenceCauses:
        assert self._scored
        return SentenceCauses(self._pipeline, self._scored, self._path, self._asked)

    def _accepted(self, position: int) -> Iterator[Candidate]:
        word, order = self._words[position], self._order[position]
        broken = [
            each for each, its in zip(self.breakages, self._analysed.violations, strict=True) if position in its.tokens
        ]
        for number, analysis in zip(order, self._analysed.tokens[position].analyses, strict=True):
            if not fits(self._query, word.readings[number]):
                continue
            candidate = candidate_of("accepted", word.readings[number], analysis)
            if number != order[0]:
                if self._scored:
                    deciding = factors.in_context(self._pipeline, self._scored, self._path, position, number)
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
        excluded = self._pipeline.ranker.rules.excluded(word) if fallen and not self._query else {}
        firsts = {word.readings[number].lemma: number for number in reversed(fallen) if number in excluded}
        return [number for number in fallen if number not in excluded] + sorted(firsts.values())

    def _fallen(self, position: int, number: int) -> Candidate:
        reading = self._words[position].readings[number]
        causes, dropped = self._causes.of_reading(position, number)
        candidate = candidate_of("rejected", reading, self._pipeline.describer.analysis(reading, 0.0))
        return dataclasses.replace(candidate, causes=tuple(causes), repair=Repair(dropped))
