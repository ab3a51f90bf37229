"""What analysis returns. Every value is immutable and can be pickled."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, TypeVar


def _html(kind: str, values: tuple[object, ...]) -> str:
    return str(getattr(import_module("razbor.writers.notebook"), kind)(values))


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of a token."""

    lemma: str
    upos: str
    feats: Mapping[str, str]
    unit: str  # the lexical unit, shared by derivatives
    base: str
    segments: tuple[str, ...]
    atef: Mapping[str, str]
    rules: tuple[str, ...]
    source: str  # lexicon, derived, shape or guess
    score: float  # a probability among the token's analyses
    parts: tuple["Analysis", ...] = ()  # of a hyphenated compound
    modern: str = ""  # the token in modern spelling

    def _repr_html_(self) -> str:
        return _html("analyses", (self,))


@dataclass(frozen=True, slots=True)
class Token:
    """A word or sign as it was typed, with its analyses, best first."""

    text: str
    start: int
    end: int
    analyses: tuple[Analysis, ...]

    def _repr_html_(self) -> str:
        return _html("tokens", (self,))


@dataclass(frozen=True, slots=True)
class Violation:
    """A rule that had to be relaxed for the sentence to have a reading."""

    rule: str
    tokens: tuple[int, ...]
    message: str


@dataclass(frozen=True, slots=True)
class Span:
    """Tokens that a rule joins into one unit."""

    rule: str
    tokens: tuple[int, ...]
    unit: str


@dataclass(frozen=True, slots=True)
class SentenceReading:
    """One reading of a whole sentence."""

    choices: tuple[int, ...]  # for each token, the place of its analysis
    score: float  # a probability among the readings given


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    start: int
    tokens: tuple[Token, ...]
    violations: tuple[Violation, ...] = ()
    spans: tuple[Span, ...] = ()
    readings: tuple[SentenceReading, ...] = ()  # the n best, if they were asked for

    def _repr_html_(self) -> str:
        return _html("sentences", (self,))


@dataclass(frozen=True, slots=True)
class Hit:
    """A line of a concordance."""

    doc: str
    start: int
    end: int
    left: str
    match: str
    right: str
    tokens: tuple[Token, ...] = field(repr=False)  # of the match

    def _repr_html_(self) -> str:
        return _html("hits", (self,))


Value = TypeVar("Value", Analysis, Sentence, Hit)


class Shown(tuple[Value, ...]):
    """A tuple that a notebook shows as a table, and so are its slices."""

    __slots__ = ()

    def __getitem__(self, place: Any) -> Any:
        found = super().__getitem__(place)
        return Shown(found) if isinstance(place, slice) else found

    def _repr_html_(self) -> str | None:
        kinds = {Analysis: "analyses", Sentence: "sentences", Hit: "hits"}
        return _html(kinds[type(self[0])], self) if self else None
