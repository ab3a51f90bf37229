"""XML with TEI's <w> round each word. Mark-up that came in is given back, with the words annotated in place."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from html import escape
from typing import IO

from razbor.corpus.run import Done
from razbor.corpus.task import unplaced
from razbor.corpus.writers.base import Writer, encoded
from razbor.pipeline import Pipeline
from razbor.results import Sentence, Token
from razbor.support.feats import feats_text
from razbor.text.marked import Marked, Run, Stretch
from razbor.text.pieces import Piece

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_STATED_ENCODING = re.compile(r"""(<(?:\?xml|meta)\s[^<>]*?(?:encoding|charset)\s*=\s*["']?)([\w-]+)""", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""\s+([^\s=<>/]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?""")
_OURS = ("lemma", "pos", "msd")
Edit = tuple[int, int, str]  # this stretch of the source gives way to that text


class Format(Writer):
    """Its items are the bytes of a piece, and whether they are a document's own mark-up."""

    def work(self, piece: Piece, pipeline: Pipeline) -> Iterator[object]:
        found = list(unplaced(piece, pipeline, best_only=True))
        sentences = sorted((each for _, each in found), key=lambda each: each.start)
        if piece.layout == "records":
            by_part: defaultdict[int, list[Sentence]] = defaultdict(list)
            for part, sentence in found:
                by_part[part.at].append(sentence)
            for part, text in piece.records():
                body = "".join(_from_plain(piece._replace(text=text), by_part[part.at]))
                yield encoded(f'\n<div n="{_escaped(part.document)}">{body}</div>'), False
        elif piece.marked and piece.layout in ("xml", "html") and not piece.marked.is_unpacked:
            yield encoded(_in_place(piece.marked, sentences, embedded=self.settings.several)), True
        else:
            yield encoded("".join(_from_plain(piece, sentences))), False

    def write(self, documents: Iterable[Done], output: IO[bytes]) -> None:
        several = self.settings.several
        output.write(encoded(f"{_DECLARATION}<corpus>\n" if several else ""))
        for document in documents:
            closing = None
            for data, is_marked in (item for batch in document.batches for item in batch):
                if closing is None:
                    opening = f'<text source="{_escaped(document.name)}">' if several else f"{_DECLARATION}<text>"
                    opening, closing = (opening, "</text>\n") if several or not is_marked else ("", "")
                    output.write(encoded(opening))
                output.write(data)
            output.write(encoded(closing or ""))
        output.write(b"</corpus>\n" if several else b"")


def _from_plain(piece: Piece, sentences: Iterable[Sentence]) -> Iterator[str]:
    done = 0
    for sentence in sentences:
        end = 0
        if sentence.tokens:
            start = sentence.start - piece.start
            yield "\n<s>" if piece.layout == "conllu" else f"{_escaped(piece.text[done:start])}<s>"
            done = start + len(sentence.text)
        for token in sentence.tokens:
            at = sentence.text.index(token.text, end)
            text = _escaped(token.text)
            yield _escaped(sentence.text[end:at]) + (f"<w{_attributes(token)}>{text}</w>" if _is_word(token) else text)
            end = at + len(token.text)
        yield "</s>" if sentence.tokens else ""
    yield "" if piece.layout == "conllu" else _escaped(piece.text[done:])


def _in_place(marked: Marked, sentences: Iterable[Sentence], *, embedded: bool) -> str:
    edits: list[Edit] = []
    in_tags: defaultdict[Stretch, list[Token]] = defaultdict(list)
    for token in (token for sentence in sentences for token in sentence.tokens if _is_word(token)):
        stretches = [each for each in marked.stretches(token.start, token.end) if each.start < each.end]
        edits += _annotation(marked.prefix, token, stretches)
        for tag in dict.fromkeys(each.word for each in stretches if each.word and each.word[0] >= marked.start):
            in_tags[tag].append(token)
    for (start, end), tokens in in_tags.items():
        edits.append((start, end, _annotated(marked.source[start - marked.start : end - marked.start], tokens)))
    if embedded:  # within another document there is no place for a prolog, and so none for its entities
        edits += [(start, end, "") for start, end in marked.prolog]
        ends = [*(run.at for run in marked.runs[1:]), len(marked.text)]
        entities = (pair for pair in zip(marked.runs, ends, strict=False) if pair[0].kind == "entity")
        edits += [(run.start, run.end, _escaped(marked.text[run.at : end])) for run, end in entities]
    parts: list[str] = []
    done = 0
    for start, end, text in sorted(edits, key=lambda edit: edit[:2]):
        parts += marked.source[done : start - marked.start], text
        done = end - marked.start
    parts.append(marked.source[done:])
    return in_utf8("".join(parts))


def in_utf8(markup: str) -> str:
    """Mark-up that states the encoding in which it is written out."""
    return _STATED_ENCODING.sub(lambda found: found[1] + _as_utf8(found[2]), markup)


def _as_utf8(encoding: str) -> str:
    return encoding if encoding.lower() == "utf-8" else "utf-8"


def _annotation(prefix: str, token: Token, stretches: list[Run]) -> Iterator[Edit]:
    """Each part of a word that tags split has its own <w>, marked as initial, medial or final."""
    for number, stretch in enumerate(stretches):
        if not stretch.word:
            part = "I" if number == 0 else "F" if number == len(stretches) - 1 else "M"
            attributes = _attributes(token) + (f' part="{part}"' if len(stretches) > 1 else "")
            wrapped = "]]>{}<![CDATA[" if stretch.kind == "cdata" else "{}"
            yield stretch.start, stretch.start, wrapped.format(f"<{prefix}w{attributes}>")
            yield stretch.end, stretch.end, wrapped.format(f"</{prefix}w>")


def _annotated(tag: str, tokens: list[Token]) -> str:
    """An opening tag with our three attributes in place of its own. Round several words, it gets all their lemmas."""
    if not tokens[0].analyses:
        return tag
    old = [found for found in _ATTRIBUTE.finditer(tag, 0, len(tag) - 1) if found[1] in _OURS]
    at = old[0].start() if old else len(tag[:-1].rstrip())
    rest = _ATTRIBUTE.sub(lambda found: "" if found[1] in _OURS else found[0], tag[at:])
    lemma = " ".join(each.analyses[0].lemma if each.analyses else each.text for each in tokens)
    return tag[:at] + _attributes(tokens[0], lemma) + rest


def _is_word(token: Token) -> bool:
    return any(map(str.isalnum, token.text))


def _attributes(token: Token, lemma: str = "") -> str:
    if not token.analyses:
        return ""
    best = token.analyses[0]
    feats = f' msd="{_escaped(feats_text(best.feats))}"' if best.feats else ""
    return f' lemma="{_escaped(lemma or best.lemma)}" pos="{_escaped(best.upos)}"{feats}'


def _escaped(text: str) -> str:
    return text if text.isalpha() else _NOT_IN_XML.sub("\ufffd", escape(text, quote=False).replace('"', "&quot;"))
