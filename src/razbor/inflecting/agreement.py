"""Of all the ways to give each word of a phrase one of its forms, finds the one that asp/phrase likes best."""

from collections.abc import Sequence
from operator import add
from typing import Any, NamedTuple

from razbor.grammar import Grammar
from razbor.loaders.tables import Tables
from razbor.phrases.levels import Level, Outcome
from razbor.steps import Atom, Stepper, reading_atoms
from razbor.words.facts import reading_facts
from razbor.words.generation import Form
from razbor.words.lexicon import key_of

_NOTHING: frozenset[Any] = frozenset()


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
        self._alone = Level(Stepper(grammar, "reading", inputs), lambda *_: 0.0)
        inputs += [("is", *arguments) for arguments in self._alone.stepper.possible("passes", 1)]
        self._phrase = Level(Stepper(grammar, "phrase", inputs), lambda *_: 0.0)

    def standing(self, forms: list[Form], casing: str) -> list[Form]:
        """The readings of one word that asp/reading does not exclude."""
        verdicts = [form.reading.verdict for form in forms]
        could = [("could", value) for each in verdicts for value in (each.upos, each.feats.get("Case"))]
        seen = (self._alone.stepper.seen([*self._facts(form, casing), *could]) for form in forms)
        pairs = zip(forms, seen, strict=True)
        return [form for form, its in pairs if self._alone.outcomes(_NOTHING, its, _NOTHING)] or forms

    def kinds(self, form: Form, casing: str) -> frozenset[Atom]:
        """What asp/reading says of a form."""
        outcomes = self._alone.outcomes(_NOTHING, self._alone.stepper.seen(self._facts(form, casing)), _NOTHING)
        return outcomes[0].passes if outcomes else _NOTHING

    def best(self, words: Sequence[Sequence[Option]]) -> Path:
        paths = {_NOTHING: Path((0, 0, 0, 0), (), ())}
        for options in words:
            longer: dict[frozenset[int], Path] = {}
            for form, casing, unmet, rank, seeks_link in options:
                seen, kinds = self._phrase.stepper.seen(self._facts(form, casing)), self.kinds(form, casing)
                for memory, path in paths.items():
                    outcomes = self._phrase.outcomes(memory, seen, kinds) or self._phrase.outcomes(
                        _NOTHING, seen, kinds
                    )
                    for each in outcomes:
                        unlinked = seeks_link and "fired" not in each.said
                        cost = tuple(map(add, path.cost, (each.cost, unmet, unlinked, rank)))
                        if each.memory not in longer or cost < longer[each.memory].cost:
                            longer[each.memory] = Path(cost, (*path.forms, form), (*path.outcomes, each))
            best = min(paths.values(), key=_cost)
            # If the rules exclude every form, the word stays, and they start afresh after it.
            paths = longer or {_NOTHING: best._replace(forms=(*best.forms, options[0].form))}
        return min(paths.values(), key=_cost)

    def _facts(self, form: Form, casing: str) -> list[Atom]:
        cases = self._tables.prepositions.get(form.text, ()) if form.reading.verdict.upos == "ADP" else ()
        facts = reading_facts(form.reading, key_of(form.text), casing, self._tables)
        return [*facts, *(("governs", case) for case in cases)]


def _cost(path: Path) -> tuple[int, ...]:
    return path.cost
