"""The papers' notation: `BASE ==FORMAT (SYNTACTIC-FORMAT, UNIT).` and `G := (F, M, N);`."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping

import pyparsing as pp

from razbor.support.errors import InputError

from ..tables import Entry
from ..yo import fold
from .rows import ACTIONS, ADD, Row

# What the notation cannot say goes in a comment, so that it survives too.
_REMARKED = ("lemma", "feats", "yo", "action")
_REMARK = re.compile(rf"\s*({'|'.join(_REMARKED)})\s*:\s*(.*?)\s*").fullmatch
_BARE = re.compile(r"[\w'.-]+(?: [\w'.-]+)*").fullmatch
_LATIN = re.compile("[A-Za-z]").search
_STRICTNESS = {"EXCLUSIVE": "yes", "NONEXCLUSIVE": "no"}


class Transcription:
    """The paper's Latin letters, which have no ё and no small letters."""

    def __init__(self, letters: Mapping[str, str]) -> None:
        self._letters = letters
        self._written = re.compile("|".join(sorted(letters, key=len, reverse=True)))
        self._spellings = str.maketrans({letter: written for written, letter in letters.items()})

    def decode(self, text: str) -> str:
        decoded = self._written.sub(lambda found: self._letters[found[0]], text)
        if _LATIN(decoded) or (decoded != text and not text.isascii()):
            raise InputError(
                f'{text} is neither Cyrillic nor the transcription; to keep it as it is, write "{text}" in quotes'
            )
        return decoded

    def encode(self, text: str) -> str:
        return fold(text.lower()).translate(self._spellings)


def _statement() -> pp.ParserElement:
    quoted = pp.Regex(r'"(?:[^"\n]|"")*"')
    word = (quoted | pp.Regex(r"[\w'.-]+(?: [\w'.-]+)*")).set_name("a word")
    name = pp.Regex(r"\w+").set_name("a name")
    format_ = pp.Regex(r"\w+(?:\+\w+(?:=\w+(?:\|\w+)*)?)*").set_name("a format")
    syntax = pp.Group(pp.ZeroOrMore(name))("syntax")
    remark = pp.Opt(pp.Regex(r"[ \t]*\*\*[^\n]*").leave_whitespace()("remark"))
    brackets = pp.Suppress("(") - syntax - pp.Opt(pp.Suppress(",") - pp.Opt(word("unit"))) - pp.Suppress(")")
    entry = word("base") + pp.Regex(r"= ?=").set_name("==") - format_("format") - brackets - "." + remark
    values = pp.Suppress("(") - pp.Group(pp.DelimitedList(name))("values") - pp.Suppress(")")
    declaration = name("variable") + pp.Regex(r": ?=").set_name(":=") - values + pp.Opt(pp.one_of("; , ."))
    kinds = pp.one_of("SYNTACTIC MORPHOLOGICAL UNIVERSAL")
    heading = "-" + kinds("kind") - pp.one_of(list(_STRICTNESS))("strictness") - "-"
    comment = pp.Regex(r"\*\*[^\n]*")
    return (comment | heading | declaration | entry).set_name("an entry or a declaration")


def read_notation(name: str, text: str, transcription: Transcription) -> Iterator[Row]:
    text = unicodedata.normalize("NFC", text).replace("\t", " ").replace("\u00a0", " ")
    statement = pp.Located(_statement())
    try:
        found = (pp.ZeroOrMore(pp.Group(statement)) + pp.StringEnd()).parse_string(text)
    except pp.ParseBaseException as error:
        wanted = error.msg.replace("end of text", "BASE ==FORMAT (SYNTACTIC-FORMAT, UNIT). or NAME := (VALUES)")
        raise InputError(f"{name}:{error.lineno}: {wanted[0].lower()}{wanted[1:]} at column {error.col}") from None
    kind, exclusive = "syntactic", "yes"
    line, counted = 1, 0
    for start, parsed, end in found:
        start = end - len(text[start:end].lstrip())
        line, counted = line + text.count("\n", counted, start), start
        place = f"{name}:{line}"
        if "kind" in parsed:
            kind, exclusive = parsed["kind"].lower(), _STRICTNESS[parsed["strictness"]]
        elif "variable" in parsed:
            yield Row(place, "variables", ADD, (parsed["variable"], kind, exclusive, " ".join(parsed["values"]), ""))
        elif "base" in parsed:
            try:
                yield _entry_row(place, parsed, transcription)
            except InputError as error:
                raise InputError(f"{place}: {error}") from None


def _entry_row(place: str, parsed: pp.ParseResults, transcription: Transcription) -> Row:
    def word(text: str) -> str:
        return text[1:-1].replace('""', '"') if text.startswith('"') else transcription.decode(text)

    pieces = map(_REMARK, parsed.remark.strip(" *").split(";"))
    remarks = {found[1]: found[2] for found in pieces if found}
    action = remarks.get("action", ADD)
    if action not in ACTIONS:
        raise InputError(f"action is {action}, but must be one of {', '.join(ACTIONS)}")
    base, lemma, unit = map(word, (parsed["base"], remarks.get("lemma", ""), parsed.unit))
    syntax, feats, marks = " ".join(parsed["syntax"]), remarks.get("feats", ""), remarks.get("yo", "")
    return Row(place, "words", action, Entry(base, parsed["format"], syntax, lemma, unit, feats, marks))


def write_notation(rows: Iterable[Row], transcription: Transcription | None = None) -> Iterator[str]:
    """A line for each row. An entry's lemma is written only if it is there, so leave out those that go unsaid."""

    def word(text: str) -> str:
        if not text or (_BARE(text) and not _LATIN(text)):
            written = transcription.encode(text) if transcription else text
            if not transcription or written.isascii():
                return written
        return '"' + text.replace('"', '""') + '"'

    heading = ""
    for row in rows:
        if row.table == "variables":
            name, kind, exclusive, values, _ = row.cells
            its_heading = f"-{kind.upper()} {'EXCLUSIVE' if exclusive == 'yes' else 'NONEXCLUSIVE'}-\n"
            yield f"{its_heading * (its_heading != heading)}{name} := ({', '.join(values.split())});\n"
            heading = its_heading
        elif row.table != "words":
            raise row.fault(f"the notation has no way to say {row.table}")
        elif not row.entry.base or not row.entry.format:
            raise row.fault("the notation needs a base and a format")
        else:
            entry = row.entry
            said = word(entry.lemma), entry.feats, "" if transcription else entry.yo, row.action * (row.action != ADD)
            remark = "; ".join(f"{name}: {value}" for name, value in zip(_REMARKED, said, strict=True) if value)
            unit = f", {word(entry.unit)}" if entry.unit else ""
            yield f"{word(entry.base)} =={entry.format} ({entry.syntax}{unit}).{f' ** {remark}' if remark else ''}\n"
