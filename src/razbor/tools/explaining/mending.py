"""Finds the form that would mend a violation: the word is given all its forms, and the rules and the ranker choose."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.sentence.phrases.findings import Breach
from razbor.sentence.ranking.scored import Scored
from razbor.sentence.ranking.search import Node
from razbor.words.generation import Form, forms_of, with_capitals_of
from razbor.words.reading import Reading, Word
from razbor.words.scoring import labels_of
from razbor.words.spelling import old_form

_REACH = 12  # tokens on either side that a mend is judged on


class Mend(NamedTuple):
    position: int
    form: str


def mend(pipeline: Pipeline, scored: Scored, path: Sequence[Node], breach: Breach) -> Mend | None:
    if not breach.parties:
        return None
    start = max(0, min(breach.parties.values()) - _REACH)
    words = scored.words[start : breach.position + _REACH]
    before = _cost(_best(pipeline, words))
    options = []
    old = pipeline.reader.strict or any(each.old for each in words)
    for role, position in breach.parties.items():
        word = scored.words[position]
        for changes, forms in _forms_by_distance(pipeline, word, path[position][4]):
            place = position - start
            anything = Word(word.text, "", word.casing, tuple(form.reading for form in forms))
            form = forms[_best(pipeline, [*words[:place], anything, *words[place + 1 :]])[place][4]]
            text = old_form(pipeline, form) if old else form.text
            after = _cost(
                _best(
                    pipeline,
                    [*words[:place], pipeline.reader.word(with_capitals_of(word.text, text)), *words[place + 1 :]],
                )
            )
            if after < before:
                options.append(
                    (after, role != breach.yielding, changes, Mend(position, with_capitals_of(word.text, text)))
                )
    return min(options)[3] if options else None


def _forms_by_distance(pipeline: Pipeline, word: Word, number: int) -> Iterator[tuple[int, list[Form]]]:
    """Other forms of the same kind: those one feature away, and then those further."""
    if not word.readings:
        return
    reading = word.readings[number]
    kind = labels_of(reading.verdict.tag).kind
    twins = [each for each in word.readings if each.lemma == reading.lemma and labels_of(each.verdict.tag).kind == kind]
    by_distance: dict[int, list[Form]] = {}
    for form in forms_of(pipeline.lookup, reading):
        verdict = form.reading.verdict
        same_kind = labels_of(verdict.tag).kind == kind and _fixed(form.reading) == _fixed(reading)
        if same_kind and "ST" not in verdict.atef and pipeline.reader.word(form.text).form != word.form:
            distance = min(
                sum(each.verdict.feats.get(name, value) != value for name, value in verdict.feats.items())
                for each in twins
            )
            by_distance.setdefault(max(1, min(distance, 2)), []).append(form)
    yield from sorted(by_distance.items())


def _fixed(reading: Reading) -> list[str | None]:
    """Features that carry meaning, and that no agreement changes."""
    return [reading.verdict.feats.get(name) for name in ("Tense", "Mood", "Voice", "Aspect")]


def _best(pipeline: Pipeline, words: list[Word]) -> list[Node]:
    return next(pipeline.ranker.score([words])).best()


def _cost(path: Sequence[Node]) -> int:
    return sum(len(outcome.said.get("broken", ())) for node in path for outcome in node[5])
