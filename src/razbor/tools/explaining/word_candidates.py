"""The analyses of a word that the word rules or the spelling rules reject."""

import dataclasses
from collections.abc import Iterator, Sequence

from razbor.loaders.yo import fold
from razbor.pipeline import Pipeline
from razbor.results import Analysis
from razbor.support.frozen import FrozenMap
from razbor.tools.explaining.spelling import by_spelling
from razbor.tools.explaining.values import Candidate, Cause, Repair
from razbor.tools.explaining.word_causes import WordCauses
from razbor.tools.faults import Cost
from razbor.tools.faults.misspelt import near_misses, right_form, slips
from razbor.words.generation import forms_of, with_capitals_of
from razbor.words.reading import Reading, Word, read_entry
from razbor.words.wanted import Query

MOST_REJECTED = 8  # for each word, unless one analysis is asked about


def fits(query: Query | None, reading: Reading) -> bool:
    return query is None or query.fits(reading.lemma, reading.verdict.upos, reading.verdict.feats)


def may_be_form_of(pipeline: Pipeline, word: Word, lemma: str) -> bool:
    return any(fits(Query(lemma, "", {}), each) for each in (*word.readings, *near_misses(pipeline, word)))


class WordCandidates:
    def __init__(self, pipeline: Pipeline, query: Query | None, *, one_word: bool, far_fetched: bool) -> None:
        self._pipeline, self._query, self._one_word, self._far_fetched = pipeline, query, one_word, far_fetched
        self._limit = MOST_REJECTED * (4 if query or far_fetched else 1)

    def room_for_fallen(self, word: Word) -> int:
        """How many readings that the sentence rules reject are shown. A rejected guess is far-fetched."""
        guessed = all(each.source == "guess" for each in word.readings)
        return 0 if guessed and not (self._query or self._far_fetched) else self._limit

    def rejected(
        self,
        words: Sequence[Word],
        position: int,
        accepted: Sequence[Candidate],
        fallen: Sequence[Candidate],
        cost: Cost | None = None,
    ) -> tuple[list[Candidate], int]:
        """Those to show after the ones that the sentence rules reject, and how many are left out."""
        word, room = words[position], self._limit - len(fallen)
        misses = self._misses(word, bool(accepted or fallen))
        guessed = {(each.lemma, each.verdict.tag) for each in word.readings}
        ruled_out = [
            each for each in word.misspelt if fits(self._query, each) and (each.lemma, each.verdict.tag) not in guessed
        ]
        rejected = [by_spelling(self._pipeline, word, each) for each in ruled_out[:room]]
        rejected += self._misspelt(word, misses[: room - len(rejected)])
        omitted = len(ruled_out) + len(misses) - len(rejected)
        if not (fallen or rejected or word.misspelt) and all(
            each.analysis and each.analysis.source == "guess" for each in accepted
        ):
            rejected.append(_absent(self._pipeline, word, self._query))
        return rejected, omitted

    def _misses(self, word: Word, has_answer: bool) -> list[Reading]:
        """Beside a word's own analyses, only the near misses of the same lexemes are of interest."""
        if (self._query and has_answer) or (word.misspelt and not self._query):
            return []
        known = {each.entry.lemma for each in (*word.readings, *word.misspelt) if each.source != "guess"}
        if known and not self._one_word and not self._query:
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
            return [each for each in misses if fits(self._query, each)]
        return [each for each in misses if not known or each.entry.lemma in known or not each.verdict.faults]

    def _misspelt(self, word: Word, misses: list[Reading]) -> Iterator[Candidate]:
        causes_of = WordCauses(self._pipeline, word.form.rstrip("."), misses) if misses else None
        for reading in misses if causes_of else ():
            assert causes_of
            causes, dropped = causes_of.explain(reading)
            form = with_capitals_of(word.text, right_form(self._pipeline, reading, word))
            status = "rejected" if reading.verdict.faults else "unbuilt"
            repair = Repair(dropped if reading.verdict.faults else (), word.text if form else "", form)
            candidate = candidate_of(status, reading, self._pipeline.describer.analysis(reading, 0.0))
            yield dataclasses.replace(candidate, causes=tuple(causes), repair=repair)


def candidate_of(status: str, reading: Reading, analysis: Analysis) -> Candidate:
    verdicts = [each.verdict for each in reading.parts or [reading]]
    changes = tuple(f"{each.old or '∅'} → {each.new or '∅'}" for each in verdicts if each.old or each.new)
    return Candidate(status, analysis.lemma, analysis.upos, analysis.feats, analysis, changes)


def _absent(pipeline: Pipeline, word: Word, query: Query | None) -> Candidate:
    """No candidate fits, not even a faulty one: either the base is missing, or no rule makes the word of it."""
    asked = query or Query("", "", {})
    feats = FrozenMap({name: ",".join(values) for name, values in asked.feats.items()})
    own = [each for each in word.readings if each.source != "guess" and fits(Query(asked.lemma, "", {}), each)]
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
        form for each in dict.fromkeys(own) for form in forms_of(pipeline.lookup, each) if fits(asked, form.reading)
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
