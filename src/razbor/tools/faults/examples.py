"""Tries the examples of a rule of asp/formation/.

accepts   the word is right: by this rule, if the rule makes words
rejects   the word is ill-formed by this rule, and no longer so with the rule switched off
misses    this rule neither makes the word nor rejects it
"""

import dataclasses
from collections.abc import Callable

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.rules.grammar import Rule
from razbor.tools.faults.diagnosis import Diagnoser


def formation_failure(
    pipeline_of: Callable[[Options], Pipeline], options: Options, rule: Rule, kind: str, example: str
) -> str:
    """Why the example fails, if it does."""
    options = dataclasses.replace(options, context=False)
    verdict, rules = _judged(pipeline_of(options), example)
    if kind == "accepts":
        only_rejects = any(each == "rejects" for each, _ in rule.examples)
        holds = verdict == "right" if only_rejects else verdict in ("right", "name") and rule.name in rules
    elif kind == "misses":
        holds = rule.name not in rules and verdict != "wrong"
    else:
        freed = pipeline_of(dataclasses.replace(options, without=(*options.without, rule.name)))
        holds = verdict == "wrong" and rule.name in rules and rule.name not in _judged(freed, example)[1]
    return "" if holds else f"the word is found {verdict}" + f", by {' '.join(rules)}" * bool(rules)


def _judged(pipeline: Pipeline, text: str) -> tuple[str, list[str]]:
    diagnoser, word = Diagnoser(pipeline), pipeline.reader.word(text)
    found = diagnoser.diagnose([word], 0)
    if found.likely:
        return found.verdict, [found.likely[0].rule]
    stacks = [each for reading in word.readings for each in diagnoser.search.formation.stacks(reading)]
    return found.verdict, [found.made.rule] if found.made else [rule for each in stacks for rule in each.ruling.made]
