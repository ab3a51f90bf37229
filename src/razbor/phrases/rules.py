"""The sentence rules in force: turns readings into the kinds that the levels step on."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, reduce
from operator import or_
from typing import Any

from razbor.grammar import Grammar
from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.phrases.expressions import Expressions, Match
from razbor.phrases.levels import Outcome, build_levels
from razbor.phrases.machine import Kind, Machine
from razbor.steps import Atom, reading_atoms
from razbor.words.facts import reading_facts, syntax_of
from razbor.words.reading import GRADES, Reading, Word

END = ("is", Constant("end"))
UNLIKELY = ("frequency", Constant("unlikely_here"))
UNKNOWN = ("upos", "X")  # a word with no reading
Choice = tuple[int, Kind]  # the number of a reading among its word's, and its kind
_COULD = ("Case", "VerbForm", "Mood")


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
        self._by_reading: dict[tuple[Any, ...], tuple[Kind, ...]] = {}
        mark = self._watched.of([UNLIKELY])
        self._unlikely = cache(lambda kind: next(iter(self._kinds_of(kind.given | mark)), kind))
        self.idle = Kind(Outcome.saying({}), 0, 0)
        self.end: list[Choice] = [(0, kind) for kind in self._kinds_of(self._watched.of([END]))]

    def sentence(
        self, words: Sequence[Word], unlikely: Sequence[Collection[int]] = ()
    ) -> tuple[list[list[Choice]], list[Match]]:
        """The choices of each token, and the expressions that were found among them.

        `unlikely` has, for each token, the readings that the ranker finds so between its neighbours.
        """
        known = [word.kinds or self._kinds_and_keys(word) for word in words]
        choices = [each[0] for each in known]
        matches = self.expressions.matches([each[1] for each in known])
        for position in {position for match in matches for position in range(match.start, match.end)}:
            over = [match for match in matches if match.start <= position < match.end]
            choices[position] = _not_excluded(self._choices(words[position], position, over))
        for position, numbers in enumerate(unlikely):
            if numbers:
                choices[position] = _not_excluded(self._marked(choices[position], numbers))
        return choices, matches

    def _kinds_and_keys(self, word: Word) -> tuple[list[Choice], tuple[str, ...]]:
        unknown = self._kinds_of(self._watched.of([UNKNOWN])) if not word.readings else ()
        choices = _not_excluded(self._choices(word)) or [(0, kind) for kind in unknown]
        kinds = word.kinds = choices, self.expressions.keys(word)
        return kinds

    def excluded(self, word: Word, unlikely: Collection[int] = ()) -> dict[int, tuple[str, ...]]:
        """The readings that the first level excludes, with its rules."""
        found = (
            (number, kind.first.said.get("excluded")) for number, kind in self._marked(self._choices(word), unlikely)
        )
        return {number: tuple(rule for (rule,) in rules) for number, rules in found if rules}

    def reads(self, atom: Atom) -> bool:
        return atom in self._watched

    def _marked(self, choices: list[Choice], unlikely: Collection[int]) -> list[Choice]:
        return [(number, self._unlikely(kind)) if number in unlikely else (number, kind) for number, kind in choices]

    def _choices(self, word: Word, position: int = 0, matches: Sequence[Match] = ()) -> list[Choice]:
        choices = []
        could = self._could(word)
        form = word.form if ("word", word.form) in self._watched or word.form in self._prepositions else ""
        for number, (reading, grade) in enumerate(zip(word.readings, self._grades(word), strict=True)):
            verdict, lemma = reading.verdict, fold(reading.lemma.lower())
            unit = fold((reading.entry.unit or reading.entry.lemma).lower())
            more = tuple([fact for match in matches for fact in match.facts(position, reading)]) if matches else ()
            key = (
                verdict.tag,
                verdict.atef,
                syntax_of(reading, self._tables),
                reading.source,
                word.casing,
                form,
                lemma if ("lemma", lemma) in self._watched else "",
                unit if ("unit", unit) in self._watched else "",
                could,
                grade,
                more,
            )
            kinds = self._by_reading.get(key)
            if kinds is None:
                kinds = self._by_reading[key] = self._kinds_of(
                    self._watched.of([*self._facts(word, reading, grade), *more])
                )
            for kind in kinds:
                choices.append((number, kind))
        return choices

    def all_facts(self, word: Word) -> list[list[Atom]]:
        return [self._facts(word, *each) for each in zip(word.readings, self._grades(word), strict=True)]

    def _facts(self, word: Word, reading: Reading, grade: str) -> list[Atom]:
        cases = self._prepositions.get(word.form, ()) if reading.verdict.upos == "ADP" else ()
        facts = reading_facts(reading, word.form, word.casing, self._tables)
        return [*facts, ("frequency", Constant(grade)), *self._could(word), *(("governs", case) for case in cases)]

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

    def _kinds_of(self, true: int) -> tuple[Kind, ...]:
        kinds = []
        for _, outcome in self._first.step(true & self._first.reads):
            kinds.append(Kind(outcome, (true | outcome.passes) & self._read_later, true))
        return tuple(kinds)


def _not_excluded(choices: list[Choice]) -> list[Choice]:
    """What the first level excludes is dropped at once, unless nothing would be left."""
    return [choice for choice in choices if "excluded" not in choice[1].first.said] or choices
