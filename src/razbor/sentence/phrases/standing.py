"""Which readings the rules let stand: those on a path through the sentence that relaxes the fewest rules."""

from collections.abc import Sequence

from razbor.sentence.phrases.levels import RELAXATIONS, Outcome
from razbor.sentence.phrases.machine import Machine, State
from razbor.sentence.phrases.rules import Choice

# The state before, the number of the reading, the state after, the cost, each level's outcome.
Step = tuple[State, int, State, int, tuple[Outcome, ...]]
# Most sentences cost nothing or little, and a search with a low limit is far narrower.
_LIMITS = (0, 2 * RELAXATIONS["broken"] - 1, RELAXATIONS["excluded"] - 1)


def cheapest_steps(machine: Machine, sentence: Sequence[Sequence[Choice]]) -> list[list[Step]]:
    """For each token, the steps that lie on a cheapest path.

    A token on which no step can be taken gets none, and the rules start afresh after it.
    """
    for limit in _LIMITS:
        if found := _forward(machine, sentence, limit):
            break
    else:
        found = _forward(machine, sentence, None)
    assert found
    costs, steps = found
    alive = _cheapest(costs[-1])
    for position in reversed(range(len(steps))):
        before, after = costs[position], costs[position + 1]
        kept = [step for step in steps[position] if step[2] in alive and before[step[0]] + step[3] == after[step[2]]]
        steps[position] = kept
        alive = {step[0] for step in kept} or _cheapest(before)
    return steps


def _forward(
    machine: Machine, sentence: Sequence[Sequence[Choice]], limit: int | None
) -> tuple[list[dict[State, int]], list[list[Step]]] | None:
    """The least cost of each state after each token, and the steps; None if every path costs more than the limit."""
    costs: list[dict[State, int]] = [{machine.start: 0}]
    steps: list[list[Step]] = []
    moves = machine.moves
    for choices in sentence:
        reached: dict[State, int] = {}
        taken: list[Step] = []
        for state, so_far in costs[-1].items():
            for number, kind in choices:
                for after, cost, _, outcomes in moves(state, kind, free=so_far == limit):
                    total = so_far + cost
                    if total <= reached.get(after, total if limit is None else limit):
                        reached[after] = total
                        taken.append((state, number, after, cost, outcomes))
        if not reached and limit is not None:
            return None
        steps.append(taken)
        costs.append(reached or {machine.start: min(costs[-1].values())})
    return costs, steps


def _cheapest(costs: dict[State, int]) -> set[State]:
    least = min(costs.values())
    return {state for state, cost in costs.items() if cost == least}
