"""Solves every class that analysis can meet, on a second core too if there is one, and packs the paradigms."""

import contextlib
import gc
import os
import pickle
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import IO, NamedTuple

from razbor.loaders.schema import Schema
from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.support.packed import PackedKeys
from razbor.support.progress import track
from razbor.words.class_solver import word_rules
from razbor.words.classes import ONLY_DERIVED, PLAIN, PRODUCTIVE, Assumptions, BaseClass, Change, Classifier, of_shape
from razbor.words.lexicon import Lexicon
from razbor.words.stems import pack_stems
from razbor.words.suffix_solver import Block, FamilySolver, Question, Solved
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Packer, class_key

Job = tuple[str, int | None]  # a family, and the place of a suffix among the morphs


class _Work(NamedTuple):
    rules: str
    schema: Schema
    classifier: Classifier
    questions: dict[str, list[Question]]  # by family


def compile_whole(grammar: Grammar, tables: Tables, lexicon: Lexicon, classifier: Classifier) -> dict[str, bytes]:
    with _no_collecting():
        rows = [(row, classifier.entry_class(lexicon.entry(*row))) for row in lexicon.rows()]
        questions: defaultdict[str, list[Question]] = defaultdict(list)
        for question in sorted(_questions({each for _, each in rows}, tables, lexicon, classifier)):
            questions[tables.schema.resolve(question[0].format)["DE"][0]].append(question)
        suffixes = [(morph.family, place) for place, morph in enumerate(tables.morphs) if morph.slot == "suffix"]
        jobs: list[Job] = [*((family, None) for family in questions), *(job for job in suffixes if job[0] in questions)]
        jobs.sort(key=lambda job: job[0])
        solved = _solve_all(_Work(word_rules(grammar, tables), tables.schema, classifier, questions), jobs)
        packer = Packer()
        changes: defaultdict[BaseClass, set[Change]] = defaultdict(set)
        for family, its in questions.items():
            _pack(its, [solved[job] for job in jobs if job[0] == family], packer, changes)
        sections = packer.sections()
        number = PackedKeys(sections, "classes").number
        classes = {each: (number(class_key(each)) or 0, its) for each, its in changes.items()}
        return sections | pack_stems(((row, *classes[each]) for row, each in rows), packer.changes)


def _questions(listed: set[BaseClass], tables: Tables, lexicon: Lexicon, classifier: Classifier) -> set[Question]:
    derivations = [ONLY_DERIVED, *(Assumptions(PRODUCTIVE, kind) for kind in {kind for _, kind in tables.prefixes})]
    questions = {(each, assumed) for each in listed for assumed in (PLAIN, *derivations)}
    samples = cache(lambda end: {end, *(tail for tail in classifier.tails if tail.endswith(end))})
    for row in tables.open_bases:
        classes = (classifier.classify(base, row.format, row.feats, base) for base in samples(row.end))
        questions.update((each, of_shape(row.shape)) for each in classes)
    models = {(end[-classifier.longest_tail :], model) for end, model in lexicon.all_likely_models()}
    guessed = {(classifier.tail(base), model) for end, model in models for base in samples(end)}
    return questions | {(lexicon.analogy(model, 0).base_class(tail, classifier), PLAIN) for tail, model in guessed}


def _pack(
    questions: list[Question], parts: list[Solved], packer: Packer, changes: defaultdict[BaseClass, set[Change]]
) -> None:
    """Puts each paradigm together from its block for each suffix."""
    verdicts: dict[int, Verdict] = {}
    blocks: list[list[Block]] = []
    for part in parts:
        numbers = list(map(packer.verdict, part.verdicts))
        verdicts.update(zip(numbers, part.verdicts, strict=True))
        blocks.append([{at: [numbers[each] for each in its] for at, its in block.items()} for block in part.blocks])
    in_order = cache(lambda *cell: tuple(sorted(cell, key=lambda number: verdicts[number].order())))

    @cache
    def paradigm(*places: int) -> tuple[int, set[Change]]:
        cells: Block = {}
        for its, place in zip(blocks, places, strict=True):
            for at, cell in its[place].items():
                cells[at] = cells[at] + cell if at in cells else cell
        return packer.paradigm({at: in_order(*cell) for at, cell in cells.items()}), {change for change, _ in cells}

    for (base_class, assumed), *places in zip(questions, *(part.of_questions for part in parts), strict=True):
        number, its_changes = paradigm(*places)
        packer.assign(base_class, assumed, number)
        changes[base_class] |= its_changes


def _solve_all(work: _Work, jobs: list[Job]) -> dict[Job, Solved]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    ours, theirs = jobs[::2], jobs[1::2]
    with contextlib.ExitStack() as stack:
        other = _start(stack, work, theirs) if cores > 1 else None
        solved = _solve(work, track(ours if other else jobs, "Compiling the grammar"))
        if other:
            try:
                solved |= pickle.load(other)
            except (EOFError, pickle.UnpicklingError):  # the other process died, so its share falls to us
                solved |= _solve(work, theirs)
    return solved


def _start(stack: contextlib.ExitStack, work: _Work, jobs: list[Job]) -> IO[bytes] | None:
    command = [sys.executable, "-c", f"import sys; sys.path[:0] = {sys.path!r}; import {__name__} as it; it.main()"]
    try:
        process = stack.enter_context(
            subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        )
        stack.callback(process.kill)
        assert process.stdin
        with process.stdin:
            pickle.dump((work, jobs), process.stdin)
    except OSError:
        return None
    return process.stdout


def _solve(work: _Work, jobs: Iterable[Job]) -> dict[Job, Solved]:
    solver = cache(lambda family: FamilySolver(work.rules, work.schema, work.classifier, work.questions[family]))
    return {(family, suffix): solver(family).solve(suffix) for family, suffix in jobs}


@contextlib.contextmanager
def _no_collecting() -> Iterator[None]:
    """Millions of small values are made, and none is in a cycle."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def main() -> None:
    gc.disable()
    pickle.dump(_solve(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
