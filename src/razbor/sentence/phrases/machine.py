"""Some levels in a row, as one machine that steps from reading to reading."""

from collections.abc import Sequence
from dataclasses import dataclass

from razbor.sentence.phrases.levels import Level, Outcome

State = int  # what the levels remember
# The next state, the cost, the ranker's weight and each level's outcome.
Move = tuple[State, int, float, tuple[Outcome, ...]]


@dataclass(slots=True, eq=False)
class Kind:
    """All that the levels can see of a reading."""

    first: Outcome  # of the level that looks at the reading alone
    facts: int  # for the later levels
    given: int  # the facts that it was made from


class Machine:
    start: State = 0

    def __init__(self, levels: Sequence[Level]) -> None:
        self._levels = [(level.reads, level.known.get, level.step) for level in levels]
        self.remembers = sum(level.recalled for level in levels)

    def moves(self, state: State, kind: Kind, free: bool = False) -> list[Move]:
        """With `free`, only those that relax no rule. Nearly every step has one answer, which is the quick case."""
        first = kind.first
        true, after, cost, weight, outcomes = state | kind.facts, 0, first.cost, first.weight, [first]
        for reads, known, step in self._levels:
            ways = known(true & reads) or step(true & reads)
            if len(ways) != 1:
                return self._branches(state, kind, free)
            memory, each = ways[0]
            if each.cost:
                if free:
                    return []
                cost += each.cost
            if each.passes:
                true |= each.passes
            after |= memory
            weight += each.weight
            outcomes.append(each)
        return [] if free and cost else [(after, cost, weight, tuple(outcomes))]

    def _branches(self, state: State, kind: Kind, free: bool) -> list[Move]:
        first = kind.first
        branches: list[tuple[int, State, int, float, tuple[Outcome, ...]]]
        branches = [(state | kind.facts, 0, first.cost, first.weight, (first,))]
        for reads, known, step in self._levels:
            branches = [
                (true | each.passes, after | memory, cost + each.cost, weight + each.weight, (*outcomes, each))
                for true, after, cost, weight, outcomes in branches
                for memory, each in known(true & reads) or step(true & reads)
                if not (free and cost + each.cost)
            ]
        return [branch[1:] for branch in branches]
