"""The forms of the lexemes that a word could belong to, each generated once."""

from collections.abc import Mapping

from razbor.pipeline import Pipeline
from razbor.tools.inflecting.customs import AVOIDED, customs
from razbor.tools.inflecting.standard import is_non_standard
from razbor.words.generation import Form, forms_of
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading


class RightForms:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._forms: dict[tuple[object, ...], list[Form]] = {}

    def of(self, reading: Reading) -> list[Form]:
        """The standard forms, the usual ones first."""
        key = reading.lemma, reading.verdict.upos, reading.entry
        if key not in self._forms:
            forms = [
                each
                for each in forms_of(self._pipeline.lookup, reading)
                if "Abbr" not in each.reading.verdict.feats and not is_non_standard(key_of(each.text), each.reading)
            ]
            self._forms[key] = sorted(forms, key=lambda form: customs().oddness(*form))
        return self._forms[key]

    def due(self, reading: Reading) -> Form | None:
        """The form of the reading's lexeme that has its features; or else that form with or without its postfix."""
        verdict = reading.verdict
        found = next((each for each in self.of(reading) if _has(each.reading, verdict.feats)), None)
        if found or "Voice" not in verdict.feats:
            return found
        but_for_voice = {name: value for name, value in verdict.feats.items() if name != "Voice"}
        others = self.of(reading.cited_as(reading.entry.lemma))
        others = [each for each in others if bool(each.reading.verdict.postfix) != bool(verdict.postfix)]
        return next((each for each in others if _has(each.reading, but_for_voice)), None)


def is_avoided(form: Form) -> bool:
    return customs().use(*form) == AVOIDED


def _has(reading: Reading, wanted: Mapping[str, str]) -> bool:
    """A form that is listed whole may leave one feature unstated."""
    feats = reading.verdict.feats.items()
    if reading.verdict.part == "WHOLE" and len(feats) == len(wanted) - 1:
        return feats <= wanted.items()
    return feats >= wanted.items()
