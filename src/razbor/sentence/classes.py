"""Sorts readings into classes that no sentence rule tells apart, and has clingo find what is true of each class."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

from razbor.loaders.facts import Constant, term
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules import solver, syntax
from razbor.rules.lexing import unescaped
from razbor.rules.rows import FIRST, SECOND
from razbor.rules.steps import Atom
from razbor.sentence.patterns import pattern_of, view_of
from razbor.sentence.plan import EVERYTHING, Plan, live, union
from razbor.sentence.vocabulary import COULD, SPELT, VIEWED, possible_facts
from razbor.support.feats import parsed_feats
from razbor.support.frozen import FrozenMap
from razbor.words import patterns
from razbor.words.facts import decoration_facts, syntax_of
from razbor.words.reading import GRADES, Reading, Word

_WORDS_KEPT, _CLASSES_KEPT = 4_000, 12_000
_UNREAD = ("token",), ("upos", "X")  # of a word that has no reading
_TEXT = attrgetter("text")
Grades = Callable[[Word], Sequence[str]]  # how rare each reading of a word is


class Form(NamedTuple):
    """A fact as it is written for the patterns that read it so. It has gaps for its token and its sentence."""

    text: str
    meets: int

    @staticmethod
    def of(atom: syntax.Atom, meets: int) -> "Form":
        return Form(f"{atom.name}({FIRST}{','.join(atom.arguments)},{SECOND})", meets)


class Fact:
    """Something true of a reading. There is one object for each."""

    __slots__ = ("after", "forms", "meets", "signature", "text")

    def __init__(self, atom: Atom, plan: Plan) -> None:
        whole = syntax.Atom(atom[0], ("", *map(term, atom[1:])))
        self.signature, self.after = whole.signature, ",".join(whole.arguments)
        self.text, self.meets = str(whole), plan.patterns.met_by(pattern_of(whole))
        self.forms = [Form.of(whole, self.meets)]
        if (place := VIEWED.get(whole.signature)) and (view := view_of(whole, place)) != whole:
            by_name = self.meets & ~plan.patterns.open_at(whole.signature, place)
            self.forms = [Form.of(whole, self.meets & ~by_name), Form.of(view, by_name)]


class Class:
    """The facts that the rules of the whole sentence read of a reading, and the hard rules that exclude it."""

    __slots__ = ("excluded_by", "facts")

    def __init__(self, facts: tuple[Fact, ...], excluded_by: tuple[str, ...]) -> None:
        self.facts, self.excluded_by = facts, excluded_by


class _Given(NamedTuple):
    """Some facts of a reading: as inputs of the statements about one reading, and those that the others read."""

    true: int
    facts: tuple[Fact, ...]


class _Known(NamedTuple):
    """What has been worked out of a word, and of all that differ from it in nothing that a rule reads."""

    maker: "Classes"
    could: frozenset[str]
    classes: list[Class | None]
    admitted: dict[Class, list[int]]


class Classes:
    def __init__(self, plan: Plan, tables: Tables, off: frozenset[str], grades: Grades) -> None:
        self._plan, self._tables, self._off, self._grades = plan, tables, off, grades
        self._prepositions = {fold(word): cases for word, cases in tables.prepositions.items()}
        self.fact = lru_cache(_CLASSES_KEPT)(lambda atom: Fact(atom, plan))
        self._classes = lru_cache(_CLASSES_KEPT)(Class)
        self._solved = lru_cache(_CLASSES_KEPT)(self._solve)
        self._kinds = lru_cache(_WORDS_KEPT)(lambda true: [atom[2] for atom in self._said(true) if atom[0] == "is"])
        self._part = lru_cache(_CLASSES_KEPT)(self._given_by)
        self._of_like_words: dict[tuple[Any, ...], _Known] = {}

        read_locally = union(line.reads for line in plan.local)
        read = plan.reads(EVERYTHING) | read_locally
        quoted = [(name, keys[1]) for (name, keys), bit in plan.patterns.bits.items() if name in SPELT and bit & read]
        spellings = [(name, unescaped(key[1:-1])) for name, key in quoted if key.startswith('"')]
        self._spellings = {name: {text for its, text in spellings if its == name} for name in SPELT}
        self._spellings["word"].update(self._prepositions)
        self._any_spelling = any(not key for _, key in quoted)
        self._graded = any(self.fact(("frequency", Constant(grade))).meets & read for grade in GRADES)

        possible = {*possible_facts(tables), *spellings}.difference(plan.alike)
        inputs = sorted(each for each in possible if self.fact(each).meets & read_locally)
        inputs.sort(key=lambda each: each[0] in SPELT)
        self._bits = {each: 1 << place for place, each in enumerate(inputs)}
        self._bits |= {each: self._bits[first] for each, first in plan.alike.items()}
        # Most words are quoted by no rule, and a program without the quoted ones is several times quicker.
        plain = [each for each in inputs if each[0] not in SPELT]
        self._programs = lru_cache(None)(lambda quoted: self._ground(inputs if quoted else plain))
        self._first_quoted = 1 << len(plain)

    def made_of(self, facts: Iterable[Fact], excluded_by: tuple[str, ...] = ()) -> Class:
        return self._classes(tuple(sorted(set(facts), key=_TEXT)), excluded_by)

    def of(self, word: Word, number: int) -> Class:
        """The class of one of a word's readings."""
        known = self._known(word)
        found = known.classes[number]
        if found is None:
            likeness = self._likeness(word, number, known.could) if word.readings else (self._part(tuple, _UNREAD),)
            found = known.classes[number] = self._classify(likeness)
        return found

    def admitted(self, word: Word) -> dict[Class, list[int]]:
        """By class, the readings that no hard rule excludes by itself; or all, if it excludes each."""
        known = self._known(word)
        if not known.admitted:
            classes = [self.of(word, number) for number in range(len(known.classes))]
            for number, its in enumerate(classes):
                if not its.excluded_by or all(each.excluded_by for each in classes):
                    known.admitted.setdefault(its, []).append(number)
        return known.admitted

    def kinds(self, word: Word, number: int) -> list[Any]:
        """Every kind that a reading is of, even those that no sentence rule asks for."""
        return self._kinds(union(each.true for each in self._likeness(word, number, _could(word))))

    def of_anything(self) -> Class:
        """One of which every fact is true, to try rules on."""
        derived = (fact for each in self._bits.values() for fact in self._solved(each).facts)
        spelt = ((name, text) for name, texts in self._spellings.items() for text in texts)
        given = map(self.fact, [*possible_facts(self._tables), *spelt])
        return self.made_of([*given, *derived])

    def graded(self, plain: Class, grades: Iterable[str]) -> Class:
        facts = [self.fact(("frequency", Constant(grade))) for grade in grades]
        return self.made_of([*plain.facts, *facts], plain.excluded_by)

    def _likeness(self, word: Word, number: int, could: frozenset[str]) -> tuple[_Given, ...]:
        """The facts of a reading, in parts that each come again in many others."""
        reading = word.readings[number]
        verdict, grade = reading.verdict, self._grades(word)[number] if self._graded else ""
        *spelt, syntax = self._lexical(word, reading)
        return (
            self._part(self._decorated, verdict.upos, verdict.feats, verdict.atef, syntax),
            self._part(self._met, reading.source, word.casing, could, grade),
            self._part(self._spelt, verdict.upos == "ADP", *spelt),
        )

    def _lexical(self, word: Word, reading: Reading) -> tuple[str, str, str, str]:
        """Its form, lemma and unit, as far as rules ask for them; and its syntactic formats."""
        form, lemma, unit = (
            word.form,
            fold(reading.lemma.lower()),
            fold((reading.entry.unit or reading.entry.lemma).lower()),
        )
        if not self._any_spelling:
            forms, lemmas, units = self._spellings.values()
            form, lemma, unit = form * (form in forms), lemma * (lemma in lemmas), unit * (unit in units)
        return form, lemma, unit, syntax_of(reading, self._tables)

    def _known(self, word: Word) -> _Known:
        if word.classed[0] is self:
            return word.classed  # type: ignore[return-value]
        pattern = patterns.pattern_of(word)
        key = (
            pattern,
            word.form * self._graded,
            *[self._lexical(word, word.readings[place]) for place in pattern.firsts],
        )
        known = self._of_like_words.get(key)
        if known is None:
            if len(self._of_like_words) >= _CLASSES_KEPT:
                self._of_like_words.clear()
            known = self._of_like_words[key] = _Known(self, _could(word), [None] * (len(word.readings) or 1), {})
        word.classed = known
        return known

    def _decorated(self, upos: str, feats: FrozenMap, atef: FrozenMap, syntax: str) -> list[Atom]:
        return [("token",), *decoration_facts(upos, feats, atef, syntax, self._tables)]

    def _met(self, source: str, casing: str, could: frozenset[str], grade: str) -> list[Atom]:
        graded: list[Atom] = [("frequency", Constant(grade))] * bool(grade)
        return [("source", source), ("written", casing), *(("could", each) for each in could), *graded]

    def _spelt(self, is_preposition: bool, *spelt: str) -> list[Atom]:
        cases = self._prepositions.get(spelt[0], ()) if is_preposition else ()
        return [*(each for each in zip(SPELT, spelt, strict=True) if each[1]), *(("governs", case) for case in cases)]

    def _given_by(self, atoms_of: Callable[..., Iterable[Atom]], *values: Any) -> _Given:
        atoms = list(atoms_of(*values))
        facts = tuple([each for each in map(self.fact, atoms) if each.meets & self._plan.read])
        return _Given(union(self._bits.get(each, 0) for each in atoms), facts)

    def _classify(self, likeness: tuple[_Given, ...]) -> Class:
        derived = self._solved(union(each.true for each in likeness))
        return self.made_of(chain(derived.facts, *[each.facts for each in likeness]), derived.excluded_by)

    def _ground(self, inputs: list[Atom]) -> tuple[solver.Program, list[int]]:
        """The statements about one reading, and the literal of each input."""
        facts = list(map(self.fact, inputs))
        atoms = [f"{each.signature[0]}(0{each.after})" for each in facts]
        lines = live(self._plan.local, union(each.meets for each in facts))[0]
        text = "".join(f"#external {each}. [free]" for each in atoms) + "".join([line.text for line in lines])
        shown = [("excluded", 2), *self._plan.local_heads]
        program = solver.Program(text + "".join(f"#show {name}/{arity}." for name, arity in shown))
        literals: dict[str, int] = {}
        for signature in {each.signature for each in facts}:
            literals |= program.written_literals(*signature)
        return program, [literals[each] for each in atoms]

    def _said(self, true: int) -> list[Atom]:
        program, literals = self._programs(true >= self._first_quoted)
        assumptions = [-each for each in literals]
        while true:
            place = true.bit_length() - 1
            assumptions[place], true = literals[place], true ^ 1 << place
        return program.first(assumptions)

    def _solve(self, true: int) -> Class:
        said = self._said(true)
        facts = [self.fact((atom[0], *atom[2:])) for atom in said if atom[0] != "excluded"]
        rules = {atom[2] for atom in said if atom[0] == "excluded"} - self._off
        return self.made_of([fact for fact in facts if fact.meets & self._plan.read], tuple(sorted(rules)))


def _could(word: Word) -> frozenset[str]:
    return _united(frozenset([_could_be(each.verdict.tag) for each in word.readings]))


@cache
def _could_be(tag: str) -> frozenset[str]:
    upos, _, feats = tag.partition(" ")
    return frozenset([upos, *(value for name, value in parsed_feats(feats).items() if name in COULD)])


@lru_cache(_WORDS_KEPT)
def _united(sets: frozenset[frozenset[str]]) -> frozenset[str]:
    return frozenset().union(*sets)
