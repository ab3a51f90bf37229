"""Dask, with a real scheduler and two worker processes on loopback."""

import os
import subprocess
import sys
import time
from contextlib import ExitStack

import pandas as pd
import pytest

from razbor import Analyser, InputError
from razbor.corpus.writers import parquet
from razbor.corpus.writers.base import Settings

distributed = pytest.importorskip("distributed")
dd = pytest.importorskip("dask.dataframe")

RULES = '%% MY01: No word is dative.\nviolates("MY01", dative) :- feat("Case", "Dat").\n'
LEXICON = "base,format,lemma\nбокр,SOM01+ANI,бокр\n"


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, pipeline):
    """The workers run in a folder of their own, where the user's files are not."""
    folder = tmp_path_factory.mktemp("workers")
    with ExitStack() as stack:
        scheduler = stack.enter_context(
            distributed.LocalCluster(
                n_workers=0,
                host="127.0.0.1",
                protocol="tcp://",
                dashboard_address="127.0.0.1:0",
                scheduler_kwargs={"dashboard": False},
            )
        )
        command = [sys.executable, "-m", "dask", "worker", scheduler.scheduler_address, "--host", "127.0.0.1"]
        command += ["--nthreads", "2"]
        command += ["--no-nanny", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--local-directory", folder]
        workers = []
        for _ in range(2):
            workers.append(stack.enter_context(subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)))
            stack.callback(workers[-1].kill)
        client = stack.enter_context(distributed.Client(scheduler))
        client.wait_for_workers(2, 120)
        yield client, scheduler.scheduler, workers


@pytest.fixture
def own(tmp_path, monkeypatch):
    """An analyser with the user's rules and lexicon."""
    (tmp_path / "mine.lp").write_text(RULES, encoding="utf-8")
    (tmp_path / "mine.csv").write_text(LEXICON, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return Analyser(context=False, rules="mine.lp", lexicons="mine.csv")


def test_a_dask_dataframe_gives_the_rows_of_a_local_one(cluster, own, tmp_path):
    texts = pd.DataFrame({"text": ["В саду бокры.", None, "Да. Нет.", "стали"], "year": range(4)}, index=list("abcd"))
    lazy = own.dask_frame(dd.from_pandas(texts, npartitions=3), "text", keep="year")
    lazy.to_parquet(tmp_path / "out", write_index=False)
    found, expected = pd.read_parquet(tmp_path / "out"), own.frame(texts["text"])
    assert found[expected.columns].to_csv() == expected.to_csv()
    assert list(found["year"]) == [0] * 4 + [2] * 4 + [3]
    assert found["source"][2] == "lexicon"
    assert lazy.groupby("Case", observed=True).size().compute().sum() == expected["Case"].count()


def test_a_worker_killed_in_mid_run_loses_nothing_and_doubles_nothing(cluster, own, analyser, tmp_path):
    client, scheduler, workers = cluster
    text = "".join(f"В саду {number % 7} раз видели бокра.\n" for number in range(15_000)).encode()
    (tmp_path / "text").write_bytes(text)
    command = [sys.executable, "-m", "razbor", "analyse", "--no-context", "--rules", "mine.lp", "--lexicon", "mine.csv"]
    command += ["--scheduler", scheduler.address, "-o", "out"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdin.write(text[:400_000])  # the run cannot end before it has the rest
        run.stdin.flush()
        pids = client.run(os.getpid)

        def busy():
            holding = [each for each in list(scheduler.workers.values()) if len(each.has_what) > 1]
            return pids[holding[0].address] if holding else None

        wait_for(busy)
        victim = busy()
        next(each for each in workers if each.pid == victim).kill()
        assert not (tmp_path / "out").exists()
        assert (run.communicate(text[400_000:], 120)[1], run.returncode) == (b"", 0)
    assert len(scheduler.workers) == 1
    assert len(list((tmp_path / "out").iterdir())) == 2
    found, expected = pd.read_parquet(tmp_path / "out"), own.frame(tmp_path / "text")
    pd.testing.assert_frame_equal(found.iloc[:, 1:].astype(object), expected.iloc[:, 1:].astype(object))
    assert found["source"][5] == "lexicon" != analyser.word("бокра")[0].source
    assert found["ambiguity"][1] == 1 < len(analyser.word("саду"))


def test_parts_replace_an_earlier_output_and_nothing_else(tmp_path):
    writer = parquet.Format(Settings(partitioned=True))
    (tmp_path / "part-000007.parquet").touch()
    writer.save([], tmp_path)
    assert pd.read_parquet(tmp_path).empty
    (tmp_path / "thesis.txt").touch()
    with pytest.raises(InputError, match="is in the way"):
        writer.save([], tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["part-000000.parquet", "thesis.txt"]
