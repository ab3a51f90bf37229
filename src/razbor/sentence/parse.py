"""A sentence with the reading and the head that were chosen for each token, and what the rules say of them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from razbor.rules.steps import Atom
from razbor.sentence.expressions import Expressions, Match
from razbor.sentence.program import Link
from razbor.sentence.scorer import Prices
from razbor.words.reading import Word


class Breach(NamedTuple):
    """A violation before it is put into words."""

    strength: str
    rule: str
    reason: Any
    token: int  # by which the grammar counts it
    parties: dict[str, int]  # the tokens that are blamed, by their variables or roles
    values: dict[str, Any]  # of the other variables that the message names
    mend: int | None  # the token that the rule says had best change

    @property
    def tokens(self) -> tuple[int, ...]:
        return tuple(sorted(set(self.parties.values())))

    @property
    def is_listed(self) -> bool:
        return self.strength != "weak" and self.reason != "unsaid"


@dataclass(eq=False)
class Parse:
    words: list[Word]
    prices: Prices
    expressions: Expressions
    chosen: list[int]
    links: list[Link]
    forced: bool = False  # its likely readings break a hard rule, so that no reading is too unlikely to be tried
    suspicions: list[float] = field(default_factory=list)  # the proofreader's, if it was asked
    breaches: list[Breach] = field(default_factory=list)
    fired: dict[int, list[str]] = field(default_factory=dict)
    spans: list[tuple[str, int, int]] = field(default_factory=list)
    decorations: list[tuple[int, str, str]] = field(default_factory=list)
    standing: list[list[int]] = field(default_factory=list)  # each token's readings, best first, once asked for

    @cached_property
    def matches(self) -> list[Match]:
        return self.expressions.matches(self.words)

    @property
    def violations(self) -> list[Breach]:
        return [each for each in self.breaches if each.is_listed]

    def lemmas(self) -> list[str]:
        pairs = zip(self.words, self.chosen, strict=True)
        return [word.readings[number].lemma if word.readings else word.text for word, number in pairs]


def breaches_in(atoms: Iterable[Atom], length: int) -> Iterator[Breach]:
    """One for each rule and set of tokens, from left to right. The atoms are of one sentence, less its number."""
    said: defaultdict[str, list[Atom]] = defaultdict(list)
    for atom in atoms:
        said[atom[0]].append(atom[1:])
    seen = set()
    for strength, rule, _, reason, token, named in sorted(said["broken"], key=lambda x: (x[4], x[2], str(x))):
        named = named[1:] if isinstance(named, tuple) else ()
        parties = {name: value for kind, name, value in named if kind == "token" and value in range(length)}
        mend = token if reason != "broken" else None
        if not named:  # a rule that reads by steps names its parties apart
            parties = {str(role): place for *its, role, place in sorted(said["party"]) if its == [rule, token]}
            yielding = [str(role) for *its, role in sorted(said["yields"]) if its == [rule, token]]
            mend = parties.get([*yielding, "this"][0])
        values = {name: value for kind, name, value in named if kind == "value"}
        parties = parties or {"this": max(0, min(token, length - 1)) if isinstance(token, int) else 0}
        breach = Breach(str(strength), rule, reason, token, parties, values, mend if mend in range(length) else None)
        if (key := (rule, breach.tokens, strength)) not in seen:
            seen.add(key)
            yield breach
