"""The result tree of Bukowski's paper: ULTXT over ULFRA over ULOCC, then each analysis, or ULMCP over its parts."""

from collections.abc import Iterator

from razbor.corpus.writers.base import Block, Writer
from razbor.results import Analysis, Sentence
from razbor.support.columns import printable
from razbor.support.feats import feats_text
from razbor.text.pieces import Part

_INDENT = "  "


class Format(Writer):
    def opening(self, name: str) -> str:
        return f"ULTXT {printable(name)}\n" if self.settings.several else "ULTXT\n"

    def sentence(self, sentence: Sentence, part: Part, named: bool) -> Block:
        lines = []
        for token in sentence.tokens:
            lines.append(f"{_INDENT * 2}ULOCC {printable(token.text)}\n")
            lines += [line for analysis in token.analyses for line in _nodes(analysis, 3)]
        return f"{_INDENT}ULFRA ", "\n" + "".join(lines)


def _nodes(analysis: Analysis, depth: int) -> Iterator[str]:
    """A node is named by its lexical unit, and carries its decoration."""
    decoration = ", ".join(f"{name}({value})" for name, value in analysis.atef.items())
    labels = " ".join(filter(None, (analysis.lemma, analysis.upos, feats_text(analysis.feats))))
    name = "ULMCP" if analysis.parts else f"'{analysis.unit}'"
    yield _INDENT * depth + printable(f"{name} {labels} [{decoration}]") + "\n"
    for part in analysis.parts:
        yield from _nodes(part, depth + 1)
