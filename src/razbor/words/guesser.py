"""Proposes bases for an unknown word by analogy of its end. The grammar still judges each proposal."""

from functools import partial

from razbor.loaders.tables import Entry
from razbor.support.memo import Memo
from razbor.words.compiling import LEAST_LIKELIHOOD, LONGEST_ANALOGY
from razbor.words.lexicon import Analogy
from razbor.words.lookup import SHORTEST_OPEN_BASE, Lookup
from razbor.words.reading import Reading, read_cell
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Cell, Paradigm

_LONGEST_SHARED_END = 7
_ENOUGH_LEXEMES = 10
_BACK_OFF = 0.25  # what a lexeme counts for when it shares one letter fewer
_MOST_LEXEMES = 4
_new = tuple.__new__  # twice as fast as a named tuple's own
Lexeme = tuple[str, str]  # a lemma and its part of speech


class Guesser:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._lexicon = lookup, lookup.paradigms.lexicon
        self._models: Memo[str, Memo[int, tuple[Analogy, Paradigm]]] = Memo(
            lambda tail: Memo(partial(self._with_paradigm, tail))
        )
        self._cells = Memo(self._of_a_guess)

    def guess(self, form: str, *, names: bool) -> list[Reading]:
        """Likeliest first. With `names`, listed names are models too."""
        support, found = self._proposals(form, names)
        best, readings = max(support.values(), default=0), []
        for lexeme in sorted(support, key=support.__getitem__, reverse=True)[:_MOST_LEXEMES]:
            if support[lexeme] >= LEAST_LIKELIHOOD * best:
                base, lemma, model, cell = found[lexeme]
                entry = _new(Entry, (base, model.format, "", lemma, "", model.feats, ""))
                readings += read_cell(entry, cell, "guess", True, "", support[lexeme] / best)
        return readings

    def _proposals(
        self, form: str, names: bool
    ) -> tuple[dict[Lexeme, float], dict[Lexeme, tuple[str, str, Analogy, Cell]]]:
        """The models of listed words that share most last letters with the form, and that the grammar agrees to."""
        support: dict[Lexeme, float] = {}
        found: dict[Lexeme, tuple[str, str, Analogy, Cell]] = {}
        end_number, likely, tail = (
            self._lexicon.end_number,
            self._lexicon.likely,
            self._lookup.paradigms.classifier.tail,
        )
        splits = [
            (len(form) - len(base), min(LONGEST_ANALOGY, len(base) - 1), base, change, termination)
            for base, change, termination in self._lookup.splitter.splits(form)
            if len(base) >= SHORTEST_OPEN_BASE
        ]
        weight, total = 1.0, 0
        for shared in range(min(len(form) - 1, _LONGEST_SHARED_END), 0, -1):
            for lost, longest, base, change, termination in splits:
                if not 0 < shared - lost <= longest or (end := end_number(base[lost - shared :])) is None:
                    continue
                models, row = self._models[tail(base)], iter(likely(2 * end + names))
                for number in row:
                    lexemes = next(row)
                    model, paradigm = models[number]
                    if change not in paradigm or termination not in paradigm[change]:
                        continue
                    verdict, cell = self._cells[paradigm[change][termination]]
                    if verdict:
                        lemma = base[: len(base) - model.cut] + model.addition
                        lexeme = lemma + verdict.lemma_addition, verdict.upos
                        total += lexemes
                        if lexeme in support:
                            support[lexeme] += weight * lexemes
                        else:  # the commonest format of a lexeme speaks for it
                            support[lexeme], found[lexeme] = weight * lexemes, (base, lemma, model, cell)
            if total >= _ENOUGH_LEXEMES:
                break
            weight *= _BACK_OFF if total else 1
        return support, found

    def _with_paradigm(self, tail: str, number: int) -> tuple[Analogy, Paradigm]:
        model, paradigms = self._lexicon.analogy(number, 0), self._lookup.paradigms
        if self._lookup.lexicon.hides_format(model.format):
            return model, {}
        return model, paradigms.get(model.base_class(tail, paradigms.classifier))

    def _of_a_guess(self, number: int) -> tuple[Verdict | None, Cell]:
        """The first verdict of a cell that is no derivative, and all those that a guess may have."""
        cell = self._lookup.paradigms.cells[number]
        own = next((each for each in cell if not each.derived), None)
        return own, tuple([each for each in cell if each.requires or not each.derived])
