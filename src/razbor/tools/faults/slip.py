"""One way in which a writer could have come to a word, and what each kind of mistake costs.

Costs are negative natural logarithms, so they add up, and the lowest is the likeliest.
"""

from difflib import SequenceMatcher
from typing import NamedTuple

from razbor.words.frequency import cell_rarity, rarity
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

UNKNOWN, NON_STANDARD = "UNKNOWN", "USAGE"  # these stand where no rule is broken

FIRST_FAULT, FURTHER_FAULT = 2.5, 2.0  # of the word rules
TOO_REGULAR = 1.0  # in place of the first: the stem should have changed, or given way to another
LETTER = 0.6  # each one in which the right form differs
NO_RIGHT_FORM = 3.0
WRONG_STEM = 2.3
NEEDLESS_AFFIX, SWAPPED_PREFIXES = 5.0, 1.0
FURTHER_PREFIX = 3.0  # of a verb that is right
TYPO, SWAPPED_LETTERS, DOUBLING, FIRST_LETTER = 6.5, 5.0, 3.0, 1.5
LOST_SPACE, LOST_HYPHEN = 2.0, 1.0
OTHER_CELL = 5.6  # the ending that was written does not even belong to the cell that was meant
ENDING_BY_CHANCE, SUFFIX_BY_CHANCE = 2.0, 4.0
VARIANT = 2.0  # the form that was meant is not the usual one

# The costs of being right. That of an unlisted word grows with its length, since a long word seldom lies near a listed
# one by chance.
UNLISTED, UNLISTED_LETTER = 8.5, 1.5
_DERIVED, _OBSOLETE = 6.0, 8.0
_ATTESTED = 16.0  # about the rarity of a listed word that the counts lack

_CELL_WEIGHT = 0.6  # the sentence says more about the cell than its frequency does
_MOST_LETTERS = 2  # a writer who does not know a form misses it by any number


class Slip(NamedTuple):
    cost: float
    form: str  # the right one, in small letters; empty if the word that was meant has no such form
    meant: Reading
    rule: str = UNKNOWN  # a plain typo breaks none
    message: str = ""
    faulty: Reading | None = None  # the word as written, if the word rules would read it but for their faults
    by_chance: float = 0.0  # how much more readily than others such a slip fits a word that is right


def unlikeliness(reading: Reading) -> float:
    """Of meaning this form of this lexeme."""
    odd = "ST" in reading.verdict.atef or "U2" in reading.verdict.atef
    lexeme = min(rarity(reading.lemma), rarity(reading.entry.lemma) + 2)
    return lexeme + _CELL_WEIGHT * cell_rarity(reading.verdict) + VARIANT * odd


def as_it_stands(reading: Reading) -> float:
    """The cost of a reading that is derived, or of a name that lacks its capital."""
    return rarity(reading.entry.lemma) + (_OBSOLETE if reading.spelt or "ST" in reading.verdict.atef else _DERIVED)


def as_attested(guess: Reading) -> float:
    return _ATTESTED + _CELL_WEIGHT * cell_rarity(guess.verdict)


def kind_of(reading: Reading) -> tuple[str | None, ...]:
    """The lexeme, and the features that the writer chooses. Agreement and government decide the rest."""
    return reading.lemma, *map(reading.verdict.feats.get, ("VerbForm", "Mood", "Tense", "Variant", "Degree"))


def distance(written: str, right: str) -> float:
    changes = SequenceMatcher(None, written, key_of(right), autojunk=False).get_opcodes()
    letters = sum(max(end - start, last - first) for kind, start, end, first, last in changes if kind != "equal")
    return LETTER * min(letters, _MOST_LETTERS)
