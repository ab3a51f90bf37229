"""Joins what the source keeps apart: the two aspects, a verb and its reflexive, a word and its derivatives."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from .. import yo
from ..cover import Generated, WordGrammar
from ..schema import Schema
from ..tables import Entry
from .indexer import ALWAYS_REFLEXIVE, BOTH_ASPECTS, NEVER_REFLEXIVE, Lexeme, generate, generated_cell

_GLUED = re.compile(r"^(\w+?)([IPD])(\d)\b")
_MAY_BE_REFLEXIVE = "1"
_WITH_VERBAL_NOUN = {"1": "0", "3": "2", "5": "4"}


def reglue(entry: Entry, aspect: str = r"\2", digit: str = r"\3") -> Entry:
    return entry._replace(
        format=_GLUED.sub(lambda found: found[1] + "".join(map(found.expand, (aspect, digit))), entry.format)
    )


def _glued(entry: Entry) -> tuple[str, str]:
    found = _GLUED.match(entry.format)
    return (found[2], found[3]) if found else ("", "")


def join_verbs(lexemes: list[Lexeme], grammar: WordGrammar) -> None:
    verbs: defaultdict[str, list[Lexeme]] = defaultdict(list)
    for lexeme in lexemes:
        if lexeme.upos == "VERB":
            verbs[lexeme.lemma].append(lexeme)

    @cache
    def reflexive_forms(tail: str, format_: str) -> set[tuple[str, str]]:
        forms = generate(grammar, tail, format_)
        return {(text, generated_cell(form)) for text, form in forms if form.atef.get("DR1") == "REF"}

    def same_forms(row: Entry, other: Entry) -> bool:
        tail = grammar.tail(row.base)
        return row.base == other.base and reflexive_forms(tail, row.format) == reflexive_forms(tail, other.format)

    for lemma, homonyms in verbs.items():
        twins = [twin for postfix in grammar.postfixes for twin in verbs.get(lemma + postfix, ())]
        for lexeme in homonyms:
            for twin in twins:
                twin.unit = lemma
                for place, row in enumerate(lexeme.rows):
                    wider = reglue(row, digit=_MAY_BE_REFLEXIVE)
                    absorbed = [
                        each for each in twin.rows if _glued(each)[1] == ALWAYS_REFLEXIVE and same_forms(wider, each)
                    ]
                    if absorbed and _glued(row)[1] == NEVER_REFLEXIVE:
                        lexeme.rows[place] = wider
                        lexeme.yo_forms |= twin.yo_forms
                        twin.rows.remove(absorbed[0])
    for homonyms in verbs.values():
        _join_aspects(homonyms)


def _join_aspects(homonyms: list[Lexeme]) -> None:
    for lexeme in homonyms:
        for other in homonyms:
            for place, row in enumerate(lexeme.rows):
                twin = reglue(row, aspect="P")
                if _glued(row)[0] == "I" and twin in other.rows and not lexeme.yo_forms and not other.yo_forms:
                    lexeme.rows[place] = reglue(row, aspect=BOTH_ASPECTS)
                    other.rows.remove(twin)


def join_units(lexemes: list[Lexeme], grammar: WordGrammar, schema: Schema) -> None:
    """Give a derivative the unit of the word from which the grammar's rules make it."""
    known: defaultdict[tuple[str, str], list[Lexeme]] = defaultdict(list)
    for lexeme in lexemes:
        known[yo.fold(lexeme.lemma), lexeme.upos].append(lexeme)
    parents: defaultdict[int, dict[str, Lexeme]] = defaultdict(dict)
    for lexeme in lexemes:
        for place, row in enumerate(lexeme.rows):
            digit = _glued(row)[1] if lexeme.upos == "VERB" else ""
            wider = reglue(row, digit=_WITH_VERBAL_NOUN[digit]) if digit else row
            for text, form in _derivatives(lexeme, wider, grammar):
                upos = "ADJ" if form.feats.get("VerbForm") == "Part" else form.upos
                for child in known.get((text, upos), ()):
                    # An adjective with degrees has a meaning of its own: трудный is not "of labour".
                    if lexeme.upos != "VERB" and upos == "ADJ" and _is_gradable(child, schema):
                        continue
                    parents[id(child)][lexeme.unit or lexeme.lemma] = lexeme
                    child.derivation |= {
                        f"{name}={value}" for name, value in form.atef.items() if name.startswith("DR")
                    }
                    if form.atef.get("DR") == "NIE":
                        lexeme.rows[place] = wider

    def root(lexeme: Lexeme) -> str:
        found = list(parents.get(id(lexeme), {}).values())
        found = [each for each in found if each.upos != "PROPN"] or found
        return root(found[0]) if len(found) == 1 else lexeme.unit or lexeme.lemma

    for lexeme, unit in [(lexeme, root(lexeme)) for lexeme in lexemes]:
        lexeme.unit = unit


def _derivatives(lexeme: Lexeme, row: Entry, grammar: WordGrammar) -> Iterator[tuple[str, Generated]]:
    if lexeme.tags & {"Name", "Surn", "Patr", "Orgn", "Abbr"} or row.format.startswith("FORM"):
        return
    tail = grammar.tail(row.base)
    head = row.base[: len(row.base) - len(tail)]
    for form in grammar.derivatives(tail, row.format):
        if lexeme.upos != "PROPN" or form.atef.get("DR") == "AQI":
            yield head + form.rest, form


def _is_gradable(lexeme: Lexeme, schema: Schema) -> bool:
    return any("CM" in schema.resolve(row.format) or "SF" in schema.resolve(row.format) for row in lexeme.rows)
