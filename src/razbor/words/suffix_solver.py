"""Solves all the classes of one family for one suffix, or for none. asp/modes/suffix.lp says why that is quick."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from razbor.loaders.facts import fact, term
from razbor.loaders.schema import Schema
from razbor.rules import solver
from razbor.rules.grammar import mode
from razbor.rules.steps import Atom, Stepper, as_inputs
from razbor.words.classes import Assumptions, BaseClass, Change, Classifier
from razbor.words.verdict import Verdict, VerdictMaker

Question = tuple[BaseClass, Assumptions]
Block = dict[tuple[Change, str], list[int]]  # a paradigm's cells for one suffix, as places among the verdicts


class Solved(NamedTuple):
    verdicts: list[Verdict]
    blocks: list[Block]  # the first is empty
    of_questions: list[int]


class FamilySolver:
    def __init__(self, rules: str, schema: Schema, classifier: Classifier, questions: Sequence[Question]) -> None:
        self._questions = questions
        self._of_class = {each: set(classifier.class_atoms(schema, each)) for each, _ in questions}
        self._of_assumed = {each: set(each.atoms()) for _, each in questions}
        facts = set.intersection(*self._of_class.values())
        inputs = set[Atom]().union(*self._of_class.values(), *self._of_assumed.values()) - facts
        self._text = rules + mode("suffix") + as_inputs(inputs) + "".join(f"{term(atom)}.\n" for atom in sorted(facts))
        self._maker = VerdictMaker()

    def solve(self, suffix: int | None) -> Solved:
        """`suffix` is a place among the tables' morphs."""
        text = self._text + ("" if suffix is None else fact("only_suffix", suffix))
        stepper = Stepper(solver.ground(text))
        of_class = {each: stepper.seen(atoms) for each, atoms in self._of_class.items()}
        of_assumed = {each: stepper.seen(self._of_assumed[each]) for each in self._possible(text)}
        solved = Solved([], [{}], [])
        places: dict[tuple[Atom, ...], int] = {}
        by_inputs: dict[frozenset[int], int] = {}
        by_verdicts: dict[frozenset[int], int] = {frozenset(): 0}

        def place(answer: tuple[Atom, ...]) -> int:
            if (found := places.setdefault(answer, len(solved.verdicts))) == len(solved.verdicts):
                solved.verdicts.append(self._maker.verdict(answer))
            return found

        def block(inputs: frozenset[int]) -> int:
            if inputs not in by_inputs:
                verdicts = frozenset(map(place, map(tuple, stepper.step(inputs))))
                by_inputs[inputs] = by_verdicts.setdefault(verdicts, len(solved.blocks))
                if by_inputs[inputs] == len(solved.blocks):
                    solved.blocks.append(_block(verdicts, solved.verdicts))
            return by_inputs[inputs]

        for base_class, assumed in self._questions:
            solved.of_questions.append(
                block(of_class[base_class] | of_assumed[assumed]) if assumed in of_assumed else 0
            )
        return solved

    def _possible(self, text: str) -> list[Assumptions]:
        """Under most assumptions a suffix gives nothing whatever the base is like, and clingo need say so only once."""
        program = solver.Program(text)
        atoms = set[Atom]().union(*self._of_assumed.values())
        literals = {atom: program.literals(atom[0], 1)[atom[1:]] for atom in atoms}
        return [
            assumed
            for assumed, true in self._of_assumed.items()
            if program.answers([each if atom in true else -each for atom, each in literals.items()], first=True)
        ]


def _block(places: Iterable[int], verdicts: list[Verdict]) -> Block:
    block: Block = defaultdict(list)
    for place in places:
        block[verdicts[place].cell].append(place)
    return block
