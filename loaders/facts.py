"""Values to ASP text."""

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\0": "\ufffd"})


class Constant(str):
    """A name that goes into a fact unquoted."""

    __slots__ = ()


def term(value: str | int) -> str:
    if isinstance(value, int | Constant):
        return str(value)
    return f'"{value.translate(_ESCAPES)}"'


def fact(predicate: str, *arguments: str | int) -> str:
    return f"{predicate}({','.join(map(term, arguments))}).\n"
