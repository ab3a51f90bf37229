"""The word grammar as the indexers of `loaders` see it."""

from functools import cache

from razbor.loaders.cover import Generated
from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.words.class_solver import ClassSolver, classifier_of
from razbor.words.classes import Assumptions, BaseClass
from razbor.words.splitter import Splitter
from razbor.words.verdict import Verdict


class IndexingGrammar:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._classifier = classifier_of(grammar, tables)
        self._solver = ClassSolver(grammar, tables, self._classifier)
        self._sampler = ClassSolver(grammar, tables, self._classifier, "sample")
        self._splitter = Splitter(tables.morphs, self._classifier)
        self.postfixes = self._classifier.postfixes
        self.forms = cache(self._forms)
        self.samples = cache(self._samples)
        self.derivatives = cache(self._derivatives)
        self._generated = cache(_generated)

    def tail(self, base: str) -> str:
        return self._classifier.classify(base, "", "", "").tail

    def admits(self, tail: str, format_: str) -> bool:
        """Whether a base that ends so has any form in this format."""
        return bool(self.samples(tail[-1:], format_) or self.samples(tail, format_))

    def possible_bases(self, form: str) -> list[str]:
        return list(self._splitter.candidates(form))

    def _forms(self, tail: str, format_: str) -> list[Generated]:
        verdicts = self._solver.solve(BaseClass(format_, "", tail, ""), Assumptions())
        return [self._generated(tail, verdict) for verdict in verdicts if not verdict.requires]

    def _samples(self, tail: str, format_: str) -> list[Generated]:
        verdicts = self._sampler.solve(BaseClass(format_, "", tail, ""), Assumptions())
        return [self._generated(tail, verdict) for verdict in verdicts]

    def _derivatives(self, tail: str, format_: str) -> list[Generated]:
        """The dictionary forms of the nouns, adjectives and participles that suffixes make."""
        return [
            self._generated(tail, verdict)
            for verdict in self._solver.solve(BaseClass(format_, "", tail, ""), Assumptions(("productive",)))
            if verdict.suffix and verdict.part != "SUP" and _is_headword(verdict)
        ]


def _is_headword(verdict: Verdict) -> bool:
    return verdict.citation or (verdict.feats.get("Case"), verdict.feats.get("Gender")) == ("Nom", "Masc")


def _generated(tail: str, verdict: Verdict) -> Generated:
    return Generated(verdict.spell(tail), verdict.upos, verdict.feats, verdict.atef, verdict.part, verdict.derived)
