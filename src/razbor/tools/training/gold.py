"""Compares readings with a treebank's labels."""

import unicodedata
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from razbor.loaders.csv_table import load_rows
from razbor.loaders.yo import fold
from razbor.support.resources import LEXICON
from razbor.text import sources
from razbor.text.conllu import Label, Labelled, read_conllu
from razbor.words.reading import Reading, Word


class Marks(NamedTuple):
    lemma: bool
    upos: bool
    feats: bool


def read_treebank(path: Path) -> list[Labelled]:
    return list(read_conllu(sources.chunks(path), sources.name_of(path)))


def tree_of(labels: Sequence[Label]) -> list[tuple[int | None, str]]:
    """Each token's head, from 0 or None for the root, and its universal relation. Nothing if any head is missing."""
    if not all(each.head.isdecimal() and int(each.head) <= len(labels) for each in labels):
        return []
    return [(int(each.head) - 1 if int(each.head) else None, each.relation.partition(":")[0]) for each in labels]


def plain(lemma: str) -> str:
    return fold(unicodedata.normalize("NFC", lemma).lower()).replace("\u0301", "")


class Conventions:
    """lexicon_csv/sources/treebanks.csv: what is compared, and what a treebank's labels may mean in our terms."""

    def __init__(self, path: Path) -> None:
        rows = load_rows(LEXICON / "sources/treebanks.csv", "files role label values", lambda *cells: cells)
        self._tables: dict[str, dict[str, set[str]]] = {
            role: {} for role in ("compares", "finer", "hides", "same", "may_be", "alone_is", "silent")
        }
        for pattern, role, label, values in rows:
            if path.match(pattern):
                self._tables[role].setdefault(label, set()).update(values.split())

    def compared(self, gold: Label) -> dict[str, str]:
        """The features on which the Russian treebanks agree with one another."""
        hidden = {name for pair in gold.feats.items() for name in self._tables["hides"].get("=".join(pair), ())}
        names = self._tables["compares"].get(gold.upos, set()) - hidden
        return {name: value for name, value in gold.feats.items() if name in names}

    def finer(self, gold: Label) -> dict[str, str]:
        """The further features that `strict` asks for."""
        return {name: value for name, value in gold.feats.items() if name in self._tables["finer"][""]}

    def marks(self, lemma: str, upos: str, feats: Mapping[str, str], gold: Label) -> Marks:
        right_feats = all(self.same(name, value, feats) for name, value in self.compared(gold).items())
        return Marks(plain(lemma) == plain(gold.lemma), upos == gold.upos, right_feats)

    def right_readings(self, word: Word, gold: Label, *, begins: bool) -> list[bool]:
        """For training: those that come closest to the label, or all where the label tells nothing."""
        silent, verdicts = self._tables["silent"], [each.verdict for each in word.readings]
        if gold.relation != "det" and (alone := self._tables["alone_is"].get(plain(gold.lemma))):
            gold = gold._replace(upos=min(alone))
        if gold.upos in silent:
            # An unlabelled word with a capital in mid-sentence is taken for a name.
            names = [each.upos in silent[gold.upos] for each in verdicts]
            return names if word.casing == "capital" and not begins and any(names) else [True] * len(verdicts)
        near = [self._closeness(each, gold) for each in word.readings]
        best = max(near, default=(0, 0))
        found = (pair for each, its in zip(verdicts, near, strict=True) if its == best for pair in each.feats.items())
        if best[0] < 2 or any("=".join(pair) in silent for pair in found):
            return [True] * len(verdicts)
        return [each == best for each in near]

    def _closeness(self, reading: Reading, gold: Label) -> tuple[int, int]:
        upos, feats = reading.verdict.upos, reading.verdict.feats
        marks, may_be = self.marks(reading.lemma, upos, feats, gold), self._tables["may_be"]
        keys = gold.upos, plain(gold.lemma), *map("=".join, gold.feats.items())
        excused = any(not may_be.get(key, set()).isdisjoint({upos, f"{upos}.{feats.get('VerbForm')}"}) for key in keys)
        wrong = sum(name in feats and not self.same(name, value, feats) for name, value in gold.feats.items())
        right_feats = marks.feats or (excused and not wrong and "Case" not in feats)
        return (marks.lemma or excused) + (marks.upos or excused) + right_feats, -wrong

    def same(self, name: str, value: str, feats: Mapping[str, str]) -> bool:
        return feats.get(name) == value or feats.get(name) in self._tables["same"].get(f"{name}={value}", ())
