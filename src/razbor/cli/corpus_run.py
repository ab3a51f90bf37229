"""Runs a writer over the documents of a command line."""

import contextlib
import os
import signal
import sys
from collections.abc import Iterator
from pathlib import Path

import typer

from razbor.corpus.documents import Document
from razbor.corpus.run import Done, Run
from razbor.corpus.writers.base import Writer
from razbor.pipeline import Pipeline
from razbor.support.columns import printable
from razbor.support.errors import InputError

_BAD_INPUT = 2


def several(files: list[Path] | None) -> bool:
    return bool(files and (len(files) > 1 or os.path.isdir(files[0])))  # noqa: PTH112 (never raises)


def implied_by(path: Path | None, formats: tuple[str, ...]) -> str | None:
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix[1:] if path else ""
    return suffix if suffix in formats else None


def write_all(
    writer: Writer,
    pipeline: Pipeline,
    documents: list[Document],
    into: Path | None,
    *,
    layout: str,
    jobs: int,
    scheduler: str | None = None,
) -> None:
    """A bad document is reported and the rest are written. If all are bad, the file `into` is left as it was."""
    if scheduler and jobs > 1:
        raise InputError("give --jobs or --scheduler, not both")
    into = None if into == Path("-") else into
    documents = _apart_from_output(documents, into, leave_out=writer.settings.several)
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that no scratch file is left
    progress = into is not None or not sys.stdout.isatty()  # a bar would be drawn over the results
    run = Run(writer, pipeline, documents, _report, layout=layout, jobs=jobs, scheduler=scheduler, progress=progress)

    def results() -> Iterator[Done]:
        yield from run
        if into and len(run.failed) == len(documents):
            raise typer.Exit(_BAD_INPUT)

    try:
        with run:
            writer.save(results(), into)
    except BrokenPipeError:  # the reader has had enough, which is no fault; Typer would make it status 1
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if run.failed:
        if len(documents) > 1:
            _report(InputError(f"{len(run.failed)} of {len(documents)} files could not be read to the end"))
        raise typer.Exit(_BAD_INPUT)


def _report(fault: InputError) -> None:
    print(f"razbor: {printable(str(fault))}", file=sys.stderr)


def _apart_from_output(documents: list[Document], into: Path | None, *, leave_out: bool) -> list[Document]:
    """The output may lie in a folder that is read. It is never read, and never takes the place of an input."""

    def is_output(document: Document) -> bool:
        with contextlib.suppress(OSError):
            if isinstance(document.content, Path) and document.content.is_file():
                if into and into.is_dir():
                    return document.content.parent.samefile(into)
                return os.path.samestat(document.content.stat(), into.stat() if into else os.fstat(1))
        return False

    kept = []
    for document in documents:
        if not is_output(document):
            kept.append(document)
        elif into or not leave_out:
            raise InputError(f"{document.name} is both read and written; write the output elsewhere")
    return kept
