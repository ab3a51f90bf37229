"""How rare a lexeme or a cell of a paradigm is in running text, as a negative natural logarithm."""

import math
from collections import Counter
from functools import cache
from pathlib import Path

from razbor.support import cache as disk
from razbor.support.resources import LEXICON
from razbor.words.lexicon import key_of
from razbor.words.verdict import Verdict

LEMMAS, CELLS = LEXICON / "faults/frequencies.csv", LEXICON / "faults/cells.csv"
_CELL = ("VerbForm", "Variant", "Degree", "Mood", "Tense", "Person", "Case", "Number")
_UNSEEN = 0.3  # the count of what the table lacks
_WHOLE = ""  # the key of the sum of all counts


def rarity(lemma: str) -> float:
    counts = _counts(LEMMAS)
    return math.log(counts.get(_WHOLE) / counts.get(key_of(lemma), _UNSEEN))


def cell_rarity(verdict: Verdict) -> float:
    """Among the uses of its part of speech."""
    counts = _counts(CELLS)
    return math.log(counts.get(verdict.upos, 1) / counts.get(cell_of(verdict), _UNSEEN))


def cell_of(verdict: Verdict) -> str:
    return ".".join([verdict.upos, *(verdict.feats[name] for name in _CELL if name in verdict.feats)])


@cache
def _counts(path: Path) -> disk.PackedMap:
    def compile_counts() -> disk.Sections:
        from razbor.loaders.csv_table import load_rows

        rows = dict(load_rows(path, "name count", lambda key, count: (key, int(count))))
        sums: Counter[str] = Counter()
        for key, count in rows.items():
            sums[key.partition(".")[0] if path == CELLS else _WHOLE] += count
        return disk.PackedMap.pack("counts", rows | sums)

    return disk.PackedMap(disk.compiled(path.stem, [path], compile_counts), "counts")
