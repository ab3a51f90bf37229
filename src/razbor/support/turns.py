"""A value that threads use in turn, and that a forked child can use too."""

import functools
import gc
import os
import threading
import weakref
from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")
# Analysis keeps millions of small values that hold no cycles. Python's usual collecting takes a fifth of its time.
ALLOCATIONS_BETWEEN_COLLECTIONS = 1_000_000
_ALIVE: "weakref.WeakSet[Turns[Any]]" = weakref.WeakSet()


class Turns(Generic[Value]):
    """`with turns as value` waits for this thread's turn. Garbage is collected seldom while the turn lasts."""

    def __init__(self, make: Callable[[], Value]) -> None:
        self._make, self._lock = make, threading.RLock()
        self._value: Value | None = None
        self._thresholds: list[int] = []  # the program's own, for each turn that has begun; 0 if it was left alone
        _ALIVE.add(self)

    def __enter__(self) -> Value:
        self._lock.acquire()
        own = gc.get_threshold()[0]
        self._thresholds.append(own if own < ALLOCATIONS_BETWEEN_COLLECTIONS else 0)
        if self._thresholds[-1]:
            gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
        try:
            if self._value is None:
                self._value = self._make()
        except BaseException:
            self.__exit__()
            raise
        return self._value

    def __exit__(self, *_: object) -> None:
        self._give_back()
        self._lock.release()

    def recover(self) -> bool:
        """If a thread had its turn at the fork, it will never end it, and the value may be half changed."""
        if self._lock.acquire(blocking=False):
            self._lock.release()
            return False
        self._lock, self._value = threading.RLock(), None
        while self._thresholds:
            self._give_back()
        return True

    def _give_back(self) -> None:
        if own := self._thresholds.pop():
            gc.set_threshold(own)


def _after_fork() -> None:
    if sum(each.recover() for each in _ALIVE):
        for each in gc.get_objects():  # in Python 3.11 the thread may hold a cached property's lock too
            if type(each) is functools.cached_property and "lock" in vars(each):
                vars(each)["lock"] = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
