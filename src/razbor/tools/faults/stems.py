"""Finds the listed form whose stem a word borrows: отец in отецом, хочет in хочут."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from razbor.loaders.facts import Constant
from razbor.pipeline import Pipeline
from razbor.tools.faults import slip
from razbor.tools.faults.messages import stem_of, worded
from razbor.tools.faults.right_forms import RightForms
from razbor.tools.faults.slip import Slip
from razbor.words.formation import Atom, Formation
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

Cells = Mapping[str, Sequence[str]]  # features, each with the values that an ending can express
_OWN, _LISTED = (("borrows", Constant(name)) for name in ("nothing", "listed"))
_SHORTEST_STEM = 2
_BY_CHANCE = 1.0  # one letter is often an ending only by chance, and so is the end of a form that is listed whole


class _Cut(NamedTuple):
    stem: str
    ending: str
    lender: Reading  # a right form with this stem
    its_ending: str


class Stems:
    def __init__(self, pipeline: Pipeline, formation: Formation) -> None:
        self._pipeline, self._formation = pipeline, formation
        self._endings: defaultdict[str, list[Cells]] = defaultdict(list)
        for morph in pipeline.lexicon.tables.morphs:
            if morph.slot == "ending" and morph.feats:
                self._endings[morph.text].append(morph.feats)
        self._of_adjectives = {x.text for x in pipeline.lexicon.tables.morphs if x.family == "adjective"}
        self._rare = {text: {name: (value,)} for text, name, value in formation.listed("rare_ending")}

    def slips(self, form: str, forms: RightForms, met: Container[str]) -> Iterator[Slip]:
        """`met` has the lemmas to whose own stems the word rules have already fitted the ending."""
        yield from self._of_halves(form, forms)
        postfixes = self._pipeline.paradigms.postfixes
        for postfix in filter(form.endswith, ("", *postfixes)):
            bare = form.removesuffix(postfix)
            for ending in filter(bare.endswith, [*self._endings, *self._rare]):
                stem = bare.removesuffix(ending)
                if ending and len(stem) >= _SHORTEST_STEM:
                    for lender, its_ending in self._lenders(stem, postfixes if postfix else ("",)):
                        yield from self._with(form, _Cut(stem, ending, lender, its_ending), forms, met)

    def _of_halves(self, form: str, forms: RightForms) -> Iterator[Slip]:
        """The mends keep either half and change the other. The end tells better which case was meant."""

        def numerals(text: str) -> list[Reading]:
            return [each for each in self._pipeline.lookup.listed(text, capital=False) if each.verdict.upos == "NUM"]

        ends = self._formation.listed("numeral_end")
        for root, end in (each for each in ends if form.endswith(each[1])):
            first = form.removesuffix(end)
            mends = {key_of(each.text) + end: 0.0 for its in numerals(first) for each in forms.of(its)}
            if mends:
                mends |= {first + other: slip.FURTHER_FAULT for its, other in ends if its == root}
                del mends[form]
            for text, price in mends.items():
                for right, (rule, reason) in product(numerals(text), self._formation.judge([("halves",)]).faults):
                    message = worded(self._pipeline, rule, reason, right, Form(text, right))
                    yield Slip(slip.TOO_REGULAR + price + slip.unlikeliness(right), text, right, rule, message)

    def _lenders(self, stem: str, postfixes: Sequence[str]) -> Iterator[tuple[Reading, str]]:
        """One form of each row that is this stem and an ending."""
        seen = set()
        for ending, cells in self._endings.items():
            for postfix in postfixes:
                for each in self._pipeline.lookup.listed(stem + ending + postfix, capital=False):
                    verdict = each.verdict
                    if verdict.derived or verdict.suffix or "Abbr" in verdict.feats or "Foreign" in verdict.feats:
                        continue
                    if verdict.part == "WHOLE":
                        fits = bool(ending) and any(_fits(its, verdict.feats) for its in cells)
                    else:
                        fits = verdict.ending in (ending, "") or not ending
                    key = each.entry, stem_of(each), verdict.ending == ending, verdict.citation
                    if fits and key not in seen:
                        seen.add(key)
                        yield each, ending

    def _with(self, form: str, cut: _Cut, forms: RightForms, met: Container[str]) -> Iterator[Slip]:
        stem, ending, lender, its_ending = cut
        rare = self._rare.get(ending)
        if lender.verdict.upos == "ADJ" and not rare and ending not in self._of_adjectives:
            return
        for cells in [rare] if rare else self._endings[ending]:
            due = [
                each
                for each in forms.of(lender)
                if _fits(cells, each.reading.verdict.feats) and _alike(cells, each.reading)
            ]
            firsts = {each.reading.verdict.tag: each for each in reversed(due)}
            for right in firsts.values():
                how = ("stray", ending) if rare else _borrowing(stem, lender, its_ending, right.reading)
                if how and (how != _OWN or lender.lemma not in met) and key_of(right.text) != form:
                    cited = [("feat", "Case", "Nom")] * lender.verdict.citation
                    kind = [each for each in self._formation.of_row(lender.entry) if each[1] == "DE"]
                    for rule, reason in self._formation.judge([how, *kind, *cited]).faults[:1]:
                        model = "".join(lender.segments)
                        message = worded(
                            self._pipeline, rule, reason, lender, right, stem=stem, ending=ending, model=model
                        )
                        cost = (
                            slip.WRONG_STEM
                            + _BY_CHANCE * ((len(ending) < 2) + (lender.verdict.part == "WHOLE"))
                            + slip.distance(form, right.text)
                            + slip.unlikeliness(right.reading)
                        )
                        by_chance = slip.ENDING_BY_CHANCE * (how in (_OWN, _LISTED))
                        yield Slip(cost, right.text, right.reading, rule, message, by_chance=by_chance)


def _fits(cells: Cells, feats: Mapping[str, str]) -> bool:
    return all(feats.get(name) in values for name, values in cells.items())


def _alike(cells: Cells, reading: Reading) -> bool:
    """An ending of nouns gives no gender, and does not stand for one of adjectives, nor for a suffix and an ending."""
    verdict = reading.verdict
    nominal = verdict.upos in ("NOUN", "PROPN", "PRON", "NUM")
    return not verdict.suffix and (
        "Gender" not in cells if nominal else "Gender" in cells or "Gender" not in verdict.feats
    )


def _borrowing(stem: str, lender: Reading, its_ending: str, right: Reading) -> Atom | None:
    verdict = lender.verdict
    if "IN" in verdict.atef or (verdict.ending and not its_ending):
        return "borrows", Constant("whole")
    if verdict.part != "WHOLE" and verdict.ending != its_ending:
        return None
    if stem == stem_of(right):
        return _OWN if verdict.part != "WHOLE" and right.verdict.ending else None
    if right.verdict.part == "WHOLE":
        return _LISTED
    if key_of(lender.entry.base) != key_of(right.entry.base):
        return "borrows", Constant("base")
    if verdict.old or verdict.new:
        return "borrows", ("change", verdict.old, verdict.new, verdict.ending)
    return None
