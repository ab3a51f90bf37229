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
_USES_THAT_PAY = 40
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
        self.places = {atom: place for place, atom in enumerate(inputs)}
        self.all_false = [-literal for literal in inputs.values()]
        self.segments = self.program.literals("segment", 2)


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
        self.digest = Digest(
            tails=frozenset(tail for (tail,) in general.program.literals("tail", 1)),
            lemma_ends=frozenset(quoted.lemma_ends),
            changes=tuple(sorted({(old, new) for _, old, new in general.program.literals("called", 3)})),
            postfixes=tuple(sorted(text for slot, text in general.segments if slot == "postfix")),
        )

    def solve(self, base_class: BaseClass, setting: Setting) -> list[Verdict]:
        ground = self._ground(self._schema.resolve(base_class.format)["DE"][0], setting)
        assumptions = list(ground.all_false)
        for atom in self.digest.atoms(self._schema, base_class, setting):
            if (place := ground.places.get(atom)) is not None:
                assumptions[place] = abs(assumptions[place])
        if setting.ending is not None:
            if ("ending", setting.ending) not in ground.segments:
                return []
            assumptions.append(ground.segments["ending", setting.ending])
        known = self._verdicts
        return [known.get(answer) or self._decode(answer) for answer in ground.program.answers(assumptions)]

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
