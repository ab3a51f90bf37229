"""Has clingo choose, among what the scorer proposes, the cheapest tree of each sentence.

The best-scored tree is checked first. If it breaks no rule it is the cheapest, so only the others need a search.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from razbor.loaders.tables import Tables
from razbor.rules import solver
from razbor.rules.grammar import Grammar, mode
from razbor.sentence import candidates
from razbor.sentence.candidates import GRAIN, PRICES, Candidates
from razbor.sentence.classes import Class, Classes, Grades
from razbor.sentence.expressions import Expressions
from razbor.sentence.parse import Parse, breaches_in
from razbor.sentence.plan import EVERYTHING, FAULTS, PRICED, Plan
from razbor.sentence.program import Choices, Link, Writer, Written
from razbor.sentence.scorer import RELATIONS, Scorer
from razbor.sentence.vocabulary import Signature
from razbor.support.errors import InputError
from razbor.words.reading import Word

if TYPE_CHECKING:
    from razbor.sentence.scorer.proofreader import Proofreader

# How many candidates go into one program: enough to pay for parsing the rules, and few enough to search quickly.
_CHECKED_AT_ONCE, _SEARCHED_AT_ONCE = 13_000, 2_600
_MOST_CONFLICTS = 3_000
_WINDOW = 100  # a search takes time with the square of its tokens, so a longer sentence is searched piece by piece
_SEARCH = "--opt-strategy=usc,oll,disjoint,succinct", "--eq=1", f"--solve-limit={_MOST_CONFLICTS}"
_SHOWN = {"broken": 7, "party": 5, "yields": 4, "decorates": 4, "joins": 4}
_CHOSEN = """#show. #show has(T,C,S) : has(T,C,S), may_have(T,C,S).
#show link(R,H,T,S) : link(R,H,T,S), may_link(R,H,T,S)."""
Item = TypeVar("Item")


class Chosen(NamedTuple):
    classes: dict[int, Class]
    links: dict[int, Link]


class Parser:
    def __init__(self, grammar: Grammar, tables: Tables, weights: Path, grades: Grades) -> None:
        self.scorer, plan = Scorer(weights), Plan(grammar)
        self.classes = Classes(plan, tables, grammar.off, grades)
        self.writer = Writer(grammar, plan, self.classes)
        self._expressions = Expressions(tables.expressions)
        self._bars_far_fetched = plan.bars_far_fetched
        self.candidates = Candidates(self.classes)
        self._weights, self._tables = weights, tables
        self._prices = "".join(f"price({name},{cost},{rank})." for name, (cost, rank) in PRICES.items())

    def parse(self, sentences: Sequence[list[Word]], goals: tuple[Signature, ...] = EVERYTHING) -> list[Parse]:
        """The goals say how much is to be told of each tree."""
        parses = self.proposed(sentences)
        self.check(parses, goals)
        self.check(self._search(parses), goals)
        return parses

    def proofread(self, sentences: Sequence[list[Word]]) -> list[Parse]:
        """The same trees, with the faults that the rules find once they hear which words look wrong."""
        if not self._proofreader:
            return self.parse(sentences, FAULTS)
        parses = self.trees(sentences)
        for each, odds in zip(parses, self._proofreader.suspicions([x.prices for x in parses]), strict=True):
            each.suspicions = odds
        self.check(parses, FAULTS)
        return parses

    def trees(self, sentences: Sequence[list[Word]]) -> list[Parse]:
        """The same trees, with nothing told of them."""
        parses = self.proposed(sentences)
        self.check(parses, PRICED)
        self._search(parses)
        for each in parses:
            each.breaches = []
        return parses

    def lemmas(self, sentences: Sequence[list[Word]]) -> list[list[str]]:
        """Those of `parse`. A sentence is not scored, or not solved, if every tree would give the same."""
        if not self._bars_far_fetched:
            return [each.lemmas() for each in self.trees(sentences)]
        settled = [all(word.sole_lemma for word in words) for words in sentences]
        parses = self.proposed(
            [x for x, is_settled in zip(sentences, settled, strict=True) if not is_settled], lemmas_only=True
        )
        underrated = self.candidates.underrated
        doubtful = [x for x in parses if candidates.rival_lemmas(x, range(len(x.words))) or underrated(x)]
        for each in doubtful:
            each.chosen = self.candidates.likeliest(each.words, each.prices)
        self.check(doubtful, PRICED)
        self._search([x for x in doubtful if candidates.rival_lemmas(x, candidates.near_a_breach(x)) or underrated(x)])
        found = (each.lemmas() for each in parses)
        return [
            [word.sole_lemma for word in x] if is_settled else next(found)
            for x, is_settled in zip(sentences, settled, strict=True)
        ]

    def proposed(self, sentences: Sequence[list[Word]], *, lemmas_only: bool = False) -> list[Parse]:
        """The best-scored trees, as yet unchecked."""
        return [
            Parse(
                words,
                prices,
                self._expressions,
                self.candidates.likeliest(words, prices, lemmas_only),
                [(RELATIONS[relation], head) for relation, head in zip(prices.relations, prices.heads, strict=True)],
            )
            for words, prices in zip(sentences, self.scorer.price(sentences), strict=True)
        ]

    def check(self, parses: Sequence[Parse], goals: tuple[Signature, ...] = FAULTS) -> None:
        """Note in each what the rules say of its tree as it is."""
        shown = "".join(f"#show {name}/{arity}." for name, arity in _SHOWN.items() if (name, arity - 1) in goals)
        shown += "#show fired/3." * (goals == EVERYTHING)
        for batch in _batches(parses, lambda each: len(each.words), _CHECKED_AT_ONCE):
            written = self.writer.write([self.candidates.as_chosen(each) for each in batch], goals)
            said, fired = self._asked(written, _what_is_said, shown)
            for number, each in enumerate(batch):
                atoms, each.fired = said.get(number, ()), fired.get(number, {})
                each.breaches = list(breaches_in(atoms, len(each.words))) if atoms else []
                each.spans = sorted(
                    [atom[1:] for atom in atoms if atom[0] == "joins"], key=lambda x: (x[2], x[1], x[0])
                )
                each.decorations = sorted([atom[1:] for atom in atoms if atom[0] == "decorates"])

    def cheapest(self, sentences: Sequence[Choices]) -> list[Chosen]:
        """For each, what is chosen where there is a choice. Nothing, if the search is given up."""
        found: dict[int, Chosen] = {}
        for numbers in _batches(range(len(sentences)), lambda number: sentences[number].size, _SEARCHED_AT_ONCE):
            found.update(zip(numbers, self._cheapest([sentences[number] for number in numbers]), strict=True))
        return [found[number] for number in range(len(sentences))]

    def _cheapest(self, sentences: Sequence[Choices]) -> list[Chosen]:
        written = self.writer.write(sentences, PRICED)

        def search(program: solver.Program) -> tuple[list[str], bool]:
            put_prices(program, written)
            answer, finished = program.last()
            return solver.written(answer or ()), finished

        answer, finished = self._asked(written, search, _CHOSEN)
        if not finished and len(sentences) > 1:
            half = len(sentences) // 2
            return [*self._cheapest(sentences[:half]), *self._cheapest(sentences[half:])]
        found = [Chosen({}, {}) for _ in sentences]
        for atom in answer:
            if atom in written.classes:
                number, token, its, _ = written.classes[atom]
                found[number].classes[token] = its
            else:
                number, token, link, _ = written.links[atom]
                found[number].links[token] = link
        return found

    def _search(self, parses: Sequence[Parse]) -> list[Parse]:
        """Gives those whose trees have changed."""
        broken = [each for each in parses if candidates.bound(each)]
        before = [(each.chosen, each.links) for each in broken]
        for start in range(0, max((len(each.words) for each in broken), default=0), _WINDOW):
            self._search_in([each for each in broken if len(each.words) > start], range(start, start + _WINDOW))
        suspect = [each for each in broken if _first_is_blamed(each) and self.candidates.underrated(each)]
        self.check(suspect, PRICED)
        for each in suspect:
            self._look_again(each)
        pairs = zip(broken, before, strict=True)
        return [each for each, old in pairs if (each.chosen, each.links) != old or each in suspect]

    def _search_in(self, parses: Sequence[Parse], window: range) -> None:
        offers = [(each, *self.candidates.ways_round(each, self._bars_far_fetched, window)) for each in parses]
        offers = [each for each in offers if each[2]]
        for (parse, _, numbers), (classes, links) in zip(offers, self.cheapest([x[1] for x in offers]), strict=True):
            parse.chosen = [
                numbers[token][classes[token]] if token in classes else number
                for token, number in enumerate(parse.chosen)
            ]
            parse.links = [links.get(token, link) for token, link in enumerate(parse.links)]

    def _look_again(self, parse: Parse) -> None:
        """The scorer's links follow its readings, so an overlooked reading needs links of its own."""
        numbers, first = self.candidates.underrated(parse), parse.words[0]
        if not (numbers and _first_is_blamed(parse)):
            return
        narrowed = Word(first.text, first.form, first.casing, tuple(first.readings[each] for each in numbers))
        [other] = self.parse([[narrowed, *parse.words[1:]]], PRICED)
        other = replace(parse, chosen=[numbers[other.chosen[0]], *other.chosen[1:]], links=other.links, forced=True)
        self.check([other], PRICED)
        if not other.breaches:
            parse.chosen, parse.links, parse.forced = other.chosen, other.links, True

    @cached_property
    def _proofreader(self) -> "Proofreader | None":
        from razbor.sentence.scorer.proofreader import Proofreader

        return Proofreader.of_folder(self._weights, self._tables)

    def _asked(self, written: Written, question: Callable[[solver.Program], Item], shown: str) -> Item:
        return written.asked(question, shown + self.writer.switches + self._prices + mode("cheapest"), *_SEARCH)


def _what_is_said(program: solver.Program) -> tuple[dict[int, list[solver.Atom]], dict[int, dict[int, list[str]]]]:
    """By sentence: its atoms, and apart from them the rules that license each token."""
    answer, _ = program.last()
    if answer is None:
        raise InputError("the sentence rules contradict themselves: they leave a sentence no answer set")
    said: dict[int, list[solver.Atom]] = {}
    fired: dict[int, dict[int, list[str]]] = {}
    for symbol, text in zip(answer, solver.written(answer), strict=True):
        if text.startswith("fired("):
            rule, token, sentence = text[7:-1].split(",")
            fired.setdefault(int(sentence), {}).setdefault(int(token), []).append(rule[:-1])
        else:
            [atom] = solver.decoded([symbol])
            said.setdefault(atom[-1], []).append(atom[:-1])
    return said, fired


def _first_is_blamed(parse: Parse) -> bool:
    return any(each.strength == "normal" and 0 in each.tokens for each in parse.breaches)


def put_prices(program: solver.Program, written: Written) -> None:
    literals = written.literals(program)
    options = (*written.classes.items(), *written.links.items())
    costs = [(literals[atom], *divmod(option[3], GRAIN)) for atom, option in options if atom in literals]
    program.price([(literal, steps) for literal, steps, _ in costs if steps], 1)
    program.price([(literal, rest) for literal, _, rest in costs if rest], 0)


def _batches(items: Iterable[Item], size_of: Callable[[Item], int], most: int) -> Iterator[list[Item]]:
    """Of even size, each with its longest first: so the same atoms come again, and clingo has fewer to keep."""
    in_order = sorted(items, key=size_of, reverse=True)
    count = -(-sum(map(size_of, in_order)) // most)
    return (batch for start in range(count) if (batch := in_order[start::count]))
