"""Reads and checks the tables of lexicon_csv/spelling/, and a user's table of a further spelling system."""

import re
from pathlib import Path

from razbor.support.errors import InputError, near_match

from .csv_table import load_rows, parse_rows, parse_table

Row = tuple[str, ...]
_TRIED = ("always", "listed", "unknown", "old")
_PLACES = ("root", "any", "start", "end", "whole")
_MARKS = ("", "either", "under ё")
_MODERN = re.compile("[а-яё -]*").fullmatch


def load_system(name: str, text: str) -> list[Row]:
    frame = parse_table(name, text, ("written", "modern"), ("kind", "after", "before", "tried", "lemma", "example"))
    return parse_rows(name, frame, _correspondence)


def load_roots(path: Path) -> list[Row]:
    return load_rows(path, "piece place lemma not_lemma tag kin mark", _root)


def load_prefixes(path: Path) -> list[str]:
    return load_rows(path, "prefix", str)


def load_splits(path: Path) -> list[Row]:
    def parse(first: str, second: str) -> Row:
        _check_patterns(first=first, second=second)
        return first, second

    return load_rows(path, "first second", parse)


def _correspondence(
    written: str, modern: str, kind: str, after: str, before: str, tried: str, lemma: str, _example: str
) -> Row:
    written, modern = (each.lower().replace("_", " ") for each in (written, modern))
    kind, tried = kind.lower() or "letter", tried.lower() or "always"
    if written == modern:
        raise InputError(f"written and modern are both {written or 'empty'}")
    if not _MODERN(modern):
        raise InputError(f"modern is {modern}, but may hold only modern Russian letters, a hyphen and _ for a space")
    if kind == "letter" and not written:
        raise InputError("written is empty, but a row of the kind letter must have a letter")
    if not re.fullmatch("[a-z][a-z_0-9]*", kind):
        raise InputError(f"kind is {kind}, but must be a name in small Latin letters")
    _check_choice("tried", tried, _TRIED)
    _check_patterns(after=after, before=before)
    return kind, written, modern, after, before, tried, lemma.lower()


def _root(piece: str, place: str, lemma: str, not_lemma: str, tag: str, kin: str, mark: str) -> Row:
    if not piece:
        raise InputError("the piece is empty")
    _check_choice("place", place, _PLACES)
    _check_choice("mark", mark, _MARKS)
    if kin and len(kin.split()) not in (2, 3):
        raise InputError(f"kin is {kin}, but must be a part of speech and one or two ends")
    _check_patterns(lemma=lemma, not_lemma=not_lemma, tag=tag)
    return piece, place, lemma, not_lemma, tag, kin, mark


def _check_choice(column: str, value: str, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        hint = near_match(value, allowed) or f"; the choices are {', '.join(filter(None, allowed))}"
        raise InputError(f"unknown value {value or '(empty)'} in the column {column}{hint}")


def _check_patterns(**patterns: str) -> None:
    for column, pattern in patterns.items():
        try:
            re.compile(pattern)
            re.compile(f"(?:{pattern})")
        except (re.error, OverflowError) as error:
            raise InputError(f"{column} is no regular expression: {error}") from None
