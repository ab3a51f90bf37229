"""A list of Russian verbs with their French, as rows of a transfer dictionary."""

import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path

from ..csv_table import load_rows
from .rows import TransferRow

SOURCE = "CoreRussianVerbs"
_KEPT = 3
_REMARK = re.compile(r"\([^)]*\)?|\b(?:qqch|qqn|qch|qn)\b.*?(?=[;,/]|$)")
_FRENCH = re.compile(r"[a-zàâçéèêëîïôœùûü' -]+").fullmatch


def verb_rows(path: Path, links: Collection[str], is_sound: Callable[[TransferRow], bool]) -> Iterator[TransferRow]:
    """`links` are the French prepositions, which a gloss does not add. Later equivalents are synonyms of the first."""
    for verb, listed in dict(reversed(load_rows(path, "verb french", lambda *cells: cells))).items():
        units = []
        for each in re.split("[;,/]", _REMARK.sub("", listed.replace("’", "'").lower())):
            words = each.split()
            units.append(" ".join(words[:-1] if words[1:] and words[-1] in links else words))
        rows = (
            TransferRow(verb, "VERB", "", unit, "verb", source=SOURCE) for unit in dict.fromkeys(units) if _FRENCH(unit)
        )
        yield from (
            row._replace(synonym="yes" * bool(place)) for place, row in enumerate([*filter(is_sound, rows)][:_KEPT])
        )
