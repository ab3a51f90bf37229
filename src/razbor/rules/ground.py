"""A ground program as plain values, and ways to reshape it that keep its answer sets. Atoms are numbers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

Atom = tuple[Any, ...]


class GroundRule(NamedTuple):
    choice: bool
    head: tuple[int, ...]  # empty in a constraint
    body: tuple[int, ...]  # a negative number is a negated atom
    weights: tuple[int, ...] = ()  # if the body is a sum: its lower bound, then a weight for each literal


class Ground(NamedTuple):
    rules: list[GroundRule]
    inputs: dict[Atom, int]  # the external atoms that some rule reads
    shown: dict[int, Atom]
    shown_facts: list[Atom]
    names: dict[int, Atom]  # the grounder's own helper atoms have none

    def bearing_on(self, wanted: Iterable[int]) -> "Ground":
        """Without the rules that neither these atoms nor any constraint depend on."""
        by_head: defaultdict[int, list[GroundRule]] = defaultdict(list)
        for rule in self.rules:
            for atom in rule.head or (0,):
                by_head[atom].append(rule)
        reached, waiting = set[int](), [0, *wanted, *_self_denying(by_head)]
        while waiting:
            if (atom := waiting.pop()) not in reached:
                reached.add(atom)
                waiting += [abs(each) for rule in by_head.get(atom, ()) for each in (*rule.body, *rule.head)]
        return self._replace(
            rules=[rule for rule in self.rules if not rule.head or not reached.isdisjoint(rule.head)],
            inputs={atom: number for atom, number in self.inputs.items() if number in reached},
            shown={number: atom for number, atom in self.shown.items() if number in reached},
        )

    def parted_at(self, atom: Atom) -> tuple["Ground", "Ground"] | None:
        """The rules that decide an atom from the inputs alone, and the others, which take it as one more input."""
        number = next((number for number, name in self.names.items() if name == atom), 0)
        deciding = self._replace(rules=[rule for rule in self.rules if rule.head], shown={number: atom}, shown_facts=[])
        deciding = deciding.bearing_on([number])
        by_head: defaultdict[int, list[GroundRule]] = defaultdict(list)
        for rule in deciding.rules:
            by_head[rule.head[0]].append(rule)
        free = any(rule.choice or len(rule.head) > 1 for rule in deciding.rules) or any(_self_denying(by_head))
        if free or number not in by_head or number in self.shown:
            return None
        rules = [rule for rule in self.rules if rule.head != (number,)]
        return deciding, self._replace(rules=rules, inputs=self.inputs | {atom: number}).bearing_on(self.shown)

    def alike_inputs(self) -> dict[Atom, int]:
        """For each input, the number of the first that can stand for it in every body."""
        uses: defaultdict[int, set[object]] = defaultdict(set)
        inputs = set(self.inputs.values())
        for choice, head, body, weights in self.rules:
            for literal in body:
                if abs(literal) in inputs:
                    # One that is negated or counted is like no other.
                    others = frozenset(body) - {literal} if literal > 0 and not weights else literal
                    uses[abs(literal)].add((choice, head, others))
        first: dict[object, int] = {}
        return {
            atom: number if number in self.shown else first.setdefault(frozenset(uses[number]), number)
            for atom, number in self.inputs.items()
        }


def _self_denying(by_head: dict[int, list[GroundRule]]) -> Iterator[int]:
    """Atoms that may lie on a loop, where a rule such as `p :- not p` is a constraint in disguise."""
    readers: defaultdict[int, int] = defaultdict(int)
    reads = {atom: {abs(each) for rule in rules for each in rule.body} for atom, rules in by_head.items()}
    for its in reads.values():
        for atom in its:
            readers[atom] += 1
    unread = [atom for atom in reads if not readers[atom]]
    while unread:
        for atom in reads.pop(unread.pop(), ()):
            readers[atom] -= 1
            if not readers[atom]:
                unread.append(atom)
    return iter(reads)
