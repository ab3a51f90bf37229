"""A function's results as a dictionary, for the places where even `lru_cache` costs too much."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """Works a value out when its key is first looked up. Past `most` keys it starts afresh."""

    __slots__ = ("_most", "_work")

    def __init__(self, work: Callable[[Key], Value], most: int = 1 << 30) -> None:
        self._work, self._most = work, most

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._most:
            self.clear()
        value = self[key] = self._work(key)
        return value
