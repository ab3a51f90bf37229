"""The forms of the lexemes that a word could belong to, each generated once."""

from razbor.pipeline import Pipeline
from razbor.tools.inflecting.customs import customs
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
        """The form of the reading's lexeme that has its features. A listed whole form may state fewer."""
        wanted = reading.verdict.feats
        for form in self.of(reading):
            feats = form.reading.verdict.feats
            if feats.items() >= wanted.items() or (
                form.reading.verdict.part == "WHOLE"
                and len(feats) >= len(wanted) - 1
                and feats.items() <= wanted.items()
            ):
                return form
        return None
