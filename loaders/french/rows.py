"""The checked French tables, as plain values that need no pandas."""

from dataclasses import dataclass
from typing import NamedTuple

from ..yo import fold

ANY = "*"  # as a part of speech
NO_FORM = "*"  # as an ending
INFLECTS = "~"
NEIGHBOURS = ("next", "previous", "noun", "subject", "near", "topic", "object", "complement", "governor", "dependent")


class TransferRow(NamedTuple):
    """A row of a transfer dictionary, and where it stands."""

    russian: str
    upos: str
    when: str
    french: str
    derivation: str
    gender: str = ""
    number: str = ""
    synonym: str = ""
    source: str = ""
    file: str = ""
    line: int = 0

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def conditions(self) -> list[tuple[str, list[str]]]:
        pairs = (condition.partition("=") for condition in self.when.split())
        return [(name, values.split("|")) for name, _, values in pairs]


class GenerationRow(NamedTuple):
    unit: str
    derivation: str
    base: str
    paradigm: str
    gender: str = ""


class Suffix(NamedTuple):
    """How a Russian derivative ends, and how its unit does. An end such as не- is a prefix."""

    upos: str
    end: str
    unit_upos: str
    unit_end: str
    derivation: str
    shortest: int  # the fewest letters that must be left


Paradigm = dict[tuple[str, str], str]  # by series and slot, the ending. The first is that of the dictionary form
TRANSFER_COLUMNS = TransferRow._fields[:-2]


@dataclass
class FrenchTables:
    paradigms: dict[str, Paradigm]
    indexing: dict[str, dict[str, str]]  # by derivation and end of the word, the paradigm
    generation: dict[str, dict[str, GenerationRow]]  # by unit and derivation
    words: dict[str, dict[str, str]]  # by property and word, a value
    suffixes: list[Suffix]
    letters: dict[str, str]


def key(russian: str) -> str:
    return fold(russian.lower())
