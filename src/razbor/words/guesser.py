"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.support.memo import Memo
from razbor.words.classes import Change
from razbor.words.compiling import LEAST_LIKELIHOOD, LONGEST_ANALOGY
from razbor.words.lexicon import Analogy
from razbor.words.lookup import SHORTEST_OPEN_BASE, Lookup
from razbor.words.runs import Group, GroupRun, groups_of, runs_of
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Paradigm

_LONGEST_SHARED_END = 7
_ENOUGH_LEXEMES = 10
_BACK_OFF = 0.25  # what a lexeme counts for when it shares one letter fewer
_MOST_LEXEMES = 4
_LONGEST_COMMON_END = 3  # longer ends are seldom met twice
_ENDS_KEPT = 30_000
_new = tuple.__new__  # twice as fast as a named tuple's own
Lexeme = tuple[str, str]  # a lemma and its part of speech
Place = tuple[str, Change, str]  # a base's tail, its change, and what follows


class _Fit(NamedTuple):
    """A model whose paradigm has some form."""

    cut: int
    addition: str  # that makes the lemma of the verdict from the base
    upos: str
    model: Analogy
    groups: tuple[Group, ...]


_Fits = tuple[tuple[int, _Fit], ...]  # each with the number of its lexemes


class _Known(NamedTuple):
    """Of one place."""

    place: Place
    by_model: dict[int, _Fit | None]
    by_end: tuple[dict[str, _Fits], ...]  # without names, and with


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._lexicon = lookup, lookup.paradigms.lexicon
        self._models: Memo[str, Memo[int, tuple[Analogy, Paradigm]]] = Memo(
            lambda tail: Memo(partial(self._with_paradigm, tail))
        )
        self._cells = Memo(self._of_a_guess)
        self._places: dict[Place, _Known] = Memo(lambda place: _Known(place, {}, ({}, {})))
        self._ends_found = 0

    def guess(self, form: str, *, names: bool) -> list[GroupRun]:
        """Likeliest first. With `names`, listed names are models too."""
        support, found = self._proposals(form, names)
        runs, best = [], 0.0
        for lexeme in sorted(support, key=support.__getitem__, reverse=True)[:_MOST_LEXEMES]:
            best = best or support[lexeme]
            if support[lexeme] < LEAST_LIKELIHOOD * best:
                break
            base, (cut, _, _, model, groups) = found[lexeme]
            entry = _new(Entry, (base, model.format, "", base[: len(base) - cut] + model.addition, "", model.feats, ""))
            runs += runs_of(entry, groups, "guess", True, "", support[lexeme] / best)
        return runs

    def _proposals(self, form: str, names: bool) -> tuple[dict[Lexeme, float], dict[Lexeme, tuple[str, _Fit]]]:
        """The models of listed words that share most last letters with the form, and that the grammar agrees to."""
        support: dict[Lexeme, float] = {}
        found: dict[Lexeme, tuple[str, _Fit]] = {}
        tail, likely, splits, length = self._lookup.tail, self._lexicon.likely, [], len(form)
        for base, change, termination in self._lookup.splitter.splits(form):
            if (size := len(base)) >= SHORTEST_OPEN_BASE:
                most = length - size + LONGEST_ANALOGY if size > LONGEST_ANALOGY else length - 1
                splits.append((length - size, most, base, self._places[tail(base), change, termination]))
        weight, total = 1.0, 0
        for shared in range(min(length - 1, _LONGEST_SHARED_END), 0, -1):
            for lost, most, base, known in splits:
                if lost < shared <= most:
                    end = base[lost - shared :]
                    if shared - lost > _LONGEST_COMMON_END:
                        if not (models := likely(end, names)):
                            continue
                        fits = self._fitting(known, models)
                    elif (kept := known[2][names].get(end)) is not None:
                        fits = kept
                    else:
                        fits = self._keep(known, end, names)
                    for lexemes, fit in fits:
                        lexeme = base[: len(base) - fit[0]] + fit[1], fit[2]
                        total += lexemes
                        if lexeme in support:
                            support[lexeme] += weight * lexemes
                        else:  # the commonest format of a lexeme speaks for it
                            support[lexeme], found[lexeme] = weight * lexemes, (base, fit)
            if total >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if total else 1
        return support, found

    def _keep(self, known: _Known, end: str, names: bool) -> _Fits:
        self._ends_found += 1
        if self._ends_found % _ENDS_KEPT == 0:
            self._places.clear()
        fits = known.by_end[names][end] = self._fitting(known, self._lexicon.likely(end, names))
        return fits

    def _fitting(self, known: _Known, row: Sequence[int]) -> _Fits:
        by_model, fits = known[1], []
        for at in range(0, len(row), 2):
            if (number := row[at]) not in by_model:
                by_model[number] = self._fit(known[0], number)
            if fit := by_model[number]:
                fits.append((row[at + 1], fit))
        return tuple(fits)

    def _fit(self, place: Place, number: int) -> _Fit | None:
        tail, change, termination = place
        model, paradigm = self._models[tail][number]
        if change in paradigm and termination in paradigm[change]:
            verdict, groups = self._cells[paradigm[change][termination]]
            if verdict:
                return _new(_Fit, (model.cut, model.addition + verdict.lemma_addition, verdict.upos, model, groups))
        return None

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
