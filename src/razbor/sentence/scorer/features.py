"""What the network sees of a word and of a reading, as names. Each name has a row in one of its three tables.

The links see `blind` names, which hide gender, number and person. The readings see the `sighted` ones too.
"""

from bisect import bisect
from collections.abc import Iterable
from functools import cache
from sys import intern

from razbor.loaders.yo import fold
from razbor.support.feats import parsed_feats
from razbor.words.reading import Word
from razbor.words.runs import Run
from razbor.words.scoring import labels_of

AGREEING = ("Gender", "Number", "Person")
BLIND_SLOTS = 4
_LIKELIHOODS = (1e-9, 0.1, 0.35, 1.0)
_GUESSES = ("guess:blind", "guess:far", "guess:fair", "guess:near", "guess:best")
Sort = tuple[str, str]  # a reading's tag and source
Lexeme = tuple[str, str]  # a folded lemma and a part of speech


def sorts_of(word: Word) -> tuple[Sort, ...]:
    """One for each reading."""
    return tuple([each for sort in sorts_of_runs(word.runs) for each in spread(sort)])


def sorts_of_runs(runs: Iterable[Run]) -> list[Sort]:
    return [
        (group.tag, _GUESSES[bisect(_LIKELIHOODS, likelihood)] if source == "guess" else source)
        for _, group, _, source, _, _, likelihood, _ in runs
    ]


def spread(of_run: Sort) -> list[Sort]:
    return [(intern(tag), of_run[1]) for tag in of_run[0].split("\n")]


def lexemes_of(word: Word) -> list[Lexeme]:
    """One for each reading."""
    return [each for each, run in zip(lexemes_of_runs(word), word.runs, strict=True) for _ in run[1].verdicts]


def lexemes_of_runs(word: Word) -> list[Lexeme]:
    if word.form[:1].isdigit():
        return [(_form(word), run[1].upos) for run in word.runs]
    return [(fold(run[0].lower()), run[1].upos) for run in word.runs]


def of_sorts(casing: str, sorts: tuple[Sort, ...]) -> tuple[set[str], set[str]]:
    """The blind and the sighted names that a word has from the tags of its readings."""
    blind, sighted, cases, cells = zip(*map(_of_sort, sorts), strict=True) if sorts else [()] * 4
    return (
        {"casing=" + casing, "cases=" + "/".join(sorted(set(cases)))}.union(*blind),
        {"casing=" + casing, "cells=" + "/".join(sorted(set(cells)))}.union(*sighted),
    )


def of_letters(word: Word, lexemes: list[Lexeme]) -> tuple[list[str], list[str]]:
    """The blind and the sighted names that a word has from its spelling: so many slots of each."""
    form = _form(word)
    if len(lexemes) > 1 and len(lemmas := dict(lexemes)) > 1:
        first, *_, last = sorted(sorted(lemmas), key=len)
        blind = ["=" + first, "=" + last, "!" + form, "-" + first[-3:]]
    else:
        first = lexemes[0][0] if lexemes else form
        blind = ["=" + first, "", "", "-" + first[-3:]]
    return blind, ["!" + form, "-" + form[-2:], "~" + form[-4:], blind[0]]


@cache
def of_reading(sort: Sort) -> tuple[str, ...]:
    tag, source = sort
    labels, feats = labels_of(tag), _feats(tag)
    pairs = list(map("=".join, feats.items()))
    names = [labels.upos, "kind=" + labels.kind, "cell=" + labels.cell, f"{source} {labels.upos}", _concord(feats)]
    return tuple(map(intern, [*names, *pairs, *(f"{labels.upos} {pair}" for pair in pairs)]))


def of_lexeme(lexeme: Lexeme) -> tuple[str, str]:
    """A reading's name for its lexeme, and the one that serves if the table lacks that."""
    lemma, upos = lexeme
    return f"={lemma} {upos}", f"-{lemma[-2:]} {upos}"


@cache
def _of_sort(sort: Sort) -> tuple[tuple[str, ...], tuple[str, ...], str, str]:
    tag, source = sort
    labels, feats = labels_of(tag), _feats(tag)
    both = [labels.upos, "case=" + labels.case, "source=" + source]
    if source in _GUESSES:
        both.append(f"{source} {labels.case}")
    blind = [f"{name}={value}" for name, value in feats.items() if name not in AGREEING]
    sighted = [f"{name}={value}" for name, value in feats.items() if name in (*AGREEING, "Animacy")]
    blind.append("kind=" + labels.kind)
    sighted += "cell=" + labels.cell, _concord(feats)
    return tuple(map(intern, both + blind)), tuple(map(intern, both + sighted)), labels.case, labels.cell


def _concord(feats: dict[str, str]) -> str:
    gender = "" if feats.get("Number") == "Plur" else feats.get("Gender", "")
    return f"concord={feats.get('Case', '')}:{feats.get('Number', '')}:{gender}"


def _feats(tag: str) -> dict[str, str]:
    return parsed_feats(tag.partition(" ")[2])


def _form(word: Word) -> str:
    """A number keeps only its length and its last digit, which decide its syntax."""
    form = word.form
    if form[:1].isdigit():
        return "".join(["0" if each.isdigit() else each for each in form[-6:-1]]) + form[-1]
    return form
