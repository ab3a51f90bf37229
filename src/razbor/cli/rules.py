"""razbor rules"""

from enum import StrEnum
from typing import Annotated

import typer

from razbor.cli import common
from razbor.corpus.writers.jsonl import dumps
from razbor.french.examples import TransferExamples
from razbor.french.rules import divide
from razbor.rules.grammar import TRANSFER, Grammar, Rule
from razbor.rules.user_rules import grammar_with
from razbor.support.columns import aligned
from razbor.support.progress import track
from razbor.tools.rule_examples import Examples
from razbor.words.layers import Layers


class Output(StrEnum):
    table = "table"
    jsonl = "jsonl"


def rules(
    patterns: Annotated[
        list[str] | None, typer.Argument(help="Names or patterns. Their rules are shown in full.")
    ] = None,
    output: Annotated[Output, typer.Option("--to", help="The output format.")] = Output.table,
    test: Annotated[bool, typer.Option("--test", help="Try the examples; exit status 1 if one fails.")] = False,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """List the grammar's rules with their examples, or show the text of some."""
    options = common.options(without, rule_files, lexicons)
    transfer, for_analysis = divide(options)
    analysis = grammar_with(for_analysis.rules, (), Layers(options.lexicons).tables)
    grammar = Grammar([*analysis.blocks, *transfer.blocks], options.without)
    names = dict.fromkeys(name for pattern in patterns or ["*"] for name in grammar.matching(pattern))
    chosen = [grammar.rules[name] for name in names]
    if test:
        examples, glosses = Examples(for_analysis), TransferExamples(options)
        failures = [
            failure
            for rule in track(chosen, "Trying")
            for failure in (glosses if rule.level == TRANSFER else examples).failures(rule)
        ]
        print(*failures, f"{len(failures)} of {sum(len(rule.examples) for rule in chosen)} examples fail", sep="\n")
        raise typer.Exit(bool(failures))
    if output == Output.jsonl:
        for rule in chosen:
            fields = {name: getattr(rule, name) for name in ("name", "level", "origin", "message", "file", "line")}
            print(dumps(fields | {"on": rule.name not in grammar.off, "examples": rule.examples}))
    elif patterns:
        print("\n\n".join(f"% {rule.place}\n{rule.text.strip()}" for rule in chosen))
    else:
        rows = [(rule.name, rule.level, rule.origin, _summary(rule, rule.name in grammar.off)) for rule in chosen]
        print(aligned([("rule", "level", "origin", "what it says"), *rows]), end="")


def _summary(rule: Rule, off: bool) -> str:
    examples = "; ".join(f"{kind} {text.partition(' = ')[0]}" for kind, text in rule.examples)
    return f"{'(off) ' * off}{rule.message}" + (f" [{examples}]" if examples else "")
