"""The linear model in context: what it sees of a word's neighbours, and its sums."""

from array import array
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from sys import intern

import numpy as np

from razbor.sentence.scorer.network import Floats, Indices, Layout
from razbor.support import cache as disk
from razbor.support.memo import Memo
from razbor.words.reading import Reading, Word
from razbor.words.scoring import WordScorer, labels_of
from razbor.words.weights import load_weights, read_weights

# Which of a word's attributes each of its neighbours sees: the offset of the word, and the attribute.
_SEEN_AT = {"word": (-2, -1, 1, 2), "end": (-1, 1), "tags": (-2, -1, 1, 2), "casing": (-1, 1)}
SLOTS = tuple((offset, name) for name, offsets in _SEEN_AT.items() for offset in offsets)
LABELS = 6
_WINDOW = np.array([-2, -1, 1, 2])
_SLOT_PLACES, _EVERY_SLOT = np.searchsorted(_WINDOW, [offset for offset, _ in SLOTS]), np.arange(len(SLOTS))
_SCALE = 100  # weights have two decimals
_ENDS_KEPT = 5_000


def neighbour_attributes(word: Word | None) -> list[str]:
    """One for each slot. None stands beyond the edge of the sentence."""
    values = _values(word)
    return [f"at{offset:+} {name}={values[name]}" for offset, name in SLOTS]


def _values(word: Word | None) -> dict[str, str]:
    if word is None:
        return dict.fromkeys(_SEEN_AT, "<edge>")
    form = "<digits>" if word.form[:1].isdigit() else word.form
    tags = _cases(tuple([run[1].tag for run in word.runs]))
    return {"word": form, "end": form[-2:], "tags": tags, "casing": word.casing}


@lru_cache(_ENDS_KEPT)
def _cases(of_runs: tuple[str, ...]) -> str:
    return intern("/".join(sorted({labels_of(tag).case for tags in of_runs for tag in tags.split("\n")})))


def context_labels(word: Word, reading: Reading) -> tuple[str, ...]:
    tag = reading.verdict.tag
    return *_labels_of_tag(tag, word.casing), f"{word.form} {labels_of(tag).kind}"


@cache
def _labels_of_tag(tag: str, casing: str) -> tuple[str, ...]:
    labels = labels_of(tag)
    case, number = labels.case_and_number
    return labels.upos, f"={labels.case}", f"Case={case}", f"{case}:{number}", f"{casing}:{labels.upos}"


class Linear:
    """The neighbours' weights are a dense table. Its row 0 and column 0 are zero, and stand for whatever it lacks."""

    def __init__(self, path: Path) -> None:
        sections = disk.compiled("neighbours", [path], lambda: _compile(path))
        self._alone = WordScorer(load_weights(path))
        self._stored = disk.PackedMap(sections, "rows").get
        self._rows = Memo(self._row, _ENDS_KEPT)
        self._columns: dict[str, int] = disk.PackedList(sections, "columns").at(0)
        self._weights = np.frombuffer(sections["weights"], np.int16)
        self._unseen = {name: array("i", [0] * len(offsets)).tobytes() for name, offsets in _SEEN_AT.items()}
        self._named = {label.rpartition(" ")[0] for label in self._columns}  # forms that have labels of their own
        self._of_tags = Memo(self._find_columns, _ENDS_KEPT)
        self._edge = self._offers(None)

    def sums(self, words: Sequence[Word], layout: Layout, tokens: Indices) -> Floats:
        """For every reading of these tokens, in a row. Each token must have several."""
        places = layout.place[tokens, None] + _WINDOW
        inside = (places >= 0) & (places < layout.length[tokens, None])
        near = np.where(inside, tokens[:, None] + _WINDOW, -1).ravel().tolist()
        for word in set(map(words.__getitem__, near)):
            if word.offered[0] is not self:
                word.offered = self, self._offers(word)
        offered = b"".join([words[token].offered[1] if token >= 0 else self._edge for token in near])
        seen = np.frombuffer(offered, np.int32).reshape(len(tokens), len(_WINDOW), -1)[:, _SLOT_PLACES, _EVERY_SLOT]
        its = [words[token] for token in tokens.tolist()]
        for word in its:
            if word.summed[0] is not self:
                word.summed = self, *self._of_readings(word)
        own = np.rint(np.frombuffer(b"".join([word.summed[1] for word in its])) * _SCALE)
        columns = np.frombuffer(b"".join([word.summed[2] for word in its]), np.int32).reshape(-1, LABELS)
        rows = np.repeat(seen, [len(word.readings) for word in its], axis=0)
        sums = self._weights.take(rows[:, :, None] + columns[:, None, :]).reshape(len(own), -1).sum(axis=1) + own
        scaled: Floats = sums.astype(np.float32) / _SCALE
        return scaled

    def _offers(self, word: Word | None) -> bytes:
        """Where the row of each of its `neighbour_attributes` begins."""
        own, *common = _values(word).items()
        return b"".join([self._row(own), *map(self._rows.__getitem__, common)])

    def _row(self, seen: tuple[str, str]) -> bytes:
        row: bytes = self._stored("=".join(seen), self._unseen[seen[0]])
        return row

    def _of_readings(self, word: Word) -> tuple[bytes, bytes]:
        """The sum of each by the word alone, which leaves the spelling's doubt out; and its labels' columns."""
        scores, casing, form = self._alone.scores(word), word.casing, word.form if word.form in self._named else None
        if any([run[7] for run in word.runs]):  # noqa: C419 (quicker)
            scores = [x + each.spelt.doubt if each.spelt else x for x, each in zip(scores, word.readings, strict=True)]
        return array("d", scores).tobytes(), b"".join([self._of_tags[run[1].tag, casing, form] for run in word.runs])

    def _find_columns(self, key: tuple[str, str, str | None]) -> bytes:
        """Those of a run's `context_labels`."""
        tags, casing, form = key
        found, column = array("i"), self._columns.get
        for tag in tags.split("\n"):
            found.extend([column(label, 0) for label in _labels_of_tag(tag, casing)])
            found.append(0 if form is None else column(f"{form} {labels_of(tag).kind}", 0))
        return found.tobytes()


def _compile(path: Path) -> dict[str, bytes]:
    table = {name: row for name, row in read_weights(path).items() if name.startswith(("at-", "at+"))}
    labels = sorted({label for row in table.values() for label in row})
    columns = {label: number for number, label in enumerate(labels, 1)}
    weights = np.zeros((len(table) + 1, len(columns) + 1), np.int16)
    starts = {}
    for number, (name, row) in enumerate(table.items(), 1):
        weights[number, [columns[label] for label in row]] = [round(each * _SCALE) for each in row.values()]
        starts[name] = number * weights.shape[1]
    rows = {
        seen: array("i", [starts.get(f"at{offset:+} {seen}", 0) for offset in offsets]).tobytes()
        for seen in {name.partition(" ")[2] for name in table}
        if (offsets := _SEEN_AT.get(seen.partition("=")[0]))
    }
    sections = disk.PackedMap.pack("rows", rows)
    return {**sections, **disk.PackedList.pack("columns", [columns]), "weights": weights.tobytes()}
