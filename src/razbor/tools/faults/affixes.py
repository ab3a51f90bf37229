"""Cuts a word into listed words, prefixes and suffixes, for the rules of asp/formation/ to judge."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.messages import worded
from razbor.tools.faults.slip import Slip
from razbor.words.classes import Assumptions
from razbor.words.formation import Atom, Formation, Ruling
from razbor.words.frequency import rarity
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

_SHORTEST_STEM, _SHORTEST_WORD, _SHORTEST_VERB = 3, 4, 3
_SEEN_BY_SUFFIXES = ("G", "DN", "A")
_SEEN_BY_COMPOUNDS = ("DE", "DC")
_DERIVING, _COMPOUNDING = 7.0, 8.0


class Made(NamedTuple):
    """A regular way to make the word."""

    cost: float
    rule: str
    parts: tuple[str, ...]  # the word that it starts from, and what is added


class Affixes:
    def __init__(self, pipeline: Pipeline, formation: Formation) -> None:
        self._pipeline, self._formation, self._lexicon = pipeline, formation, pipeline.lexicon
        self._suffixes: defaultdict[str, set[str]] = defaultdict(set)
        for text, _, makes in formation.listed("suffix"):
            self._suffixes[text].add(makes)

    def made(self, form: str) -> Iterator[Made]:
        for outer, inner, verb in self._stacked(form):
            for rule in self._formation.stack(outer, inner, verb.entry).ruling.made:
                yield Made(_DERIVING + rarity(verb.lemma), rule, (outer, form[len(outer) :]))
        for stem, suffix in self._suffixed(form):
            for entry in self._lexicon.entries(stem):
                tags = self._lexicon.tables.schema.resolve(entry.format)["UP"]
                for rule in self._suffixing(form, stem, suffix, entry, tags[0]).made:
                    yield Made(_DERIVING + rarity(entry.lemma), rule, (entry.lemma, suffix))
        for postfix in filter(form.endswith, self._pipeline.paradigms.postfixes):
            plain = form.removesuffix(postfix)
            for verb in self._verbs(plain):
                feats = [("feat", name, verb.verdict.feats.get(name, "")) for name in ("Voice", "VerbForm")]
                atoms = [("postfix", postfix), ("ends", plain[-1]), *feats, *self._row(verb.entry, ("TR",))]
                for rule in self._formation.judge(atoms).made if not verb.verdict.postfix else ():
                    yield Made(_DERIVING + rarity(verb.lemma), rule, (verb.entry.lemma, postfix))
        yield from self._compounds(form)

    def slips(self, form: str) -> Iterator[Slip]:
        yield from self._of_prefixes(form)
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
        clippings = {text for (text,) in self._formation.listed("clipping")}
        for cut in range(2, len(form) - _SHORTEST_WORD + 1):
            first, last = form[:cut], form[cut:]
            beginnings = [([("clipped", first)], "", first)] * (first in clippings) + list(self._beginnings(first))
            heads = self._listed(last) or self._pipeline.lookup.derived(last) if beginnings else []
            for head in heads:
                upos = "ADJ" if head.verdict.feats.get("VerbForm") == "Part" else head.verdict.upos
                for atoms, link, lemma in beginnings if len(head.entry.base) >= _SHORTEST_STEM else ():
                    for rule in self._formation.judge([*atoms, ("joins", link, upos)]).made:
                        cost = _COMPOUNDING + (rarity(lemma) + rarity(head.entry.lemma)) / 2
                        yield Made(cost, rule, (lemma, head.lemma))

    def _beginnings(self, first: str) -> Iterator[tuple[list[Atom], str, str]]:
        """What the first part of a compound could be, with its link and its lemma."""
        for (link,) in self._formation.listed("link"):
            stem = first.removesuffix(link)
            if first.endswith(link) and len(stem) >= _SHORTEST_STEM:
                ends = ("ends", stem[-1])
                for entry in self._lexicon.entries(stem) if link else ():
                    if entry.lemma.islower():
                        yield [ends, *self._row(entry, _SEEN_BY_COMPOUNDS)], link, entry.lemma
                for each in () if link else self._listed(stem):
                    case = ("feat", "Case", each.verdict.feats.get("Case", ""))
                    yield [("upos", each.verdict.upos), case, *self._row(each.entry, ("DE",))], "", each.lemma

    def _row(self, entry: Entry, names: tuple[str, ...]) -> list[Atom]:
        """Fewer facts make fewer kinds of cut, and each kind is solved once."""
        return [each for each in self._formation.of_row(entry) if each[1] in names]

    def _listed(self, form: str) -> list[Reading]:
        found = self._pipeline.lookup.listed(form, capital=False)
        return [each for each in found if each.verdict.upos != "PROPN" and "Abbr" not in each.verdict.feats]

    def _verbs(self, form: str) -> list[Reading]:
        return [each for each in self._listed(form) if "VerbForm" in each.verdict.feats]
