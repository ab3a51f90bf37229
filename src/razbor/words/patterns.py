"""Most words differ from many others only in their lemmas, so later stages work things out once for them all."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, Generic, TypeVar

from razbor.loaders.yo import fold
from razbor.words.reading import Word

_KEPT = 6_000
Work = TypeVar("Work")


class Pattern:
    """Stands for a word's casing and, of each reading, its tag, decoration, formats and source."""

    __slots__ = ("firsts",)

    def __init__(self, _key: tuple[Any, ...], firsts: tuple[int, ...]) -> None:
        self.firsts = firsts  # the places where a run of readings of one lemma, row and part of speech begins


_shared = lru_cache(_KEPT)(Pattern)


def pattern_of(word: Word) -> Pattern:
    if word.pattern is None:
        key: list[Any] = [word.casing]
        firsts, last = [], None
        for place, (lemma, verdict, entry, source, _, _, _, _) in enumerate(word.readings):
            if (lemma, entry, verdict.upos) != last:
                last = lemma, entry, verdict.upos
                firsts.append(place)
                key += entry.format, entry.syntax, fold(lemma.lower()) == word.form
            key += verdict.tag, verdict.atef, source if source == "lexicon" else (source, verdict.rules)
        word.pattern = _shared(tuple(key), tuple(firsts))
    pattern: Pattern = word.pattern
    return pattern


class ByPattern(Generic[Work]):
    """Remembers a function of a word that depends on nothing but its pattern."""

    def __init__(self, work: Callable[[Word], Work]) -> None:
        self._work = work
        self._done: dict[Pattern, Work] = {}

    def of(self, word: Word) -> Work:
        pattern = word.pattern or pattern_of(word)
        done = self._done.get(pattern)
        if done is None:
            if len(self._done) >= _KEPT:
                self._done.clear()
            done = self._done[pattern] = self._work(word)
        return done
