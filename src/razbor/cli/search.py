"""razbor search"""

from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common, corpus_run
from razbor.support.errors import InputError

Output = StrEnum("Output", "table jsonl csv")
Side = StrEnum("Side", "left match right")
_SKETCHED = 10  # collocates of each link


def search(
    query: Annotated[str, typer.Argument(help="""A word, or CQL such as '\\[upos="ADP"] \\[lemma="сад"]'.""")],
    files: common.Files = None,
    text: common.Text = None,
    layout: common.From = common.Layout.auto,
    encoding: common.Encoding = None,
    text_column: common.TextColumn = None,
    where: common.Where = None,
    skip: common.Skip = None,
    keep_labels: common.KeepLabels = False,
    output: Annotated[Output | None, typer.Option("--to", help="The format. Else by the name of -o, or table.")] = None,
    into: common.Into = None,
    width: Annotated[int, typer.Option(min=0, help="Tokens of context on each side.")] = 5,
    across: Annotated[bool, typer.Option("--across", help="Let the context cross the ends of sentences.")] = False,
    any_analysis: Annotated[bool, typer.Option("--any", help="Try all standing analyses, not just the best.")] = False,
    sort: Annotated[Side | None, typer.Option(help="Sort the hits by this.")] = None,
    sample: Annotated[int | None, typer.Option(min=0, metavar="N", help="Give so many hits, drawn at random.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="Of the sample.")] = 0,
    by: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Count the hits by attributes or metadata.")
    ] = None,
    window: Annotated[
        int | None,
        typer.Option("--collocates", min=1, metavar="N", help="Rank the lemmas within N tokens of the hits."),
    ] = None,
    sketch: Annotated[bool, typer.Option("--sketch", help="Rank the lemmas that are linked to the hits.")] = False,
    semicolons: common.Semicolons = False,
    no_context: common.NoContext = False,
    no_guess: common.NoGuess = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    jobs: common.Jobs = 1,
    scheduler: common.Scheduler = None,
) -> None:
    """Find a query in texts or a stored corpus: give a concordance, counts, collocates or a word sketch."""
    from razbor.corpus import cql
    from razbor.corpus.collocations import Collocations
    from razbor.corpus.concordance import Concordance
    from razbor.corpus.frequencies import Frequencies
    from razbor.corpus.writers import concordance, frequencies

    if sum(map(bool, (by, window, sketch, sort or across or sample is not None))) > 1:
        raise InputError("give one of --by, --collocates and --sketch, and none with --sort, --sample or --across")
    kind = str(output or corpus_run.implied_by(into, ("jsonl", "csv")) or "table")
    options = common.options(without, rule_files, lexicons, no_context=no_context, no_guess=no_guess, spelling=spelling)
    documents = common.documents(files, text, encoding, text_column)
    corpus = corpus_run.Corpus(documents, files, into, options, layout.value, where, skip, keep_labels)
    parsed = cql.parse(query, any_analysis=any_analysis, own_labels=corpus.own_labels)
    corpus.check(parsed.metadata)
    settings = corpus.settings(semicolons=semicolons, lists_metadata=kind == "csv" and not (by or window or sketch))
    if by:
        counts = Frequencies(by, parsed, own_labels=corpus.own_labels)
        corpus.check(counts.metadata, or_attributes=True)
        corpus.write(frequencies.Format(settings, counts, kind), jobs, scheduler)
    elif window or sketch:
        collocations = Collocations(parsed, window, top=_SKETCHED if sketch else None)
        corpus.write(frequencies.Format(settings, collocations, kind), jobs, scheduler)
    else:
        lines = Concordance(parsed, width, across, sort and sort.value, sample, seed, kind == "jsonl", kind != "table")
        corpus.write(concordance.Format(settings, lines, kind), jobs, scheduler)
