"""What the make-up of a new word tells of its aspect or animacy, by generation/hints.csv."""

import re
from collections.abc import Collection
from functools import lru_cache
from math import prod

from razbor.tools.analogy.models import Models
from razbor.tools.small_tables import table
from razbor.words.lexicon import key_of


class Hints:
    def __init__(self, models: Models) -> None:
        self._models = models
        rows = table("generation/hints", "upos lemma unless feature odds example")
        self._rows = [
            (upos, re.compile(lemma), re.compile(unless or "$^"), feature, float(odds))
            for upos, lemma, unless, feature, odds, _ in rows
        ]
        self._of = lru_cache(1000)(self._find)

    def odds(self, lemma: str, tags: Collection[str]) -> float:
        """How much likelier a paradigm with these tags is. It must have the feature's value throughout."""
        return prod(
            odds
            for upos, feature, odds in self._of(key_of(lemma))
            if all(tag.startswith(f"{upos} ") and feature in tag.split() for tag in tags)
        )

    def _find(self, lemma: str) -> list[tuple[str, str, float]]:
        return [
            (upos, feature, odds)
            for upos, pattern, unless, feature, odds in self._rows
            if pattern.fullmatch(lemma) and not self._is_excepted(unless.fullmatch(lemma), upos)
        ]

    def _is_excepted(self, match: re.Match[str] | None, upos: str) -> bool:
        """A group that is named `listed` must be a listed lemma of the same part of speech."""
        if match is None or not (inner := match.groupdict().get("listed")):
            return match is not None
        return any(self._models.patterns[number].upos == upos for number in self._models.of(inner))
