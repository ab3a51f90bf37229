"""The trained weights: a table of attribute, label and weight, compiled once and mapped from the cache."""

from functools import cache
from pathlib import Path

from razbor.support import cache as disk
from razbor.support.resources import LEXICON

WEIGHTS = LEXICON / "weights"
COLUMNS = "attribute label weight"
Table = dict[str, dict[str, float]]


class StoredWeights(disk.PackedMap):
    def __init__(self, path: Path) -> None:
        self.path = path
        sections = disk.compiled("weights", [path], lambda: disk.PackedMap.pack("weights", read_weights(path)))
        super().__init__(sections, "weights")


@cache
def load_weights(path: Path) -> StoredWeights:
    """For each attribute, the weights of its labels."""
    return StoredWeights(path)


def read_weights(path: Path) -> Table:
    from razbor.loaders.csv_table import load_rows
    from razbor.support.errors import InputError

    def parse(attribute: str, label: str, weight: str) -> tuple[str, str, float]:
        try:
            return attribute, label, float(weight)
        except ValueError:
            raise InputError(f"the weight {weight} is not a number") from None

    table: Table = {}
    for attribute, label, weight in load_rows(path, COLUMNS, parse):
        table.setdefault(attribute, {})[label] = weight
    return table


def write_weights(path: Path, table: Table) -> None:
    import pandas as pd

    from razbor.support.files import replacing

    rows = [
        (attribute, label, weight) for attribute in sorted(table) for label, weight in sorted(table[attribute].items())
    ]
    with replacing(path) as scratch:
        pd.DataFrame(rows, columns=COLUMNS.split()).to_csv(
            scratch, index=False, lineterminator="\n", float_format="%.2f"
        )
