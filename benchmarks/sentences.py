"""How well sentences are cut, and how fast text is tokenised, beside razdel.

python benchmarks/sentences.py TREEBANK.conllu... [--errors]

The `# text` lines of each file are joined by spaces. A sentence is right if it has both its ends right.
"""

import argparse
import re
import time
from itertools import accumulate
from pathlib import Path

import razdel

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.text import tokenise

Spans = set[tuple[int, int]]


def f1(found: Spans, gold: Spans) -> float:
    return 200 * len(found & gold) / (len(found) + len(gold))


def end_f1(found: Spans, gold: Spans) -> float:
    return f1({(0, end) for _, end in found}, {(0, end) for _, end in gold})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, nargs="+")
    parser.add_argument("--errors", action="store_true", help="show each end that razbor misses or invents")
    given = parser.parse_args()
    abbreviates = Pipeline(Options(context=False)).reader.abbreviates
    print("file: F1 of sentences, razbor / razdel; F1 of ends; seconds to cut and tokenise")
    for path in given.treebanks:
        lines = [each.strip() for each in re.findall(r"^# text = (.*)", path.read_text("utf-8"), re.MULTILINE)]
        text, starts = " ".join(lines), accumulate((len(each) + 1 for each in lines), initial=0)
        gold = {(start, start + len(line)) for start, line in zip(starts, lines, strict=False)}
        started = time.process_time()
        ours = {(each.start, each.start + len(each.text)) for each in tokenise.sentences([text], abbreviates)}
        middle = time.process_time()
        theirs = {(each.start, each.stop) for each in razdel.sentenize(text) if list(razdel.tokenize(each.text))}
        print(
            f"{path.stem}: {f1(ours, gold):.1f} / {f1(theirs, gold):.1f};"
            f" {end_f1(ours, gold):.1f} / {end_f1(theirs, gold):.1f};"
            f" {middle - started:.2f} / {time.process_time() - middle:.2f}"
        )
        right = {end for _, end in gold}
        for end in sorted(right ^ {end for _, end in ours}) if given.errors else ():
            print(
                "  missed  " if end in right else "  invented", text[max(0, end - 25) : end], "‖", text[end : end + 20]
            )


if __name__ == "__main__":
    main()
