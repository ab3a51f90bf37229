"""Runs a writer over the documents of a command line."""

import contextlib
import os
import shutil
import signal
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from razbor.corpus.columns import ATTRIBUTES
from razbor.corpus.documents import Document, check_metadata, check_options, metadata_columns
from razbor.corpus.run import Done, Run
from razbor.corpus.writers.base import Settings, Writer
from razbor.options import Options
from razbor.support.columns import printable
from razbor.support.errors import InputError

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline

_BAD_INPUT = 2


def implied_by(path: Path | None, formats: tuple[str, ...]) -> str | None:
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix[1:] if path else ""
    return suffix if suffix in formats else None


class Corpus:
    """What a command reads, and where it writes."""

    def __init__(
        self,
        documents: list[Document],
        files: list[Path] | None,
        into: Path | None,
        options: Options,
        layout: str,
        where: str | None,
        skip: list[str] | None,
        keep_labels: bool,
    ) -> None:
        self._into = None if into == Path("-") else into
        self._several = bool(files and (len(files) > 1 or os.path.isdir(files[0])))  # noqa: PTH112 (never raises)
        self._documents = _apart_from_output(documents, self._into, leave_out=self._several)
        self._options, self._layout, self._keep_labels = options, layout, keep_labels
        self.own_labels = check_options(self._documents, options) or keep_labels
        self._where = None
        if where or skip:
            from razbor.corpus.cql import selection

            self._where, named = selection(where, skip or ())
            self.check(named)

    def check(self, metadata: Iterable[str], *, or_attributes: bool = False) -> None:
        check_metadata(metadata, self._documents, self._layout, ("form", *ATTRIBUTES) if or_attributes else ())

    def settings(self, *, lists_metadata: bool, **more: Any) -> Settings:
        return Settings(
            several=self._several,
            width=shutil.get_terminal_size().columns if self._into is None and sys.stdout.isatty() else None,
            metadata=tuple(dict.fromkeys(metadata_columns(self._documents, self._layout))) if lists_metadata else (),
            options=self._options,
            keep_labels=self.own_labels,
            **more,
        )

    def write(self, writer: Writer, jobs: int, scheduler: str | None) -> None:
        """A bad document is reported and the rest are written. If all are bad, the output file is left as it was."""
        if scheduler and jobs > 1:
            raise InputError("give --jobs or --scheduler, not both")
        documents, into = self._documents, self._into
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that no scratch file is left
        run = Run(
            writer,
            None if writer.takes_stored and all(each.is_stored for each in documents) else _pipeline(self._options),
            documents,
            _report,
            layout=self._layout,
            where=self._where,
            keep_labels=self._keep_labels,
            jobs=jobs,
            scheduler=scheduler,
            progress=into is not None or not sys.stdout.isatty(),  # a bar would be drawn over the results
        )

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


def _pipeline(options: Options) -> "Pipeline":
    from razbor.pipeline import Pipeline

    return Pipeline(options)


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
