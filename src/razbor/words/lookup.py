"""Finds the listed and the open bases that could bear on a form, and collects clingo's verdicts on them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from razbor.loaders.tables import Entry, OpenBase
from razbor.loaders.yo import fold
from razbor.support.memo import Memo
from razbor.words.classes import ONLY_DERIVED, PLAIN, UNCHANGED, Assumptions, BaseClass, of_shape
from razbor.words.classes import PRODUCTIVE as PRODUCTIVE
from razbor.words.lexicon import Lexicon
from razbor.words.paradigms import Paradigms
from razbor.words.reading import Reading, read_entry
from razbor.words.runs import Group, GroupRun, groups_of, readings_of, runs_of
from razbor.words.splitter import Splitter
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Paradigm

SHORTEST_OPEN_BASE = 2
_SHORTEST_DERIVING_BASE = 3
_SHORTEST_AFTER_PREFIX = 4
_MOST_PREFIXES = 2
_BASES_KEPT = 20_000
_new = tuple.__new__  # twice as fast as a named tuple's own
_first = itemgetter(0)
# A row with its place and its shortest base; the verdicts; and what a base loses and gains to become the lemma.
_OpenCell = tuple[int, OpenBase, int, tuple[Group, ...], int, str]


class _OpenRow(NamedTuple):
    row: OpenBase
    whole: bool  # it takes the token whole
    shortest: int  # of its bases


class Lookup:
    def __init__(self, lexicon: Lexicon, paradigms: Paradigms) -> None:
        self.lexicon, self.paradigms = lexicon, paradigms
        self.splitter = Splitter(lexicon.tables.morphs, paradigms.classifier)
        self.has_own_rows = lexicon is not paradigms.lexicon  # which the automaton of stems lacks
        self._rows = Memo(self._load, _BASES_KEPT)
        self._prefixes: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for prefix, kind in lexicon.tables.prefixes:
            self._prefixes[prefix[:1]].append((prefix, kind))
        self._beginnings = {first: tuple([each for each, _ in its]) for first, its in self._prefixes.items()}
        self._open: defaultdict[str, list[_OpenRow]] = defaultdict(list)
        for row in lexicon.tables.open_bases:
            whole = lexicon.tables.schema.resolve(row.format)["DE"][0] in ("none", "fixed")
            shortest = len(row.end) + SHORTEST_OPEN_BASE if row.end or not whole else 1
            self._open[row.shape].append(_OpenRow(row, whole, shortest))
        self._open_ends = {shape: tuple({each.row.end for each in rows}) for shape, rows in self._open.items()}
        self._may_be_open = {x: re.compile("|".join(map(re.escape, its))).search for x, its in self._open_ends.items()}
        self._inflecting_shapes = {shape for shape, rows in self._open.items() if not all(each.whole for each in rows)}
        self._one_letter_tails = Memo(self._find_one_letter_tail, _BASES_KEPT)
        self._open_cells, self._citations = Memo(self._find_open_cells), Memo(self._find_citation)
        self._groups: dict[int, tuple[Group, ...]] = Memo(lambda cell: groups_of(paradigms.cells[cell]))

    def tail(self, base: str) -> str:
        """That of the classifier, but quicker."""
        return self._one_letter_tails[base[-2:]] or self.paradigms.classifier.tail(base)

    def listed(self, form: str, *, capital: bool = True) -> list[Reading]:
        """The readings that a row gives by inflection alone. Without `capital`, less those that require one."""
        return readings_of(self.listed_runs(form, capital))

    def listed_runs(self, form: str, capital: bool) -> list[GroupRun]:
        stems, runs = self.paradigms.stems, []
        for entry, cell in stems.cells(form, PLAIN) if stems and not self.has_own_rows else self._probe(form):
            runs += runs_of(entry, self._groups[cell], "lexicon", capital)
        if self.has_own_rows:
            return [run for run in runs if self.lexicon.gives(run[2], run[0], run[1].upos)]
        return runs

    def derived(self, form: str) -> list[Reading]:
        """The readings that productive suffixes and prefixes give."""
        return readings_of(self.derived_runs(form))

    def derived_runs(self, form: str) -> list[GroupRun]:
        runs = self._deriving(form, ONLY_DERIVED, "")
        for prefix, kind in self.prefixes(form) if form.startswith(self._beginnings.get(form[:1], ())) else ():
            runs += self._deriving(form[len(prefix) :], Assumptions(PRODUCTIVE, kind), prefix)
        return runs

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
        return [
            (row, base, of_shape(shape))
            for row, whole, shortest in self._open[shape]
            for base in ([form] if whole else self.splitter.stems(form))
            if base.endswith(row.end) and len(base) >= shortest
        ]

    def open(self, form: str, shape: str, source: str) -> list[Reading]:
        """An unlisted base gets as its lemma the dictionary form that the grammar generates for it."""
        return readings_of(self.open_runs(form, shape, source, 1.0))

    def open_runs(self, form: str, shape: str, source: str, likelihood: float) -> list[GroupRun]:
        if shape not in self._open_ends or not self._may_be_open[shape](form):
            return []
        ends, tail, found = self._open_ends[shape], self.tail, []
        for base in self.splitter.stems(form) if shape in self._inflecting_shapes else [form]:
            if base.endswith(ends):
                size = len(base)
                for place, row, shortest, groups, cut, addition in self._open_cells[shape, tail(base), form[size:]]:
                    if size >= shortest and base.endswith(row.end):
                        lemma = base[: size - cut] + addition if cut or addition else base
                        found.append((place, _new(Entry, (base, row.format, "", lemma, "", row.feats, "")), groups))
        found.sort(key=_first)
        runs: list[GroupRun] = []
        for _, entry, groups in found:
            runs += runs_of(entry, groups, source, True, "", likelihood)
        return runs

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
        base, base_class = fold(entry.base.lower()), self.paradigms.classifier.entry_class(entry)
        return [read_entry(entry, each, source, prefix) for each in self.verdicts(form, base, base_class, assumed)]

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

    def _deriving(self, form: str, assumed: Assumptions, prefix: str) -> list[GroupRun]:
        stems, runs = self.paradigms.stems, []
        if self.has_own_rows or not stems:
            return [(each[0], Group([each.verdict]), *each[2:]) for each in self.under(form, assumed, prefix)]
        for entry, cell in stems.cells(form, assumed):
            if len(entry.base) >= _SHORTEST_DERIVING_BASE:
                runs += runs_of(entry, self._groups[cell], "lexicon", True, prefix)
        return runs

    def _find_open_cells(self, key: tuple[str, str, str]) -> list[_OpenCell]:
        """The rows of a shape in which a base with some tail takes some termination."""
        (shape, tail, termination), paradigms, cells = key, self.paradigms, []
        for place, (row, whole, shortest) in enumerate(self._open[shape]):
            if not (whole and termination) and (tail.endswith(row.end) or row.end.endswith(tail)):
                question = paradigms.classifier.classify(tail, row.format, row.feats, tail), of_shape(shape)
                cell = paradigms.get(*question).get(UNCHANGED, {}).get(termination)
                if cell is not None:
                    cells.append((place, row, shortest, self._groups[cell], *self._citations[question]))
        return cells

    def _find_citation(self, question: tuple[BaseClass, Assumptions]) -> tuple[int, str]:
        citations = (each for each in self.paradigms.forms(*question) if each.citation)
        return next(((len(each.old), each.new + each.termination) for each in citations), (0, ""))

    def _find_one_letter_tail(self, end: str) -> str:
        """Nothing if more than these two letters may matter."""
        tails = self.paradigms.classifier.tails
        return end[-1:] if end[-1:] in tails and not any(each.endswith(end) for each in tails) else ""
