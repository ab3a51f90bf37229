"""Inverts FreeDict's French-Russian dictionary, in the dictd format, into a transfer dictionary."""

import gzip
import re
import unicodedata
import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from razbor.support.decoding import read_bytes
from razbor.support.errors import InputError

from .rows import TransferRow, key

EQUIVALENTS_KEPT = 2
_HEADWORD = re.compile(r"(?P<word>[^/<]+?)(?P<sounds>(?: /[^/]+/)*)(?: <(?P<tags>[a-z, ]+)>)?")
_RUSSIAN = re.compile("[А-яЁё]+(?:[- ][А-яЁё]+)*")
_FRENCH = re.compile(r"[^\W\d_]+(?:[-' ][^\W\d_]+)*")
_PARTS = {"n": ("NOUN", "noun"), "pn": ("PROPN", "noun"), "v": ("VERB", "verb"), "adj": ("ADJ", "adjective")}
_PARTS["adv"] = ("ADV", "word")
_GENDERS = {"masc": "m", "fem": "f"}


class _Pair(NamedTuple):
    row: TransferRow
    sense: int  # the place of the sense in the French entry
    place: int  # the place of the Russian word in the sense


def invert(
    path: Path, common: Collection[str], genders: Mapping[str, str], mend: Callable[[TransferRow], TransferRow | None]
) -> list[TransferRow]:
    """The source does not rank senses, so the likeliest equivalent is taken to be one that has the Russian word in
    its first sense and early there, and then one of the `common` French words.

    genders: by the end of a French noun, for those whose gender the source omits.
    mend: gives the row as it should be stored, or None to drop it.
    """
    pairs: defaultdict[tuple[str, str], list[_Pair]] = defaultdict(list)
    for pair in _pairs(_text(path)):
        pairs[key(pair.row.russian), pair.row.upos].append(pair)
    if not pairs:
        raise InputError(f"{path}: no French-Russian entries; expected freedict-fra-rus.dict.dz")
    stated = {pair.row.french: pair.row.gender for its in pairs.values() for pair in its if pair.row.gender}

    def rank(pair: _Pair) -> tuple[int, int, int, str, bool]:
        french = pair.row.french
        cost = min(pair.sense, 2) + min(pair.place, 2) + 2 * (french not in common) + 2 * (" " in french)
        cost += 3 * (french[0].isupper() != pair.row.russian[0].isupper())
        return cost, pair.sense, len(french), french, not pair.row.gender

    rows: list[TransferRow] = []
    for _, its in sorted(pairs.items()):
        kept: dict[str, TransferRow] = {}
        for row, _, _ in sorted(its, key=rank):
            if row.derivation == "noun" and not row.gender:
                end = max((end for end in genders if row.french.endswith(end)), key=len, default="")
                row = row._replace(gender=stated.get(row.french) or genders.get(end, "m"))
            if len(kept) < EQUIVALENTS_KEPT and (mended := mend(row)):
                kept.setdefault(row.french, mended)
        rows += kept.values()
    return rows


def _text(path: Path) -> str:
    data = read_bytes(path)
    try:
        return unicodedata.normalize("NFC", (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode())
    except (OSError, EOFError, UnicodeDecodeError, zlib.error) as error:
        raise InputError(f"{path}: not a dictd dictionary: {error}") from None


def _pairs(text: str) -> Iterator[_Pair]:
    """An entry is a headword line, then for each sense a line of Russian and lines of French definition."""
    entry, sense = None, 0
    for line in text.replace("\u0301", "").replace("’", "'").splitlines():
        found = _HEADWORD.fullmatch(line)
        if found and (found["sounds"] or found["tags"]):
            entry, sense = _entry(found["word"], (found["tags"] or "").split(", ")), 0
        elif entry and re.match(r"(\d+\. )?[А-яЁё]", line):
            words = re.sub(r"^\d+\. | \d+\.$", "", line).split(", ")
            for place, russian in enumerate(filter(_RUSSIAN.fullmatch, words)):
                yield _Pair(entry._replace(russian=russian), sense, place)
            sense += 1


def _entry(word: str, tags: list[str]) -> TransferRow | None:
    gender = _GENDERS.get(tags[-1], "")
    part = tags[0] if tags[0] in _PARTS else "pn" if word[0].isupper() else "n" if gender else ""
    if not part or not _FRENCH.fullmatch(word):
        return None
    upos, derivation = _PARTS[part]
    number = "s" * (part == "pn")
    return TransferRow("", upos, "", word, derivation, gender * (derivation == "noun"), number, source="freedict")
