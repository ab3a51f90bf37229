"""Whatever state the cache is in, the results are right."""

import gc
import os
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from razbor import Analyser, InputError
from razbor.rules.grammar import Grammar
from razbor.support import cache, imports, packed
from razbor.words.class_solver import classifier_of
from razbor.words.paradigms import Paradigms, stored_classifier

COMMAND = [sys.executable, "-m", "razbor", "analyse", "--to", "lemmas", "--no-context", "--text", "Кошки спят"]
COMMAND += ["--without", "YR11"]  # or a wheel would have all that is needed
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
    for path in sorted(cache.folder().glob("bases-*.bin"), key=os.path.getmtime)[-1:]:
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
    damaged = {path: DAMAGE["one bit flipped"](path.read_bytes()) for path in made}
    for path, data in damaged.items():
        path.write_bytes(data)
    assert lemmas() == LEMMAS
    assert all(path.read_bytes() != data for path, data in damaged.items())


def test_a_key_covers_the_code_that_a_module_can_reach_and_no_other():
    code = imports.reached_from("razbor.words.whole_table")
    has = {name: any(f"def {name}(".encode() in text for text in code.texts) for name in ("word_facts", "pack_stems")}
    assert has == {"word_facts": True, "pack_stems": True}
    assert not any(b"class Pipeline" in text or b"class Parser" in text for text in code.texts)
    assert {"clingo", "marisa_trie"} <= set(code.libraries)


@pytest.mark.parametrize("changed", ["code", "library", "file"])
def test_a_table_is_made_anew_when_anything_that_made_it_changes(tmp_path, monkeypatch, changed):
    monkeypatch.setenv("RAZBOR_CACHE", str(tmp_path))
    monkeypatch.setattr(imports, "reached_from", lambda _: imports.Code([b"first"], ["clingo"]))
    (source := tmp_path / "source.csv").write_text("first")
    cache.compiled("kind", [source], lambda: {"name": b"old"})
    if changed == "code":
        monkeypatch.setattr(imports, "reached_from", lambda _: imports.Code([b"second"], ["clingo"]))
    elif changed == "library":
        monkeypatch.setattr(imports, "installation_of", lambda _: "upgraded")
    else:
        source.write_text("other")
    assert cache.compiled("kind", [source], lambda: {"name": b"new"})["name"] == b"new"


def test_the_file_that_was_used_least_lately_goes_first(tmp_path, monkeypatch):
    monkeypatch.setenv("RAZBOR_CACHE", str(tmp_path))
    for number in range(9):
        cache.store("kind", str(number), {"name": bytes(600_000)})
        for path in tmp_path.iterdir():
            os.utime(path, (0, path.stat().st_mtime - 10))
        assert cache.load("kind", "0")
    assert [number for number in range(9) if not cache.load("kind", str(number))] == [1]


def test_a_shipped_table_needs_no_cache(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "SHIPPED", tmp_path / "shipped")
    with monkeypatch.context() as building:
        building.setenv("RAZBOR_CACHE", str(cache.SHIPPED))
        building.setenv(cache.FOR_SHIPPING, "1")
        cache.compiled("kind", ["source"], lambda: {"name": b"shipped"})
    monkeypatch.setenv("RAZBOR_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(sys, "version", "another")
    assert cache.compiled("kind", ["source"], lambda: {"name": b"unused"})["name"] == b"shipped"
    assert not cache.folder().exists()


@pytest.mark.parametrize("value", [print, os.getcwd, Analyser, cache.folder])
def test_only_plain_values_are_loaded(value):
    with pytest.raises(pickle.UnpicklingError):
        packed.loads(pickle.dumps(value))


def test_a_comment_is_no_part_of_a_key(pipeline):
    def key(edit):
        blocks = [replace(each, text=edit(each.text)) for each in pipeline.grammar.blocks]
        return Paradigms(Grammar(blocks), pipeline.lexicon).key

    assert key(lambda text: text + "\n% A remark.\n") == key(str) != key(lambda text: text.replace("_velar)", "_x)"))


def test_the_one_classifier_for_rules_switched_off_misses_no_change(pipeline):
    grammar, tables = Grammar(pipeline.grammar.blocks, ["YR1*", "DC01"]), pipeline.lexicon.tables
    shared, own = stored_classifier(grammar, tables), classifier_of(grammar, tables)
    assert set() < set(own.changes) <= set(shared.changes)
    assert own._replace(changes=()) == shared._replace(changes=())


@pytest.mark.skipif(os.name != "posix", reason="the cache is found by HOME")
def test_a_home_that_cannot_be_written(tmp_path, monkeypatch, pipeline):
    (tmp_path / "home").touch()  # a file, since root could write to any folder
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    for name in ("RAZBOR_CACHE", "XDG_CACHE_HOME", "RAZBOR_COMPILE"):
        monkeypatch.delenv(name, raising=False)
    assert not cache.writable()
    assert cache.compiled("kind", ["source"], lambda: {"name": b"value"})["name"] == b"value"
    assert Analyser(context=False).lemmas("Кошки спят") == ("кошка", "спать")


def test_the_programs_own_collecting_is_given_back_after_a_call(analyser):
    before = gc.get_threshold()
    gc.set_threshold(500, 7, 9)
    try:
        analyser.word("стол")
        with pytest.raises(InputError):
            analyser.inflect("стол", "Case=Nonsense")
        assert gc.get_threshold() == (500, 7, 9)
    finally:
        gc.set_threshold(*before)


@pytest.mark.parametrize("numbers", [[], [0, 65_535], [1, 65_536]])
def test_numbers_come_back_whatever_their_width(numbers):
    assert list(packed.numbers(packed.pack_numbers(numbers))) == numbers
