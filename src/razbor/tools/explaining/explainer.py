"""Gathers, for each word of a text, what stands, what falls, and why."""

import dataclasses
from collections.abc import Iterator
from functools import cached_property

from razbor.loaders.yo import fold
from razbor.pipeline import Pipeline
from razbor.results import Analysis
from razbor.sentence.describing import rank
from razbor.sentence.phrases.findings import Findings
from razbor.support.errors import InputError, near_match
from razbor.support.frozen import FrozenMap
from razbor.text import tokenise
from razbor.tools.explaining import factors
from razbor.tools.explaining.mending import mend
from razbor.tools.explaining.misspelt import near_misses, right_form, slips
from razbor.tools.explaining.sentence_causes import SentenceCauses
from razbor.tools.explaining.spelling import by_spelling, with_faults
from razbor.tools.explaining.values import Breakage, Candidate, Cause, Explanation, Repair, WordExplanation
from razbor.tools.explaining.word_causes import WordCauses
from razbor.words.generation import forms_of, with_capitals_of
from razbor.words.reading import Reading, Word, read_entry
from razbor.words.wanted import Query

MOST_REJECTED = 8  # for each word, unless one analysis is asked about
MOST_TOKENS = 200


def explain(pipeline: Pipeline, text: str, word: str | None = None, asked: str | None = None) -> Explanation:
    raws = [pipeline.reader.sentence(raw)[0] for raw in tokenise.sentences([text], pipeline.reader.abbreviates)]
    tokens = [token for raw in raws for token in raw.tokens]
    if not tokens or len(tokens) > MOST_TOKENS:
        raise InputError(f"the text has {len(tokens)} tokens; explain takes from 1 to {MOST_TOKENS}")
    query = None if asked is None else Query.parse(asked, pipeline.lexicon.tables.schema)
    if query == Query("", "", {}):
        raise InputError('say which analysis is meant, as in "lemma=стол Case=Gen"')
    wanted = _wanted(pipeline, tokens, word, query)
    sentences = [_Sentence(pipeline, raw, wanted, query) for raw in raws]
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
        about = Query(query.lemma, "", {})
        words = [
            each for each in words if any(_fits(about, its) for its in (*each.readings, *near_misses(pipeline, each)))
        ]
        if not words:
            raise InputError(f"no word of the text can be a form of {query.lemma}; name the word to ask about")
    return {each.form for each in words}


def _fits(query: Query | None, reading: Reading) -> bool:
    return query is None or query.fits(reading.lemma, reading.verdict.upos, reading.verdict.feats)


class _Sentence:
    def __init__(self, pipeline: Pipeline, raw: tokenise.RawSentence, wanted: set[str], query: Query | None) -> None:
        self._pipeline, self._raw, self._query = pipeline, raw, query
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
                if number not in self._order[position] and _fits(self._query, each)
            ]
            fallen.sort(key=lambda number: -self._scored.scores[position][number] if self._scored else 0)
            misses = self._misses(word, bool(accepted or fallen))
            limit = MOST_REJECTED * (4 if self._query else 1)
            rejected = [self._fallen(position, number) for number in self._telling(word, fallen)[:limit]]
            guessed = {(each.lemma, each.verdict.tag) for each in word.readings}
            ruled_out = [
                each
                for each in word.misspelt
                if _fits(self._query, each) and (each.lemma, each.verdict.tag) not in guessed
            ]
            rejected += [by_spelling(self._pipeline, word, each) for each in ruled_out[: limit - len(rejected)]]
            rejected += self._misspelt(word, misses[: limit - len(rejected)])
            omitted = len(fallen) + len(ruled_out) + len(misses) - len(rejected)
            if not (rejected or word.misspelt) and all(
                each.analysis and each.analysis.source == "guess" for each in accepted
            ):
                rejected.append(_absent(self._pipeline, word, self._query))
            yield WordExplanation(word.text, self._raw.starts[position], accepted, tuple(rejected), omitted)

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
            if not _fits(self._query, word.readings[number]):
                continue
            candidate = _candidate("accepted", word.readings[number], analysis)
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
        candidate = _candidate("rejected", reading, self._pipeline.describer.analysis(reading, 0.0))
        return dataclasses.replace(candidate, causes=tuple(causes), repair=Repair(dropped))

    def _misses(self, word: Word, has_answer: bool) -> list[Reading]:
        """Beside a word's own analyses, only the near misses of the same lexemes are of interest."""
        if (self._query and has_answer) or (word.misspelt and not self._query):
            return []
        known = {each.entry.lemma for each in (*word.readings, *word.misspelt) if each.source != "guess"}
        if known and len(self._asked) > 1 and not self._query:
            return []
        misses = (
            near_misses(self._pipeline, word, productive=True)
            if self._query
            else [each for each, _ in slips(self._pipeline, word)]
        )
        if self._pipeline.grammar.off:
            ours = {(each.lemma, each.verdict.tag) for each in (*word.readings, *misses) if each.source != "guess"}
            whole = Pipeline(dataclasses.replace(self._pipeline.options, without=())).reader.word(word.text).readings
            misses[:0] = [
                each for each in whole if each.source == "lexicon" and (each.lemma, each.verdict.tag) not in ours
            ]
        if self._query:
            return [each for each in misses if _fits(self._query, each)]
        return [each for each in misses if not known or each.entry.lemma in known or not each.verdict.faults]

    def _misspelt(self, word: Word, misses: list[Reading]) -> Iterator[Candidate]:
        causes_of = WordCauses(self._pipeline, word.form.rstrip("."), misses) if misses else None
        for reading in misses if causes_of else ():
            assert causes_of
            causes, dropped = causes_of.explain(reading)
            form = with_capitals_of(word.text, right_form(self._pipeline, reading, word))
            status = "rejected" if reading.verdict.faults else "unbuilt"
            repair = Repair(dropped if reading.verdict.faults else (), word.text if form else "", form)
            candidate = _candidate(status, reading, self._pipeline.describer.analysis(reading, 0.0))
            yield dataclasses.replace(candidate, causes=tuple(causes), repair=repair)


def _candidate(status: str, reading: Reading, analysis: Analysis) -> Candidate:
    verdicts = [each.verdict for each in reading.parts or [reading]]
    changes = tuple(f"{each.old or '∅'} → {each.new or '∅'}" for each in verdicts if each.old or each.new)
    return Candidate(status, analysis.lemma, analysis.upos, analysis.feats, analysis, changes)


def _absent(pipeline: Pipeline, word: Word, query: Query | None) -> Candidate:
    """No candidate fits, not even a faulty one: either the base is missing, or no rule makes the word of it."""
    asked = query or Query("", "", {})
    feats = FrozenMap({name: ",".join(values) for name, values in asked.feats.items()})
    own = [each for each in word.readings if each.source != "guess" and _fits(Query(asked.lemma, "", {}), each)]
    for entry in pipeline.lexicon.lexeme(asked.lemma):
        own += [
            read_entry(entry, each, "lexicon")
            for each in pipeline.paradigms.forms(pipeline.paradigms.digest.entry_class(entry))[:1]
        ]
    if not own:
        message = (
            f"the lexicon has no base for {asked.lemma}"
            if asked.lemma
            else f"the lexicon has no base from which {word.text} could be made"
        )
        return Candidate("unlisted", asked.lemma, asked.upos, feats, causes=(Cause(message),))
    forms = [
        form for each in dict.fromkeys(own) for form in forms_of(pipeline.lookup, each) if _fits(asked, form.reading)
    ]
    # The nearest form keeps whatever features the query leaves open.
    nearest = max(
        forms, key=lambda form: len(form.reading.verdict.feats.items() & own[0].verdict.feats.items()), default=None
    )
    bases = " or ".join(dict.fromkeys(each.entry.base for each in own))
    message = f"no rule builds {word.text} with these features from the base {bases}"
    if nearest and fold(nearest.text) == word.form:
        message = f"the form is spelt {nearest.text}, not {word.text}"
    repair = Repair((), word.text, with_capitals_of(word.text, nearest.text)) if nearest else None
    return Candidate("unbuilt", asked.lemma or own[0].lemma, asked.upos, feats, causes=(Cause(message),), repair=repair)
