"""The one module that talks to clingo. Atoms come out as plain tuples: ("feat", "Case", "Nom")."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

import clingo
from clingo import _internal

from razbor.loaders.facts import Constant
from razbor.rules.ground import Atom as Atom
from razbor.rules.ground import Ground, GroundRule
from razbor.rules.rows import FUNCTION
from razbor.support.errors import InputError

Answer = tuple[int, ...]
Meaning = TypeVar("Meaning")

MOST_ANSWERS = 20_000
_LONGEST_WRITTEN = 256
_ffi: Any = vars(_internal)["_ffi"]
_lib: Any = vars(_internal)["_lib"]
_symbol: Callable[[int], clingo.Symbol] = clingo.Symbol
_ZERO = clingo.Number(0)._rep  # a number that is not negative is this plus itself
_atoms: dict[int, Atom] = {}


def _check(succeeded: bool) -> bool:
    if not succeeded:
        raise RuntimeError(_ffi.string(_lib.clingo_error_message()).decode(errors="replace"))
    return True


def _plain(symbol: clingo.Symbol) -> Any:
    match symbol.type:
        case clingo.SymbolType.String:
            return symbol.string
        case clingo.SymbolType.Number:
            return symbol.number
        case _:
            return _atom(symbol) if symbol.arguments else Constant(symbol.name)


def _atom(symbol: clingo.Symbol) -> Atom:
    return (symbol.name, *map(_plain, symbol.arguments))


def atoms(answer: Answer) -> list[Atom]:
    """Decode an answer. clingo never frees a symbol, so its number names it for good."""
    try:
        return [_atoms[number] for number in answer]
    except KeyError:
        _atoms.update({number: _atom(_symbol(number)) for number in answer if number not in _atoms})
        return atoms(answer)


def decoded(answer: Iterable[int]) -> list[Atom]:
    """The same, keeping nothing."""
    return [_atom(_symbol(number)) for number in answer]


def complaints(text: str) -> str:
    """What clingo says against a program before grounding it. Unquoted Cyrillic would kill the process here."""
    messages: list[str] = []
    control = clingo.Control(["--warn=none"], logger=lambda _, message: messages.append(message))
    try:
        control.add(text)
        control.ground([])
    except RuntimeError as error:
        return "\n".join([*messages, str(error)])
    return ""


def syntax_trees(text: str) -> list[Any]:
    """The statements of a program, as nodes of clingo.ast."""
    from clingo import ast

    statements: list[Any] = []
    ast.parse_string(text, statements.append, logger=lambda *_: None)
    return statements


def written(answer: Iterable[int]) -> list[str]:
    """The atoms of an answer as text. Nothing is kept, so it suits atoms that seldom come twice."""
    buffer, to_string, string = _ffi.new("char[]", _LONGEST_WRITTEN), _lib.clingo_symbol_to_string, _ffi.string
    return [
        string(buffer).decode() if to_string(each, buffer, _LONGEST_WRITTEN) else str(_symbol(each)) for each in answer
    ]


class _Recorder(clingo.Observer):
    def __init__(self) -> None:
        self.rules: list[GroundRule] = []
        self.shown: dict[int, int] = {}  # by the symbol's number; the literal 0 stands for a fact

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self.rules.append(GroundRule(choice, tuple(head), tuple(body)))

    def weight_rule(self, choice: bool, head: Sequence[int], lower_bound: int, body: Sequence[tuple[int, int]]) -> None:
        weights = lower_bound, *(weight for _, weight in body)
        self.rules.append(GroundRule(choice, tuple(head), tuple(literal for literal, _ in body), weights))

    def output_atom(self, symbol: clingo.Symbol, atom: int) -> None:
        self.shown[symbol._rep] = atom


def ground(text: str) -> Ground:
    """The rules that bear on what a program shows. Its external atoms are the inputs."""
    control, recorder = clingo.Control(["--warn=none"]), _Recorder()
    control.register_observer(recorder, replace=True)
    control.add(text)
    control.ground()
    found = [(each.literal, each.symbol._rep, each.is_external) for each in control.symbolic_atoms if not each.is_fact]
    found = [each for each in found if each[0]]  # an atom that turned out to have no rule has the literal 0
    names = dict(zip([each[0] for each in found], atoms(tuple([each[1] for each in found])), strict=True))
    derived = {atom for rule in recorder.rules for atom in rule.head}
    inputs = {names[literal]: literal for literal, _, external in found if external and literal not in derived}
    shown = {literal: names[literal] for literal in recorder.shown.values() if literal in names}
    facts = atoms(tuple([symbol for symbol, literal in recorder.shown.items() if literal not in names]))
    return Ground(recorder.rules, inputs, shown, facts, names).bearing_on(shown)


def _shown(model: Any, which: int = _lib.clingo_show_type_shown) -> Answer:
    size = _ffi.new("size_t*")
    _check(_lib.clingo_model_symbols_size(model, which, size))
    symbols = _ffi.new("clingo_symbol_t[]", size[0])
    _check(_lib.clingo_model_symbols(model, which, symbols, size[0]))
    return tuple(_ffi.unpack(symbols, size[0]))


def _answers(
    control: clingo.Control, assumptions: list[int], which: int, core: list[int] | None, first: bool
) -> list[Answer]:
    # clingo's C interface, since its Python objects for models and symbols cost as much as the solving.
    handles, model, size = _ffi.new("clingo_solve_handle_t**"), _ffi.new("clingo_model_t**"), _ffi.new("size_t*")
    mode, found = _lib.clingo_solve_mode_yield, list[Answer]()
    _check(_lib.clingo_control_solve(control._rep, mode, assumptions, len(assumptions), _ffi.NULL, _ffi.NULL, handles))
    handle = handles[0]
    try:
        while _check(_lib.clingo_solve_handle_model(handle, model)) and model[0]:
            found.append(_shown(model[0], which))
            if first:
                break
            if len(found) > MOST_ANSWERS:
                raise InputError(f"the rules give more than {MOST_ANSWERS} answer sets for one word")
            _check(_lib.clingo_solve_handle_resume(handle))
        if core is not None and not found:
            blamed = _ffi.new("clingo_literal_t**")
            _check(_lib.clingo_solve_handle_core(handle, blamed, size))
            core += _ffi.unpack(blamed[0], size[0]) if size[0] else ()
    finally:
        _lib.clingo_solve_handle_close(handle)
    return found


@cache
def _numbered(place: int) -> clingo.Symbol:
    return clingo.Function("atom", [clingo.Number(place)])


class Function(Generic[Meaning]):
    """Ground rules, asked again and again what follows from their inputs. Quicker than their whole program."""

    def __init__(self, rules: Iterable[GroundRule], inputs: Iterable[int], reported: Mapping[int, Meaning]) -> None:
        """An answer set is given as what its atoms mean, by `reported`."""
        self._control = clingo.Control(["--models=0", "--warn=none", "--trans-ext=all"])
        self._control.enable_cleanup = False
        symbols = {atom: _numbered(place) for place, atom in enumerate(reported)}
        self._meaning = {symbols[atom]._rep: meaning for atom, meaning in reported.items()}.__getitem__
        with self._control.backend() as backend:
            ours = defaultdict(backend.add_atom, {atom: backend.add_atom(symbol) for atom, symbol in symbols.items()})
            self._inputs = {atom: ours[atom] for atom in inputs}
            for atom in self._inputs.values():
                backend.add_external(atom, clingo.TruthValue.Free)
            for choice, head, body, weights in rules:
                heads, literals = [ours[each] for each in head], [ours[x] if x > 0 else -ours[-x] for x in body]
                if weights:
                    backend.add_weight_rule(heads, weights[0], list(zip(literals, weights[1:], strict=True)), choice)
                else:
                    backend.add_rule(heads, literals, choice)
        self._all_false = [-atom for atom in self._inputs.values()]
        self._places = {atom: place for place, atom in enumerate(self._inputs)}

    def answers(self, true: Iterable[int], *, first: bool = False) -> list[tuple[Meaning, ...]]:
        """With these inputs true, and all others false."""
        assumptions = self._all_false.copy()
        for atom in true:
            assumptions[self._places[atom]] = self._inputs[atom]
        found = _answers(self._control, assumptions, _lib.clingo_show_type_atoms, None, first)
        return [tuple(map(self._meaning, answer)) for answer in found]


def _ground_with(control: clingo.Control, rows: Sequence[Sequence[int]]) -> None:
    """clingo's own way of calling Python would make an object of every number."""
    raised: list[BaseException] = []

    def give(_: Any, name: Any, arguments: Any, count: int, __: Any, take: Any, taker: Any) -> Any:
        if _ffi.string(name) != FUNCTION.encode() or count != 1:
            return True
        symbols = [_ZERO + each for each in rows[arguments[0] - _ZERO]]
        return take(symbols, len(symbols), taker)

    callback = _ffi.callback("clingo_ground_callback_t", give, False, lambda _, error, __: raised.append(error))
    name, part = _ffi.new("char[]", b"base"), _ffi.new("clingo_part_t*")
    part.name = name
    succeeded = _lib.clingo_control_ground(control._rep, part, 1, callback, _ffi.NULL)
    if raised:
        raise raised[0]  # such as Ctrl-C
    _check(succeeded)


class Program:
    """A ground program, to be solved any number of times under assumptions."""

    def __init__(self, text: str, *options: str, rows: Sequence[Sequence[int]] = ()) -> None:
        """In the text, `@rows(N)` stands for each number of that list."""
        self._control = clingo.Control(["--models=0", "--warn=none", *options])
        self._control.enable_cleanup = False  # nothing is grounded later
        self._control.add(text)
        if rows:
            _ground_with(self._control, rows)
        else:
            self._control.ground()

    def literals(self, predicate: str, arity: int) -> dict[Atom, int]:
        """The arguments of each possible atom of a predicate, with its literal for assumptions."""
        found = self._control.symbolic_atoms.by_signature(predicate, arity)
        return {_atom(each.symbol)[1:]: each.literal for each in found}

    def written_literals(self, predicate: str, arity: int) -> dict[str, int]:
        """The same by each atom's text, and several times faster. Facts are left out."""
        table, signature = self._control.symbolic_atoms._rep, _ffi.new("clingo_signature_t*")
        place, flag = _ffi.new("clingo_symbolic_atom_iterator_t*"), _ffi.new("bool*")
        symbol, literal, found = _ffi.new("clingo_symbol_t*"), _ffi.new("clingo_literal_t*"), {}
        _check(_lib.clingo_signature_create(predicate.encode(), arity, True, signature))
        _check(_lib.clingo_symbolic_atoms_begin(table, signature, place))
        while _lib.clingo_symbolic_atoms_is_valid(table, place[0], flag) and flag[0]:
            if _lib.clingo_symbolic_atoms_is_fact(table, place[0], flag) and not flag[0]:
                _lib.clingo_symbolic_atoms_symbol(table, place[0], symbol)
                _lib.clingo_symbolic_atoms_literal(table, place[0], literal)
                found[symbol[0]] = literal[0]
            _lib.clingo_symbolic_atoms_next(table, place[0], place)
        return dict(zip(written(found), found.values(), strict=True))

    def price(self, costs: Sequence[tuple[int, int]], rank: int) -> None:
        """Make literals cost so much. A price in the program's text would be a symbol, and never be freed."""
        with self._control.backend() as backend:
            backend.add_minimize(rank, costs)

    def forbid(self, literals: Sequence[int]) -> None:
        """From now on these do not hold together."""
        with self._control.backend() as backend:
            backend.add_rule([], literals)

    def last(self, assumptions: Sequence[int] = ()) -> tuple[Answer | None, bool]:
        """The cheapest answer set, or the brave consequences; and whether the search was done within its limit."""
        found: list[Answer] = []
        result = self._control.solve(list(assumptions), on_last=lambda model: found.append(_shown(model._rep)))
        return found[0] if found else None, bool(result.exhausted)

    def narrow(self, learn: Callable[[Answer, Callable[[int], bool]], Sequence[int]]) -> bool:
        """Show `learn` each answer set, and which literals it holds. It gives those that all later ones must hold.

        This ends when it gives none. False if there is no answer set at all, or the search meets its limit.
        """
        flag, add = _ffi.new("bool*"), _lib.clingo_solve_control_add_clause

        def holds(literal: int) -> bool:
            return _lib.clingo_model_is_true(model._rep, literal, flag) and bool(flag[0])

        with self._control.solve(yield_=True) as handle:
            for model in handle:
                literals, context = learn(_shown(model._rep), holds), model.context._rep
                if not literals:
                    return True
                for literal in literals:
                    _check(add(context, [literal], 1))
            result = handle.get()
        return bool(result.satisfiable and result.exhausted)

    def answers(
        self, assumptions: Sequence[int] = (), *, core: list[int] | None = None, first: bool = False
    ) -> list[Answer]:
        """Each answer set, undecoded: callers see the same ones again and again, and keep them by this key.

        If there is none, `core` is filled with assumptions that cannot hold together.
        """
        return _answers(self._control, list(assumptions), _lib.clingo_show_type_shown, core, first)

    def solve(self, assumptions: Sequence[int] = ()) -> list[list[Atom]]:
        return [atoms(answer) for answer in self.answers(assumptions)]

    def first(self, assumptions: Sequence[int]) -> list[Atom]:
        return atoms(next(iter(self.answers(assumptions, first=True)), ()))

    def core(self, assumptions: Sequence[int]) -> list[int] | None:
        """Assumptions that cannot hold together (not always the fewest), or None if all can."""
        core: list[int] = []
        return None if self.answers(assumptions, core=core, first=True) else core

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
