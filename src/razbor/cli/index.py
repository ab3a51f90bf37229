"""razbor index"""

import sys
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common
from razbor.corpus.writers.cells import Lines
from razbor.corpus.writers.jsonl import dumps
from razbor.corpus.writers.output import opened
from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.tools.analogy.proposals import Proposal, Proposer
from razbor.tools.indexing import dialogue, unknown
from razbor.tools.indexing.evidence import proposals_for
from razbor.tools.inflecting.inflector import Inflector


class Output(StrEnum):
    table = "table"
    csv = "csv"
    jsonl = "jsonl"


def index(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="WORD [FORM]...", help="A dictionary form, then forms that you know.")
    ] = None,
    upos: Annotated[str, typer.Option("--upos", "--pos", metavar="TAG", help="Its part of speech: NOUN, VERB...")] = "",
    like: Annotated[str, typer.Option(metavar="WORD", help="A listed word that inflects in the same way.")] = "",
    append: Annotated[Path | None, typer.Option(metavar="FILE.csv", help="Add the best rows to this file.")] = None,
    ask: Annotated[
        bool | None, typer.Option("--ask/--no-ask", help="Ask questions. By default, on a terminal.")
    ] = None,
    top: Annotated[int, typer.Option(min=1, help="Show this many proposals.")] = 3,
    corpus: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Propose rows for the unknown words of a file or folder.")
    ] = None,
    least: Annotated[int, typer.Option("--min-count", min=1, help="With --corpus, leave out rarer lexemes.")] = 1,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    text_column: common.TextColumn = None,
    output: Annotated[Output, typer.Option("--to", help="The output format. A corpus gives csv.")] = Output.table,
    into: common.Into = None,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Propose dictionary rows for a new word, or for the unknown words of a corpus."""
    if bool(words) == bool(corpus):
        raise InputError("give a word, or --corpus FILE" + ", not both" * bool(words))
    if corpus and (append or like or upos):
        raise InputError(
            "--append, --like and --upos are for one word; write a corpus's proposals with -o, and review them"
        )
    pipeline = Pipeline(common.options(without, rule_files, lexicons, spelling=spelling))
    proposer = Proposer(pipeline.lookup)
    if corpus:
        counts = unknown.unknown_words(
            pipeline, common.raw_sentences(pipeline, corpus, None, layout, encoding, text_column)
        )
        found = unknown.findings(pipeline, proposer, counts, track(list(counts), "Indexing"))
        _write(into, _findings([each for each in found if each.occurrences >= least], output))
        return
    word, *forms = words or [""]
    inflector = Inflector(pipeline)
    proposals = proposals_for(pipeline, proposer, word, forms, upos.upper(), like)
    if ask or (ask is None and sys.stdin.isatty() and sys.stderr.isatty() and not like):
        if proposals[0].likelihood < dialogue.SURE_ENOUGH:
            print(*dialogue.shown(inflector, proposer, proposals[:top]), sep="\n", file=sys.stderr)
        proposals = dialogue.ask(proposer, proposals)
    _write(into, _proposals(inflector, proposer, proposals[:top], output))
    if append:
        from razbor.tools.indexing.filing import append_rows

        added = len(append_rows(append, proposals[0].entries))
        said = f"added {added} row{'s' * (added > 1)} to" if added else "the rows are already in"
        print(f"{proposals[0].lemma}: {said} {append}", file=sys.stderr)


def _write(into: Path | None, lines: Iterator[str]) -> None:
    with opened(into) as file:
        file.writelines((line.removesuffix("\r\n") + "\n").encode() for line in lines)


def _proposals(inflector: Inflector, proposer: Proposer, proposals: list[Proposal], output: Output) -> Iterator[str]:
    if output == Output.table:
        yield "\n".join(dialogue.shown(inflector, proposer, proposals)).rstrip("\n")
    elif output == Output.csv:
        yield from map(Lines(), [Entry._fields, *proposals[0].entries])
    else:
        for each in proposals:
            forms = inflector.table(each.lemma, proposer.forms(each)).forms
            yield dumps(_record(each) | {"forms": [{"text": form.text, "feats": form.feats} for form in forms]})


def _findings(found: list[unknown.Finding], output: Output) -> Iterator[str]:
    if output == Output.jsonl:
        yield from (
            dumps(_record(each.proposal) | {"count": each.occurrences, "forms": dict(each.forms)}) for each in found
        )
        return
    line = Lines()
    yield line([*Entry._fields, "count", "forms", "likelihood"])
    for each in found:
        review = each.occurrences, " ".join(form for form, _ in each.forms), round(each.proposal.likelihood, 2)
        yield from (line([*entry, *review]) for entry in each.proposal.entries)


def _record(proposal: Proposal) -> dict[str, object]:
    rows = [entry._asdict() for entry in proposal.entries]
    return {"lemma": proposal.lemma, "upos": proposal.upos, "likelihood": round(proposal.likelihood, 4), "rows": rows}
