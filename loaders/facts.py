"""Values to ASP text."""

from typing import Any

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\0": "\ufffd"})


Term = str | int | tuple[Any, ...]  # a tuple is a function: its name, then its arguments


class Constant(str):
    """A name that goes into a fact unquoted."""

    __slots__ = ()


def term(value: Term) -> str:
    if isinstance(value, tuple):
        return f"{value[0]}({','.join(map(term, value[1:]))})"
    if isinstance(value, int | Constant):
        return str(value)
    return f'"{value.translate(_ESCAPES)}"'


def fact(predicate: str, *arguments: Term) -> str:
    return f"{predicate}({','.join(map(term, arguments))}).\n"
