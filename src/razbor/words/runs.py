"""Readings that differ only in their verdicts, handled as one: a guessed name has twenty readings, but six runs."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.words.reading import Reading, Spelt, lemma_of, settle
from razbor.words.verdict import Verdict

_new = tuple.__new__  # twice as fast as a named tuple's own
_CIRCUMSTANCES = {
    (capital, listed, rival): frozenset(["capital"] * capital + ["listed_name"] * listed + ["rival"] * rival)
    for capital in (False, True)
    for listed in (False, True)
    for rival in (False, True)
}


class Group:
    """Verdicts of one cell, which spell the lemma alike and have one part of speech."""

    __slots__ = ("_less", "derived", "first", "keeps_lemma", "needs_capital", "upos", "verdicts", "yields_to_a_name")

    def __init__(self, verdicts: Iterable[Verdict]) -> None:
        self.verdicts = tuple(verdicts)
        self.first = first = self.verdicts[0]
        self.upos, self.derived = first.upos, first.derived
        self.keeps_lemma = first.lemma_source == "lemma" and not first.lemma_addition
        self.needs_capital, self.yields_to_a_name = "capital" in first.requires, "listed_name" in first.unless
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
            "Abbr" in each.feats,
        )

    return tuple([Group(verdicts) for _, verdicts in groupby(cell, alike)])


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
    listed, rivals = False, runs
    if capital:
        for run in runs:
            if run[3] == "lexicon" and run[1].upos == "PROPN":
                listed, rivals = True, [each for each in runs if not each[1].yields_to_a_name]
                break
    circumstances = _CIRCUMSTANCES[capital, listed, len(runs) > 1 and len({each[2].lemma for each in rivals}) > 1]
    settled: list[GroupRun] = []
    earlier: dict[tuple[str, str], list[GroupRun]] = {}
    for run in runs:
        group = run[1].under(circumstances)
        if len(runs) > 1 and group:
            twins = earlier.setdefault((fold(run[0].lower()), group.upos), [])
            for twin in twins:
                if run[3] == "lexicon" != twin[3]:  # rare: it would take the place of its twin
                    return settle(readings_of(runs), capital=capital)
                group = group and group.without(twin[1])
            if group:
                twins.append(run if group is run[1] else (run[0], group, *run[2:]))
                settled.append(twins[-1])
        elif group:
            settled.append(run if group is run[1] else (run[0], group, *run[2:]))
    return settled
