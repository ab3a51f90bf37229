"""Runs razbor and its peers side by side, as whole processes from raw text to lemmas. Needs the extra `bench`.

usage: speed.py TEXT[.gz] [RUNS]

Each process but that with two jobs is held to one core. The cache is new, and is filled by one word; no run over
the text leaves anything in it.
"""

import gzip
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from razbor.support.columns import aligned

PEERS = [sys.executable, str(Path(__file__).with_name("peers.py"))]
OURS = [str(Path(sys.executable).with_name("razbor")), "analyse", "--to", "lemmas"]
WORD = "столами"
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: list[str], cache: Path, cores: int = 1) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    environment = os.environ | ONE_THREAD | {"RAZBOR_CACHE": str(cache), "RAZBOR_COMPILE": "yes"}
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, env=environment, preexec_fn=lambda: os.sched_setaffinity(0, allowed)
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def main(source: Path, runs: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        text, cache = Path(folder, "text.txt"), Path(folder, "cache")
        text.write_bytes(gzip.decompress(source.read_bytes()) if source.suffix == ".gz" else source.read_bytes())
        cold = run([*OURS, "--text", f"под {WORD}"], cache, os.cpu_count() or 1)
        commands = {
            "alone": [*OURS, "--no-context", str(text)],
            "pymorphy": [*PEERS, "pymorphy", str(text)],
            "context": [*OURS, str(text)],
            "natasha": [*PEERS, "natasha", str(text)],
            "jobs": [*OURS, "--jobs", "2", str(text)],
            "word": [*OURS, "--text", WORD],
            "pymorphy word": [*PEERS, "pymorphy-word", WORD],
        }
        costs: dict[str, list[Cost]] = {name: [] for name in commands}
        for _ in range(runs):
            for name, command in commands.items():
                costs[name] += [
                    run(command, cache, 2 if name == "jobs" else 1) for _ in range(5 if "word" in name else 1)
                ]
    median = {name: Cost(*map(statistics.median, zip(*each, strict=True))) for name, each in costs.items()}

    def row(title: str, ours: str, theirs: str, field: int = 0) -> tuple[str, ...]:
        one, other = median[ours][field], median[theirs][field]
        unit = "{:.0f} MB" if field else "{:.2f} s"
        return title, unit.format(one), unit.format(other), f"{other / one:.2f}"

    rows = [
        ("", "razbor", "other", "other / razbor"),
        row("--no-context, against razdel + pymorphy3", "alone", "pymorphy"),
        row("with context, against Natasha", "context", "natasha"),
        row("--jobs 2, against one job", "jobs", "context"),
        row("one word, against pymorphy3", "word", "pymorphy word"),
        row("peak memory with context, against Natasha", "context", "natasha", 1),
        ("the first run", f"{cold.seconds:.2f} s", "", ""),
    ]
    print(aligned(rows), end="")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 3)
