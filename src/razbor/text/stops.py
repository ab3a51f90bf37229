"""Where the sentences of running text end. lexicon_csv/stops.csv says after which abbreviations they may."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import cache

from razbor.support.errors import InputError
from razbor.support.resources import LEXICON

# Whether the dot after a word is its own. It is told the next word too, since an initial needs a name.
Abbreviates = Callable[[str, str], bool]
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_CAPITAL = "A-ZЀ-ЯѢѲѴ"
_EMOJI = r"\u203c\u2600-\u27bf\u2b50\U0001f1e6-\U0001faff"
_CLOSERS = rf"""[»”"')\]_*]{{0,5}}+ (?: [{SUPERSCRIPTS}]{{1,3}} | \[\d{{1,3}}\] )?"""
_SMILEYS = rf"(?: [ ]?+ (?: [:;=]-?[()]{{1,20}}+ | \){{1,20}}+ | [{_EMOJI}\ufe0f\u200d\u2800]{{1,50}}+ ) ){{0,10}}+"
_OPENERS = r"""[-–—«„“"'`(\[_*•►\s]{0,6}+ (?:\.\.\.|…)?"""
_CANDIDATE = rf"""
    [.!?…):\#\n\r\f\u2029{_EMOJI}]   # one set first, so that the search skips other characters quickly
    (?: (?<=[.!?…]) (?P<closers> {_CLOSERS} {_SMILEYS} ) \s++ (?= {_OPENERS} (?P<next> [{_CAPITAL}0-9@] \w*+ ) )
      | (?<=[а-яё]{{2}}[.!?…]) \.{{0,2}}+ (?= (?P<glued> [А-ЯЁ][а-яё]++ ) )
      | (?<=[){_EMOJI}]) (?P<smiley> {_SMILEYS} ) \s++ (?= {_OPENERS} [{_CAPITAL}@] )
      | (?<=[а-яё]{{2}}[LAST_LETTERS]\.) \s++ (?=[а-яё])
      | (?: (?<=\#) (?<!\S\#) \w++ | (?<=:) //[^\s,;]{{1,2000}}+ (?<![.!?]) )   # a hashtag, an address
        [ ]++ (?= [{_CAPITAL}@] )
      | (?<=\n) [^\S\n]*+ \n | (?<=\r) [^\S\r\n]*+ \r | (?<=[\f\u2029])
      | (?<=\n) (?= [^\S\n]*+ (?: \d{{1,2}}[.)] | • ) [ ]++ [{_CAPITAL}] )   # the next item of a list
    )
    """
_BREAKS_A_PARAGRAPH = re.compile(r"\n[^\S\n]*\n|\r[^\S\r\n]*\r|[\f\u2029]").search
_WORDS = re.compile(r"\w+(?:-\w+)*").findall
_NUMBER = re.compile(r"[\d-]+|[IVXLХІ-]+").fullmatch
_NUMBERS_AN_ITEM = re.compile(r"\s*+(?:§\s*)?(?:\d{1,3}(?:\.\d{1,3}){0,4}|[IVX]{1,5}|[а-яa-z])").fullmatch
_ENDS_IN_A_SMILEY = re.compile(r"(?:[:;=]-?|\))\)$").search
_ENDS_IN_A_WORD = re.compile(r"[^\W\d]{3} ?\)$").search
_LOOK_BACK = 24
_LONGEST_ABBREVIATION = 7
_AN_INITIAL = "А"
_ENDINGS = ("never", "before_capital", "unless_name")
_OF_A_LETTER = "always"  # of a row like -x., which says that no abbreviation ends so


def ends(text: str, abbreviates: Abbreviates) -> Iterator[int]:
    """Where each sentence but the last ends, with the space after it."""
    start, listed = 0, _last_words()
    for found in _candidates().finditer(text):
        at = found.start()
        word = (
            text[at - _LOOK_BACK : at].rpartition(" ")[2]
            if found.lastgroup == "next" and at > start + _LOOK_BACK
            else ""
        )
        # The commonest case first: a stop after a plain word.
        is_plain = word.isalpha() and len(word) > 1 and word.lower() not in listed
        if (is_plain and (len(word) > _LONGEST_ABBREVIATION or not abbreviates(word, ""))) or _is_end(
            text, found, start, abbreviates
        ):
            start = found.end()
            yield start


def last_sure_end(text: str, since: int, abbreviates: Abbreviates) -> int:
    """The last end that holds wherever its sentence began and however the text goes on; 0 if there is none."""
    for found in reversed(list(_candidates().finditer(text, since))):
        is_whole = len(text) not in (found.end("next"), found.end("glued"))
        if is_whole and (not since or found.start() > since + _LOOK_BACK) and _is_end(text, found, None, abbreviates):
            return found.end()
    return 0


def _is_end(text: str, found: re.Match[str], start: int | None, abbreviates: Abbreviates) -> bool:
    """`start` is that of the sentence, if it is known."""
    at, following = found.start(), found["next"] or found["glued"]
    if (following is None and found["smiley"] is None) or _BREAKS_A_PARAGRAPH(found[0]):
        return True
    before = text[max(0, at - _LOOK_BACK) : at]
    if following is None:
        if text[at] != ")" or _ENDS_IN_A_SMILEY(before + ")"):
            return start is not None and any(map(str.isalpha, text[start:at]))
        return (
            start is not None
            and text.count("(", start, at) <= text.count(")", start, at)
            and bool(found["smiley"] or _ENDS_IN_A_WORD(before + ")"))
        )
    if (
        text[at] != "."
        or found["closers"] not in (None, "", ")")
        or not before[-1:].isalnum()
        or found[0].startswith("..")
    ):
        return True
    if start is None:
        if len(word := _WORDS(before)[-1]) == 1 or _NUMBER(word):
            return False
    elif at - start < _LOOK_BACK and _NUMBERS_AN_ITEM(text, start, at):
        return False
    return _follows_no_abbreviation(before, following, abbreviates)


def _follows_no_abbreviation(before: str, following: str, abbreviates: Abbreviates) -> bool:
    *earlier, word = _WORDS(before) or [""]
    if len(word) > _LONGEST_ABBREVIATION or not word.replace("-", "").isalpha():
        return True
    table, lower = _table(), word.lower()
    previous = "" if not earlier else "0" if _NUMBER(earlier[-1]) else earlier[-1].lower()
    if len(word) == 1 and word.isupper():
        ending = table.get((earlier[-1] if earlier else "", word), "unless_name")
    else:
        ending = table.get((previous, lower)) or table.get(("", word)) or table.get(("", lower), "")
    if not ending and not abbreviates(word, ""):
        return True
    if ending == "never" or not following[0].isupper():
        return False
    return ending == "before_capital" or not abbreviates(_AN_INITIAL, following)


@cache
def _candidates() -> re.Pattern[str]:
    letters = "".join(word for (_, word), ending in _table().items() if ending == _OF_A_LETTER)
    return re.compile(_CANDIDATE.replace("LAST_LETTERS", letters or r"^\s\S"), re.VERBOSE)


@cache
def _last_words() -> frozenset[str]:
    return frozenset(word.lower() for (previous, word) in _table() if previous != "-")


@cache
def _table() -> dict[tuple[str, str], str]:
    """By the last two words of each abbreviation. 0 stands for any number, and - for a word's beginning."""
    path, table = LEXICON / "stops.csv", {}
    with path.open(encoding="utf-8-sig", newline="") as file:
        for line, row in enumerate(csv.DictReader(file), 2):
            of_a_letter = re.fullmatch(r"-\w\.", row["abbreviation"])
            allowed = (_OF_A_LETTER,) if of_a_letter else _ENDINGS
            if row["ends_sentence"] not in allowed:
                raise InputError(f"{path}:{line}: ends_sentence may be {', '.join(allowed)}")
            *_, previous, word = "-" if of_a_letter else "", *_WORDS(row["abbreviation"])
            table[previous, word] = row["ends_sentence"]
    return table
