"""Asks clingo for all the forms of a class of bases, with the word grammar grounded once."""

import re
from collections import Counter
from typing import NamedTuple

from razbor import solver
from razbor.grammar import Grammar, mode
from razbor.loaders.facts import Constant, fact
from razbor.loaders.tables import Tables
from razbor.loaders.word_facts import word_facts
from razbor.words.classes import BaseClass, Digest, Setting
from razbor.words.verdict import Verdict

_STRING = r'"((?:[^"\\]|\\.)*)"'
_USES_THAT_PAY = 100
_INPUTS = {"format": 2, "stated": 2, "ends": 1, "lemma_ends": 1, "prefixed": 1, "given": 1}


class Watched(NamedTuple):
    """What the rules quote, and so what can tell two bases of one format apart."""

    tails: list[str]
    lemma_ends: list[str]
    conditions: list[str]

    def facts(self) -> str:
        return "".join(
            [fact("tail", each) for each in self.tails]
            + [fact("lemma_end", each) for each in self.lemma_ends]
            + [fact("condition", Constant(each)) for each in self.conditions]
        )


def watched(rules: str) -> Watched:
    def quoted(predicate: str) -> set[str]:
        calls = re.findall(rf"\b{predicate}\(((?:{_STRING}|[^)\"])*)\)", rules)
        return {text for call, _ in calls for text in re.findall(_STRING, call)}

    rewritten = set(re.findall(rf'\bcalls_for\(\s*"\w+"\s*,\s*{_STRING}', rules))
    conditions = {name for pool in re.findall(r"\bgiven\(([^)]*)\)", rules) for name in re.findall(r"\b[a-z]\w*", pool)}
    return Watched(sorted((quoted("ends") | rewritten) - {""}), sorted(quoted("lemma_ends")), sorted(conditions))


class _Ground:
    """The grammar grounded for all classes, or for those that some constraints leave."""

    def __init__(self, text: str) -> None:
        self.program = solver.Program(text, "--trans-ext=all")
        inputs = {
            (predicate, *arguments): literal
            for predicate, arity in _INPUTS.items()
            for arguments, literal in self.program.literals(predicate, arity).items()
            if arguments != ("",)
        }
        self.literals = inputs
        self.segments = self.program.literals("segment", 2)
        self._circumstances = [
            literal for atom, literal in inputs.items() if atom[0] in ("given", "prefixed") or atom[1] == "DE"
        ]
        self._possible: dict[tuple[int, ...], bool] = {}
        self._all_false = {literal: -literal for literal in inputs.values()}

    def answers(self, true: list[int], segments: tuple[str, str] | None) -> list[solver.Answer]:
        inputs = list((self._all_false | dict(zip(true, true, strict=True))).values())
        if segments is None:
            return self.program.answers(inputs)
        suffix, ending = ("suffix", segments[0]), ("ending", segments[1])
        if ending not in self.segments or (segments[0] and suffix not in self.segments):
            return []
        suffixes = [
            literal if each == suffix else -literal for each, literal in self.segments.items() if each[0] == "suffix"
        ]
        cut = self.segments[ending], *suffixes
        # Most such questions have no answer whatever the base is like, and clingo need say so only once.
        general = (*cut, *(literal if literal in true else -literal for literal in self._circumstances))
        if general not in self._possible:
            self._possible[general] = bool(self.program.answers(general, first=True))
        return self.program.answers([*cut, *inputs]) if self._possible[general] else []


class ClassSolver:
    def __init__(self, grammar: Grammar, tables: Tables, *modes: str) -> None:
        self._schema = tables.schema
        rules = grammar.program("word")
        quoted = watched(rules)
        self._text = rules + word_facts(tables) + quoted.facts() + "".join(map(mode, ("paradigm", *modes)))
        self._general = general = _Ground(self._text)
        self._narrow: dict[tuple[str, bool], _Ground] = {}
        self._uses: Counter[tuple[str, bool]] = Counter()
        self._verdicts: dict[solver.Answer, Verdict] = {}
        tails = frozenset(tail for (tail,) in general.program.literals("tail", 1))
        self.digest = Digest(
            tails=tails,
            longest_tail=max(map(len, tails), default=1),
            lemma_ends=frozenset(quoted.lemma_ends),
            changes=tuple(sorted({(old, new) for _, old, new in general.program.literals("called", 3)})),
            postfixes=tuple(sorted(text for slot, text in general.segments if slot == "postfix")),
        )

    def solve(self, base_class: BaseClass, setting: Setting) -> list[Verdict]:
        ground = self._ground(self._schema.resolve(base_class.format)["DE"][0], setting)
        true = [
            ground.literals[atom]
            for atom in self.digest.atoms(self._schema, base_class, setting)
            if atom in ground.literals
        ]
        answers = ground.answers(true, setting.segments)
        return [self._verdicts.get(answer) or self._decode(answer) for answer in answers]

    def _ground(self, family: str, setting: Setting) -> _Ground:
        """A family that is asked for often gets a program of its own, which is smaller and so quicker."""
        key = family, not setting.conditions and not setting.prefix_format
        self._uses[key] += 1
        if self._uses[key] == _USES_THAT_PAY:
            narrowing = fact("only_family", family) + "only_plain.\n" * key[1]
            self._narrow[key] = _Ground(self._text + narrowing)
        return self._narrow.get(key, self._general)

    def _decode(self, answer: solver.Answer) -> Verdict:
        verdict = self._verdicts[answer] = Verdict.from_atoms(solver.atoms(answer))
        return verdict
