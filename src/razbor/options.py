"""What an analyser is asked to do, as plain values that can go to another process."""

import textwrap
from dataclasses import dataclass, field
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from razbor.support.decoding import decode, read_bytes
from razbor.support.errors import InputError, near_match
from razbor.support.resources import LEXICON

File = str | PathLike[str]
SYSTEMS = LEXICON / "spelling" / "systems"
SPELLINGS = ("auto", "modern", *sorted(path.stem for path in SYSTEMS.glob("*.csv")), "geta")


@dataclass(frozen=True)
class UserFile:
    """A user's file by its contents, so that it reaches other processes and machines."""

    name: str
    data: bytes = field(repr=False)

    @staticmethod
    def read(path: str | PathLike[str]) -> "UserFile":
        return UserFile(fspath(path), read_bytes(Path(path)))

    def text(self) -> str:
        return decode(self.data, self.name)


@dataclass(frozen=True)
class Options:
    context: bool = True
    guess: bool = True
    spelling: str = "auto"
    without: tuple[str, ...] = ()
    rules: tuple[UserFile, ...] = ()
    lexicons: tuple[UserFile, ...] = ()
    weights: str = ""  # a folder that `razbor train` wrote
    system: UserFile | None = None  # the table that `spelling` names, if it is a file

    def __post_init__(self) -> None:
        if self.spelling.lower().endswith((".csv", ".tsv")):
            if self.system is None or self.system.name != self.spelling:
                object.__setattr__(self, "system", UserFile.read(self.spelling))
        elif self.spelling not in SPELLINGS:
            hint = near_match(self.spelling, SPELLINGS) or f"; the choices are {', '.join(SPELLINGS)} or a .csv file"
            raise InputError(f"unknown spelling {self.spelling}{hint}")


def several(items: Any) -> tuple[Any, ...]:
    return (items,) if isinstance(items, str | PathLike) else tuple(items)


def rule_file(rules: File) -> UserFile:
    if isinstance(rules, str) and ("\n" in rules or not rules.endswith(".lp")):
        return UserFile("<rules>", textwrap.dedent(rules).encode(errors="replace"))
    return UserFile.read(rules)


def checked_text(text: object) -> str:
    if not isinstance(text, str):
        raise TypeError(f"expected text as str, found {type(text).__name__}")
    return text
