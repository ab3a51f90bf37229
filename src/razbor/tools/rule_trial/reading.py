"""Cuts a user's file into rules, finds the level of each, and refuses what clingo could not parse."""

import dataclasses
import re
from collections.abc import Iterator
from functools import cache

from razbor.options import UserFile
from razbor.rules import solver
from razbor.rules.grammar import SENTENCE, SENTENCE_LEVELS, STRENGTHS, Grammar, Rule, cut_into_rules
from razbor.rules.lexing import blanked, code_of
from razbor.rules.syntax import POSITIVE, Atom, Statement, statements
from razbor.sentence.steps import KNOWN_AT_A_STEP
from razbor.sentence.vocabulary import OF_A_READING, RELATIONS_OF_TOKENS, SAID
from razbor.support.errors import InputError, near_match

# These must be refused before clingo's parser sees them, since it would act on them.
_DIRECTIVE = re.compile(r"#(?!(?:count|sum|min|max|true|false|inf|sup|defined)\b)\w*|:~|@\s*\w+|&\s*\w+\s*\{")
_MESSAGE = re.compile(r"^<[a-z]+>:(\d+):\d+[-:\d]*: (error|note): (.*)$", re.MULTILINE)
# The predicates whose first argument names a rule.
_SPEAKING = {"applies", "avoids", "builds", "calls_for", "concerns", "excludes", "fault", "on", "takes", "span"}
_SPEAKING |= {"reads", "prefers", "obsolete", "violates"}
_OF_WORDS = {("exempt", 1), *((name, 1) for name in ("ending", "suffix", "before", "ends", "part")), ("base", 2)}
_OF_SPELLING = {"kind", "typed", "reads", "prefers", "obsolete"}
_OF_STEPS = {
    "recall",
    "remember",
    "is",
    "word",
    "lemma",
    "unit",
    "could",
    "governs",
    "avoids",
    "excludes",
    "hint",
    "marks",
}
parsed = cache(statements)


def rules_named(atoms: list[Atom], speaking: set[str] = _SPEAKING) -> list[str]:
    firsts = (atom.arguments[0] for atom in atoms if atom.name in speaking and atom.arguments)
    return list(dict.fromkeys(each[1:-1] for each in firsts if each.startswith('"')))


def rules_of(file: UserFile, shipped: Grammar) -> Iterator[Rule]:
    text = file.text()
    _check_characters(file.name, text)
    preamble, *named = cut_into_rules(text, file.name, "")
    for block in (preamble, *named):
        _check_syntax(block)
    if not named:
        if not code_of(text).strip():
            return
        # A file with no header is one rule, named as its statements name it.
        for place, name in enumerate(rules_named(_atoms(text)) or ["USER"]):
            if name not in shipped.rules or place == 0:
                message = f"The rule {name} of {file.name}."
                named.append(Rule(name, "", "user", message, file.name, 1, "" if place else text))
        preamble = dataclasses.replace(preamble, text="")
    seen: dict[str, int] = {}
    levels = [_level(rule, preamble, shipped, text) for rule in named]
    for level in dict.fromkeys(levels):
        yield dataclasses.replace(preamble, level=level)
    for rule, level in zip(named, levels, strict=True):
        if rule.name and seen.setdefault(rule.name, rule.line) != rule.line:
            raise InputError(f"{rule.place}: the rule {rule.name} is already defined on line {seen[rule.name]}")
        _check_strength(rule, level)
        text = rule.text if level in SENTENCE_LEVELS else _guarded(rule, level)
        yield dataclasses.replace(rule, level=level, origin="user", text=text)


def _atoms(text: str) -> list[Atom]:
    return [atom for statement in parsed(text) for atom in statement.atoms]


def _level(rule: Rule, preamble: Rule, shipped: Grammar, whole: str) -> str:
    """As stated; or that of the rule it replaces; or else as its predicates suggest."""
    levels = list(dict.fromkeys(block.level for block in shipped.blocks))
    levels += [each for each in SENTENCE_LEVELS if SENTENCE in levels and each != SENTENCE]
    for block in (rule, preamble):
        if stated := block.setting("level"):
            if stated[1] not in levels:
                hint = near_match(stated[1], levels) or f"; the levels are {', '.join(levels)}"
                raise InputError(f"{_place(block, stated.start())}: unknown level {stated[1]}{hint}")
            return stated[1]
    if len(levels) == 1:
        return levels[0]
    own = {atom.signature for atom in _atoms(rule.text)}
    used = {atom.signature for atom in _atoms(preamble.text + rule.text or whole)}
    of_tokens = not used.isdisjoint({*OF_A_READING, *RELATIONS_OF_TOKENS, *SAID} - {("token", 1), ("fault", 2)})
    if rule.name in shipped.rules:
        level = shipped.rules[rule.name].level
        return "phrase" if level == SENTENCE and not of_tokens and used & KNOWN_AT_A_STEP - {("on", 1)} else level
    if not own.isdisjoint(_OF_WORDS):
        return "word"
    if any(name in _OF_SPELLING for name, _ in used):
        return "spelling"
    if of_tokens and used.isdisjoint({("recall", 1), ("remember", 1), ("is", 1), ("upos", 1), ("word", 1)}):
        return SENTENCE
    return "phrase" if any(name in _OF_STEPS for name, _ in used) else "word"


def _check_strength(rule: Rule, level: str) -> None:
    if stated := rule.setting("strength"):
        place = _place(rule, stated.start())
        if stated[1] not in STRENGTHS:
            hint = near_match(stated[1], STRENGTHS) or f"; the strengths are {', '.join(STRENGTHS)}"
            raise InputError(f"{place}: unknown strength {stated[1]}{hint}")
        if level not in SENTENCE_LEVELS and stated[1] != "hard":
            raise InputError(f"{place}: a rule of the {level} level always rejects; only sentence rules have strengths")


def _guarded(rule: Rule, level: str) -> str:
    """A bare constraint becomes a violation and an exemption needs its rule, so that both can be switched off."""
    lines = [line.encode() for line in rule.text.split("\n")]
    by_place: dict[tuple[int, ...], Statement] = {each.place: each for each in parsed(rule.text)}
    for (line, column, last_line, end), statement in sorted(by_place.items(), reverse=True):
        if statement.head.kind == POSITIVE and statement.head.atoms[0].signature == ("exempt", 1):
            line, column, addition = last_line, end - 1, f'{";" if statement.body else " :-"} on("{rule.name}")'
        elif level in ("word", "spelling", "formation") and lines[line - 1][column - 1 :].startswith(b":-"):
            addition = f'violates("{rule.name}", broken) '
        else:
            continue
        lines[line - 1] = lines[line - 1][: column - 1] + addition.encode() + lines[line - 1][column - 1 :]
    return b"\n".join(lines).decode()


def _check_characters(name: str, text: str) -> None:
    def refuse(start: int, cause: str) -> None:
        raise InputError(f"{name}:{text.count(chr(10), 0, start) + 1}: {cause}")

    if found := re.search("[\0-\x02\ud800-\udfff]", text):
        refuse(found.start(), "a NUL or a broken character; this is not a rule file")
    code = blanked(text)
    if found := re.search('"', code):
        refuse(found.start(), "a quotation mark is never closed")
    if found := re.search(r"\w*[^\0-\x7f]+\w*", code):
        quoted = f'{found[0]} must stand in quotation marks: "{found[0]}"'
        refuse(found.start(), quoted if found[0].isalnum() else f"unexpected character {found[0]!r}")
    if found := _DIRECTIVE.search(code):
        why = "rules may not run code" if found[0].startswith(("#script", "@")) else "a rule file holds rules only"
        refuse(found.start(), f"{found[0]} is refused: {why}")


def _check_syntax(rule: Rule) -> None:
    complaints = solver.complaints(rule.text)
    if found := _MESSAGE.search(complaints):
        line = rule.line + min(int(found[1]) - 1, rule.text.rstrip().count("\n"))
        unsafe = ", ".join(dict.fromkeys(re.findall(r"note: '([A-Z]\w*)' is unsafe", complaints)))
        cause = f"unsafe variable {unsafe}: it must stand in a positive literal of the body" if unsafe else found[3]
        cause = cause.replace("unexpected EOF", "the last statement has no full stop")
        raise InputError(f"{rule.file}:{line}: {cause}")


def _place(rule: Rule, start: int) -> str:
    return f"{rule.file}:{rule.line + rule.text.count(chr(10), 0, start)}"
