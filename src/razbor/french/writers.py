"""Glossed sentences as interlinear text, JSON Lines or HTML."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from html import escape
from typing import Any

from razbor.corpus.writers.jsonl import analysis_record, dumps
from razbor.french.results import GlossedSentence, GlossedToken
from razbor.support.columns import aligned, printable, width_of

_ELSEWHERE = "·"  # under a word whose gloss another word bears
_PAGE = """<!DOCTYPE html>
<html lang="fr">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Glose interlinéaire</title>
<style>
:root { color-scheme: light dark; }
body { font: 1.1rem/1.3 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
p { display: flex; flex-wrap: wrap; gap: .8rem .7rem; margin: 0 0 1.6rem; }
.word { display: flex; flex-direction: column; }
.word [lang=fr] { font-style: italic; color: light-dark(#1a4f9c, #9cc2ff); }
.word .missing { font-style: normal; color: light-dark(#a32020, #ff9c9c); }
</style>
</head>
<body>
"""
_PAGE_END = "</body>\n</html>\n"


def text(sentences: Iterable[GlossedSentence], width: int) -> Iterator[str]:
    for number, sentence in enumerate(each for each in sentences if each.tokens):
        notes = [reasons(token) for token in sentence.tokens if token.why and any(map(str.isalpha, token.text))]
        yield "\n" * bool(number) + "\n".join([*_lines(_columns(sentence), width), *notes])


def jsonl(sentences: Iterable[GlossedSentence]) -> Iterator[str]:
    for sentence in sentences:
        tokens = list(map(record, sentence.tokens))
        yield dumps({"text": sentence.text, "start": sentence.start, "tokens": tokens}) + "\n"


def html(sentences: Iterable[GlossedSentence]) -> Iterator[str]:
    yield _PAGE
    for sentence in sentences:
        yield "<p>\n" + "".join(_html_word(*column) for column in _columns(sentence)) + "</p>\n"
    yield _PAGE_END


def html_reasons(tokens: Iterable[GlossedToken]) -> str:
    return _PAGE + "".join(f"<pre>{escape(reasons(token))}</pre>\n" for token in tokens) + _PAGE_END


def record(token: GlossedToken) -> dict[str, Any]:
    return {
        "text": token.text,
        "start": token.start,
        "end": token.end,
        "analysis": token.analysis and analysis_record(token.analysis),
        "gloss": token.gloss and asdict(token.gloss),
        **({} if token.gloss else {"transliteration": token.transliteration}),
        **({"why": token.why} if token.why else {}),
    }


def shown(token: GlossedToken) -> str:
    if token.gloss is None:
        return f"[{token.transliteration}]"
    return token.gloss.form + (f" ({', '.join(token.gloss.synonyms)})" if token.gloss.synonyms else "")


def reasons(token: GlossedToken) -> str:
    lines = [f"{token.text} → {shown(token) or _ELSEWHERE}", *(f"  {line}" for line in token.why)]
    return "".join(printable(line) + "\n" for line in lines)


def _columns(sentence: GlossedSentence) -> list[tuple[str, GlossedToken]]:
    """Russian text over the token that bears its gloss. Neighbours with one gloss share a column."""
    columns: list[tuple[str, GlossedToken]] = []
    last = None
    for place, token in enumerate(sentence.tokens):
        head = token.gloss.head if token.gloss and token.gloss.head is not None else place
        if head == last:
            russian, bearer = columns.pop()
            space = " " * (token.start > sentence.tokens[place - 1].end)
            columns.append((russian + space + token.text, token if head == place else bearer))
        else:
            columns.append((token.text, token))
        last = head
    return columns


def _lines(columns: list[tuple[str, GlossedToken]], width: int) -> Iterator[str]:
    line: list[tuple[str, str]] = []
    used = 0
    for russian, token in columns:
        pair = russian, shown(token) or _ELSEWHERE
        size = max(width_of(printable(cell)) for cell in pair)
        if line and used + size > width and (any(map(str.isalnum, russian)) or used > width + 4):
            yield aligned(zip(*line, strict=True))
            line, used = [], 0
        line.append(pair)
        used += size + 2
    yield aligned(zip(*line, strict=True))


def _html_word(russian: str, token: GlossedToken) -> str:
    read = f"{token.analysis.lemma} → " if token.analysis else ""
    title = "\n".join([read + (token.gloss.lemma if token.gloss else "sans équivalent"), *token.why])
    mark = "" if token.gloss else ' class="missing"'
    return (
        f'<span class="word" title="{escape(title)}"><span lang="ru">{escape(printable(russian))}</span>'
        f'<span lang="fr"{mark}>{escape(printable(shown(token) or _ELSEWHERE))}</span></span>\n'
    )
