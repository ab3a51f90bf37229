"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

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
_LONGEST_COMMON_END = 3  # nearly every end up to this length has models
_FITS_KEPT = 40_000
_new = tuple.__new__  # twice as fast as a named tuple's own
Lexeme = tuple[str, str]  # a lemma and its part of speech
Place = tuple[str, Change, str, bool]  # a base's tail, its change, what follows, and whether names are models too


class _Fit(NamedTuple):
    """A model whose paradigm has some form."""

    lexemes: int
    cut: int
    addition: str  # that makes the lemma of the verdict from the base
    upos: str
    model: Analogy
    groups: tuple[Group, ...]


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._lexicon = lookup, lookup.paradigms.lexicon
        self._models: Memo[str, Memo[int, tuple[Analogy, Paradigm]]] = Memo(
            lambda tail: Memo(partial(self._with_paradigm, tail))
        )
        self._cells = Memo(self._of_a_guess)
        self._fits: dict[Place, dict[str, tuple[_Fit, ...]]] = Memo(lambda _: {})
        self._found = 0

    def guess(self, form: str, *, names: bool) -> list[GroupRun]:
        """Likeliest first. With `names`, listed names are models too."""
        support, found = self._proposals(form, names)
        runs, best = [], 0.0
        for lexeme in sorted(support, key=support.__getitem__, reverse=True)[:_MOST_LEXEMES]:
            best = best or support[lexeme]
            if support[lexeme] < LEAST_LIKELIHOOD * best:
                break
            base, (_, cut, _, _, model, groups) = found[lexeme]
            entry = _new(Entry, (base, model.format, "", base[: len(base) - cut] + model.addition, "", model.feats, ""))
            runs += runs_of(entry, groups, "guess", True, "", support[lexeme] / best)
        return runs

    def _proposals(self, form: str, names: bool) -> tuple[dict[Lexeme, float], dict[Lexeme, tuple[str, _Fit]]]:
        """The models of listed words that share most last letters with the form, and that the grammar agrees to."""
        support: dict[Lexeme, float] = {}
        found: dict[Lexeme, tuple[str, _Fit]] = {}
        tail, has_models, splits = self._lookup.paradigms.classifier.tail, self._lexicon.has_analogies, []
        for base, change, termination in self._lookup.splitter.splits(form):
            if (size := len(base)) >= SHORTEST_OPEN_BASE:
                place, lost = (tail(base), change, termination, names), len(form) - size
                longest = LONGEST_ANALOGY if size > LONGEST_ANALOGY else size - 1
                splits.append((lost, lost + longest, base, place, self._fits[place]))
        weight, total = 1.0, 0
        for shared in range(min(len(form) - 1, _LONGEST_SHARED_END), 0, -1):
            for lost, most, base, place, by_end in splits:
                if lost < shared <= most:
                    end = base[lost - shared :]
                    if shared - lost > _LONGEST_COMMON_END and not has_models(end):
                        continue
                    for fit in by_end[end] if end in by_end else self._fitting(place, end):
                        lexemes, cut, addition, upos, _, _ = fit
                        lexeme = base[: len(base) - cut] + addition, upos
                        total += lexemes
                        if lexeme in support:
                            support[lexeme] += weight * lexemes
                        else:  # the commonest format of a lexeme speaks for it
                            support[lexeme], found[lexeme] = weight * lexemes, (base, fit)
            if total >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if total else 1
        return support, found

    def _fitting(self, place: Place, end: str) -> tuple[_Fit, ...]:
        tail, change, termination, names = place
        models, row, fits = self._models[tail], iter(self._lexicon.likely(end, names)), []
        for number in row:
            lexemes = next(row)
            model, paradigm = models[number]
            if change in paradigm and termination in paradigm[change]:
                verdict, groups = self._cells[paradigm[change][termination]]
                if verdict:
                    addition = model.addition + verdict.lemma_addition
                    fits.append(_new(_Fit, (lexemes, model.cut, addition, verdict.upos, model, groups)))
        self._found += 1
        if self._found % _FITS_KEPT == 0:
            self._fits.clear()
        self._fits[place][end] = found = tuple(fits)
        return found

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
