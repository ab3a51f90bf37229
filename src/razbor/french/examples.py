"""Tries the examples that stand beside a transfer rule.

An example is `text = gloss`, in which [brackets] pick a word other than the first. Synonyms follow a slash, and
a dash is the gloss of a word whose form another word bears.
    accepts   the word has this gloss, by this rule
    misses    it has this gloss, but not by this rule
"""

import re
from collections.abc import Iterator
from functools import cached_property

from razbor.french.dictionaries import Dictionaries
from razbor.french.session import Glossing
from razbor.options import Options
from razbor.rules.grammar import Rule
from razbor.text.tokenise import tokenise


class TransferExamples:
    def __init__(self, options: Options) -> None:
        self._options = options

    @cached_property
    def _glossing(self) -> Glossing:
        return Glossing(self._options, Dictionaries())

    def failures(self, rule: Rule) -> Iterator[str]:
        for kind, example in rule.examples:
            found, rules = self.gloss(example)
            if found != example.partition(" = ")[2] or (rule.name in rules) != (kind == "accepts"):
                yield f"{rule.place}: {rule.name} {kind}: {example}; found {found} by {' '.join(rules) or 'no rule'}"

    def gloss(self, example: str) -> tuple[str, tuple[str, ...]]:
        """The gloss of the example's word, as an example would write it, and the rules that gave it."""
        text, _, wanted = example.partition(" = ")
        [sentence] = self._glossing.sentences([tokenise(re.sub(r"[][]", "", text))])
        gloss = next((token.gloss for token in sentence.tokens if token.end > text.find("[")), None)
        if gloss is None:
            return "nothing", ()
        return " / ".join([gloss.form or "-", *(gloss.synonyms if " / " in wanted else ())]), gloss.rules
