"""Reads a user's rules, and refuses with file, line and cause whatever could go wrong in the solver."""

import dataclasses
import re
from collections.abc import Iterator, Sequence

from razbor.loaders.tables import Tables
from razbor.options import UserFile
from razbor.rules.grammar import LEVELS, SENTENCE_LEVELS, Grammar, Rule, code_of, cut_into_rules, mode, shipped_rules
from razbor.support import cache as disk
from razbor.support.errors import InputError, near_match

_STRING = re.compile(r'"(?:[^"\\\n]|\\.)*"')
_LEVEL = re.compile(r"^%% *level: *(\S*)", re.MULTILINE)
_DIRECTIVE = re.compile(r"#(?!(?:count|sum|min|max|true|false|inf|sup|defined)\b)\w*|:~|@\s*\w+|&\s*\w+\s*\{")
_SPEAKS = re.compile(
    r'\b(?:applies|avoids|builds|calls_for|concerns|excludes|fault|on|takes|reads|prefers|obsolete|violates)\(\s*"([^"]*)"'
)
_VALUE = re.compile(r'\b(feat|atef|base|stem|format|upos|cell|stated)\(\s*"([^"]*)"(?:\s*,\s*"([^"]*)")?')
_SPELT = re.compile(r'\b(word|lemma|unit|ends|ending|suffix|before)\(\s*"([^"]*)"')
_SPELLING_WORDS = re.compile(r"\b(?:kind|typed|reads|prefers|obsolete)\(")
_SENTENCE_WORDS = re.compile(r"\b(?:recall|remember|is|word|lemma|unit|could|governs|avoids|excludes|hint|marks)\(")


def grammar_with(
    files: Sequence[UserFile], without: Sequence[str], tables: Tables, levels: Sequence[str] = LEVELS
) -> Grammar:
    blocks = shipped_rules(levels=levels)
    if not files:
        return Grammar(blocks, without)
    own = [rule for file in files for rule in _rules_of(file, Grammar(blocks))]
    grammar = Grammar([*blocks, *own], without)
    for rule in own:
        _check_names(rule, grammar, tables)
    key = disk.fingerprint([*(grammar.text(level) for level in levels), *map(mode, ("step", "paradigm"))])
    if disk.load("checked", key) is None:
        from razbor.rules.trial import try_grounding

        try_grounding(grammar, own, tables)
        disk.store("checked", key, {"sound": b"1"})
    return grammar


def _rules_of(file: UserFile, shipped: Grammar) -> Iterator[Rule]:
    text = file.text()
    _check_characters(file.name, text)
    preamble, *named = cut_into_rules(text, file.name, "")
    if not named:
        if not code_of(text).strip():
            return
        # A file with no header is one rule, named as its statements name it.
        names = list(dict.fromkeys(_SPEAKS.findall(code_of(text)))) or ["USER"]
        for place, name in enumerate(names):
            if name not in shipped.rules or place == 0:
                named.append(
                    Rule(name, "", "user", f"The rule {name} of {file.name}.", file.name, 1, "" if place else text)
                )
        preamble = dataclasses.replace(preamble, text="")
    seen: dict[str, int] = {}
    levels = [_level(rule, preamble, shipped, text) for rule in named]
    for level in dict.fromkeys(levels):
        yield dataclasses.replace(preamble, level=level)
    for rule, level in zip(named, levels, strict=True):
        if seen.setdefault(rule.name, rule.line) != rule.line:
            raise InputError(f"{rule.place}: the rule {rule.name} is already defined on line {seen[rule.name]}")
        yield dataclasses.replace(rule, level=level, origin="user", text=_guarded(rule, level))


def _level(rule: Rule, preamble: Rule, shipped: Grammar, whole: str) -> str:
    """As stated; or that of the rule it replaces; or else as its predicates suggest."""
    levels = list(dict.fromkeys(block.level for block in shipped.blocks))
    for block in (rule, preamble):
        if stated := _LEVEL.search(block.text):
            if stated[1] not in levels:
                hint = near_match(stated[1], levels) or f"; the levels are {', '.join(levels)}"
                raise InputError(f"{_place(block, stated.start())}: unknown level {stated[1]}{hint}")
            return stated[1]
    if rule.name in shipped.rules:
        return shipped.rules[rule.name].level
    if len(levels) == 1:
        return levels[0]
    if _SPELLING_WORDS.search(code_of(preamble.text + rule.text or whole)):
        return "spelling"
    return "phrase" if _SENTENCE_WORDS.search(code_of(preamble.text + rule.text or whole)) else "word"


def _guarded(rule: Rule, level: str) -> str:
    """A bare constraint becomes a violation of its rule, so that it can be switched off and explained."""
    blank = _blanked(rule.text)
    head = f'violates("{rule.name}", broken) '
    starts = [found.start(1) for found in re.finditer(r"(?:\A|(?<!\.)\.(?!\.))\s*(:-)", blank)]
    text = rule.text
    for start in reversed(starts if level in ("word", "spelling") or level in SENTENCE_LEVELS else ()):
        text = text[:start] + head + text[start:]
    return text


def _blanked(text: str) -> str:
    """The text with its strings and comments blanked out, so that places stay the same."""
    return re.sub(
        rf"{_STRING.pattern}|%\*.*?\*%|%[^\n]*", lambda found: re.sub(r"[^\n]", " ", found[0]), text, flags=re.DOTALL
    )


def _check_characters(name: str, text: str) -> None:
    def refuse(start: int, cause: str) -> None:
        raise InputError(f"{name}:{text.count(chr(10), 0, start) + 1}: {cause}")

    if found := re.search("[\0\ud800-\udfff]", text):
        refuse(found.start(), "a NUL or a broken character; this is not a rule file")
    code = _blanked(text)
    if found := re.search('"', code):
        refuse(found.start(), "a quotation mark is never closed")
    if found := re.search(r"\w*[^\0-\x7f]+\w*", code):
        cause = (
            f'{found[0]} must stand in quotation marks: "{found[0]}"'
            if found[0].isalnum()
            else f"unexpected character {found[0]!r}"
        )
        refuse(found.start(), cause)
    if found := _DIRECTIVE.search(code):
        why = "rules may not run code" if found[0].startswith(("#script", "@")) else "a rule file holds rules only"
        refuse(found.start(), f"{found[0]} is refused: {why}")


def _check_names(rule: Rule, grammar: Grammar, tables: Tables) -> None:
    code, variables = code_of(rule.text), tables.schema.variables

    def expect(start: int, what: str, name: str, known: Sequence[str]) -> None:
        if name not in known:
            raise InputError(
                f"{_place(dataclasses.replace(rule, text=code), start)}: unknown {what} {name}{near_match(name, known)}"
            )

    for found in _SPEAKS.finditer(code):
        expect(found.start(), "rule", found[1], list(grammar.rules))
    for found in _VALUE.finditer(code):
        name, value = ("UP", found[2]) if found[1] == "upos" else (found[2], found[3])
        expect(found.start(), "feature or variable", name, list(variables))
        if value is not None:
            expect(
                found.start(),
                "part of speech" if found[1] == "upos" else f"value of {name}:",
                value,
                variables[name].values,
            )
    for found in _SPELT.finditer(code):
        plain = found[2].lower().replace("ё", "е")
        if plain != found[2]:
            place = _place(dataclasses.replace(rule, text=code), found.start())
            raise InputError(f'{place}: rules see words in small letters and without ё; write {found[1]}("{plain}")')


def _place(rule: Rule, start: int) -> str:
    return f"{rule.file}:{rule.line + rule.text.count(chr(10), 0, start)}"
