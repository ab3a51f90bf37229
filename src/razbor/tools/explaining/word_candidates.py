"""The analyses of a word that the word rules or the spelling rules reject."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence

from razbor.loaders.yo import fold
from razbor.pipeline import Pipeline
from razbor.results import Analysis
from razbor.support.frozen import FrozenMap
from razbor.tools.explaining.spelling import by_spelling
from razbor.tools.explaining.values import Candidate, Cause, Repair
from razbor.tools.explaining.word_causes import WordCauses
from razbor.tools.faults.diagnosis import Diagnoser, Diagnosis
from razbor.tools.faults.messages import cell_in_words
from razbor.tools.faults.misspelt import near_misses, slip_of
from razbor.tools.faults.right_forms import RightForms
from razbor.tools.faults.search import Search
from razbor.tools.faults.slip import UNKNOWN, Slip, distance, unlikeliness
from razbor.words.generation import Form, with_capitals_of
from razbor.words.reading import Reading, Word, read_entry
from razbor.words.wanted import WantedAnalysis

MOST_REJECTED = 8  # for each word, unless one analysis is asked about
_EXCUSES = {"name": "and reads as a name", "attested": "but is in wide use"}


def fits(query: WantedAnalysis | None, reading: Reading) -> bool:
    return query is None or query.fits(reading.lemma, reading.verdict.upos, reading.verdict.feats)


def may_be_form_of(pipeline: Pipeline, word: Word, lemma: str) -> bool:
    about = WantedAnalysis(lemma, "", {})
    if any(fits(about, each) for each in (*word.readings, *near_misses(pipeline, word))):
        return True
    return not is_listed(word) and any(fits(about, each.meant) for each in Search(pipeline).slips(word))


def is_listed(word: Word) -> bool:
    return any(each.source in ("lexicon", "shape") for each in word.readings)


class WordCandidates:
    def __init__(self, pipeline: Pipeline, query: WantedAnalysis | None, *, one_word: bool, far_fetched: bool) -> None:
        self._pipeline, self._query, self._one_word, self._far_fetched = pipeline, query, one_word, far_fetched
        self._limit = MOST_REJECTED * (4 if query or far_fetched else 1)
        self._diagnoser = Diagnoser(pipeline)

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
    ) -> tuple[list[Candidate], int]:
        """Those to show after the ones that the sentence rules reject, and how many are left out."""
        word, room = words[position], self._limit - len(fallen)
        guessed = {(each.lemma, each.verdict.tag) for each in word.readings}
        ruled_out = [
            each for each in word.misspelt if fits(self._query, each) and (each.lemma, each.verdict.tag) not in guessed
        ]
        answered = not all(map(_is_a_guess, (*accepted, *fallen))) if self._query else bool(word.misspelt)
        diagnosis = Diagnosis("right") if answered else self._diagnoser.diagnose(words, position)
        likely, far_fetched = ([], []) if answered else self._slips(word, diagnosis)
        shown = likely + far_fetched * self._far_fetched
        rejected = [by_spelling(self._pipeline, word, each) for each in ruled_out[:room]]
        rejected += self._of_slips(word, shown[: room - len(rejected)])
        omitted = len(ruled_out) + len(likely) + len(far_fetched) - len(rejected)
        only_guesses = all(map(_is_a_guess, accepted))
        if only_guesses and not (fallen or word.misspelt or likely or ruled_out):
            rejected.insert(0, self._unlisted(word, diagnosis))
        return rejected, omitted

    def _slips(self, word: Word, diagnosis: Diagnosis) -> tuple[list[Slip], list[Slip]]:
        """The likely ones and the far-fetched ones."""
        pipeline, forms = self._pipeline, RightForms(self._pipeline)

        def of_readings(readings: Iterable[Reading]) -> list[Slip]:
            return sorted(
                (slip_of(pipeline, each, forms.due(each), 0) for each in readings), key=lambda each: each.cost
            )

        unbuilt = [Slip(0, "", each, faulty=each) for each in self._unbuilt(word) if fits(self._query, each)]
        if self._query:
            misses = of_readings(
                each for each in near_misses(pipeline, word, productive=True) if fits(self._query, each)
            )
            others = [each for each in (*diagnosis.likely, *diagnosis.far_fetched) if fits(self._query, each.meant)]
            by_rule = [each for each in others if not each.faulty and each.rule != UNKNOWN]
            return unbuilt + (by_rule + misses or others[:1]), []
        if not is_listed(word) or diagnosis.likely:
            return unbuilt + list(diagnosis.likely), list(diagnosis.far_fetched)
        # Beside a word's own analyses, only the near misses of the same lexemes are of interest.
        own = {each.entry.lemma for each in word.readings}
        misses = (
            of_readings(each for each in near_misses(pipeline, word) if each.entry.lemma in own)
            if self._one_word
            else []
        )
        return unbuilt, misses

    def _unbuilt(self, word: Word) -> list[Reading]:
        """What the rules that are switched off would build."""
        if not self._pipeline.grammar.off or (is_listed(word) and not (self._one_word or self._query)):
            return []
        ours = {
            (each.lemma, each.verdict.tag)
            for each in (*word.readings, *near_misses(self._pipeline, word))
            if each.source != "guess"
        }
        whole = Pipeline(dataclasses.replace(self._pipeline.options, without=())).reader.word(word.text).readings
        return [each for each in whole if each.source == "lexicon" and (each.lemma, each.verdict.tag) not in ours]

    def _of_slips(self, word: Word, slips: list[Slip]) -> Iterator[Candidate]:
        pipeline = self._pipeline
        readings = [each.faulty for each in slips if each.faulty]
        causes_of = WordCauses(pipeline, self._diagnoser.search.written(word), readings) if readings else None
        for found in slips:
            form, meant = self._diagnoser.search.spelt(word, found), found.meant
            repair = Repair((), word.text if form else "", form)
            if found.faulty and causes_of:
                causes, dropped = causes_of.explain(found.faulty, {found.rule: found.message})
                status = "rejected" if found.faulty.verdict.faults else "unbuilt"
                candidate = candidate_of(status, found.faulty, pipeline.describer.analysis(found.faulty, 0.0))
                # The cell that was meant need not be one that the written ending has.
                if meant.verdict.part != "WHOLE" and meant.verdict.feats != found.faulty.verdict.feats:
                    causes, dropped = [each for each in causes if found.rule in each.core], ()
                    candidate = Candidate(status, meant.lemma, meant.verdict.upos, meant.verdict.feats)
                repair = dataclasses.replace(repair, without=dropped if status == "rejected" else ())
                yield dataclasses.replace(candidate, causes=tuple(causes), repair=repair)
                continue
            if rule := pipeline.grammar.rules.get(found.rule):
                status, cause = "rejected", Cause(found.message, (rule.name,), (rule.place,))
            elif found.message:
                status, cause = "non-standard", Cause(found.message)
            else:
                status, cause = "unlisted", Cause(f"{word.text} is not in the lexicon, and may be a typo for {form}")
            yield Candidate(
                status, meant.lemma, meant.verdict.upos, meant.verdict.feats, causes=(cause,), repair=repair
            )

    def _unlisted(self, word: Word, diagnosis: Diagnosis) -> Candidate:
        if self._query or not (diagnosis.made or diagnosis.verdict in _EXCUSES):
            return _absent(self._pipeline, word, self._query)
        cause = Cause(f"{word.text} is not in the lexicon, {_EXCUSES.get(diagnosis.verdict)}")
        if made := diagnosis.made:
            message = f"{word.text} is not in the lexicon, but is regularly made of {' and '.join(made.parts)}"
            if diagnosis.verdict == "name":
                message = f"{word.text} is not in the lexicon, and reads as made from a name with -{made.parts[1]}"
            cause = Cause(message, (made.rule,), (self._pipeline.grammar.rules[made.rule].place,))
        return Candidate("unlisted", "", "", FrozenMap(), causes=(cause,))


def _is_a_guess(candidate: Candidate) -> bool:
    return bool(candidate.analysis and candidate.analysis.source == "guess")


def candidate_of(status: str, reading: Reading, analysis: Analysis) -> Candidate:
    verdicts = [each.verdict for each in reading.parts or [reading]]
    changes = tuple(f"{each.old or '∅'} → {each.new or '∅'}" for each in verdicts if each.old or each.new)
    return Candidate(status, analysis.lemma, analysis.upos, analysis.feats, analysis, changes)


def _absent(pipeline: Pipeline, word: Word, query: WantedAnalysis | None) -> Candidate:
    """No candidate fits, not even a faulty one: either the base is missing, or no rule makes the word of it."""
    asked = query or WantedAnalysis("", "", {})
    feats = FrozenMap({name: ",".join(values) for name, values in asked.feats.items()})
    own = [each for each in word.readings if each.source != "guess" and fits(WantedAnalysis(asked.lemma, "", {}), each)]
    for entry in pipeline.lexicon.lexeme(asked.lemma):
        own += [read_entry(entry, each, "lexicon") for each in pipeline.paradigms.of_entry(entry)[:1]]
    if not own:
        message = (
            f"the lexicon has no base for {asked.lemma}"
            if asked.lemma
            else f"the lexicon has no base from which {word.text} could be made"
        )
        return Candidate("unlisted", asked.lemma, asked.upos, feats, causes=(Cause(message),))
    right_forms = RightForms(pipeline)
    forms = [form for each in dict.fromkeys(own) for form in right_forms.of(each) if fits(asked, form.reading)]

    def farness(form: Form) -> tuple[float, ...]:
        """The nearest form keeps whatever features the query leaves open, if the word has any to keep."""
        kept = len(form.reading.verdict.feats.items() & own[0].verdict.feats.items()) * (own[0] in word.readings)
        return -kept, distance(word.form, form.text), unlikeliness(form.reading)

    nearest = min(forms, key=farness, default=None)
    if not nearest:
        message = f"{own[0].lemma} has no form with these features"
    elif fold(nearest.text) == word.form:
        message = f"the form is spelt {nearest.text}, not {word.text}"
    else:
        cell = cell_in_words(pipeline.lexicon.tables.messages, nearest.reading.verdict)
        message = f"the {cell} of {nearest.reading.lemma} is {nearest.text}, and no rule builds it as {word.text}"
    repair = Repair((), word.text, with_capitals_of(word.text, nearest.text)) if nearest else None
    return Candidate("unbuilt", asked.lemma or own[0].lemma, asked.upos, feats, causes=(Cause(message),), repair=repair)
