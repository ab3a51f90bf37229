"""A finding of `check`."""

from typing import NamedTuple


class Fault(NamedTuple):
    position: int  # of the token to change, in its sentence
    kind: str  # unknown, ill-formed, non-standard, spelling or violation
    rule: str
    message: str
    tokens: tuple[int, ...]  # all that are blamed
    suggestion: str = ""
