"""Readings that differ only in their verdicts, handled as one: a guessed name has twenty readings, but six runs."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from sys import intern

from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.words.reading import Reading, Spelt, lemma_of, settle
from razbor.words.verdict import Verdict

_new = tuple.__new__  # twice as fast as a named tuple's own
KIND = ("VerbForm", "Variant", "Degree", "Abbr", "NameType")  # the features that change a word's syntax
CIRCUMSTANCES = {
    (capital, listed, rival): frozenset(["capital"] * capital + ["listed_name"] * listed + ["rival"] * rival)
    for capital in (False, True)
    for listed in (False, True)
    for rival in (False, True)
}


class Group:
    """Verdicts of one cell, which spell the lemma alike and have one part of speech and kind."""

    __slots__ = "_less always derived first keeps_lemma likeness needs_capital tag upos verdicts yields".split()  # noqa: SIM905

    def __init__(self, verdicts: Iterable[Verdict]) -> None:
        self.verdicts = tuple(verdicts)
        self.first = first = self.verdicts[0]
        self.upos, self.derived = first.upos, first.derived
        self.tag = intern("\n".join([each.tag for each in self.verdicts]))  # those of all its verdicts, a line each
        self.likeness = 0  # kept by `patterns`
        self.keeps_lemma = first.lemma_source == "lemma" and not first.lemma_addition
        self.needs_capital, self.yields = "capital" in first.requires, "listed_name" in first.unless
        # No circumstance takes a verdict from it.
        self.always = len({x.tag for x in self.verdicts if not (x.requires or x.unless)}) == len(self.verdicts)
        self._less: dict[object, Group | None] = {}

    def under(self, circumstances: frozenset[str]) -> "Group | None":
        """The verdicts that hold, one of each tag."""
        if circumstances not in self._less:
            kept: dict[str, Verdict] = {}
            for each in self.verdicts:
                if each.requires <= circumstances and each.unless.isdisjoint(circumstances):
                    kept.setdefault(each.tag, each)
            self._less[circumstances] = self._of(list(kept.values()))
        return self._less[circumstances]

    def without(self, other: "Group") -> "Group | None":
        if other not in self._less:
            tags = {each.tag for each in other.verdicts}
            self._less[other] = self._of([each for each in self.verdicts if each.tag not in tags])
        return self._less[other]

    def _of(self, verdicts: list[Verdict]) -> "Group | None":
        return self if len(verdicts) == len(self.verdicts) else Group(verdicts) if verdicts else None


# Laid out as a reading is, so that a reading can stand for a run of one.
GroupRun = tuple[str, Group, Entry, str, str, tuple[Reading, ...], float, Spelt | None]
Run = GroupRun | Reading


def groups_of(cell: Iterable[Verdict]) -> tuple[Group, ...]:
    def alike(each: Verdict) -> tuple[object, ...]:
        lemma = each.suffix, each.lemma_source, each.lemma_addition, each.lemma_keeps_prefix
        return (
            *lemma,
            each.upos,
            each.derived,
            "capital" in each.requires,
            "listed_name" in each.unless,
            *map(each.feats.get, KIND),
        )

    verdicts = tuple(cell)
    return (Group(verdicts),) if len(verdicts) == 1 else tuple([Group(its) for _, its in groupby(verdicts, alike)])


def runs_of(
    entry: Entry, groups: Iterable[Group], source: str, capital: bool, prefix: str = "", likelihood: float = 1.0
) -> list[GroupRun]:
    """Without `capital`, less those that require one."""
    runs: list[GroupRun] = []
    for group in groups:
        if capital or not group.needs_capital:
            lemma = entry.lemma if group.keeps_lemma and not prefix else lemma_of(entry, group.first, prefix)
            its_source = "derived" if group.derived and source == "lexicon" else source
            runs.append((lemma, group, entry, its_source, prefix, (), likelihood, None))
    return runs


def readings_of(runs: Iterable[Run]) -> list[Reading]:
    return [
        _new(Reading, (lemma, verdict, entry, source, prefix, parts, likelihood, spelt))
        for lemma, group, entry, source, prefix, parts, likelihood, spelt in runs
        for verdict in group.verdicts
    ]


def settle_runs(runs: list[GroupRun], capital: bool) -> Sequence[Run]:
    """What `settle` would leave of their readings."""
    if len(runs) == 1 and runs[0][1].always:
        return runs
    settled: list[GroupRun] = []
    earlier: dict[tuple[str, str], tuple[GroupRun, ...]] = {}
    circumstances = None
    for run in runs:
        group: Group | None = run[1]
        key = fold(run[0].lower()), run[1].upos
        if not run[1].always:
            circumstances = circumstances or _circumstances(runs, capital)
            group = run[1].under(circumstances)
        twins = earlier.get(key, ())
        for twin in twins:
            if group and run[3] == "lexicon" != twin[3]:  # rare: it would take the place of its twin
                return settle(readings_of(runs), capital=capital)
            group = group and group.without(twin[1])
        if group:
            kept = run if group is run[1] else (run[0], group, *run[2:])
            earlier[key] = (*twins, kept) if twins else (kept,)
            settled.append(kept)
    return settled


def _circumstances(runs: list[GroupRun], capital: bool) -> frozenset[str]:
    listed = capital and any([run[3] == "lexicon" and run[1].upos == "PROPN" for run in runs])  # noqa: C419 (quicker)
    return CIRCUMSTANCES[capital, listed, len({run[2].lemma for run in runs if not (listed and run[1].yields)}) > 1]
