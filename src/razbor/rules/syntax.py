"""ASP statements as plain values, from clingo's syntax trees. Pools are written out, so no atom holds one."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from razbor.support import cache as disk
from razbor.support import packed

# In a text, an atom stands as a gap, and a variable between two marks.
_GAP, _MARK = "\x01", "\x02"
POSITIVE, NEGATIVE, OTHER = "", "not ", "other"


def variable(name: str) -> str:
    return _MARK + name + _MARK


def variables_in(text: str) -> list[str]:
    return text.split(_MARK)[1::2]


def unmarked(text: str) -> str:
    return text.replace(_MARK, "")


def substituted(text: str, values: Mapping[str, str]) -> str:
    parts = text.split(_MARK)
    parts[1::2] = [values.get(name, variable(name)) for name in parts[1::2]]
    return "".join(parts)


class Atom(NamedTuple):
    name: str
    arguments: tuple[str, ...] = ()
    given: bool = False  # the statement derives it

    @property
    def signature(self) -> tuple[str, int]:
        return self.name, len(self.arguments)

    def __str__(self) -> str:
        return f"{self.name}({','.join(self.arguments)})" if self.arguments else self.name


class Part(NamedTuple):
    """The head of a statement, or one element of its body."""

    kind: str  # a plain literal is POSITIVE or NEGATIVE
    text: str
    atoms: tuple[Atom, ...] = ()

    @staticmethod
    def of(atom: Atom, kind: str = POSITIVE) -> "Part":
        return Part(kind, kind + _GAP, (atom,))

    def changed(self, change: Callable[[Atom], Atom]) -> "Part":
        return self._replace(atoms=tuple(map(change, self.atoms)))

    def with_values(self, values: Mapping[str, str]) -> "Part":
        part = self.changed(lambda atom: atom._replace(arguments=tuple(substituted(x, values) for x in atom.arguments)))
        return part._replace(text=substituted(self.text, values))

    def __str__(self) -> str:
        return "".join(f"{text}{atom}" for text, atom in zip(self.text.split(_GAP), (*self.atoms, ""), strict=True))


class Statement(NamedTuple):
    head: Part
    body: tuple[Part, ...]
    place: tuple[int, ...] = (1, 1, 1, 1)  # the line and the byte where it begins, and where it ends

    @property
    def line(self) -> int:
        return self.place[0]

    @property
    def is_constraint(self) -> bool:
        return self.head.text == "#false"

    @property
    def atoms(self) -> list[Atom]:
        return [atom for part in (self.head, *self.body) for atom in part.atoms]

    @property
    def positive(self) -> list[Atom]:
        """The atoms without which it cannot hold."""
        return [part.atoms[0] for part in self.body if part.kind == POSITIVE]

    def changed(self, change: Callable[[Atom], Atom]) -> "Statement":
        return Statement(self.head.changed(change), tuple(part.changed(change) for part in self.body), self.place)

    def given_that(self, *parts: Part) -> "Statement":
        return self._replace(body=(*self.body, *parts))

    def __str__(self) -> str:
        head = "" if self.is_constraint and self.body else str(self.head)
        return unmarked(f"{head}{' :- ' * bool(self.body)}{'; '.join(map(str, self.body))}.")


def statements(text: str) -> list[Statement]:
    from razbor.rules.solver import syntax_trees

    return [
        Statement(_part(each.head, given=True), tuple(_part(part, given=False) for part in each.body), _place(tree))
        for tree in syntax_trees(text)
        if tree.ast_type.name == "Rule"
        for each in tree.unpool()
    ]


def stored_statements(name: str, text: str) -> list[Statement]:
    """The same, kept between runs: walking clingo's trees takes a millisecond a statement."""
    stored = disk.compiled(f"syntax_{name}", [text], lambda: {"": packed.dumps(statements(text))})
    found: list[Statement] = packed.loads(stored[""])
    return found


def signatures(text: str) -> list[tuple[str, int]]:
    """The predicates that a program uses, or names in `#defined` and `#show`."""
    from razbor.rules.solver import syntax_trees

    kinds = ("Defined", "ShowSignature")
    named = {(each.name, each.arity) for each in syntax_trees(text) if each.ast_type.name in kinds}
    return sorted(named | {atom.signature for each in statements(text) for atom in each.atoms})


def _place(tree: Any) -> tuple[int, ...]:
    begin, end = tree.location
    return begin.line, begin.column, end.line, end.column


def _part(node: Any, *, given: bool) -> Part:
    if node.ast_type.name == "Literal" and node.atom.ast_type.name == "SymbolicAtom" and node.sign < 2:
        return Part.of(_atom(node.atom.symbol, given and not node.sign), NEGATIVE if node.sign else POSITIVE)
    atoms: list[Atom] = []
    return Part(OTHER, str(_marked(node, atoms, given)), tuple(atoms))


def _atom(symbol: Any, given: bool) -> Atom:
    if symbol.ast_type.name == "UnaryOperation":
        atom = _atom(symbol.argument, given)
        return atom._replace(name="-" + atom.name)
    return Atom(symbol.name, tuple(str(_marked(each, [], given)) for each in symbol.arguments), given)


def _marked(node: Any, atoms: list[Atom], given: bool) -> Any:
    """The tree with its variables marked, and with gaps for the atoms, which it lists."""
    match node.ast_type.name:
        case "Variable":
            return node.update(name=variable(node.name))
        case "SymbolicTerm":
            return node
        case "SymbolicAtom":
            atoms.append(_atom(node.symbol, given))
            function = node.symbol.argument if atoms[-1].name.startswith("-") else node.symbol
            return node.update(symbol=function.update(name=_GAP, arguments=[]))
    children: dict[str, Any] = {}
    for key in node.child_keys:
        child, derives = getattr(node, key), given and key != "condition"
        if hasattr(child, "ast_type"):
            children[key] = _marked(child, atoms, derives)
        elif child is not None:
            children[key] = [_marked(each, atoms, derives) for each in child]
    return node.update(**children)
