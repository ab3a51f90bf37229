import json
import random
import re

import pandas as pd
import pytest

from razbor import Hit, InputError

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
        ("в сад", ["в саду"]),
        ("ЕЖИК", ["Ёжик"]),
        ('[lc="мы|ёжик"]', ["Мы", "Ёжик"]),
        ('"[[:upper:]][[:lower:]]+"', ["Мы", "Ёжик"]),
        (r'"\p{Lu}." | "[^[:alpha:],]"', ["Мы", ".", "."]),
        ('[word=="."]', [".", "."]),
        ('1:[upos="ADJ"] 2:[] & 1.Case != 2.Case', []),
        ('1:[upos="ADJ"] 2:[] & 1.Case = 2.Case & 1.upos != 2.upos', ["старому саду", "тёмном саду"]),
        ('a:[upos="NOUN"] []* b:[] :: a.lemma = b.lemma', ["саду, а потом в большом тёмном саду"]),
        ('1:[upos="ADP"] []* 2:[] & 1.head = 2', ["в саду", "по старому саду", "в большом тёмном саду"]),
        ('[relation="nsubj" & head.lemma="гулять"]', ["Мы"]),
        ('[upos="ADJ" & Case=head.Case & head.Case="Dat"]', ["старому"]),
        ('[upos="ADJ"] within "в" []* "саду"', ["большом", "тёмном"]),
        ('[upos="ADJ"] !within "в" []* "саду"', ["старому"]),
        ("<s/> containing гулять", ["Мы гуляли в саду."]),
        ('[upos="ADP"] [] !containing сад', ["по старому", "в большом"]),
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
        ("сад.*", 4, "needs quotes"),
        ('(union "а" "б")', 2, "expected a token"),
        ("?", 1, "expected a token"),
        ('"[:upper:]"', 2, "write [[:upper:]]"),
        ('"[[:capital:]]"', 3, "no class is named [:capital:]"),
        ('"[[а]"', 2, "need a backslash"),
        ("1:[] [] & 1.Case = 2.Case", 20, "no token before this has the label 2"),
        ('1:[] & 1.Case = "loc"', 17, "did you mean Loc?"),
        ('[head.lema="а"]', 2, "did you mean lemma?"),
        ("[] within <doc year/>", 20, "expected =, !=, < or >"),
        ('"а" )', 5, "the end of the query"),
    ],
)
def test_a_bad_query_points_at_its_column(analyser, query, column, cause):
    with pytest.raises(InputError, match=f"column {column}: .*{re.escape(cause)}") as caught:
        analyser.search(query, "")
    assert str(caught.value).splitlines()[1:] == ["  " + query, " " * (column + 1) + "^"]


def tokens_of(*sentences):
    rows = [(number, place, form) for number, each in enumerate(sentences) for place, form in enumerate(each, 1)]
    frame = pd.DataFrame(rows, columns=["sentence", "token", "form"])
    return frame.assign(start=frame.index, end=frame.index + 1, space=True)


def test_matches_are_those_of_regular_expressions(analyser):
    chance = random.Random(7)

    def made(depth):
        if depth == 0:
            return chance.choice(["a", "b", "a", "b", "(a*)", "(b+)"])
        one, other = made(depth - 1), made(chance.randrange(depth))
        return f"({one}{chance.choice(['', '|'])}{other}){chance.choice(['', '?', '*', '+', '{2}', '{1,2}', '{2,}'])}"

    for _ in range(60):
        regex, sentences = made(2), ["".join(chance.choices("abc", [3, 3, 1], k=7)) for _ in range(3)]
        expected, start, letters = [], 0, "".join(sentences)
        while start < len(letters):
            ends = range(start + 1, start // 7 * 7 + 8)
            end = max((end for end in ends if re.fullmatch(regex, letters[start:end])), default=0)
            expected += [(start, end)] * bool(end)
            start = max(end, start + 1)
        for token in (r'"\g<0>"', r'x:"\g<0>"'):  # a query with labels is matched in another way
            hits = analyser.search(re.sub("[ab]", token, regex), tokens_of(*sentences))
            assert [(hit.start, hit.end) for hit in hits] == expected, (regex, token)


@pytest.mark.parametrize("query", ['(([]*)*){500} "нет"', '1:[] ([]*)* 2:"нет" & 1.word = 2.word'])
def test_nested_repetition_does_not_backtrack(analyser, query):
    assert not analyser.search(query, tokens_of(["да"] * 1000))


def test_hits_are_sorted_word_by_word_away_from_the_match(analyser):
    frame = tokens_of("бяXёб", "яаXеа", "аЯXЯа")
    order = {side: [hit.start // 5 for hit in analyser.search('"X"', frame, sort=side)] for side in ("left", "right")}
    assert order == {"left": [1, 2, 0], "right": [1, 0, 2]}


def test_a_sample_is_fixed_by_its_seed_and_keeps_the_order(analyser):
    frame = tokens_of(*["abab"] * 50)
    one, same, other = (analyser.search('"a"', frame, sample=7, seed=seed) for seed in (1, 1, 2))
    assert one == same != other
    assert list(one) == [hit for hit in analyser.search('"a"', frame) if hit in one] and len(one) == 7
    assert len(analyser.search('"a"', frame, sample=500)) == 100


def test_context_crosses_sentences_when_asked_but_never_documents(analyser):
    corpus = ["Раз.", "Дом стоит. Сад цветёт. Всё.", "Два."]
    [inside], [across] = (analyser.search("сад", corpus, width=9, across=each) for each in (False, True))
    assert (inside.left, inside.right, across.left, across.right) == ("", "цветёт.", "Дом стоит.", "цветёт. Всё.")


def test_the_command_aligns_its_hits(razbor, tmp_path):
    lines = razbor("search", '[lemma="сад"]', stdin=TEXT).stdout.splitlines()
    assert [line.index("[саду]") for line in lines] == [41] * 3
    razbor("search", '"уснул"', "--width", "1", "--text", TEXT, "-o", tmp_path / "hits.jsonl")
    hit = json.loads((tmp_path / "hits.jsonl").read_bytes())
    assert (hit["left"], hit["right"], hit["tokens"][0]["analyses"][0]["lemma"]) == ("саду", ".", "уснуть")
