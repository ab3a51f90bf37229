"""`razbor analyse` as a process: folders, -o, --jobs, signals and the terminal."""

import gzip
import json
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from razbor.support.files import replacing

COMMAND = [sys.executable, "-m", "razbor", "analyse", "--no-context"]
SLOTS = [("кошка", "собака", "птица"), ("спит", "сидит", "ждёт"), ("в старом саду", "у окна", "на ул. Мира")]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and pseudo-terminals")


def prose(sentences):
    chance = random.Random(sentences)
    return "".join("Вот " + " ".join(map(chance.choice, SLOTS)) + ".\n" for _ in range(sentences))


def started(*arguments, **streams):
    """A run that has been given some text and waits for more."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    process = subprocess.Popen([*COMMAND, *arguments], stdin=subprocess.PIPE, start_new_session=True, **streams)
    process.stdin.write(prose(3000).encode())  # more than a pipe holds, so it has begun to read
    process.stdin.flush()
    return process


def test_a_bad_file_is_reported_and_the_rest_are_done(razbor, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.txt.gz").write_bytes(gzip.compress("в саду".encode("utf-16")))
    (tmp_path / "in/b.bin").write_bytes(bytes(range(256)))
    (tmp_path / "in/c.conllu").write_text("1\tсбой\n", encoding="utf-8")
    (tmp_path / "in/d.html").write_text("<p>сто<b>л</b>", encoding="utf-8")
    done = razbor("analyse", "in", "-o", "out.jsonl.gz", status=2, cwd=tmp_path)
    records = map(json.loads, gzip.decompress((tmp_path / "out.jsonl.gz").read_bytes()).splitlines())
    assert [(Path(each["file"]).name, each["text"]) for each in records] == [("a.txt.gz", "в саду"), ("d.html", "стол")]
    assert all(each in done.stderr for each in ("b.bin: a binary file", "c.conllu:1: expected", "2 of 4 files"))


def test_check_reads_folders_and_mark_up_too(razbor, tmp_path):
    (tmp_path / "a.html").write_bytes("<p>Мы\r\n<b>ыфщзх</b>".encode("mac-cyrillic"))
    done = razbor("check", ".", "--no-context", "--encoding", "mac-cyrillic", status=1, cwd=tmp_path)
    assert done.stdout.startswith("a.html:2:4: ")


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["bad.txt", "-o", "old.txt"], "is not utf-8"),
        (["old.txt", "-o", "old.txt"], "both read and written"),
        (["old.txt", "-o", "absent/new.txt"], "cannot write absent/new.txt"),
        (["old.txt", "--encoding", "rot13"], "unknown encoding"),
        (["old.txt", "--by", "form"], "--by goes with --to frequencies"),
    ],
)
def test_a_failed_run_leaves_the_files_as_they_were(razbor, tmp_path, arguments, complaint):
    (tmp_path / "old.txt").write_text("old")
    (tmp_path / "bad.txt").write_bytes(prose(9).encode() + b"\xff!")
    assert complaint in razbor("analyse", "--no-context", *arguments, status=2, cwd=tmp_path).stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.txt", "old.txt"]
    assert (tmp_path / "old.txt").read_text() == "old"


@pytest.mark.parametrize(("to", "options"), [("conllu", ["--no-context"]), ("lemmas", [])])
def test_jobs_print_the_same_bytes(razbor, tmp_path, to, options):
    for name, size in (("a", 1500), ("b", 0), ("c", 300)):
        (tmp_path / name).write_text(prose(size), encoding="utf-8")
    one, two = (razbor("analyse", tmp_path, "--to", to, "--jobs", jobs, *options).stdout for jobs in (1, 2))
    assert one == two
    assert one.count("\tВот\t" if to == "conllu" else "вот ") == 1800


@posix
@pytest.mark.parametrize(("number", "jobs"), [(signal.SIGINT, "1"), (signal.SIGINT, "2"), (signal.SIGTERM, "2")])
def test_a_signal_leaves_no_traceback_and_no_file(tmp_path, number, jobs):
    with started("--jobs", jobs, "-o", tmp_path / "out.csv") as process:
        os.killpg(process.pid, number)
        assert process.wait(60) in (128 + number, 2 * (number == signal.SIGTERM))
        assert b"Traceback" not in process.stderr.read()
    assert not list(tmp_path.iterdir())


@posix
def test_the_next_run_clears_what_a_killed_run_left_but_not_what_a_live_one_holds(tmp_path):
    with started("-o", tmp_path / "out.csv") as process:
        with replacing(tmp_path / "out.csv") as scratch:
            scratch.write_text("first")
        process.kill()
    assert len(list(tmp_path.iterdir())) == 2
    with replacing(tmp_path / "out.csv") as scratch:
        scratch.write_text("second")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["second"]


@pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")
def test_a_dead_worker_is_reported(tmp_path):
    with started("--jobs", "2", "--to", "lemmas", "-o", tmp_path / "out") as process:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        os.kill(int(children.read_text().split()[0]), signal.SIGKILL)
        assert b"a worker process died" in process.communicate(prose(3000).encode(), 60)[1]
    assert (process.returncode, list(tmp_path.iterdir())) == (2, [])


@posix
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_the_run_quietly(tmp_path, jobs):
    (tmp_path / "a").write_text(prose(5000), encoding="utf-8")
    command = [*COMMAND, tmp_path / "a", "--to", "jsonl", "--jobs", jobs]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


@posix
def test_a_line_is_answered_before_the_next_is_typed():
    command = [*COMMAND, "--from", "lines", "--to", "lemmas"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        for line, lemmas in (("кошки спят\n", "кошка спать\n"), ("в саду\n", "в сад\n")):
            process.stdin.write(line.encode())
            assert process.stdout.readline().decode() == lemmas


@posix
def test_long_work_shows_a_bar_on_a_terminal(tmp_path, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    ours, theirs = os.openpty()
    with started("--to", "lemmas", "-o", tmp_path / "out", stderr=theirs) as process:
        time.sleep(0.8)
        process.communicate(prose(3000).encode(), 60)
    os.set_blocking(ours, False)
    assert b"Analysing" in os.read(ours, 100_000)
    assert len((tmp_path / "out").read_bytes().splitlines()) == 6000
    os.close(ours)
    os.close(theirs)
