"""razbor diff"""

import dataclasses
from itertools import tee
from pathlib import Path
from typing import Annotated, Any

import typer

from razbor.cli import common, reports
from razbor.corpus.writers.jsonl import dumps
from razbor.pipeline import Pipeline
from razbor.support.columns import aligned
from razbor.support.errors import InputError
from razbor.support.progress import track
from razbor.tools.comparing import CHANGES, Difference, RuleReport
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.tools.training.measuring import Accuracy

_COLUMNS = ("fired", "rejected", "rejected gold", "broken")


def diff(
    corpus: Annotated[Path, typer.Argument(help="A text, or a CoNLL-U file with the right answers.")],
    layout: Annotated[common.Layout | None, typer.Option("--from", help="By default, as the file's name says.")] = None,
    report: Annotated[
        bool, typer.Option("--report", help="Count what each rule did, under the changed grammar.")
    ] = False,
    examples: Annotated[int, typer.Option(min=0, help="How many examples of each kind of change to show.")] = 5,
    output: reports.To = reports.Output.text,
    no_context: common.NoContext = False,
    spelling: common.Spelling = "auto",
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Show what a change of the grammar or the lexicon does to a corpus."""
    options = common.options(without, rule_files, lexicons, no_context=no_context, spelling=spelling)
    shipped = dataclasses.replace(options, without=(), rules=(), lexicons=())
    if options == shipped and not report:
        raise InputError("name a change with --without, --rules or --lexicon, or ask for --report")
    changed = Pipeline(options)
    is_gold = layout == "conllu" if layout else ".conllu" in corpus.suffixes
    treebank = read_treebank(corpus) if is_gold else []
    texts = (
        (each.sentence for each in treebank)
        if is_gold
        else common.raw_sentences(changed, [corpus], None, layout or "text")
    )
    raws, old, new = tee(track(texts, "Comparing", len(treebank) or None), 3)

    conventions, difference = Conventions(corpus), Difference(examples)
    accuracies, by_rule = (Accuracy(conventions), Accuracy(conventions)), RuleReport(changed, conventions)
    for number, (raw, before, after) in enumerate(
        zip(raws, Pipeline(shipped).sentences(old), changed.sentences(new), strict=True)
    ):
        labels = treebank[number].labels if is_gold else None
        difference.add(before, after)
        if labels:
            accuracies[0].add(before, labels)
            accuracies[1].add(after, labels)
        if report:
            by_rule.add(raw, after, labels)

    record: dict[str, Any] = {"tokens": difference.tokens}
    record["changes"] = {
        each: {"count": difference.counts[each], "examples": difference.examples[each]} for each in CHANGES
    }
    if is_gold:
        record["accuracy"] = {"before": accuracies[0].figures(), "after": accuracies[1].figures()}
    if report:
        columns = [each for each in _COLUMNS if is_gold or each != "rejected gold"]
        record["rules"] = {name: {each: counts[each] for each in columns} for name, counts in by_rule.counts.items()}
    print(dumps(record) if output == reports.Output.json else _as_text(record))


def _as_text(record: dict[str, Any]) -> str:
    text = f"tokens: {record['tokens']}\n"
    for change, found in record["changes"].items():
        text += f"{change}: {found['count']}\n" + aligned(("", *example) for example in found["examples"])
    if accuracy := record.get("accuracy"):
        before, after = accuracy["before"], accuracy["after"]
        rows = [
            (name, f"{before[name]:.2f}", f"{after[name]:.2f}", f"{after[name] - before[name]:+.2f}") for name in before
        ]
        text += "\n" + aligned([("", "before", "after", "change"), *rows])
    if rules := record.get("rules"):
        counted = [(name, *map(str, counts.values())) for name, counts in rules.items() if any(counts.values())]
        text += "\n" + aligned([("rule", *next(iter(rules.values()))), *counted])
    return text.rstrip("\n")
