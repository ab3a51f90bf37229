"""Workers that are processes of this machine.

Each has a pipe of its own, so the death of either side is seen at once. The standard pools share one pipe,
and hang if a worker dies while it writes.
"""

import contextlib
import gc
import multiprocessing
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue

from razbor.corpus.task import Outcome, Task
from razbor.corpus.workers import Promise, Workers
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support import signals
from razbor.support.errors import InputError
from razbor.support.progress import Bar
from razbor.text.pieces import Piece

_AHEAD_FOR_EACH = 3
_WORTH_A_PROCESS = 5000  # characters; less is done here, sooner than a process could start


class Processes(Workers):
    def __init__(self, task: Task, pipeline: Pipeline, jobs: int) -> None:
        super().__init__(task, pipeline)
        self.ahead, self._jobs, self._seen = _AHEAD_FOR_EACH * jobs, jobs, 0
        self._processes: list[BaseProcess] = []
        self._pipes: list[Connection] = []
        self._idle: SimpleQueue[Connection] = SimpleQueue()
        self._askers = ThreadPoolExecutor(jobs)

    def submit(self, piece: Piece) -> Promise:
        self._seen += len(piece.text)
        if self._seen < _WORTH_A_PROCESS:
            return super().submit(piece)
        if not self._processes:
            self._start()
        return self._askers.submit(self._ask, piece).result

    def close(self) -> None:
        for process in self._processes:
            process.kill()
        self._askers.shutdown(cancel_futures=True)
        for process in self._processes:
            process.join()
        for pipe in self._pipes:
            pipe.close()

    def _start(self) -> None:
        """A fork shares the tables that are loaded, but is safe only on Linux and with no other thread running."""
        forks = sys.platform == "linux" and threading.active_count() == 1
        if forks and self.pipeline.options.context:
            self.pipeline.parser  # noqa: B018 (loaded once for all)
        make = multiprocessing.get_context("fork").Process if forks else multiprocessing.get_context("spawn").Process
        for _ in range(self._jobs):
            ours, theirs = multiprocessing.Pipe()
            self._pipes.append(ours)
            inherited = (self.pipeline, self._pipes) if forks else (self.pipeline.options, [])
            process = make(target=_serve, args=(theirs, self.task, *inherited), daemon=True)
            with signals.held_back():
                process.start()
                self._processes.append(process)
            theirs.close()
            self._idle.put(ours)

    def _ask(self, piece: Piece) -> Outcome:
        pipe = self._idle.get()
        try:
            pipe.send(piece)
            outcome: Outcome = pipe.recv()
        except (EOFError, OSError):
            raise InputError("a worker process died, perhaps for lack of memory; try fewer jobs") from None
        finally:
            self._idle.put(pipe)
        return outcome


def _serve(pipe: Connection, task: Task, pipeline: Pipeline | Options, parents_pipes: list[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group, and the parent ends us
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signals.let_through()
    for each in parents_pipes:
        each.close()
    Bar.never_in_this_process()
    own = Pipeline(pipeline) if isinstance(pipeline, Options) else pipeline
    gc.freeze()  # or collecting would copy every shared page
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            pipe.send(task.attempt(pipe.recv(), own))
