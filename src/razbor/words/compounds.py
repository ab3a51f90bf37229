"""Hyphenated words: the parts are read alone, and the rules of asp/compound/ say how they join."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Atom, Stepper, ground_step, reading_atoms
from razbor.support.frozen import FrozenMap
from razbor.words.facts import reading_facts
from razbor.words.normalise import casing
from razbor.words.reading import Reading
from razbor.words.verdict import tag_of

_FIRST, _LAST, _BOUND, _CITED = (("is", Constant(name)) for name in ("first", "last", "bound", "cited"))
_STEPS_KEPT = 10_000


class Part(NamedTuple):
    text: str
    readings: list[Reading]


class Compounds:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._grammar, self._tables = grammar, tables
        self._step = lru_cache(_STEPS_KEPT)(lambda seen: _in_order(self._stepper.step(seen)))

    def join(self, before_hyphen: Part, after_hyphen: Part) -> list[Reading]:
        (first, firsts), (last, lasts) = before_hyphen, after_hyphen
        memories: dict[frozenset[int], Reading] = {}
        for reading in firsts:
            for answer in self._step(self._seen(reading, first, _FIRST)):
                remembered = self._stepper.seen(("recall", atom[1]) for atom in answer if atom[0] == "remember")
                memories.setdefault(remembered, reading)
        joined: defaultdict[int, list[tuple[list[Atom], tuple[Reading, Reading]]]] = defaultdict(list)
        for reading in lasts:
            seen = self._seen(reading, last, _LAST)
            for remembered, before in memories.items():
                for answer in self._step(remembered | seen):
                    rank = min([atom[1] for atom in answer if atom[0] == "rank"], default=0)
                    joined[rank].append((answer, (before, reading)))
        for rank in sorted(joined):
            if readings := [each for answer, parts in joined[rank] for each in _join(answer, (first, last), parts)]:
                return readings
        return []

    @cached_property
    def _stepper(self) -> Stepper:
        possible = [*reading_atoms(self._tables), _FIRST, _LAST, _BOUND, _CITED]
        return Stepper(ground_step(self._grammar, "compound", possible))

    def _seen(self, reading: Reading, text: str, position: Atom) -> frozenset[int]:
        form = fold(text.lower())
        facts = [position, *reading_facts(reading, form, casing(text), self._tables)]
        if reading.entry.base.strip("-") != reading.entry.base:
            facts.append(_BOUND)
        if fold(reading.lemma.lower()) == form:
            facts.append(_CITED)
        return self._stepper.seen(facts)


def _in_order(answers: list[list[Atom]]) -> list[list[Atom]]:
    return sorted(answers, key=lambda answer: sorted(map(str, answer))) if len(answers) > 1 else answers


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
