"""One level of the sentence rules: what clingo says of each step."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from razbor.loaders.facts import term
from razbor.rules import solver
from razbor.rules.grammar import SENTENCE_LEVELS, Grammar
from razbor.rules.ground import Atom
from razbor.sentence.phrases.layout import Facts, Layout, layouts
from razbor.sentence.phrases.memo import Memo, bits

# The ways to relax a rule. One at each price outweighs all that a sentence can have at the next.
RELAXATIONS = {"excluded": 10**10, "broken": 10**5, "avoided": 1}
_STEPS_KEPT_FOR_A_BLOCK = 300  # a level of few blocks is quick to step anew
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


Way = tuple[int, Outcome]  # with what is then remembered


class Level:
    def __init__(self, layout: Layout, facts: Facts, weigh: Weigh) -> None:
        self._layout, self._facts, self._weigh = layout, facts, weigh
        self.reads, self.recalled = sum(layout.inputs), layout.recalled
        shown = (*layout.shown.values(), *layout.always_shown)
        self.can_fail = layout.can_fail
        self.constrains = self.can_fail or any(atom[0] in RELAXATIONS for atom in shown)
        self.memo = Memo(layout.parts, layout.blocks, self.solve)
        self.known: dict[int, tuple[Way, ...]] = {}
        self._kept = _STEPS_KEPT_FOR_A_BLOCK * len(layout.blocks)
        self._says = sum(layout.shown)
        self._sayings: dict[int, Outcome] = {}
        # Outcomes are many, and share these.
        self._arguments = {atom: atom[1:] for atom in shown}
        self._evidence = {atom: _as_evidence(atom) for atom in shown if atom[0] in ("fired", "hint")}

    def step(self, inputs: int) -> tuple[Way, ...]:
        """Each way to go on, from the facts and the memories that this level reads."""
        found = self.known.get(inputs)
        if found is None:
            if len(self.known) >= self._kept:
                self.known.clear()
            found = self.known[inputs] = self.ways(inputs)
        return found

    def ways(self, inputs: int) -> tuple[Way, ...]:
        """Like `step`, for a caller that keeps the answer itself."""
        layout, ways = self._layout, []
        for true in self.memo.answers(inputs):
            memory, said = true >> layout.shift & layout.recalled | layout.always_remembered, true & self._says
            ways.append((memory, self._sayings.get(said) or self._outcome(said)))
        if len(ways) > 1:
            ways.sort(key=_in_order)
        return tuple(ways)

    def solve(self, inputs: int) -> list[int]:
        return list(map(sum, self._function.answers(map(self._layout.inputs.__getitem__, bits(inputs)))))

    @cached_property
    def _function(self) -> solver.Function[int]:
        return solver.Function(self._layout.rules, self._layout.inputs.values(), self._layout.bit)

    def _outcome(self, true: int) -> Outcome:
        atoms = [*map(self._layout.shown.__getitem__, bits(true)), *self._layout.always_shown]
        said: defaultdict[str, list[Atom]] = defaultdict(list)
        for atom in atoms:
            said[atom[0]].append(self._arguments[atom])
        said.pop("hint", None)
        passes = self._facts.of([("is", *each) for each in said.get("passes", ())])
        cost = sum([price * len({each[0] for each in said[how]}) for how, price in RELAXATIONS.items() if how in said])
        evidence = tuple(sorted(filter(None, map(self._evidence.get, atoms))))
        ordered = {predicate: sorted(its, key=str) if len(its) > 1 else its for predicate, its in said.items()}
        weight = sum([self._weigh(*each) for each in evidence])
        outcome = self._sayings[true] = Outcome(true, passes, cost, evidence, weight, ordered)
        return outcome


def _as_evidence(atom: Atom) -> tuple[str, str]:
    return ("rule", atom[1]) if atom[0] == "fired" else ("hint", term(atom[1]).replace('"', ""))


def _in_order(way: Way) -> tuple[Any, ...]:
    """So that ties never depend on the order in which the solver found the answers."""
    return way[1].cost, way[1].shown, way[0]


def build_levels(
    grammar: Grammar, possible: Iterable[Atom], weigh: Weigh, count: int = len(SENTENCE_LEVELS)
) -> tuple[list[Level], Facts]:
    found, facts = layouts(grammar, possible, count)
    return [Level(layout, facts, weigh) for layout in found], facts
