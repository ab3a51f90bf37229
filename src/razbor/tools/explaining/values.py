"""What an explanation holds. Every value is immutable and can be pickled."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from razbor.results import Analysis, Sentence
from razbor.support.frozen import FrozenMap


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


@dataclass(frozen=True, slots=True)
class Explanation:
    text: str
    violations: tuple[Breakage, ...]
    words: tuple[WordExplanation, ...]
    rules: Mapping[str, str] = field(default=FrozenMap(), compare=False, repr=False)  # each rule's message
    sentences: tuple[Sentence, ...] = field(default=(), repr=False)  # with their trees

    def __setstate__(self, state: list[Any]) -> None:
        """A pickle of format 1 ends at the words."""
        for place, each in enumerate(fields(self)):
            object.__setattr__(self, each.name, state[place] if place < len(state) else each.default)

    def __str__(self) -> str:
        from razbor.tools.explaining.display import as_text

        return as_text(self)

    def _repr_html_(self) -> str:
        from razbor.tools.explaining.page import as_html

        return as_html(self)
