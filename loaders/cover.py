"""Finds the bases and formats whose paradigm, as the grammar generates it, matches given forms."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from .schema import Schema

Forms = frozenset[tuple[str, str]]  # (form, cell)
_MOST_ROWS = 5
_RUNNERS_UP = 4
_MOST_OVERRIDES = 2
_LEAST_PRECISION = 0.8


class Generated(NamedTuple):
    """One form of a class of bases; `rest` stands in place of the class's tail."""

    rest: str
    upos: str
    feats: Mapping[str, str]
    atef: Mapping[str, str]
    part: str
    derived: bool


class WordGrammar(Protocol):
    """What indexing needs from the driver."""

    postfixes: tuple[str, ...]

    def tail(self, base: str) -> str: ...
    def admits(self, tail: str, format_: str) -> bool: ...
    def forms(self, tail: str, format_: str) -> Sequence[Generated]: ...
    def samples(self, tail: str, format_: str) -> Sequence[Generated]: ...
    def derivatives(self, tail: str, format_: str) -> Sequence[Generated]: ...
    def possible_bases(self, form: str) -> Iterable[str]: ...


class Row(NamedTuple):
    base: str
    format: str
    parts: frozenset[str]


class _Trial(NamedTuple):
    base: str
    format: str
    gained: Forms
    kept: frozenset[str]
    dropped: frozenset[str]
    cost: tuple[int, ...]


class Coverer:
    def __init__(self, grammar: WordGrammar, schema: Schema, cell: Callable[[Generated], str]) -> None:
        """`cell` names a generated form's place in the paradigm."""
        self._grammar, self._schema, self._cell = grammar, schema, cell
        self._optional = schema.variables["ALSO"].values
        self._parts: dict[tuple[str, str], list[tuple[str, Forms, Forms]]] = {}

    def cover(self, target: Forms, formats: Sequence[str], varying: Sequence[str]) -> list[Row]:
        """Take the row that explains most of what is left, until none explains anything."""
        rows: list[Row] = []
        left = target
        while left and len(rows) < _MOST_ROWS:
            best = self._best(target, left, formats, varying)
            if best is None:
                break
            rows.append(Row(best.base, best.format + self._restriction(best), best.kept))
            left -= best.gained
        return rows

    def _best(self, target: Forms, left: Forms, formats: Sequence[str], varying: Sequence[str]) -> _Trial | None:
        reach = Counter(base for form, _ in left for base in set(self._grammar.possible_bases(form)))
        trials: list[_Trial] = []
        for base in sorted(reach, key=lambda base: (-reach[base], base)):
            if trials and reach[base] < len(trials[0].gained):
                break
            trials = sorted([*trials, *self._trials(base, formats, target, left)], key=lambda trial: trial.cost)
        for _ in range(_MOST_OVERRIDES):
            if not trials or (trials[0].gained == left and not trials[0].dropped):
                break
            leaders = [trial for trial in trials[:_RUNNERS_UP] if reach[trial.base] > len(trials[0].gained)]
            varied = [
                trial
                for leader in leaders
                for trial in self._trials(leader.base, self._variations(leader.format, varying), target, left)
                if len(trial.gained) > len(leader.gained)
            ]
            trials = sorted([*trials, *varied], key=lambda trial: trial.cost)
        return trials[0] if trials else None

    def _variations(self, expression: str, varying: Sequence[str]) -> Iterator[str]:
        current = self._schema.resolve(expression)
        for name in varying:
            variable = self._schema.variables[name]
            for value in variable.values:
                if f"+{name}=" not in expression and current.get(name) != (value,):
                    yield f"{expression}+{name}={value}"
                    if name in current and value not in current[name] and not variable.exclusive:
                        yield f"{expression}+{name}={'|'.join(sorted([*current[name], value]))}"

    def _trials(self, base: str, formats: Iterable[str], target: Forms, left: Forms) -> Iterator[_Trial]:
        tail = self._grammar.tail(base)
        head = base[: len(base) - len(tail)]
        wanted, fresh = (
            {(form[len(head) :], cell) for form, cell in forms if form.startswith(head)} for forms in (target, left)
        )
        for expression in formats:
            if not self._grammar.admits(tail, expression.partition("+")[0]):
                continue
            gained: set[tuple[str, str]] = set()
            kept, dropped, wrong = set(), set(), 0
            for part, forms, main_forms in self._parts_of(tail, expression):
                right = len(main_forms & wanted)
                if right >= _LEAST_PRECISION * len(main_forms) and (new := forms & fresh):
                    gained |= new
                    kept.add(part)
                    wrong += len(main_forms) - right
                elif part not in self._optional:
                    dropped.add(part)
            # A base that shows only once, and changed, would be an invention.
            if len(gained) > 1 or any(rest.startswith(tail) for rest, _ in gained):
                values = self._schema.resolve(expression)
                marks = expression.count("=") + bool(dropped)
                # Among equals: one that gives derivatives, and names no change that never happens.
                taste = "OS" not in values, -len(base), "PZ" in values, -len(values)
                cost = (wrong - len(gained), marks, len(dropped), *taste)
                forms_gained = frozenset((head + rest, cell) for rest, cell in gained)
                yield _Trial(base, expression, forms_gained, frozenset(kept), frozenset(dropped), cost)

    def _parts_of(self, tail: str, expression: str) -> list[tuple[str, Forms, Forms]]:
        """Each part of a class's paradigm: all its forms, and those that are no secondary variant."""
        if (tail, expression) not in self._parts:
            parts: defaultdict[str, list[tuple[Generated, str]]] = defaultdict(list)
            for form in self._grammar.samples(tail, f"{expression}+ALSO={'|'.join(self._optional)}"):
                parts[form.part].append((form, self._cell(form)))
            self._parts[tail, expression] = [
                (
                    part,
                    frozenset((form.rest, cell) for form, cell in forms),
                    frozenset((form.rest, cell) for form, cell in forms if "ST" not in form.atef),
                )
                for part, forms in parts.items()
            ]
        return self._parts[tail, expression]

    def _restriction(self, trial: _Trial) -> str:
        own = self._schema.resolve(trial.format)
        optional = trial.kept.intersection(self._optional)
        usual = trial.kept - optional
        marks = {"ALSO": optional}
        if trial.dropped and usual and (len(usual) < len(trial.dropped) or "ONLY" in own):
            marks["ONLY"] = usual
        elif trial.dropped:
            marks["NO"] = trial.dropped.union(own.get("NO", ()))
        order = self._schema.variables
        return "".join(
            f"+{name}={'|'.join(sorted(parts, key=order[name].values.index))}" for name, parts in marks.items() if parts
        )
