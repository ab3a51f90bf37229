"""Many like statements as one statement and a list of numbers, which clingo takes several times faster."""

from collections.abc import Sequence
from itertools import accumulate, repeat
from operator import mul

# What stands in a statement for its first, second and third number.
FIRST, SECOND, THIRD = GAPS = "\x01", "\x02", "\x03"
FUNCTION = "rows"
_FEWEST = 10  # that pay for a statement with variables
_LARGEST = 2**31


class Rows:
    """The numbers of a row are the digits of one code, lowest first."""

    def __init__(self, *, as_text: bool = False) -> None:
        self._as_text = as_text
        self.lists: list[Sequence[int]] = []

    def statements(self, head: str, body: str, codes: Sequence[int], digits: Sequence[range]) -> str:
        """`digits` has the values that each number can take."""
        *units, limit = accumulate(map(len, digits), mul, initial=1)
        places = list(zip(GAPS, units, digits, strict=False))
        if self._as_text or len(codes) < _FEWEST or limit > _LARGEST:
            found = [f"{head} :- {body}." if body else f"{head}."] * len(codes)
            for gap, unit, values in places:
                numbers = (str(values[code // unit % len(values)]) for code in codes)
                found = list(map(str.replace, found, repeat(gap), numbers))
            return " ".join(found)
        text = f"{head} :- Row = @{FUNCTION}({len(self.lists)}){', ' * bool(body)}{body}."
        for gap, unit, values in places:
            digit = "Row" + f"/{unit}" * (unit > 1) + f"\\{len(values)}" * (unit * len(values) < limit)
            text = text.replace(gap, digit + f"{values.start:+}" * bool(values.start))
        self.lists.append(codes)
        return text
