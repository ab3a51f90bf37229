"""What an analyser is asked to do, as plain values that can go to another process."""

from dataclasses import dataclass

from razbor.loaders.errors import InputError, near_match

SPELLINGS = ("auto", "modern", "geta")


@dataclass(frozen=True)
class Options:
    context: bool = True
    guess: bool = True
    spelling: str = "auto"
    without: tuple[str, ...] = ()
    weights: str = ""  # a folder that `razbor train` wrote

    def __post_init__(self) -> None:
        if self.spelling not in SPELLINGS:
            hint = near_match(self.spelling, SPELLINGS) or f"; the choices are {', '.join(SPELLINGS)}"
            raise InputError(f"unknown spelling {self.spelling}{hint}")
