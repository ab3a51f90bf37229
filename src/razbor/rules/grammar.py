"""The rule files, cut into named rules, with the user's changes applied."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from razbor.loaders.facts import fact
from razbor.rules.lexing import quoted_strings
from razbor.support.errors import InputError, near_match
from razbor.support.resources import ASP

SENTENCE = "sentence"
STEP_LEVELS = ("reading", "phrase", "clause", "government", "span")  # users' rules that read a token at a step
SENTENCE_LEVELS = (SENTENCE, *STEP_LEVELS)
STRENGTHS = ("report", "weak", "normal", "hard")
LEVELS = ("word", "compound", "formation", "spelling", *SENTENCE_LEVELS, "generation")
TRANSFER = "transfer"  # a level apart: analysis never loads it
_HEADER = re.compile(
    r"^%% *(?P<name>[A-Z0-9]\w*)(?:(?: *\((?P<origin>[^)\n]*)\))? *:(?P<message>.*)|, continued *)$", re.MULTILINE
)
_EXAMPLE = re.compile(r"^%% *(accepts|rejects|misses): *(.*)$", re.MULTILINE)


@dataclass(frozen=True)
class Rule:
    """A rule's header and the statements under it. The text above a file's first rule has no name."""

    name: str
    level: str
    origin: str
    message: str
    file: str
    line: int
    text: str = field(repr=False)
    continues: str = ""  # of a block with no name: the rule of an earlier level that goes on in it

    def setting(self, name: str) -> re.Match[str] | None:
        """A line such as `%% level: word`."""
        return re.search(rf"^%% *{name}: *(\S*)", self.text, re.MULTILINE)

    @property
    def strength(self) -> str:
        return stated[1] if (stated := self.setting("strength")) else "normal"

    @property
    def examples(self) -> list[tuple[str, str]]:
        return _EXAMPLE.findall(self.text)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


def cut_into_rules(text: str, file: str, level: str) -> Iterator[Rule]:
    headers = list(_HEADER.finditer(text))
    starts = [header.start() for header in headers] + [len(text)]
    yield Rule("", level, "", "", file, 1, text[: starts[0]])
    for header, start, end in zip(headers, starts, starts[1:], strict=False):
        line = text.count("\n", 0, start) + 1
        name, message = header["name"], header["message"]
        if message is None:
            yield Rule("", level, "", "", file, line, text[start:end], name)
        else:
            yield Rule(name, level, header["origin"] or "user", message.strip(), file, line, text[start:end])


def shipped_rules(folder: Path = ASP, levels: Sequence[str] = LEVELS) -> list[Rule]:
    return [
        rule
        for level in levels
        for path in sorted((folder / level).glob("*.lp"))
        for rule in cut_into_rules(path.read_text(encoding="utf-8"), f"asp/{level}/{path.name}", level)
    ]


def mode(name: str) -> str:
    """The program that says what is being solved for: a class of bases, a word, some windows."""
    return (ASP / "modes" / f"{name}.lp").read_text(encoding="utf-8")


class Grammar:
    """Rules in force. A later rule replaces an earlier one of the same name."""

    def __init__(self, blocks: Sequence[Rule], without: Sequence[str] = ()) -> None:
        self.rules = {block.name: block for block in blocks if block.name}
        self.blocks = [block for block in blocks if not block.name or self.rules[block.name] is block]
        self.off = frozenset(name for pattern in without for name in self.matching(pattern))

    def matching(self, pattern: str) -> list[str]:
        names = [name for name in self.rules if fnmatchcase(name.upper(), pattern.upper())]
        if not names:
            raise InputError(f"no rule is named {pattern}{near_match(pattern, self.rules)}")
        return names

    def text(self, level: str) -> str:
        """The rules of a level, with no word on which are switched on."""
        return "\n".join(block.text for block in self.blocks if block.level == level)

    def names(self, level: str) -> list[str]:
        """The rules that speak at a level. A rule may go on at a later level than its own."""
        quoted = quoted_strings(self.text(level))
        return [name for name, rule in self.rules.items() if rule.level == level or name in quoted]

    def names_on(self, level: str) -> list[str]:
        return [name for name in self.names(level) if name not in self.off]

    def program(self, level: str) -> str:
        return self.text(level) + "\n" + "".join(fact("on", name) for name in self.names_on(level))

    @cached_property
    def order(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.rules)}
