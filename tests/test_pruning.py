import pytest

from razbor.rules.solver import Program
from razbor.tools.inflecting.pruning import Pruner

RULES = """
a(X) :- given(X, "one; two.").  % a comment. With :- signs
b(X) :- a(X), given(X, (red; blue)).
c(Kind) :- given(_, _), Kind = green.
d :- c(green), not e(_).
e(1..2) :- given(_, red).
f :- given(X, _) : e(X), missing(X); d.
g :- 1 { missing(_); given(_, blue) }.
h :- given(1, red; 2, blue).
never(X) :- given(X, _), absent(X).
{ pick(X) } :- e(X).
:~ pick(X), never(X). [1@1, X]
"""


@pytest.mark.parametrize(
    "facts", ["", 'given(1,"one; two."). given(1,red).', "given(2,blue).", "given(1,x). missing(1)."]
)
def test_the_answer_sets_stay_the_same(facts):
    whole, pruned = (
        sorted(sorted(map(str, each)) for each in Program(text).solve())
        for text in (RULES + facts, Pruner(RULES).program(facts))
    )
    assert pruned == whole


def test_a_rule_out_of_reach_is_left_out():
    program = Pruner(RULES).program("given(2,blue).")
    assert ("never(X) :-" in program, "1..2" in program, "d :-" in program) == (False, False, True)
    assert "1..2" in Pruner(RULES).program("given(2,red).")
