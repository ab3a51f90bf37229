import json
import random
import re

import pytest

from razbor import Hit, InputError, Token
from razbor.corpus import cql, patterns

TEXT = "Мы гуляли в саду. Ёжик шёл по старому саду, а потом в большом\nтёмном саду уснул."


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ('[upos="ADP"] [lemma="сад" & Case="Loc"]', ["в саду"]),
        ('[upos="ADP"] [upos="ADJ"]+ [lemma="сад"]', ["по старому саду", "в большом тёмном саду"]),
        ('[pos="ADP"] []{2} "саду"', ["в большом тёмном саду"]),
        ('"в" [Case!="Nom|Dat"]{,2}', ["в саду.", "в большом тёмном"]),
        ('"ежик"%c "шел"', ["Ёжик шёл"]),
        ('"ежик"', []),
        ('"."%l', [".", "."]),
        ("[lemma='гул.*' | (Tense='Past' & !Aspect='Imp')]", ["гуляли", "уснул"]),
        ('("в" | "по") "саду"? within <s/>', ["в саду", "по", "в"]),
        ("<s> [] | [] [] </s>", ["Мы", "саду.", "Ёжик", "уснул."]),
        ('[rule="ML21"]', ["саду", "саду"]),
        ('"\\." "Ёжик"', []),
    ],
)
def test_queries(analyser, query, found):
    assert [hit.match for hit in analyser.search(query, TEXT)] == found


def test_a_hit_has_its_place_and_context(analyser):
    [hit] = analyser.search('"большом" []', {"a": "Нет.", "b": TEXT}, width=2)
    assert hit == Hit("b", hit.start, hit.end, "потом в", "большом тёмном", "саду уснул", hit.tokens)
    assert TEXT[hit.start : hit.end] == "большом\nтёмном"


def test_one_analysis_must_pass_the_whole_test(analyser):
    assert not analyser.search('[lemma="сталь"]', "стали")
    assert analyser.search('[lemma="сталь"]', "стали", any_analysis=True)
    assert not analyser.search('[lemma="сталь" & upos="VERB"]', "стали", any_analysis=True)


@pytest.mark.parametrize(
    ("query", "column", "cause"),
    [
        ('[upos="ADP"', 12, "expected &, | or ]"),
        ('[] [lema="а"]', 5, "did you mean lemma?"),
        ('[Case="loc"]', 7, "Case is never loc; did you mean Loc?"),
        ('[word="а(б"]', 9, "bad regular expression"),
        ("[upos=ADP]", 7, "a value in quotes"),
        ("[]{3,1}", 4, "greater than the most"),
        ('[lemma="а" & ]', 14, "expected a test"),
        ("сад", 1, "expected a token"),
        ('"а" )', 5, "the end of the query"),
    ],
)
def test_a_bad_query_points_at_its_column(analyser, query, column, cause):
    with pytest.raises(InputError, match=f"column {column}: .*{re.escape(cause)}") as caught:
        analyser.search(query, "")
    assert str(caught.value).splitlines()[1:] == ["  " + query, " " * (column + 1) + "^"]


def test_matches_are_those_of_regular_expressions():
    chance = random.Random(7)

    def made(depth):
        if depth == 0:
            return chance.choice("ab")
        one, other = made(depth - 1), made(chance.randrange(depth))
        return f"({one}{chance.choice(['', '|'])}{other}){chance.choice(['', '?', '*', '+', '{2}', '{1,2}', '{2,}'])}"

    for _ in range(60):
        regex, letters = made(2), "".join(chance.choices("abc", [3, 3, 1], k=9))
        expected, start = [], 0
        while start < len(letters):
            end = max((end for end in range(start + 1, 10) if re.fullmatch(regex, letters[start:end])), default=0)
            expected += [(start, end)] * bool(end)
            start = max(end, start + 1)
        pattern = cql.parse(re.sub("[ab]", r'"\g<0>"', regex), {})
        assert list(patterns.matches(pattern, [Token(each, 0, 1, ()) for each in letters])) == expected, regex


def test_nested_repetition_does_not_backtrack():
    pattern = cql.parse('(([]*)*){500} "нет"', {})
    assert not list(patterns.matches(pattern, [Token("да", 0, 2, ())] * 1000))


def test_the_command_aligns_its_hits(razbor, tmp_path):
    lines = razbor("search", '[lemma="сад"]', stdin=TEXT).stdout.splitlines()
    assert [line.index("[саду]") for line in lines] == [41] * 3
    razbor("search", '"уснул"', "--width", "1", "--text", TEXT, "-o", tmp_path / "hits.jsonl")
    hit = json.loads((tmp_path / "hits.jsonl").read_bytes())
    assert (hit["left"], hit["right"], hit["tokens"][0]["analyses"][0]["lemma"]) == ("саду", ".", "уснуть")
