"""The checked tables, as plain values that need no pandas."""

from dataclasses import dataclass
from typing import NamedTuple

from .schema import Schema, Values


class Entry(NamedTuple):
    """A row of a dictionary of bases."""

    base: str
    format: str
    syntax: str
    lemma: str
    unit: str = ""
    feats: str = ""
    yo: str = ""


class Morph(NamedTuple):
    """An ending or a suffix."""

    slot: str
    format: str
    text: str
    family: str
    part: str
    needs: Values
    feats: Values
    atef: Values
    makes: Values


class OpenBase(NamedTuple):
    """A format for unlisted tokens of some shape, whose base ends in some way."""

    shape: str
    end: str
    format: str
    feats: str


class NameShape(NamedTuple):
    """When a word with a capital may be an unlisted name of some shape. At each stage the first row that fits holds."""

    tried: str  # always, for a guess, or before a dot
    written: str
    longest: int  # 0 for any length
    shape: str
    before: tuple[str, ...]  # the parts of speech that the next word may have, if the dot is to be the name's own


class Expression(NamedTuple):
    """Several words that are one unit. A word that starts with ~ is a lemma, and inflects."""

    words: tuple[str, ...]
    rule: str
    governs: tuple[str, ...]
    unit: str


@dataclass
class Tables:
    schema: Schema
    morphs: list[Morph]
    prefixes: list[tuple[str, str]]
    open_bases: list[OpenBase]
    name_shapes: list[NameShape]
    drawn_out: list[tuple[str, str]]  # patterns, and what may be meant by what they find
    letters: dict[str, dict[str, str]]
    government: dict[tuple[str, str], str]
    prepositions: dict[str, tuple[str, ...]]
    expressions: list[Expression]
    messages: dict[str, str]
