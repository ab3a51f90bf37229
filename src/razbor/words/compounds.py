"""Hyphenated words: the parts are read alone, and the rules of asp/compound/ say how they join."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar
from razbor.rules.ground import Ground
from razbor.rules.steps import Atom, Stepper, ground_step, reading_atoms
from razbor.support.frozen import FrozenMap
from razbor.support.memo import Memo
from razbor.words.facts import decoration_facts, spelling_facts, syntax_of
from razbor.words.normalise import casing
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict, tag_of

_FIRST, _LAST, _BOUND, _CITED = (("is", Constant(name)) for name in ("first", "last", "bound", "cited"))
_STEPS_KEPT, _PAIRS_KEPT, _ATOMS_KEPT = 3_000, 8_000, 5_000


class Part(NamedTuple):
    text: str
    readings: list[Reading]


Seen = int  # a bit for each input that is true, of the main rules and of each part that is decided first


class _Joint(NamedTuple):
    rank: int
    answer: tuple[Atom, ...]
    head: int | None  # the place of that part
    cites: tuple[str | None, ...]  # how each part stands in the lemma
    recasts: bool


class _Rules:
    """Ground rules, with a bit for each input that has been met."""

    def __init__(self, stepper: Stepper) -> None:
        self.stepper, self.bits, self.mask = stepper, dict[int, int](), 0

    def step(self, seen: Seen) -> list[list[Atom]]:
        return self.stepper.step(frozenset([number for number, bit in self.bits.items() if bit & seen]))


class _Step:
    """The rules as they stand for one part of a word. clingo decides each kind of step once."""

    def __init__(self, ground: Ground, other_position: Atom, tables: Tables) -> None:
        absent, self._tables = ground.inputs.get(other_position), tables
        ground = ground._replace(rules=[rule for rule in ground.rules if rule.weights or absent not in rule.body])
        ground, apart = ground.bearing_on(ground.shown), []
        for name in sorted(atom[1] for atom in ground.shown_facts if atom[0] == "decided_first"):
            if parts := ground.parted_at((name,)):
                apart.append(Stepper(parts[0]))
                ground = parts[1]
        self._main, *self._apart = self._parts = [_Rules(each) for each in (Stepper(ground), *apart)]
        self._of_atom: dict[Atom, Seen] = Memo(
            lambda atom: sum([self._seen_by(each, [atom]) for each in self._parts]), _ATOMS_KEPT
        )
        self._of_decoration = lru_cache(_STEPS_KEPT)(self._see_decoration)
        self._solved, self._decided = lru_cache(_STEPS_KEPT)(self._solve), lru_cache(_STEPS_KEPT)(self._decide)
        self.answers = lru_cache(_PAIRS_KEPT)(self._answers)

    def see(self, atoms: list[Atom]) -> Seen:
        seen = 0
        for atom in atoms:
            seen |= self._of_atom[atom]
        return seen

    def readings(self, part: Part, position: Atom) -> Iterator[tuple[Reading, Seen]]:
        form, letter_case, last = fold(part.text.lower()), casing(part.text), None
        for reading in part.readings:
            if last != (last := (reading.lemma, reading.entry, reading.source)):
                facts = [position, *spelling_facts(reading, form, letter_case)]
                facts += [_BOUND] * (reading.entry.base.strip("-") != reading.entry.base)
                own = self.see(facts + [_CITED] * (fold(reading.lemma.lower()) == form))
            verdict, syntax = reading.verdict, syntax_of(reading, self._tables)
            yield reading, own | self._of_decoration(verdict.upos, verdict.feats, verdict.atef, syntax)

    def _see_decoration(self, upos: str, feats: FrozenMap, atef: FrozenMap, syntax: str) -> Seen:
        return self.see(decoration_facts(upos, feats, atef, syntax, self._tables))

    def _seen_by(self, rules: _Rules, atoms: list[Atom]) -> Seen:
        numbers = rules.stepper.seen(atoms)
        for number in numbers.difference(rules.bits):
            rules.bits[number] = 1 << sum(len(each.bits) for each in self._parts)
            rules.mask |= rules.bits[number]
        return sum(map(rules.bits.__getitem__, numbers))

    def _answers(self, seen: Seen) -> list[_Joint]:
        main = seen & self._main.mask
        for rules in self._apart:
            main |= self._decided(rules, seen & rules.mask)
        return self._solved(main)

    def _decide(self, rules: _Rules, seen: Seen) -> Seen:
        return self._seen_by(self._main, rules.step(seen)[0])

    def _solve(self, seen: Seen) -> list[_Joint]:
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
                for joint in of_last.answers(seen | recalled):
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
            _cited(how, part, text if keeps_case or text.isascii() else text.lower())
            for how, text, part in zip(cites, texts, (first, last), strict=True)
            if how is not None
        ]
        lemma = "-".join(filter(None, pieces))
        verdict = _joined_verdict(head.verdict, first.verdict.rules + last.verdict.rules, answer)
        source = "guess" if head.source == "guess" else "derived"
        entry = head.entry._replace(lemma=lemma, unit=lemma if len(pieces) > 1 else head.entry.unit)
        yield Reading(lemma, verdict, entry, source, "", (*(first.parts or (first,)), last), head.likelihood)


def _cited(how: str, part: Reading, text: str) -> str:
    return part.lemma.strip("-") if how == "lemma" else text if how == "word" else how


@lru_cache(_STEPS_KEPT)
def _joined_verdict(head: Verdict, of_parts: tuple[str, ...], answer: tuple[Atom, ...]) -> Verdict:
    """Equal verdicts are one object, since later stages know a verdict by its identity."""
    if recast := [atom[1] for atom in answer if atom[0] == "recast"]:
        feats = FrozenMap(sorted(atom[1:] for atom in answer if atom[0] == "gives"))
        head = head._replace(upos=recast[0], feats=feats, atef=FrozenMap(K="IV"), tag=tag_of(recast[0], feats))
    rules = {*of_parts, *(atom[1] for atom in answer if atom[0] == "fired")}
    return head._replace(rules=tuple(sorted(rules)), requires=frozenset(), unless=frozenset())
