"""Words as people type them, to the spelling that the tables use."""

import re
import unicodedata
from collections.abc import Mapping

_PLAIN = re.compile("[А-яЁё]+").fullmatch
_CYRILLIC = re.compile("[\u0400-\u052f]")
_LATIN = re.compile("[A-Za-z\u00c0-\u024f]")
_ROMAN = re.compile("[IVXLC]+").fullmatch
_STRESS = dict.fromkeys(map(ord, "\u0300\u0301\u0340\u0341"))
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_BROKEN = dict.fromkeys(range(0xD800, 0xE000), "\ufffd")  # halves of characters, which no index can hold
_PUNCTUATION = str.maketrans("\u2010\u2011\u2019\u02bc", "--''")


class Normaliser:
    def __init__(self, letters: Mapping[str, Mapping[str, str]], transcription: str = "") -> None:
        self._lookalikes = str.maketrans(dict(letters["lookalike"]))
        self._roman = str.maketrans(dict(letters["roman"]))
        self._transcription = letters.get(transcription, {})
        spellings = sorted(self._transcription, key=len, reverse=True)
        self._transcribed = re.compile("|".join(map(re.escape, spellings))) if spellings else None

    def __call__(self, text: str) -> str:
        """Capitals and ё are kept, since they tell words apart."""
        if _PLAIN(text) or (text.isascii() and not self._transcribed):
            return text
        text = text.translate(_BROKEN)
        if self._transcribed and text.isascii():
            decoded = self._transcribed.sub(lambda found: self._transcription[found[0]], text.upper())
            if not _LATIN.search(decoded):
                return decoded.upper()
        visible = text.translate(_INVISIBLE).translate(_PUNCTUATION) or text
        if not _CYRILLIC.search(visible):
            return visible
        unstressed = unicodedata.normalize("NFC", unicodedata.normalize("NFD", visible).translate(_STRESS))
        return "-".join(map(self._one_script, unstressed.split("-")))

    def _one_script(self, part: str) -> str:
        numeral = part.translate(self._roman)
        if len(part) > 1 and _ROMAN(numeral) and (_LATIN.search(part) or "І" in part):  # ХІХ, typed in either script
            return numeral
        mended = part.translate(self._lookalikes)
        return mended if _CYRILLIC.search(part) and not _LATIN.search(mended) else part


def casing(text: str) -> str:
    if text.islower():
        return "lower"
    if text.isupper():
        return "upper" if sum(map(str.isalpha, text)) > 1 else "capital"
    return "capital" if text != text.lower() else "none"
