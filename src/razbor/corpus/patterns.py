"""A parsed query, and how it matches a sentence.

A set of places between tokens is an int, with a bit for each. All ways to match are followed at once, so no
query backtracks.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from razbor.results import Analysis, Token
from razbor.support.feats import feats_text

_UNSEEN = dict.fromkeys(map(ord, "\u0300\u0301\u00ad"))
_DOTLESS = str.maketrans("ёЁ", "еЕ")
_FIELDS = ("modern", "lemma", "upos", "unit", "base", "source")


@dataclass(frozen=True)
class Has:
    attribute: str
    regex: re.Pattern[str]

    def holds(self, token: Token, analysis: Analysis | None) -> bool:
        """As everywhere, е stands for ё too, and stress marks need not be typed."""
        fits = self.regex.fullmatch
        if self.attribute == "rule":
            return any(map(fits, analysis.rules if analysis else ()))
        value = self._value(token, analysis)
        return bool(fits(value) or (not value.isascii() and self._fits_plainly(value)))

    def _fits_plainly(self, value: str) -> bool:
        bare = value if value.isalpha() else value.translate(_UNSEEN)
        return any(self.regex.fullmatch(each) for each in (bare, bare.translate(_DOTLESS)) if each != value)

    def _value(self, token: Token, analysis: Analysis | None) -> str:
        if self.attribute == "word":
            return token.text
        if analysis is None:
            return ""
        if self.attribute in _FIELDS:
            return str(getattr(analysis, self.attribute))
        return feats_text(analysis.feats) if self.attribute == "feats" else analysis.feats.get(self.attribute, "")


@dataclass(frozen=True)
class Not:
    test: "Test"

    def holds(self, token: Token, analysis: Analysis | None) -> bool:
        return not self.test.holds(token, analysis)


@dataclass(frozen=True)
class All:
    tests: tuple["Test", ...]

    def holds(self, token: Token, analysis: Analysis | None) -> bool:
        return all(test.holds(token, analysis) for test in self.tests)


@dataclass(frozen=True)
class Some:
    tests: tuple["Test", ...]

    def holds(self, token: Token, analysis: Analysis | None) -> bool:
        return any(test.holds(token, analysis) for test in self.tests)


Test = Has | Not | All | Some


class Subject(dict[int, int]):
    """A sentence being searched. A token passes a test if one of its analyses passes the whole of it."""

    def __init__(self, tokens: Sequence[Token], *, any_analysis: bool) -> None:
        self.tokens, self._most = tokens, None if any_analysis else 1

    def passing(self, test: Test) -> int:
        places = self.get(id(test))
        if places is None:
            places = 0
            for place, token in enumerate(self.tokens):
                for analysis in token.analyses[: self._most] or (None,):
                    if test.holds(token, analysis):
                        places |= 1 << place
            self[id(test)] = places
        return places


@dataclass(frozen=True)
class One:
    test: Test

    def ends(self, starts: int, subject: Subject) -> int:
        return starts and (starts & subject.passing(self.test)) << 1


@dataclass(frozen=True)
class Edge:
    is_end: bool

    def ends(self, starts: int, subject: Subject) -> int:
        return starts & (1 << len(subject.tokens) if self.is_end else 1)


@dataclass(frozen=True)
class Chain:
    parts: tuple["Pattern", ...]

    def ends(self, starts: int, subject: Subject) -> int:
        for part in self.parts:
            starts = part.ends(starts, subject)
        return starts


@dataclass(frozen=True)
class Either:
    parts: tuple["Pattern", ...]

    def ends(self, starts: int, subject: Subject) -> int:
        found = 0
        for part in self.parts:
            found |= part.ends(starts, subject)
        return found


@dataclass(frozen=True)
class Repeat:
    part: "Pattern"
    least: int
    most: int | None

    def ends(self, starts: int, subject: Subject) -> int:
        for _ in range(self.least):
            before, starts = starts, self.part.ends(starts, subject)
            if starts == before:
                break
        found, count = starts, self.least
        while starts and count != self.most:
            starts = self.part.ends(starts, subject) & ~found
            found, count = found | starts, count + 1
        return found


Pattern = One | Edge | Chain | Either | Repeat


def matches(pattern: Pattern, tokens: Sequence[Token], *, any_analysis: bool = False) -> Iterator[tuple[int, int]]:
    """The first token of each match and the one after its last: leftmost, longest, and never overlapping."""
    subject, start = Subject(tokens, any_analysis=any_analysis), 0
    if not pattern.ends((1 << len(tokens)) - 1, subject):
        return
    while start < len(tokens):
        end = pattern.ends(1 << start, subject).bit_length() - 1
        if end > start:
            yield start, end
        start = max(end, start + 1)
