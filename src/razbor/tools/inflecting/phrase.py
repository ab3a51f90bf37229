"""A noun phrase in another case or number. asp/generation finds its parts, and asp/phrase makes them agree."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from razbor.loaders.facts import fact
from razbor.loaders.schema import Values
from razbor.pipeline import Pipeline
from razbor.rules import solver
from razbor.support.errors import InputError
from razbor.support.frozen import FrozenMap
from razbor.tools.inflecting.agreement import Agreement, Option
from razbor.tools.inflecting.customs import customs
from razbor.tools.inflecting.lexemes import Lexemes, choose
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.reading import Word

MOST_WORDS = 30
_MOST_READINGS = 30
_FRACTION = re.compile(r"[-+−]?\d+[.,/]\d+").fullmatch
_YEAR = re.compile(r"[12]\d{3}").fullmatch


class Inflected(NamedTuple):
    """The words of a phrase in one cell. A word with no reading is None."""

    forms: tuple[Form | None, ...]
    changing: tuple[int, ...]  # the others stay as they were typed
    head: Form
    feats: FrozenMap
    rules: tuple[str, ...]


class Lack(NamedTuple):
    """Why a phrase has no such form: in words, or else as a word's want of these features."""

    reason: str = ""
    source: Form | None = None
    wanted: Values | None = None


class Phrase:
    def __init__(
        self, pipeline: Pipeline, lexemes: Lexemes, agreement: Agreement, tokens: list[str], *, count_apart: bool
    ) -> None:
        if len(tokens) > MOST_WORDS:
            raise InputError(f"a phrase to inflect has at most {MOST_WORDS} words, and this has {len(tokens)}")
        self._pipeline, self._lexemes, self._agreement = pipeline, lexemes, agreement
        self._words = pipeline.reader.words(tokens)
        self._readings = list(map(self._readings_of, self._words))
        self._rules = pipeline.grammar.program("generation") + fact("apart", 0) * count_apart
        self._given: dict[int, Form] = {}
        self.head: int | None = None
        self.is_counted = False
        self.axes: Values = {}  # the features that the phrase's paradigm runs through

    def settle(self, lemma: str, upos: str) -> None:
        """Choose each word's reading, and the head, which has this lemma and part of speech if they are given."""
        facts = [each for place, forms in enumerate(self._readings) for each in self._facts(place, forms)]
        for place, forms in enumerate(self._readings):
            for number, (_, reading) in enumerate(forms):
                if lemma not in ("", key_of(reading.lemma)) or upos not in ("", reading.verdict.upos):
                    facts.append(f":- head({place}), chosen({place}, {number}).\n")
        said = self._solve("".join(facts))
        self._given = {place: self._readings[place][number] for place, number in said["chosen"]}
        self.head = min((place for (place,) in said["head"]), default=None)
        self.is_counted = (self.head,) in said["counted"]
        for name, feature in customs().features.items():
            if values := tuple(value for value in feature.order if (name, value) in said["axis"]):
                self.axes[name] = values
        self._rules += "".join(each for place, form in self._given.items() for each in self._facts(place, [form]))
        self._rules += "".join(self._could()) + "".join(fact("settled_head", *each) for each in said["head"])

    def inflect(self, wanted: Values) -> Inflected | Lack:
        if self.head is None:
            return Lack("no noun, numeral or adjective was found to be the head of this phrase")
        said = self._solve("".join(fact("wanted", name, values[0]) for name, values in wanted.items()))
        if said["refuses"]:
            return Lack(self._pipeline.lexicon.tables.messages[said["refuses"][0][0]])
        places = sorted(self._given)
        options = []
        for place in places:
            must: Values = {name: (value,) for its, name, value in said["must"] if its == place}
            options.append(self._options(place, said, must))
            if not options[-1]:
                return Lack(source=self._given[place], wanted=must)
        path = self._agreement.best(options)
        forms = dict(zip(places, path.forms, strict=True))
        if not self.is_counted and (broken := self._newly_broken(path.said("broken"))):
            return Lack(f"this phrase would break {broken}: {self._pipeline.grammar.rules[broken].message}")
        head = forms[self.head]
        feats = dict(head.reading.verdict.feats)
        if self.is_counted:
            feats = {name: value for name, value in feats.items() if name != "Number"} | {"Case": said["case"][0][0]}
        rules = {*path.said("fired"), *(rule for (rule,) in said["fired"]), *head.reading.verdict.rules}
        changing = tuple(place for (place,) in said["inflects"])
        return Inflected(
            tuple(map(forms.get, range(len(self._words)))), changing, head, FrozenMap(feats), tuple(sorted(rules))
        )

    def _readings_of(self, word: Word) -> list[Form]:
        text = self._lexemes.text_of(word)
        forms = [Form(text, reading) for reading in self._lexemes.readings(word)]
        return self._agreement.standing(forms, word.casing)[:_MOST_READINGS]

    def _options(self, place: int, said: dict[str, list[Any]], must: Values) -> list[Option]:
        given, casing, order = self._given[place], self._words[place].casing, customs()
        if (place,) not in said["inflects"]:
            return [Option(given, casing, 0, 0)]
        verdict = given.reading.verdict
        # A participle keeps its tense and a noun its gender, whatever else would agree.
        kept = {*order.on_axis("section", verdict.upos), *order.inherent(verdict.upos), "Abbr"}.difference(must)
        forms = [
            each
            for each in choose(given, self._lexemes.forms(given), must)
            if all(each.reading.verdict.feats.get(name) == verdict.feats.get(name) for name in kept)
        ]
        if (place,) in said["counted"]:
            forms.sort(key=lambda each: order.use(*each) != "counted")
        should = [(name, value) for its, name, value in said["should"] if its == place]
        cells: dict[str, Form] = {}
        for form in forms:
            cells.setdefault(form.reading.verdict.tag + form.reading.verdict.atef.get("PN", ""), form)
        ranked = sorted(cells.values(), key=lambda each: order.distance(verdict.feats, each.reading.verdict.feats, ""))
        unmet = [sum(each.reading.verdict.feats.get(name, value) != value for name, value in should) for each in ranked]
        seeks_link = (place,) not in said["dictated"]
        return [Option(form, casing, unmet[rank], rank, seeks_link) for rank, form in enumerate(ranked)]

    def _newly_broken(self, broken: list[str]) -> str:
        given = [[Option(form, self._words[place].casing, 0, 0)] for place, form in sorted(self._given.items())]
        before = self._agreement.best(given).said("broken") if broken else []
        return next((rule for rule in broken if rule not in before), "")

    def _facts(self, place: int, forms: list[Form]) -> Iterator[str]:
        word = self._words[place]
        # clingo never frees a string, so it gets only those that a rule names.
        if f'"{word.form}"' in self._rules:
            yield fact("word", place, word.form)
        yield fact("fraction", place) * bool(_FRACTION(word.form)) + fact("year", place) * bool(_YEAR(word.form))
        yield from (
            fact("governs", place, case) for case in self._pipeline.lexicon.tables.prepositions.get(word.form, ())
        )
        for number, form in enumerate(forms):
            verdict, lemma = form.reading.verdict, key_of(form.reading.lemma)
            yield fact("reading", place, number) + fact("rank", place, number, number)
            yield from (fact("kind", place, number, kind) for _, kind in self._agreement.kinds(form, word.casing))
            yield from (fact("feat", place, number, *pair) for pair in verdict.feats.items())
            yield from (fact("atef", place, number, *pair) for pair in verdict.atef.items())
            if f'"{lemma}"' in self._rules:
                yield fact("lemma", place, number, lemma)

    def _could(self) -> Iterator[str]:
        """What the readings and forms that were not chosen have."""
        for place, given in self._given.items():
            cased = (feats for _, each in self._readings[place] if "Case" in (feats := each.verdict.feats))
            yield from (fact("might", place, feats["Case"], feats.get("Number", "")) for feats in cased)
            offered = {pair for each in self._lexemes.forms(given) for pair in each.reading.verdict.feats.items()}
            yield from (fact("offers", place, *pair) for pair in sorted(offered))

    def _solve(self, facts: str) -> dict[str, list[Any]]:
        said: defaultdict[str, list[Any]] = defaultdict(list)
        # Each answer set is better than the last.
        for atoms in solver.Program(self._rules + facts).solve()[-1:]:
            for atom in sorted(atoms, key=str):
                said[atom[0]].append(atom[1:])
        return said
