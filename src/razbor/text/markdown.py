"""Markdown without its syntax, code and addresses."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate

from markdown_it import MarkdownIt
from markdown_it.token import Token

from razbor.text.marked import PARAGRAPH, Boundary, Gatherer, Marked, Voice
from razbor.text.markup import read_markup

_AT_ONCE = 2_000_000  # characters; a link may be defined anywhere within them
_HIDDEN = "\ue000"
_FRONT_MATTER = re.compile(r"---[ \t]*\r?\n(\w[\w-]*:.*?)^(?:---|\.\.\.)[ \t]*\r?$", re.DOTALL | re.MULTILINE)
_FIELD = re.compile(r"""^(title|author|date):[ \t]*["']?(.+?)["']?[ \t]*\r?$""", re.MULTILINE)
# What CommonMark lacks: marks of footnotes, raised numbers, and the boxes of a task list.
_MARKS = re.compile(r"\[\^[^\s\]]{1,50}\]:?|<sup>[\d*,\[\] ]{1,12}</sup>|(?<=[-*+] )\[[ xX]\](?= )")
_DESTINATION = re.compile(r"[*_~`]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])?")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_PARTS = re.compile(rf"[^{_HIDDEN}|\ufffd]+")


def read_markdown(chunks: Iterable[str], name: str, last_boundary: Boundary) -> Iterator[Marked]:
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"]).disable("text_join")
    gatherer = Gatherer()
    for offset, source in _portions(chunks):
        gatherer.source += source
        if not offset and (front := _FRONT_MATTER.match(source)):
            gatherer.voice = Voice(dict(_FIELD.findall(front[1])), {})
            source = re.sub(r"[^\r\n]", " ", front[0]) + source[front.end() :]
        source = _MARKS.sub(lambda found: _HIDDEN * len(found[0]), source)
        lines = list(accumulate(map(len, _LINE.findall(source)), initial=0))
        done = given = 0
        for block in parser.parse(source):
            if block.map and block.type in ("inline", "html_block"):
                start, end = max(done, lines[block.map[0]]), lines[min(block.map[1], len(lines) - 1)]
                if block.type == "inline":
                    done = start + _inline(block.children or [], source[start:end], offset + start, gatherer)
                else:
                    done = start + _html(source[start:end], offset + start, name, gatherer)
                gatherer.gap(PARAGRAPH, offset + done)
            if done - given > _AT_ONCE // 30:
                yield gatherer.take(last_boundary, offset + (given := done))
        yield gatherer.take(len, offset + len(source))


def _portions(chunks: Iterable[str]) -> Iterator[tuple[int, str]]:
    pending, offset = "", 0
    for chunk in chunks:
        pending += chunk
        if len(pending) > _AT_ONCE:
            cut = pending.rfind("\n\n") + 1 or len(pending)
            yield offset, pending[:cut]
            pending, offset = pending[cut:], offset + cut
    yield offset, pending


def _inline(tokens: list[Token], source: str, offset: int, gatherer: Gatherer) -> int:
    """The parser gives no offsets within a block, so each text is found in turn. Returns how far it got."""
    done, in_address = 0, False
    for token in tokens:
        if token.type == "text":
            for part in _PARTS.findall(token.content):
                if (at := source.find(part, done)) >= 0:
                    gatherer.add("" if in_address else part, offset + at)
                    done = at + len(part)
        elif token.type in ("softbreak", "hardbreak"):
            gatherer.gap(" ", offset + done)
        elif token.type == "link_open":
            in_address = token.markup == "autolink"
        elif token.type in ("link_close", "image"):
            found = None if in_address else _DESTINATION.search(source, done)
            done, in_address = found.end() if found else done, False
            gatherer.part_words()
        elif (at := source.find(typed := token.markup if token.type == "text_special" else token.content, done)) >= 0:
            if token.type == "text_special":
                gatherer.add(token.content, offset + at, offset + at + len(typed), "entity")
            elif token.type == "code_inline" or token.content.startswith("<br"):
                gatherer.part_words()
            done = at + len(typed)
    return done


def _html(source: str, offset: int, name: str, gatherer: Gatherer) -> int:
    for marked in read_markup([source.replace(_HIDDEN, " ")], name, lambda _: 0, checked=False):
        ends = [*(run.at for run in marked.runs[1:]), len(marked.text)]
        for run, end in sorted(zip(marked.runs, ends, strict=False), key=lambda pair: pair[0].start):
            gatherer.add(marked.text[run.at : end], offset + run.start, offset + run.end, run.kind)
    return len(source)
