"""Hides random inflected lexemes, and sees whether `razbor index` finds their paradigms again.

    python benchmarks/indexing.py [--lexemes 1000] [--seed 1] [--misses]

A paradigm is right if it has exactly the same forms with the same features, ё and the kind of name aside.
"""

import argparse
import csv
import io
import random
from collections import Counter

from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.tools.analogy.models import lexemes
from razbor.tools.analogy.proposals import Proposer
from razbor.tools.indexing.questions import Interview, answers
from razbor.words.lexicon import shipped_lexicon

QUESTIONS = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lexemes", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="list the lexemes whose first proposal is wrong")
    arguments = parser.parse_args()
    lexicon = shipped_lexicon()
    schema = lexicon.tables.schema
    listed = lexemes(lexicon, schema)
    inflected = sorted(
        key
        for key, rows in listed.items()
        if any(schema.resolve(row.format)["DE"][0] not in ("none", "fixed") for row in rows)
    )
    hidden = random.Random(arguments.seed).sample(inflected, arguments.lexemes)
    layer = io.StringIO()
    csv.writer(layer).writerows([("lemma", "format", "action"), *((*key, "hide") for key in hidden)])
    proposer = Proposer(Pipeline(Options(lexicons=(UserFile("hidden.csv", layer.getvalue().encode()),))).lookup)
    right: Counter[tuple[str, object]] = Counter()
    for key in hidden:
        rows, upos = listed[key], key[1]
        truth = proposer.cells(rows, upos)
        interview = Interview(proposer.propose_with_care(rows[0].lemma, upos))
        first = interview.proposals[:1]
        marks: list[object] = ["all"]
        if first and first[0].texts == {text for text, _ in truth}:
            marks.append("forms")
        for asked in range(QUESTIONS + 1):
            if interview.proposals and interview.proposals[0].cells == truth:
                marks.append(asked)
            if asked < QUESTIONS and (question := interview.question()):
                interview.answer(question.cell, answers(truth).get(question.cell, frozenset()))
        right.update((group, mark) for group in (upos, "all") for mark in marks)
        if arguments.misses and 0 not in marks:
            proposed = [row.format for each in first for row in each.entries]
            print(
                rows[0].lemma, *(row.format for row in rows[:4]), "/", *proposed[:4], "NEVER" * (QUESTIONS not in marks)
            )
    columns = [*range(QUESTIONS + 1), "forms"]
    print("| part of speech | lexemes | first proposal | 1 question | 2 | 3 | first proposal, features ignored |")
    for group in sorted({group for group, _ in right}):
        shares = (f"{100 * right[group, mark] / right[group, 'all']:.1f}" for mark in columns)
        print(f"| {group} | {right[group, 'all']} | {' | '.join(shares)} |")


if __name__ == "__main__":
    main()
