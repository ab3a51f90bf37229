"""Writes the stored corpus: one Parquet file, or a folder of parts. Its columns are a frame's."""

import hashlib
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from razbor.corpus.batches import Batch
from razbor.corpus.stored import FORMAT, STATEMENT, described
from razbor.options import Options
from razbor.support.errors import InputError
from razbor.support.extras import needed
from razbor.support.files import scratch_beside
from razbor.support.resources import ASP, LEXICON

ROWS_OF_A_PART = 100_000
ROWS_OF_A_GROUP = 200_000  # a search reads each group's distinct words, and holds one group in memory
_PARTS = "part-*.parquet"
_RISING = ("sentence", "start", "end")


def statement(options: Options, *, rows: str, keep_labels: bool, several: bool) -> dict[str, Any]:
    """What a file says of how it was made."""
    from importlib.metadata import version

    digest = hashlib.sha256()
    for path in sorted([*ASP.rglob("*.lp"), *LEXICON.rglob("*.csv"), *LEXICON.rglob("*.npz")]):
        digest.update(path.read_bytes())
    made_by = {"razbor": version("razbor"), "grammar": digest.hexdigest()[:16], **described(options)}
    return {"format": FORMAT, **made_by, "rows": rows, "keep_labels": keep_labels, "several": several}


def write_file(batches: Iterator[Batch], stated: dict[str, Any], output: IO[bytes], folder: Path | None) -> None:
    """`folder` has room for a copy of the corpus."""
    tables = _tables(batches, stated, ROWS_OF_A_GROUP, folder)
    first = next(tables)
    with _writer(output, first.schema) as file:
        file.write_table(first)
        for table in tables:
            file.write_table(table)


def write_parts(batches: Iterator[Batch], stated: dict[str, Any], folder: Path) -> None:
    """The folder appears when it is whole. It takes the place of an earlier output, and of nothing else."""
    if folder.exists() and not (folder.is_dir() and all(each.match(_PARTS) for each in folder.iterdir())):
        raise InputError(f"{folder} is in the way: name a new folder, or one that holds only an earlier output")
    with scratch_beside(folder, is_folder=True) as scratch:
        (scratch / "new").mkdir()
        for number, table in enumerate(_tables(batches, stated, ROWS_OF_A_PART, scratch)):
            with _writer(scratch / "new" / _PARTS.replace("*", f"{number:06}"), table.schema) as file:
                file.write_table(table)
        if folder.exists():
            folder.rename(scratch / "old")
        (scratch / "new").rename(folder)


def _tables(batches: Iterator[Batch], stated: dict[str, Any], rows: int, folder: Path | None) -> Iterator[Any]:
    """The last document may bring a new column of metadata, so tables wait in a nameless file until then."""
    from razbor.corpus.frames import frame_of, regrouped

    arrow, stated = needed("pyarrow", "parquet"), dict(stated)
    text = arrow.dictionary(arrow.int32(), arrow.string())  # the same in every part, however many categories it has
    fields: dict[str, Any] = {}
    sizes = []
    with tempfile.TemporaryFile(dir=folder) as waiting:
        for group in regrouped(batches, rows):
            stated["several"] |= any(each.several for each in group)
            table = arrow.Table.from_pandas(frame_of(group), preserve_index=False, nthreads=1)
            for each in table.schema:
                fields.setdefault(each.name, each.with_type(text) if arrow.types.is_dictionary(each.type) else each)
            sink = arrow.BufferOutputStream()
            with arrow.ipc.new_stream(
                sink, table.schema, options=arrow.ipc.IpcWriteOptions(compression="zstd")
            ) as stream:
                stream.write_table(table)
            sizes.append(waiting.write(sink.getvalue()))
        schema = arrow.schema(fields.values(), table.schema.metadata | {STATEMENT: json.dumps(stated)})
        waiting.seek(0)
        for size in sizes:
            table = arrow.ipc.open_stream(waiting.read(size)).read_all()
            columns = [
                table[name].cast(each.type) if name in table.column_names else arrow.nulls(len(table), each.type)
                for name, each in fields.items()
            ]
            yield arrow.Table.from_arrays(columns, schema=schema)


def _writer(where: Any, schema: Any) -> Any:
    return needed("pyarrow.parquet", "parquet").ParquetWriter(
        where,
        schema,
        compression="zstd",
        use_dictionary=[name for name in schema.names if name not in _RISING],
        column_encoding=dict.fromkeys(_RISING, "DELTA_BINARY_PACKED"),
        dictionary_pagesize_limit=1 << 26,
    )
