"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

from collections.abc import Iterable
from functools import partial

from razbor.loaders.tables import Entry
from razbor.support.memo import Memo
from razbor.words.compiling import LEAST_LIKELIHOOD, LONGEST_ANALOGY
from razbor.words.lexicon import Analogy
from razbor.words.lookup import SHORTEST_OPEN_BASE, Lookup
from razbor.words.runs import Group, GroupRun, groups_of, runs_of
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Paradigm, pairs

_LONGEST_SHARED_END = 7
_ENOUGH_LEXEMES = 10
_BACK_OFF = 0.25  # what a lexeme counts for when it shares one letter fewer
_MOST_LEXEMES = 4
_LONGEST_COMMON_END = 3  # longer ends are seldom met twice
_ENDS_KEPT = 10_000
_new = tuple.__new__  # twice as fast as a named tuple's own
Lexeme = tuple[str, str]  # a lemma and its part of speech
_Proposal = tuple[str, Analogy, tuple[Group, ...]]  # a base, its model, and the verdicts on the form


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._lexicon = lookup, lookup.paradigms.lexicon
        self._models: Memo[str, Memo[int, tuple[Analogy, Paradigm]]] = Memo(
            lambda tail: Memo(partial(self._with_paradigm, tail))
        )
        self._cells = Memo(self._of_a_guess)
        self._common_ends = [Memo(partial(self._models_of, names), _ENDS_KEPT) for names in (False, True)]

    def guess(self, form: str, *, names: bool) -> list[GroupRun]:
        """Likeliest first. With `names`, listed names are models too."""
        support, found = self._proposals(form, names)
        runs, best = [], 0.0
        for lexeme in sorted(support, key=support.__getitem__, reverse=True)[:_MOST_LEXEMES]:
            best = best or support[lexeme]
            if support[lexeme] < LEAST_LIKELIHOOD * best:
                break
            base, model, groups = found[lexeme]
            entry = _new(
                Entry, (base, model.format, "", base[: len(base) - model.cut] + model.addition, "", model.feats, "")
            )
            runs += runs_of(entry, groups, "guess", True, "", support[lexeme] / best)
        return runs

    def _proposals(self, form: str, names: bool) -> tuple[dict[Lexeme, float], dict[Lexeme, _Proposal]]:
        """The models of listed words that share most last letters with the form, and that the grammar agrees to."""
        support: dict[Lexeme, float] = {}
        found: dict[Lexeme, _Proposal] = {}
        tail, likely, common, cells = self._lookup.tail, self._lexicon.likely, self._common_ends[names], self._cells
        splits, length = [], len(form)
        for base, change, termination in self._lookup.splitter.splits(form):
            if (size := len(base)) >= SHORTEST_OPEN_BASE:
                most = length - size + LONGEST_ANALOGY if size > LONGEST_ANALOGY else length - 1
                splits.append((length - size, most, base, change, termination, self._models[tail(base)]))
        weight, total = 1.0, 0
        for shared in range(min(length - 1, _LONGEST_SHARED_END), 0, -1):
            for lost, most, base, change, termination, models in splits:
                if lost < shared <= most:
                    end = base[lost - shared :]
                    if shared - lost <= _LONGEST_COMMON_END:
                        counted = common[end]
                    elif row := likely(end, names):
                        counted = zip(numbers := iter(row), numbers)  # noqa: B905 (quicker)
                    else:
                        continue
                    for number, lexemes in counted:
                        model, paradigm = models[number]
                        if change not in paradigm or (cell := paradigm[change].get(termination)) is None:
                            continue
                        verdict, groups = cells[cell]
                        if verdict:
                            lexeme = (
                                base[: len(base) - model.cut] + model.addition + verdict.lemma_addition,
                                verdict.upos,
                            )
                            total += lexemes
                            if lexeme in support:
                                support[lexeme] += weight * lexemes
                            else:  # the commonest format of a lexeme speaks for it
                                support[lexeme], found[lexeme] = weight * lexemes, (base, model, groups)
            if total >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if total else 1
        return support, found

    def _models_of(self, names: bool, end: str) -> Iterable[tuple[int, int]]:
        """Each with the number of its lexemes."""
        return tuple(pairs(self._lexicon.likely(end, names)))

    def _with_paradigm(self, tail: str, number: int) -> tuple[Analogy, Paradigm]:
        model, paradigms = self._lexicon.analogy(number, 0), self._lookup.paradigms
        if self._lookup.lexicon.hides_format(model.format):
            return model, {}
        return model, paradigms.get(model.base_class(tail, paradigms.classifier))

    def _of_a_guess(self, number: int) -> tuple[Verdict | None, tuple[Group, ...]]:
        """The first verdict of a cell that is no derivative, and all those that a guess may have."""
        cell = self._lookup.paradigms.cells[number]
        own = next((each for each in cell if not each.derived), None)
        return own, groups_of(each for each in cell if each.requires or not each.derived)
