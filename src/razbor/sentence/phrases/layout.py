"""The sentence levels, grounded and laid out for stepping. A set of atoms is an integer, with a bit for each atom."""

import pickle
from collections.abc import Iterable
from functools import reduce
from operator import or_
from pathlib import Path
from typing import NamedTuple

from razbor.loaders.facts import term
from razbor.rules import ground as ground_module
from razbor.rules.grammar import SENTENCE_LEVELS, Grammar, mode
from razbor.rules.ground import Atom, Ground, GroundRule
from razbor.rules.steps import ground_step
from razbor.sentence.phrases import memo
from razbor.sentence.phrases.memo import WIDEST_PART, Part, blocks_of, cut_into_parts
from razbor.support import cache as disk


class Facts(dict[Atom, int]):
    """The bit of each fact about a reading that some level reads."""

    def of(self, atoms: Iterable[Atom]) -> int:
        true = 0
        for atom in atoms:
            true |= self.get(atom, 0)
        return true


class Layout(NamedTuple):
    """One level. No two levels recall into the same bits, so one integer holds what they all remember."""

    rules: list[GroundRule]
    bit: dict[int, int]  # of each atom, by its number in the rules
    inputs: dict[int, int]  # the number of each input, by its bit
    recalled: int
    shift: int  # from what is recalled to the same thing remembered
    always_remembered: int
    shown: dict[int, Atom]  # by bit, less what is remembered
    always_shown: list[Atom]
    can_fail: bool
    parts: list[Part]
    blocks: list[Part]


def layouts(grammar: Grammar, possible: Iterable[Atom], count: int) -> tuple[list[Layout], Facts]:
    """Of the first `count` levels. `possible` is all that the driver may say of a reading."""
    atoms = sorted(set(possible), key=term)
    code = [Path(each or "") for each in (__file__, memo.__file__, ground_module.__file__)]
    sources: list[Path | str] = [*map(grammar.program, SENTENCE_LEVELS[:count]), mode("step"), repr(atoms), *code]
    sections = disk.compiled("levels", sources, lambda: {"levels": pickle.dumps(_layouts(grammar, atoms, count))})
    found: tuple[list[Layout], Facts] = pickle.loads(sections["levels"])
    return found


def _layouts(grammar: Grammar, possible: list[Atom], count: int) -> tuple[list[Layout], Facts]:
    grounds = []
    for name in SENTENCE_LEVELS[:count]:
        grounds.append(ground := ground_step(grammar, name, possible).narrowed(WIDEST_PART))
        possible += [("is", atom[1]) for atom in (*ground.shown.values(), *ground.shown_facts) if atom[0] == "passes"]
    # Short integers are quicker, so the first level, which takes the fewest steps, gets the highest bits.
    facts, found, taken = Facts(), [], 0
    for ground in (*grounds[1:], grounds[0]):
        bit = {}
        for atom, number in ground.inputs.items():
            if atom[0] != "recall":
                taken += atom not in facts
                bit[number] = facts.setdefault(atom, 1 << taken)
        found.append(layout := _layout(ground, bit, taken + 1))
        taken += layout.shift
    return [found[-1], *found[:-1]], facts


def _layout(ground: Ground, bit: dict[int, int], first_free: int) -> Layout:
    recalls = {atom[1]: number for atom, number in ground.inputs.items() if atom[0] == "recall"}
    recalled = {memory: 1 << place for place, memory in enumerate(recalls, first_free)}
    bit |= {number: recalled[memory] for memory, number in recalls.items()}
    inputs = {its: number for number, its in bit.items()}
    remembers = {number: atom[1] for number, atom in ground.shown.items() if atom[0] == "remember"}
    bit |= {number: recalled[memory] << len(recalls) for number, memory in remembers.items() if memory in recalled}
    heads = dict.fromkeys(atom for rule in ground.rules for atom in rule.head if atom not in bit)
    bit |= {number: 1 << place for place, number in enumerate(heads, first_free + 2 * len(recalls))}

    reads: dict[int, int] = {}
    for rule in ground.rules:
        for atom in rule.head:
            reads[bit[atom]] = reduce(or_, [bit.get(each, 0) for each in rule.reads], reads.get(bit[atom], 0))
    can_fail = any(len(rule.head) != 1 and not rule.choice for rule in ground.rules)
    topics = {its: _topic(ground.names.get(number, ("",))) for number, its in bit.items()}
    choices = {bit[atom] for rule in ground.rules if rule.choice for atom in rule.head}
    parts = None if can_fail else cut_into_parts(reads, topics, choices)
    whole = [Part(sum(reads), sum(inputs), True)]
    return Layout(
        rules=ground.rules,
        bit=bit,
        inputs=inputs,
        recalled=sum(recalled.values()),
        shift=len(recalls),
        always_remembered=sum(recalled.get(atom[1], 0) for atom in ground.shown_facts if atom[0] == "remember"),
        shown={bit[number]: atom for number, atom in ground.shown.items() if number in bit and number not in remembers},
        always_shown=[atom for atom in ground.shown_facts if atom[0] != "remember"],
        can_fail=parts is None,
        parts=parts or whole,
        blocks=blocks_of(parts or whole),
    )


def _topic(atom: Atom) -> str:
    """A predicate, or for those that gather many things, the thing's name."""
    if atom[0] in ("remember", "passes", "hint") and len(atom) > 1:
        return f"{atom[0]} {atom[1][0] if isinstance(atom[1], tuple) else atom[1]}"
    return f"{atom[0]} {atom[1]}" if atom[1:] and type(atom[1]) is str and atom[1][-2:].isdigit() else str(atom[0])
