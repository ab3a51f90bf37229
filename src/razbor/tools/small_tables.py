"""The small tables of lexicon_csv that only the tools read."""

from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.resources import LEXICON


def table(name: str, columns: str) -> list[tuple[str, ...]]:
    """The rows of a table of lexicon_csv. pandas is needed only after it has changed."""
    path = LEXICON / f"{name}.csv"

    def read() -> dict[str, bytes]:
        from razbor.loaders.csv_table import load_rows

        return {"rows": packed.dumps(load_rows(path, columns, lambda *cells: cells))}

    rows: list[tuple[str, ...]] = packed.loads(disk.compiled(path.stem, [path, columns], read)["rows"])
    return rows
