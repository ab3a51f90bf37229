"""What glossing returns. Every value is immutable and can be pickled."""

from dataclasses import dataclass

from razbor.results import Analysis


@dataclass(frozen=True, slots=True)
class Gloss:
    """The French equivalent of a token."""

    lemma: str
    form: str  # empty if another token, `head`, bears the form
    unit: str = ""  # the French lexical unit
    synonyms: tuple[str, ...] = ()
    head: int | None = None
    dictionary: str = ""
    source: str = ""  # who labelled the row
    rules: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class GlossedToken:
    text: str
    start: int
    end: int
    analysis: Analysis | None  # the best one, which the gloss is for
    gloss: Gloss | None
    transliteration: str = ""  # of a word that has no gloss
    why: tuple[str, ...] = ()  # if it was asked for


@dataclass(frozen=True, slots=True)
class GlossedSentence:
    text: str
    start: int
    tokens: tuple[GlossedToken, ...]
