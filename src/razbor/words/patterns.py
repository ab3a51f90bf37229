"""Most words differ from many others only in their lemmas, so later stages work things out once for them all."""

from collections.abc import Callable
from typing import Generic, TypeVar

from razbor.loaders.yo import fold
from razbor.words.reading import Pattern, Word

_KEPT = 6_000
Work = TypeVar("Work")


_patterns: dict[tuple[object, ...], Pattern] = {}


def pattern_of(word: Word) -> Pattern:
    if word.pattern is None:
        parts: list[object] = [word.casing]
        firsts, last = [], None
        for place, (lemma, verdict, entry, source, _, _, _, _) in enumerate(word.readings):
            if (lemma, entry, verdict.upos) != last:
                last = lemma, entry, verdict.upos
                firsts.append(place)
                parts += entry.format, entry.syntax, fold(lemma.lower()) == word.form
            parts += verdict.tag, id(verdict.atef), source if source == "lexicon" else (source, verdict.rules)
        key = tuple(parts)
        word.pattern = _patterns.pop(key, None) or Pattern(
            tuple(firsts), tuple([x.verdict.atef for x in word.readings])
        )
        _patterns[key] = word.pattern  # the one used last comes last
        if len(_patterns) > _KEPT:
            for unused in list(_patterns)[: _KEPT // 4]:
                _patterns.pop(unused, None)
    return word.pattern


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
