"""Minimal unsatisfiable cores over rule names, and the fewest rules to switch off."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from razbor.loaders.facts import fact
from razbor.rules.grammar import Grammar
from razbor.rules.solver import Atom, Program

MOST_CAUSES = 3
Core = tuple[str, ...]


class Switchboard:
    """A program whose rules are switched by assumptions. A rule that is not assumed may be on or off."""

    def __init__(self, text: str, grammar: Grammar, names: Iterable[str], rows: Sequence[Sequence[int]] = ()) -> None:
        self.program = Program(text + "".join(f"{{ {fact('on', name)[:-2]} }}.\n" for name in names), rows=rows)
        literals = self.program.literals("on", 1)
        in_order = sorted((name for (name,) in literals), key=grammar.order.__getitem__)
        self._switches = {name: -literals[name,] if name in grammar.off else literals[name,] for name in in_order}

    def core(self, fixed: Sequence[int], dropped: Iterable[str] = ()) -> Core | None:
        found = self.program.minimal_core(fixed, self._assumed(dropped))
        return None if found is None else tuple(name for name, literal in self._switches.items() if literal in found)

    def causes(self, fixed: Sequence[int]) -> list[Core]:
        """Cores that share no rule, up to the limit."""
        cores: list[Core] = []
        while len(cores) < MOST_CAUSES and (core := self.core(fixed, [name for each in cores for name in each])):
            cores.append(core)
        return cores

    def fewest_to_drop(self, fixed: Sequence[int], cores: Sequence[Core]) -> Core:
        """A smallest set of rules that meets every core, the ones not yet found too."""
        known = list(cores)
        while True:
            names = list(dict.fromkeys(name for core in known for name in core))
            sets = (each for size in range(len(names) + 1) for each in combinations(names, size))
            dropped = next(each for each in sets if all(set(core).intersection(each) for core in known))
            further = self.core(fixed, dropped)
            if not further:
                return dropped
            known.append(further)

    def witness(self, fixed: Sequence[int], dropped: Iterable[str], preferred: Sequence[int] = ()) -> list[Atom]:
        """An answer set once these rules are dropped, with as many of the preferred literals as will go."""
        hard, soft = [*fixed, *self._assumed(dropped)], list(preferred)
        while (core := self.program.core([*hard, *soft])) is not None:
            clashing = [literal for literal in soft if literal in core]
            if not clashing:
                return []
            soft.remove(clashing[-1])
        return self.program.first([*hard, *soft])

    def _assumed(self, dropped: Iterable[str]) -> list[int]:
        free = set(dropped)
        return [literal for name, literal in self._switches.items() if name not in free]
