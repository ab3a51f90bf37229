"""A value that threads use in turn, and that a forked child can use too."""

import functools
import gc
import os
import threading
import weakref
from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")
_ALIVE: "weakref.WeakSet[Turns[Any]]" = weakref.WeakSet()


class Turns(Generic[Value]):
    """`with turns as value` waits for this thread's turn."""

    def __init__(self, make: Callable[[], Value]) -> None:
        self._make, self._lock = make, threading.RLock()
        self._value: Value | None = None
        _ALIVE.add(self)

    def __enter__(self) -> Value:
        self._lock.acquire()
        try:
            if self._value is None:
                self._value = self._make()
        except BaseException:
            self._lock.release()
            raise
        return self._value

    def __exit__(self, *_: object) -> None:
        self._lock.release()

    def recover(self) -> bool:
        """If a thread had its turn at the fork, it will never end it, and the value may be half changed."""
        if self._lock.acquire(blocking=False):
            self._lock.release()
            return False
        self._lock, self._value = threading.RLock(), None
        return True


def _after_fork() -> None:
    if sum(each.recover() for each in _ALIVE):
        for each in gc.get_objects():  # in Python 3.11 the thread may hold a cached property's lock too
            if type(each) is functools.cached_property and "lock" in vars(each):
                vars(each)["lock"] = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
