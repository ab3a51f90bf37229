"""Lines and columns for character offsets, in a text that is read as a stream."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator

_LINE_END = re.compile(r"\r\n?|\n")
_LINES_KEPT = 50_000


class Places:
    def __init__(self) -> None:
        self._starts = [0]
        self._line = 1

    def watch(self, chunks: Iterable[str]) -> Iterator[str]:
        offset, after_return = 0, False
        for chunk in chunks:
            if after_return and chunk.startswith("\n"):
                self._starts.pop()
            self._starts.extend(offset + found.end() for found in _LINE_END.finditer(chunk))
            offset, after_return = offset + len(chunk), chunk.endswith("\r") if chunk else after_return
            yield chunk

    def of(self, offset: int) -> tuple[int, int]:
        """Both count from 1. Offsets may go back a little, as from a sentence's end to a note inside it."""
        place = bisect_right(self._starts, offset) - 1
        found = self._line + place, offset - self._starts[place] + 1
        if place > 2 * _LINES_KEPT:
            del self._starts[: place - _LINES_KEPT]
            self._line += place - _LINES_KEPT
        return found
