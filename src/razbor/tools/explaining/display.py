"""An explanation as terminal text and as JSON values."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from razbor.corpus.writers.jsonl import analysis_record
from razbor.support import trees
from razbor.support.columns import printable
from razbor.support.feats import feats_text
from razbor.tools.explaining.parts import Breakage, Candidate, Cause, Repair, Told, WordExplanation

_GUESSES_SHOWN, _STATUS_WIDTH = 2, 9


def as_text(explanation: Told, *, far_fetched: bool = False) -> str:
    blocks = [
        [_breakage_title(each), *(f"  {line}" for line in cause_lines((each.cause,), each.repair))]
        for each in explanation.violations
    ]
    blocks += [tree.splitlines() for tree in map(trees.as_text, explanation.sentences) if tree]
    for word in explanation.words:
        lines = [word.text]
        shown, left_out = in_order(word, far_fetched=far_fetched)
        width = max([_STATUS_WIDTH, *(len(each.status) for each in shown)])
        for candidate in shown:
            lines += [
                f"  {candidate.status:<{width}}  {title_of(candidate)}",
                *(f"{'':{width + 4}}{line}" for line in details_of(candidate)),
            ]
        blocks.append(lines + [f"  {left_out}"] * bool(left_out))
    return "\n\n".join("\n".join(printable(line).rstrip() for line in block) for block in blocks)


def as_record(explanation: Told) -> dict[str, Any]:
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
    links = [
        [{"text": x.text, "head": x.head, "relation": x.relation} for x in each.tokens]
        for each in explanation.sentences
    ]
    return {
        "text": explanation.text,
        "violations": list(map(asdict, explanation.violations)),
        "trees": links,
        "words": words,
    }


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


def in_order(word: WordExplanation, *, far_fetched: bool) -> tuple[list[Candidate], str]:
    """The candidates to show, and a line on the rest. Why a word is not listed matters more than guesses about it."""
    sources = {each.analysis.source for each in word.accepted if each.analysis}
    mended = any(each.repair and each.repair.form for each in word.rejected)
    doubted = sources <= {"guess"} or (mended and "lexicon" not in sources)
    accepted = word.accepted[:_GUESSES_SHOWN] if doubted and mended and not far_fetched else word.accepted
    counts = {"rejected": word.omitted, "guessed": len(word.accepted) - len(accepted)}
    left_out = ", ".join(f"{count} more {kind}" for kind, count in counts.items() if count)
    return [*word.rejected, *accepted] if doubted else [*accepted, *word.rejected], left_out and f"and {left_out}"


def _breakage_title(breakage: Breakage) -> str:
    return f"{' … '.join(breakage.words)}: a rule is broken"


def title_of(candidate: Candidate) -> str:
    return " ".join(filter(None, (candidate.lemma, candidate.upos, feats_text(candidate.feats))))


def details_of(candidate: Candidate) -> Iterator[str]:
    if analysis := candidate.analysis:
        changes = "".join(f", {each}" for each in candidate.changes)
        derivation = f"{'-'.join(analysis.segments)}: base {analysis.base}{changes}, format {analysis.atef['FM']}"
        if analysis.score:
            derivation += f"; rules {' '.join(analysis.rules)}; score {analysis.score:.2f}"
        yield derivation + ("; a guess" if analysis.source == "guess" else "")
    yield from (each.feature for each in candidate.factors)
    if candidate.status != "relaxed":
        yield from cause_lines(candidate.causes, candidate.repair)


def cause_lines(causes: tuple[Cause, ...], repair: Repair | None) -> Iterator[str]:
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
