"""The driver's readings, as the public values of `results`."""

from collections.abc import Sequence
from functools import lru_cache

from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.results import Analysis
from razbor.rules.grammar import Grammar
from razbor.support.frozen import FrozenMap
from razbor.words.facts import syntax_of
from razbor.words.reading import Reading


class Describer:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._tables, self._order = tables, grammar.order
        self._decoration = lru_cache(50_000)(self._decorate)
        self._ordered = lru_cache(50_000)(self._in_order)

    def analysis(
        self, reading: Reading, score: float, more_rules: Sequence[str] = (), *marks: tuple[str, str], text: str = ""
    ) -> Analysis:
        """`more_rules` and `marks` are what the sentence adds to the word's rules and decoration."""
        verdict, entry = reading.verdict, reading.entry
        if reading.source == "lexicon" and fold(lower := text.lower()) != lower:
            more_rules = (*verdict.heeds_yo, *more_rules)
        return Analysis(
            reading.lemma,
            verdict.upos,
            verdict.feats,
            entry.unit or entry.lemma,
            entry.base,
            reading.segments,
            self._decoration(verdict.atef, entry.format, syntax_of(reading, self._tables), marks),
            self._ordered(verdict.rules, tuple(more_rules)),
            reading.source,
            score,
            tuple([self.analysis(part, 1.0) for part in reading.parts]),
            reading.spelt.modern if reading.spelt else text or "".join(reading.segments),
        )

    def _decorate(self, atef: FrozenMap, format_: str, syntax: str, marks: tuple[tuple[str, str], ...]) -> FrozenMap:
        governed = {name: " ".join(values) for name, values in self._tables.schema.syntax(syntax).items()}
        return FrozenMap({"FM": format_, **({"FS": syntax} if syntax else {}), **governed, **atef, **dict(marks)})

    def _in_order(self, rules: tuple[str, ...], more: tuple[str, ...]) -> tuple[str, ...]:
        return (*rules, *sorted(set(more).difference(rules), key=self._order.__getitem__))
