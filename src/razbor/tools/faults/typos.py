"""The listed forms that are a slip of the pen away from a word.

Spelling libraries index a list of forms, and the grammar gives five million; so each edit is looked up instead.
"""

from collections.abc import Iterator
from functools import cache

from razbor.pipeline import Pipeline
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.resources import LEXICON
from razbor.tools.faults import slip
from razbor.tools.faults.slip import Slip
from razbor.words.reading import Reading

_LETTERS = [chr(code) for code in range(ord("а"), ord("я") + 1)]
_FIRST_WORD = 1.5  # what runs into the next word is mostly a small and common one
_SHORTEST, _SHORTEST_WITH_TWO = 3, 5


def typos(pipeline: Pipeline, form: str, *, names: bool) -> Iterator[Slip]:
    """Any one edit, two common confusions, or a lost space."""
    if len(form) < _SHORTEST:
        return

    def listed(text: str) -> list[Reading]:
        found = pipeline.lookup.listed(text, capital=False)
        return [each for each in found if (names or each.verdict.upos != "PROPN") and "Abbr" not in each.verdict.feats]

    for text, price in edits(form).items():
        yield from (Slip(price + slip.unlikeliness(each), text, each) for each in listed(text))
    for cut in range(1, len(form) - 1):
        if (firsts := listed(form[:cut])) and (lasts := listed(form[cut:])):
            first, last = (min(each, key=slip.unlikeliness) for each in (firsts, lasts))
            cost = slip.LOST_SPACE + _FIRST_WORD * slip.unlikeliness(first) + slip.unlikeliness(last)
            yield Slip(cost, f"{form[:cut]} {form[cut:]}", last)


def edits(form: str) -> dict[str, float]:
    """The strings for which this one could be a typo, each with the price of that."""
    found = [*_common(form), *_any(form)]
    if len(form) >= _SHORTEST_WITH_TWO:
        found += [(price + more, second) for price, first in _common(form) for more, second in _common(first)]
    return {text: price for price, text in sorted(found, reverse=True) if text != form}


def _common(form: str) -> Iterator[tuple[float, str]]:
    confusions = _confusions()
    for place, letter in enumerate(form):
        before, rest = form[:place], form[place:]
        for written, meant, price in (*confusions.get(letter, ()), *(confusions[""] if place else ())):
            if rest.startswith(written):
                yield price, before + meant + rest[len(written) :]
        yield slip.DOUBLING, before + (rest[1:] if before.endswith(letter) else letter + rest)
    yield from ((price, form + meant) for _, meant, price in confusions[""])


def _any(form: str) -> Iterator[tuple[float, str]]:
    for place in range(len(form) + 1):
        before, rest, dearer = form[:place], form[place:], slip.FIRST_LETTER * (place == 0)
        yield slip.SWAPPED_LETTERS + dearer, before + rest[1:2] + rest[:1] + rest[2:]
        yield slip.TYPO + dearer, before + rest[1:]
        if before and rest:
            yield slip.LOST_HYPHEN, f"{before}-{rest}"
        for letter in _LETTERS:
            yield slip.TYPO + dearer, before + letter + rest[1:]
            yield slip.TYPO + dearer, before + letter + rest


@cache
def _confusions() -> dict[str, list[tuple[str, str, float]]]:
    """By the first letter that is written."""
    path = LEXICON / "faults/confusions.csv"

    def read() -> disk.Sections:
        from razbor.loaders.csv_table import load_rows

        return {
            "rows": packed.dumps(
                load_rows(path, "written meant price why", lambda old, new, price, _: (old, new, float(price)))
            )
        }

    rows: dict[str, list[tuple[str, str, float]]] = {"": []}
    for row in packed.loads(disk.compiled("confusions", [path], read)["rows"]):
        rows.setdefault(row[0][:1], []).append(row)
    return rows
