"""Writes the choices of several sentences, and the rules that bear on them, as one clingo program."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from math import prod
from typing import NamedTuple, TypeVar

from razbor.loaders.facts import fact
from razbor.rules.apart import apart
from razbor.rules.grammar import STEP_LEVELS, Grammar
from razbor.rules.rows import FIRST, SECOND, THIRD, Rows
from razbor.rules.solver import Program
from razbor.sentence.classes import Class, Classes, Fact
from razbor.sentence.patterns import key_of
from razbor.sentence.plan import EVERYTHING, Plan
from razbor.sentence.vocabulary import Signature

Link = tuple[str, int]  # a relation, and a head or -1
_Table = tuple[range, range]
Result = TypeVar("Result")
_KEPT = 8_000
_MANY_ROWS = 5_000  # a smaller program is not worth a process


class Choices(NamedTuple):
    """What each token of a sentence may be, and what that costs."""

    classes: Sequence[dict[Class, int]]
    links: Sequence[dict[Link, int]]
    facts: Sequence[tuple[str, tuple[str, ...]]] = ()  # a predicate, and its arguments as text

    @property
    def size(self) -> int:
        """How many choices there are to make. A token that has none still takes some grounding."""
        return sum(map(len, self.classes)) + sum(map(len, self.links)) - len(self.links) * 7 // 4


class Written(NamedTuple):
    text: str
    rows: list[Sequence[int]]
    # By the text of each atom that may be chosen: its sentence, its token, what it stands for, and its cost.
    classes: dict[str, tuple[int, int, Class, int]]
    links: dict[str, tuple[int, int, Link, int]]

    def program(self, more: str, *options: str) -> Program:
        return Program(self.text + more, *options, rows=self.rows)

    def literals(self, program: Program) -> dict[str, int]:
        """Of the atoms that may be chosen, by their text."""
        return program.written_literals("has", 3) | program.written_literals("link", 4)

    def asked(self, question: Callable[[Program], Result], more: str, *options: str) -> Result:
        """The answer, in plain values, to a question about its program."""

        def work() -> Result:
            return question(self.program(more, *options))

        return apart(work) if sum(map(len, self.rows)) > _MANY_ROWS else work()


class Writer:
    def __init__(self, grammar: Grammar, plan: Plan, classes: Classes) -> None:
        self._plan, self._classes = plan, classes
        self._parted = lru_cache(_KEPT)(self._part)
        self._meets = lru_cache(_KEPT)(plan.patterns.met_by)
        self._reads = lru_cache(None)(plan.reads)
        self._given = plan.patterns.named([("on", 1), ("strength", 2)])
        self._strengths = "".join(
            f'strength("{name}",{rule.strength}).' for name, rule in grammar.rules.items() if rule.level in STEP_LEVELS
        )
        quoted = plan.text(EVERYTHING)
        self.names = [name for name in grammar.rules if f'"{name}"' in quoted]
        self.switches = "".join(fact("on", name) for name in self.names if name not in grammar.off)

    def write(self, sentences: Sequence[Choices], goals: tuple[Signature, ...], *, as_text: bool = False) -> Written:
        """With no word on which rules are on."""
        written, rows = Written("", [], {}, {}), Rows(as_text=as_text)
        # A token's code is its place in a table with a line for each sentence.
        table = range(max(len(each.classes) for each in sentences)), range(len(sentences))
        present, lines = self._given, [self._strengths, f"sentence(0..{len(sentences) - 1})."]
        readings = self._readings(sentences, self._reads(goals), rows, table, written)
        for meets, line in chain(readings, self._links(sentences, rows, table, written)):
            present |= meets
            lines.append(line)
        for number, sentence in enumerate(sentences):
            for name, arguments in sentence.facts:
                lines.append(f"{name}({','.join(arguments)},{number}).")
                present |= self._meets((name, tuple(map(key_of, arguments))))
        lines.append(self._plan.text(goals, present))
        return written._replace(text="\n".join(filter(None, lines)) + "\n", rows=rows.lists)

    def _readings(
        self, sentences: Sequence[Choices], read: int, rows: Rows, table: _Table, written: Written
    ) -> Iterator[tuple[int, str]]:
        certain: defaultdict[Class, list[int]] = defaultdict(list)
        possible: defaultdict[Class, list[int]] = defaultdict(list)
        width, size, most = len(table[0]), prod(map(len, table)), 1
        for number, sentence in enumerate(sentences):
            for code, options in enumerate(sentence.classes, number * width):
                if len(options) == 1:
                    [common] = options
                else:
                    common, differences = self._parted(tuple(options))
                    token, most = code % width, max(most, len(options))
                    for rank, (its, cost) in enumerate(options.items()):
                        possible[differences[rank]].append(code + rank * size)
                        written.classes[f"has({token},{rank},{number})"] = number, token, its, cost
                certain[common].append(code)
        ranked, choice = (*table, range(most)), f"({FIRST},{THIRD},{SECOND})"
        if possible:
            codes = sorted(chain.from_iterable(possible.values()))
            yield self._meets(("may_have", ("", ""))), rows.statements(f"may_have{choice}", "", codes, ranked)
        for by_class, body, digits in ((certain, "", table), (possible, f"has{choice}", ranked)):
            by_fact: defaultdict[Fact, list[int]] = defaultdict(list)
            for its, codes in by_class.items():
                for each in its.facts:
                    by_fact[each] += codes
            for each, codes in by_fact.items():
                codes.sort()
                heads = [form.text for form in each.forms if form.meets & read]
                yield each.meets, "\n".join([rows.statements(head, body, codes, digits) for head in heads])

    def _links(
        self, sentences: Sequence[Choices], rows: Rows, table: _Table, written: Written
    ) -> Iterator[tuple[int, str]]:
        certain: defaultdict[str, list[int]] = defaultdict(list)
        possible: defaultdict[str, list[int]] = defaultdict(list)
        width, size = len(table[0]), prod(map(len, table))
        for number, sentence in enumerate(sentences):
            for code, options in enumerate(sentence.links, number * width):
                if len(options) == 1:
                    [(relation, head)] = options
                    certain[relation].append(code + (head + 1) * size)
                    continue
                token = code % width
                for (relation, head), cost in options.items():
                    possible[relation].append(code + (head + 1) * size)
                    written.links[f'link("{relation}",{head},{token},{number})'] = number, token, (relation, head), cost
        for name, by_relation in (("link", certain), ("may_link", possible)):
            for relation, codes in by_relation.items():
                keys = f'"{relation}"', "", ""
                meets = self._meets(("link", keys)) | self._meets((name, keys))
                atom = f'{name}("{relation}",{THIRD},{FIRST},{SECOND})'
                yield meets, rows.statements(atom, "", codes, (*table, range(-1, width)))

    def _part(self, classes: tuple[Class, ...]) -> tuple[Class, list[Class]]:
        """What all have in common, and what each has beside."""
        common = set(classes[0].facts).intersection(*[each.facts for each in classes])
        made_of = self._classes.made_of
        return made_of(common), [made_of(set(each.facts) - common) for each in classes]
