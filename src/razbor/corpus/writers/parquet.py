"""Parquet: one file, or a folder of parts for a cluster's output. The columns are those of `Analyser.frame`."""

import shutil
import uuid
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Any

from razbor.corpus.rows import Rows
from razbor.corpus.run import Done
from razbor.corpus.writers.base import Settings, Writer
from razbor.corpus.writers.output import named_faults
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.support.extras import needed
from razbor.text.pieces import Piece

ROWS_OF_A_PART = 100_000
_PARTS = "part-*.parquet"


class Format(Writer):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._rows = Rows(settings.rows)

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[object]:
        return self._rows.work(piece, pipeline)

    def save(self, documents: Iterable[Done], path: Path | None) -> None:
        if path is None:
            raise InputError("Parquet is written to a file: name it with -o")
        if self.settings.partitioned:
            with named_faults(path):
                _write_parts(documents, path.resolve())
        else:
            super().save(documents, path)

    def write(self, documents: Iterable[Done], output: IO[bytes]) -> None:
        parquet, parts = needed("pyarrow.parquet", "parquet"), _arrow_tables(documents)
        first = next(parts)
        with parquet.ParquetWriter(output, first.schema) as file:
            file.write_table(first)
            for part in parts:
                file.write_table(part)


def _write_parts(documents: Iterable[Done], folder: Path) -> None:
    """The folder appears when it is whole. It takes the place of an earlier output, and of nothing else."""
    parquet = needed("pyarrow.parquet", "parquet")
    if folder.exists() and not (folder.is_dir() and all(each.match(_PARTS) for each in folder.iterdir())):
        raise InputError(f"{folder} is in the way: name a new folder, or one that holds only an earlier output")
    scratch = folder.with_name(f".{folder.name}.{uuid.uuid4().hex}.part")
    try:
        scratch.mkdir()
        (scratch / "new").mkdir()
        for number, part in enumerate(_arrow_tables(documents)):
            parquet.write_table(part, scratch / "new" / _PARTS.replace("*", f"{number:06}"))
        if folder.exists():
            folder.rename(scratch / "old")
        (scratch / "new").rename(folder)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _arrow_tables(documents: Iterable[Done]) -> Iterator[Any]:
    from razbor.corpus import frames

    arrow = needed("pyarrow", "parquet")
    names: dict[int, str] = {}

    def noted() -> Iterator[Done]:
        for document in documents:
            names[document.number] = document.name
            yield document

    # Every part must have the same types, however many categories it has.
    text = arrow.dictionary(arrow.int32(), arrow.string())
    for table in frames.tables(noted(), ROWS_OF_A_PART):
        frame = frames.labelled(table.frame(), names)
        part = arrow.Table.from_pandas(frame, preserve_index=False)
        fields = [each.with_type(text) if arrow.types.is_dictionary(each.type) else each for each in part.schema]
        yield part.cast(arrow.schema(fields, part.schema.metadata))
