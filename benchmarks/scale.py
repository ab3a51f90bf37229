"""How time and memory grow with the corpus, and what more processes give.

python benchmarks/scale.py CORPUS [--times 10] [--jobs 2] [OPTIONS OF razbor analyse]
"""

import argparse
import hashlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from razbor.text import sources


class Cost(NamedTuple):
    wall: float
    cpu: float  # of all its processes
    megabytes: float  # at the peak, of its largest process
    digest: str

    def __str__(self) -> str:
        return f"{self.wall:7.1f} s wall {self.cpu:7.1f} s CPU {self.megabytes:5.0f} MB"


def cost(*arguments: str | Path) -> Cost:
    started, digest = time.monotonic(), hashlib.sha1()
    process = subprocess.Popen([sys.executable, "-m", "razbor", "analyse", *arguments], stdout=subprocess.PIPE)
    while process.stdout and (data := process.stdout.read(1 << 20)):
        digest.update(data)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("razbor failed")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(time.monotonic() - started, usage.ru_utime + usage.ru_stime, megabytes, digest.hexdigest())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--times", type=int, default=10, help="copies of the corpus in the long run; 1 skips it")
    parser.add_argument("--jobs", type=int, default=2, help="processes in the parallel run; 1 skips it")
    given, options = parser.parse_known_args()
    cost("--text", "в саду", *options)  # fills the cache
    with tempfile.TemporaryDirectory() as folder:
        once, many = Path(folder, "once.txt"), Path(folder, "many.txt")
        for path, copies in ((once, 1), (many, given.times)):
            with path.open("w", encoding="utf-8") as file:
                for _ in range(copies):
                    file.writelines(sources.chunks(given.corpus))
        base = cost(once, *options)
        print(f"once     {base}", flush=True)
        if given.times > 1:
            long = cost(many, *options)
            ratios = f"wall x{long.wall / base.wall:.1f}, CPU x{long.cpu / base.cpu:.1f}"
            print(f"{given.times:2} times {long}  {ratios}, memory x{long.megabytes / base.megabytes:.2f}", flush=True)
        if given.jobs > 1:
            shared = cost(once, *options, "--jobs", str(given.jobs))
            same = "the same bytes" if shared.digest == base.digest else "OTHER BYTES"
            ratios = f"speed x{base.wall / shared.wall:.2f}, CPU x{shared.cpu / base.cpu:.2f}"
            print(f"{given.jobs:2} jobs  {shared}  {ratios}, {same}")


if __name__ == "__main__":
    main()
