"""Leaves out the rules that some facts cannot reach. On a small problem, preparing rules is most of the time."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import partial

from razbor.rules import solver
from razbor.rules.syntax import OTHER, statements
from razbor.sentence.plan import Line, live, union
from razbor.support import cache as disk
from razbor.support import packed

_SYMBOLS = re.compile(r'"(?:[^"\\\n]|\\.)*"|(?<![\w\'])_*[a-z][\w\']*').findall


class Pruner:
    """A rule cannot fire if an atom of its body has a name or constant that no fact has and no live rule gives."""

    def __init__(self, rules: str) -> None:
        self._bits, lines, self._always = packed.loads(disk.compiled("pruning", [rules], partial(_compile, rules))[""])
        self._lines = [Line(*each) for each in lines]

    def program(self, facts: str) -> str:
        """With the facts. It has the same answer sets as all the rules would."""
        present = union(self._bits.get(each, 0) for each in set(_SYMBOLS(facts)))
        return "".join([*(line.text for line in live(self._lines, present)[0]), self._always, facts])


def _compile(rules: str) -> disk.Sections:
    bits: defaultdict[str, int] = defaultdict(lambda: 1 << len(bits))

    def named(parts: Iterable[object]) -> int:
        return union(bits[symbol] for part in parts for symbol in _SYMBOLS(str(part)))

    # A body may bring in a constant too, as in Kind = noun.
    lines = [
        (str(each), named(each.positive), 0, named([each.head, *(part for part in each.body if part.kind == OTHER)]))
        for each in statements(rules)
    ]
    always = [str(each) for each in solver.syntax_trees(rules) if each.ast_type.name not in ("Rule", "Comment")]
    return {"": packed.dumps([dict(bits), lines, "".join(always)])}
