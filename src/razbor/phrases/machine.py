"""Some levels in a row, as one machine that steps from reading to reading."""

from collections.abc import Sequence
from dataclasses import dataclass

from razbor.phrases.levels import Level, Outcome

State = tuple[int, ...]  # what each level remembers
# The next state, the cost, the ranker's weight and each level's outcome.
Move = tuple[State, int, float, tuple[Outcome, ...]]


@dataclass(slots=True, eq=False)
class Kind:
    """All that the levels can see of a reading."""

    first: Outcome  # of the level that looks at the reading alone
    facts: int  # for the later levels
    given: int  # the facts that it was made from


class Machine:
    def __init__(self, levels: Sequence[Level]) -> None:
        self._levels = [(level.reads, level.known.get, level.step) for level in levels]
        self.start: State = (0,) * len(levels)

    def moves(self, state: State, kind: Kind, *, free: bool = False) -> list[Move]:
        """With `free`, only those that relax no rule."""
        first = kind.first
        moves: list[Move] = []
        if not (free and first.cost):
            self._go_on(state, kind.facts, [], first.cost, first.weight, [first], free, moves)
        return moves

    def _go_on(
        self,
        state: State,
        facts: int,
        after: list[int],
        cost: int,
        weight: float,
        outcomes: list[Outcome],
        free: bool,
        moves: list[Move],
    ) -> None:
        """Nearly every step has one answer, so this loops for the last and recurs only for the others."""
        place = len(after)
        for reads, known, step in self._levels[place:] if place else self._levels:
            inputs = facts & reads | state[place]
            ways = known(inputs) or step(inputs)
            if len(ways) != 1:
                for memory, each in ways:
                    if not (free and each.cost):
                        so_far = [*after, memory], cost + each.cost, weight + each.weight, [*outcomes, each]
                        self._go_on(state, facts | each.passes, *so_far, free, moves)
                return
            memory, each = ways[0]
            if each.cost:
                if free:
                    return
                cost += each.cost
            facts |= each.passes
            weight += each.weight
            after.append(memory)
            outcomes.append(each)
            place += 1
        moves.append((tuple(after), cost, weight, tuple(outcomes)))
