"""Shows the proposals, and asks the user about the forms that tell them apart."""

import sys
from collections.abc import Iterator, Sequence

from razbor.tools.analogy.proposals import Proposal, Proposer
from razbor.tools.indexing.evidence import with_exception
from razbor.tools.indexing.questions import Answer, Interview, Question
from razbor.tools.inflecting.inflector import Inflector
from razbor.tools.inflecting.layout import cell_name
from razbor.words.lexicon import key_of
from razbor.words.shapes import CYRILLIC_WORD

SURE_ENOUGH = 0.99
_MOST_OPTIONS = 8


def shown(inflector: Inflector, proposer: Proposer, proposals: Sequence[Proposal]) -> Iterator[str]:
    """Each proposal's rows, and its paradigm."""
    for number, proposal in enumerate(proposals, 1):
        rows = "; ".join(" ".join(filter(None, (each.base, each.format, each.feats))) for each in proposal.entries)
        yield f"{number}. {rows} ({proposal.likelihood:.0%})"
        yield f"{inflector.table(proposal.lemma, proposer.forms(proposal))}\n"


def ask(proposer: Proposer, proposals: Sequence[Proposal]) -> list[Proposal]:
    """Questions go to standard error, and answers come from standard input. At its end, the likeliest stands."""
    interview, exceptions = Interview(proposals), []
    while interview.proposals[0].likelihood < SURE_ENOUGH and (question := interview.question()):
        options = [answer for answer, _ in question.options[:_MOST_OPTIONS]]
        print(_worded(question, interview.proposals[0].lemma, options), end="", file=sys.stderr, flush=True)
        line = sys.stdin.readline()
        reply = line.strip()
        if not line or reply == "!":
            break
        if not reply or reply == "?":
            interview.pass_over(question.cell)
        elif reply in map(str, range(1, len(options) + 1)):
            interview.answer(question.cell, options[int(reply) - 1])
        elif not CYRILLIC_WORD(reply.replace("-", "")):
            print(f"Type a number from 1 to {len(options)}, or the form itself.", file=sys.stderr)
        elif not interview.answer_form(question.cell, key_of(reply)):
            print(f"No format gives {reply}, so it will be listed whole.", file=sys.stderr)
            exceptions.append((question.cell, reply.lower()))
    best = interview.proposals[0]
    for cell, text in exceptions:
        best = with_exception(proposer, best, cell, text)
    return [best]


def _worded(question: Question, lemma: str, options: list[Answer]) -> str:
    kinds_differ = len({frozenset(own for _, own in answer) for answer in options if answer}) > 1
    lines = (f"  {number}. {_said(each, kinds_differ)}\n" for number, each in enumerate(options, 1))
    heading = f"What is {lemma} in {cell_name(question.cell, '') or 'itself'}?"
    return f"\n{heading}\n{''.join(lines)}A number, the form, ? to pass, or ! to stop: "


def _said(answer: Answer, with_kinds: bool) -> str:
    if not answer:
        return "(no such form)"
    texts, kinds = (dict.fromkeys(column) for column in zip(*sorted(answer), strict=True))
    return ", ".join(texts) + f" ({'; '.join(kinds)})" * with_kinds
