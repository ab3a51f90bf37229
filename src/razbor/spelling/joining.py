"""Makes one token of a word that is broken at the end of a line, written apart, or closed by an apostrophe."""

import re
from collections.abc import Callable

from razbor.text.tokenise import RawSentence
from razbor.words.reading import Word

LINE_BREAK = re.compile(r"(?<=\w)[-‐‑¬\u00ad][^\S\r\n]*(?:\r\n|\r|\n)[^\S\r\n]*(?=\w)")
_APOSTROPHES = ("'", "’", "ʼ")


def joined(
    raw: RawSentence, words: list[Word], read: Callable[[str], Word], split: Callable[[Word, Word], bool] | None
) -> RawSentence:
    """`split` says whether two words of an old text may be one. A modern text has none."""
    text, places, end = raw.text, [], 0
    for token in raw.tokens:
        places.append(text.index(token, end))
        end = places[-1] + len(token)
    ends = [place + len(token) for place, token in zip(places, raw.tokens, strict=True)]
    breaks = {found.end(): found.start() for found in LINE_BREAK.finditer(text)}
    tokens: list[str] = []
    starts: list[int] = []
    first, quoting = 0, False
    while first < len(words):
        last = first
        for after in range(first + 1, len(words)):
            if places[after] in breaks and breaks[places[after]] in (ends[last], ends[last] - 1):
                if not _continues(words[first], words[after], read(text[places[first] : ends[after]])):
                    break
                last = after
            elif after > last + 1 or words[after].casing != "none":
                break
        if split and last == first and first + 1 < len(words):
            gap = text[ends[first] : places[first + 1]]
            if raw.tokens[first + 1] in _APOSTROPHES:
                last += not gap and not quoting and _is_known(read(raw.tokens[first] + raw.tokens[first + 1]))
            elif gap.isspace() and split(words[first], words[first + 1]):
                last += _is_known(read(text[places[first] : ends[first + 1]]))
        quoting ^= raw.tokens[first] in (*_APOSTROPHES, "‘")
        tokens.append(text[places[first] : ends[last]])
        starts.append(raw.starts[first])
        first = last + 1
    return raw._replace(tokens=tokens, starts=starts) if len(tokens) < len(words) else raw


def _is_known(word: Word) -> bool:
    return any(each.source in ("lexicon", "derived") for each in word.readings)


def _continues(head: Word, tail: Word, whole: Word) -> bool:
    """A hyphen that hangs before a conjunction, as in двух- и трёх-, breaks no word."""
    if not whole.readings or head.casing == "none" or tail.casing == "none":
        return False
    if any(each.source == "lexicon" for each in whole.readings):
        return True
    hangs = any(each.verdict.upos == "CCONJ" for each in tail.readings)
    return not hangs and (tail.casing != "capital" or _is_known(whole))
