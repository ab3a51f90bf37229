"""The analysis that a user has in mind, written as `lemma=стол upos=NOUN Case=Gen`."""

from collections.abc import Mapping
from typing import NamedTuple

from razbor.loaders.schema import Schema, Values
from razbor.loaders.yo import fold
from razbor.support.errors import InputError, near_match


class WantedAnalysis(NamedTuple):
    lemma: str
    upos: str
    feats: Values

    @staticmethod
    def parse(text: str, schema: Schema) -> "WantedAnalysis":
        """A bare word is the lemma. Features may be parted by spaces or by |."""
        lemma, upos = "", ""
        feats: Values = {}
        for item in text.replace("|", " ").split():
            name, equals, value = item.partition("=")
            if name == "lemma" or not equals:
                lemma = fold((value if equals else name).lower())
            elif name == "upos":
                upos, known = value, schema.variables["UP"].values
                if upos not in known:
                    raise InputError(f"unknown part of speech {upos}{near_match(upos, known)}")
            else:
                feats |= schema.parse_feats(item)
        return WantedAnalysis(lemma, upos, feats)

    def fits(self, lemma: str, upos: str, feats: Mapping[str, str]) -> bool:
        return (
            self.lemma in ("", fold(lemma.lower()))
            and self.upos in ("", upos)
            and all(feats.get(name) in values for name, values in self.feats.items())
        )
