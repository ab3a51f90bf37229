"""Huge lines and words, and caches in a bad state, through the real command.

python benchmarks/hard_cases.py [input] [cache]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

COMMAND = [sys.executable, "-m", "razbor", "analyse", "--to", "lemmas"]
TEXT, LEMMAS = "Мы гуляли в саду", "мы гулять в сад\n".encode()
LETTERS = 25_000_000  # 50 MB of Cyrillic


def run(title: str, *arguments: str | Path, copies: int = 1, **environment: str) -> list[bytes]:
    """Prints the time to the first output or refusal, and the CPU time and memory of the whole run."""
    started, outputs = time.monotonic(), []
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    processes = [subprocess.Popen([*COMMAND, *arguments], env=os.environ | environment, **pipes) for _ in range(copies)]
    for process in processes:
        assert process.stdout
        output = process.stdout.read(1)
        first = time.monotonic() - started
        outputs.append(output + process.stdout.read(200))
        while process.stdout.read(1 << 20):
            pass
        _, status, usage = os.wait4(process.pid, 0)
        ending = outputs[-1].decode(errors="ignore").rpartition(": ")[2].strip() if status else "done"
        costs = f"{usage.ru_utime + usage.ru_stime:5.1f} s CPU, {usage.ru_maxrss / 1e3:4.0f} MB"
        print(f"{title:34} first output {first:5.1f} s, {costs}, {ending}", flush=True)
    return outputs


def inputs(folder: Path) -> None:
    cases = [
        ("a word of 100,000 letters", "", "абракадабр", 100_000, []),
        ("50 MB, one word", "", "абракадабр", LETTERS, []),
        ("50 MB, words in one line", "", "мы гуляли в старом саду и ", LETTERS * 9 // 8, ["--no-context"]),
        ("50 MB, spaces", "да", " ", 2 * LETTERS, []),
        ("50 MB, one line of CoNLL-U", "", "абракадабр", LETTERS, ["--from", "conllu"]),
        ("50 MB, one tag", "<p a='", "абракадабр", LETTERS, ["--from", "xml"]),
    ]
    for title, start, filling, size, options in cases:
        with (folder / "text").open("w", encoding="utf-8") as file:
            file.write(start)
            file.writelines(filling * 1000 for _ in range(size // len(filling) // 1000))
        run(title, folder / "text", *options)


def caches(folder: Path) -> None:
    own = folder / "cache"
    outputs = run("two first runs at once", "--text", TEXT, copies=2, RAZBOR_CACHE=str(own))
    for path in own.iterdir():
        with path.open("r+b") as file:
            file.seek(path.stat().st_size // 2)
            file.write(b"damage")
    outputs += run("every cache file damaged", "--text", TEXT, RAZBOR_CACHE=str(own))
    outputs += run("the run after that", "--text", TEXT, RAZBOR_CACHE=str(own))
    (folder / "home").touch()  # a file, since root could write to any folder
    outputs += run("no writable home", "--text", TEXT, RAZBOR_CACHE="", XDG_CACHE_HOME="", HOME=str(folder / "home"))
    if set(outputs) != {LEMMAS}:
        sys.exit(f"wrong results: {outputs}")
    print("all results are right")


if __name__ == "__main__":
    run("a short text", "--text", TEXT)
    for name in sys.argv[1:] or ["input", "cache"]:
        with tempfile.TemporaryDirectory() as scratch:
            {"input": inputs, "cache": caches}[name](Path(scratch))
