"""Russian sentences with their French, and the French words in them."""

import gzip
import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from razbor.french.generation import Generator
from razbor.loaders.french.rows import INFLECTS, NO_FORM, TransferRow
from razbor.support.decoding import decode, read_bytes
from razbor.support.errors import InputError

_WORD = re.compile(r"[^\W\d_]+'?")
Unit = tuple[str, str]  # a French word in its dictionary form, and its derivation


def read_pairs(path: Path) -> list[tuple[str, str]]:
    """Each line has a Russian sentence, a tab and its French. The file may be gzipped."""
    data = read_bytes(path)
    try:
        text = decode(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data, str(path))
    except (OSError, EOFError) as error:
        raise InputError(f"{path}: a damaged gzip file: {error}") from None
    pairs = []
    for number, line in enumerate(text.split("\n"), 1):
        russian, _, french = (each.strip() for each in line.partition("\t"))
        if line.strip() and not (russian and french):
            raise InputError(f"{path}:{number}: expected a Russian sentence, a tab and its French")
        pairs += [(russian, french)] * bool(russian)
    return pairs


def split_off(pairs: list[tuple[str, str]]) -> tuple[list[tuple[str, str]], list[tuple[str, str]]]:
    """The pairs to count, and the tenth that is kept out. It is the last, so that whole documents go unseen."""
    cut = len(pairs) - len(pairs) // 10
    return pairs[:cut], pairs[cut:]


def french_words(text: str) -> list[str]:
    """An elided word keeps its apostrophe."""
    return _WORD.findall(text.replace("’", "'").replace(INFLECTS, ""))


def units_by_form(rows: Iterable[TransferRow], generator: Generator) -> dict[str, list[Unit]]:
    """The one-word units that each French form in small letters may belong to."""
    units = {unit for row in rows for unit in generator.inflecting(row.french, row.derivation)}
    found: defaultdict[str, list[Unit]] = defaultdict(list)
    for unit in sorted(units):
        if entry := generator.entry(*unit):
            endings = set(generator.tables.paradigms[entry.paradigm].values()) - {NO_FORM}
            for ending in endings:
                found[(entry.base + ending).lower()].append(unit)
    return dict(found)
