"""The transfer rules in force, apart from those of analysis."""

import dataclasses
import re
from fnmatch import fnmatchcase

from razbor.options import Options, UserFile
from razbor.rules.grammar import TRANSFER, Grammar, cut_into_rules, mode, shipped_rules
from razbor.rules.user_rules import grammar_with
from razbor.words.layers import Layers

_STATES_THE_LEVEL = re.compile(rf"^%% *level: *{TRANSFER}\b", re.MULTILINE)
_SAMPLE = """
token(0..1). upos(0..1, ("ADJ"; "NOUN"; "VERB")). candidate(0..1, 0, 0, lemma). row(0, 0, "noun"). serves(0, "*").
"""


def divide(options: Options) -> tuple[Grammar, Options]:
    """The grammar of transfer with the user's changes to it, and the options that are left for analysis."""
    shipped = Grammar(shipped_rules(levels=[TRANSFER]))
    own = [file for file in options.rules if _is_for_transfer(file, shipped)]
    tables = Layers(options.lexicons).tables
    grammar = grammar_with(own, (), tables, [TRANSFER])
    others = tuple(file for file in options.rules if file not in own)
    if not options.without:
        return grammar, dataclasses.replace(options, rules=others)
    of_analysis = grammar_with(others, (), tables)
    both = Grammar([*of_analysis.blocks, *grammar.blocks], options.without)  # it refuses a name that neither has
    patterns = tuple(
        pattern
        for pattern in options.without
        if any(fnmatchcase(name.upper(), pattern.upper()) for name in of_analysis.rules)
    )
    off = sorted(both.off.intersection(grammar.rules))
    return Grammar(grammar.blocks, off), dataclasses.replace(options, rules=others, without=patterns)


def try_on_a_sample(grammar: Grammar) -> None:
    """Ground the rules over two made-up tokens, so that one that builds terms without end shows."""
    from razbor.rules import solver

    solver.Program(grammar.program(TRANSFER) + mode(TRANSFER) + _SAMPLE)


def _is_for_transfer(file: UserFile, shipped: Grammar) -> bool:
    text = file.text()
    replaces = any(rule.name in shipped.rules for rule in cut_into_rules(text, file.name, TRANSFER))
    return replaces or bool(_STATES_THE_LEVEL.search(text))
