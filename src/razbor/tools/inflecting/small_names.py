"""The rules know a name by its capital. One that is typed in small letters is tried with capitals too."""

import dataclasses
import re
from collections.abc import Callable

from razbor.pipeline import Pipeline
from razbor.results import Inflection
from razbor.tools.inflecting import layout
from razbor.tools.inflecting.customs import customs
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

_WORD = re.compile(r"([^\W\d_]+(?:-[^\W\d_]+)*)")
_FUNCTION_WORDS = ("ADP", "CCONJ", "PART", "PRON", "DET")  # из is also a form of Иза
_PERSONAL = ("Giv", "Pat", "Sur")


def with_small_names(pipeline: Pipeline, text: str, inflect: Callable[[str], Inflection]) -> Inflection:
    """Beside a word that can only be a name, capitals are taken as meant. Else a warning gives the other answer."""
    pieces = _WORD.split(text)
    names, is_sure = _names(pipeline, pieces)
    if not names:
        return inflect(text)
    capitalised = "".join(each.title() if place in names else each for place, each in enumerate(pieces))
    as_name = inflect(capitalised)
    if as_name and is_sure:
        return _lowered(as_name, pieces, names)
    as_typed = inflect(text)
    if as_typed and as_name and key_of(as_name.text) != key_of(as_typed.text):
        doubt = customs().notice("small_name", word=capitalised, other=as_name.text)
        return dataclasses.replace(as_typed, warning="; ".join(filter(None, (as_typed.warning, doubt))))
    return as_typed


def _names(pipeline: Pipeline, pieces: list[str]) -> tuple[set[int], bool]:
    """The places of the words in small letters that may be parts of a person's name, and whether one is sure."""
    words = {place: pieces[place] for place in range(1, len(pieces), 2)}
    read = {place: _listed(pipeline, word) for place, word in words.items() if len(word) > 1}
    read = {place: its for place, its in read.items() if all(each.verdict.upos not in _FUNCTION_WORDS for each in its)}
    may = {place for place, its in read.items() if any(map(_is_personal, its))}
    # петров is also an adjective, but that is made from a name itself.
    only = {
        place
        for place in may
        if all(each.verdict.upos == "PROPN" or "Poss" in each.verdict.feats for each in read[place])
    }
    sure = {place for place in only if all(each.verdict.upos == "PROPN" for each in read[place])}
    # What follows a given name may be a surname that the lexicon lacks, or has as a common noun.
    given = {
        place for place in sure if any(each.verdict.feats.get("NameType") in _PERSONAL[:2] for each in read[place])
    }
    after = {place + 2 for place in given if place + 2 in read and _may_be_a_surname(read[place + 2])}

    def has_beside(place: int, others: set[int]) -> bool:
        return any(other in others and pieces[(place + other) // 2].isspace() for other in (place - 2, place + 2))

    found = {place for place in may | after if has_beside(place, may | after)}
    titled = {place for place in may if any(map(_is_being, read.get(place - 2, ()))) and _may_be_a_surname(read[place])}
    small = {place for place in found | (only - sure) | titled if words[place].islower()}
    return small, not found.isdisjoint(sure)


def _listed(pipeline: Pipeline, word: str) -> list[Reading]:
    return [each for each in pipeline.reader.word(word.title()).readings if each.source != "guess"]


def _is_personal(reading: Reading) -> bool:
    return reading.verdict.feats.get("NameType") in _PERSONAL and "Abbr" not in reading.verdict.feats


def _is_being(reading: Reading) -> bool:
    return reading.verdict.upos == "NOUN" and reading.verdict.feats.get("Animacy") == "Anim"


def _may_be_a_surname(readings: list[Reading]) -> bool:
    """Unknown, or a noun in its dictionary form; in `анна дома` the word has another part."""
    nouns = [each for each in readings if each.verdict.upos in ("NOUN", "PROPN")]
    return not readings or any(each.verdict.citation and "Abbr" not in each.verdict.feats for each in nouns)


def _lowered(found: Inflection, pieces: list[str], names: set[int]) -> Inflection:
    def lower(text: str) -> str:
        written = _WORD.split(text)
        shift = len(written) - len(pieces)  # a count may stand first
        return "".join(each.lower() if place - shift in names else each for place, each in enumerate(written))

    forms = tuple(dataclasses.replace(each, text=lower(each.text)) for each in found.forms)
    grids = tuple(layout.grids(forms, "".join(pieces))) if found._grids else ()
    return Inflection(forms, "", grids, found.warning)
