"""Of all the ways to give each word of a phrase one of its forms, finds the one that asp/phrase likes best."""

from collections.abc import Sequence
from operator import add
from typing import NamedTuple

from razbor.loaders.tables import Tables
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Atom, reading_atoms
from razbor.sentence.phrases.levels import Outcome, build_levels
from razbor.words.facts import reading_facts
from razbor.words.generation import Form
from razbor.words.lexicon import key_of


class Option(NamedTuple):
    form: Form
    casing: str
    unmet: int  # demands of asp/generation that it does not meet
    rank: int  # 0 is the nearest to the word as it was given
    seeks_link: bool = True  # it is the better for a rule that ties it to the word before


class Path(NamedTuple):
    # Rules broken or avoided, demands unmet, words that no rule links, distance from what was given.
    cost: tuple[int, ...]
    forms: tuple[Form, ...]
    outcomes: tuple[Outcome, ...]

    def said(self, predicate: str) -> list[str]:
        return [each[0] for outcome in self.outcomes for each in outcome.said.get(predicate, ())]


class Agreement:
    def __init__(self, grammar: Grammar, tables: Tables) -> None:
        self._tables = tables
        inputs = [*reading_atoms(tables), *(("governs", case) for case in tables.schema.variables["Case"].values)]
        variables = tables.schema.variables
        inputs += [("could", value) for value in (*variables["UP"].values, *variables["Case"].values)]
        (self._alone, self._phrase), self._bits = build_levels(grammar, inputs, lambda *_: 0.0, 2)

    def standing(self, forms: list[Form], casing: str) -> list[Form]:
        """The readings of one word that asp/reading does not exclude."""
        verdicts = [form.reading.verdict for form in forms]
        could = [("could", value) for each in verdicts for value in (each.upos, each.feats.get("Case"))]
        outcomes = (self._first([*self._facts(form, casing), *could]) for form in forms)
        return [form for form, its in zip(forms, outcomes, strict=True) if "excluded" not in its.said] or forms

    def kinds(self, form: Form, casing: str) -> frozenset[Atom]:
        """What asp/reading says of a form."""
        return frozenset(("is", *each) for each in self._first(self._facts(form, casing)).said.get("passes", ()))

    def _first(self, facts: list[Atom]) -> Outcome:
        ways = self._alone.step(self._bits.of(facts) & self._alone.reads)
        return ways[0][1] if ways else Outcome.saying({})

    def best(self, words: Sequence[Sequence[Option]]) -> Path:
        paths = {0: Path((0, 0, 0, 0), (), ())}
        for options in words:
            longer: dict[int, Path] = {}
            for form, casing, unmet, rank, seeks_link in options:
                seen = self._bits.of([*self._facts(form, casing), *self.kinds(form, casing)]) & self._phrase.reads
                for memory, path in paths.items():
                    for after, each in self._phrase.step(memory | seen) or self._phrase.step(seen):
                        unlinked = seeks_link and "fired" not in each.said
                        cost = tuple(map(add, path.cost, (each.cost, unmet, unlinked, rank)))
                        if after not in longer or cost < longer[after].cost:
                            longer[after] = Path(cost, (*path.forms, form), (*path.outcomes, each))
            best = min(paths.values(), key=_cost)
            # If the rules exclude every form, the word stays, and they start afresh after it.
            paths = longer or {0: best._replace(forms=(*best.forms, options[0].form))}
        return min(paths.values(), key=_cost)

    def _facts(self, form: Form, casing: str) -> list[Atom]:
        cases = self._tables.prepositions.get(form.text, ()) if form.reading.verdict.upos == "ADP" else ()
        facts = reading_facts(form.reading, key_of(form.text), casing, self._tables)
        return [*facts, *(("governs", case) for case in cases)]


def _cost(path: Path) -> tuple[int, ...]:
    return path.cost
