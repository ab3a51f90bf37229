"""Numbers in words against num2words. benchmarks/numerals.py tries each of them in every case, with every noun."""

import runpy
from pathlib import Path

import pytest

BENCHMARK = runpy.run_path(str(Path(__file__).parents[1] / "benchmarks/numerals.py"))
CASES, KINDS, disagreements = list(BENCHMARK["CASES"]), BENCHMARK["KINDS"], BENCHMARK["disagreements"]


@pytest.mark.parametrize("to", ["cardinal", "ordinal"])
def test_every_number_to_2100_inflects(analyser, to):
    case = {"cardinal": "Ins", "ordinal": "Dat"}[to]
    assert [line for number in range(2101) for line in disagreements(analyser, number, case, (to, "m", False))] == []


def test_a_sample_up_to_the_billions_inflects_in_each_case_and_with_nouns(analyser):
    numbers = BENCHMARK["numbers"](48)
    ways = [(case, kind) for kind in KINDS for case in CASES]
    tried = [*zip(numbers[2101:], ways, strict=True), *zip(numbers[1:2101:43], ways, strict=False)]
    assert [line for number, way in tried for line in disagreements(analyser, number, *way)] == []
