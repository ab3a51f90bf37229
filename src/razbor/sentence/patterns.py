"""Which atoms could be the same atom, told by their constants alone."""

import re
from collections import defaultdict
from collections.abc import Iterable

from razbor.rules.syntax import Atom
from razbor.sentence.vocabulary import Signature

# For each argument: its text if it is a constant, `name(` if it is some term of that name, or else nothing.
Keys = tuple[str, ...]
Pattern = tuple[str, Keys]
_CONSTANT = r'"(?:[^"\\]|\\.)*"|[a-z]\w*'
_WHOLE = re.compile(rf"{_CONSTANT}|[a-z]\w*\((?:{_CONSTANT})\)").fullmatch
_PLAIN = re.compile(r'"?(\w+)(?:"?$|\()', re.ASCII).match
_FUNCTION = re.compile(r"[a-z]\w*\(").match


def key_of(argument: str) -> str:
    if _WHOLE(argument):
        return argument
    return _function(argument)


def _function(term: str) -> str:
    return found[0] if (found := _FUNCTION(term)) else ""


def pattern_of(atom: Atom) -> Pattern:
    return atom.name, tuple(map(key_of, atom.arguments))


class Patterns:
    """The patterns that some statement reads. A set of them is an integer, with a bit for each."""

    def __init__(self, patterns: Iterable[Pattern]) -> None:
        self.bits = {pattern: 1 << place for place, pattern in enumerate(dict.fromkeys(patterns))}
        self._all: defaultdict[Signature, int] = defaultdict(int)
        # By signature, place and key: the patterns that have this key there, or else a term of this name.
        self._keyed: defaultdict[tuple[Signature, int, str], int] = defaultdict(int)
        self._named: defaultdict[tuple[Signature, int, str], int] = defaultdict(int)
        for (name, keys), bit in self.bits.items():
            self._all[name, len(keys)] |= bit
            for place, key in enumerate(keys):
                self._keyed[(name, len(keys)), place, key] |= bit
                self._named[(name, len(keys)), place, _function(key)] |= bit

    def met_by(self, pattern: Pattern) -> int:
        name, keys = pattern
        signature = name, len(keys)
        met = self._all.get(signature, 0)
        for place, key in enumerate(keys):
            if key:
                alike = (self._named if key.endswith("(") else self._keyed).get((signature, place, key), 0)
                met &= alike | self.open_at(signature, place) | self._keyed.get((signature, place, _function(key)), 0)
        return met

    def open_at(self, signature: Signature, place: int) -> int:
        """The patterns that take anything there."""
        return self._keyed.get((signature, place, ""), 0)

    def named(self, signatures: Iterable[Signature]) -> int:
        return sum(self._all.get(each, 0) for each in set(signatures))


def view_of(atom: Atom, place: int) -> Atom:
    """`is(T, noun)` as `is''noun(T)`. The grounder knows how large a predicate is, but not how rare a constant."""
    key = key_of(atom.arguments[place])
    name = _PLAIN(key)
    if not name:
        return atom
    kept = atom.arguments if "(" in key else atom.arguments[:place] + atom.arguments[place + 1 :]
    return atom._replace(name=atom.name + ("'" if key[0] == '"' else "''") + name[1], arguments=kept)
