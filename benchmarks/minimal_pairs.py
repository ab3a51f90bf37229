"""Scores `razbor check` on RuBLiMP's minimal pairs, by kind of error.

usage: minimal_pairs.py [--second-half] PAIRS.csv...    columns: source_sentence (right), target_sentence (wrong)

caught       the wrong sentence has more findings than its twin
repaired     of those caught, a suggestion is a word that only the twin has
false alarm  the right sentence has a finding, other than an unknown word
noise        the right sentence has any finding
"""

import argparse
import csv
import re
from collections import Counter
from pathlib import Path

from razbor.loaders.yo import fold
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.columns import aligned
from razbor.text.tokenise import tokenise
from razbor.tools.checking import Checker

# A file is of the first kind that has a piece of its name.
KINDS = (
    ("noun phrase", ("np_agreement",)),
    ("subject", ("subj_",)),
    ("floating", ("floating_",)),
    ("relative", ("anaphor_",)),
    ("preposition", ("adposition_",)),
    ("government", ("_object", "nominalization_")),
    ("negation", ("negative",)),
    ("aspect", ("_aspect",)),
    ("tense", ("tense",)),
    ("word formation", ("add_", "prefixes")),
    ("inflection", ("change_",)),
)


def measure(checker: Checker, pairs: list[tuple[str, str]]) -> Counter[str]:
    found = [[fault for fault, _ in its] for _, its in checker.check(tokenise(each) for pair in pairs for each in pair)]
    total = Counter(pairs=len(pairs))
    for place, (right, wrong) in enumerate(pairs):
        old, new = found[2 * place : 2 * place + 2]
        total["false alarm"] += any(fault.kind != "unknown" for fault in old)
        total["noise"] += bool(old)
        if len(new) > len(old):
            suggested = _words(" ".join(fault.suggestion for fault in new))
            total["caught"] += 1
            total["repaired"] += bool(suggested & _words(right) - _words(wrong))
    return total


def _words(text: str) -> set[str]:
    return set(re.findall(r"[\w-]+", fold(text.lower())))


def _row(name: str, total: Counter[str]) -> tuple[str, ...]:
    caught, pairs = total["caught"], total["pairs"]
    shares = caught / pairs, total["repaired"] / max(caught, 1), total["false alarm"] / pairs, total["noise"] / pairs
    return name, *(f"{100 * each:.1f}" for each in shares)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--second-half", action="store_true")
    given, checker = parser.parse_args(), Checker(Pipeline(Options()))
    totals: dict[str, Counter[str]] = {name: Counter() for name, _ in (*KINDS, ("all", ()))}
    for path in given.files:
        with path.open(encoding="utf-8", newline="") as file:
            pairs = [(row["source_sentence"], row["target_sentence"]) for row in csv.DictReader(file)]
        counts = measure(checker, pairs[len(pairs) // 2 * given.second_half :])
        for name in "all", next(name for name, pieces in KINDS if any(each in path.stem for each in pieces)):
            totals[name] += counts
    header = "error in", "caught", "repaired", "false alarm", "noise"
    print(aligned([header, *(_row(name, total) for name, total in totals.items() if total)]), end="")
