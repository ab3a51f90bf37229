"""One level of the sentence rules: what clingo says of each step. Sets of atoms are integers, a bit for each."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import Any

from razbor.grammar import SENTENCE_LEVELS, Grammar
from razbor.loaders.facts import term
from razbor.phrases.memo import Memo, Part, bits, cut_into_parts
from razbor.steps import Atom, step_program

# The ways to relax a rule. One at each price outweighs all that a sentence can have at the next.
RELAXATIONS = {"excluded": 10**10, "broken": 10**5, "avoided": 1}
_STEPS_KEPT = 30_000
Weigh = Callable[[str, str], float]


@dataclass(slots=True, eq=False)
class Outcome:
    """One answer set of one level for one step."""

    shown: int
    passes: int
    cost: int
    evidence: tuple[tuple[str, str], ...]  # features for the ranker
    weight: float
    said: dict[str, list[Atom]]  # the arguments of the other shown atoms, by predicate

    @staticmethod
    def saying(said: dict[str, list[Atom]]) -> "Outcome":
        return Outcome(0, 0, 0, (), 0.0, said)


class Facts(dict[Atom, int]):
    """The bit of each fact about a reading that some level reads."""

    def of(self, atoms: Iterable[Atom]) -> int:
        true = 0
        for atom in atoms:
            true |= self.get(atom, 0)
        return true


class Level:
    def __init__(self, grammar: Grammar, name: str, possible: Iterable[Atom], facts: Facts, weigh: Weigh) -> None:
        self._facts, self._weigh = facts, weigh
        self._program = program = step_program(grammar, name, possible)
        self._inputs = program.inputs_in_use()
        bit: dict[int, int] = {}  # by literal
        for atom, literal in self._inputs.items():
            if atom[0] != "recall":
                bit[literal] = facts.setdefault(atom, 1 << len(facts))
        self.reads = reduce(or_, bit.values(), 0)
        ground, taken = program.ground_rules(), len(facts) - len(bit)
        for literal in (*self._inputs.values(), *ground.reads):
            bit.setdefault(literal, 1 << (taken + len(bit)))
        self._recalled = {atom[1]: bit[literal] for atom, literal in self._inputs.items() if atom[0] == "recall"}
        self._literals = [(bit[literal], literal) for literal in self._inputs.values()]
        self._by_symbol = {ground.symbols[literal]: its for literal, its in bit.items()}
        self._shown = {bit[literal]: ground.atoms[literal] for literal in ground.shown if literal in bit}
        self._always = ground.shown_facts
        self.passed_on = [("is", atom[1]) for atom in (*self._shown.values(), *self._always) if atom[0] == "passes"]
        self.constrains = not ground.always_solvable or any(
            atom[0] in RELAXATIONS for atom in (*self._shown.values(), *self._always)
        )

        reads = {
            bit[literal]: reduce(or_, [bit[each] for each in its if each in bit], 0)
            for literal, its in ground.reads.items()
        }
        topics = {bit[literal]: _topic(ground.atoms[literal]) for literal in ground.reads}
        inputs = reduce(or_, [its for its, _ in self._literals], 0)
        parts = ground.always_solvable and cut_into_parts(reads, topics, {bit[each] for each in ground.choices})
        self.memo = Memo(parts or [Part(reduce(or_, reads, 0), inputs, True)], self.solve)
        self._remembers = reduce(or_, [its for its, atom in self._shown.items() if atom[0] == "remember"], 0)
        self._says = reduce(or_, self._shown, 0) & ~self._remembers
        self._memories: dict[int, int] = {}
        self._sayings: dict[int, Outcome] = {}
        self.known: dict[int, tuple[tuple[int, Outcome], ...]] = {}

    def step(self, inputs: int) -> tuple[tuple[int, Outcome], ...]:
        """For a memory and the facts that this level reads: each way to go on, with what is then remembered."""
        found = self.known.get(inputs)
        if found is None:
            ways = []
            for true in self.memo.answers(inputs):
                memory = self._memories.get(true & self._remembers)
                if memory is None:
                    memory = self._memory(true & self._remembers)
                ways.append((memory, self._sayings.get(true & self._says) or self._outcome(true & self._says)))
            if len(ways) > 1:
                ways.sort(key=_in_order)
            if len(self.known) >= _STEPS_KEPT:
                self.known.clear()
            found = self.known[inputs] = tuple(ways)
        return found

    def solve(self, inputs: int) -> list[int]:
        assumptions = [literal if inputs & its else -literal for its, literal in self._literals]
        bit = self._by_symbol.get
        return [sum(filter(None, map(bit, answer))) for answer in self._program.answers(assumptions, hidden_too=True)]

    def _memory(self, true: int) -> int:
        atoms = [*(self._shown[each] for each in bits(true)), *self._always]
        memory = self._memories[true] = sum({self._recalled.get(atom[1], 0) for atom in atoms if atom[0] == "remember"})
        return memory

    def _outcome(self, true: int) -> Outcome:
        said: defaultdict[str, list[Atom]] = defaultdict(list)
        for atom in (*(self._shown[each] for each in bits(true)), *self._always):
            said[atom[0]].append(atom[1:])
        said.pop("remember", None)
        passes = self._facts.of(("is", *each) for each in said.get("passes", ()))
        cost = sum(price * len({each[0] for each in said.get(how, ())}) for how, price in RELAXATIONS.items())
        evidence = [("rule", rule) for (rule,) in said.get("fired", ())]
        evidence += [("hint", term(hint).replace('"', "")) for (hint,) in said.pop("hint", ())]
        evidence.sort()
        ordered = {predicate: sorted(its, key=str) if len(its) > 1 else its for predicate, its in said.items()}
        weight = sum([self._weigh(*each) for each in evidence])
        outcome = self._sayings[true] = Outcome(true, passes, cost, tuple(evidence), weight, ordered)
        return outcome


def _topic(atom: Atom) -> str:
    """A predicate, or for those that gather many things, the thing's name."""
    if atom[0] in ("remember", "passes", "hint") and len(atom) > 1:
        return f"{atom[0]} {atom[1][0] if isinstance(atom[1], tuple) else atom[1]}"
    return f"{atom[0]} {atom[1]}" if atom[1:] and type(atom[1]) is str and atom[1][-2:].isdigit() else str(atom[0])


def _in_order(way: tuple[int, Outcome]) -> tuple[Any, ...]:
    """So that ties never depend on the order in which the solver found the answers."""
    return way[1].cost, way[1].shown, way[0]


def build_levels(
    grammar: Grammar, possible: Iterable[Atom], weigh: Weigh, count: int = len(SENTENCE_LEVELS)
) -> tuple[list[Level], Facts]:
    inputs, levels, facts = list(possible), [], Facts()
    for name in SENTENCE_LEVELS[:count]:
        levels.append(Level(grammar, name, inputs, facts, weigh))
        inputs += levels[-1].passed_on
    return levels, facts
