"""One page, with no script and nothing to fetch, where a click on a word shows what stands and what was rejected."""

from collections.abc import Iterator, Sequence
from itertools import tee

from razbor.corpus.task import as_marked_up, unplaced
from razbor.corpus.writers.base import Writer
from razbor.pipeline import Pipeline
from razbor.results import Analysis, Sentence, Token
from razbor.rules.grammar import Grammar
from razbor.support.notebook import ANALYSIS_COLUMNS, analysis_cells, escape, notes, page_start
from razbor.text.pieces import Part, Piece

Rejected = Sequence[tuple[Analysis, tuple[str, ...]]]

_HEAD = """<style>
:root { color-scheme: light dark; }
body { max-width: 46rem; margin: 1.5rem auto 50vh; padding: 0 1rem; font: 1.15rem/1.6 Georgia, serif; }
header, aside, .card { font: 0.85rem/1.4 system-ui, sans-serif; }
header { margin-bottom: 1.5rem; }
h1 { font-size: 1.1rem; overflow-wrap: anywhere; }
section { margin: 0.5rem 0; overflow-wrap: anywhere; }
aside { color: #888; }
details, .run { display: inline-block; }
summary { display: inline; cursor: pointer; }
summary::-webkit-details-marker { display: none; }
summary:hover, details[open] summary { background: #fc04; }
.ambiguous { text-decoration: underline dotted #888; }
.guessed { text-decoration: underline dashed #c80; }
.broken { text-decoration: underline wavy #e33; }
.card { position: fixed; z-index: 1; inset: auto 0 0; max-height: 45vh; overflow: auto; overflow-wrap: normal;
  padding: 0.5rem max(1rem, 50vw - 32rem) 1rem; background: Canvas; border-top: 2px solid #888; }
h2 { margin: 0.6rem 0 0.2rem; font-size: 1rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.15rem 0.8rem 0.15rem 0; text-align: left; vertical-align: top; border-bottom: 1px solid #8884; }
.rejected { color: #d33; }
</style>
</head>
<body>
<header lang="en">Click a word for its analyses and its rejected readings. Underlined:
<span class="ambiguous">several analyses stand</span>, <span class="guessed">guessed or unknown</span>,
<span class="broken">breaks a rule</span>.</header>
"""
_COLUMNS = "<tr><th>" + "<th>".join(ANALYSIS_COLUMNS)


class Format(Writer):
    def head(self) -> str:
        return page_start("ru", "razbor") + _HEAD

    def opening(self, name: str) -> str:
        return f"<h1>{escape(name)}</h1>\n" if self.settings.several else ""

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterator[str]:
        last = None
        for part, sentence, rejected in _solved(piece, pipeline):
            if sentence.tokens:
                title = f"<h1>{escape(part.document)}</h1>\n" if piece.layout == "records" and part is not last else ""
                yield title + "".join(_sentence(sentence, rejected, pipeline.grammar))
                last = part

    def foot(self) -> str:
        return "</body>\n</html>\n"


def _solved(piece: Piece, pipeline: Pipeline) -> Iterator[tuple[Part, Sentence, Sequence[Rejected]]]:
    if piece.keeps_labels:
        yield from ((part, each, [()] * len(each.tokens)) for part, each in unplaced(piece, pipeline))
        return
    found, again = tee(piece.sentences(pipeline.reader.abbreviates))
    for (raw, words, parse), (part, _) in zip(pipeline.solved(raw for _, raw in found), again, strict=False):
        fallen = pipeline.fallen(words, parse)
        rejected = [[(pipeline.describer.analysis(each, 0.0), rules) for each, rules in its] for its in fallen]
        yield part, as_marked_up(pipeline.describe(raw, words, parse), part, pipeline), rejected


def _sentence(sentence: Sentence, rejected: Sequence[Rejected], grammar: Grammar) -> Iterator[str]:
    blamed, end = {place for each in sentence.violations for place in each.tokens}, 0
    runs: list[list[str]] = []  # of tokens with no space between, which must stay on one line
    for place, (token, its) in enumerate(zip(sentence.tokens, rejected, strict=True)):
        start = sentence.text.index(token.text, end)
        if start > end or not runs:
            runs.append([])
        end = start + len(token.text)
        shown = escape(token.text)
        if any(map(str.isalnum, token.text)):
            mark = "broken" if place in blamed else _mark(token)
            summary = f'<summary class="{mark}">' if mark else "<summary>"
            shown = f'<details name="word">{summary}{shown}</summary>{_card(token, its, grammar)}</details>'
        runs[-1].append(shown)
    yield "<section>" + " ".join(f'<div class="run">{"".join(run)}</div>' if run[1:] else run[0] for run in runs)
    yield "".join(f"<aside>{note}</aside>" for note in notes(sentence)) + "</section>\n"


def _mark(token: Token) -> str:
    if not token.analyses or token.analyses[0].source == "guess":
        return "guessed"
    return "ambiguous" if len(token.analyses) > 1 else ""


def _card(token: Token, rejected: Rejected, grammar: Grammar) -> str:
    rows = ["<tr><td>" + "<td>".join(analysis_cells(each)) for each in token.analyses]
    if rejected:
        rows.append('<tr><th colspan="7" class="rejected">rejected')
    for analysis, rules in rejected:
        causes = "<br>".join(f"<b>{escape(name)}</b> {escape(grammar.rules[name].message)}" for name in rules)
        rows.append(f'<tr><td>{"<td>".join(analysis_cells(analysis)[:3])}<td colspan="4">{causes}')
    body = f"<table>{_COLUMNS}{''.join(rows)}</table>" if rows else "No analysis."
    return f'<div class="card"><h2>{escape(token.text)}</h2>{body}</div>'
