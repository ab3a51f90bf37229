"""A finding of `check`."""

from collections.abc import Callable
from typing import NamedTuple

from razbor.words.reading import Word

# How unlikely the sentence is with this word at this position: a negative natural logarithm, up to a constant.
Cost = Callable[[int, Word], float]


class Fault(NamedTuple):
    position: int  # of the token to change, in its sentence
    kind: str  # unknown, ill-formed, non-standard, spelling or violation
    rule: str
    message: str
    tokens: tuple[int, ...]  # all that are blamed
    suggestion: str = ""
