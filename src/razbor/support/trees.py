"""Draws the tree of a `results.Sentence`. A link between two tokens that a violation blames is marked as broken."""

from collections import defaultdict
from html import escape
from typing import Any

from razbor.support.columns import aligned

_LETTER, _MARGIN, _STOREY = 9, 14, 26  # in pixels
_BROKEN_COLOUR = "#cf222e"


def _broken(sentence: Any) -> dict[int, str]:
    """For each token whose link is broken, the rules."""
    found: defaultdict[int, list[str]] = defaultdict(list)
    for each in sentence.violations:
        linked = [token for token in each.tokens if sentence.tokens[token].head in each.tokens]
        for token in linked or each.tokens[-1:]:
            found[token].append(each.rule)
    return {token: " ".join(rules) for token, rules in found.items()}


def as_text(sentence: Any) -> str:
    """Each token under its head. Nothing for a sentence that has no links."""
    if len(sentence.tokens) < 2 or not sentence.tokens[0].relation:
        return ""
    below, broken, rows = defaultdict(list), _broken(sentence), []
    for place, token in enumerate(sentence.tokens):
        below[token.head].append(place)
    waiting = [(place, "", "") for place in below[None]]
    while waiting:
        place, branch, trunk = waiting.pop()
        token = sentence.tokens[place]
        rows.append((branch + token.text, token.relation, f"✗ {broken[place]}" if place in broken else ""))
        for number, child in enumerate(reversed(below[place])):
            waiting.append((child, trunk + ("├─ " if number else "└─ "), trunk + ("│  " if number else "   ")))
    return aligned(rows)


def as_svg(sentence: Any) -> str:
    """The tokens in a line, with an arrow from each head."""
    tokens, broken = sentence.tokens, _broken(sentence)
    if len(tokens) < 2 or not tokens[0].relation:
        return ""
    centres, width = [], 0
    for token in tokens:
        own = max(len(token.text), len(token.relation) - 1) * _LETTER + _MARGIN
        centres.append(width + own // 2)
        width += own
    links = [(*sorted((place, token.head)), place) for place, token in enumerate(tokens) if token.head is not None]
    storeys: dict[tuple[int, ...], int] = {}
    for link in sorted(links, key=lambda link: link[1] - link[0]):
        storeys[link] = 1 + max((its for x, its in storeys.items() if x[0] < link[1] and link[0] < x[1]), default=0)
    floor = (max(storeys.values(), default=0) + 1) * _STOREY - _MARGIN
    shapes = [
        f'<text x="{x}" y="{floor + 18}">{escape(token.text)}</text>' for x, token in zip(centres, tokens, strict=True)
    ]
    for (*_, place), storey in storeys.items():
        token, top, end = tokens[place], floor - storey * _STOREY + 4, centres[place]
        start = centres[token.head] + (5 if token.head < place else -5)
        colour = _BROKEN_COLOUR if place in broken else "currentColor"
        label = escape(token.relation + (f" ✗ {broken[place]}" if place in broken else ""))
        shapes.append(
            f'<path d="M{start} {floor}V{top}H{end}V{floor}m-3 -6l3 6l3 -6" fill="none" stroke="{colour}"'
            f' stroke-dasharray="{"4 2" if place in broken else "none"}"/>'
            f'<text x="{(start + end) // 2}" y="{top - 3}" font-size="11" fill="{colour}">{label}</text>'
        )
    return (
        f'<div style="overflow-x:auto"><svg role="img" width="{width}" height="{floor + 26}" font-family="sans-serif"'
        f' font-size="15" text-anchor="middle" fill="currentColor" style="max-width:none">{"".join(shapes)}</svg></div>'
    )
