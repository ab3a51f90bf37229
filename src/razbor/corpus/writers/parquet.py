"""Parquet: one file, or a folder of parts for a cluster's output."""

from collections.abc import Iterable
from pathlib import Path

from razbor.corpus import storing
from razbor.corpus.run import Done
from razbor.corpus.tabulating import batches_of
from razbor.corpus.writers.output import named_faults, opened
from razbor.corpus.writers.tabular import TabularWriter
from razbor.options import Options
from razbor.support.errors import InputError


class Format(TabularWriter):
    def save(self, documents: Iterable[Done], path: Path | None) -> None:
        if path is None:
            raise InputError("Parquet is written to a file: name it with -o")
        asked, batches = self.settings, batches_of(documents, self.settings.rows)
        options = asked.options or Options()
        stated = storing.statement(options, rows=asked.rows, keep_labels=asked.keep_labels, several=asked.several)
        if asked.partitioned:
            with named_faults(path):
                storing.write_parts(batches, stated, path.resolve())
        else:
            with opened(path) as output:
                is_a_device = path.exists() and not path.is_file()
                storing.write_file(batches, stated, output, None if is_a_device else path.resolve().parent)
