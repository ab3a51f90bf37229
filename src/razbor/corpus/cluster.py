"""Workers of a Dask cluster. They need razbor and no files: pieces, rules and lexicons travel with the tasks."""

import logging
import threading
import uuid
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

from razbor.corpus.task import Outcome, Task
from razbor.corpus.workers import Promise, Workers
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.support.extras import needed
from razbor.text.pieces import Piece

_AHEAD_FOR_EACH = 4
_SECONDS_TO_CONNECT = 10
_SECONDS_BETWEEN_LOOKS = 5
_SECONDS_WITHOUT_WORKERS = 300
_pipeline = lru_cache(2)(Pipeline)
_lock = threading.Lock()


@contextmanager
def resident(options: Options) -> Iterator[Pipeline]:
    """This process's pipeline for these options, which a worker's threads take in turn."""
    with _lock:
        yield _pipeline(options)


class Cluster(Workers):
    """Dask does a lost piece again, and only this process writes, so nothing is lost or doubled."""

    def __init__(self, task: Task, pipeline: Pipeline, address: str) -> None:
        super().__init__(task, pipeline)
        self._address, self._distributed = address, needed("distributed", "dask")
        for name in ("distributed", "distributed.client"):  # they log what they recover from, with tracebacks
            logging.getLogger(name).setLevel(logging.CRITICAL)
        try:
            self._client = self._distributed.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
        # A task and not scattered data, which would be lost with the worker that holds it.
        self._job = self._client.submit(_Sealed((task, pipeline.options)), pure=False)
        self._count_workers()

    def submit(self, piece: Piece) -> Promise:
        future = self._client.submit(_Sealed(piece).attempt, self._job, key=f"razbor-{uuid.uuid4().hex}")
        return lambda: self._outcome(future)

    def close(self) -> None:
        self._client.close()

    def _count_workers(self) -> int:
        count = len(self._client.nthreads())
        self.ahead = _AHEAD_FOR_EACH * max(1, count)
        return count

    def _outcome(self, future: Any) -> Outcome:
        deserted = 0
        try:
            while deserted < _SECONDS_WITHOUT_WORKERS:
                count = self._count_workers()
                with suppress(TimeoutError):
                    outcome: Outcome = future.result(timeout=_SECONDS_BETWEEN_LOOKS)
                    return outcome
                deserted = 0 if count else deserted + _SECONDS_BETWEEN_LOOKS
        except (OSError, CancelledError, self._distributed.KilledWorker) as error:
            raise InputError(f"the cluster at {self._address} failed: {error}") from None
        raise InputError(f"the cluster at {self._address} has had no workers for {deserted} seconds")


class _Sealed:
    """Keeps Dask from looking for tasks inside our tuples."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def __call__(self) -> "_Sealed":
        return self

    def attempt(self, job: "_Sealed") -> Outcome:
        task, options = job._value
        with resident(options) as pipeline:
            outcome: Outcome = task.attempt(self._value, pipeline)
            return outcome
