"""Looks up the dictionary's expressions and terms in a sentence, longest first. The rules decide whether they hold."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Expression
from razbor.loaders.yo import fold
from razbor.rules.steps import Atom
from razbor.words.patterns import pattern_of
from razbor.words.reading import Reading, Word

TERM_RULE = "TM01"
_PLACES = FIRST, INSIDE, LAST = tuple(map(Constant, ("first", "inside", "last")))


class Match(NamedTuple):
    start: int
    expression: Expression

    @property
    def end(self) -> int:
        return self.start + len(self.expression.words)

    def facts(self, position: int, reading: Reading) -> Iterator[Atom]:
        """What this match makes true of a reading of one of its tokens."""
        wanted = self.expression.words[position - self.start]
        if not wanted.startswith("~") or wanted == _key(reading):
            place = FIRST if position == self.start else LAST if position == self.end - 1 else INSIDE
            yield "in_expression", self.expression.rule, place
            yield from (("expression_governs", case) for case in self.expression.governs if place == LAST)


class Expressions:
    def __init__(self, expressions: Iterable[Expression]) -> None:
        # The first word, then the second, to the expressions that begin so.
        self._index: defaultdict[str, defaultdict[str, list[Expression]]] = defaultdict(lambda: defaultdict(list))
        self._used: set[str] = set()
        self._rules = {TERM_RULE}
        for each in expressions:
            words = tuple(map(fold, each.words))
            self._index[words[0]][words[1]].append(each._replace(words=words, rule=each.rule or TERM_RULE))
            self._used.update(words)
            self._rules.add(each.rule or TERM_RULE)

    def atoms(self, cases: Iterable[str]) -> Iterator[Atom]:
        yield from (("in_expression", rule, place) for rule in self._rules for place in _PLACES)
        yield from (("expression_governs", case) for case in cases)

    def keys(self, word: Word) -> tuple[str, ...]:
        """The ways in which this word stands in the dictionary's expressions."""
        lemmas = [_key(word.readings[place]) for place in pattern_of(word).firsts]
        return tuple(sorted(self._used.intersection([word.form, *lemmas])))

    def matches(self, keys: Sequence[tuple[str, ...]]) -> list[Match]:
        found = [
            Match(start, expression)
            for start in range(len(keys) - 1)
            if keys[start + 1]
            for first in keys[start]
            if first in self._index
            for second in keys[start + 1]
            for expression in self._index[first].get(second, ())
            if _fits(expression.words[2:], keys[start + 2 : start + len(expression.words)])
        ]
        if len(found) < 2:
            return found
        kept = []
        owner: dict[int, tuple[int, int]] = {}
        for match in sorted(found, key=lambda match: match.start - match.end):
            extent = match.start, match.end
            if all(owner.get(position, extent) == extent for position in range(*extent)):
                owner.update(dict.fromkeys(range(*extent), extent))
                kept.append(match)
        return kept


def _fits(words: Sequence[str], keys: Sequence[tuple[str, ...]]) -> bool:
    return len(words) == len(keys) and all(word in its_keys for word, its_keys in zip(words, keys, strict=True))


def _key(reading: Reading) -> str:
    return "~" + fold(reading.lemma.lower())
