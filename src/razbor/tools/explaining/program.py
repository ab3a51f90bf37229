"""A text's analysis as one self-contained program for the plain clingo command."""

from collections import Counter

from razbor.loaders.facts import Constant, fact
from razbor.pipeline import Pipeline
from razbor.sentence.phrases.levels import RELAXATIONS
from razbor.sentence.phrases.plain import sentence_program, sentence_rule_names
from razbor.support.errors import InputError
from razbor.text.tokenise import tokenise
from razbor.tools.explaining.sentence_causes import relaxations
from razbor.words import plain
from razbor.words.reading import Word, circumstances_of

_HEADER = "% Written by razbor. Run: clingo 0 --project --warn=none FILE\n"
_CIRCUMSTANCES = """
#defined circumstance/1.
:- requires(Circumstance), not circumstance(Circumstance).
:- unless(Circumstance), circumstance(Circumstance).
#show row(Base, Format, Lemma) : chosen(Entry), entry_row(Entry, Base, Format, Lemma).
"""


def program(pipeline: Pipeline, text: str) -> str:
    """For one listed word, each answer set is an analysis. For more, each is a reading of the whole text."""
    words = pipeline.reader.sentence(tokenise(text))[1]
    if not words:
        raise InputError("the text is empty")
    if len(words) == 1 and (found := _of_word(pipeline, words[0])):
        return _HEADER + found
    rules, grammar = pipeline.ranker.rules, pipeline.grammar
    scored = next(pipeline.ranker.score([words]))
    names, limits = [], ""
    if pipeline.options.context and len(words) > 1:
        names = [name for name in sentence_rule_names(grammar, rules) if name not in grammar.off]
        needed = Counter(how for how, _, _ in relaxations(scored.best()))
        limits = "".join(fact("at_most", Constant(how), needed[how]) for how in RELAXATIONS)
    return (
        _HEADER
        + sentence_program(grammar, rules, words, scored.unlikely)
        + "".join(fact("on", name) for name in names)
        + limits
    )


def _of_word(pipeline: Pipeline, word: Word) -> str:
    """Nothing if some reading does not come from a row of the lexicon."""
    known = [each for each in word.readings if each.source != "guess"]
    productive = bool(known) and not pipeline.lookup.listed(word.form)
    candidates = plain.listed_candidates(pipeline.lookup, word.form, productive=productive)
    kept = {(each.entry, each.prefix) for each in known}
    if not kept <= {(each.entry, each.prefix) for each in candidates}:
        return ""
    # A row whose analyses only repeat another's, or lack a typed ё, is left out.
    solved = plain.solve_word(pipeline.grammar, pipeline.lookup, word.form, candidates)
    idle = {(each.entry, each.prefix) for each in solved} - kept
    candidates = [each for each in candidates if (each.entry, each.prefix) not in idle]
    facts = [
        fact("entry_row", number, each.entry.base, each.entry.format, each.entry.lemma)
        for number, each in enumerate(candidates)
    ]
    facts += [
        fact("circumstance", Constant(each)) for each in sorted(circumstances_of(known, capital=word.casing != "lower"))
    ]
    return (
        plain.word_program(pipeline.grammar.program("word"), pipeline.lookup, word.form, candidates)
        + _CIRCUMSTANCES
        + "".join(facts)
    )
