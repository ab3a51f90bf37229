"""Cuts a word into listed words, prefixes and suffixes, for the rules of asp/formation/ to judge."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.cuts import Cuts
from razbor.tools.faults.messages import worded
from razbor.tools.faults.slip import Slip
from razbor.words.classes import Assumptions
from razbor.words.formation import Atom, Ruling
from razbor.words.frequency import rarity
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

_SHORTEST_STEM, _SHORTEST_WORD, _SHORTEST_VERB = 3, 4, 3
_SHORTEST_NAME = 5  # almost any shorter string is somebody's name
_SEEN_BY_SUFFIXES = ("G", "DN", "A")
_SEEN_BY_COMPOUNDS = ("DE", "DC")
DERIVING, _COMPOUNDING = 7.0, 8.0
_A_CLIPPING = 11.0  # stands for its rarity, which no table has
_FIRSTS_KEPT = 2_000
_First = tuple[list[Atom], str, tuple[str, ...]]  # what a compound's first part could be, its link, and its lemmas


class Made(NamedTuple):
    """A regular way to make the word."""

    cost: float
    rule: str
    parts: tuple[str, ...]  # the word that it starts from, and what is added


class Affixes:
    def __init__(self, pipeline: Pipeline, formation: Cuts) -> None:
        self._pipeline, self._formation, self._lexicon = pipeline, formation, pipeline.lexicon
        self._suffixes: defaultdict[str, set[str]] = defaultdict(set)
        for text, _, makes in formation.listed("suffix"):
            self._suffixes[text].add(makes)
        self._clippings = {text for (text,) in formation.listed("clipping")}
        self._joints = {(prefix, letter): right for _, prefix, letter, right in formation.listed("misjoins")}
        self._marks = formation.listed("head_mark")
        self._firsts = lru_cache(_FIRSTS_KEPT)(self._find_firsts)

    def made(self, form: str) -> Iterator[Made]:
        for outer, inner, verb in self._stacked(form):
            for rule in self._formation.stack(outer, inner, verb.entry).ruling.made:
                yield Made(DERIVING + rarity(verb.lemma), rule, (outer, form[len(outer) :]))
        for stem, suffix in self._suffixed(form):
            for entry in self._lexicon.entries(stem):
                tags = self._lexicon.tables.schema.resolve(entry.format)["UP"]
                by_chance = tags[0] == "PROPN" and len(stem) < _SHORTEST_NAME
                for rule in () if by_chance else self._suffixing(form, stem, suffix, entry, tags[0]).made:
                    yield Made(DERIVING + rarity(entry.lemma), rule, (entry.lemma, suffix))
        for postfix in filter(form.endswith, self._pipeline.paradigms.postfixes):
            plain = form.removesuffix(postfix)
            for verb in self._verbs(plain):
                feats = [("feat", name, verb.verdict.feats.get(name, "")) for name in ("Voice", "VerbForm")]
                atoms = [("postfix", postfix), ("ends", plain[-1]), *feats, *self._row(verb.entry, ("TR",))]
                for rule in self._formation.judge(atoms).made if not verb.verdict.postfix else ():
                    yield Made(DERIVING + rarity(verb.lemma), rule, (verb.entry.lemma, postfix))
        yield from self._compounds(form)

    def slips(self, form: str) -> Iterator[Slip]:
        yield from self._of_prefixes(form)
        yield from self._of_joints(form)
        for stem, suffix in self._suffixed(form):
            plain = stem + form[len(stem + suffix) :]
            for reading in () if self._lexicon.entries(stem + suffix) else self._listed(plain):
                if reading.verdict.upos not in ("NOUN", "ADJ") or "Case" not in reading.verdict.feats:
                    continue
                rest = plain[len(stem) : len(plain) - len(reading.verdict.ending + reading.verdict.postfix)]
                if not rest:
                    ruling = self._suffixing(form, stem, suffix, reading.entry, reading.verdict.upos)
                elif rest in self._suffixes:
                    ruling = self._formation.judge([("adds", suffix), ("then", rest)])
                else:
                    continue
                for rule, reason in ruling.faults[:1]:
                    ending = form[len(stem + suffix) :] or "∅"
                    message = worded(self._pipeline, rule, reason, reading, suffix=suffix, ending=ending)
                    cost = slip.NEEDLESS_AFFIX + slip.unlikeliness(reading)
                    yield Slip(cost, plain, reading, rule, message, by_chance=slip.SUFFIX_BY_CHANCE)

    def _of_prefixes(self, form: str) -> Iterator[Slip]:
        """The mends are to swap the two prefixes, or to drop one."""
        prefixes = self._formation.prefixes
        rows = {(outer, inner): verb.entry for outer, inner, verb in self._stacked(form)}
        for outer in filter(form.startswith, prefixes):
            for inner in filter(form[len(outer) :].startswith, prefixes):
                root = form[len(outer + inner) :]
                swapped = self._verbs(inner + outer + root) if len(root) >= _SHORTEST_VERB else []
                if outer + inner in prefixes or not (swapped or (outer, inner) in rows):
                    continue
                faults = self._formation.stack(outer, inner, rows.get((outer, inner))).ruling.faults
                if not faults:
                    yield from (
                        Slip(slip.SWAPPED_PREFIXES + slip.unlikeliness(each), inner + outer + root, each)
                        for each in swapped
                    )
                mends = {
                    inner + root: slip.NEEDLESS_AFFIX + slip.LETTER * len(outer),
                    outer + root: slip.NEEDLESS_AFFIX + 2 * slip.LETTER * (len(inner) + 1),
                    inner + outer + root: slip.SWAPPED_PREFIXES,
                }
                for rule, reason in faults[:1]:
                    for text, price in mends.items():
                        for each in self._verbs(text):
                            message = worded(self._pipeline, rule, reason, each, outer=outer, inner=inner)
                            yield Slip(price + slip.unlikeliness(each), text, each, rule, message)

    def _of_joints(self, form: str) -> Iterator[Slip]:
        """A prefix that is misspelt for the letter after it, in a word that is listed."""
        for cut in range(1, len(form) - _SHORTEST_VERB + 1):
            prefix, letter = form[:cut], form[cut]
            if right := self._joints.get((prefix, letter)):
                text = "".join(right) + form[cut + 1 :]
                for rule, reason in self._formation.joint(prefix, letter).faults:
                    for each in self._listed(text):
                        message = worded(self._pipeline, rule, reason, each, outer=prefix, inner=letter, due=right[1])
                        yield Slip(slip.FIRST_FAULT + slip.unlikeliness(each), text, each, rule, message)

    def _stacked(self, form: str) -> Iterator[tuple[str, str, Reading]]:
        """Each prefix that leaves a listed verb with a prefix of its own."""
        for outer in filter(form.startswith, self._formation.prefixes):
            for verb in self._verbs(form[len(outer) :]):
                yield from ((outer, inner, verb) for inner in self._formation.inner_prefixes(key_of(verb.entry.lemma)))

    def _suffixed(self, form: str) -> Iterator[tuple[str, str]]:
        for cut in range(_SHORTEST_STEM - 1, len(form)):
            yield from ((form[:cut], suffix) for suffix in self._suffixes if form.startswith(suffix, cut))

    def _suffixing(self, form: str, stem: str, suffix: str, entry: Entry, upos: str) -> Ruling:
        atoms = [("adds", suffix), ("upos", upos), ("ends", stem[-1]), *self._row(entry, _SEEN_BY_SUFFIXES)]
        rows = (Entry(stem + suffix, each, "", stem + suffix) for each in self._suffixes[suffix])
        declines = any(self._pipeline.lookup.readings(form, row, Assumptions(), "guess") for row in rows)
        return self._formation.judge(atoms + [("declines",)] * declines)

    def _compounds(self, form: str) -> Iterator[Made]:
        for cut in range(1, len(form) - _SHORTEST_WORD + 1):
            first, last = form[:cut], form[cut:]
            heads = self._listed(last) or self._pipeline.lookup.derived(last) if self._firsts(first) else []
            for head in heads:
                feats = head.verdict.feats
                upos = "ADJ" if feats.get("VerbForm") == "Part" else head.verdict.upos
                atoms: list[Atom] = [("head", *each) for each in feats.items() if each in self._marks]
                if first in self._clippings:
                    atoms += [("head", "begins", last[0])]
                    atoms += [("head", *x) for x in self._marks if x[0] == "ends" and head.entry.lemma.endswith(x[1])]
                if len(head.entry.base) >= _SHORTEST_STEM and self._formation.allows(head):
                    yield from self.joined(first, head.lemma, atoms, upos)

    def joined(self, first: str, head: str, of_head: list[Atom], upos: str) -> Iterator[Made]:
        """The compounds that begin so, and go on with this word."""
        for atoms, link, lemmas in self._firsts(first):
            for rule in self._formation.judge([*atoms, *of_head, ("joins", link, upos)]).made:
                firsts = sum(_A_CLIPPING if each in self._clippings else rarity(each) for each in lemmas)
                yield Made(_COMPOUNDING * len(lemmas) + (firsts + rarity(head)) / 2, rule, (*lemmas, head))

    def _find_firsts(self, first: str) -> list[_First]:
        """One beginning, or else two."""
        return list(self._beginnings(first)) or [
            (*second[:2], lemmas + second[2])
            for cut in range(_SHORTEST_WORD, len(first) - _SHORTEST_WORD + 1)
            for atoms, link, lemmas in self._firsts(first[:cut])
            if len(lemmas) == 1 and self._formation.judge([*atoms, ("joins", link, "ADJ")]).made
            for second in self._beginnings(first[cut:])
        ]

    def _beginnings(self, first: str) -> Iterator[_First]:
        if first in self._clippings:
            yield [("clipped", first)], "", (first,)
        for (link,) in self._formation.listed("link"):
            stem = first.removesuffix(link)
            if first.endswith(link) and len(stem) >= _SHORTEST_STEM:
                ends = ("ends", stem[-1])
                for entry in self._lexicon.entries(stem) if link else ():
                    if entry.lemma.islower():
                        yield [ends, *self._row(entry, _SEEN_BY_COMPOUNDS)], link, (entry.lemma,)
                for each in () if link else self._listed(stem):
                    if each.verdict.upos == "NUM" or ("IN" in each.verdict.atef and len(stem) >= _SHORTEST_WORD):
                        case = ("feat", "Case", each.verdict.feats.get("Case", ""))
                        yield [("upos", each.verdict.upos), case, *self._row(each.entry, ("DE",))], "", (each.lemma,)

    def _row(self, entry: Entry, names: tuple[str, ...]) -> list[Atom]:
        """Fewer facts make fewer kinds of cut, and each kind is solved once."""
        return [each for each in self._formation.of_row(entry) if each[1] in names]

    def _listed(self, form: str) -> list[Reading]:
        found = self._pipeline.lookup.listed(form, capital=False)
        return [each for each in found if each.verdict.upos != "PROPN" and "Abbr" not in each.verdict.feats]

    def _verbs(self, form: str) -> list[Reading]:
        return [each for each in self._listed(form) if "VerbForm" in each.verdict.feats]
