"""Whatever state the cache is in, the results are right."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from razbor import Analyser
from razbor.support import cache

COMMAND = [sys.executable, "-m", "razbor", "analyse", "--to", "lemmas", "--no-context", "--text", "Кошки спят"]
LEMMAS = "кошка спать\n"
DAMAGE = {
    "emptied": lambda data: b"",
    "cut short": lambda data: data[: len(data) // 2],
    "one bit flipped": lambda data: data[:9] + bytes([data[9] ^ 1]) + data[10:],
    "zeroed": lambda data: bytes(len(data)),
}


@pytest.fixture
def folder(tmp_path, monkeypatch, pipeline):
    """A cache of its own with only the bases in it, which are slow to compile."""
    own = tmp_path / "cache"
    own.mkdir()
    for path in cache.folder().glob("bases-*.bin"):
        shutil.copy(path, own)
    monkeypatch.setenv("RAZBOR_CACHE", str(own))
    monkeypatch.setenv("RAZBOR_COMPILE", "no")
    return own


def lemmas(_=None):
    done = subprocess.run(COMMAND, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_made_anew(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("RAZBOR_CACHE", str(tmp_path))
    cache.compiled("kind", ["source"], lambda: {"name": b"first value"})
    assert cache.compiled("kind", ["source"], lambda: {"name": b"unused"})["name"] == b"first value"
    [path] = tmp_path.iterdir()
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    assert cache.compiled("kind", ["source"], lambda: {"name": b"again"})["name"] == b"again"
    assert cache.compiled("kind", ["source"], lambda: {"name": b"unused"})["name"] == b"again"


def test_two_first_runs_at_once_and_then_a_corrupt_cache(folder):
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lemmas, range(2))) == [LEMMAS] * 2
    made = [path for path in folder.iterdir() if not path.name.startswith("bases-")]
    assert {path.suffix for path in made} == {".bin"}
    for path in made:
        path.write_bytes(DAMAGE["one bit flipped"](path.read_bytes()))
    assert lemmas() == LEMMAS
    assert all(cache.load(*path.stem.rsplit("-", 1)) for path in made)


@pytest.mark.skipif(os.name != "posix", reason="the cache is found by HOME")
def test_a_home_that_cannot_be_written(tmp_path, monkeypatch, pipeline):
    (tmp_path / "home").touch()  # a file, since root could write to any folder
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    for name in ("RAZBOR_CACHE", "XDG_CACHE_HOME", "RAZBOR_COMPILE"):
        monkeypatch.delenv(name, raising=False)
    assert not cache.writable()
    assert cache.compiled("kind", ["source"], lambda: {"name": b"value"})["name"] == b"value"
    assert Analyser(context=False).lemmas("Кошки спят") == ("кошка", "спать")
