"""Finds the listed and the open bases that could bear on a form, and collects clingo's verdicts on them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders.tables import Entry, OpenBase
from razbor.loaders.yo import fold
from razbor.support.memo import Memo
from razbor.words.classes import ONLY_DERIVED, PLAIN, UNCHANGED, Assumptions, BaseClass, of_shape
from razbor.words.classes import PRODUCTIVE as PRODUCTIVE
from razbor.words.lexicon import Lexicon
from razbor.words.paradigms import Paradigms
from razbor.words.reading import Reading, read_cell
from razbor.words.splitter import Splitter
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Endings, Paradigm

SHORTEST_OPEN_BASE = 2
_SHORTEST_DERIVING_BASE = 3
_SHORTEST_AFTER_PREFIX = 4
_MOST_PREFIXES = 2
_BASES_KEPT = 20_000
_new = tuple.__new__  # twice as fast as a named tuple's own


class _OpenRow(NamedTuple):
    row: OpenBase
    whole: bool  # it takes the token whole
    shortest: int  # of its bases


class Lookup:
    def __init__(self, lexicon: Lexicon, paradigms: Paradigms) -> None:
        self.lexicon, self.paradigms = lexicon, paradigms
        self.splitter = Splitter(lexicon.tables.morphs, paradigms.classifier)
        self._has_own_rows = lexicon is not paradigms.lexicon  # which the automaton of stems lacks
        self._rows = Memo(self._load, _BASES_KEPT)
        self._prefixes: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for prefix, kind in lexicon.tables.prefixes:
            self._prefixes[prefix[:1]].append((prefix, kind))
        self._open: defaultdict[str, list[_OpenRow]] = defaultdict(list)
        for row in lexicon.tables.open_bases:
            whole = lexicon.tables.schema.resolve(row.format)["DE"][0] in ("none", "fixed")
            shortest = len(row.end) + SHORTEST_OPEN_BASE if row.end or not whole else 1
            self._open[row.shape].append(_OpenRow(row, whole, shortest))
        self._open_ends = {shape: tuple({each.row.end for each in rows}) for shape, rows in self._open.items()}
        self._inflecting_shapes = {shape for shape, rows in self._open.items() if not all(each.whole for each in rows)}
        self._open_paradigms = Memo(self._of_open_row)

    def listed(self, form: str, *, capital: bool = True) -> list[Reading]:
        """The readings that a row gives by inflection alone. Without `capital`, less those that require one."""
        stems, cells, readings = self.paradigms.stems, self.paradigms.cells, []
        for entry, cell in self._probe(form) if self._has_own_rows or not stems else stems.cells(form, PLAIN):
            readings += read_cell(entry, cells[cell], "lexicon", capital)
        return readings

    def derived(self, form: str) -> list[Reading]:
        """The readings that productive suffixes and prefixes give."""
        readings = self._deriving(form, ONLY_DERIVED, "")
        for prefix, kind in self.prefixes(form):
            readings += self._deriving(form[len(prefix) :], Assumptions(PRODUCTIVE, kind), prefix)
        return readings

    def under(
        self, form: str, assumed: Assumptions, prefix: str = "", shortest: int = _SHORTEST_DERIVING_BASE
    ) -> list[Reading]:
        """The readings of listed bases under any assumptions."""
        return [
            reading
            for base, cuts in self.splitter.divisions(form).items()
            if len(base) >= shortest and self.lexicon.has_base(base)
            for entry in self.lexicon.entries(base)
            for family in self.lexicon.tables.schema.resolve(entry.format)["DE"][:1]
            for asked in (
                [assumed]
                if self.paradigms.stored(self.paradigms.classifier.entry_class(entry), assumed) is not None
                else [assumed._replace(segments=segments) for its_family, segments in cuts if its_family == family]
            )
            for reading in self.readings(form, entry, asked, "lexicon", prefix)
        ]

    def prefixes(self, form: str, depth: int = _MOST_PREFIXES) -> Iterator[tuple[str, str]]:
        """Each prefix that the form begins with, or run of prefixes of one format, and its format."""
        for prefix, kind in self._prefixes.get(form[:1], ()):
            if form.startswith(prefix) and len(form) - len(prefix) >= _SHORTEST_AFTER_PREFIX:
                yield prefix, kind
                if depth > 1:
                    inner = self.prefixes(form[len(prefix) :], depth - 1)
                    yield from ((prefix + second, kind) for second, its_kind in inner if its_kind == kind)

    def open_rows(self, form: str, shape: str) -> list[tuple[OpenBase, str, Assumptions]]:
        """The rows that an unlisted token of this shape could have, each with its base."""
        ends = self._open_ends.get(shape, ())
        stems = self.splitter.stems(form) if shape in self._inflecting_shapes else [form]
        stems = [stem for stem in stems if stem.endswith(ends)]
        if not stems:
            return []
        assumed, alone = of_shape(shape), [form]
        return [
            (row, base, assumed)
            for row, whole, shortest in self._open[shape]
            for base in (alone if whole else stems)
            if base.endswith(row.end) and len(base) >= shortest
        ]

    def open(self, form: str, shape: str, source: str, likelihood: float = 1.0) -> list[Reading]:
        """An unlisted base gets as its lemma the dictionary form that the grammar generates for it."""
        readings, longest = [], max(self.paradigms.classifier.longest_tail, 1)
        tails: dict[str, str] = {}
        for row, base, _ in self.open_rows(form, shape):
            if base not in tails:
                tails[base] = self.paradigms.classifier.tail(base[-longest:])
            endings, citation = self._open_paradigms[row, tails[base]]
            cell = endings.get(form[len(base) :])
            if cell is not None:
                entry = _new(
                    Entry, (base, row.format, "", citation.spell(base) if citation else base, "", row.feats, "")
                )
                readings += read_cell(entry, self.paradigms.cells[cell], source, True, "", likelihood)
        return readings

    def verdicts(self, form: str, base: str, base_class: BaseClass, assumed: Assumptions = PLAIN) -> list[Verdict]:
        """Those that make this form of this base."""
        found: list[Verdict] = []
        for (old, new), endings in self.paradigms.get(base_class, assumed).items():
            stem = base[: len(base) - len(old)] + new
            if form.startswith(stem) and (cell := endings.get(form[len(stem) :])) is not None:
                found += self.paradigms.cells[cell]
        return found

    def readings(self, form: str, entry: Entry, assumed: Assumptions, source: str, prefix: str = "") -> list[Reading]:
        """What the grammar says of one row, for one form."""
        base_class = self.paradigms.classifier.entry_class(entry)
        return read_cell(
            entry, self.verdicts(form, fold(entry.base.lower()), base_class, assumed), source, True, prefix
        )

    def _probe(self, form: str) -> list[tuple[Entry, int]]:
        """What the automaton of stems would find, by trying each base that the form could have."""
        return [
            (entry, paradigm[change][termination])
            for base, change, termination in self.splitter.splits(form)
            if self.lexicon.has_base(base)
            for entry, paradigm in self._rows[base]
            if termination in paradigm.get(change, ())
        ]

    def _load(self, base: str) -> list[tuple[Entry, Paradigm]]:
        paradigms = self.paradigms
        return [(entry, paradigms.get(paradigms.classifier.entry_class(entry))) for entry in self.lexicon.entries(base)]

    def _deriving(self, form: str, assumed: Assumptions, prefix: str) -> list[Reading]:
        stems, readings = self.paradigms.stems, []
        if self._has_own_rows or not stems:
            return self.under(form, assumed, prefix)
        for entry, cell in stems.cells(form, assumed):
            if len(entry.base) >= _SHORTEST_DERIVING_BASE:
                readings += read_cell(entry, self.paradigms.cells[cell], "lexicon", True, prefix)
        return readings

    def _of_open_row(self, key: tuple[OpenBase, str]) -> tuple[Endings, Verdict | None]:
        """What may follow such a base as it is, and the verdict of its dictionary form."""
        row, tail = key
        question = self.paradigms.classifier.classify(tail, row.format, row.feats, tail), of_shape(row.shape)
        citation = next((each for each in self.paradigms.forms(*question) if each.citation), None)
        return self.paradigms.get(*question).get(UNCHANGED, {}), citation
