"""One level of rules that reads tokens from left to right. clingo decides each kind of step once.

A step is what the level recalls and what is true of one reading. Each answer set is one way to go on.
"""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from razbor.grammar import Grammar, code_of, mode
from razbor.loaders.facts import term
from razbor.loaders.tables import Tables

if TYPE_CHECKING:
    from razbor.solver import Program

Atom = tuple[Any, ...]
_QUOTED = re.compile(r'"((?:[^"\\\n]|\\.)*)"')


def reading_atoms(tables: Tables) -> Iterator[Atom]:
    """All that can be true of a reading, its word, lemma and unit aside."""
    for name, variable in tables.schema.variables.items():
        if variable.kind != "morphological":
            yield from (("feat" if variable.kind == "universal" else "atef", name, value) for value in variable.values)
    yield from (("upos", value) for value in tables.schema.variables["UP"].values)
    yield from (("source", value) for value in ("lexicon", "derived", "shape", "guess"))
    yield from (("written", value) for value in ("lower", "capital", "upper", "none"))


def quoted_strings(rules: str) -> set[str]:
    return {re.sub(r"\\(.)", r"\1", text) for text in _QUOTED.findall(code_of(rules))}


def step_program(grammar: Grammar, level: str, possible: Iterable[Atom]) -> "Program":
    from razbor.solver import Program

    strings = quoted_strings(grammar.text(level))
    named = [(predicate, text) for predicate in ("word", "lemma", "unit") for text in strings if text == text.lower()]
    declared = "".join(sorted(f"#external {term(atom)}. [free]\n" for atom in {*possible, *named}))
    return Program(grammar.program(level) + declared + mode("step"), "--trans-ext=all", watch=True)


class Stepper:
    """For a level with few kinds of step. `phrases.levels` serves those with many."""

    def __init__(self, grammar: Grammar, level: str, possible: Iterable[Atom]) -> None:
        from razbor import solver

        self._program = step_program(grammar, level, possible)
        # What no ground rule reads cannot change a verdict, so readings that differ only there share their steps.
        literals = self._program.inputs_in_use()
        self.places = {atom: place for place, atom in enumerate(literals)}
        self._all_false = [-literal for literal in literals.values()]
        self._answers = self._program.answers
        self.decode = solver.atoms

    def possible(self, predicate: str, arity: int) -> list[Atom]:
        """The arguments with which a predicate may be true."""
        return list(self._program.literals(predicate, arity))

    def seen(self, atoms: Iterable[Atom]) -> frozenset[int]:
        places = self.places
        return frozenset([places[atom] for atom in atoms if atom in places])

    def step(self, true_places: Iterable[int]) -> list[tuple[int, ...]]:
        assumptions = self._all_false.copy()
        for place in true_places:
            assumptions[place] = -self._all_false[place]
        return self._answers(assumptions)
