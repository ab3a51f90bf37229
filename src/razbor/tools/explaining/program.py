"""A text's analysis as one self-contained program for the plain clingo command."""

from razbor.loaders.facts import Constant, fact, term
from razbor.pipeline import Pipeline
from razbor.rules.grammar import mode
from razbor.sentence.plan import FAULTS
from razbor.sentence.standing import each_reading_apart, offer
from razbor.support.errors import InputError
from razbor.text.tokenise import tokenise
from razbor.words import single_word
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
    parser, in_context = pipeline.parser, pipeline.options.context and len(words) > 1
    [parse] = parser.parse([words])
    choices, numbered = each_reading_apart(parser, offer(parser, parse, () if in_context else range(len(words))))
    written = parser.writer.write([choices], FAULTS, as_text=True)
    lines = [_HEADER, written.text, parser.writer.switches * in_context, mode("standing"), mode("shown")]
    chosen = {(token, its): atom for atom, (_, token, its, _) in written.classes.items()}
    for token, (word, its) in enumerate(zip(words, numbered, strict=True)):
        for each, number in its.items() if word.readings else ():
            analysis = term(
                ("analysis", token, word.text, word.readings[number].lemma, word.readings[number].verdict.tag)
            )
            lines.append(f"{analysis} :- {chosen.get((token, each), '#true')}.\n")
    return "".join(lines)


def _of_word(pipeline: Pipeline, word: Word) -> str:
    """Nothing if some reading does not come from a row of the lexicon."""
    known = [each for each in word.readings if each.source != "guess"]
    productive = bool(known) and not pipeline.lookup.listed(word.form)
    candidates = single_word.listed_candidates(pipeline.lookup, word.form, productive=productive)
    kept = {(each.entry, each.prefix) for each in known}
    if not kept <= {(each.entry, each.prefix) for each in candidates}:
        return ""
    # A row whose analyses only repeat another's, or lack a typed ё, is left out.
    solved = single_word.solve_word(pipeline.grammar, pipeline.lookup, word.form, candidates)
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
        single_word.word_program(pipeline.grammar.program("word"), pipeline.lookup, word.form, candidates)
        + _CIRCUMSTANCES
        + "".join(facts)
    )
