"""Compares readings with a treebank's labels."""

import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from razbor.loaders.csv_table import load_rows
from razbor.loaders.yo import fold
from razbor.resources import LEXICON
from razbor.text import sources
from razbor.text.conllu import Label, Labelled, read_conllu


class Marks(NamedTuple):
    lemma: bool
    upos: bool
    feats: bool


def read_treebank(path: Path) -> list[Labelled]:
    return list(read_conllu(sources.chunks(path), sources.name_of(path)))


def plain(lemma: str) -> str:
    return fold(unicodedata.normalize("NFC", lemma).lower()).replace("\u0301", "")


class Conventions:
    """lexicon_csv/sources/treebanks.csv: what is compared, and what a treebank's labels may mean in our terms."""

    def __init__(self, path: Path) -> None:
        rows = load_rows(LEXICON / "sources/treebanks.csv", "files role label values", lambda *cells: cells)
        self._tables: dict[str, dict[str, set[str]]] = {role: {} for role in ("compares", "hides", "same", "may_be")}
        for pattern, role, label, values in rows:
            if path.match(pattern):
                self._tables[role].setdefault(label, set()).update(values.split())

    def compared(self, gold: Label) -> dict[str, str]:
        """The features on which the Russian treebanks agree with one another."""
        hidden = {name for pair in gold.feats.items() for name in self._tables["hides"].get("=".join(pair), ())}
        names = self._tables["compares"].get(gold.upos, set()) - hidden
        return {name: value for name, value in gold.feats.items() if name in names}

    def marks(self, lemma: str, upos: str, feats: Mapping[str, str], gold: Label) -> Marks:
        right_feats = all(self.same(name, value, feats) for name, value in self.compared(gold).items())
        return Marks(plain(lemma) == plain(gold.lemma), upos == gold.upos, right_feats)

    def closeness(self, lemma: str, upos: str, feats: Mapping[str, str], gold: Label) -> tuple[int, int]:
        """For training: the readings that come closest to the label count as right."""
        marks = self.marks(lemma, upos, feats, gold)
        may_be = self._tables["may_be"]
        names = {upos, f"{upos}.{feats.get('VerbForm')}"}
        excused = not names.isdisjoint(may_be.get(gold.upos, set()) | may_be.get(plain(gold.lemma), set()))
        if "*" in may_be.get(gold.upos, ()):
            return 0, 0
        wrong = sum(name in feats and not self.same(name, value, feats) for name, value in gold.feats.items())
        return (marks.lemma or excused) + (marks.upos or excused) + marks.feats, -wrong

    def same(self, name: str, value: str, feats: Mapping[str, str]) -> bool:
        return feats.get(name) == value or feats.get(name) in self._tables["same"].get(f"{name}={value}", ())
