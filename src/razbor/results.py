"""What analysis returns. Every value is immutable and can be pickled."""

import html
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, TypeVar

from razbor.support import notebook
from razbor.support.columns import aligned, printable
from razbor.support.frozen import FrozenMap


def _html(kind: str, values: tuple[object, ...]) -> str:
    return str(getattr(notebook, kind)(values))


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
    head: int | None = None  # the index of its head in the sentence; None for the root, and without context
    relation: str | None = None  # of Universal Dependencies; None without context

    def __setstate__(self, state: list[Any]) -> None:
        """A pickle of format 1 ends at the analyses."""
        for name, value in zip_longest(self.__slots__, state):
            object.__setattr__(self, name, value)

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
    tokens: tuple[Token, ...] = field(repr=False, compare=False)  # of the match; a stored corpus may hold less of them
    metadata: Mapping[str, str] = field(default_factory=FrozenMap)  # of its document or speech

    def __setstate__(self, state: list[Any]) -> None:
        """A pickle of format 1 ends at the tokens."""
        for name, value in zip(self.__slots__, [*state, FrozenMap()], strict=False):
            object.__setattr__(self, name, value)

    def _repr_html_(self) -> str:
        return _html("hits", (self,))


# A caption, then rows of cells. The first row and the first column are headings.
Grid = tuple[str, tuple[tuple[str, ...], ...]]


@dataclass(frozen=True, slots=True)
class Form:
    """A word or a phrase in one cell of its paradigm."""

    text: str
    lemma: str  # of a phrase, its head's
    upos: str
    feats: Mapping[str, str]
    rules: tuple[str, ...]
    source: str  # lexicon, derived, shape or guess
    use: str = ""  # what sets it apart from the usual form: variant, obsolete, counted...


@dataclass(frozen=True, slots=True)
class Inflection:
    """A paradigm in the customary order, or the forms that have some features, best first."""

    forms: tuple[Form, ...]
    reason: str = ""  # why there are none
    _grids: tuple[Grid, ...] = field(default=(), repr=False, compare=False)
    warning: str = ""  # why the forms are not sure, if they are not

    def __setstate__(self, state: list[Any]) -> None:
        """A pickle of format 1 has no warning."""
        for name, value in zip_longest(self.__slots__, state, fillvalue=""):
            object.__setattr__(self, name, value)

    @property
    def text(self) -> str:
        """The first form, or nothing."""
        return self.forms[0].text if self.forms else ""

    @property
    def reduced(self) -> Mapping[str, tuple[Form, ...]]:
        """Each distinct text, with the forms that are written so."""
        texts = dict.fromkeys(form.text for form in self.forms)
        return {text: tuple(form for form in self.forms if form.text == text) for text in texts}

    def __bool__(self) -> bool:
        return bool(self.forms)

    def __str__(self) -> str:
        tables = "\n".join(f"{printable(caption)}\n{aligned(rows)}" for caption, rows in self._grids)
        return tables.rstrip("\n") or printable(self.text or self.reason)

    def _repr_html_(self) -> str:
        tables = (
            f"<table><caption>{html.escape(caption)}</caption>{''.join(map(_row, range(len(rows)), rows))}</table>"
            for caption, rows in self._grids
        )
        warning = f"<p><em>{html.escape(self.warning)}</em></p>" if self.warning else ""
        return ("".join(tables) or f"<p>{html.escape(self.text or self.reason)}</p>") + warning


def _row(number: int, cells: tuple[str, ...]) -> str:
    tags = ("th" if not (number and place) else "td" for place in range(len(cells)))
    return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for tag, cell in zip(tags, cells, strict=True))}</tr>"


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
