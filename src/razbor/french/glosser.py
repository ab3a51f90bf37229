"""The public face of lexical transfer."""

import dataclasses
import threading
from collections.abc import Iterable
from os import PathLike

from razbor.analyser import Analyser, _checked, _rule_file, _several
from razbor.french.dictionaries import Dictionaries
from razbor.french.results import GlossedSentence
from razbor.french.session import Glossing
from razbor.options import Options
from razbor.text import tokenise

File = str | PathLike[str]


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
        analyser: Analyser | None = None,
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
            without=(*options.without, *_several(without)),
            rules=(*options.rules, *map(_rule_file, _several(rules))),
        )
        self._glossing = Glossing(options, Dictionaries(*map(_several, (subjects, transfer, generation))))
        self._lock = threading.Lock()

    def text(self, text: str, *, explain: bool = False) -> tuple[GlossedSentence, ...]:
        """The sentences of a text, glossed. With `explain`, each token says why."""
        with self._lock:
            raws = tokenise.sentences([_checked(text)], self._glossing.pipeline.reader.abbreviates)
            return tuple(self._glossing.sentences(raws, explain=explain))
