"""The driver's own record of a word and its readings. `results` has the public view."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.words.verdict import Verdict

GRADES = {"very_rare": 0.005, "rare": 0.08, "usual": 2.0}  # the share of a word's uses below which each holds
_NO_NOTE = (None,)
_new = tuple.__new__  # twice as fast as a named tuple's own


class Spelt(NamedTuple):
    """How a reading stands to a word that is not in modern spelling."""

    modern: str  # the word respelt
    form: str  # the modern form that was read; it differs where the word is a form that has gone
    faults: tuple[str, ...] = ()  # rules of the old norm that the word breaks
    right: str = ""  # the word without those faults
    doubt: int = 0  # what the scorer takes from the reading
    against: tuple[str, ...] = ()  # rules by which the reading stands only if the word has no other
    far_fetched: bool = False  # nobody would make those faults where they give another word


class Reading(NamedTuple):
    lemma: str
    verdict: Verdict
    entry: Entry
    source: str
    prefix: str = ""
    parts: tuple["Reading", ...] = ()
    likelihood: float = 1.0  # of a guess, against the likeliest
    spelt: Spelt | None = None

    def cited_as(self, lemma: str) -> "Reading":
        return _new(Reading, (lemma, *self[1:]))

    @property
    def segments(self) -> tuple[str, ...]:
        if self.parts:
            return tuple(segment.strip("-") for part in self.parts for segment in part.segments)
        verdict, base = self.verdict, fold(self.entry.base.lower())
        stem = base[: len(base) - len(verdict.old)] + verdict.new
        return tuple(filter(None, (self.prefix, stem, verdict.suffix, verdict.ending, verdict.postfix)))


@dataclass(slots=True, eq=False)
class Word:
    """A token's text with all that it could be, whatever its context."""

    text: str
    form: str  # normalised: lower case, no stress marks, е for ё
    casing: str  # lower, capital or upper; none if it has no letters
    readings: tuple[Reading, ...]
    old: bool = False  # it has a letter that modern spelling lacks
    misspelt: tuple[Reading, ...] = ()  # those that the spelling rules out
    # The lemma that all its readings share, if they do. A word with no reading is its own.
    sole_lemma: str = field(init=False)
    runs: Sequence[tuple[Any, ...]] = field(init=False, repr=False)  # the same readings, perhaps in fewer parts
    # What later stages have worked out, which lives as long as the word. Each note begins with its maker.
    offered: tuple[Any, ...] = field(init=False, default=_NO_NOTE, repr=False)
    summed: tuple[Any, ...] = field(init=False, default=_NO_NOTE, repr=False)
    described: tuple[Any, ...] = field(init=False, default=_NO_NOTE, repr=False)
    classed: tuple[Any, ...] = field(init=False, default=_NO_NOTE, repr=False)

    def __post_init__(self) -> None:
        self.runs = self.readings
        self.sole_lemma = lemma = self.readings[0][0] if self.readings else self.text
        for each in self.readings:
            if each[0] != lemma:
                self.sole_lemma = ""
                break


def lemma_of(entry: Entry, verdict: Verdict, prefix: str) -> str:
    """Spelt out in the way that the verdict says."""
    if verdict.lemma_source == "lemma":
        lemma = entry.lemma + verdict.lemma_addition
    else:
        base = entry.base.lower()
        if verdict.lemma_source == "stem":
            base = base[: len(base) - len(verdict.old)] + verdict.new + verdict.suffix
        lemma = base + verdict.lemma_addition
    return prefix + lemma if verdict.lemma_keeps_prefix else lemma


def read_entry(entry: Entry, verdict: Verdict, source: str, prefix: str = "") -> Reading:
    if verdict.derived and source == "lexicon":
        source = "derived"
    return _new(Reading, (lemma_of(entry, verdict, prefix), verdict, entry, source, prefix, (), 1.0, None))


def circumstances_of(readings: list[Reading], *, capital: bool) -> set[str]:
    """What a verdict may require of the whole word, or be cancelled by."""
    circumstances = {"capital"} if capital else set()
    if capital and "PROPN" in [each.verdict.upos for each in readings if each.source == "lexicon"]:
        circumstances.add("listed_name")
        readings = [each for each in readings if "listed_name" not in each.verdict.unless]
    if len({each.entry.lemma for each in readings}) > 1:
        circumstances.add("rival")
    return circumstances


def settle(readings: list[Reading], *, capital: bool) -> list[Reading]:
    """Keep the verdicts whose circumstances hold, and one reading of each lemma and tag."""
    if len(readings) < 2 and not (readings and readings[0].verdict.requires):
        return readings
    circumstances, last, lemma = None, "", ""
    kept: dict[tuple[str, str], Reading] = {}
    for reading in readings:
        verdict = reading.verdict
        if verdict.requires or verdict.unless:
            if circumstances is None:
                circumstances = circumstances_of(readings, capital=capital)
            if not (verdict.requires <= circumstances and verdict.unless.isdisjoint(circumstances)):
                continue
        if reading.lemma != last:
            last = reading.lemma
            lemma = fold(last.lower())
        key = lemma, verdict.tag
        if kept.setdefault(key, reading).source != "lexicon" and reading.source == "lexicon":
            kept[key] = reading
    return list(kept.values())
