"""Keeps clingo's verdicts part by part, so that one answer set serves many steps.

Steps rarely repeat whole, but each rule reads only a few atoms. The ground program is cut into parts, each of which
reads only earlier ones. By the splitting theorem, what follows in a part depends on the atoms that it reads and on
nothing else. So whenever clingo solves a step, each part's share of the answer is filed under the atoms that it read,
and a later step whose every part is on file needs no solving. No rule is ever evaluated here.

Sets of atoms are integers, with a bit for each atom.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Any

_WIDEST_MERGED_PART = 14  # atoms read; wider parts are fewer to look up, but slower to fill


@dataclass
class Part:
    own: int
    reads: int
    chooses: bool  # it may have several answers


class Memo:
    def __init__(self, parts: list[Part], solve: Callable[[int], list[int]]) -> None:
        """`solve` gives all the answer sets for some inputs."""
        self._parts, self._solve = parts, solve
        self._files: list[dict[int, Any]] = [{} for _ in parts]
        # Runs of parts that have one answer, each followed by a part that may have several.
        self._runs: list[tuple[list[tuple[int, dict[int, int]]], int, dict[int, list[int]] | None]] = []
        run: list[tuple[int, dict[int, int]]] = []
        for part, file in zip(parts, self._files, strict=True):
            if part.chooses:
                self._runs.append((run, part.reads, file))
                run = []
            else:
                run.append((part.reads, file))
        self._runs.append((run, 0, None))
        self.solved = 0

    def answers(self, inputs: int) -> list[int]:
        answers = [inputs]
        try:
            for run, chosen_by, choices in self._runs:
                longer = []
                for true in answers:
                    for reads, file in run:
                        true |= file[true & reads]
                    if choices is None:
                        longer.append(true)
                    else:
                        for choice in choices[true & chosen_by]:
                            longer.append(true | choice)
                answers = longer
        except KeyError:
            return self._learn(inputs)
        return answers

    def _learn(self, inputs: int) -> list[int]:
        answers = self._solve(inputs)
        self.solved += 1
        for part, file in zip(self._parts, self._files, strict=True):
            if part.chooses:
                found: dict[int, list[int]] = {}
                for true in answers:
                    if true & part.own not in found.setdefault(true & part.reads, []):
                        found[true & part.reads].append(true & part.own)
                file.update(found if answers else {inputs & part.reads: []})
            else:
                for true in answers:
                    file[true & part.reads] = true & part.own
        return answers


def cut_into_parts(reads: Mapping[int, int], topics: Mapping[int, str], choices: set[int]) -> list[Part] | None:
    """`reads` gives, for each atom, those in the bodies of its rules. None if some atom depends on itself."""
    try:
        order = list(
            TopologicalSorter(
                {atom: [each for each in bits(its) if each in reads] for atom, its in reads.items()}
            ).static_order()
        )
    except CycleError:
        return None
    # Atoms of one predicate that lie equally deep go together.
    depth: dict[int, int] = {}
    for atom in order:
        depth[atom] = 1 + max((depth.get(each, 0) for each in bits(reads[atom])), default=0)
    grouped: defaultdict[tuple[int, bool, str], Part] = defaultdict(lambda: Part(0, 0, False))
    for atom in order:
        part = grouped[depth[atom], atom in choices, topics[atom]]
        part.own |= atom
        part.reads |= reads[atom]
        part.chooses = atom in choices
    return _merged(grouped[key] for key in sorted(grouped))


def _merged(parts: Iterable[Part]) -> list[Part]:
    merged: list[Part] = []
    for part in parts:
        first = max((place for place, other in enumerate(merged) if other.own & part.reads), default=0)
        growths = [
            ((part.reads & ~other.own & ~other.reads).bit_count(), place)
            for place, other in enumerate(merged[first:], first)
            if not other.chooses and not part.chooses
        ]
        fitting = [
            (growth, place)
            for growth, place in growths
            if not growth or growth + merged[place].reads.bit_count() <= _WIDEST_MERGED_PART
        ]
        if fitting:
            host = merged[min(fitting)[1]]
            host.reads |= part.reads & ~host.own
            host.own |= part.own
        else:
            merged.append(part)
    return merged


def bits(atoms: int) -> list[int]:
    found = []
    while atoms:
        found.append(atoms & -atoms)
        atoms ^= found[-1]
    return found
