"""Solves many classes at once, on a second core too if there is one."""

import contextlib
import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Iterable
from typing import IO, Any

from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.support.progress import track
from razbor.words.class_solver import ClassSolver
from razbor.words.classes import Assumptions, BaseClass, Classifier
from razbor.words.verdict import Verdict, by_rest

_BLOCK = 100  # classes of one format share verdicts, so each process takes runs of them
Wanted = list[tuple[BaseClass, Assumptions]]
Solved = tuple[list[dict[str, tuple[int, ...]]], list[Verdict]]  # paradigms, and the verdicts that they number


def solve_all(grammar: Grammar, tables: Tables, classifier: Classifier, wanted: Wanted) -> Solved:
    """The paradigms come in the order of `wanted`, which should have like classes together."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    blocks = [wanted[start : start + _BLOCK] for start in range(0, len(wanted), _BLOCK)]
    ours, theirs = ([each for block in blocks[first::2] for each in block] for first in (0, 1))
    with contextlib.ExitStack() as stack:
        other = _start(stack, grammar, tables, classifier, theirs) if cores > 1 else None
        paradigms, verdicts = _solve(
            grammar, tables, classifier, track(ours if other else [*ours, *theirs], "Compiling the grammar")
        )
        if other:
            try:
                more, their_verdicts = pickle.load(other)
            except (EOFError, pickle.UnpicklingError):  # the other process died, so its share falls to us
                more, their_verdicts = _solve(grammar, tables, classifier, theirs)
            paradigms += [
                {rest: tuple([len(verdicts) + each for each in numbers]) for rest, numbers in its.items()}
                for its in more
            ]
            verdicts += their_verdicts
    by_class = dict(zip([*ours, *theirs], paradigms, strict=True))
    return [by_class[each] for each in wanted], verdicts


def _start(stack: contextlib.ExitStack, *work: Any) -> IO[bytes] | None:
    command = [sys.executable, "-c", f"import sys; sys.path[:0] = {sys.path!r}; import {__name__} as it; it.main()"]
    try:
        process = stack.enter_context(
            subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        )
        stack.callback(process.kill)
        assert process.stdin
        with process.stdin:
            pickle.dump(work, process.stdin)
    except OSError:
        return None
    return process.stdout


def _solve(
    grammar: Grammar, tables: Tables, classifier: Classifier, wanted: Iterable[tuple[BaseClass, Assumptions]]
) -> Solved:
    solver, paradigms = ClassSolver(grammar, tables, classifier), []
    numbers: dict[int, int] = {}  # by identity: the solver gives equal verdicts as one object
    verdicts: list[Verdict] = []
    for base_class, assumed in wanted:
        found = solver.solve(base_class, assumed)
        for verdict in found:
            if numbers.setdefault(id(verdict), len(verdicts)) == len(verdicts):
                verdicts.append(verdict)
        forms = by_rest(found, base_class.tail)
        paradigms.append({rest: tuple([numbers[id(each)] for each in its]) for rest, its in forms.items()})
    return paradigms, verdicts


def main() -> None:
    gc.disable()
    pickle.dump(_solve(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
