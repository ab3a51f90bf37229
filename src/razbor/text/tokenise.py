"""Text to sentences of tokens, with character offsets. Works on a stream of chunks."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

LONGEST_SENTENCE = 1000  # tokens; a longer run is cut
LONGEST_TOKEN = 10_000  # characters; likewise

_LETTER = r"[^\W_]"
_INSIDE = r"\u0300-\u036f\u0483-\u0489\u00ad\u200b-\u200d\u2060"
_PART = rf"{_LETTER}[\w{_INSIDE}]{{0,{LONGEST_TOKEN}}}+"
_TOKEN = re.compile(
    rf"""
    [А-яЁё]{{1,100}}+ (?![-\w'’ʼ@‐‑{_INSIDE}])                       # the commonest case first
  | (?:https?://|www\.) [^\s<>"«»]{{1,2000}} (?<![.,;:!?)])
  | [\w.+-]{{0,64}}+ @ [A-Za-z0-9_][\w-]{{0,64}}+ (?:\.[A-Za-z0-9-]{{1,64}}+){{0,8}}
  | \# {_PART}
  | \d{{1,30}}+ (?:[.,:/]\d{{1,30}}+){{1,8}} (?:-[А-яЁё]{{1,100}}+)?
  | [A-Za-z0-9]{{1,64}}+ (?:\.[a-z]{{2,6}}\b){{1,4}}
  | {_PART} (?:[-‐‑'’ʼ]{_PART}){{0,20}}
  | [:;=]-?[()]{{1,20}}+ | \){{2,20}}+ | [.!?…]{{1,100}}+ | -{{2,100}}+ | '' | ``
  | [\U0001f1e6-\U0001f1ff]{{2}}
  | [^\s\ufeff] (?:[\ufe0e\ufe0f\u20e3\U0001f3fb-\U0001f3ff]|\u200d\S){{0,20}}
    """,
    re.VERBOSE,
)
_BOUNDARY = re.compile(
    r"""
    [.!?…\n\r\f\u2029]   # one set first, so that the search skips other characters quickly
    (?: (?<=[.!?…]) [»”"')\]]{0,5}+ \s++ (?= [-–—«„“"(\[]{0,3}+ \s{0,3}+ [A-ZЀ-ЯѢѲѴ0-9] )
      | (?<=\n) [^\S\n]*+ \n | (?<=\r) [^\S\r\n]*+ \r | (?<=[\f\u2029]) )
    """,
    re.VERBOSE,
)
_LAST_WORD = re.compile(r"(?<![\w-])[^\W\d_]+$").search
_LINE_END = re.compile(r"\r\n|\n|\r")
_LONGEST_ABBREVIATION = 10
_LONGEST_PENDING = 100_000
_NEAR_THE_END = 1000


class RawSentence(NamedTuple):
    text: str
    start: int
    tokens: list[str]
    starts: list[int]
    given: bool = False  # the tokens came with the text, and must be kept


def tokenise(text: str, offset: int = 0) -> RawSentence:
    """The text as one sentence."""
    found = [] if text.isspace() else list(_TOKEN.finditer(text))
    if not found:
        return RawSentence("", offset, [], [])
    starts = [offset + each.start() for each in found]
    return RawSentence(text[found[0].start() : found[-1].end()], starts[0], [each[0] for each in found], starts)


def sentences(chunks: Iterable[str], abbreviates: Callable[[str], bool], offset: int = 0) -> Iterator[RawSentence]:
    """Sentences of running text. A blank line ends one; a single line break does not."""
    pending = ""
    for chunk in chunks:
        pending += chunk
        done = 0
        for boundary in _BOUNDARY.finditer(pending):
            if not _follows_abbreviation(pending, boundary, abbreviates):
                yield from _limited(pending[done : boundary.end()], offset + done)
                done = boundary.end()
        pending, offset = pending[done:], offset + done
        while len(pending) > _LONGEST_PENDING:
            cut = _last_gap(pending)
            yield from _limited(pending[:cut], offset)
            pending, offset = pending[cut:], offset + cut
    yield from _limited(pending, offset)


def lines(chunks: Iterable[str], offset: int = 0) -> Iterator[RawSentence]:
    """A sentence for each line, an empty one too, so that output stays aligned with input."""
    pending = ""
    for chunk in chunks:
        pending += chunk
        done = 0
        for end in _LINE_END.finditer(pending, 0, len(pending) - pending.endswith("\r")):
            yield from _line(pending[done : end.start()], offset + done)
            done = end.end()
        pending, offset = pending[done:], offset + done
        while len(pending) > _LONGEST_PENDING:
            cut = _last_gap(pending)
            yield from _limited(pending[:cut], offset)
            pending, offset = pending[cut:], offset + cut
    if pending:
        yield from _line(pending, offset)


def last_boundary(text: str, abbreviates: Callable[[str], bool] | None) -> int:
    """The last place where a stream may be cut and still give the same sentences; without `abbreviates`, lines."""
    if abbreviates is None:
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
    else:
        cut = _last_stop(text, max(0, len(text) - _NEAR_THE_END), abbreviates) or _last_stop(text, 0, abbreviates)
    while len(text) - cut > _LONGEST_PENDING:
        cut += _last_gap(text[cut : cut + _LONGEST_PENDING])
    return cut


def _last_stop(text: str, start: int, abbreviates: Callable[[str], bool]) -> int:
    boundaries = reversed(list(_BOUNDARY.finditer(text, start)))
    return next((each.end() for each in boundaries if not _follows_abbreviation(text, each, abbreviates)), 0)


def _line(text: str, offset: int) -> list[RawSentence]:
    return list(_limited(text, offset)) or [RawSentence("", offset, [], [])]


def _last_gap(text: str) -> int:
    """Where to cut a run that has no boundary: at a space, if there is one."""
    return max(text.rfind(space, 0, _LONGEST_PENDING) for space in " \n\t") + 1 or _LONGEST_PENDING


def _follows_abbreviation(text: str, boundary: re.Match[str], abbreviates: Callable[[str], bool]) -> bool:
    if boundary[0][0] != "." or not boundary[0][1].isspace() or len(_LINE_END.findall(boundary[0])) > 1:
        return False
    word = _LAST_WORD(text, max(0, boundary.start() - _LONGEST_ABBREVIATION), boundary.start())
    return bool(word and abbreviates(word[0]))


def _limited(text: str, offset: int) -> Iterator[RawSentence]:
    while len(text) > _LONGEST_PENDING:
        cut = _last_gap(text)
        yield from _limited(text[:cut], offset)
        text, offset = text[cut:], offset + cut
    whole = tokenise(text, offset)
    if len(whole.tokens) <= LONGEST_SENTENCE:
        if whole.tokens:
            yield whole
        return
    for first in range(0, len(whole.tokens), LONGEST_SENTENCE):
        tokens, starts = whole.tokens[first : first + LONGEST_SENTENCE], whole.starts[first : first + LONGEST_SENTENCE]
        yield RawSentence(text[starts[0] - offset : starts[-1] + len(tokens[-1]) - offset], starts[0], tokens, starts)
