"""Asks the rules of asp/formation/ whether a word could be made of listed ones in some way."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, cached_property, lru_cache
from itertools import pairwise, product
from typing import Any, NamedTuple

from razbor.loaders.facts import fact
from razbor.loaders.tables import Entry
from razbor.rules.grammar import Grammar
from razbor.rules.steps import Stepper, as_inputs, stored_ground
from razbor.words.lexicon import key_of
from razbor.words.lookup import Lookup
from razbor.words.reading import Reading

Atom = tuple[Any, ...]
_SHORTEST_ROOT = 3
_PREFIXES_OF_A_BOUND_ROOT = 3  # so many show that -нять is a root, though it is no verb


class Ruling(NamedTuple):
    made: tuple[str, ...]  # the rules by which words are freely made so
    faults: tuple[tuple[str, Any], ...]  # rules and reasons


class Stack(NamedTuple):
    """One prefix before another, as they are spelt."""

    outer: str
    inner: str
    ruling: Ruling


class Formation:
    def __init__(self, grammar: Grammar, lookup: Lookup) -> None:
        self._grammar, self._lookup = grammar, lookup
        self._solved, self._stacked = cache(self._solve), cache(self._solve_stack)
        self.inner_prefixes = lru_cache(2_000)(self._inner_prefixes)

    def judge(self, atoms: Iterable[Atom]) -> Ruling:
        return _ruling(self._solved(frozenset(atoms)))

    def listed(self, predicate: str) -> list[Atom]:
        """The arguments of the facts that name the strings to cut by."""
        return self._solved(frozenset())[predicate]

    @cached_property
    def prefixes(self) -> dict[str, str]:
        """Each spelling of a verb's prefix, with its name."""
        return {text: name for name, text in self.listed("spelt")}

    def of_row(self, entry: Entry) -> list[Atom]:
        values = self._lookup.lexicon.tables.schema.resolve(entry.format)
        return [("base", name, value) for name in values for value in values[name]]

    def stack(self, outer: str, inner: str, verb: Entry | None) -> Stack:
        """`verb` is the row that begins with the inner prefix, if there is one."""
        aspect = [each for each in self.of_row(verb) if each[1] == "A"] if verb else []
        return Stack(outer, inner, self._stacked(("stacks", self.prefixes[outer], self.prefixes[inner]), *aspect))

    def stacks(self, reading: Reading) -> list[Stack]:
        """The prefixes that a derived verb piles up, cut in the way that the rules like best."""
        if not reading.prefix or "VerbForm" not in reading.verdict.feats:
            return []
        inners = self.inner_prefixes(key_of(reading.entry.lemma))
        cuts = [
            [
                *(self.stack(*pair, None) for pair in pairwise(run)),
                *([self.stack(run[-1], inner, reading.entry)] if inner else ()),
            ]
            for run in self._runs(reading.prefix)
            for inner in inners or ("",)
        ]
        return min(
            cuts, key=lambda cut: sum(2 * len(each.ruling.faults) + (not each.ruling.made) for each in cut), default=[]
        )

    def allows(self, reading: Reading) -> bool:
        return not any(each.ruling.faults for each in self.stacks(reading))

    def _runs(self, text: str) -> Iterator[tuple[str, ...]]:
        """A string that is one prefix is not cut further."""
        if text in self.prefixes:
            yield (text,)
            return
        for first in filter(text.startswith, self.prefixes):
            yield from ((first, *rest) for rest in self._runs(text[len(first) :]))

    def _inner_prefixes(self, lemma: str) -> tuple[str, ...]:
        """Those that leave a verb, or a root that other prefixes take too."""
        roots = {each: lemma[len(each) :] for each in self.prefixes if lemma.startswith(each)}

        def is_listed(verb: str) -> bool:
            return any(each.verdict.feats.get("VerbForm") == "Inf" for each in self._lookup.listed(verb, capital=False))

        return tuple(
            prefix
            for prefix, root in roots.items()
            if len(root) >= _SHORTEST_ROOT
            and (is_listed(root) or sum(is_listed(each + root) for each in self.prefixes) >= _PREFIXES_OF_A_BOUND_ROOT)
        )

    @cached_property
    def _stacking(self) -> Stepper:
        """Analysis asks only of prefixes, and often, so for them the rules are grounded once."""
        names, aspects = set(self.prefixes.values()), self._lookup.lexicon.tables.schema.variables["A"].values
        inputs = [*(("stacks", *pair) for pair in product(names, names)), *(("base", "A", each) for each in aspects)]
        return Stepper(stored_ground(self._grammar.program("formation") + as_inputs(inputs)))

    def _solve_stack(self, *atoms: Atom) -> Ruling:
        answers = self._stacking.step(self._stacking.seen(atoms), first=True)
        return _ruling(_by_name(each for answer in answers for each in answer if each[0] in ("made", "faulty")))

    def _solve(self, atoms: frozenset[Atom]) -> defaultdict[str, list[Atom]]:
        from razbor.rules import solver

        text = self._grammar.program("formation") + "".join(fact(*atom) for atom in atoms)
        return _by_name(solver.Program(text).first(()))


def _by_name(atoms: Iterable[Atom]) -> defaultdict[str, list[Atom]]:
    shown: defaultdict[str, list[Atom]] = defaultdict(list)
    for name, *arguments in sorted(atoms, key=str):
        shown[name].append(tuple(arguments))
    return shown


def _ruling(shown: defaultdict[str, list[Atom]]) -> Ruling:
    return Ruling(tuple(name for (name,) in shown["made"]), tuple((rule, why) for rule, why in shown["faulty"]))
