"""The command line. Each command's module is imported only when it is asked for."""

import contextlib
import gc
import io
import os
import sys
import warnings
from importlib import import_module

import typer

from razbor.support.columns import printable
from razbor.support.errors import InputError
from razbor.support.turns import ALLOCATIONS_BETWEEN_COLLECTIONS

# A command lives in the module of its name, as a function or a group of that name.
_COMMANDS = (
    "analyse",
    "search",
    "explain",
    "check",
    "rules",
    "diff",
    "inflect",
    "index",
    "lexicon",
    "gloss",
    "evaluate",
    "train",
)
_ALIASES = {"analyze": "analyse"}
_BAD_INPUT = 2


def build(wanted: str = "") -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)

    @app.callback()
    def razbor() -> None:
        """A morphological analyser of Russian that can say why."""

    module = _ALIASES.get(wanted, wanted)
    for name in [module] if module in _COMMANDS else _COMMANDS:
        command = getattr(import_module(f"razbor.cli.{name}"), name)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(wanted if name == module else name)(command)
    return app


def _warn(message: object, *_place: object, **_more: object) -> None:
    print(f"razbor: warning: {printable(str(message))}", file=sys.stderr)


def main() -> None:
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS, 10**6, 10**6)  # only the young are worth collecting
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # Arrow's own is slower in a short process
    if sys.argv[1:2] != ["train"]:  # the scorer's matrices are too small for threads, which only delay the start
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    warnings.showwarning = _warn
    try:
        try:
            build("".join(sys.argv[1:2]))(prog_name="razbor")
        finally:
            gc.freeze()  # or Python would spend up to a second freeing the caches before it exits
            sys.stdout.flush()
    except InputError as error:
        print(f"razbor: {error}", file=sys.stderr)
        sys.exit(_BAD_INPUT)
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        sys.exit(130)
