"""One level of rules that reads tokens from left to right. clingo decides each kind of step once.

A step is what the level recalls and what is true of one reading. Each answer set is one way to go on.
"""

from collections.abc import Iterable, Iterator

from razbor.loaders.facts import term
from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar, mode
from razbor.rules.ground import Atom as Atom
from razbor.rules.ground import Ground
from razbor.rules.lexing import quoted_strings
from razbor.support import cache as disk
from razbor.support import packed


def reading_atoms(tables: Tables) -> Iterator[Atom]:
    """All that can be true of a reading, its word, lemma and unit aside."""
    for name, variable in tables.schema.variables.items():
        if variable.kind != "morphological":
            yield from (("feat" if variable.kind == "universal" else "atef", name, value) for value in variable.values)
    yield from (("upos", value) for value in tables.schema.variables["UP"].values)
    yield from (("source", value) for value in ("lexicon", "derived", "shape", "guess"))
    yield from (("written", value) for value in ("lower", "capital", "upper", "none"))


def ground_step(grammar: Grammar, level: str, possible: Iterable[Atom]) -> Ground:
    strings = quoted_strings(grammar.text(level))
    named = [(predicate, text) for predicate in ("word", "lemma", "unit") for text in strings if text == text.lower()]
    return stored_ground(grammar.program(level) + as_inputs([*possible, *named]) + mode("step"))


def stored_ground(text: str) -> Ground:
    """Grounding takes several times as long as reading its result from the cache."""

    def build() -> disk.Sections:
        from razbor.rules import solver

        return {"ground": packed.dumps(solver.ground(text))}

    ground: Ground = packed.loads(disk.compiled("ground", [text], build)["ground"])
    return ground


def as_inputs(atoms: Iterable[Atom]) -> str:
    return "".join(sorted({f"#external {term(atom)}. [free]\n" for atom in atoms}))


class Stepper:
    """Ground rules as a function of their inputs."""

    def __init__(self, ground: Ground) -> None:
        from razbor.rules import solver

        # Readings that differ only in what no rule tells apart share their steps.
        self._numbers = ground.alike_inputs()
        self._function = solver.Function(ground.rules, set(self._numbers.values()), ground.shown)
        self._always = ground.shown_facts

    def seen(self, atoms: Iterable[Atom]) -> frozenset[int]:
        return frozenset(filter(None, map(self._numbers.get, atoms)))

    def step(self, seen: frozenset[int], *, first: bool = False) -> list[list[Atom]]:
        return [[*answer, *self._always] for answer in self._function.answers(seen, first=first)]
