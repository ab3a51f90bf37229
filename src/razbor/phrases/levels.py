"""The levels of rules above the word, joined into one machine whose every step clingo has decided."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from razbor.grammar import SENTENCE_LEVELS, Grammar
from razbor.loaders.facts import term
from razbor.steps import Atom, Stepper

# The ways to relax a rule. One at each price outweighs all that a sentence can have at the next.
RELAXATIONS = {"excluded": 10**10, "broken": 10**5, "avoided": 1}
_MOVES_KEPT = 400_000
Places = frozenset[int]
State = tuple[Places, ...]


@dataclass(slots=True, eq=False)
class Outcome:
    """One answer set of one level for one step."""

    memory: Places
    passes: frozenset[Atom]
    cost: int
    evidence: tuple[tuple[str, str], ...]  # features for the ranker
    weight: float
    said: dict[str, list[Atom]]  # the arguments of the other shown atoms, by predicate

    @staticmethod
    def saying(said: dict[str, list[Atom]]) -> "Outcome":
        return Outcome(frozenset(), frozenset(), 0, (), 0.0, said)


@dataclass(slots=True, eq=False)
class Kind:
    """All that the levels can see of a reading."""

    first: Outcome  # of the level that looks at the reading alone
    seen: tuple[Places, ...]


# The next state, the cost, the ranker's weight and each level's outcome.
Move = tuple[int, int, float, tuple[Outcome, ...]]


class Level:
    def __init__(self, stepper: Stepper, weigh: Callable[[str, str], float]) -> None:
        self.stepper, self._weigh = stepper, weigh
        self.constrains = any(stepper.possible(*each) for each in (("broken", 2), ("avoided", 1), ("excluded", 1)))
        self._by_places: dict[Places, tuple[Outcome, ...]] = {}
        self._by_answer: dict[tuple[int, ...], Outcome] = {}
        self.known: dict[tuple[Places, Places, frozenset[Atom]], tuple[Outcome, ...]] = {}
        self._shared: dict[Any, Any] = {}

    def outcomes(self, memory: Places, seen: Places, passed: frozenset[Atom]) -> tuple[Outcome, ...]:
        places = memory | seen | self.stepper.seen(passed)
        found = self._by_places.get(places)
        if found is None:
            answers = [self._by_answer.get(answer) or self._decode(answer) for answer in self.stepper.step(places)]
            found = self._by_places[places] = tuple(sorted(answers, key=_in_order) if len(answers) > 1 else answers)
        self.known[memory, seen, passed] = found
        return found

    def share(self, value: frozenset[Any]) -> Any:
        """Equal sets become one object, so that comparing them is quick."""
        return self._shared.setdefault(value, value)

    def _decode(self, answer: tuple[int, ...]) -> Outcome:
        said: defaultdict[str, list[Atom]] = defaultdict(list)
        for atom in self.stepper.decode(answer):
            said[atom[0]].append(atom[1:])
        memory = self.stepper.seen(("recall", *each) for each in said.pop("remember", ()))
        passes = frozenset(("is", *each) for each in said.pop("passes", ()))
        cost = sum(price * len({each[0] for each in said.get(how, ())}) for how, price in RELAXATIONS.items())
        evidence = [("rule", rule) for (rule,) in said.get("fired", ())]
        evidence += [("hint", term(hint).replace('"', "")) for (hint,) in said.pop("hint", ())]
        evidence.sort()
        weight = sum(self._weigh(*each) for each in evidence)
        ordered = {predicate: sorted(arguments, key=str) for predicate, arguments in said.items()}
        outcome = Outcome(self.share(memory), self.share(passes), cost, tuple(evidence), weight, ordered)
        self._by_answer[answer] = outcome
        return outcome


def _in_order(outcome: Outcome) -> tuple[Any, ...]:
    """So that ties never depend on the order in which the solver found the answers."""
    return outcome.cost, outcome.evidence, sorted(map(str, outcome.passes)), str(sorted(outcome.said.items()))


def build_levels(grammar: Grammar, possible: Iterable[Atom], weigh: Callable[[str, str], float]) -> list[Level]:
    inputs, levels = list(possible), []
    for name in SENTENCE_LEVELS:
        levels.append(Level(Stepper(grammar, name, inputs), weigh))
        inputs += [("is", *arguments) for arguments in levels[-1].stepper.possible("passes", 1)]
    return levels


class Machine:
    """Some levels in a row. State 0 is the start of a sentence."""

    def __init__(self, levels: Sequence[Level]) -> None:
        self._levels = levels
        start: State = tuple(level.share(frozenset()) for level in levels)
        self.states, self._numbers = [start], {start: 0}
        self.known: list[dict[Kind, tuple[Move, ...]]] = [{}]
        self._count = 0
        self._unions: dict[tuple[frozenset[Atom], frozenset[Atom]], frozenset[Atom]] = {}

    def moves(self, state: int, kind: Kind) -> tuple[Move, ...]:
        first = kind.first
        partial: list[tuple[State, frozenset[Atom], int, float, tuple[Outcome, ...]]]
        partial = [((), _NOTHING, first.cost, first.weight, (first,))]
        for level, memory, seen in zip(self._levels, self.states[state], kind.seen, strict=False):
            longer = []
            for after, passed, cost, weight, outcomes in partial:
                found = level.known.get((memory, seen, passed))
                for each in level.outcomes(memory, seen, passed) if found is None else found:
                    told = self._union(passed, each.passes) if each.passes else passed
                    longer.append(
                        ((*after, each.memory), told, cost + each.cost, weight + each.weight, (*outcomes, each))
                    )
            partial = longer
        moves = tuple([(self._number(after), cost, weight, outcomes) for after, _, cost, weight, outcomes in partial])
        self.known[state][kind] = moves
        self._count += 1
        return moves

    def forget_if_full(self) -> None:
        """Call between sentences: state numbers do not outlast it."""
        if self._count > _MOVES_KEPT:
            del self.states[1:]
            self._numbers, self.known, self._count = {self.states[0]: 0}, [{}], 0

    def _union(self, one: frozenset[Atom], other: frozenset[Atom]) -> frozenset[Atom]:
        return self._unions.get((one, other)) or self._unions.setdefault((one, other), one | other)

    def _number(self, state: State) -> int:
        number = self._numbers.get(state)
        if number is None:
            number = self._numbers[state] = len(self.states)
            self.states.append(state)
            self.known.append({})
        return number


_NOTHING: frozenset[Atom] = frozenset()
