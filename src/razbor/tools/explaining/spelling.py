"""Why the spelling rules reject a reading, or count against it."""

import dataclasses

from razbor.pipeline import Pipeline
from razbor.tools.explaining.values import Candidate, Cause, Repair
from razbor.words.reading import Reading, Word


def by_spelling(pipeline: Pipeline, word: Word, reading: Reading) -> Candidate:
    analysis = pipeline.describer.analysis(reading, 0.0)
    return with_faults(
        pipeline, word, reading, Candidate("rejected", analysis.lemma, analysis.upos, analysis.feats, analysis)
    )


def with_faults(pipeline: Pipeline, word: Word, reading: Reading, candidate: Candidate) -> Candidate:
    """Each rule judges a place by itself, so each is a core of its own, and all must be dropped."""
    if not reading.spelt or not (names := reading.spelt.faults or reading.spelt.against):
        return candidate
    rules = [pipeline.grammar.rules[name] for name in names]
    right = reading.spelt.right
    return dataclasses.replace(
        candidate,
        causes=(*candidate.causes, *(Cause(rule.message.rstrip("."), (rule.name,), (rule.place,)) for rule in rules)),
        repair=candidate.repair or Repair(names, word.text if right else "", right),
    )
