"""CoNLL-U, with the best analysis and the link of each token. A treebank comes back with its other columns."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import accumulate

from razbor.corpus.task import unplaced
from razbor.corpus.writers.base import Block, Writer
from razbor.pipeline import Pipeline
from razbor.results import Sentence, Token
from razbor.support.feats import feats_text
from razbor.text import conllu
from razbor.text.pieces import Part, Piece

_NO_LABELS = "_\tX\t_\t_"
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1b\ufffd]")


class Format(Writer):
    numbers_go_on = best_only = True

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterable[Block]:
        return self._filled(piece, pipeline) if piece.layout == "conllu" else super().blocks(piece, pipeline)

    def sentence(self, sentence: Sentence, part: Part, named: bool) -> Block:
        notes = f"# source = {_one_line(part.document)}\n" if named else ""
        notes += "".join([f"# meta::{_one_line(name)} = {_one_line(value)}\n" for name, value in part.metadata.items()])
        rest = f"\n{notes}# text = {_one_line(sentence.text)}\n{''.join(_rows(sentence))}\n"
        return "# sent_id = ", _CONTROLS.sub(_pictured, unicodedata.normalize("NFC", rest))  # as the format demands

    def _filled(self, piece: Piece, pipeline: Pipeline) -> Iterator[str]:
        sentences = unplaced(piece, pipeline, best_only=True)
        for block in piece.blocks() if piece.parts[0].wanted else ():
            lines = block.lines
            if block.rows:
                lines = _filled(block, next(sentences)[1], relink=self.settings.relink)
                lines += [] if not lines[-1].strip() else ["\n" if lines[-1].endswith("\n") else "\n\n"]
            yield "".join(lines)


def _filled(block: conllu.Block, sentence: Sentence, *, relink: bool) -> list[str]:
    lines, rows = list(block.lines), list(block.rows.values())
    links = relink or all(cells[6] == "_" for cells in rows)
    for place, cells, token in zip(block.rows, rows, sentence.tokens, strict=True):
        lemma, upos, _, feats = _labels(token).split("\t")
        link = cells[6:8]
        if links and token.relation:
            link = ["0" if token.head is None else rows[token.head][0], token.relation]
        line_end = lines[place][len(lines[place].rstrip("\r\n")) :]
        lines[place] = "\t".join([*cells[:2], lemma, upos, cells[4], feats, *link, *cells[8:]]) + line_end
    return lines


def _rows(sentence: Sentence) -> list[str]:
    """A word that was typed in parts has a row for each, and the first has its analysis, as UD asks."""
    text, rows, end = sentence.text + " ", list[str](), 0
    parts = [token.text.split() for token in sentence.tokens]
    firsts = list(accumulate(map(len, parts), initial=1))
    for token, forms, first in zip(sentence.tokens, parts, firsts, strict=False):
        labels = _labels(token)
        link = f"{0 if token.head is None else firsts[token.head]}\t{token.relation}" if token.relation else "_\t_"
        for form in forms:
            end = text.index(form, end) + len(form)
            misc = "_" if text[end].isspace() or text[end] == "\ufeff" else "SpaceAfter=No"
            rows.append(f"{len(rows) + 1}\t{form}\t{labels}\t{link}\t_\t{misc}\n")
            if len(forms) > 1:
                labels, link = _NO_LABELS, f"{first}\tgoeswith" if token.relation else link
    return rows


def _labels(token: Token) -> str:
    if not token.analyses:
        return _NO_LABELS
    best = token.analyses[0]
    return f"{_one_line(best.lemma)}\t{best.upos or '_'}\t_\t{_feats(best.feats)}"


@lru_cache(20_000)
def _feats(feats: Mapping[str, str]) -> str:
    return feats_text(feats) or "_"


def _pictured(found: re.Match[str]) -> str:
    """␀ for NUL, and so on. The validator forbids U+FFFD, which becomes ␚."""
    return chr(0x2400 + (0x1A if found[0] == "\ufffd" else ord(found[0])))


def _one_line(text: str) -> str:
    return text if text.isalpha() else " ".join(text.replace("\ufeff", " ").split()) or "_"
