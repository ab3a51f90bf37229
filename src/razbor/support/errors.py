"""The one error that bad input raises."""

from collections.abc import Iterable


class InputError(ValueError):
    """A fault in something that the user gave. The message names the place and the cause."""


def near_match(name: str, known: Iterable[str]) -> str:
    """A hint to append to a message about a misspelt name, or nothing."""
    import difflib

    by_lower = {each.lower(): each for each in known}
    close = difflib.get_close_matches(name.lower(), by_lower, n=1)
    return f"; did you mean {by_lower[close[0]]}?" if close else ""
