"""Most words differ from many others only in their lemmas, so later stages work things out once for them all."""

from typing import NamedTuple

from razbor.support.frozen import FrozenMap
from razbor.words.reading import Word
from razbor.words.runs import Group
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Numbering

_new = tuple.__new__  # twice as fast as a named tuple's own
_likenesses = Numbering[tuple[tuple[str, FrozenMap], ...]]({(): 0})


class Pattern(NamedTuple):
    """Stands for a word's casing and, of each reading, its tag, decoration and source."""

    firsts: tuple[int, ...]  # the places where a run of readings of one lemma, row and part of speech begins
    parts: tuple[object, ...]


def pattern_of(word: Word) -> Pattern:
    parts: list[object] = [word.casing]
    firsts, place = [], 0
    for run in word.runs:
        group = run[1]
        firsts.append(place)
        place += len(group.verdicts)
        parts += (isinstance(group, Group) and group.likeness) or _likeness(group), run[3]
    return _new(Pattern, (tuple(firsts), tuple(parts)))


def _likeness(group: Group | Verdict) -> int:
    number = _likenesses[tuple([(each.tag, each.atef) for each in group.verdicts])]
    if isinstance(group, Group):
        group.likeness = number
    return number
