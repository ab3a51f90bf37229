"""Hyphenated words: the parts are read alone, and the rules of asp/compound/ say how they join."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from operator import or_
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Atom, Stepper, ground_step, reading_atoms
from razbor.support.frozen import FrozenMap
from razbor.words.facts import decoration_facts, spelling_facts, syntax_of
from razbor.words.normalise import casing
from razbor.words.reading import Reading
from razbor.words.verdict import tag_of

_FIRST, _LAST, _BOUND, _CITED = (("is", Constant(name)) for name in ("first", "last", "bound", "cited"))
_STEPS_KEPT = 4_000


class Part(NamedTuple):
    text: str
    readings: list[Reading]


class _Seen(NamedTuple):
    """Inputs as each part of the rules sees them."""

    main: frozenset[int]
    apart: tuple[frozenset[int], ...]


class _Joint(NamedTuple):
    rank: int
    answer: list[Atom]


class Compounds:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._grammar, self._tables = grammar, tables
        self._of_decoration = lru_cache(_STEPS_KEPT)(self._see_decoration)
        self._remembered, self._joints = lru_cache(_STEPS_KEPT)(self._remember), lru_cache(_STEPS_KEPT)(self._join)
        self._step, self._decided = lru_cache(_STEPS_KEPT)(self._solve), lru_cache(_STEPS_KEPT)(self._decide)

    def join(self, first: Part, last: Part) -> list[Reading]:
        memories: dict[_Seen, Reading] = {}
        for reading, seen in self._seen(first, _FIRST):
            for remembered in self._remembered(seen):
                memories.setdefault(remembered, reading)
        joined: defaultdict[int, list[tuple[list[Atom], tuple[Reading, Reading]]]] = defaultdict(list)
        for reading, seen in self._seen(last, _LAST):
            for remembered, before in memories.items():
                for rank, answer in self._joints(remembered, seen):
                    joined[rank].append((answer, (before, reading)))
        texts = first.text, last.text
        for rank in sorted(joined):
            if readings := [each for answer, parts in joined[rank] for each in _join(answer, texts, parts)]:
                return readings
        return []

    @cached_property
    def _steppers(self) -> tuple[Stepper, list[Stepper]]:
        """The main rules, and those for each atom that is decided first."""
        ground = ground_step(self._grammar, "compound", [*reading_atoms(self._tables), _FIRST, _LAST, _BOUND, _CITED])
        apart = []
        for name in sorted(atom[1] for atom in ground.shown_facts if atom[0] == "decided_first"):
            if parts := ground.parted_at((name,)):
                apart.append(Stepper(parts[0]))
                ground = parts[1]
        return Stepper(ground), apart

    def _seen(self, part: Part, position: Atom) -> Iterator[tuple[Reading, _Seen]]:
        form, letter_case, last = fold(part.text.lower()), casing(part.text), None
        for reading in part.readings:
            if last != (last := (reading.lemma, reading.entry, reading.source)):
                facts = [position, *spelling_facts(reading, form, letter_case)]
                facts += [_BOUND] * (reading.entry.base.strip("-") != reading.entry.base)
                own = self._project(facts + [_CITED] * (fold(reading.lemma.lower()) == form))
            verdict, syntax = reading.verdict, syntax_of(reading, self._tables)
            yield reading, _both(own, self._of_decoration(verdict.upos, verdict.feats, verdict.atef, syntax))

    def _see_decoration(self, upos: str, feats: FrozenMap, atef: FrozenMap, syntax: str) -> _Seen:
        return self._project(decoration_facts(upos, feats, atef, syntax, self._tables))

    def _project(self, atoms: list[Atom]) -> _Seen:
        main, apart = self._steppers
        return _Seen(main.seen(atoms), tuple([each.seen(atoms) for each in apart]))

    def _remember(self, seen: _Seen) -> list[_Seen]:
        answers = (answer for _, answer in self._answers(seen))
        return [self._project([("recall", atom[1]) for atom in each if atom[0] == "remember"]) for each in answers]

    def _join(self, remembered: _Seen, seen: _Seen) -> list[_Joint]:
        return self._answers(_both(remembered, seen))

    def _answers(self, seen: _Seen) -> list[_Joint]:
        return self._step(seen.main.union(*map(self._decided, range(len(seen.apart)), seen.apart)))

    def _decide(self, place: int, seen: frozenset[int]) -> frozenset[int]:
        main, apart = self._steppers
        return main.seen(apart[place].step(seen)[0])

    def _solve(self, seen: frozenset[int]) -> list[_Joint]:
        answers = self._steppers[0].step(seen)
        if len(answers) > 1:
            answers.sort(key=lambda answer: sorted(map(str, answer)))
        return [_Joint(min([atom[1] for atom in each if atom[0] == "rank"], default=0), each) for each in answers]


def _both(one: _Seen, other: _Seen) -> _Seen:
    return _Seen(one.main | other.main, tuple(map(or_, one.apart, other.apart)))


def _join(answer: list[Atom], texts: tuple[str, str], parts: tuple[Reading, Reading]) -> Iterator[Reading]:
    """The reading that an answer describes, if it names a head."""
    heads = [atom[1] for atom in answer if atom[0] == "head"]
    if not heads:
        return
    head = parts[heads[0] == "last"]
    cited = {atom[1]: atom[2] for atom in answer if atom[0] == "cites"}
    pieces = [
        part.lemma.strip("-")
        if cited[side] == "lemma"
        else text
        if head.lemma[:1].isupper() or text.isascii()
        else text.lower()
        for side, text, part in zip(("first", "last"), texts, parts, strict=True)
        if side in cited
    ]
    lemma = "-".join(filter(None, pieces))
    upos, feats, atef = head.verdict.upos, head.verdict.feats, head.verdict.atef
    if recast := [atom[1] for atom in answer if atom[0] == "recast"]:
        upos, atef = recast[0], FrozenMap(K="IV")
        feats = FrozenMap(sorted(atom[1:] for atom in answer if atom[0] == "gives"))
    rules = {*parts[0].verdict.rules, *parts[1].verdict.rules, *(atom[1] for atom in answer if atom[0] == "fired")}
    verdict = head.verdict._replace(
        upos=upos,
        feats=feats,
        atef=atef,
        tag=tag_of(upos, feats),
        rules=tuple(sorted(rules)),
        requires=frozenset(),
        unless=frozenset(),
    )
    source = "guess" if head.source == "guess" else "derived"
    entry = head.entry._replace(lemma=lemma, unit=lemma if len(pieces) > 1 else head.entry.unit)
    yield Reading(lemma, verdict, entry, source, "", (*(parts[0].parts or parts[:1]), parts[1]), head.likelihood)
