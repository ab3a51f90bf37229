"""tests/released is a program and files from release fcd7a10. Never edit them."""

import os
import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from razbor.support.moved import MOVED

RELEASED = Path(__file__).with_name("released")


def test_a_program_written_against_the_release_runs_with_its_files():
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    command = [sys.executable, RELEASED / "check.py"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env={**os.environ, "PATH": path})
    assert done.stdout == "the released interface and files hold\n", done.stderr


def test_a_pickled_token_of_the_release_has_no_head():
    token = pickle.loads((RELEASED / "values.pickle").read_bytes())["sentences"][0].tokens[0]
    assert (token.text, token.head, token.relation) == ("Мы", None, None)


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_old_module_paths_give_the_same_objects(old, new):
    before, now = vars(import_module(old)), vars(import_module(new))
    assert before["__name__"] == old
    assert all(before[name] is value for name, value in now.items() if isinstance(value, type))
