"""Writes lexicon_csv/faults/frequencies.csv and cells.csv from plain text.

usage: count_frequencies.py TEXT.gz...

Each listed word's count is shared among its readings by their probabilities without context.
"""

import gzip
import re
import sys
from collections import Counter, defaultdict

import pandas as pd

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.words.frequency import CELLS, LEMMAS, cell_of
from razbor.words.lexicon import key_of
from razbor.words.reading import Word, settle

if __name__ == "__main__":
    forms: Counter[str] = Counter()
    for name in sys.argv[1:]:
        with gzip.open(name, "rt", encoding="utf-8") as file:
            for line in file:
                forms.update(re.findall(r"[а-яё]+(?:-[а-яё]+)*", key_of(line)))
    pipeline = Pipeline(Options(context=False))
    lemmas: defaultdict[str, float] = defaultdict(float)
    cells: defaultdict[str, float] = defaultdict(float)
    for form, count in forms.items():
        if readings := settle(pipeline.lookup.listed(form, capital=False), capital=False):
            for reading, share in pipeline.ranked(Word(form, form, "lower", tuple(readings))):
                lemmas[key_of(reading.lemma)] += count * share
                cells[cell_of(reading.verdict)] += count * share
    for path, counts in (LEMMAS, lemmas), (CELLS, cells):
        rows = [(key, round(count)) for key, count in sorted(counts.items()) if round(count)]
        pd.DataFrame(rows, columns=["name", "count"]).to_csv(path, index=False, lineterminator="\n")
