"""What one answer set of the word grammar says, for any base of its class."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from razbor.support.frozen import FrozenMap


def tag_of(upos: str, feats: FrozenMap) -> str:
    return f"{upos} {'|'.join(map('='.join, feats.items()))}"


class Verdict(NamedTuple):
    old: str  # the end of the base that is rewritten
    new: str
    suffix: str
    ending: str
    postfix: str
    part: str
    upos: str
    tag: str  # upos and features as one string, for use as a key
    feats: FrozenMap
    atef: FrozenMap
    rules: tuple[str, ...]
    lemma_source: str  # "lemma", "base" or "stem": what lemma_addition is added to
    lemma_addition: str
    lemma_keeps_prefix: bool
    citation: bool
    derived: bool
    requires: frozenset[str]
    unless: frozenset[str]
    heeds_yo: tuple[str, ...]  # the rules by which a typed ё must be one that the form has
    faults: tuple[tuple[str, Any], ...] = ()  # rules and reasons, when the rules were asked to be lenient

    @property
    def termination(self) -> str:
        return self.suffix + self.ending + self.postfix

    @property
    def verdicts(self) -> tuple["Verdict", ...]:
        """So that it can stand for a group of one."""
        return (self,)

    @property
    def cell(self) -> tuple[tuple[str, str], str]:
        """Its place in a paradigm: the change of the base, and what follows."""
        return (self.old, self.new), self.suffix + self.ending + self.postfix

    def spell(self, base: str) -> str:
        """The form that this verdict gives to a base, or the end of it to the end of one."""
        return base[: len(base) - len(self.old)] + self.new + self.suffix + self.ending + self.postfix

    def is_own(self, upos: str) -> bool:
        """Whether the form is one of the row's own lemma, not of a reflexive twin or a derivative."""
        return self.upos == upos and not (self.derived or self.lemma_addition or self.lemma_source != "lemma")

    @staticmethod
    def from_atoms(atoms: Iterable[tuple[Any, ...]]) -> "Verdict":
        shown: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
        for atom in atoms:
            shown[atom[0]].append(atom)
        segments = {slot: text for _, slot, text in shown["segment"]}
        feats = FrozenMap(sorted([(name, value) for _, name, value in shown["feat"]], key=lambda pair: pair[0].lower()))
        _, old, new = min(shown["change"], default=("", "", ""))
        _, lemma_source, lemma_addition = min(shown["lemma_from"], default=("", "lemma", ""))
        upos = shown["upos"][0][1]
        return Verdict(
            old=old,
            new=new,
            suffix=segments.get("suffix", ""),
            ending=segments["ending"],
            postfix=segments.get("postfix", ""),
            part=shown["part"][0][1],
            upos=upos,
            tag=tag_of(upos, feats),
            feats=feats,
            atef=FrozenMap(sorted([(name, value) for _, name, value in shown["atef"]])),
            rules=tuple(sorted([name for _, name in shown["fired"]])),
            lemma_source=str(lemma_source),
            lemma_addition=lemma_addition,
            lemma_keeps_prefix="lemma_keeps_prefix" in shown,
            citation="citation" in shown,
            derived="derived" in shown,
            requires=frozenset([str(name) for _, name in shown["requires"]]),
            unless=frozenset([str(name) for _, name in shown["unless"]]),
            heeds_yo=tuple(sorted([name for _, name in shown["heeds_yo"]])),
            faults=tuple(sorted([atom[1:] for atom in shown["faulty"]], key=str)),
        )

    def order(self) -> tuple[Any, ...]:
        """A sort key, so that results never depend on the order in which the solver found them."""
        return self.derived, self.tag, self.rules, self[:6], tuple(self.atef.items()), str(self.faults or "")


class VerdictMaker:
    """Verdicts are many, and are made of few values, which they share."""

    def __init__(self) -> None:
        self._values: dict[Any, Any] = {}

    def verdict(self, atoms: Iterable[tuple[Any, ...]]) -> Verdict:
        fields = Verdict.from_atoms(atoms)
        return Verdict._make(map(self._values.setdefault, fields, fields))
