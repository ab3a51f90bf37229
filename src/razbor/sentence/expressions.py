"""Looks up the dictionary's expressions and terms in a sentence, longest first. The rules decide whether they hold."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.tables import Expression
from razbor.loaders.yo import fold
from razbor.words.reading import Word

TERM_RULE = "TM01"


class Match(NamedTuple):
    start: int
    expression: Expression

    @property
    def end(self) -> int:
        return self.start + len(self.expression.words)

    def fits(self, words: Sequence[Word], chosen: Sequence[int]) -> bool:
        """Whether its inflecting words are read as the lemmas that it names."""
        return all(
            not wanted.startswith("~") or wanted == _key(words[token].readings[chosen[token]].lemma)
            for token, wanted in enumerate(self.expression.words, self.start)
        )


class Expressions:
    def __init__(self, expressions: Iterable[Expression]) -> None:
        # The first word, then the second, to the expressions that begin so.
        self._index: defaultdict[str, defaultdict[str, list[Expression]]] = defaultdict(lambda: defaultdict(list))
        self._used: set[str] = set()
        self._keys = lru_cache(4_000)(self._find_keys)
        for each in expressions:
            words = tuple(map(fold, each.words))
            self._index[words[0]][words[1]].append(each._replace(words=words, rule=each.rule or TERM_RULE))
            self._used.update(words)

    def _find_keys(self, word: Word) -> tuple[str, ...]:
        """The ways in which this word stands in the dictionary's expressions."""
        lemmas = map(_key, {each.lemma for each in word.readings})
        return tuple(sorted(self._used.intersection([word.form, *lemmas])))

    def matches(self, words: Sequence[Word]) -> list[Match]:
        keys = list(map(self._keys, words))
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


def _key(lemma: str) -> str:
    return "~" + fold(lemma.lower())
