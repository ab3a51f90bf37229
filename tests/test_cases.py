"""The tables in tests/cases, through the command line."""

import csv
import json
from functools import cache
from pathlib import Path

import pytest

CASES = [
    row
    for path in sorted(Path(__file__).with_name("cases").glob("*.tsv"))
    if path.read_text("utf-8").startswith("text\tword\texpect\t")  # other tables have other columns
    for row in csv.DictReader(path.read_text("utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE, restval="")
]


@cache
def analysed(razbor, flags):
    texts = [case["text"] for case in CASES if case["flags"] == flags]
    output = razbor("analyse", "--from", "lines", "--to", "jsonl", *flags.split(), stdin="\n".join(texts)).stdout
    return dict(zip(texts, map(json.loads, output.splitlines()), strict=True))


def reads_as(analysis, case):
    wanted = dict(each.split("=") for each in case["feats"].split("|") if each)
    lemmas = {each.lower().replace("ё", "е") for each in (analysis["lemma"], case["lemma"]) if each}
    return len(lemmas) == 1 and wanted.items() <= analysis["feats"].items()


def matches(analysis, case):
    return reads_as(analysis, case) and case["rule"] in ("", *analysis["rules"])


@pytest.mark.parametrize("case", CASES, ids=lambda case: " ".join(filter(None, case.values())))
def test_case(razbor, case):
    tokens = analysed(razbor, case["flags"])[case["text"]]["tokens"]
    analyses = next(token["analyses"] for token in tokens if token["text"] == (case["word"] or case["text"]))
    found = any(matches(each, case) for each in analyses if each["source"] != "guess")
    if case["expect"] == "first":
        assert matches(analyses[0], case)
    else:
        assert found == (case["expect"] != "none")
    if case["expect"] == "only":
        assert all(reads_as(each, case) for each in analyses)


CHECKS = (Path(__file__).parent / "cases/check.tsv").read_text("utf-8").splitlines()


@pytest.mark.parametrize(
    "case",
    list(csv.DictReader(CHECKS, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")),
    ids=lambda case: case["text"],
)
def test_check(analyser, case):
    findings = analyser.check(case["text"])
    assert [each.text in case["word"].split("/") for each in findings] == [True] * bool(case["word"])
    if case["suggestion"]:
        assert findings[0].suggestion.replace("ё", "е") == case["suggestion"].replace("ё", "е")
