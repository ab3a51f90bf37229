"""An explanation as HTML: a fragment for a notebook, or a page with no script and nothing to fetch."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from razbor.support import trees
from razbor.support.notebook import page_start
from razbor.tools.explaining.display import cause_lines, details_of, in_order, title_of
from razbor.tools.explaining.parts import Candidate, Told

_STYLE = """<style>
.razbor-why { font: 0.95rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
.razbor-why h2 { font: 1.4rem/1.3 Georgia, serif; margin: 0 0 0.8rem; }
.razbor-why .tree { overflow-x: auto; margin-bottom: 0.8rem; }
.razbor-why table { width: 100%; border-collapse: collapse; table-layout: auto; }
.razbor-why tbody { border-top: 1px solid #8886; }
.razbor-why th, .razbor-why td { padding: 0.3rem 0.9rem 0.3rem 0; text-align: left; vertical-align: top; }
.razbor-why th { font: bold 1.05rem/1.3 Georgia, serif; width: 9rem; min-width: 5rem; }
.razbor-why .status { color: #d33; white-space: nowrap; width: 6rem; }
.razbor-why .accepted { color: #2a8f47; }
.razbor-why .outranked, .razbor-why .aside { color: #888; }
.razbor-why .relaxed, .razbor-why .unlisted { color: #b80; }
.razbor-why .aside { font-size: 0.85em; }
.razbor-why abbr { text-decoration: underline dotted; cursor: help; }
.razbor-why abbr:focus::after { content: " [" attr(title) "]"; font-style: italic; }
</style>"""
_PAGE = """\
<style>:root {{ color-scheme: light dark; }} body {{ max-width: 60rem; margin: 1.5rem auto; padding: 0 1rem; }}</style>
</head>
<body>
{body}
<p class="razbor-why"><span class="aside">Point at a rule's name, or click it, to read the rule.</span></p>
</body>
</html>"""
_NAME = re.compile(r"(format \S+|\w+)")  # a format may have the name of a rule


def as_page(explanation: Told, *, far_fetched: bool = False) -> str:
    return page_start("en", escape(explanation.text)) + _PAGE.format(body=as_html(explanation, far_fetched=far_fetched))


def as_html(explanation: Told, *, far_fetched: bool = False) -> str:
    def said(line: str, style: str = "") -> str:
        pieces = (
            f'<abbr tabindex="0" title="{escape(message)}">{piece}</abbr>'
            if (message := explanation.rules.get(piece))
            else escape(piece)
            for piece in _NAME.split(line)
        )
        return f'<div class="{style}">{"".join(pieces)}</div>'

    def described(candidate: Candidate) -> str:
        causes = list(cause_lines(candidate.causes, candidate.repair))
        lines = (said(line, "" if line in causes else "aside") for line in details_of(candidate))
        return f"<div>{escape(title_of(candidate))}</div>{''.join(lines)}"

    groups = [
        _group(" … ".join(each.words), [("broken", "".join(map(said, cause_lines((each.cause,), each.repair))))])
        for each in explanation.violations
    ]
    for word in explanation.words:
        shown, left_out = in_order(word, far_fetched=far_fetched)
        rows = [(each.status, described(each)) for each in shown]
        groups.append(_group(word.text, rows + [("", said(left_out, "aside"))] * bool(left_out)))
    heading = f'<h2 lang="ru">{escape(explanation.text)}</h2>'
    drawn = "".join(f'<div class="tree">{svg}</div>' for svg in map(trees.as_svg, explanation.sentences) if svg)
    return f'<div class="razbor-why">{_STYLE}{heading}{drawn}\n<table>\n{"".join(groups)}</table></div>'


def _group(words: str, rows: Iterable[tuple[str, str]]) -> str:
    def lines() -> Iterator[str]:
        for place, (status, html) in enumerate(rows):
            name = "" if place else escape(words)
            yield f'<tr><th lang="ru">{name}</th><td class="status {status}">{status}</td><td>{html}</td></tr>\n'

    return f"<tbody>{''.join(lines())}</tbody>"
