"""Spells out what the rules decided: French forms, and the transliteration of a word that has none."""

import dataclasses
import re
from typing import Any

from razbor.french.dictionaries import Dictionaries, name_of
from razbor.french.generation import WORD_START
from razbor.french.problem import Decisions
from razbor.french.results import Gloss
from razbor.loaders.french.rows import INFLECTS

_RUSSIAN_ENDING = re.compile("(?<=\\d)-?[\u0400-\u052f]+$")


class Wording:
    def __init__(self, dictionaries: Dictionaries) -> None:
        self._generator = dictionaries.generator
        self._letters = dictionaries.tables.letters
        longest_first = "|".join(sorted(self._letters, key=len, reverse=True))
        self._spelt = re.compile(longest_first.replace(WORD_START, r"\b"), re.IGNORECASE)

    def gloss(self, decisions: Decisions, token: int, first: int) -> Gloss | None:
        """`first` is the number of the sentence's first token."""
        rules = tuple(sorted((rule for (rule,) in decisions.of("applies", token)), key=_in_order_of_use))
        for (head,) in decisions.of("absorbed", token):
            if decisions.of("equivalent", head) and (whole := self._equivalent(decisions, head, rules)):
                return dataclasses.replace(whole, form="", synonyms=(), head=head - first)
        if decisions.of("equivalent", token):
            return self._equivalent(decisions, token, rules)
        if decisions.of("kept", token):
            text = _RUSSIAN_ENDING.sub("", decisions.words[token].text)
            (ending,) = min(decisions.of("ending", token), default=("",))
            return Gloss(text, f"{text}{ending}", rules=rules)
        if decisions.of("by_parts", token):
            parts = [gloss for part in decisions.parts.get(token, ()) if (gloss := self.gloss(decisions, part, first))]
            for (opening,) in decisions.of("in_words", token):
                phrase = " ".join([str(opening), *(part.form for part in parts)])
                return Gloss(phrase, phrase, rules=rules)
            glue, parts = (" ", parts[::-1]) if decisions.of("inverted", token) else ("-", parts)
            return Gloss(glue.join(part.lemma for part in parts), glue.join(part.form for part in parts), rules=rules)
        return None

    def transliterate(self, text: str) -> str:
        def spell(found: re.Match[str]) -> str:
            letters = found[0].lower()
            french = self._letters.get(letters, self._letters.get(WORD_START + letters, found[0]))
            if found[0].islower():
                return french
            return french.upper() if len(text) > 1 and text.isupper() else french.capitalize()

        return self._spelt.sub(spell, text)

    def _equivalent(self, decisions: Decisions, token: int, rules: tuple[str, ...]) -> Gloss | None:
        start, number = min(decisions.of("equivalent", token))
        row = decisions.candidates[start][number].row
        offers = {offer[0]: offer[1:] for offer in sorted(decisions.of("offers", start))}
        lemmas = {place: self._cited(decisions, start, place, *offer) for place, offer in offers.items()}
        lemma = lemmas.pop(number, None)
        if lemma is None:
            return None
        # A defective verb lacks some forms, and none is made up: it stands as in the dictionary.
        form = self._inflected(decisions, token, row.french, offers[number][0]) or lemma
        synonyms = tuple(dict.fromkeys(each for each in lemmas.values() if each and each != lemma))
        unit = row.french.replace(INFLECTS, "")
        return Gloss(lemma, form, unit, synonyms, None, name_of(row.file), row.source, rules)

    def _cited(self, decisions: Decisions, start: int, number: int, *cell: str) -> str | None:
        form = self._generator.form(decisions.candidates[start][number].row.french, *cell)
        prefixes = [words for its, _, words in sorted(decisions.of("prefix", start)) if its == number]
        return self._generator.join([*prefixes, form]) if form and prefixes else form

    def _inflected(self, decisions: Decisions, token: int, unit: str, derivation: str) -> str | None:
        if not (cells := decisions.of("cell", token)):
            return None
        series, slot = min(cells)
        (concord,) = min(decisions.of("concord", token), default=("ms",))
        enclitic = "-".join(self._piece(piece) for (piece,) in decisions.of("enclitic", token))
        form = self._generator.form(unit, derivation, series, slot, concord, enclitic)
        before = [self._piece(piece) for _, piece in sorted(decisions.of("before", token), key=lambda each: each[0])]
        return self._generator.join([*before, form]) if form and before else form

    def _piece(self, piece: Any) -> str:
        return (self._generator.form(*piece[1:]) or "") if isinstance(piece, tuple) else str(piece)


def _in_order_of_use(rule: str) -> tuple[bool, str]:
    return rule.startswith("GM"), rule
