"""Hyphenated words: the parts are read alone, and the rules of asp/compound/ say how they join."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from operator import or_
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar
from razbor.rules.ground import Ground
from razbor.rules.steps import Atom, Stepper, ground_step, reading_atoms
from razbor.support.frozen import FrozenMap
from razbor.words.facts import decoration_facts, spelling_facts, syntax_of
from razbor.words.normalise import casing
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict, tag_of

_FIRST, _LAST, _BOUND, _CITED = (("is", Constant(name)) for name in ("first", "last", "bound", "cited"))
_STEPS_KEPT, _PAIRS_KEPT = 3_000, 8_000


class Part(NamedTuple):
    text: str
    readings: list[Reading]


Seen = tuple[frozenset[int], ...]  # inputs, as the main rules and each part that is decided first see them


class _Joint(NamedTuple):
    rank: int
    answer: tuple[Atom, ...]
    head: int | None  # the place of that part
    cites: tuple[str | None, ...]  # how each part stands in the lemma
    recasts: bool


class _Step:
    """The rules as they stand for one part of a word. clingo decides each kind of step once."""

    def __init__(self, ground: Ground, other_position: Atom, tables: Tables) -> None:
        absent, self._tables = ground.inputs.get(other_position), tables
        ground = ground._replace(rules=[rule for rule in ground.rules if rule.weights or absent not in rule.body])
        ground, self._apart = ground.bearing_on(ground.shown), []
        for name in sorted(atom[1] for atom in ground.shown_facts if atom[0] == "decided_first"):
            if parts := ground.parted_at((name,)):
                self._apart.append(Stepper(parts[0]))
                ground = parts[1]
        self._main = Stepper(ground)
        self._of_decoration = lru_cache(_STEPS_KEPT)(self._see_decoration)
        self._solved, self._decided = lru_cache(_STEPS_KEPT)(self._solve), lru_cache(_STEPS_KEPT)(self._decide)
        self._shared: Callable[[Seen], Seen] = lru_cache(_STEPS_KEPT)(
            lambda seen: seen
        )  # sets are large, and few differ
        self._both = lru_cache(_STEPS_KEPT)(lambda one, other: self._shared(tuple(map(or_, one, other))))
        self.answers = lru_cache(_PAIRS_KEPT)(self._answers)

    def see(self, atoms: list[Atom]) -> Seen:
        return self._shared((self._main.seen(atoms), *[each.seen(atoms) for each in self._apart]))

    def readings(self, part: Part, position: Atom) -> Iterator[tuple[Reading, Seen]]:
        form, letter_case, last = fold(part.text.lower()), casing(part.text), None
        for reading in part.readings:
            if last != (last := (reading.lemma, reading.entry, reading.source)):
                facts = [position, *spelling_facts(reading, form, letter_case)]
                facts += [_BOUND] * (reading.entry.base.strip("-") != reading.entry.base)
                own = self.see(facts + [_CITED] * (fold(reading.lemma.lower()) == form))
            verdict, syntax = reading.verdict, syntax_of(reading, self._tables)
            yield reading, self._both(own, self._of_decoration(verdict.upos, verdict.feats, verdict.atef, syntax))

    def _see_decoration(self, upos: str, feats: FrozenMap, atef: FrozenMap, syntax: str) -> Seen:
        return self.see(decoration_facts(upos, feats, atef, syntax, self._tables))

    def _answers(self, seen: Seen, recalled: Seen = ()) -> list[_Joint]:
        main, *apart = map(or_, seen, recalled or seen)
        return self._solved(main.union(*map(self._decided, self._apart, apart)))

    def _decide(self, stepper: Stepper, seen: frozenset[int]) -> frozenset[int]:
        return self._main.seen(stepper.step(seen)[0])

    def _solve(self, seen: frozenset[int]) -> list[_Joint]:
        answers = self._main.step(seen)
        if len(answers) > 1:
            answers.sort(key=lambda answer: sorted(map(str, answer)))
        return [_joint(tuple(each)) for each in answers]


class Compounds:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._grammar, self._tables = grammar, tables
        self._recalled = lru_cache(_STEPS_KEPT)(self._recall)

    def join(self, first: Part, last: Part) -> list[Reading]:
        (of_first, of_last), memories = self._steps, dict[Seen, Reading]()
        for reading, seen in of_first.readings(first, _FIRST):
            for recalled in self._recalled(seen):
                memories.setdefault(recalled, reading)
        joined: defaultdict[int, list[tuple[_Joint, Reading, Reading]]] = defaultdict(list)
        for reading, seen in of_last.readings(last, _LAST):
            for recalled, before in memories.items():
                for joint in of_last.answers(seen, recalled):
                    joined[joint.rank].append((joint, before, reading))
        for rank in sorted(joined):
            if readings := list(_joined(joined[rank], (first.text, last.text))):
                return readings
        return []

    @cached_property
    def _steps(self) -> tuple[_Step, _Step]:
        ground = ground_step(self._grammar, "compound", [*reading_atoms(self._tables), _FIRST, _LAST, _BOUND, _CITED])
        return _Step(ground, _LAST, self._tables), _Step(ground, _FIRST, self._tables)

    def _recall(self, seen: Seen) -> list[Seen]:
        of_first, of_last = self._steps
        answers = (joint.answer for joint in of_first.answers(seen))
        return [of_last.see([("recall", atom[1]) for atom in each if atom[0] == "remember"]) for each in answers]


@lru_cache(_STEPS_KEPT)
def _joint(answer: tuple[Atom, ...]) -> _Joint:
    heads, cited = [x[1] for x in answer if x[0] == "head"], {x[1]: x[2] for x in answer if x[0] == "cites"}
    rank = min([atom[1] for atom in answer if atom[0] == "rank"], default=0)
    head = int(heads[0] == "last") if heads else None
    return _Joint(rank, answer, head, (cited.get("first"), cited.get("last")), any(x[0] == "recast" for x in answer))


def _joined(ways: list[tuple[_Joint, Reading, Reading]], texts: tuple[str, str]) -> Iterator[Reading]:
    """The readings that the answers with a head describe. Most ways repeat an earlier one's lemma and tag."""
    done = set()
    for (_, answer, place, cites, recasts), first, last in ways:
        if place is None:
            continue
        head = last if place else first
        if (key := (place, cites, first.lemma, last.lemma, answer if recasts else head.verdict.tag)) in done:
            continue
        done.add(key)
        keeps_case = head.lemma[:1].isupper()
        pieces = [
            part.lemma.strip("-") if how == "lemma" else text if keeps_case or text.isascii() else text.lower()
            for how, text, part in zip(cites, texts, (first, last), strict=True)
            if how is not None
        ]
        lemma = "-".join(filter(None, pieces))
        verdict = _joined_verdict(head.verdict, first.verdict.rules + last.verdict.rules, answer)
        source = "guess" if head.source == "guess" else "derived"
        entry = head.entry._replace(lemma=lemma, unit=lemma if len(pieces) > 1 else head.entry.unit)
        yield Reading(lemma, verdict, entry, source, "", (*(first.parts or (first,)), last), head.likelihood)


@lru_cache(_STEPS_KEPT)
def _joined_verdict(head: Verdict, of_parts: tuple[str, ...], answer: tuple[Atom, ...]) -> Verdict:
    """Equal verdicts are one object, since later stages know a verdict by its identity."""
    if recast := [atom[1] for atom in answer if atom[0] == "recast"]:
        feats = FrozenMap(sorted(atom[1:] for atom in answer if atom[0] == "gives"))
        head = head._replace(upos=recast[0], feats=feats, atef=FrozenMap(K="IV"), tag=tag_of(recast[0], feats))
    rules = {*of_parts, *(atom[1] for atom in answer if atom[0] == "fired")}
    return head._replace(rules=tuple(sorted(rules)), requires=frozenset(), unless=frozenset())
