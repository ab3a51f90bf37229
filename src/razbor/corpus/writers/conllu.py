"""CoNLL-U, with the best analysis of each token and its link."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import accumulate

from razbor.corpus.writers.base import Block, Writer
from razbor.results import Sentence
from razbor.support.feats import feats_text as feats_text
from razbor.text.pieces import Piece

_NO_LABELS = "_\tX\t_\t_"
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1b\ufffd]")


class Format(Writer):
    numbers_go_on = True

    def sentence(self, sentence: Sentence, piece: Piece) -> Block:
        source = f"# source = {_one_line(piece.document)}\n" if self.settings.several else ""
        rows = "".join(_rows(sentence, given=piece.layout == "conllu"))
        rest = f"\n{source}# text = {_one_line(sentence.text)}\n{rows}\n"
        return "# sent_id = ", _CONTROLS.sub(_pictured, unicodedata.normalize("NFC", rest))  # as the format demands


def _rows(sentence: Sentence, *, given: bool) -> Iterator[str]:
    """A word that was typed in parts has a row for each, and the first has its analysis, as UD asks."""
    end = number = 0
    parts = [[token.text] if given else token.text.split() for token in sentence.tokens]
    firsts = list(accumulate(map(len, parts), initial=1))
    for token, forms, first in zip(sentence.tokens, parts, firsts, strict=False):
        link = f"{0 if token.head is None else firsts[token.head]}\t{token.relation}" if token.relation else "_\t_"
        best = token.analyses[0] if token.analyses else None
        labels = f"{_one_line(best.lemma)}\t{best.upos}\t_\t{feats_text(best.feats) or '_'}" if best else _NO_LABELS
        for form in forms:
            end, number = sentence.text.index(form, end) + len(form), number + 1
            misc = "SpaceAfter=No" if sentence.text[end : end + 1].strip().strip("\ufeff") else "_"
            yield f"{number}\t{_one_line(form)}\t{labels}\t{link}\t_\t{misc}\n"
            labels, link = _NO_LABELS, f"{first}\tgoeswith" if token.relation else link


def _pictured(found: re.Match[str]) -> str:
    """␀ for NUL, and so on. The validator forbids U+FFFD, which becomes ␚."""
    return chr(0x2400 + (0x1A if found[0] == "\ufffd" else ord(found[0])))


def _one_line(text: str) -> str:
    return text if text.isalpha() else " ".join(text.replace("\ufeff", " ").split()) or "_"
