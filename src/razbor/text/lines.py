"""A stream of chunks as lines."""

from collections.abc import Iterable, Iterator

from razbor.support.errors import InputError

LONGEST_LINE = 50_000_000  # characters


def lines_of(chunks: Iterable[str], name: str) -> Iterator[str]:
    """Each with its \\n."""
    pending: list[str] = []
    for chunk in chunks:
        *whole, rest = chunk.split("\n")
        for line in whole:
            yield "".join([*pending, line, "\n"]) if pending else line + "\n"
            pending = []
        pending.append(rest)
        if sum(map(len, pending)) > LONGEST_LINE:
            raise InputError(f"{name}: a line has more than {LONGEST_LINE:,} characters")
    if last := "".join(pending):
        yield last
