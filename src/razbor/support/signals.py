"""A signal that reaches a child before it has its own handlers would print a traceback from the hooks of forking."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

_STOPPING = signal.SIGINT, signal.SIGTERM


@contextmanager
def held_back() -> Iterator[None]:
    """A process that is started meanwhile holds them back too, until it calls `let_through`."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, _STOPPING)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def let_through() -> None:
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOPPING)
