"""What analysis returns. Every value is immutable and can be pickled."""

from collections.abc import Mapping
from dataclasses import dataclass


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


@dataclass(frozen=True, slots=True)
class Token:
    """A word or sign as it was typed, with its analyses, best first."""

    text: str
    start: int
    end: int
    analyses: tuple[Analysis, ...]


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
