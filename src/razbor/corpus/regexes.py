"""The regular expressions of queries: Python's, with the classes of letters that CWB and Sketch Engine have."""

import re
import unicodedata
import warnings
from functools import cache

# By Unicode's categories.
_POSIX = {"upper": "Lu", "lower": "Ll", "alpha": "L", "digit": "Nd", "alnum": "L N", "punct": "P", "space": "Z"}
_PARTS = re.compile(r"\\p\{(?P<category>\w*)\}|\\.|\[:(?P<posix>\^?\w*):\]|\[\^?\]?|.", re.DOTALL)
_LAST_LETTER = 0x1FFFF


def compiled(source: str, flags: str = "") -> re.Pattern[str]:
    """`flags` may have c, to ignore case, and l, to take the text as it stands. Raises re.error."""
    with warnings.catch_warnings(action="error"):
        try:
            return re.compile(re.escape(source) if "l" in flags else _in_python(source), re.IGNORECASE * ("c" in flags))
        except FutureWarning:
            raise re.error("[, --, &&, ~~ and || inside [...] need a backslash") from None


def _in_python(source: str) -> str:
    parts, in_set = [], False
    for found in _PARTS.finditer(source):
        part = found[0]
        if found["posix"] is not None:
            if found["posix"] not in _POSIX:
                raise re.error(f"no class is named {part}; there are {', '.join(_POSIX)}", pos=found.start())
            if not in_set:
                raise re.error(f"a class stands inside brackets: write [{part}]", pos=found.start())
            part = _ranges(_POSIX[found["posix"]])
        elif found["category"] is not None:
            if not (ranges := _ranges(found["category"])):
                raise re.error(f"{part} is no category of Unicode, such as \\p{{Lu}}", pos=found.start())
            part = ranges if in_set else f"[{ranges}]"
        elif part[0] in "[]":
            in_set = part[0] == "[" and not (in_set and part.endswith("]"))
        parts.append(part)
    return "".join(parts)


@cache
def _ranges(categories: str) -> str:
    wanted = tuple(categories.split())
    marks = bytes([unicodedata.category(chr(code)).startswith(wanted) for code in range(_LAST_LETTER)])
    return "".join(rf"\U{run.start():08x}-\U{run.end() - 1:08x}" for run in re.finditer(b"\1+", marks))
