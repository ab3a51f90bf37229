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
    letters: dict[str, dict[str, str]]
    government: dict[tuple[str, str], str]
    prepositions: dict[str, tuple[str, ...]]
    expressions: list[Expression]
    messages: dict[str, str]
