"""Finds the listed and the open bases that could bear on a form, and collects clingo's verdicts on them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from razbor.loaders.tables import Entry, OpenBase
from razbor.loaders.yo import fold
from razbor.words.classes import Assumptions, BaseClass
from razbor.words.lexicon import Lexicon
from razbor.words.paradigms import PLAIN, Paradigm, Paradigms
from razbor.words.reading import Reading, read_entry
from razbor.words.splitter import Splitter
from razbor.words.verdict import Verdict

PRODUCTIVE = ("productive",)
SHORTEST_OPEN_BASE = 2
_SHORTEST_DERIVING_BASE = 3
_SHORTEST_AFTER_PREFIX = 4
_MOST_PREFIXES = 2
_BASES_KEPT = 5_000
_SHAPE_CONDITIONS = ("capital", "digits", "roman", "initial")


class Lookup:
    def __init__(self, lexicon: Lexicon, paradigms: Paradigms) -> None:
        self.lexicon, self.paradigms = lexicon, paradigms
        self.cache_scale = 1  # a factor for the size of caches
        self.splitter = Splitter(lexicon.tables.morphs, paradigms.classifier)
        self._listed: dict[str, list[tuple[Entry, int, Paradigm]]] = {}
        self._prefixes: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for prefix, kind in lexicon.tables.prefixes:
            self._prefixes[prefix[:1]].append((prefix, kind))
        self._citation = cache(self._find_citation)
        # For each shape: its rows, whether each takes the token whole, and its shortest base.
        self._open: defaultdict[str, list[tuple[OpenBase, bool, int]]] = defaultdict(list)
        for row in lexicon.tables.open_bases:
            whole = lexicon.tables.schema.resolve(row.format)["DE"][0] in ("none", "fixed")
            self._open[row.shape].append((row, whole, len(row.end) + SHORTEST_OPEN_BASE if row.end or not whole else 1))
        self._open_ends = {shape: tuple({row.end for row, _, _ in rows}) for shape, rows in self._open.items()}
        self._inflecting_shapes = {shape for shape, rows in self._open.items() if not all(each[1] for each in rows)}

    def listed(self, form: str, *, capital: bool = True) -> list[Reading]:
        """The readings that a row gives by inflection alone. Without `capital`, less those that require one."""
        verdicts, readings, loaded = self.paradigms.verdicts, [], self._listed.get
        for base in filter(self.lexicon.has_base, self.splitter.candidates(form)):
            for entry, head, paradigm in loaded(base) or self._load(base):
                numbers = paradigm.get(form[head:])
                if numbers and form.startswith(base[:head]):
                    for number in numbers:
                        verdict = verdicts[number]
                        if capital or "capital" not in verdict.requires:
                            readings.append(read_entry(entry, verdict, "lexicon"))
        return readings

    def derived(self, form: str) -> list[Reading]:
        """The readings that productive suffixes and prefixes give."""
        readings = self.under(form, Assumptions((*PRODUCTIVE, "only_derived")))
        for prefix, kind in self.prefixes(form):
            readings += self.under(form[len(prefix) :], Assumptions(PRODUCTIVE, kind), prefix)
        return readings

    def under(
        self, form: str, assumed: Assumptions, prefix: str = "", shortest: int = _SHORTEST_DERIVING_BASE
    ) -> list[Reading]:
        """The readings of listed bases in circumstances that the stored table does not cover."""
        return [
            reading
            for base, cuts in self.splitter.divisions(form).items()
            if len(base) >= shortest and self.lexicon.has_base(base)
            for entry in self.lexicon.entries(base)
            for family, segments in cuts
            if self.lexicon.tables.schema.resolve(entry.format)["DE"][0] == family
            for reading in self.readings(form, entry, assumed._replace(segments=segments), "lexicon", prefix)
        ]

    def prefixes(self, form: str, depth: int = _MOST_PREFIXES) -> Iterator[tuple[str, str]]:
        """Each prefix that the form begins with, or run of prefixes of one format, and its format."""
        for prefix, kind in self._prefixes.get(form[:1], ()):
            if form.startswith(prefix) and len(form) - len(prefix) >= _SHORTEST_AFTER_PREFIX:
                yield prefix, kind
                if depth > 1:
                    inner = self.prefixes(form[len(prefix) :], depth - 1)
                    yield from ((prefix + second, kind) for second, its_kind in inner if its_kind == kind)

    def open_rows(self, form: str, shape: str) -> Iterator[tuple[OpenBase, str, Assumptions]]:
        """The rows that an unlisted token of this shape could have, each with its base."""
        assumed = Assumptions((shape,)) if shape in _SHAPE_CONDITIONS else PLAIN
        ends = self._open_ends.get(shape, ())
        stems = self.splitter.stems(form) if shape in self._inflecting_shapes else [form]
        stems = [stem for stem in stems if stem.endswith(ends)]
        for row, whole, shortest in self._open[shape] if stems else ():
            for base in [form] if whole else stems:
                if base.endswith(row.end) and len(base) >= shortest:
                    yield row, base, assumed

    def open(self, form: str, shape: str, source: str) -> list[Reading]:
        """An unlisted base gets as its lemma the dictionary form that the grammar generates for it."""
        readings = []
        for row, base, assumed in self.open_rows(form, shape):
            base_class = self.paradigms.classifier.classify(base, row.format, row.feats, base)
            if verdicts := self.verdicts(form, base, base_class, assumed):
                citation = self._citation(base_class, assumed)
                cited = Entry(base, row.format, "", citation.spell(base) if citation else base, "", row.feats)
                readings += [read_entry(cited, each, source) for each in verdicts]
        return readings

    def verdicts(self, form: str, base: str, base_class: BaseClass, assumed: Assumptions = PLAIN) -> list[Verdict]:
        """Those that make this form of this base."""
        head = len(base) - len(base_class.tail)
        if not form.startswith(base[:head]):
            return []
        numbers = self.paradigms.get(base_class, assumed).get(form[head:], ())
        return list(map(self.paradigms.verdicts.__getitem__, numbers))

    def readings(self, form: str, entry: Entry, assumed: Assumptions, source: str, prefix: str = "") -> list[Reading]:
        """What the grammar says of one row, for one form."""
        base = fold(entry.base.lower())
        base_class = self.paradigms.classifier.classify(base, entry.format, entry.feats, entry.lemma)
        return [read_entry(entry, each, source, prefix) for each in self.verdicts(form, base, base_class, assumed)]

    def _find_citation(self, base_class: BaseClass, assumed: Assumptions) -> Verdict | None:
        return next((each for each in self.paradigms.forms(base_class, assumed) if each.citation), None)

    def _load(self, base: str) -> list[tuple[Entry, int, Paradigm]]:
        rows = []
        for entry in self.lexicon.entries(base):
            base_class = self.paradigms.classifier.classify(base, entry.format, entry.feats, entry.lemma)
            rows.append((entry, len(base) - len(base_class.tail), self.paradigms.get(base_class)))
        if len(self._listed) >= self.cache_scale * _BASES_KEPT:
            self._listed.clear()
        self._listed[base] = rows
        return rows
