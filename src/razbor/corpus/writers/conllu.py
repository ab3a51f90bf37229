"""CoNLL-U, with the best analysis of each token and no syntax."""

import re
import unicodedata
from collections.abc import Iterator, Mapping

from razbor.corpus.writers.base import Block, Writer
from razbor.results import Sentence
from razbor.text.pieces import Piece

_NO_LABELS = "_\tX\t_\t_"
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1b\ufffd]")


def feats_text(feats: Mapping[str, str]) -> str:
    return "|".join([f"{name}={value}" for name, value in feats.items()])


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
    for token in sentence.tokens:
        best = token.analyses[0] if token.analyses else None
        labels = f"{_one_line(best.lemma)}\t{best.upos}\t_\t{feats_text(best.feats) or '_'}" if best else _NO_LABELS
        for form in [token.text] if given else token.text.split():
            end, number = sentence.text.index(form, end) + len(form), number + 1
            misc = "SpaceAfter=No" if sentence.text[end : end + 1].strip().strip("\ufeff") else "_"
            yield f"{number}\t{_one_line(form)}\t{labels}\t_\t_\t_\t{misc}\n"
            labels = _NO_LABELS


def _pictured(found: re.Match[str]) -> str:
    """␀ for NUL, and so on. The validator forbids U+FFFD, which becomes ␚."""
    return chr(0x2400 + (0x1A if found[0] == "\ufffd" else ord(found[0])))


def _one_line(text: str) -> str:
    return text if text.isalpha() else " ".join(text.replace("\ufeff", " ").split()) or "_"
