"""Scores `razbor check` on minimal pairs.

usage: minimal_pairs.py PAIRS.csv...    columns: source_sentence, target_sentence, source_word, target_word

caught       the wrong sentence has more faults than its twin
false alarm  the right sentence has a violation
blamed       of those caught, the changed word is among the tokens that a new fault blames
restored     of those caught, a suggested form is the original word
"""

import csv
import sys
from pathlib import Path

from razbor.loaders.yo import fold
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.columns import aligned
from razbor.text.tokenise import RawSentence, tokenise
from razbor.tools.checking import Checker
from razbor.tools.faults import Fault


def measure(checker: Checker, path: Path) -> tuple[str, ...]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))

    def checked(column: str) -> list[tuple[RawSentence, list[Fault]]]:
        return list(checker.check(tokenise(row[column]) for row in rows))

    caught = alarms = blamed = restored = 0
    for row, (_, old), (raw, new) in zip(rows, checked("source_sentence"), checked("target_sentence"), strict=True):
        alarms += any(fault.kind == "violation" for fault in old)
        if len(new) > len(old):
            added = [fault for fault in new if fault not in old]
            caught += 1
            blamed += any(
                raw.tokens[each].lower() == row["target_word"].lower() for fault in added for each in fault.tokens
            )
            restored += any(fold(fault.suggestion.lower()) == fold(row["source_word"].lower()) for fault in added)
    shares = caught / len(rows), alarms / len(rows), blamed / max(caught, 1), restored / max(caught, 1)
    return path.stem, *(f"{100 * each:.1f}" for each in shares)


if __name__ == "__main__":
    checker = Checker(Pipeline(Options()))
    header = "", "caught", "false alarm", "blamed", "restored"
    print(aligned([header, *(measure(checker, Path(path)) for path in sys.argv[1:])]), end="")
