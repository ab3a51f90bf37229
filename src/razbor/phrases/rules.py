"""The sentence rules in force: turns readings into the kinds that the levels step on."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from razbor.frozen import FrozenMap
from razbor.grammar import Grammar
from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.phrases.expressions import Expressions, Match
from razbor.phrases.levels import Outcome, build_levels
from razbor.phrases.machine import Kind, Machine
from razbor.steps import Atom, reading_atoms
from razbor.words.facts import decoration_facts, spelling_facts, syntax_of
from razbor.words.patterns import pattern_of
from razbor.words.reading import GRADES, Reading, Word

END = ("is", Constant("end"))
UNLIKELY = ("frequency", Constant("unlikely_here"))
UNKNOWN = ("upos", "X")  # a word with no reading
Choice = tuple[int, Kind]  # the number of a reading among its word's, and its kind
_COULD = ("Case", "VerbForm", "Mood")
_WORDS_KEPT, _KINDS_KEPT = 5_000, 12_000


class _Seen(NamedTuple):
    """What the rules see of a word."""

    facts: list[int]  # of each reading
    kept: list[Choice]


class SentenceRules:
    def __init__(
        self,
        grammar: Grammar,
        tables: Tables,
        weigh: Callable[[str, str], float],
        grades: Callable[[Word], Sequence[str]],
    ) -> None:
        """`weigh` gives the weight of a feature, and `grades` says how rare each reading of a word is."""
        self._tables, self._grades = tables, grades
        self.expressions = Expressions(tables.expressions)
        self._prepositions = {fold(word): cases for word, cases in tables.prepositions.items()}
        self.levels, self._watched = build_levels(grammar, self._possible(), weigh)
        self._first, *self._later = self.levels
        self._read_later = reduce(or_, [level.reads for level in self._later])
        self.machine = Machine(self._later)
        # The last levels only add evidence, so which readings stand is found without them.
        self.depth = max((place + 1 for place, level in enumerate(self._later) if level.constrains), default=0)
        self.constraints = Machine(self._later[: self.depth])
        self._seen: dict[tuple[Any, ...], _Seen] = {}
        self._kinds_of = lru_cache(_KINDS_KEPT)(self._first_step)
        self._decoration_bits = lru_cache(_KINDS_KEPT // 4)(
            lambda upos, feats, atef, syntax: self._watched.of(decoration_facts(upos, feats, atef, syntax, tables))
        )
        # Users' rules may let a reading's neighbours bring back what the first level drops.
        in_expressions = self._watched.of(self.expressions.atoms(tables.schema.variables["Case"].values))
        self._first_is_final = not (self._first.reads & in_expressions or any(each.can_fail for each in self.levels))
        self._mark = self._watched.of([UNLIKELY])
        self.idle = Kind(Outcome.saying({}), 0, 0)
        self.end: list[Choice] = [(0, kind) for kind in self._kinds_of(self._watched.of([END]))]

    def sentence(
        self, words: Sequence[Word], unlikely: Sequence[Collection[int]] = ()
    ) -> tuple[list[list[Choice]], list[Match]]:
        """The choices of each token, and the expressions that were found among them.

        `unlikely` has, for each token, the readings that the ranker finds so between its neighbours.
        """
        known: list[tuple[_Seen, tuple[str, ...]]] = [word.kinds or self._look_at(word) for word in words]
        choices = [each[0].kept for each in known]
        matches = self.expressions.matches([each[1] for each in known])
        for position in {position for match in matches for position in range(match.start, match.end)}:
            over = [match for match in matches if match.start <= position < match.end]
            more = [
                self._watched.of([fact for match in over for fact in match.facts(position, reading)])
                for reading in words[position].readings
            ]
            choices[position] = _not_excluded(self._choices(map(or_, known[position][0].facts, more)))
        for position, numbers in enumerate(unlikely):
            if numbers:
                choices[position] = _not_excluded(self._marked(choices[position], numbers))
        return choices, matches

    def only_lemma(self, word: Word, unlikely: Collection[int]) -> str:
        """The lemma of all the readings that can come first, if they have the same."""
        if not (unlikely and self._first_is_final):
            return ""
        kept = _not_excluded(self._marked((word.kinds or self._look_at(word))[0].kept, unlikely))
        lemmas = {word.readings[number].lemma for number, _ in kept}
        return lemmas.pop() if len(lemmas) == 1 else ""

    def excluded(self, word: Word, unlikely: Collection[int] = ()) -> dict[int, tuple[str, ...]]:
        """The readings that the first level excludes, with its rules."""
        choices = self._marked(self._choices((word.kinds or self._look_at(word))[0].facts), unlikely)
        found = ((number, kind.first.said.get("excluded")) for number, kind in choices)
        return {number: tuple(rule for (rule,) in rules) for number, rules in found if rules}

    def reads(self, atom: Atom) -> bool:
        return atom in self._watched

    def _look_at(self, word: Word) -> tuple[_Seen, tuple[str, ...]]:
        grades = self._grades(word)
        key = *self._likeness(word), *grades
        seen = self._seen.get(key)
        if seen is None:
            if len(self._seen) >= _WORDS_KEPT:
                self._seen.clear()
            could = self._watched.of(self._could(word))
            facts = [could | self._bits(word, *each) for each in zip(word.readings, grades, strict=True)]
            kept = _not_excluded(self._choices(facts or [self._watched.of([UNKNOWN])]))
            for number, kind in kept if facts else ():
                facts[number] = kind.given  # the same number, kept once
            seen = self._seen[key] = _Seen(facts, kept)
        word.kinds = found = seen, self.expressions.keys(word)
        return found

    def _marked(self, choices: list[Choice], unlikely: Collection[int]) -> list[Choice]:
        return [(number, self._unlikely(kind)) if number in unlikely else (number, kind) for number, kind in choices]

    def _unlikely(self, kind: Kind) -> Kind:
        return next(iter(self._kinds_of(kind.given | self._mark)), kind)

    def _choices(self, facts: Iterable[int]) -> list[Choice]:
        return [(number, kind) for number, true in enumerate(facts) for kind in self._kinds_of(true)]

    def _likeness(self, word: Word) -> tuple[Any, ...]:
        """Words that are equal in this and in their grades have the same facts, as far as any rule reads them."""
        pattern, watched = pattern_of(word), self._watched
        key = [pattern, word.form if ("word", word.form) in watched or word.form in self._prepositions else ""]
        for place in pattern.firsts:
            reading = word.readings[place]
            lemma, unit = fold(reading.lemma.lower()), fold((reading.entry.unit or reading.entry.lemma).lower())
            key += lemma * (("lemma", lemma) in watched), unit * (("unit", unit) in watched)
            key.append(syntax_of(reading, self._tables))
        return tuple(key)

    def all_facts(self, word: Word) -> list[list[Atom]]:
        could, graded = self._could(word), zip(word.readings, self._grades(word), strict=True)
        return [
            [*self._own_facts(word, each, grade), *decoration_facts(*self._decoration(each), self._tables), *could]
            for each, grade in graded
        ]

    def _bits(self, word: Word, reading: Reading, grade: str) -> int:
        return self._decoration_bits(*self._decoration(reading)) | self._watched.of(
            self._own_facts(word, reading, grade)
        )

    def _decoration(self, reading: Reading) -> tuple[str, FrozenMap, FrozenMap, str]:
        return reading.verdict.upos, reading.verdict.feats, reading.verdict.atef, syntax_of(reading, self._tables)

    def _own_facts(self, word: Word, reading: Reading, grade: str) -> list[Atom]:
        cases = self._prepositions.get(word.form, ()) if reading.verdict.upos == "ADP" else ()
        facts = spelling_facts(reading, word.form, word.casing)
        return [*facts, ("frequency", Constant(grade)), *(("governs", case) for case in cases)]

    def _could(self, word: Word) -> frozenset[Atom]:
        values = {
            value for each in word.readings for value in (each.verdict.upos, *map(each.verdict.feats.get, _COULD))
        }
        return frozenset([("could", value) for value in values if ("could", value) in self._watched])

    def _possible(self) -> Iterator[Atom]:
        variables = self._tables.schema.variables
        cases = variables["Case"].values
        yield from reading_atoms(self._tables)
        yield from self.expressions.atoms(cases)
        yield from (
            ("could", value)
            for value in (*variables["UP"].values, *cases, *variables["VerbForm"].values, *variables["Mood"].values)
        )
        yield from (("frequency", Constant(grade)) for grade in GRADES)
        yield from (("governs", case) for case in cases)
        yield from (END, UNLIKELY)

    def _first_step(self, true: int) -> tuple[Kind, ...]:
        kinds = []
        for _, outcome in self._first.ways(true & self._first.reads):
            kinds.append(Kind(outcome, (true | outcome.passes) & self._read_later, true))
        return tuple(kinds)


def _not_excluded(choices: list[Choice]) -> list[Choice]:
    """What the first level excludes is dropped at once, unless nothing would be left."""
    return [choice for choice in choices if "excluded" not in choice[1].first.said] or choices
