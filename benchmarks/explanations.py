"""How long an explanation takes, for the wrong sentences of minimal pairs.

usage: explanations.py PAIRS.csv...     the first few rows of each file are taken
"""

import csv
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from itertools import islice
from pathlib import Path

from razbor import Analyser
from razbor.text.tokenise import tokenise

ROWS = 4


def median_seconds(explain: Callable[[str, str], object], questions: list[tuple[str, str]]) -> float:
    times = []
    for question in questions:
        start = time.perf_counter()
        explain(*question)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def as_a_process(text: str, word: str) -> None:
    command = [sys.executable, "-m", "razbor", "explain", "--word", word, "--", text]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    questions = []
    for path in map(Path, sys.argv[1:]):
        with path.open(encoding="utf-8", newline="") as file:
            rows = islice(csv.DictReader(file), ROWS)
            questions += [(row["target_sentence"], row["target_word"]) for row in rows]
    questions = [(text, word) for text, word in questions if word in tokenise(text).tokens]
    analyser = Analyser()
    print(
        f"one word, in Python: {median_seconds(lambda text, word: analyser.explain(text, word=word), questions):.2f} s"
    )
    print(f"every word, in Python: {median_seconds(lambda text, _: analyser.explain(text), questions):.2f} s")
    print(f"one word, as a process: {median_seconds(as_a_process, questions):.2f} s")
