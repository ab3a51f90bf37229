"""A noun phrase in another case or number. asp/generation finds its parts, and the sentence rules make them agree."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from razbor.loaders.facts import Constant, fact
from razbor.loaders.schema import Values
from razbor.pipeline import Pipeline
from razbor.rules import solver
from razbor.sentence.program import Link
from razbor.support.errors import InputError
from razbor.support.frozen import FrozenMap
from razbor.tools.inflecting.agreement import Agreement, Option
from razbor.tools.inflecting.customs import customs
from razbor.tools.inflecting.lexemes import Lexemes, choose
from razbor.tools.inflecting.pruning import Pruner
from razbor.tools.small_tables import table
from razbor.words.generation import Form, with_gender
from razbor.words.lexicon import key_of
from razbor.words.reading import Word
from razbor.words.wanted import WantedAnalysis

MOST_WORDS = 30
_MOST_READINGS = 30
_ANSWERS_KEPT = 2000
_FRACTION = re.compile(r"[-+−]?\d+[.,/]\d+").fullmatch
_YEAR = re.compile(r"[12]?\d{3}|[12]\d{3}[-–/](?:[12]\d)?\d\d").fullmatch
Said = defaultdict[str, list[Any]]  # an answer set, by predicate


class Inflected(NamedTuple):
    """The words of a phrase in one cell. A word with no reading is None."""

    forms: tuple[Form | None, ...]
    changing: tuple[int, ...]  # the others stay as they were typed
    head: Form
    feats: FrozenMap
    rules: tuple[str, ...]
    broken: tuple[str, ...]  # sentence rules that no choice of forms keeps


class Lack(NamedTuple):
    """Why a phrase has no such form: in words, or else as a word's want of these features."""

    reason: str = ""
    source: Form | None = None
    wanted: Values | None = None


class Phrases:
    """What all phrases share: the rules, each word's readings, and clingo's answers for words of like kinds."""

    def __init__(self, pipeline: Pipeline, lexemes: Lexemes) -> None:
        self.pipeline, self.lexemes = pipeline, lexemes
        self.agreement = Agreement(pipeline.parser)
        rules = pipeline.grammar.program("generation")
        self._pruner = Pruner(rules)
        # clingo never frees a string, so it gets only those that a rule names.
        self.named = frozenset(re.findall(r'"([^"\n]*)"', rules))
        orders = table("generation/number_words", "order lemmas")
        self._orders = {lemma: int(order) for order, lemmas in orders for lemma in lemmas.split()}
        self.solve = lru_cache(_ANSWERS_KEPT)(self._solve)
        self.readings = lru_cache(_ANSWERS_KEPT)(self._readings)
        self.nearest = lru_cache(_ANSWERS_KEPT)(self._nearest)
        self.offers = lru_cache(_ANSWERS_KEPT)(self._offers)
        self.describe = lru_cache(_ANSWERS_KEPT)(self._describe)

    def _readings(self, word: Word) -> list[Form]:
        text = self.lexemes.text_of(word)
        known = [Form(text, each) for each in self.lexemes.readings(word)]
        sure = self.agreement.standing(word, known)[:_MOST_READINGS]
        return sure + [Form(text, each) for each in self.lexemes.supposed(word)]

    def _nearest(self, given: Form, must: tuple[tuple[str, str], ...]) -> list[Form]:
        """A participle keeps its tense and a noun its gender, whatever else would agree."""
        verdict, order = given.reading.verdict, customs()
        wanted: Values = {name: (value,) for name, value in must}
        kept = {*order.on_axis("section", verdict.upos), *order.inherent(verdict.upos), "Abbr", "NameType"} - set(
            wanted
        )
        return [
            each
            for each in choose(given, self.lexemes.forms(given), wanted)
            if all(each.reading.verdict.feats.get(name) == verdict.feats.get(name) for name in kept)
        ]

    def _offers(self, place: int, given: Form) -> str:
        offered = {pair for each in self.lexemes.forms(given) for pair in each.reading.verdict.feats.items()}
        return "".join(fact("offers", place, *pair) for pair in sorted(offered))

    def _describe(self, place: int, casing: str, forms: tuple[Form, ...]) -> str:
        facts = []
        for number, form in enumerate(forms):
            verdict, lemma = form.reading.verdict, key_of(form.reading.lemma)
            facts += [fact("reading", place, number), fact("rank", place, number, number)]
            facts += [fact("kind", place, number, kind) for kind in self.agreement.kinds(form, casing)]
            facts += [fact("feat", place, number, *pair) for pair in verdict.feats.items()]
            facts += [fact("atef", place, number, *pair) for pair in verdict.atef.items() if pair[0] in self.named]
            facts.append(fact("source", place, number, form.reading.source))
            facts += [fact("lemma", place, number, lemma)] * (lemma in self.named)
            if lemma in self._orders:
                facts.append(fact("listed_order", place, number, self._orders[lemma]))
        return "".join(facts)

    def _solve(self, facts: str) -> Said:
        said: Said = defaultdict(list)
        # Each answer set is better than the last.
        for atoms in solver.Program(self._pruner.program(facts)).solve()[-1:]:
            for atom in sorted(atoms, key=str):
                said[atom[0]].append(atom[1:])
        return said


class Phrase:
    def __init__(self, shared: Phrases, tokens: list[str], wanted: WantedAnalysis, *, count_apart: bool) -> None:
        """Chooses each word's reading, and the head, which has the wanted lemma and part of speech."""
        if len(tokens) > MOST_WORDS:
            raise InputError(f"a phrase to inflect has at most {MOST_WORDS} words, and this has {len(tokens)}")
        self._shared, self._words = shared, shared.pipeline.reader.words(tokens)
        readings = list(map(shared.readings, self._words))
        known = "".join(self._known(wanted)) + fact("apart", 0) * count_apart
        facts = [shared.describe(place, self._words[place].casing, tuple(its)) for place, its in enumerate(readings)]
        for place, forms in enumerate(readings):
            for number, (_, reading) in enumerate(forms):
                if not wanted._replace(feats={}).fits(reading.lemma, reading.verdict.upos, {}):
                    facts.append(f":- head({place}), chosen({place}, {number}).\n")
        said = self._structure = shared.solve(known + "".join(facts))
        self._given = {place: readings[place][number] for place, number in sorted(said["chosen"])}
        self._head: int | None = min((place for (place,) in said["head"]), default=None)
        self._settled = known + "".join(self._settled_facts())

    @property
    def axes(self) -> Values:
        """The features that the phrase's paradigm runs through."""
        axes, features = self._structure["axis"], customs().features.items()
        found = {name: tuple(value for value in each.order if (name, value) in axes) for name, each in features}
        return {name: values for name, values in found.items() if values}

    @property
    def warnings(self) -> list[str]:
        return [self._notice(*each) for each in sorted(self._structure["warns"], key=lambda each: each[1])]

    def inflect(self, wanted: Values) -> Inflected | Lack:
        if self._head is None:
            return Lack(customs().notice("headless"))
        said = self._shared.solve(self._settled + "".join(fact("wanted", name, its[0]) for name, its in wanted.items()))
        if refusals := self._structure["refuses"] or said["refuses"]:
            return Lack(self._notice(*min(refusals, key=lambda each: each[1])))
        last = max([self._head, *(place for (place,) in said["inflects"])])
        places = [place for place in self._given if place <= last and (place,) not in said["frozen"]]
        options = []
        for place in places:
            must: Values = {name: (value,) for its, name, value in said["must"] if its == place}
            options.append(self._options(place, said, must))
            if not options[-1]:
                return Lack(source=self._given[place], wanted=must)
        path = self._shared.agreement.best(options, self._links(places, said))
        is_counted = (self._head,) in said["counted"]
        forms = self._given | dict(zip(places, path.forms, strict=True))
        head = forms[self._head]
        forms |= {place: with_gender(forms[place], gender) for place, gender in said["gender_of"]}
        feats = {
            name: value for name, value in head.reading.verdict.feats.items() if name != "Number" or not is_counted
        }
        feats.update(("Case", case) for (case,) in said["case"])
        rules = {*path.fired, *(rule for (rule,) in said["fired"]), *head.reading.verdict.rules}
        changing = tuple(place for (place,) in said["inflects"])
        return Inflected(
            tuple(map(forms.get, range(len(self._words)))),
            changing,
            head,
            FrozenMap(feats),
            tuple(sorted(rules)),
            path.broken,
        )

    def _notice(self, reason: str, place: int) -> str:
        return self._shared.lexemes.notice(reason, self._words[place].text, self._given[place].reading)

    def _options(self, place: int, said: Said, must: Values) -> list[Option]:
        given, casing, order = self._given[place], self._words[place].casing, customs()
        if (place,) not in said["inflects"]:
            return [Option(given, casing, 0, 0)]
        verdict = given.reading.verdict
        forms = self._shared.nearest(given, tuple((name, value) for name, (value,) in must.items()))
        if welcome := [use for its, use in said["welcome"] if its == place]:
            forms = sorted(forms, key=lambda each: order.use(*each) not in welcome)
        should = [(name, value) for its, name, value in said["should"] if its == place]
        cells: dict[str, Form] = {}
        for form in forms:
            cells.setdefault(form.reading.verdict.tag + form.reading.verdict.atef.get("PN", ""), form)
        ranked = sorted(cells.values(), key=lambda each: order.distance(verdict.feats, each.reading.verdict.feats, ""))
        unmet = [sum(each.reading.verdict.feats.get(name, value) != value for name, value in should) for each in ranked]
        return [Option(form, casing, unmet[rank], rank) for rank, form in enumerate(ranked)]

    def _links(self, places: list[int], said: Said) -> list[Link]:
        """Among these places. A word that asp/generation does not attach just hangs from the head."""
        found = {place: (relation, head) for relation, head, place in said["link"] if head in places}
        links = (found.get(place, ("dep", self._head)) for place in places)
        return [
            (relation, places.index(head)) if place != self._head else ("root", -1)
            for place, (relation, head) in zip(places, links, strict=True)
        ]

    def _known(self, wanted: WantedAnalysis) -> Iterator[str]:
        """What holds of the words and of the request, whatever the readings."""
        prepositions = self._shared.pipeline.lexicon.tables.prepositions
        for place, word in enumerate(self._words):
            yield fact("word", place, word.form) * (word.form in self._shared.named)
            yield fact("fraction", place) * bool(_FRACTION(word.form)) + fact("year", place) * bool(_YEAR(word.form))
            yield fact("capital", place) * (word.casing in ("capital", "upper"))
            yield from (fact("governs", place, case) for case in prepositions.get(word.form, ()))
        yield from (
            fact("asked", name, wanted.feats[name][0]) for name in ("NameType", "Gender") if name in wanted.feats
        )

    def _settled_facts(self) -> Iterator[str]:
        """The chosen readings, with what the other readings and forms have."""
        said = self._structure
        yield from (fact("settled", Constant(what), place) for what, place in said["settles"])
        yield from (fact("could_be", place, Constant(what)) for place, what in said["could_be"])
        yield from (fact("might", *each) for each in said["might"])
        for place, given in self._given.items():
            yield self._shared.describe(place, self._words[place].casing, (given,))
            if (place,) in said["inflects"]:
                yield self._shared.offers(place, given)
