import re
from pathlib import Path

import pytest

from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.rules.grammar import Grammar, shipped_rules
from razbor.support.resources import ASP
from razbor.tools.rule_examples import Examples

RULES = Grammar(shipped_rules()).rules
PAPER = {
    "YR": [*range(1, 5), *range(11, 16), *range(21, 24), *range(31, 40), *range(41, 48), *range(51, 60)],
    "VB": range(6),
    "1R": [*range(1, 9), *range(11, 20)],
    "2R": [*range(1, 5), *range(11, 14), 21, 22, *range(31, 38)],
    "AJ": [*range(1, 5), *range(11, 16)],
    "SB": [1, 2, 3, *range(11, 18), 19, 21, 22, 23],
    "ML": [*range(1, 6), *range(11, 15), 21, 22, 23],
    "PC": range(1, 5),
    "NA": [1, 2, 3, 5, 6, 7],
    "CR": range(1, 6),
    "AV": range(1, 8),
    "CJ": range(1, 5),
    "PP": [*range(1, 6), *range(11, 28)],
}


@pytest.fixture(scope="module")
def examples():
    return Examples(Options())


@pytest.mark.parametrize("name", RULES)
def test_rule_has_examples_that_hold(examples, name):
    kinds = {kind for kind, _ in RULES[name].examples}
    assert "accepts" in kinds
    assert kinds & {"rejects", "misses"}
    assert list(examples.failures(RULES[name])) == []


def test_rules_marked_as_the_papers_are_exactly_its_rules():
    expected = {f"{family}{number:02}" for family, numbers in PAPER.items() for number in numbers}
    levels = ("word", "sentence")
    assert {name for name, rule in RULES.items() if rule.origin == "paper" and rule.level in levels} == expected


def test_no_two_shipped_rules_share_a_name():
    names = [block.name for block in shipped_rules() if block.name]
    assert len(names) == len(set(names))


def test_no_rule_negates_a_pool():
    """`not p(a; b)` is two rules, and so holds unless both are true: never what is meant."""
    pooled = re.compile(r"not \w+\((?:[^();]|\([^();]*\))*(?:;|\([^()]*;)")
    assert pooled.search('a :- not feat("Person", ("1"; "2")).')
    texts = {path.name: path.read_text(encoding="utf-8") for path in ASP.rglob("*.lp")}
    assert len(texts) > 30
    assert [name for name, text in texts.items() if pooled.search(text)] == []


@pytest.mark.parametrize(
    ("rule", "why"),
    [
        ('%% misses: фывапролд = несуществует\n:- ending("ою").', "фывапролд is unknown"),
        ('%% accepts: водою\n:- ending("ою").', "водою is unknown"),
        ('%% rejects: водой\n:- ending("ою").', "MY01 is not broken, and lets stand вода NOUN"),
        ('%% accepts: очень [мастер]\n:- word(T, "очень"), upos(T + 1, "NOUN").', "MY01 is broken"),
        ('%% rejects: к [столом]\n:- word(T, "столом").', "even with MY01 off, PP12 is broken"),
        ('%% misses: новый [стол]\napplies("MY01", T) :- word(T, "стол").', "MY01 has a part in стол"),
        ('%% rejects: новый [стол] = nsbj>новый\n:- word(T, "стул").', "unknown relation nsbj"),
        (
            '%% strength: hard\n%% accepts: дни [стали] длиннее\n:- lemma(T, "стать").',
            "an unlikely reading: стали is now",
        ),
    ],
)
def test_an_example_that_fails_says_why(rule, why):
    options = Options(rules=(UserFile("mine.lp", f"%% MY01: Mine.\n{rule}".encode()),))
    [failure] = Examples(options).failures(Pipeline(options).grammar.rules["MY01"])
    assert why in failure


def test_a_word_rule_that_only_rejects_accepts_what_it_leaves_alone():
    options = Options(rules=(UserFile("mine.lp", '%% MY01: Mine.\n%% accepts: водой\n:- ending("ою").'.encode()),))
    assert list(Examples(options).failures(Pipeline(options).grammar.rules["MY01"])) == []


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("cases/rules/*.lp")), ids=lambda path: path.name)
def test_the_sample_rule_files_hold(path):
    options = Options(rules=(UserFile.read(path),))
    own = [rule for rule in Pipeline(options).grammar.rules.values() if rule.origin == "user"]
    assert own and all(rule.examples for rule in own)
    assert [failure for rule in own for failure in Examples(options).failures(rule)] == []
