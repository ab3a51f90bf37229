"""Names the rules against each reading that does not stand, for a whole sentence at once and without cores."""

from collections.abc import Collection, Sequence
from typing import TypeVar

from razbor.sentence.phrases.levels import RELAXATIONS, Outcome
from razbor.sentence.phrases.machine import State
from razbor.sentence.phrases.rules import SentenceRules
from razbor.words.reading import Word

Bill = tuple[int, frozenset[tuple[int, str]]]  # a cost, and the position and name of each rule relaxed for it
Key = TypeVar("Key")
_FREE: Bill = (0, frozenset())


def rejections(
    rules: SentenceRules, words: Sequence[Word], unlikely: Sequence[Collection[int]]
) -> list[dict[int, tuple[str, ...]]]:
    """For each token, the readings that fall, with the rules that the cheapest path through each would relax."""
    machine = rules.constraints
    behind: list[dict[State, Bill]] = [{machine.start: _FREE}]
    steps: list[list[tuple[State, int, State, Bill]]] = []
    for position, choices in enumerate([*rules.sentence(words, unlikely)[0], rules.end]):
        taken = [
            (state, number, after, (cost, _relaxed(position, outcomes)) if cost else _FREE)
            for state in behind[-1]
            for number, kind in choices
            for after, cost, _, outcomes in machine.moves(state, kind)
        ] or [(state, -1, machine.start, _FREE) for state in behind[-1]]
        steps.append(taken)
        behind.append(_least([(after, _add(behind[-1][state], bill)) for state, _, after, bill in taken]))
    best = min(behind[-1].values(), key=_in_order)
    ahead = dict.fromkeys(behind[-1], _FREE)
    found = []
    for position in reversed(range(len(steps))):
        onward = [
            (state, number, _add(bill, ahead[after]))
            for state, number, after, bill in steps[position]
            if after in ahead
        ]
        through = _least([(number, _add(behind[position][state], bill)) for state, number, bill in onward])
        ahead = _least([(state, bill) for state, _, bill in onward]) or dict.fromkeys(behind[position], _FREE)
        against = {
            number: tuple(sorted({rule for _, rule in bill[1] - best[1]}))
            for number, bill in through.items()
            if bill[0] > best[0]
        }
        if position < len(words):
            found.append(
                against
                | {
                    number: names
                    for number, names in rules.excluded(words[position], unlikely[position]).items()
                    if number not in through
                }
            )
    return found[::-1]


def _relaxed(position: int, outcomes: Sequence[Outcome]) -> frozenset[tuple[int, str]]:
    return frozenset(
        (position, each[0]) for outcome in outcomes for how in RELAXATIONS for each in outcome.said.get(how, ())
    )


def _add(one: Bill, other: Bill) -> Bill:
    return one if other is _FREE else (one[0] + other[0], one[1] | other[1])


def _in_order(bill: Bill) -> tuple[int, list[tuple[int, str]]]:
    return bill[0], sorted(bill[1])


def _least(bills: list[tuple[Key, Bill]]) -> dict[Key, Bill]:
    least: dict[Key, Bill] = {}
    for key, bill in bills:
        if key not in least or bill[0] < least[key][0]:
            least[key] = bill
    return least
