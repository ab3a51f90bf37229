"""Leaves out the rules that some facts cannot reach. On a small problem, preparing rules is most of the time."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from razbor.rules.lexing import blanked, code_of

_SYMBOL = re.compile(r'"(?:[^"\\\n]|\\.)*"|(?<![\w\'])_*[a-z][\w\']*')
_END = re.compile(r"(?<!\.)\.(?!\.)(?:\s*\[[^]]*\])?")
_ATOM = re.compile(r"\s*[a-z]\w*(?:\([^:{}]*\))?\s*")
_POOL = re.compile(rf"\((?:\s*(?:{_SYMBOL.pattern})\s*;)+\s*(?:{_SYMBOL.pattern})\s*\)")


class _Statement(NamedTuple):
    text: str
    needs: list[frozenset[str]]  # one symbol of each
    gives: frozenset[str]


class Pruner:
    """A rule cannot fire if an atom of its body has a name or constant that no fact has and no live rule gives."""

    def __init__(self, rules: str) -> None:
        code = code_of(rules)
        shape = blanked(code)
        ends = [found.end() for found in _END.finditer(shape)]
        self._statements = [_statement(code[a:b], shape[a:b]) for a, b in zip([0, *ends], ends, strict=False)]
        self._needed_by: dict[str, list[tuple[int, int]]] = {}
        for number, statement in enumerate(self._statements):
            for place, symbols in enumerate(statement.needs):
                for symbol in symbols:
                    self._needed_by.setdefault(symbol, []).append((number, place))

    def program(self, facts: str) -> str:
        """With the facts. It has the same answer sets as all the rules would."""
        unmet = [len(each.needs) for each in self._statements]
        new = [*_SYMBOL.findall(facts), *(it for each in self._statements if not each.needs for it in each.gives)]
        known: set[str] = set()
        met: set[tuple[int, int]] = set()
        while new:
            if (symbol := new.pop()) in known:
                continue
            known.add(symbol)
            for need in self._needed_by.get(symbol, ()):
                if need not in met:
                    met.add(need)
                    unmet[need[0]] -= 1
                    new += () if unmet[need[0]] else self._statements[need[0]].gives
        return "".join(each.text for each, count in zip(self._statements, unmet, strict=True) if not count) + facts


def _statement(text: str, shape: str) -> _Statement:
    """`shape` is the text with its strings blanked."""
    if shape.lstrip().startswith(("#defined", "#show")):
        return _Statement(text, [], frozenset())
    head, neck, _ = shape.partition(":-")
    needs: list[frozenset[str]] = []
    gives = set(_SYMBOL.findall(text[: len(head)]))
    for start, end in _body_parts(shape, len(head + neck)) if neck else ():
        if _ATOM.fullmatch(shape[start:end]) and _is_one_term(shape[start:end]):
            needs += _needs(text[start:end])
        elif not shape[start:end].lstrip().startswith("not ") or ":" in shape[start:end]:
            gives.update(_SYMBOL.findall(text[start:end]))  # as in Kind = noun
    return _Statement(text, needs, frozenset(gives))


def _body_parts(shape: str, start: int) -> Iterator[tuple[int, int]]:
    depth, in_condition = 0, False
    for place in range(start, len(shape) - 1):
        sign = shape[place]
        depth += (sign in "({") - (sign in ")}")
        if not depth and (sign == ";" or (sign == "," and not in_condition)):
            yield start, place
            start, in_condition = place + 1, False
        in_condition |= not depth and sign == ":"
    yield start, len(shape) - 1


def _is_one_term(shape: str) -> bool:
    """Not `f(X) = g(Y)`."""
    return not re.search("[<=>]", shape)


def _needs(atom: str) -> list[frozenset[str]]:
    name, bracket, arguments = atom.strip().partition("(")
    pools = [frozenset(_SYMBOL.findall(each)) for each in _POOL.findall(bracket + arguments)]
    rest = _POOL.sub("", bracket + arguments)
    # Of any other pool, no one symbol is needed.
    return [frozenset([name]), *([] if ";" in rest else [*pools, *(frozenset([it]) for it in _SYMBOL.findall(rest))])]
