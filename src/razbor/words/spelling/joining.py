"""Makes one token of a word that is broken at the end of a line, written apart, or closed by an apostrophe."""

import re
from collections.abc import Callable, Iterator, Sequence

from razbor.text.tokenise import RawSentence
from razbor.words.reading import Word

LINE_BREAK = re.compile(r"[-‐‑¬\u00ad](?<=[^\W\d_].)[^\S\r\n]*(?:\r\n|\r|\n)[^\S\r\n]*(?=[^\W\d_])")
_APOSTROPHES = ("'", "’", "ʼ")
_MOST_TOKENS = 7
Read = Callable[[str], Word]
Stretch = tuple[int, int]


def across_lines(raw: RawSentence, read: Read) -> RawSentence:
    breaks = {found.end(): found.start() for found in LINE_BREAK.finditer(raw.text)}
    if not breaks:
        return raw
    places = list(_places(raw))
    joins: list[Stretch] = []
    for last, (start, end) in enumerate(places):
        if start in breaks:
            first = last - 1 - (places[last - 1][0] == breaks[start])  # a soft hyphen is a part of its token
            goes_on = bool(joins) and joins[-1][1] == first
            first = joins[-1][0] if goes_on else first
            if first >= 0 and last - first < _MOST_TOKENS:
                whole = read(raw.text[places[first][0] : end])
                if _is_one(whole, raw.tokens[last], read):
                    joins[len(joins) - goes_on :] = [(first, last)]
    return _joined(raw, places, joins)


def across_gaps(
    raw: RawSentence, words: Sequence[Word], read: Read, may_be_one: Callable[[Word, Word], bool]
) -> RawSentence:
    """For an old text alone. An apostrophe is ъ unless it could close a quotation."""
    places = list(_places(raw))
    joins: list[Stretch] = []
    quoting = False
    for last, token in enumerate(raw.tokens):
        gap = raw.text[places[last - 1][1] : places[last][0]]
        if token in _APOSTROPHES:
            likely = not gap and not quoting
        else:
            likely = gap.isspace() and may_be_one(words[last - 1], words[last])
        free = last > 0 and not (joins and joins[-1][1] == last - 1)
        if likely and free and _has(read(raw.text[places[last - 1][0] : places[last][1]]), "lexicon", "derived"):
            joins.append((last - 1, last))
        elif token in (*_APOSTROPHES, "‘"):
            quoting = not quoting
    return _joined(raw, places, joins)


def has_apostrophes_for_signs(text: str) -> bool:
    """Quotation marks open as often as they close."""
    return len(re.findall(r"\w'(?!\w)", text)) - len(re.findall(r"(?<!\w)'", text)) > 1


def _places(raw: RawSentence) -> Iterator[Stretch]:
    """In the sentence's own text: `starts` may count the mark-up around it too."""
    end = 0
    for token in raw.tokens:
        start = raw.text.index(token, end)
        end = start + len(token)
        yield start, end


def _joined(raw: RawSentence, places: list[Stretch], joins: list[Stretch]) -> RawSentence:
    tokens, starts = list(raw.tokens), list(raw.starts)
    for first, last in reversed(joins):
        tokens[first : last + 1] = [raw.text[places[first][0] : places[last][1]]]
        del starts[first + 1 : last + 1]
    return raw._replace(tokens=tokens, starts=starts) if joins else raw


def _has(word: Word, *sources: str) -> bool:
    return any(each.source in sources for each in word.readings)


def _is_one(whole: Word, tail: str, read: Read) -> bool:
    """A hyphen that hangs before a conjunction, as in двух- и трёх-, breaks no word."""
    if _has(whole, "lexicon"):
        return True
    if not whole.readings or any(each.verdict.upos == "CCONJ" for each in read(tail).readings):
        return False
    return not tail.istitle() or _has(whole, "derived")
