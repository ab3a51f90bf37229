"""How facts get to clingo, and where a large program is solved."""

import os
import signal
import sys
import threading

import pytest

from razbor.rules.apart import apart
from razbor.rules.rows import FIRST, SECOND, THIRD, Rows
from razbor.rules.solver import Program

forks = pytest.mark.skipif(sys.platform != "linux", reason="only there is a child used")


@pytest.mark.parametrize("as_text", [False, True])
@pytest.mark.parametrize("width", [3, 70_000])
def test_rows_give_the_atoms_that_they_stand_for(as_text, width):
    wanted = {("p", a, "b", b, c) for a in (0, width - 1) for b in range(4) for c in (-1, 0, width - 1)}
    codes = [a + width * (b + 4 * (c + 1)) for _, a, _, b, c in wanted]
    rows = Rows(as_text=as_text)
    text = rows.statements(f'p({FIRST},"b",{SECOND},{THIRD})', "", codes, (range(width), range(4), range(-1, width)))
    assert bool(rows.lists) == (not as_text and width == 3)  # the wide codes do not fit clingo's numbers
    assert [set(each) for each in Program(text, rows=rows.lists).solve()] == [wanted]


def test_an_interrupt_while_rows_are_given_is_not_lost():
    class Interrupted(list):
        def __iter__(self):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Program("p(Row) :- Row = @rows(0).", rows=[Interrupted([1])])


@pytest.fixture
def alone(monkeypatch):
    """The test runner has threads of its own, which never call clingo."""
    monkeypatch.setattr(threading, "active_count", lambda: 1)


@forks
def test_work_is_done_in_a_child_that_is_then_gone(alone):
    child = apart(os.getpid)
    assert child != os.getpid()
    with pytest.raises(ProcessLookupError):
        os.kill(child, 0)


@forks
def test_work_that_a_child_fails_is_done_here(alone):
    here = os.getpid()
    assert apart(lambda: os.getpid() == here or os.kill(os.getpid(), signal.SIGKILL)) is True
    with pytest.raises(ZeroDivisionError):
        apart(lambda: 1 / 0)


def test_no_child_is_made_beside_another_thread(monkeypatch):
    monkeypatch.setattr(threading, "active_count", lambda: 2)
    assert apart(os.getpid) == os.getpid()
