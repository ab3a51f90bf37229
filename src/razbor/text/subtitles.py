"""The speech of SubRip, WebVTT and SubStation subtitles. A sentence may run on from one cue to the next."""

import html
import re
from collections.abc import Iterable, Iterator

from razbor.support.errors import InputError
from razbor.text.lines import lines_of
from razbor.text.marked import PARAGRAPH, Boundary, Gatherer, Marked

_LONG_PAUSE = 5  # seconds that end a sentence
_AT_ONCE = 100_000  # characters
_TIME = r"(?:\d+:)?\d+:\d+(?:[.,]\d+)?"
_TIMING = re.compile(rf"\s*({_TIME})\s*-->\s*({_TIME})").match
_DIALOGUE = re.compile(rf"Dialogue:[^,]*,({_TIME}),({_TIME}),(?:[^,]*,){{6}}").match
_CUE = re.compile(r"</?[A-Za-z\d][^<>]*>|\{[^{}]*\}|(?P<gap>\\[Nnh])|(?P<entity>&#?\w{1,8};)|(?P<text>[^<{\\&]+|.)")


def read_subtitles(chunks: Iterable[str], name: str, last_boundary: Boundary) -> Iterator[Marked]:
    gatherer, offset, in_cue, last_end = Gatherer(), 0, False, None
    waiting: tuple[str, int] | None = None  # a number, which is speech unless a timing follows
    for line in lines_of(chunks, name):
        gatherer.source += line
        timing = _TIMING(line) or _DIALOGUE(line)
        if waiting and not timing:
            _say(*waiting, gatherer)
        waiting = None
        if timing:
            if len(gatherer.source) > _AT_ONCE:
                yield gatherer.take(last_boundary, offset)
            if last_end is not None and _seconds(timing[1]) - last_end > _LONG_PAUSE:
                gatherer.gap(PARAGRAPH, offset)
            last_end, in_cue = _seconds(timing[2]), "-->" in timing[0]
            if not in_cue:
                _say(line[timing.end() :], offset + timing.end(), gatherer)
        elif not line.strip():
            in_cue = False
        elif in_cue and line.strip().isdigit():
            waiting = line, offset
        elif in_cue:
            _say(line, offset, gatherer)
        offset += len(line)
    if waiting:
        _say(*waiting, gatherer)
    if last_end is None and gatherer.source.strip() not in ("", "WEBVTT"):
        raise InputError(f"{name}: no line gives the times of a subtitle; --from text reads it as it is")
    yield gatherer.take(len, offset)


def _say(line: str, offset: int, gatherer: Gatherer) -> None:
    line = line.rstrip()
    for found in _CUE.finditer(line):
        start, end = offset + found.start(), offset + found.end()
        if found["text"]:
            gatherer.add(found[0], start)
        elif found["entity"]:
            gatherer.add(html.unescape(found[0]), start, end, "entity")
        elif found["gap"]:
            gatherer.gap(" ", start)
    gatherer.gap(" ", offset + len(line))


def _seconds(time: str) -> float:
    return sum(float(each) * 60.0**power for power, each in enumerate(reversed(time.replace(",", ".").split(":"))))
