"""Lines and columns for character offsets, in a text that is read as a stream."""

import re
from collections import deque
from collections.abc import Iterable, Iterator

_LINE_END = re.compile(r"\r\n?|\n")


class Places:
    def __init__(self) -> None:
        self._starts: deque[int] = deque([0])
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
        """Both count from 1. Offsets must be asked for in order."""
        while len(self._starts) > 1 and self._starts[1] <= offset:
            self._starts.popleft()
            self._line += 1
        return self._line, offset - self._starts[0] + 1
