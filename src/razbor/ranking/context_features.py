"""What the ranker sees of a word's neighbours. These weights are dense, so that numpy can sum a batch at once."""

from array import array
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from razbor import cache as disk
from razbor.ranking.weights import read_weights
from razbor.ranking.word_features import labels_of
from razbor.words.reading import Reading, Word

# Which of a word's attributes each of its neighbours sees: the offset of the word, and the attribute.
SLOTS = (
    *((offset, name) for offset in (-1, 1) for name in ("word", "tags", "end", "casing")),
    *((offset, name) for offset in (-2, 2) for name in ("word", "tags")),
)
MARGIN = 2
LABELS = 6
_SCALE = 100  # weights have two decimals
Numbers = NDArray[np.int32]


def neighbour_attributes(word: Word | None) -> list[str]:
    """One for each slot. None stands beyond the edge of the sentence."""
    if word is None:
        values = dict.fromkeys(("word", "tags", "end", "casing"), "<edge>")
    else:
        tags = "/".join(sorted({labels_of(each.verdict.tag).case for each in word.readings}))
        form = "<digits>" if word.form[:1].isdigit() else word.form
        values = {"word": form, "tags": tags, "end": form[-2:], "casing": word.casing}
    return [f"at{offset:+} {name}={values[name]}" for offset, name in SLOTS]


def context_labels(word: Word, reading: Reading) -> tuple[str, ...]:
    tag = reading.verdict.tag
    return *_labels_of_tag(tag, word.casing), f"{word.form} {labels_of(tag).kind}"


@cache
def _labels_of_tag(tag: str, casing: str) -> tuple[str, ...]:
    labels = labels_of(tag)
    feats = dict(each.split("=") for each in tag.partition(" ")[2].split("|") if each)
    case, number = feats.get("Case", ""), feats.get("Number", "")
    return labels.upos, f"={labels.case}", f"Case={case}", f"{case}:{number}", f"{casing}:{labels.upos}"


def pair_labels(word: Word, reading: Reading, has_own_label: Callable[[str], bool]) -> tuple[str, ...]:
    """What the reading of the next word sees of this one, and this of the last."""
    upos, kind, case = labels_of(reading.verdict.tag)[:3]
    itself = f"{word.form} {kind}"
    return upos, case, itself if has_own_label(itself) else ""


def pair_features(before: tuple[str, ...], after: tuple[str, ...]) -> list[tuple[str, str]]:
    pairs = [(before[0], after[0]), (before[1], "=" + after[1]), (before[2], "=" + after[1]), (before[2], after[0])]
    pairs += [("=" + before[1], after[2]), (before[0], after[2])]
    return [("after " + one, other) for one, other in pairs if one and other]


EDGE: tuple[str, ...] = ("<edge>", "<edge>", "")


def seen_by_tokens(offered: Sequence[bytes]) -> Numbers:
    """From the attribute numbers that each token offers, those that each sees. The list has margins at both ends."""
    table = np.frombuffer(b"".join(offered), np.int32).reshape(-1, len(SLOTS))
    return np.stack([np.roll(table[:, slot], -offset) for slot, (offset, _) in enumerate(SLOTS)], axis=1)


class ContextScorer:
    """Row 0 and column 0 are zero, and stand for whatever the table lacks."""

    def __init__(self, path: Path) -> None:
        sections = disk.compiled("neighbours", [path, Path(__file__)], lambda: _compile(path))
        self._rows = disk.PackedMap(sections, "rows").number
        self._columns: dict[str, int] = disk.PackedList(sections, "columns").at(0)
        self._width = len(self._columns) + 1
        self._weights = np.frombuffer(sections["weights"], np.int16)
        self.edge = self.offered(None)
        self.has_label = self._columns.__contains__

    def offered(self, word: Word | None) -> bytes:
        rows = self._rows
        return array("i", [(rows(each, -1) + 1) * self._width for each in neighbour_attributes(word)]).tobytes()

    def labels(self, word: Word) -> bytes:
        column = self._columns.get
        return array(
            "i", [column(label, 0) for each in word.readings for label in context_labels(word, each)]
        ).tobytes()

    def scores(self, offered: Sequence[bytes], labels: Sequence[bytes]) -> list[float]:
        """The score of every reading of every token, in a row."""
        columns = np.frombuffer(b"".join(labels), np.int32).reshape(-1, LABELS)
        counts = np.fromiter(map(len, labels), np.intp, len(labels)) // (LABELS * columns.itemsize)
        rows = np.repeat(seen_by_tokens(offered), counts, axis=0)
        places = (rows[:, :, None] + columns[:, None, :]).reshape(len(rows), LABELS * len(SLOTS))
        scores: list[float] = (self._weights.take(places).sum(axis=1, dtype=np.int32) / _SCALE).tolist()
        return scores


def _compile(path: Path) -> dict[str, bytes]:
    table = {name: row for name, row in read_weights(path).items() if name.startswith(("at-", "at+"))}
    labels = sorted({label for row in table.values() for label in row})
    columns = {label: number for number, label in enumerate(labels, 1)}
    sections = disk.PackedMap.pack("rows", dict.fromkeys(table))
    number = disk.PackedMap(sections, "rows").number
    weights = np.zeros((len(table) + 1, len(columns) + 1), np.int16)
    for name, row in table.items():
        weights[number(name) + 1, [columns[label] for label in row]] = [round(each * _SCALE) for each in row.values()]
    return {**sections, **disk.PackedList.pack("columns", [columns]), "weights": weights.tobytes()}
