"""Judges the cuts of words with the rules of formation grounded once. A text has thousands of kinds of cut."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from razbor.rules.grammar import Grammar
from razbor.rules.steps import Stepper, as_inputs, stored_ground
from razbor.words.formation import Atom, Formation, Ruling
from razbor.words.lookup import Lookup

_LETTERS = [chr(code) for code in range(ord("а"), ord("я") + 1)]
_OF_A_ROW = ("A", "DC", "DE", "DN", "G", "TR")
_FEATURES = ("Case", "VerbForm", "Voice")


class Cuts(Formation):
    def __init__(self, grammar: Grammar, lookup: Lookup) -> None:
        super().__init__(grammar, lookup)
        self._stepped = cache(self._step)

    def judge(self, atoms: Iterable[Atom]) -> Ruling:
        """A cut with an atom that was not foreseen is solved by itself."""
        cut = frozenset(atoms)
        return self._stepped(self._stepper.seen(cut)) if cut <= self._inputs else super().judge(cut)

    def joint(self, prefix: str, letter: str) -> Ruling:
        """Of the spelling of a prefix before this letter."""
        cut = {("clipped", prefix), ("head", "begins", letter)}
        return self.judge(cut) if cut <= self._inputs else Ruling((), ())

    def _step(self, seen: frozenset[int]) -> Ruling:
        atoms = [each for answer in self._stepper.step(seen, first=True) for each in answer]
        made, faults = (sorted((x for x in atoms if x[0] == name), key=str) for name in ("made", "faulty"))
        return Ruling(tuple(each[1] for each in made), tuple((each[1], each[2]) for each in faults))

    @cached_property
    def _stepper(self) -> Stepper:
        return Stepper(stored_ground(self._grammar.program("formation") + as_inputs(self._inputs)))

    @cached_property
    def _inputs(self) -> frozenset[Atom]:
        return frozenset(self._foreseen())

    def _foreseen(self) -> Iterator[Atom]:
        variables = self._lookup.lexicon.tables.schema.variables
        yield from (("declines",), ("unlisted",), ("halves",))
        yield from (("base", name, value) for name in _OF_A_ROW for value in variables[name].values)
        yield from (("feat", name, value) for name in _FEATURES for value in ("", *variables[name].values))
        for upos in variables["UP"].values:
            yield from (("upos", upos), *(("joins", link, upos) for (link,) in self.listed("link")))
        for letter in _LETTERS:
            yield from (("ends", letter), ("head", "begins", letter))
        for text, *_ in self.listed("suffix"):
            yield from (("adds", text), ("then", text))
        yield from (("postfix", each) for each in self._lookup.paradigms.postfixes)
        yield from (("replaces", old, new) for old, new, _ in self.listed("gives"))
        for given, listed in ("clipped", "clipping"), ("bound", "bound_head"), ("head", "head_mark"):
            yield from ((given, *each) for each in self.listed(listed))
