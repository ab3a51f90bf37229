"""What the linear model sees of a word's neighbours. These weights are dense, so that numpy can sum a batch at once."""

from array import array
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from razbor.support import cache as disk
from razbor.words.patterns import ByPattern
from razbor.words.reading import Reading, Word
from razbor.words.scoring import labels_of
from razbor.words.weights import read_weights

# Which of a word's attributes each of its neighbours sees: the offset of the word, and the attribute.
_SEEN_AT = {"word": (-2, -1, 1, 2), "end": (-1, 1), "tags": (-2, -1, 1, 2), "casing": (-1, 1)}
SLOTS = tuple((offset, name) for name, offsets in _SEEN_AT.items() for offset in offsets)
MARGIN = 2
LABELS = 6
SCALE = 100  # weights have two decimals
Numbers = NDArray[np.int32]
Indices = NDArray[np.intp]


def neighbour_attributes(word: Word | None) -> list[str]:
    """One for each slot. None stands beyond the edge of the sentence."""
    values = {**_of_form(word), **_of_pattern(word)} if word else dict.fromkeys(_SEEN_AT, "<edge>")
    return [f"at{offset:+} {name}={values[name]}" for offset, name in SLOTS]


def _of_form(word: Word) -> dict[str, str]:
    form = "<digits>" if word.form[:1].isdigit() else word.form
    return {"word": form, "end": form[-2:]}


def _of_pattern(word: Word) -> dict[str, str]:
    tags = "/".join(sorted({labels_of(each.verdict.tag).case for each in word.readings}))
    return {"tags": tags, "casing": word.casing}


def context_labels(word: Word, reading: Reading) -> tuple[str, ...]:
    tag = reading.verdict.tag
    return *_labels_of_tag(tag, word.casing), f"{word.form} {labels_of(tag).kind}"


@cache
def _labels_of_tag(tag: str, casing: str) -> tuple[str, ...]:
    labels = labels_of(tag)
    case, number = labels.case_and_number
    return labels.upos, f"={labels.case}", f"Case={case}", f"{case}:{number}", f"{casing}:{labels.upos}"


def seen_by_tokens(offered: Sequence[bytes]) -> Numbers:
    """From the attribute numbers that each token offers, those that each sees. The list has margins at both ends."""
    table = np.frombuffer(b"".join(offered), np.int32).reshape(-1, len(SLOTS))
    return np.stack([np.roll(table[:, slot], -offset) for slot, (offset, _) in enumerate(SLOTS)], axis=1)


class Neighbours:
    """Row 0 and column 0 are zero, and stand for whatever the table lacks."""

    def __init__(self, path: Path) -> None:
        sections = disk.compiled("neighbours", [path, Path(__file__)], lambda: _compile(path))
        self._rows = disk.PackedMap(sections, "rows").get
        self._unseen = {name: array("i", [0] * len(offsets)).tobytes() for name, offsets in _SEEN_AT.items()}
        self._by_pattern = ByPattern(lambda word: self._offer(_of_pattern(word))).of
        self._columns: dict[str, int] = disk.PackedList(sections, "columns").at(0)
        self._weights = np.frombuffer(sections["weights"], np.int16)
        self.edge = self._offer(dict.fromkeys(_SEEN_AT, "<edge>"))
        self.labelled = {label.rpartition(" ")[0] for label in self._columns}  # the forms with labels of their own

    def offered(self, word: Word) -> bytes:
        """Where the row of each of its `neighbour_attributes` begins."""
        return self._offer(_of_form(word)) + self._by_pattern(word)

    def labels(self, word: Word, *, plain: bool) -> list[list[int]]:
        """Each reading's columns. `plain` leaves out the one that is of this very form."""
        column = self._columns.get
        rows = [[column(label, 0) for label in context_labels(word, each)] for each in word.readings]
        return [[*row[:-1], 0] for row in rows] if plain else rows

    def scores(self, offered: Numbers, places: Indices, lengths: Indices, tokens: Indices, labels: Numbers) -> Numbers:
        """In hundredths, for readings with these labels at these tokens. Each token has its place and sentence's length."""
        offsets = np.array([offset for offset, _ in SLOTS])
        slots = np.arange(len(SLOTS))
        seen = offered.take((np.arange(len(offered))[:, None] + offsets) * len(SLOTS) + slots, mode="clip")
        wanted = places[:, None] + offsets
        seen = np.where((wanted < 0) | (wanted >= lengths[:, None]), np.frombuffer(self.edge, np.int32), seen)
        rows = np.ascontiguousarray(seen[tokens].T)
        found = self._weights.take(rows[:, None, :] + np.ascontiguousarray(labels.T))
        sums: Numbers = found.reshape(len(SLOTS) * LABELS, len(tokens)).sum(axis=0, dtype=np.int32)
        return sums

    def _offer(self, values: dict[str, str]) -> bytes:
        return b"".join([self._rows(f"{name}={value}", self._unseen[name]) for name, value in values.items()])


def _compile(path: Path) -> dict[str, bytes]:
    table = {name: row for name, row in read_weights(path).items() if name.startswith(("at-", "at+"))}
    labels = sorted({label for row in table.values() for label in row})
    columns = {label: number for number, label in enumerate(labels, 1)}
    weights = np.zeros((len(table) + 1, len(columns) + 1), np.int16)
    starts = {}
    for number, (name, row) in enumerate(table.items(), 1):
        weights[number, [columns[label] for label in row]] = [round(each * SCALE) for each in row.values()]
        starts[name] = number * weights.shape[1]
    rows = {
        seen: array("i", [starts.get(f"at{offset:+} {seen}", 0) for offset in offsets]).tobytes()
        for seen in {name.partition(" ")[2] for name in table}
        if (offsets := _SEEN_AT.get(seen.partition("=")[0]))
    }
    sections = disk.PackedMap.pack("rows", rows)
    return {**sections, **disk.PackedList.pack("columns", [columns]), "weights": weights.tobytes()}
