"""Tries the examples that stand beside a rule.

An example is a text, in which [brackets] pick a word other than the first, and perhaps `= lemma Name=Value`.
    accepts   the word has such an analysis, by this rule, and no rule is broken
    rejects   it has none, or the rule is reported broken; with the rule switched off it has one
    misses    the word is analysed, but not so by this rule
The examples of a spelling rule are read as old spelling, and `\\n` in them is a line break.
"""

import dataclasses
import re
from collections.abc import Iterator
from functools import cache

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.results import Analysis
from razbor.rules.grammar import SENTENCE_LEVELS, Rule
from razbor.text.tokenise import tokenise
from razbor.words.wanted import Query

BY_LIKELIHOOD = ("RD03", "RD05")  # off while other rules are tried, since they would do their work for them


class Examples:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._pipeline = cache(Pipeline)

    def failures(self, rule: Rule) -> Iterator[str]:
        if rule.level == "generation":
            yield from _generation_failures(self._pipeline(self._options), rule)
            return
        options = dataclasses.replace(self._options, context=rule.level in SENTENCE_LEVELS)
        if options.spelling == "auto":
            options = dataclasses.replace(options, spelling="old" if rule.level == "spelling" else "modern")
        if options.context:
            others = (each for each in BY_LIKELIHOOD if each != rule.name)
            options = dataclasses.replace(options, without=(*options.without, *others))
        kinds = {kind for kind, _ in rule.examples}
        for kind, example in rule.examples:
            analyses, broken = _read(self._pipeline(options), example)
            by_rule = [each for each in analyses if rule.name in each.rules]
            if kind == "accepts":
                # A sentence rule that only rejects leaves no trace on what it accepts.
                holds = not broken and bool(analyses if options.context and "rejects" in kinds else by_rule)
            elif kind == "misses":
                holds = not by_rule
            else:
                freed = _read(Pipeline(dataclasses.replace(options, without=(*options.without, rule.name))), example)
                holds = (not analyses or rule.name in broken) and bool(freed[0]) and not freed[1]
            if not holds:
                found = (
                    "; ".join(f"{each.lemma} {each.upos} {' '.join(each.rules)}" for each in analyses) or "no analysis"
                )
                found += "".join(f"; {each} is broken" for each in broken)
                yield f"{rule.place}: {rule.name} {kind}: {example}; found {found}"


def _generation_failures(pipeline: Pipeline, rule: Rule) -> Iterator[str]:
    """Here an example is `phrase Name=Value = result`. The rule has a part in the result, or it misses."""
    for kind, example in rule.examples:
        request, _, expected = example.partition(" = ")
        text, features = (" ".join(each for each in request.split() if ("=" in each) == it) for it in (False, True))
        result = pipeline.inflector.inflect(text, features)
        by_rule = bool(result) and rule.name in result.forms[0].rules
        if result.text != expected or by_rule != (kind == "accepts"):
            yield f"{rule.place}: {rule.name} {kind}: {example}; found {result}{f', by {rule.name}' * by_rule}"


def _read(pipeline: Pipeline, example: str) -> tuple[list[Analysis], list[str]]:
    text, _, wanted = example.replace("\\n", "\n").partition(" = ")
    raw = tokenise(re.sub(r"\[(\w[^]]*)]", r"\1", text))
    place = raw.starts.index(text.index("[")) if re.search(r"\[\w", text) else 0
    query = Query.parse(wanted, pipeline.lexicon.tables.schema)
    [sentence] = pipeline.sentences([raw])
    # A guess counts only where a sentence rule's example names it, so that a mistyped word still fails.
    guesses = pipeline.options.context and bool(wanted)
    analyses = [each for each in sentence.tokens[place].analyses if guesses or each.source != "guess"]
    return [each for each in analyses if query.fits(each.lemma, each.upos, each.feats)], [
        each.rule for each in sentence.violations
    ]
