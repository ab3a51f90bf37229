"""The public values as HTML, for notebooks and for the page. Whatever comes from a text is escaped."""

import html
import re
from collections.abc import Iterable, Sequence
from typing import Any

from razbor.support.feats import feats_text
from razbor.support.trees import as_svg

# The values of `results`, which imports this module to show them.
Analysis = Any
Hit = Any
Sentence = Any
Token = Any

ANALYSIS_COLUMNS = ("lemma", "upos", "feats", "score", "segments", "source", "rules")
_MOST_SENTENCES = 20
_MOST_HITS = 100
_UNSHOWABLE = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
_LEFT = 'style="text-align:left;vertical-align:top"'


def escape(text: str) -> str:
    """The dollar too, which a notebook would take for mathematics."""
    return text if text.isalpha() else _UNSHOWABLE.sub("\ufffd", html.escape(text)).replace("$", "<span>$</span>")


def analysis_cells(each: Analysis) -> list[str]:
    feats, segments, rules = feats_text(each.feats).replace("|", " "), "-".join(each.segments), " ".join(each.rules)
    return list(map(escape, (each.lemma, each.upos, feats, f"{each.score:.2f}", segments, each.source, rules)))


def analyses(items: Iterable[Analysis]) -> str:
    return _table(ANALYSIS_COLUMNS, map(analysis_cells, items))


def tokens(items: Iterable[Token], caption: str = "") -> str:
    rows = [
        ["" if place else f"<b>{escape(token.text)}</b>", *cells]
        for token in items
        for place, cells in enumerate(list(map(analysis_cells, token.analyses)) or [["?"]])
    ]
    return _table(("word", *ANALYSIS_COLUMNS), rows, caption)


def sentences(items: Sequence[Sentence]) -> str:
    tables = (
        as_svg(each) + tokens(each.tokens, escape(each.text)) + "".join(f"<p>{note}</p>" for note in notes(each))
        for each in items[:_MOST_SENTENCES]
    )
    return "".join(tables) + _more(len(items) - _MOST_SENTENCES, "sentences")


def notes(sentence: Sentence) -> list[str]:
    joined = [f"{span.rule}: {span.unit}" for span in sentence.spans]
    return list(map(escape, joined + [f"{each.rule} is broken: {each.message}" for each in sentence.violations]))


def hits(items: Sequence[Hit]) -> str:
    several = len({each.doc for each in items}) > 1
    rows = "".join(
        f'<tr><td style="text-align:right">{escape(each.left)}</td>'
        f'<td style="text-align:center"><b>{escape(each.match)}</b></td><td {_LEFT}>{escape(each.right)}</td>'
        + (f"<td {_LEFT}><small>{escape(each.doc)}</small></td></tr>" if several else "</tr>")
        for each in items[:_MOST_HITS]
    )
    return f"<table>{rows}</table>" + _more(len(items) - _MOST_HITS, "hits")


def _table(header: Iterable[str], rows: Iterable[Iterable[str]], caption: str = "") -> str:
    title = f'<caption style="caption-side:top;text-align:left">{caption}</caption>' if caption else ""
    head = "".join(f"<th {_LEFT}>{each}</th>" for each in header)
    body = "".join("<tr>" + "".join(f"<td {_LEFT}>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return f"<table>{title}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _more(count: int, things: str) -> str:
    return f"<p>More {things}: {count}</p>" if count > 0 else ""


def page_start(language: str, title: str) -> str:
    """Up to the styles of a page that may run no script and fetch nothing. The title is already escaped."""
    return f"""<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
"""
