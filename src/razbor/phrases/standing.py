"""Which readings the rules let stand: those on a path through the sentence that relaxes the fewest rules."""

from collections.abc import Sequence
from typing import Any

from razbor.phrases.levels import Kind, Machine, Outcome
from razbor.phrases.rules import Choice

# Each level's memory before, the reading's number and kind, the state after, the cost, each level's outcome.
Step = tuple[Any, int, Kind, int, int, tuple[Outcome, ...]]


def cheapest_steps(machine: Machine, sentence: Sequence[Sequence[Choice]]) -> list[list[Step]]:
    """For each token, the steps that lie on a cheapest path.

    A token on which no step can be taken gets none, and the rules start afresh after it.
    """
    machine.forget_if_full()
    known = machine.known
    costs: list[dict[int, int]] = [{0: 0}]
    steps: list[list[Step]] = []
    for choices in sentence:
        reached: dict[int, int] = {}
        taken: list[Step] = []
        for state, so_far in costs[-1].items():
            row = known[state]
            for number, kind in choices:
                moves = row.get(kind)
                for after, cost, _, outcomes in machine.moves(state, kind) if moves is None else moves:
                    total = so_far + cost
                    if total <= reached.get(after, total):
                        reached[after] = total
                        taken.append((state, number, kind, after, cost, outcomes))
        steps.append(taken)
        costs.append(reached or {0: min(costs[-1].values())})
    alive = _cheapest(costs[-1])
    for position in reversed(range(len(steps))):
        before, after_costs = costs[position], costs[position + 1]
        kept = [
            step for step in steps[position] if step[3] in alive and before[step[0]] + step[4] == after_costs[step[3]]
        ]
        steps[position] = [(machine.states[step[0]], *step[1:]) for step in kept]
        alive = {step[0] for step in kept} or _cheapest(before)
    return steps


def _cheapest(costs: dict[int, int]) -> set[int]:
    least = min(costs.values())
    return {state for state, cost in costs.items() if cost == least}
