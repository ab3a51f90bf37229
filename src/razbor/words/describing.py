"""The driver's readings, as the public values of `results`."""

from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter

from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.results import Analysis
from razbor.rules.grammar import Grammar
from razbor.support.drafts import maker
from razbor.support.frozen import FrozenMap
from razbor.words.facts import syntax_of
from razbor.words.reading import Reading, Word

_KEPT, _KEPT_OF_A_WORD = 10_000, 50
_before_score = attrgetter("lemma", "upos", "feats", "unit", "base", "segments", "atef", "rules", "source")
_analysis = maker(Analysis)


class Describer:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._tables, self._order = tables, grammar.order
        self._decoration = lru_cache(_KEPT)(self._decorate)
        self._ordered = lru_cache(_KEPT)(self._in_order)

    def analysis(
        self, reading: Reading, score: float, more_rules: Sequence[str] = (), *marks: tuple[str, str], text: str = ""
    ) -> Analysis:
        """`more_rules` and `marks` are what the sentence adds to the word's rules and decoration."""
        lemma, verdict, entry, source, _, parts, _, spelt = reading
        if verdict.heeds_yo and source == "lexicon" and fold(lower := text.lower()) != lower:
            more_rules = (*verdict.heeds_yo, *more_rules)
        segments = reading.segments
        return _analysis(
            lemma,
            verdict.upos,
            verdict.feats,
            entry.unit or entry.lemma,
            entry.base,
            segments,
            self._decoration(verdict.atef, entry.format, syntax_of(reading, self._tables), marks),
            self._ordered(verdict.rules, tuple(more_rules)) if more_rules else verdict.rules,
            source,
            score,
            tuple([self.analysis(part, 1.0) for part in parts]) if parts else (),
            spelt.modern if spelt else text or "".join(segments),
        )

    def of_word(
        self, word: Word, number: int, score: float, more_rules: Sequence[str] = (), *marks: tuple[str, str]
    ) -> Analysis:
        """The `analysis` of one of its readings. All but the score is kept with the word."""
        if word.described[0] is not self:
            word.described = self, {}
        kept, key = word.described[1], (number, *more_rules, *marks) if more_rules or marks else number
        it: Analysis | None = kept.get(key)
        if it is None:
            it = self.analysis(word.readings[number], score, more_rules, *marks, text=word.text)
            if len(kept) < _KEPT_OF_A_WORD:
                kept[key] = it
        elif it.score != score:
            it = _analysis(*_before_score(it), score, it.parts, it.modern)
        return it

    def _decorate(self, atef: FrozenMap, format_: str, syntax: str, marks: tuple[tuple[str, str], ...]) -> FrozenMap:
        governed = {name: " ".join(values) for name, values in self._tables.schema.syntax(syntax).items()}
        return FrozenMap({"FM": format_, **({"FS": syntax} if syntax else {}), **governed, **atef, **dict(marks)})

    def _in_order(self, rules: tuple[str, ...], more: tuple[str, ...]) -> tuple[str, ...]:
        return (*rules, *sorted(set(more).difference(rules), key=self._order.__getitem__))
