"""Asks clingo for all the forms of a class of bases, with the word grammar grounded once."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from razbor.loaders.facts import Constant, fact
from razbor.loaders.tables import Tables
from razbor.loaders.word_facts import word_facts
from razbor.rules import solver
from razbor.rules.grammar import Grammar, mode
from razbor.rules.lexing import code_of
from razbor.words.classes import Assumptions, BaseClass, Classifier, Segments
from razbor.words.verdict import Verdict, VerdictMaker

_STRING = r'"((?:[^"\\]|\\.)*)"'
_SHOW = re.compile(r"#show +\w+/\d+\.")
_USES_THAT_PAY = 100
_INPUTS = {"format": 2, "stated": 2, "ends": 1, "lemma_ends": 1, "lemma": 1, "prefixed": 1, "given": 1}
_SLOTS = ("suffix", "ending", "postfix")


class Watched(NamedTuple):
    """What the rules quote, and so what can tell two bases of one format apart."""

    tails: list[str]
    lemma_ends: list[str]
    lemmas: list[str]
    conditions: list[str]

    def facts(self) -> str:
        return "".join(
            [fact("tail", each) for each in self.tails]
            + [fact("lemma_end", each) for each in self.lemma_ends]
            + [fact("named_lemma", each) for each in self.lemmas]
            + [fact("condition", Constant(each)) for each in self.conditions]
        )


def watched(text: str) -> Watched:
    rules = code_of(text)

    def quoted(predicate: str) -> set[str]:
        calls = re.findall(rf"\b{predicate}\(((?:{_STRING}|[^)\"])*)\)", rules)
        return {text for call, _ in calls for text in re.findall(_STRING, call)}

    rewritten = set(re.findall(rf'\bcalls_for\(\s*"\w+"\s*,\s*{_STRING}', rules))
    conditions = {name for pool in re.findall(r"\bgiven\(([^)]*)\)", rules) for name in re.findall(r"\b[a-z]\w*", pool)}
    # Where lemma/1 has a variable, any string may be a lemma: the rule may read them from a list of its own.
    lemmas = set(re.findall(_STRING, rules)) if re.search(r"\blemma\(\s*[A-Z]", rules) else quoted("lemma")
    return Watched(
        sorted((quoted("ends") | rewritten) - {""}), sorted(quoted("lemma_ends")), sorted(lemmas), sorted(conditions)
    )


def word_rules(grammar: Grammar, tables: Tables) -> str:
    """With the tables' facts, but with no mode."""
    rules = grammar.program("word")
    return rules + word_facts(tables) + watched(rules).facts()


def classifier_of(grammar: Grammar, tables: Tables) -> Classifier:
    """The last answer of brave reasoning has every shown atom that any answer set has, so little is shown."""
    text = _SHOW.sub("", word_rules(grammar, tables)) + mode("paradigm") + mode("changes")
    possible = solver.atoms((solver.Program(text, "--enum-mode=brave").answers() or [()])[-1])
    tails = frozenset(atom[1] for atom in possible if atom[0] == "tail")
    return Classifier(
        tails=tails,
        longest_tail=max(map(len, tails), default=1),
        lemma_ends=frozenset(watched(grammar.program("word")).lemma_ends),
        lemmas=frozenset(watched(grammar.program("word")).lemmas),
        changes=tuple(sorted(atom[1:] for atom in possible if atom[0] == "changes_before")),
        postfixes=tuple(sorted(atom[1] for atom in possible if atom[0] == "postfix")),
    )


class _Ground:
    """The grammar grounded for all classes, or for those that some constraints leave."""

    def __init__(self, text: str) -> None:
        self._program = solver.Program(text, "--trans-ext=all")
        self._inputs = {
            (predicate, *arguments): literal
            for predicate, arity in _INPUTS.items()
            for arguments, literal in self._program.literals(predicate, arity).items()
            if arguments != ("",)
        }
        self._all_false = {literal: -literal for literal in self._inputs.values()}
        self._broad = {literal: -literal for atom, literal in self._inputs.items() if _is_broad(atom)}
        self._segments = self._program.literals("segment", 2)

    def answers(
        self, atoms: Iterable[solver.Atom], segments: Segments | None, *, broadly: bool = False
    ) -> list[solver.Answer]:
        """`broadly` leaves all but the broad inputs open, and asks for one answer only."""
        demanded = []
        for slot, text in zip(_SLOTS, segments or (), strict=False):
            if not text and slot != "ending":
                demanded += [-literal for each, literal in self._segments.items() if each[0] == slot]
            elif (slot, text) in self._segments:
                demanded.append(self._segments[slot, text])
            else:
                return []
        true = {literal: literal for literal in map(self._inputs.get, atoms) if literal}
        inputs = (self._broad if broadly else self._all_false) | true
        return self._program.answers([*demanded, *inputs.values()], first=broadly)


def _is_broad(atom: solver.Atom) -> bool:
    return atom[0] in ("given", "prefixed") or atom[:2] in (("format", "DE"), ("format", "UP"))


class ClassSolver:
    def __init__(self, grammar: Grammar, tables: Tables, classifier: Classifier, *modes: str) -> None:
        self._schema, self._classifier = tables.schema, classifier
        self._text = word_rules(grammar, tables) + "".join(map(mode, ("paradigm", *modes)))
        self._grounds: dict[tuple[str, bool] | None, _Ground] = {}
        self._uses: Counter[tuple[str, bool]] = Counter()
        self._verdicts: dict[bytes, Verdict] = {}
        self._maker = VerdictMaker()
        self._possible: dict[tuple[object, ...], bool] = {}

    def solve(self, base_class: BaseClass, assumed: Assumptions) -> list[Verdict]:
        family = self._schema.resolve(base_class.format)["DE"][0]
        atoms = self._classifier.atoms(self._schema, base_class, assumed)
        if assumed.segments:
            # Most such questions have no answer whatever the base is like, and clingo need say so only once.
            broad = tuple(filter(_is_broad, atoms))
            key = broad, assumed.segments
            if key not in self._possible:
                self._possible[key] = bool(self._ground(family, assumed).answers(broad, assumed.segments, broadly=True))
            if not self._possible[key]:
                return []
        answers = self._ground(family, assumed).answers(atoms, assumed.segments)
        return list(map(self._verdict, answers))

    def _ground(self, family: str, assumed: Assumptions) -> _Ground:
        """A family that is asked for often gets a program of its own, which is smaller and so quicker."""
        narrow = family, not assumed.conditions and not assumed.prefix_format
        self._uses[narrow] += 1
        key = narrow if self._uses[narrow] >= _USES_THAT_PAY else None
        if key not in self._grounds:
            narrowing = fact("only_family", family) + "only_plain.\n" * key[1] if key else ""
            self._grounds[key] = _Ground(self._text + narrowing)
        return self._grounds[key]

    def _verdict(self, answer: solver.Answer) -> Verdict:
        key = array("Q", answer).tobytes()  # a fifth of the tuple's size
        verdict = self._verdicts.get(key)
        if verdict is None:
            verdict = self._verdicts[key] = self._maker.verdict(solver.atoms(answer))
        return verdict
