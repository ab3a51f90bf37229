"""The one module that talks to clingo. Atoms come out as plain tuples: ("feat", "Case", "Nom")."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import clingo
from clingo import _internal

from razbor.loaders.errors import InputError
from razbor.loaders.facts import Constant

Atom = tuple[Any, ...]
Answer = tuple[int, ...]

MOST_ANSWERS = 20_000
_ffi: Any = vars(_internal)["_ffi"]
_lib: Any = vars(_internal)["_lib"]
_symbol: Callable[[int], clingo.Symbol] = clingo.Symbol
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


def predicates(text: str) -> list[tuple[str, int, int, bool]]:
    """Each use of a predicate in a program: its name, arity and line, and whether it is in a head."""
    from clingo import ast

    uses = []

    class Finder(ast.Transformer):
        def visit_Rule(self, rule: ast.AST) -> ast.AST:
            self.visit(rule.head, True)
            self.visit_sequence(rule.body, False)
            return rule

        def visit_ConditionalLiteral(self, node: ast.AST, in_head: bool) -> ast.AST:
            self.visit(node.literal, in_head)
            self.visit_sequence(node.condition, False)
            return node

        def visit_SymbolicAtom(self, atom: ast.AST, in_head: bool) -> ast.AST:
            for each in _functions(atom.symbol):
                uses.append((each.name, len(each.arguments), each.location.begin.line, in_head))
            return atom

    def note(statement: ast.AST) -> None:
        if statement.ast_type == ast.ASTType.Rule:
            Finder().visit(statement)

    ast.parse_string(text, note)
    return uses


def with_step_argument(text: str, level: str) -> str:
    """The rules of a level, made to hold at every token: each atom but on/1 gets the step as one more argument."""
    from clingo import ast

    rules = []

    def longer(symbol: Any) -> Any:
        match symbol.ast_type.name:
            case "Pool":
                return symbol.update(arguments=[longer(each) for each in symbol.arguments])
            case "UnaryOperation":
                return symbol.update(argument=longer(symbol.argument))
            case _ if symbol.name == "on":
                return symbol
            case _:
                return symbol.update(arguments=[*symbol.arguments, ast.Variable(symbol.location, "Step'")])

    class Lengthener(ast.Transformer):
        def visit_SymbolicAtom(self, atom: ast.AST) -> ast.AST:
            return atom.update(symbol=longer(atom.symbol))

    def note(statement: ast.AST) -> None:
        if statement.ast_type == ast.ASTType.Rule:
            joint = ";" if statement.body else " :-"
            rules.append(f"{str(Lengthener().visit(statement))[:-1]}{joint} step({level},Step').\n")

    ast.parse_string(text, note)
    return "".join(rules)


def _functions(symbol: Any) -> list[Any]:
    """The atoms that a pool or a classical negation stands for."""
    match symbol.ast_type.name:
        case "Pool":
            return list(symbol.arguments)
        case "UnaryOperation":
            return _functions(symbol.argument)
        case _:
            return [symbol]


class _Rules(clingo.Observer):
    """Notes which atoms each ground atom depends on."""

    def __init__(self) -> None:
        self.bodies: defaultdict[int, set[int]] = defaultdict(set)  # under 0, those of constraints
        self.choices: set[int] = set()
        self.shown: dict[int, int] = {}  # by the symbol's number; the literal 0 stands for a fact

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        if choice:
            self.choices.update(head)
        for atom in head if choice or len(head) == 1 else (0, *head):
            self.bodies[atom].update(map(abs, body))

    def weight_rule(self, choice: bool, head: Sequence[int], lower_bound: int, body: Sequence[tuple[int, int]]) -> None:
        self.rule(choice, head, [literal for literal, _ in body])

    def output_atom(self, symbol: clingo.Symbol, atom: int) -> None:
        self.shown[symbol._rep] = atom


class GroundRules(NamedTuple):
    """The shape of a ground program. Atoms go by their literals."""

    atoms: dict[int, Atom]
    symbols: dict[int, int]  # the number by which answers name each
    reads: dict[int, set[int]]  # for each atom that has rules and is no fact, the atoms in their bodies
    choices: set[int]
    shown: list[int]
    shown_facts: list[Atom]
    always_solvable: bool  # it has no constraint


class Program:
    """A ground program, to be solved any number of times under assumptions."""

    def __init__(self, text: str, *options: str, watch: bool = False) -> None:
        self._control = clingo.Control(["--models=0", "--warn=none", *options])
        self._control.enable_cleanup = False  # nothing is grounded later
        self._rules = _Rules()
        if watch:
            self._control.register_observer(self._rules)
        self._control.add(text)
        self._control.ground()

    def literals(self, predicate: str, arity: int) -> dict[Atom, int]:
        """The arguments of each possible atom of a predicate, with its literal for assumptions."""
        found = self._control.symbolic_atoms.by_signature(predicate, arity)
        return {_atom(each.symbol)[1:]: each.literal for each in found}

    def inputs_in_use(self) -> dict[Atom, int]:
        """The external atoms that some rule reads, with their literals. The others become false for good."""
        read = set[int]().union(*self._rules.bodies.values())
        externals = [(each.symbol, each.literal) for each in self._control.symbolic_atoms if each.is_external]
        for _, literal in externals:
            if literal not in read:
                self._control.release_external(literal)
        return {_atom(symbol): literal for symbol, literal in externals if literal in read}

    def ground_rules(self) -> GroundRules:
        """Needs `watch`. The grounder's own helper atoms are seen through."""
        bodies, choices = self._rules.bodies, self._rules.choices
        named = {each.literal: each.symbol._rep for each in self._control.symbolic_atoms if not each.is_fact}

        def read_by(atom: int) -> set[int]:
            found, waiting = set(), list(bodies[atom])
            while waiting:
                if (other := waiting.pop()) not in found:
                    found.add(other)
                    waiting += () if other in named else bodies.get(other, ())
            return found.intersection(named)

        shown = self._rules.shown
        return GroundRules(
            atoms=dict(zip(named, atoms(tuple(named.values())), strict=True)),
            symbols=named,
            reads={atom: read_by(atom) for atom in named if atom in bodies},
            choices=choices.intersection(named),
            shown=[literal for literal in shown.values() if literal in named],
            shown_facts=atoms(tuple(number for number, literal in shown.items() if literal not in named)),
            always_solvable=0 not in bodies and choices <= named.keys(),
        )

    def answers(
        self,
        assumptions: Sequence[int] = (),
        *,
        hidden_too: bool = False,
        core: list[int] | None = None,
        first: bool = False,
    ) -> list[Answer]:
        """Each answer set, undecoded: callers see the same ones again and again, and keep them by this key.

        If there is none, `core` is filled with assumptions that cannot hold together.
        """
        # clingo's C interface, since its Python objects for models and symbols cost as much as the solving.
        handles, model, size = _ffi.new("clingo_solve_handle_t**"), _ffi.new("clingo_model_t**"), _ffi.new("size_t*")
        which = _lib.clingo_show_type_atoms if hidden_too else _lib.clingo_show_type_shown
        literals, found = list(assumptions), list[Answer]()
        _check(
            _lib.clingo_control_solve(
                self._control._rep, _lib.clingo_solve_mode_yield, literals, len(literals), _ffi.NULL, _ffi.NULL, handles
            )
        )
        handle = handles[0]
        try:
            while _check(_lib.clingo_solve_handle_model(handle, model)) and model[0]:
                _check(_lib.clingo_model_symbols_size(model[0], which, size))
                symbols = _ffi.new("clingo_symbol_t[]", size[0])
                _check(_lib.clingo_model_symbols(model[0], which, symbols, size[0]))
                found.append(tuple(_ffi.unpack(symbols, size[0])))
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


class _GroundRules(clingo.Observer):
    def __init__(self) -> None:
        self.rules: list[tuple[object, tuple[int, ...], tuple[int, ...]]] = []  # each with its sort, head and body

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self.rules.append((choice, tuple(head), tuple(body)))

    def weight_rule(self, choice: bool, head: Sequence[int], lower_bound: int, body: Sequence[tuple[int, int]]) -> None:
        self.rules.append((None, tuple(head), tuple(literal for literal, _ in body)))


class Function:
    """A program that is asked what follows from its external atoms. Inputs that it treats alike get one number."""

    def __init__(self, text: str, outputs: Iterable[tuple[str, int]]) -> None:
        self._control, ground = clingo.Control(["--warn=none"]), _GroundRules()
        self._control.enable_cleanup = False
        self._control.register_observer(ground)
        self._control.add(text)
        self._control.ground()
        symbols = self._control.symbolic_atoms
        bearing = {each.literal for output in outputs for each in symbols.by_signature(*output)}
        uses: dict[int, set[object]] = {}
        pending = ground.rules
        while reached := [rule for rule in pending if not rule[1] or bearing.intersection(rule[1])]:
            pending = [rule for rule in pending if rule[1] and not bearing.intersection(rule[1])]
            for sort, head, body in reached:
                bearing.update(map(abs, body))
                for literal in body:
                    # Two inputs are alike only if each can stand for the other in every body, and none is negated.
                    others = frozenset(body) - {literal} if literal > 0 and sort is not None else literal
                    uses.setdefault(abs(literal), set()).add((sort, head, others))
        self.numbers: dict[Atom, int] = {}
        alike: dict[frozenset[object], int] = {}
        for symbol, literal in [(each.symbol, each.literal) for each in symbols if each.is_external]:
            number = alike.setdefault(frozenset(uses[literal]), literal) if literal in uses else 0
            if number:
                self.numbers[_atom(symbol)] = number
            if number != literal:
                self._control.release_external(literal)
        self._inputs = list(alike.values())

    def answer(self, true: frozenset[int]) -> list[Atom] | None:
        """The shown atoms of the first answer set, if there is one."""
        with self._control.solve([each if each in true else -each for each in self._inputs], yield_=True) as handle:
            model = handle.model()
            return None if model is None else atoms(tuple(model.symbols(shown=True)._p_symbols))
