"""Progress bars, shown on a terminal or in a notebook and nowhere else."""

import sys
import time
from collections.abc import Iterable, Iterator, Sized
from typing import Any, ClassVar, TypeVar

Item = TypeVar("Item")
_PATIENCE = 0.7  # seconds of work that need no bar
_BETWEEN_DRAWINGS = 0.2


class Bar:
    """Appears once the work proves long, and leaves nothing behind. Within another bar it stays hidden."""

    _shown: ClassVar["Bar | None"] = None

    def __init__(self, description: str, total: int | None, *, wanted: bool = True) -> None:
        self._description, self._total, self._done = description, total, 0
        self._wanted = wanted and (_in_notebook() or bool(sys.stderr and sys.stderr.isatty()))
        self._due = time.monotonic() + _PATIENCE
        self._view: _Terminal | _Notebook | None = None

    def advance(self, amount: int = 1) -> None:
        self._done += amount
        if self._wanted and time.monotonic() >= self._due and Bar._shown in (None, self):
            Bar._shown, self._due = self, time.monotonic() + _BETWEEN_DRAWINGS
            self._view = self._view or (_Notebook if _in_notebook() else _Terminal)(self._description, self._total)
            self._view.draw(self._done)

    def __enter__(self) -> "Bar":
        return self

    def __exit__(self, *_: object) -> None:
        if self._view:
            Bar._shown = None
            self._view.close()

    @staticmethod
    def never_in_this_process() -> None:
        Bar._shown = Bar("", None)


def track(items: Iterable[Item], description: str, total: int | None = None) -> Iterator[Item]:
    with Bar(description, len(items) if total is None and isinstance(items, Sized) else total) as bar:
        for item in items:
            yield item
            bar.advance()


def _in_notebook() -> bool:
    return "ipykernel" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")


class _Terminal:
    def __init__(self, description: str, total: int | None) -> None:
        from rich.console import Console
        from rich.progress import Progress

        # No thread redraws it, since the process may yet fork. Results must not be drawn into standard error.
        self._bar = Progress(console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False)
        self._task = self._bar.add_task(description, total=total)
        self._bar.start()

    def draw(self, done: int) -> None:
        self._bar.update(self._task, completed=done, refresh=True)

    def close(self) -> None:
        self._bar.stop()


class _Notebook:
    """A plain <progress> element, which needs no widgets installed."""

    def __init__(self, description: str, total: int | None) -> None:
        from importlib import import_module

        self._description, self._total = description, total
        self._handle: Any = import_module("IPython.display").display({"text/plain": ""}, raw=True, display_id=True)

    def draw(self, done: int) -> None:
        amount = f' value="{done}" max="{self._total}"' if self._total else ""
        self._handle.update({"text/html": f"{self._description} <progress{amount}></progress>"}, raw=True)

    def close(self) -> None:
        self._handle.update({"text/plain": ""}, raw=True)
