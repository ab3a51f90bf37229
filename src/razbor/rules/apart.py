"""clingo never frees an atom, so a large program is solved in a child process, and they go with it."""

import contextlib
import gc
import os
import pickle
import signal
import sys
import threading
import warnings
from collections.abc import Callable
from typing import TypeVar

from razbor.support import signals

Result = TypeVar("Result")


def apart(work: Callable[[], Result]) -> Result:
    """The result must be of plain values. If a child cannot give it, for any reason, the work is done here."""
    # Elsewhere a fork is unsafe; and another thread might hold one of clingo's locks.
    if sys.platform == "linux" and threading.active_count() == 1:
        with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
            return _in_a_child(work)
    return work()


def _in_a_child(work: Callable[[], Result]) -> Result:
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as source, os.fdopen(writing, "wb") as sink:
        # The warning is of numpy's and Arrow's threads.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning), signals.held_back():
            child = os.fork()
            if not child:
                try:
                    signals.let_through()
                    gc.disable()
                    source.close()
                    pickle.dump(work(), sink)
                    sink.flush()
                finally:
                    os._exit(0)
        try:
            sink.close()
            result: Result = pickle.load(source)
        finally:
            with contextlib.suppress(ProcessLookupError, ChildProcessError):
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
    return result
