"""Forms that the lexicon lists but the norm refuses (ехай, стулы), and what the norm has in their place."""

from razbor.tools.inflecting.customs import NON_STANDARD, customs
from razbor.words.generation import forms_of
from razbor.words.lookup import Lookup
from razbor.words.reading import Reading


def is_non_standard(form: str, reading: Reading) -> bool:
    return customs().use(form, reading) == NON_STANDARD


def standard_form(lookup: Lookup, reading: Reading) -> str:
    """The usual form of the same cell, in small letters. Nothing if the whole word is non-standard."""
    cell = reading.verdict.feats
    rivals = [each for each in forms_of(lookup, reading) if each.reading.verdict.feats == cell]
    standard = [each for each in rivals if not is_non_standard(*each)]
    return min(standard, key=lambda each: customs().oddness(*each)).text if standard else ""
