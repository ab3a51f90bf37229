"""The public face of lexical transfer."""

import dataclasses
from collections.abc import Iterable
from functools import partial
from typing import Protocol

from razbor.french.dictionaries import Dictionaries
from razbor.french.results import GlossedSentence
from razbor.french.session import Glossing
from razbor.options import File, Options, checked_text, rule_file, several
from razbor.support.turns import Turns
from razbor.text import tokenise


class _Analyser(Protocol):
    def __getstate__(self) -> Options: ...


class Glosser:
    """Gives the words of a Russian text their French equivalents. It can be shared between threads.

    analyser: whose options analysis takes.
    subjects: the dictionaries to try first, in order.
    transfer, generation: dictionaries of your own, to lay over ours; a later one lies over an earlier one.
    without: names or patterns of rules to switch off.
    rules: files of rules, or their text, to add or to replace ours.
    """

    def __init__(
        self,
        analyser: _Analyser | None = None,
        *,
        subjects: str | Iterable[str] = (),
        transfer: File | Iterable[File] = (),
        generation: File | Iterable[File] = (),
        without: str | Iterable[str] = (),
        rules: File | Iterable[File] = (),
    ) -> None:
        options = analyser.__getstate__() if analyser else Options()
        options = dataclasses.replace(
            options,
            without=(*options.without, *several(without)),
            rules=(*options.rules, *map(rule_file, several(rules))),
        )
        self._turns = Turns(partial(Glossing, options, Dictionaries(*map(several, (subjects, transfer, generation)))))
        with self._turns:
            pass  # a fault of the options is raised now

    def text(self, text: str, *, explain: bool = False) -> tuple[GlossedSentence, ...]:
        """The sentences of a text, glossed. With `explain`, each token says why."""
        with self._turns as glossing:
            raws = tokenise.sentences([checked_text(text)], glossing.pipeline.reader.abbreviates)
            return tuple(glossing.sentences(raws, explain=explain))
