"""The source's marks on single forms (informal, archaic, hypothetical), as a table of usage."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import pandas as pd

from ..yo import fold
from .source import Form, Paradigm, Source

_TELLING = ("Case", "Mood", "Number", "VerbForm")  # these tell apart the cells that one spelling fills
Label = tuple[str, str, list[Form]]  # the use, the features that it is limited to, the forms


def write_labels(source: Source, stems: Iterable[tuple[str, int]], path: Path) -> None:
    labels_of = cache(lambda paradigm: list(_labels(source, paradigm)))
    rows: defaultdict[tuple[str, str, str], set[str]] = defaultdict(set)
    for stem, number in stems:
        for paradigm in source.paradigms(number):
            for use, feats, forms in labels_of(paradigm) if paradigm.upos else ():
                rows[fold(paradigm.lemma(stem)), use, feats].update(fold(it.prefix + stem + it.suffix) for it in forms)
    table = [(use, lemma, " ".join(sorted(forms)), feats) for (lemma, use, feats), forms in sorted(rows.items())]
    pd.DataFrame(table, columns=["use", "lemma", "forms", "feats"]).to_csv(path, index=False, lineterminator="\n")


def _labels(source: Source, paradigm: Paradigm) -> Iterator[Label]:
    """A mark counts where the cell has an unmarked form that is spelt otherwise, or where the form is only supposed."""
    forms = [form for form in paradigm.forms if not source.values("productive", form.tags)]
    plain = [form for form in forms if not source.values("variant", form.tags) + source.values("lacking", form.tags)]
    found: defaultdict[tuple[str, str], list[Form]] = defaultdict(list)
    for form in forms:
        rivals = {_spelt(each) for each in plain if each.cell == form.cell}
        uses = source.values("lacking", form.tags) or (source.values("variant", form.tags) if rivals else [])
        if uses and _spelt(form) not in rivals:
            shared = _spelt(form) in map(_spelt, plain)
            feats = "|".join(f"{name}={form.feats[name]}" for name in _TELLING if shared and name in form.feats)
            found[uses[-1], feats].append(form)
    return ((use, feats, its) for (use, feats), its in found.items())


def _spelt(form: Form) -> tuple[str, str]:
    return form.prefix, fold(form.suffix)
