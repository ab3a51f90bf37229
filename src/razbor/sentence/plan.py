"""The sentence rules, made ready to be ground for many sentences at once.

A statement that speaks of one reading alone is solved once for each class of readings. The others get the number of
their sentence as one more argument, and only those that can hold and are wanted are handed to clingo.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from razbor.rules.grammar import SENTENCE_LEVELS, Grammar, mode
from razbor.rules.lexing import unescaped
from razbor.rules.syntax import OTHER, POSITIVE, Atom, Part, Statement, variable, variables_in
from razbor.sentence.constraints import Sourced, plain_statements
from razbor.sentence.patterns import Pattern, Patterns, key_of, pattern_of, view_of
from razbor.sentence.vocabulary import (
    FAR_FETCHED,
    OF_A_READING,
    OF_A_SENTENCE,
    OF_THE_GRAMMAR,
    SAID,
    SPELT,
    UNLIKELY,
    VIEWED,
    Signature,
)
from razbor.support import cache as disk

_SENTENCE = variable("Sentence'")
# What the driver reads of an answer set.
PRICED: tuple[Signature, ...] = (("costs", 3), ("broken", 6), ("has", 2), ("link", 3))
STANDING: tuple[Signature, ...] = (("violation", 6), ("has", 2), ("link", 3))
FAULTS: tuple[Signature, ...] = (*PRICED, ("party", 4), ("yields", 3))
EVERYTHING: tuple[Signature, ...] = (*FAULTS, ("fired", 2), ("joins", 3), ("decorates", 3))


class Line(NamedTuple):
    """A statement, with the sets of patterns that it bears on."""

    text: str
    needs: int
    reads: int
    gives: int
    only_reports: bool = False
    fills: bool = False  # it only copies atoms into a view or chooses among links, and makes nothing new possible


class Plan:
    def __init__(self, grammar: Grammar) -> None:
        sources: list[str] = [
            f"{each.level} {each.name} {each.text}" for each in grammar.blocks if each.level in SENTENCE_LEVELS
        ]
        sources += [mode("sentence"), mode("steps")]
        stored = disk.compiled("sentence", sources, lambda: {"": json.dumps(_compile(grammar)).encode()})
        compiled = json.loads(bytes(stored[""]))
        self.patterns = Patterns((name, tuple(keys)) for name, keys in compiled["patterns"])
        self._lines = [Line(*each) for each in compiled["lines"]]
        self._wanted = lru_cache(None)(self._find_wanted)
        self.read = union(line.reads for line in self._wanted(EVERYTHING))  # by a statement about the sentence
        self.local = [Line(*each) for each in compiled["local"]]
        self.alike = {(name, text): (name, first) for name, text, first in compiled["alike"] if text != first}
        self.bars_far_fetched = bool(set(compiled["barring"]) - grammar.off)
        self.local_heads: list[Signature] = [(name, arity) for name, arity in compiled["local_heads"]]

    def text(self, goals: tuple[Signature, ...], present: int | None = None) -> str:
        """The statements that the goals depend on; with `present`, only those that such facts can make hold."""
        lines = self._wanted(goals)
        if present is not None:
            lines = _needed(live(lines, present)[0], self.patterns.named(goals))
        return "\n".join([line.text for line in lines])

    def reads(self, goals: tuple[Signature, ...]) -> int:
        return union(line.reads for line in self._wanted(goals))

    def _find_wanted(self, goals: tuple[Signature, ...]) -> list[Line]:
        lines = [line for line in self._lines if not (line.only_reports and goals in (PRICED, STANDING))]
        return _needed(lines, self.patterns.named(goals))


def live(lines: Sequence[Line], present: int) -> tuple[list[Line], int]:
    """The lines that can hold, and all that can then be true."""
    before = -1
    while present != before:
        before = present
        for _, needs, _, gives, _, fills in lines:
            if needs & present == needs and gives > 0 and not fills:
                present |= gives
    return [x for x in lines if x.needs & present == x.needs and (x.gives & present or not x.fills)], present


def _needed(lines: Sequence[Line], wanted: int) -> list[Line]:
    """A constraint gives -1, and so is always needed."""
    before = -1
    while wanted != before:
        before = wanted
        for _, _, reads, gives, _, _ in reversed(lines):
            if gives & wanted:
                wanted |= reads
    return [line for line in lines if line.gives & wanted]


def union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)


def patterns_of(program: Iterable[Statement]) -> Patterns:
    goals: list[Pattern] = [(name, ("",) * arity) for name, arity in (*EVERYTHING, *STANDING)]
    return Patterns([*goals, *(pattern_of(atom) for each in program for atom in each.atoms if not atom.given)])


def line_of(statement: Statement, patterns: Patterns, text: str = "") -> Line:
    head = statement.head.atoms
    return Line(
        text,
        union(patterns.bits[pattern_of(atom)] for atom in statement.positive),
        union(patterns.bits[pattern_of(atom)] for atom in statement.atoms if not atom.given),
        -1 if statement.is_constraint else union(patterns.met_by(pattern_of(atom)) for atom in head if atom.given),
        any(atom.name == "violation" and atom.arguments[0] == "report" for atom in head),
        any(atom.name == "may_link" for atom in head),
    )


def _compile(grammar: Grammar) -> dict[str, Any]:
    sourced = plain_statements(grammar)
    program = [each.statement for each in sourced]
    patterns = patterns_of(program)
    lines = [line_of(each, patterns) for each in program]
    local, alone = _local(program, lines, patterns)
    tables = _tables(program)
    local_lines = [lines[number]._replace(text=str(program[number])) for number in sorted(local)]
    local_lines += [lines[number]._replace(text=str(program[number])) for number in _facts_of(tables, program)]
    excluding = [
        (line, statement)
        for each, line in zip(sourced, lines, strict=True)
        if line.reads & alone == line.reads and (statement := _excluding(each))
    ]
    local_lines += [line._replace(text=str(each), gives=-1) for line, each in excluding]
    others = [(program[number], line) for number, line in enumerate(lines) if number not in local]
    derived = union(max(line.gives, 0) for _, line in others) | patterns.named([("link", 3)])
    views = {_viewed(atom)[:2]: atom for each, _ in others for atom in each.atoms if not atom.given}
    filling: dict[str, int] = {}
    for atom in views.values():
        bit = patterns.bits[pattern_of(atom)]
        if bit & derived and _viewed(atom) != atom:
            statement = _filling(atom)
            text = str(_in_a_sentence(statement, set()))
            filling[text] = filling.get(text, 0) | bit
    everywhere = tables | OF_THE_GRAMMAR
    return {
        "patterns": list(patterns.bits),
        "lines": [
            *(line._replace(text=str(_in_a_sentence(each.changed(_viewed), everywhere))) for each, line in others),
            *(Line(text, 0, 0, bits, fills=True) for text, bits in filling.items()),
        ],
        "local": local_lines,
        "alike": _alike([*(program[number] for number in sorted(local)), *(each for _, each in excluding)]),
        "barring": _barring(sourced, lines, alone),
        "local_heads": sorted({program[number].head.atoms[0].signature for number in local}),
    }


def _alike(local: Sequence[Statement]) -> list[tuple[str, str, str]]:
    """Each quoted spelling, by its predicate, with the first one of which these statements say just the same."""
    said: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for statement in local:
        for atom in statement.atoms:
            if atom.name in SPELT and key_of(atom.arguments[-1]).startswith('"'):
                blank = {atom: atom._replace(arguments=(*atom.arguments[:-1], "?"))}
                said[atom.name, unescaped(atom.arguments[-1][1:-1])].add(str(statement.changed(_from(blank))))
    firsts: dict[frozenset[str], str] = {}
    return [(name, text, firsts.setdefault(frozenset(its), text)) for (name, text), its in said.items()]


def _from(changes: dict[Atom, Atom]) -> Callable[[Atom], Atom]:
    return lambda atom: changes.get(atom, atom)


def _viewed(atom: Atom) -> Atom:
    return atom if atom.given or atom.signature not in VIEWED else view_of(atom, VIEWED[atom.signature])


def _filling(atom: Atom) -> Statement:
    """Copies into the atom's view what the rules of the sentence derive."""
    place = VIEWED[atom.signature]
    arguments = [variable(f"X{number}") for number in range(len(atom.arguments))]
    key = key_of(atom.arguments[place])
    if "(" not in key:
        arguments[place] = key
    whole = atom._replace(arguments=tuple(arguments))
    view = _viewed(atom)._replace(arguments=tuple(each for each in arguments if each != key))
    return Statement(Part.of(view), (Part.of(whole),))


def _tables(program: Sequence[Statement]) -> set[Signature]:
    """The predicates that are mere lists of facts, and the same in every sentence."""
    listed, derived = set[Signature](), {*OF_A_READING, *OF_A_SENTENCE, *SAID, ("is", 2), ("violation", 6)}
    for each in program:
        (derived if each.body or each.head.kind != POSITIVE else listed).update(x.signature for x in each.head.atoms)
    return listed - derived


def _facts_of(tables: set[Signature], program: Sequence[Statement]) -> list[int]:
    return [number for number, each in enumerate(program) if any(x.signature in tables for x in each.head.atoms)]


def _local(program: Sequence[Statement], lines: Sequence[Line], patterns: Patterns) -> tuple[set[int], int]:
    """The statements that speak of one reading alone, and the patterns that only such statements give."""
    tables = _tables(program)
    from_outside = patterns.named([*OF_A_SENTENCE, *OF_THE_GRAMMAR])
    from_outside |= union(patterns.met_by(("frequency", ("", grade))) for grade in (UNLIKELY, FAR_FETCHED))
    # A rule that compares spellings needs all of them, and so cannot be solved by classes.
    from_outside |= union(patterns.bits.get((name, ("", "")), 0) for name in SPELT)
    local, settled = set[int](), set(_facts_of(tables, program))
    candidates = {number for number, each in enumerate(program) if _of_one_token(each, tables)}
    while True:
        alone = ~(from_outside | union(max(x.gives, 0) for number, x in enumerate(lines) if number not in settled))
        more = {number for number in candidates - settled if lines[number].reads & alone == lines[number].reads}
        if not more:
            return local, alone
        local |= more
        settled |= more


def _of_one_token(statement: Statement, tables: set[Signature]) -> bool:
    head = statement.head
    if head.kind != POSITIVE or head.atoms[0].signature in SAID or not statement.positive:
        return False
    if any(atom.name.startswith("-") for atom in statement.atoms):
        return False
    firsts = {atom.arguments[:1] for atom in statement.atoms if atom.signature not in tables}
    token = next(iter(firsts))
    names = variables_in("".join(token))
    if len(firsts) != 1 or len(names) != 1 or token != (variable(names[0]),) or names == ["_"]:
        return False
    # Its place in the sentence must not matter, as it would in `T > 0`.
    elsewhere = [part.text for part in statement.body if part.kind == OTHER]
    elsewhere += [each for atom in statement.atoms for each in atom.arguments[atom.signature not in tables :]]
    return not any(names[0] in variables_in(each) for each in elsewhere)


def _excluding(sourced: Sourced) -> Statement | None:
    """What a hard rule says against one reading by itself."""
    head = sourced.statement.head.atoms[:1]
    if not head or head[0].name != "violation" or head[0].arguments[0] != "hard":
        return None
    excluded = Atom("excluded", (head[0].arguments[4], head[0].arguments[1]), given=True)
    statement = sourced.statement._replace(head=Part.of(excluded))
    return statement if _of_one_token(statement, set()) else None


def _barring(program: Sequence[Sourced], lines: Sequence[Line], alone: int) -> list[str]:
    """The hard rules that forbid any far-fetched reading, provided that no other hard rule could call for one."""
    barring = []
    for each, line in zip(program, lines, strict=True):
        head, body = each.statement.head.atoms[:1], each.statement.body
        if head and head[0].name == "violation" and key_of(head[0].arguments[0]) in ("hard", ""):
            if len(body) == 1 and list(map(pattern_of, each.statement.positive)) == [("frequency", ("", FAR_FETCHED))]:
                barring.append(each.name)
            elif line.reads & alone != line.reads or not _excluding(each):
                return []
    return barring


def _in_a_sentence(statement: Statement, everywhere: set[Signature]) -> Statement:
    def numbered(atom: Atom) -> Atom:
        return atom if atom.signature in everywhere else atom._replace(arguments=(*atom.arguments, _SENTENCE))

    bound = any(atom.signature not in everywhere for atom in statement.positive)
    if bound or all(atom.signature in everywhere for atom in statement.atoms):
        return statement.changed(numbered)
    return statement.changed(numbered).given_that(Part.of(Atom("sentence", (_SENTENCE,))))
