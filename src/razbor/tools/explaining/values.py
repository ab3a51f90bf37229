"""An explanation, which prints as text and displays as HTML."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from razbor.results import Sentence
from razbor.support.frozen import FrozenMap
from razbor.tools.explaining.display import as_text
from razbor.tools.explaining.page import as_html
from razbor.tools.explaining.parts import Breakage, Candidate, Cause, Factor, Repair, WordExplanation

# Stored explanations find their parts under this module's name.
__all__ = ["Breakage", "Candidate", "Cause", "Explanation", "Factor", "Repair", "WordExplanation"]


@dataclass(frozen=True, slots=True)
class Explanation:
    text: str
    violations: tuple[Breakage, ...]
    words: tuple[WordExplanation, ...]
    rules: Mapping[str, str] = field(default=FrozenMap(), compare=False, repr=False)  # each rule's message
    sentences: tuple[Sentence, ...] = field(default=(), repr=False)  # with their trees

    def __setstate__(self, state: list[Any]) -> None:
        """A pickle of format 1 ends at the words."""
        for place, each in enumerate(fields(self)):
            object.__setattr__(self, each.name, state[place] if place < len(state) else each.default)

    def __str__(self) -> str:
        return as_text(self)

    def _repr_html_(self) -> str:
        return as_html(self)
