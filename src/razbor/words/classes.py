"""Classes of bases: all that the word grammar can see of a base, so that one verdict serves many words."""

from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.loaders.schema import Schema
from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold

_new = tuple.__new__  # twice as fast as a named tuple's own
Segments = tuple[str, str, str]  # a suffix, an ending and a postfix
Change = tuple[str, str]  # the old end of a base and the new one
UNCHANGED: Change = ("", "")


class BaseClass(NamedTuple):
    format: str
    feats: str
    tail: str
    lemma_end: str
    lemma: str = ""  # if some rule names it


class Assumptions(NamedTuple):
    """What is assumed, besides the class itself, when a class is solved."""

    conditions: tuple[str, ...] = ()
    prefix_format: str = ""
    segments: Segments | None = None  # solve for these alone

    def atoms(self) -> Iterator[tuple[str, ...]]:
        yield from (("given", Constant(condition)) for condition in self.conditions)
        if self.prefix_format:
            yield "prefixed", self.prefix_format


PLAIN = Assumptions()
PRODUCTIVE = ("productive",)
ONLY_DERIVED = Assumptions((*PRODUCTIVE, "only_derived"))
_OF_SHAPES = {shape: Assumptions((shape,)) for shape in ("capital", "digits", "roman", "initial")}
_OF_SHAPES["fraction"] = Assumptions(("digits", "fraction"))


def of_shape(shape: str) -> Assumptions:
    """The rules are told of some shapes of unlisted tokens."""
    return _OF_SHAPES.get(shape, PLAIN)


class Classifier(NamedTuple):
    """Puts a base in its class, by the strings that the ground grammar mentions."""

    tails: frozenset[str]
    lemma_ends: frozenset[str]
    lemmas: frozenset[str]
    changes: tuple[tuple[str, str, str], ...]  # the old end of a base, the new one, and the segment that follows
    postfixes: tuple[str, ...]
    longest_tail: int

    def tail(self, base: str) -> str:
        """The longest end of the base that the rules can see."""
        tail, tails = base[-self.longest_tail :], self.tails
        while tail and tail not in tails:
            tail = tail[1:]
        return tail

    def classify(self, base: str, format_: str, feats: str, lemma: str) -> BaseClass:
        named = fold(lemma.lower()) if self.lemmas else ""
        end = lemma[-1:] if lemma[-1:] in self.lemma_ends else ""
        return _new(BaseClass, (format_, feats, self.tail(base), end, named if named in self.lemmas else ""))

    def entry_class(self, entry: Entry) -> BaseClass:
        return self.classify(fold(entry.base.lower()), entry.format, entry.feats, entry.lemma)

    def atoms(self, schema: Schema, base_class: BaseClass, assumed: Assumptions) -> list[tuple[str, ...]]:
        """The input atoms of the word grammar that are true of a class."""
        return [*self.class_atoms(schema, base_class), *assumed.atoms()]

    def class_atoms(self, schema: Schema, base_class: BaseClass) -> Iterator[tuple[str, ...]]:
        bundles = {"format": schema.resolve(base_class.format), "stated": schema.parse_feats(base_class.feats)}
        for predicate, values in bundles.items():
            yield from ((predicate, name, value) for name in values for value in values[name])
        ends = (base_class.tail[start:] for start in range(len(base_class.tail)))
        yield from (("ends", end) for end in ends if end in self.tails)
        if base_class.lemma_end:
            yield "lemma_ends", base_class.lemma_end
        if base_class.lemma:
            yield "lemma", base_class.lemma
