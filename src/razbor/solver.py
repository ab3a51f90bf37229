"""The one module that talks to clingo. Atoms come out as plain tuples: ("feat", "Case", "Nom")."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import clingo

Atom = tuple[Any, ...]
Answer = tuple[int, ...]

_atoms: dict[int, Atom] = {}


def _plain(symbol: clingo.Symbol) -> Any:
    match symbol.type:
        case clingo.SymbolType.String:
            return symbol.string
        case clingo.SymbolType.Number:
            return symbol.number
        case _:
            return _atom(symbol) if symbol.arguments else symbol.name


def _atom(symbol: clingo.Symbol) -> Atom:
    return (symbol.name, *map(_plain, symbol.arguments))


def atoms(answer: Answer) -> list[Atom]:
    """Decode an answer. clingo never frees a symbol, so its number names it for good."""
    try:
        return [_atoms[number] for number in answer]
    except KeyError:
        _atoms.update({number: _atom(clingo.Symbol(number)) for number in answer if number not in _atoms})
        return atoms(answer)


class Program:
    """A ground program, to be solved any number of times under assumptions."""

    def __init__(self, text: str, *options: str) -> None:
        self._control = clingo.Control(["--models=0", "--warn=none", *options])
        self._control.add(text)
        self._control.ground()

    def literals(self, predicate: str, arity: int) -> dict[Atom, int]:
        """The arguments of each possible atom of a predicate, with its literal for assumptions."""
        found = self._control.symbolic_atoms.by_signature(predicate, arity)
        return {_atom(each.symbol)[1:]: each.literal for each in found}

    def answers(self, assumptions: Sequence[int] = ()) -> Iterator[Answer]:
        """Each answer set, undecoded: callers see the same ones again and again, and keep them by this key."""
        with self._control.solve(assumptions, yield_=True) as handle:
            for model in handle:
                # A Symbol object for each atom would cost ten times the solving.
                yield tuple(model.symbols(shown=True)._p_symbols)  # type: ignore[attr-defined]

    def solve(self, assumptions: Sequence[int] = ()) -> list[list[Atom]]:
        return [atoms(answer) for answer in self.answers(assumptions)]

    def core(self, assumptions: Sequence[int]) -> list[int] | None:
        """Assumptions that cannot hold together (not always the fewest), or None if all can."""
        with self._control.solve(assumptions, yield_=True) as handle:
            return None if handle.model() is not None else list(handle.core())

    def minimal_core(self, fixed: Sequence[int], candidates: Iterable[int]) -> list[int] | None:
        """A set of the candidates that clashes with `fixed`, and no longer does if any one is dropped."""
        needed = list(candidates)
        core = self.core([*fixed, *needed])
        if core is None:
            return None
        needed = [literal for literal in needed if literal in core]
        for literal in list(needed):
            rest = [each for each in needed if each != literal]
            if self.core([*fixed, *rest]) is not None:
                needed = rest
        return needed
