"""Which atoms could be the same atom, told by their constants alone."""

import re
from collections import defaultdict
from collections.abc import Iterable

from razbor.rules.syntax import Atom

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
    return found[0] if (found := _FUNCTION(argument)) else ""


def pattern_of(atom: Atom) -> Pattern:
    return atom.name, tuple(map(key_of, atom.arguments))


def _agree(one: str, other: str) -> bool:
    if not one or not other or one == other:
        return True
    return (one[-1] == "(" and other.startswith(one)) or (other[-1] == "(" and one.startswith(other))


class Patterns:
    """The patterns that some statement reads. A set of them is an integer, with a bit for each."""

    def __init__(self, patterns: Iterable[Pattern]) -> None:
        self.bits = {pattern: 1 << place for place, pattern in enumerate(dict.fromkeys(patterns))}
        self._by_signature: defaultdict[tuple[str, int], list[tuple[Keys, int]]] = defaultdict(list)
        for (name, keys), bit in self.bits.items():
            self._by_signature[name, len(keys)].append((keys, bit))

    def met_by(self, pattern: Pattern) -> int:
        name, keys = pattern
        return sum(bit for its, bit in self._by_signature.get((name, len(keys)), ()) if all(map(_agree, keys, its)))

    def named(self, signatures: Iterable[tuple[str, int]]) -> int:
        return sum(bit for each in set(signatures) for _, bit in self._by_signature.get(each, ()))


def view_of(atom: Atom, place: int) -> Atom:
    """`is(T, noun)` as `is''noun(T)`. The grounder knows how large a predicate is, but not how rare a constant."""
    key = key_of(atom.arguments[place])
    name = _PLAIN(key)
    if not name:
        return atom
    kept = atom.arguments if "(" in key else atom.arguments[:place] + atom.arguments[place + 1 :]
    return atom._replace(name=atom.name + ("'" if key[0] == '"' else "''") + name[1], arguments=kept)
