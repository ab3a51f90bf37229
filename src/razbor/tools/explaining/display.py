"""An explanation as terminal text, as HTML and as JSON values."""

from collections.abc import Iterator
from dataclasses import asdict
from html import escape
from typing import Any

from razbor.corpus.writers.conllu import feats_text
from razbor.corpus.writers.jsonl import analysis_record
from razbor.support.columns import printable
from razbor.tools.explaining.values import Breakage, Candidate, Cause, Explanation, Repair, WordExplanation

_COLOURS = {"accepted": "#1a7f37", "outranked": "#6e7781", "relaxed": "#9a6700"}
_REJECTED_COLOUR = "#cf222e"


def as_text(explanation: Explanation) -> str:
    blocks = [
        [_breakage_title(each), *(f"  {line}" for line in _cause_lines((each.cause,), each.repair))]
        for each in explanation.violations
    ]
    for word in explanation.words:
        lines = [word.text]
        for candidate in _in_order(word):
            lines += [
                f"  {candidate.status:<9}  {_title(candidate)}",
                *(f"{'':13}{line}" for line in _details(candidate)),
            ]
        blocks.append(lines + [f"  and {word.omitted} more rejected"] * bool(word.omitted))
    return "\n\n".join("\n".join(printable(line).rstrip() for line in block) for block in blocks)


def as_html(explanation: Explanation) -> str:
    def row(*cells: str) -> str:
        return (
            "<tr>" + "".join(f'<td style="text-align:left;vertical-align:top">{cell}</td>' for cell in cells) + "</tr>"
        )

    def status(name: str) -> str:
        return f'<span style="color:{_COLOURS.get(name, _REJECTED_COLOUR)}">{name}</span>'

    def described(title: str, lines: Iterator[str]) -> str:
        return escape(title) + "".join(f"<br><small>{escape(line)}</small>" for line in lines)

    rows = [
        row(
            f"<b>{escape(' … '.join(each.words))}</b>",
            status("broken"),
            described(each.cause.message, _repair_lines(each.repair))
            + f"<br><small>{escape(_rules(each.cause))}</small>",
        )
        for each in explanation.violations
    ]
    for word in explanation.words:
        for place, each in enumerate(_in_order(word)):
            rows.append(
                row(
                    "" if place else f"<b>{escape(word.text)}</b>",
                    status(each.status),
                    described(_title(each), _details(each)),
                )
            )
        if word.omitted:
            rows.append(row("", "", f"and {word.omitted} more rejected"))
    caption = f'<caption style="caption-side:top;text-align:left">{escape(explanation.text)}</caption>'
    return f"<table>{caption}{''.join(rows)}</table>"


def as_record(explanation: Explanation) -> dict[str, Any]:
    words = [
        {
            "text": word.text,
            "start": word.start,
            "accepted": list(map(_candidate_record, word.accepted)),
            "rejected": list(map(_candidate_record, word.rejected)),
            "omitted": word.omitted,
        }
        for word in explanation.words
    ]
    return {"text": explanation.text, "violations": list(map(asdict, explanation.violations)), "words": words}


def _candidate_record(candidate: Candidate) -> dict[str, Any]:
    return {
        "status": candidate.status,
        **(analysis_record(candidate.analysis) if candidate.analysis else {}),
        "lemma": candidate.lemma,
        "upos": candidate.upos,
        "feats": candidate.feats,
        "changes": candidate.changes,
        "causes": list(map(asdict, candidate.causes)),
        "repair": asdict(candidate.repair) if candidate.repair else None,
        "factors": list(map(asdict, candidate.factors)),
    }


def _in_order(word: WordExplanation) -> list[Candidate]:
    """Why a word is unknown matters more than the guesses about it."""
    guessed = all(each.analysis and each.analysis.source == "guess" for each in word.accepted)
    return [*word.rejected, *word.accepted] if guessed else [*word.accepted, *word.rejected]


def _breakage_title(breakage: Breakage) -> str:
    return f"{' … '.join(breakage.words)}: a rule is broken"


def _title(candidate: Candidate) -> str:
    return " ".join(filter(None, (candidate.lemma, candidate.upos, feats_text(candidate.feats))))


def _details(candidate: Candidate) -> Iterator[str]:
    if analysis := candidate.analysis:
        changes = "".join(f", {each}" for each in candidate.changes)
        derivation = f"{'-'.join(analysis.segments)}: base {analysis.base}{changes}, format {analysis.atef['FM']}"
        if analysis.score:
            derivation += f"; rules {' '.join(analysis.rules)}; score {analysis.score:.2f}"
        yield derivation + ("; a guess" if analysis.source == "guess" else "")
    if candidate.factors:
        yield "the best is ahead by: " + "; ".join(f"{each.feature} (+{each.weight})" for each in candidate.factors)
    if candidate.status != "relaxed":
        yield from _cause_lines(candidate.causes, candidate.repair)


def _cause_lines(causes: tuple[Cause, ...], repair: Repair | None) -> Iterator[str]:
    yield from (f"{each.message} ({_rules(each)})" if each.core else each.message for each in causes)
    if repair:
        yield from _repair_lines(repair)


def _rules(cause: Cause) -> str:
    return "; ".join(f"{name}, {place}" for name, place in zip(cause.core, cause.places, strict=True))


def _repair_lines(repair: Repair) -> Iterator[str]:
    ways = [f"write {repair.form} for {repair.word}"] * bool(repair.form) + [
        f"switch off {' and '.join(repair.without)}"
    ] * bool(repair.without)
    if ways:
        yield "repair: " + ", or ".join(ways)
