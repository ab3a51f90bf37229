"""Looks up the rows that could bear on each token. Which of them apply is for the rules."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from razbor.french.dictionaries import Dictionaries, opening
from razbor.loaders.facts import Constant, Term
from razbor.loaders.french.rows import ANY, INFLECTS, Suffix, TransferRow, key
from razbor.results import Analysis
from razbor.support.frozen import FrozenMap

_LEMMA, _UNIT = Constant("lemma"), Constant("unit")


class Word(NamedTuple):
    """A token, or a part of a compound, as transfer sees it."""

    text: str
    form: str  # in the spelling of the tables
    analysis: Analysis | None
    link: tuple[str, int] | None = None  # its relation to its head, and how many tokens on that stands

    @property
    def lemma(self) -> str:
        return key(self.analysis.lemma) if self.analysis else self.form

    def parts(self) -> list["Word"]:
        """The parts of a hyphenated word. Those of a listed one, or of an adjective, share its features."""
        whole = self.analysis
        if whole is None or "-" not in whole.lemma.strip("-"):
            return []
        parts = whole.parts
        if not parts or whole.upos == "ADJ":
            parts = tuple(dataclasses.replace(whole, lemma=it, unit=it, parts=()) for it in whole.lemma.split("-"))
        if whole.upos == "ADJ":  # only the last part inflects
            parts = (*(dataclasses.replace(part, feats=FrozenMap()) for part in parts[:-1]), parts[-1])
        texts = self.text.split("-") if self.text.count("-") == len(parts) - 1 else [part.lemma for part in parts]
        return [Word(text, key(text), part) for text, part in zip(texts, parts, strict=True) if text]


class Candidate(NamedTuple):
    row: TransferRow
    route: Term


class Finder:
    def __init__(self, dictionaries: Dictionaries) -> None:
        self._rows = lru_cache(100_000)(dictionaries.rows)
        self._suffixes: defaultdict[str, list[Suffix]] = defaultdict(list)
        for suffix in dictionaries.tables.suffixes:
            self._suffixes[suffix.upos].append(suffix)
        self._of_lemma = lru_cache(100_000)(self._look_up)

    def of_word(self, word: Word) -> tuple[Candidate, ...]:
        if word.analysis is None:
            return self._of_lemma(word.form, word.form, "X")
        return self._of_lemma(word.lemma, key(word.analysis.unit), word.analysis.upos)

    def expressions(self, words: Sequence[Word], start: int, offset: int) -> Iterator[Candidate]:
        """The rows of several words that match from `start` on. Commas within a fixed expression are passed over."""
        if not words[start].form[:1].isalnum():
            return
        places = [place for place in range(start, min(len(words), start + 12)) if words[place].form != ","]
        if len(places) < 2:
            return
        firsts, seconds = (dict.fromkeys((words[place].form, words[place].lemma)) for place in places[:2])
        for row in [row for first in firsts for second in seconds for row in self._rows(opening(first, second))]:
            pattern = key(row.russian).split()
            if len(pattern) <= len(places) and all(map(_matches, pattern, (words[place] for place in places))):
                last = places[len(pattern) - 1]
                if last - start < len(pattern) or INFLECTS not in row.russian:
                    yield Candidate(row, ("expression", offset + last))

    def _look_up(self, lemma: str, unit: str, upos: str) -> tuple[Candidate, ...]:
        found = [Candidate(row, _LEMMA) for row in self._rows(lemma)]
        if unit != lemma:
            found += [Candidate(row, _UNIT) for row in self._rows(unit)]
        for suffix in self._suffixes[upos]:
            stem = lemma.removeprefix(suffix.end[:-1]) if suffix.end.endswith("-") else lemma.removesuffix(suffix.end)
            if stem != lemma and len(stem) >= suffix.shortest:
                own = suffix.unit_end == ANY
                rows = self._rows(unit if own else stem + suffix.unit_end)
                route = ("unit" if own else "suffix", suffix.derivation)
                found += [Candidate(row, route) for row in rows if suffix.unit_upos in row.upos.split("|")]
        return tuple(dict.fromkeys(found))


def _matches(pattern: str, word: Word) -> bool:
    return word.lemma == pattern[1:] if pattern.startswith(INFLECTS) else word.form == pattern
