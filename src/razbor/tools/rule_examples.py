"""Tries the examples that stand beside a rule, and says why one fails.

An example is a text, in which [brackets] pick a word other than the first, and perhaps `= lemma Name=Value`.
    accepts   the word has such an analysis and no rule is broken; a rule that builds or licenses has a part in it
    rejects   it has none, or the rule is reported broken; with the rule switched off it has one, and nothing is broken
    misses    the word is known, but not so analysed by this rule
A sentence rule's example may give the word a link, as in `= Case=Nom nsubj>любит`. It then speaks of the best tree
with this link and reading put in; so does one that names a reading which only a weak or a hard rule is against.
A rule that reads the proofreader's suspicions is tried as `check` would: the sentence that it accepts breaks no rule,
unless it is off, and the one that it misses still breaks one.
The examples of a spelling rule are read as old spelling, and `\\n` in them is a line break.
"""

import dataclasses
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.results import Analysis, Sentence
from razbor.rules.grammar import SENTENCE_LEVELS, Rule
from razbor.sentence.parse import Parse
from razbor.sentence.plan import EVERYTHING
from razbor.sentence.scorer import RELATIONS
from razbor.support.errors import InputError, near_match
from razbor.support.feats import feats_text
from razbor.text.tokenise import tokenise
from razbor.tools.comparing import unlikely_switches
from razbor.tools.faults.examples import formation_failure
from razbor.tools.inflecting.inflector import Inflector
from razbor.words.wanted import WantedAnalysis

_OLD_SPELLING, _DOUBTS = "asp/sentence/old_spelling.lp", "asp/sentence/doubts.lp"
_BRACKETS = re.compile(r"\[(\w[^]]*)]")
_LINK = re.compile(r"(\w+)>(\S+)")


class _Read(NamedTuple):
    word: str
    known: bool  # it has some analysis that is no guess
    analyses: list[Analysis]  # those that the example asks for
    sentence: Sentence
    parse: Parse | None
    against: list[str]  # the rules that the tree breaks once the reading and the link that are asked for are put in

    @property
    def broken(self) -> list[str]:
        return [each.rule for each in self.sentence.violations]

    def __str__(self) -> str:
        return "; ".join(f"{each.lemma} {each.upos} {feats_text(each.feats)}".strip() for each in self.analyses)


class Examples:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._pipeline = lru_cache(8)(Pipeline)
        self._inflector = cache(lambda: Inflector(self._pipeline(options)))

    def failures(self, rule: Rule) -> Iterator[str]:
        for kind, example in rule.examples:
            try:
                why = (self._generated if rule.level == "generation" else self._analysed)(rule, kind, example)
            except InputError as error:
                why = str(error)
            if why:
                yield f"{rule.place}: {rule.name} {kind}: {example}; {why}"

    def _analysed(self, rule: Rule, kind: str, example: str) -> str:
        """Why the example fails, if it does."""
        if rule.level == "formation":
            return formation_failure(self._pipeline, self._options, rule, kind, example)
        options = dataclasses.replace(self._options, context=rule.level in SENTENCE_LEVELS)
        if options.spelling == "auto":
            is_old = rule.level == "spelling" or rule.file == _OLD_SPELLING
            options = dataclasses.replace(options, spelling="old" if is_old else "modern")
        if (rule.file == _DOUBTS or "suspicion(" in rule.text) and "exempt(" in rule.text:
            return self._proofread(rule, kind, example, options)
        found = _read(self._pipeline(options), example)
        by_rule = any(rule.name in each.rules for each in found.analyses)
        if kind == "misses":
            return (
                f"{rule.name} has a part in {found}" if by_rule else "" if found.known else f"{found.word} is unknown"
            )

        def freed() -> _Read:
            return _read(self._pipeline(dataclasses.replace(options, without=(*options.without, rule.name))), example)

        by_the_tree = _LINK.search(example.partition(" = ")[2]) or rule.strength in ("weak", "hard")
        if kind == "accepts":
            if rule.name in found.against:
                return f"{rule.name} is broken"
            if found.broken or not found.analyses:
                return _lack(found)
            if not by_rule and _leaves_a_trace(rule):
                return f"{rule.name} has no part in {found}"
            return _switch(freed(), found) if rule.origin == "user" and " = " not in example else ""
        if by_the_tree and rule.name in found.against:
            return ""
        if found.analyses and rule.name not in found.broken:
            return _switch(freed(), found) or f"{rule.name} is not broken, and lets stand {found}"
        without = freed()
        return f"even with {rule.name} off, {_lack(without)}" if without.broken or not without.analyses else ""

    def _proofread(self, rule: Rule, kind: str, example: str, options: Options) -> str:
        def broken(*without: str) -> str:
            pipeline = self._pipeline(dataclasses.replace(options, without=(*options.without, *without)))
            words = pipeline.reader.sentence(tokenise(_BRACKETS.sub(r"\1", example)))[1]
            return ", ".join(each.rule for each in pipeline.parser.proofread([words])[0].violations)

        if kind == "misses":
            return "" if broken() else "no rule is broken"
        if rules := broken():
            return f"{rules} is broken"
        return "" if broken(rule.name) else f"no rule is broken even with {rule.name} off"

    def _generated(self, rule: Rule, kind: str, example: str) -> str:
        """Here an example is `phrase Name=Value = result`. The rule has a part in the result, or it misses."""
        request, _, expected = example.partition(" = ")
        text, features = (" ".join(each for each in request.split() if ("=" in each) == it) for it in (False, True))
        result = self._inflector().inflect(text, features)
        if result.text != expected:
            return f"found {result}"
        by_rule = bool(result) and rule.name in result.forms[0].rules
        return "" if by_rule == (kind == "accepts") else f"{rule.name} has {'a' if by_rule else 'no'} part in it"


def _leaves_a_trace(rule: Rule) -> bool:
    """A rule that only rejects or exempts is listed on nothing that it accepts. One that rejects nothing must be."""
    kinds = {kind for kind, _ in rule.examples}
    if rule.origin != "user":
        return rule.level not in SENTENCE_LEVELS or "rejects" not in kinds
    return "misses" in kinds


def _lack(found: _Read) -> str:
    if found.broken:
        return "; ".join(f"{each.rule} is broken: {each.message}" for each in found.sentence.violations)
    return f"{found.word} has no such analysis" if found.known else f"{found.word} is unknown"


def _switch(before: _Read, after: _Read) -> str:
    said = "; ".join(each for _, each in unlikely_switches(before.sentence, after.sentence, after.parse))
    return said and f"the rule is obeyed by an unlikely reading: {said}"


def _read(pipeline: Pipeline, example: str) -> _Read:
    text, _, wanted = example.replace("\\n", "\n").partition(" = ")
    raw = tokenise(_BRACKETS.sub(r"\1", text))
    start = text.index("[") if re.search(r"\[\w", text) else next(iter(raw.starts), 0)
    if start not in raw.starts:
        raise InputError("an example needs a text, and its [brackets] must stand round a whole word")
    link, place = _LINK.search(wanted), raw.starts.index(start)
    query = WantedAnalysis.parse(_LINK.sub("", wanted), pipeline.lexicon.tables.schema)
    [(raw, words, parse)] = pipeline.solved([raw])
    sentence, readings = pipeline.describe(raw, words, parse), words[place].readings
    # A guess counts only where a sentence rule's example names it, so that a mistyped word still fails.
    guesses = pipeline.options.context and bool(wanted)
    every = sentence.tokens[place].analyses
    analyses = [x for x in every if (guesses or x.source != "guess") and query.fits(x.lemma, x.upos, x.feats)]
    fitting = [x for x, each in enumerate(readings) if query.fits(each.lemma, each.verdict.upos, each.verdict.feats)]
    against = []
    if parse and fitting and (guesses or analyses):
        tree = dataclasses.replace(parse, chosen=parse.chosen.copy(), links=parse.links.copy(), standing=[])
        if parse.chosen[place] not in fitting:
            tree.chosen[place] = max(fitting, key=parse.prices.readings[place].__getitem__)
        if link:
            tree.links[place] = _linked(link, raw.tokens)
        pipeline.parser.check([tree], EVERYTHING)
        against = [each.rule for each in tree.breaches]
        # The sentence rules are listed on the chosen reading alone.
        analyses[:1] = pipeline.describe(raw, words, tree).tokens[place].analyses[: bool(analyses or link)]
    known = any(each.source != "guess" for each in readings)
    return _Read(raw.tokens[place], known or bool(analyses), analyses, sentence, parse, against)


def _linked(link: re.Match[str], tokens: list[str]) -> tuple[str, int]:
    relation, head = link.groups()
    if relation not in RELATIONS:
        raise InputError(f"unknown relation {relation}{near_match(relation, RELATIONS)}")
    if head not in tokens:
        raise InputError(f"the example has no word {head}")
    return relation, tokens.index(head)
