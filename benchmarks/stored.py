"""Studies of a stored corpus as whole processes, and how they grow when its rows are repeated.

python benchmarks/stored.py CORPUS.parquet [--times 10] [--runs 3]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import pyarrow.parquet as pq

STUDIES = {
    "a lemma": ['[upos="ADP"] [upos="ADJ"]* [lemma="сад"]'],
    "a bare word": ["рука"],
    "tags alone": ['[upos="ADJ"] [upos="NOUN" & Case="Gen"]'],
    "labels": ['1:[upos="ADJ"] 2:[upos="NOUN"] & 1.Case != 2.Case'],
    "every noun": ['[upos="NOUN"]'],
    "a word sketch": ["рука", "--sketch"],
}


def cost(arguments: list[str], corpus: Path) -> tuple[float, float, int]:
    """CPU seconds, peak megabytes and lines."""
    process = subprocess.Popen([sys.executable, "-m", "razbor", "search", *arguments, corpus], stdout=subprocess.PIPE)
    lines = sum(1 for _ in process.stdout or ())
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("razbor failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), lines


def repeat(corpus: Path, into: Path, times: int) -> None:
    source = pq.ParquetFile(corpus)
    with pq.ParquetWriter(into, source.schema_arrow, compression="zstd") as file:
        for group in list(range(source.num_row_groups)) * times:
            file.write_table(source.read_row_group(group))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--times", type=int, default=10, help="copies in the large corpus; 1 skips it")
    parser.add_argument("--runs", type=int, default=3, help="of each study of the corpus itself; the median is given")
    parser.add_argument("--repeat-into", type=Path, help="only write the large corpus")
    given = parser.parse_args()
    if given.repeat_into:
        return repeat(given.corpus, given.repeat_into, given.times)
    with tempfile.TemporaryDirectory() as folder:
        large = Path(folder, "large.parquet")
        if given.times > 1:  # in a process of its own: a child's peak memory starts from its parent's
            subprocess.run([sys.executable, *sys.argv, "--repeat-into", large], check=True)
        for name, arguments in STUDIES.items():
            costs = [cost(arguments, given.corpus) for _ in range(given.runs)]
            seconds, megabytes, lines = map(statistics.median, zip(*costs, strict=True))
            shown = f"{name:14} {lines:7.0f} lines {seconds:5.2f} s {megabytes:4.0f} MB"
            if given.times > 1:
                longer, larger, _ = cost(arguments, large)
                shown += f"; {given.times} times: time x{longer / seconds:.1f}, memory x{larger / megabytes:.2f}"
            print(shown, flush=True)


if __name__ == "__main__":
    main()
