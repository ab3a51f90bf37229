"""What an explanation is made of. Every value is immutable and can be pickled."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from razbor.results import Analysis, Sentence


@dataclass(frozen=True, slots=True)
class Cause:
    message: str
    core: tuple[str, ...] = ()  # rules that reject it together, and do not if any one is dropped
    places: tuple[str, ...] = ()  # the file and line of each


@dataclass(frozen=True, slots=True)
class Repair:
    without: tuple[str, ...] = ()  # the fewest rules to switch off
    word: str = ""  # the word to change
    form: str = ""  # the form that would be right


@dataclass(frozen=True, slots=True)
class Factor:
    """What puts the best analysis ahead, in words, and the logarithm of the odds."""

    feature: str
    weight: float


@dataclass(frozen=True, slots=True)
class Candidate:
    """An analysis that was considered.

    accepted   the best that stands
    outranked  valid, but ranked lower
    relaxed    kept only because the sentence has no reading that breaks no rule
    rejected   rules reject it
    unbuilt    no rule builds this segmentation
    unlisted   the lexicon has no such base
    non-standard   the lexicon lists the form, but the norm refuses it
    """

    status: str
    lemma: str
    upos: str
    feats: Mapping[str, str]
    analysis: Analysis | None = None  # with its derivation, if it has one
    changes: tuple[str, ...] = ()  # of the base, such as "б → бл"
    causes: tuple[Cause, ...] = ()
    repair: Repair | None = None
    factors: tuple[Factor, ...] = ()


@dataclass(frozen=True, slots=True)
class WordExplanation:
    text: str
    start: int
    accepted: tuple[Candidate, ...]  # what `analyse` gives, in its order
    rejected: tuple[Candidate, ...]
    omitted: int = 0  # further rejected candidates, past the limit


@dataclass(frozen=True, slots=True)
class Breakage:
    """A rule that the text breaks."""

    words: tuple[str, ...]
    cause: Cause
    repair: Repair


class Told(Protocol):
    """An explanation, as its displays see it."""

    @property
    def text(self) -> str: ...
    @property
    def violations(self) -> tuple[Breakage, ...]: ...
    @property
    def words(self) -> tuple[WordExplanation, ...]: ...
    @property
    def rules(self) -> Mapping[str, str]: ...
    @property
    def sentences(self) -> tuple[Sentence, ...]: ...
