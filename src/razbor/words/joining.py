"""Makes one token of a word that is broken at a line's end, spaced out, written apart, or closed by an apostrophe."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from razbor.text.tokenise import RawSentence
from razbor.words.reading import Word
from razbor.words.shapes import LINE_BREAK, SPACED_OUT
from razbor.words.tokens import TokenReader

_APOSTROPHES = ("'", "’", "ʼ")
_MOST_TOKENS = 7
_SHORTEST_SPACED_OUT = 4
_LEFT_OUT = sorted(product(range(3), repeat=2), key=sum)  # letters before and after a word that is spaced out
Stretch = tuple[int, int]
may_be_spaced_out = re.compile(r"[ \xa0\u2009]\S[ \xa0\u2009]\S[ \xa0\u2009]").search  # quicker than SPACED_OUT


def across_lines(raw: RawSentence, reader: TokenReader) -> RawSentence:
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
                whole = reader.word(raw.text[places[first][0] : end])
                if reader.speller.goes_on(whole, reader.word(raw.tokens[last])):
                    joins[len(joins) - goes_on :] = [(first, last)]
    return _joined(raw, places, joins)


def spaced_out(raw: RawSentence, reader: TokenReader) -> RawSentence:
    """Letters with a space after each. A few at either end of the run may be words of their own."""
    places = list(_places(raw))
    positions = {start: position for position, (start, _) in enumerate(places)}
    joins: list[Stretch] = []
    for run in SPACED_OUT.finditer(raw.text):
        letters, first = run[0][::2], positions.get(run.start())
        if first is None or raw.tokens[first : first + len(letters)] != list(letters):
            continue
        for before, after in _LEFT_OUT:
            word = letters[before : len(letters) - after]
            sources = ("lexicon",) if before or after else ("lexicon", "derived")
            if len(word) >= _SHORTEST_SPACED_OUT and _has(reader.word(word), *sources):
                joins.append((first + before, first + before + len(word) - 1))
                break
    return _joined(raw, places, joins)


def across_gaps(raw: RawSentence, words: Sequence[Word], reader: TokenReader) -> RawSentence:
    """For an old text alone. An apostrophe is ъ unless it could close a quotation."""
    places = list(_places(raw))
    joins: list[Stretch] = []
    quoting = False
    for last, token in enumerate(raw.tokens):
        gap = raw.text[places[last - 1][1] : places[last][0]]
        if token in _APOSTROPHES:
            likely = not gap and not quoting
        else:
            likely = gap.isspace() and reader.speller.may_be_one(words[last - 1], words[last])
        free = last > 0 and not (joins and joins[-1][1] == last - 1)
        both = raw.text[places[last - 1][0] : places[last][1]]
        if likely and free and _has(reader.old_word(both), "lexicon", "derived"):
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
