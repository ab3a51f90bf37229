"""Who does the pieces of a run."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from razbor.corpus.task import Outcome, Task
from razbor.text.pieces import Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline

Promise = Callable[[], Outcome]


class Workers:
    """This process alone. Subclasses send the pieces elsewhere."""

    ahead = 0  # pieces given out before the first is waited for, which bounds the memory

    def __init__(self, task: Task, pipeline: "Pipeline") -> None:
        self.task, self.pipeline = task, pipeline

    def submit(self, piece: Piece) -> Promise:
        return lambda: self.task.attempt(piece, self.pipeline)

    def close(self) -> None:
        pass
