"""Keeps clingo's verdicts part by part, so that one answer set serves many steps.

Steps rarely repeat whole, but each rule reads only a few atoms. The ground program is cut into parts, each of which
reads only earlier ones. By the splitting theorem, what follows in a part depends on the atoms that it reads and on
nothing else. So whenever clingo solves a step, each part's share of the answer is filed under the atoms that it read,
and a later step whose every part is on file needs no solving. No rule is ever evaluated here.

Sets of atoms are integers, with a bit for each atom.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from typing import Any

# In atoms read. Narrow parts fill after few solves; blocks of them save look-ups, and fill without solving.
WIDEST_PART = 6
_WIDEST_BLOCK = 44
_KEPT_FOR_A_BLOCK = 2_400


@dataclass(slots=True)
class Part:
    own: int
    reads: int
    chooses: bool  # it may have several answers
    members: list["Part"] = field(default_factory=list)  # the parts that were merged into it
    file: dict[int, Any] = field(default_factory=dict)  # by the true atoms among those it reads: its own true atoms
    outputs: dict[int, int] = field(default_factory=dict)  # the values on file are few, and each is kept once


class Memo:
    def __init__(self, parts: list[Part], blocks: list[Part], solve: Callable[[int], list[int]]) -> None:
        """`solve` gives all the answer sets for some inputs."""
        self._parts, self._solve = parts, solve
        # Runs of blocks that have one answer, each followed by a part that may have several.
        self._runs: list[tuple[list[tuple[int, Callable[[int], int | None], Part]], Part | None]] = [([], None)]
        for block in blocks:
            if block.chooses:
                self._runs[-1:] = (self._runs[-1][0], block.members[0]), ([], None)
            else:
                self._runs[-1][0].append((block.reads, block.file.get, block))

    def answers(self, inputs: int) -> list[int]:
        answers = [inputs]
        try:
            for run, chooser in self._runs:
                longer = []
                for true in answers:
                    for reads, filed, block in run:
                        found = filed(true & reads)
                        if found is None:
                            true = _through(block, true)
                        elif found:
                            true |= found
                    if chooser is None:
                        longer.append(true)
                    else:
                        for choice in chooser.file[true & chooser.reads]:
                            longer.append(true | choice)
                answers = longer
        except KeyError:
            return self._learn(inputs)
        return answers

    def _learn(self, inputs: int) -> list[int]:
        answers = self._solve(inputs)
        for part in self._parts:
            if part.chooses:
                found: dict[int, list[int]] = {}
                for true in answers:
                    if true & part.own not in found.setdefault(true & part.reads, []):
                        found[true & part.reads].append(true & part.own)
                part.file.update(found if answers else {inputs & part.reads: []})
            else:
                for true in answers:
                    part.file[true & part.reads] = true & part.own
        return answers


def _through(block: Part, true: int) -> int:
    for part in block.members:
        true |= part.file[true & part.reads]
    if len(block.file) >= _KEPT_FOR_A_BLOCK:
        block.file.clear()
        block.outputs.clear()
    block.file[true & block.reads] = block.outputs.setdefault(true & block.own, true & block.own)
    return true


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
    # Atoms of one predicate that lie equally deep go together, unless they would read too many others.
    depth: dict[int, int] = {}
    grouped: defaultdict[tuple[int, bool, str], list[Part]] = defaultdict(list)
    for atom in order:
        depth[atom] = 1 + max((depth.get(each, 0) for each in bits(reads[atom])), default=0)
        grouped[depth[atom], atom in choices, topics[atom]].append(Part(atom, reads[atom], atom in choices))
    return _merged([part for key in sorted(grouped) for part in _merged(grouped[key], WIDEST_PART)], WIDEST_PART)


def blocks_of(parts: list[Part]) -> list[Part]:
    return _merged(parts, _WIDEST_BLOCK)


def _merged(parts: Iterable[Part], widest: int) -> list[Part]:
    """Each part joins the earlier one that it widens least, among those after all that it reads."""
    merged: list[Part] = []
    for part in parts:
        host, least = None, widest + 1
        for other in () if part.chooses else reversed(merged):
            growth = (part.reads & ~(other.own | other.reads)).bit_count()
            if growth < least and not other.chooses and (not growth or growth + other.reads.bit_count() <= widest):
                host, least = other, growth
            if not least or other.own & part.reads:
                break
        if host is None:
            merged.append(host := Part(0, 0, part.chooses))
        host.reads |= part.reads & ~host.own
        host.own |= part.own
        host.members.append(part)
    return merged


def bits(atoms: int) -> list[int]:
    found = []
    while atoms:
        found.append(atoms & -atoms)
        atoms ^= found[-1]
    return found
