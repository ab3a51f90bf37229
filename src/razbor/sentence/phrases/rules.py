"""The sentence rules in force: turns readings into the kinds that the levels step on."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Atom
from razbor.sentence.phrases.expressions import Expressions, Match
from razbor.sentence.phrases.levels import Outcome, Weigh, build_levels
from razbor.sentence.phrases.machine import Kind, Machine
from razbor.sentence.phrases.word_facts import Grades, WordFacts, possible_facts
from razbor.words.reading import Word

END = ("is", Constant("end"))
UNLIKELY = ("frequency", Constant("unlikely_here"))
UNKNOWN = ("upos", "X")  # a word with no reading
Choice = tuple[int, Kind]  # the number of a reading among its word's, and its kind
_WORDS_KEPT, _KINDS_KEPT = 5_000, 12_000


class _Seen(NamedTuple):
    """What the rules see of a word."""

    facts: list[int]  # of each reading
    kept: list[Choice]


class SentenceRules:
    def __init__(self, grammar: Grammar, tables: Tables, weigh: Weigh, grades: Grades) -> None:
        """`weigh` gives the weight of a feature."""
        self.expressions = Expressions(tables.expressions)
        of_expressions = list(self.expressions.atoms(tables.schema.variables["Case"].values))
        possible = [*possible_facts(tables), *of_expressions, END, UNLIKELY]
        self.levels, self._watched = build_levels(grammar, possible, weigh)
        self.facts = WordFacts(tables, self._watched, grades)
        self._first, *later = self.levels
        self._read_later = reduce(or_, [level.reads for level in later])
        self.machine = Machine(later)
        # The last levels only add evidence, so which readings stand is found without them.
        self.depth = max((place + 1 for place, level in enumerate(later) if level.constrains), default=0)
        self.constraints = Machine(later[: self.depth])
        # Users' rules may let a reading's neighbours bring back what the first level drops.
        self._first_is_final = not (
            self._first.reads & self._watched.of(of_expressions) or any(each.can_fail for each in self.levels)
        )
        self._seen: dict[tuple[Any, ...], _Seen] = {}
        self._kinds_of = lru_cache(_KINDS_KEPT)(self._first_step)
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
        grades = self.facts.grades(word)
        key = self.facts.likeness(word, grades)
        seen = self._seen.get(key)
        if seen is None:
            if len(self._seen) >= _WORDS_KEPT:
                self._seen.clear()
            facts = self.facts.bits(word, grades)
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

    def _first_step(self, true: int) -> tuple[Kind, ...]:
        kinds = []
        for _, outcome in self._first.ways(true & self._first.reads):
            kinds.append(Kind(outcome, (true | outcome.passes) & self._read_later, true))
        return tuple(kinds)


def _not_excluded(choices: list[Choice]) -> list[Choice]:
    """What the first level excludes is dropped at once, unless nothing would be left."""
    return [choice for choice in choices if "excluded" not in choice[1].first.said] or choices
