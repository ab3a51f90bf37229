"""Runs razbor and its peers side by side, as whole processes from raw text. Needs the extra `bench`, and Linux.

Each process but that with two jobs is held to one core. The cache is new, and is filled by a few words; whatever
a run leaves in it is removed before the next. The rows of starting mean little unless a wheel is installed.
"""

import argparse
import csv
import gzip
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from razbor.support.columns import aligned

ON_A_TEXT = ("no-context", "lemmas", "conllu", "jsonl", "frame", "jobs")
ROWS = (*ON_A_TEXT, "start")
PEERS = (sys.executable, str(Path(__file__).with_name("peers.py")))
RUMORPH = str(Path(sys.executable).with_name("rumorph"))
FRAME = "import pathlib, razbor, sys; razbor.Analyser().frame(pathlib.Path(sys.argv[1]))"
COMPILE = "import razbor.options as o, razbor.pipeline as p; p.Pipeline(o.Options()).no_context.compile_once()"
WORD, SENTENCE = "столами", "Кот спит под столом."
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS"), "1")
Command = tuple[str, ...]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    title: str
    ours: Command
    peer: str = ""
    theirs: Command = ()
    rumorph: Command = ()
    memory: bool = False


def analyse(python: str, to: str, *more: str) -> Command:
    return python, "-m", "razbor", "analyse", "--to", to, *more


def rows_on(text: str, release: str) -> dict[str, list[Row]]:
    lemmas, natasha = analyse(sys.executable, "lemmas", text), (*PEERS, "natasha", text)
    jsonl, frame = analyse(sys.executable, "jsonl", text), (sys.executable, "-c", FRAME, text)
    conllu, parser = analyse(sys.executable, "conllu", text), (*PEERS, "natasha-conllu", text)
    alone, pymorphy = (*lemmas, "--no-context"), (*PEERS, "pymorphy", text)

    def released(command: Command) -> tuple[str, Command]:
        return ("the release", (release, *command[1:])) if release else ("", ())

    return {
        "no-context": [Row("--to lemmas --no-context", alone, "pymorphy3", pymorphy, (RUMORPH, "--no-context", text))],
        "lemmas": [
            Row("--to lemmas", lemmas, "Natasha", natasha, (RUMORPH, text)),
            Row("its peak memory", lemmas, "Natasha", natasha, (RUMORPH, text), memory=True),
        ],
        "conllu": [
            Row("--to conllu", conllu, "Natasha with its parser", parser, (RUMORPH, "-f", "conllu", text)),
            Row("its peak memory", conllu, "Natasha with its parser", parser, (RUMORPH, "-f", "conllu", text), True),
        ],
        "jsonl": [Row("--to jsonl", jsonl, *released(jsonl), (RUMORPH, "-f", "jsonl", text))],
        "frame": [Row("frame", frame, *released(frame))],
        "jobs": [Row("--to lemmas --jobs 2", (*lemmas, "--jobs", "2"), "one job", lemmas)],
    }


def rows_of_starting() -> tuple[list[Row], list[Row]]:
    """Those with an empty cache, and those with a filled one."""
    sentence, word = (analyse(sys.executable, "lemmas", "--text", each) for each in (SENTENCE, WORD))
    changed = Row("the first answer with a word rule changed", (*word, "--without", "YR11"))
    warm = Row("one word", word, "pymorphy3", (*PEERS, "pymorphy-word", WORD))
    return [Row("the first run after installing", sentence)], [changed, warm]


def run(command: Command, cache: Path, cores: int) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    # Unbuffered output would slow whichever program prints most often.
    environment = (
        os.environ | ONE_THREAD | {"RAZBOR_CACHE": str(cache), "RAZBOR_COMPILE": "yes", "PYTHONUNBUFFERED": ""}
    )
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, env=environment, preexec_fn=lambda: os.sched_setaffinity(0, allowed)
    )
    _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        sys.exit(f"failed: {' '.join(command)}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def measured(rows: list[Row], cache: Path, runs: int) -> Iterator[tuple[str, ...]]:
    """The commands take turns, so that all meet the same changes in the machine's speed."""
    costs: dict[Command, list[Cost]] = {
        each: [] for row in rows for each in (row.ours, row.theirs, row.rumorph) if each
    }
    kept = set(cache.glob("*"))
    for _ in range(runs):
        for command, its in costs.items():
            its.append(run(command, cache, 2 if "--jobs" in command else 1))
            for path in set(cache.glob("*")) - kept:
                path.unlink()
    for row in rows:
        ours, theirs, rumorph = (
            statistics.median(cost[row.memory] for cost in costs[each]) if each else 0
            for each in (row.ours, row.theirs, row.rumorph)
        )
        shown = [(f"{each:.0f} MB" if row.memory else f"{each:.2f} s") * bool(each) for each in (ours, theirs, rumorph)]
        yield row.title, shown[0], row.peer, shown[1], f"{theirs / ours:.2f}" * bool(theirs), shown[2]


def text_of(source: Path) -> bytes:
    if not source.is_dir():
        return gzip.decompress(source.read_bytes()) if source.suffix == ".gz" else source.read_bytes()
    tables = (csv.DictReader(path.read_text("utf-8").splitlines()) for path in sorted(source.glob("*.csv")))
    return "".join(dict.fromkeys(row["source_sentence"] + "\n" for table in tables for row in table)).encode()


def report(title: str, lines: list[tuple[str, ...]]) -> None:
    print(aligned([(title, "razbor", "against", "", "its cost / ours", "rumorph"), *lines]), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="*", type=Path, help="a text, perhaps gzipped, or a folder of minimal pairs")
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=ROWS)
    parser.add_argument("--runs", type=int, default=3, help="of each command; the median is given")
    parser.add_argument("--release", default="", metavar="PYTHON", help="a Python that has the last release installed")
    arguments = parser.parse_args()
    on_a_text = [name for name in arguments.rows if name in ON_A_TEXT]
    with tempfile.TemporaryDirectory() as folder:
        cache, text = Path(folder, "cache"), Path(folder, "text.txt")
        cold, warm = rows_of_starting()
        starting = list(measured(cold, cache, arguments.runs)) if "start" in arguments.rows else []
        run((sys.executable, "-c", COMPILE), cache, os.cpu_count() or 1)
        for python in filter(None, (sys.executable, arguments.release * bool({"jsonl", "frame"} & set(on_a_text)))):
            run(analyse(python, "jsonl", "--text", SENTENCE), cache, os.cpu_count() or 1)
        if starting:
            report("starting", [*starting, *measured(warm, cache, 3 * arguments.runs)])
        for source in arguments.texts if on_a_text else ():
            text.write_bytes(text_of(source))
            rows = rows_on(str(text), arguments.release)
            report(
                source.name, list(measured([row for name in on_a_text for row in rows[name]], cache, arguments.runs))
            )


if __name__ == "__main__":
    main()
