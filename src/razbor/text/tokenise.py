"""Text to sentences of tokens, with character offsets."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from razbor.text import stops
from razbor.text.stops import SUPERSCRIPTS, Abbreviates

LONGEST_SENTENCE = 1000  # tokens; a longer run is cut
LONGEST_TOKEN = 10_000  # characters; likewise

_LETTER = rf"[^\W_{SUPERSCRIPTS}]"
_INSIDE = r"\u0300-\u036f\u0483-\u0489\u00ad\u200b-\u200d\u2060"
# An underscore at a word's edge is emphasis, and a raised number is the mark of a note.
_PART = rf"{_LETTER}(?:{_LETTER}|[{_INSIDE}]|_(?={_LETTER})){{0,{LONGEST_TOKEN}}}+"
_TOKEN = re.compile(
    rf"""(?!\s) (
    [А-яЁё]{{1,100}}+ (?![-\w'’ʼ@‐‑{_INSIDE}])                       # the commonest cases first
  | [,—«»] | [.!?] (?!\S)
  | (?:https?://|www\.) [^\s<>"«»]{{1,2000}} (?<![.,;:!?)])
  | [\w.+-]{{0,64}}+ @ [A-Za-z0-9_][\w-]{{0,64}}+ (?:\.[A-Za-z0-9-]{{1,64}}+){{0,8}}
  | \# {_PART}
  | \d{{1,30}}+ (?:[.,:/]\d{{1,30}}+){{1,8}} (?:-[А-яЁё]{{1,100}}+)?
  | [A-Za-z0-9]{{1,64}}+ (?:\.[a-z]{{2,6}}\b){{1,4}}
  | {_PART} (?:[-‐‑'’ʼ]{_PART}){{0,20}}
  | [:;=]-?[()]{{1,20}}+ | \){{2,20}}+ | [.!?…]{{1,100}}+ | -{{2,100}}+ | '' | `` | [{SUPERSCRIPTS}]{{1,9}}+
  | [\U0001f1e6-\U0001f1ff]{{2}}
  | [^\s\ufeff] (?:[\ufe0e\ufe0f\u20e3\U0001f3fb-\U0001f3ff]|\u200d\S){{0,20}}
    )""",
    re.VERBOSE,
)
_COLOUR = re.compile(r"\x1b(?:\[[0-9;:]{0,40}[mK]|\(B)")  # as a terminal is told it
_LINE_END = re.compile(r"\r\n|\n|\r")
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
    text = _uncoloured(text)
    parts = [] if text.isspace() else _TOKEN.split(text)  # gaps and tokens by turns
    if len(parts) < 2:
        return RawSentence("", offset, [], [])
    places = list(accumulate(map(len, parts), initial=offset))
    return RawSentence(text[places[1] - offset : places[-2] - offset], places[1], parts[1::2], places[1:-1:2])


def sentences(chunks: Iterable[str], abbreviates: Abbreviates, offset: int = 0) -> Iterator[RawSentence]:
    """Sentences of running text. A blank line ends one; a single line break does not."""
    text = "".join(chunks)
    for start, end in pairwise(chain([0], stops.ends(_uncoloured(text), abbreviates), [len(text)])):
        yield from _limited(text[start:end], offset + start)


def lines(chunks: Iterable[str], offset: int = 0) -> Iterator[RawSentence]:
    """A sentence for each line, an empty one too, so that output stays aligned with input."""
    text, done = "".join(chunks), 0
    for end in _LINE_END.finditer(text):
        yield from _line(text[done : end.start()], offset + done)
        done = end.end()
    if done < len(text):
        yield from _line(text[done:], offset + done)


def last_boundary(text: str, abbreviates: Abbreviates | None) -> int:
    """The last place where a stream may be cut and still give the same sentences; without `abbreviates`, lines."""
    if abbreviates is None:
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
    else:
        text = _uncoloured(text)
        near = max(0, len(text) - _NEAR_THE_END)
        cut = stops.last_sure_end(text, near, abbreviates) or stops.last_sure_end(text, 0, abbreviates)
    while len(text) - cut > _LONGEST_PENDING:
        cut += _last_gap(text[cut : cut + _LONGEST_PENDING])
    return cut


def _uncoloured(text: str) -> str:
    """With spaces for its colour codes, so that every place stays the same."""
    return _COLOUR.sub(lambda found: " " * len(found[0]), text) if "\x1b" in text else text


def _line(text: str, offset: int) -> list[RawSentence]:
    return list(_limited(text, offset)) or [RawSentence("", offset, [], [])]


def _last_gap(text: str) -> int:
    """Where to cut a run that has no boundary: at a space, if there is one."""
    return max(text.rfind(space, 0, _LONGEST_PENDING) for space in " \n\t") + 1 or _LONGEST_PENDING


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
