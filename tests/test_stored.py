"""A corpus that is analysed once, and the studies of it."""

import json
import math
import random
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from razbor import Analyser, InputError
from razbor.corpus import documents, storing

pq = pytest.importorskip("pyarrow.parquet")
RELEASED = Path(__file__).with_name("released") / "tokens.parquet"
SLOTS = [
    ("Кошка", "Старый ёж", "Кто-то", "Мать"),
    ("видит", "ест", "стали мыть"),
    ("белки", "хлеб", "«новые» двери"),
    ("в саду.", "у реки!", "из-за\nстола...", ", да?"),
]
TESTS = [
    *("[]", '[upos="NOUN"]', '[Case="Acc|Gen"]', '[lemma="еж|сад"]', '"[[:upper:]].*"', "(хлеб)", '[rule="ML21"]'),
    *('[relation="obj"]', '[head.upos="VERB" & upos!="PUNCT"]', '[lc="в" | Number=""]', '[base="сад"]', "<s>", "</s>"),
]


def prose(chance, sentences):
    return " ".join(" ".join(map(chance.choice, SLOTS)) for _ in range(sentences))


@pytest.fixture(scope="module")
def texts(tmp_path_factory):
    folder, chance = tmp_path_factory.mktemp("texts"), random.Random(3)
    (folder / "a.txt").write_text(prose(chance, 6), encoding="utf-8")
    posts = pd.DataFrame({"text": [prose(chance, size) for size in (1, 2, 0, 1)], "year": [1899, 1900, 1901, 1902]})
    posts.to_csv(folder / "b.csv", index=False)
    play = f"<TEI><sp><speaker>Варя</speaker><p>В са<hi>ду</hi><note>Да.</note>, {prose(chance, 2)}</p></sp></TEI>"
    (folder / "c.xml").write_text(play, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def kept(analyser, texts, tmp_path_factory):
    """The same corpus in each form that is not analysed again, cut into batches in different ways."""
    folder = tmp_path_factory.mktemp("stored")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(storing, "ROWS_OF_A_GROUP", 20)
        best, every = (analyser.store(texts, folder / f"{rows}.parquet", rows=rows) for rows in ("token", "analysis"))
    pd.read_parquet(every).to_parquet(folder / "cut.parquet", row_group_size=23)
    return {"best": best, "frame": analyser.frame(texts), "every": every, "cut": folder / "cut.parquet"}


def described(hits, most):
    tokens = [[(it.text, it.start, it.end, it.head, it.relation) for it in hit.tokens] for hit in hits]
    names = "lemma", "upos", "feats", "unit", "base", "segments", "atef", "rules", "source", "modern"
    analyses = [each for hit in hits for token in hit.tokens for each in token.analyses[:most]]
    return hits, tokens, [[round(each.score, 5), *(getattr(each, name) for name in names)] for each in analyses]


@pytest.mark.parametrize("seed", range(25))
def test_stored_search_equals_search_on_the_text(analyser, texts, kept, seed):
    chance = random.Random(seed)
    query = " ".join(chance.choice(TESTS) + chance.choice(["", "", "?", "+"]) for _ in range(chance.randint(1, 2)))
    query = chance.choice([query, query, f"1:[] {query} 2:[] & 1.upos != 2.upos", f"{query} !within <doc year<1901/>"])
    options = {
        "width": chance.choice([0, 2, 30]),
        "across": chance.random() < 0.5,
        "any_analysis": chance.random() < 0.3,
        **chance.choice(
            [{}, {}, {"sort": "left"}, {"sample": 3, "seed": seed}, {"skip": "note"}, {"where": 'year!="1900"'}]
        ),
    }
    expected = analyser.search(query, texts, **options)
    for name, most in {
        "every": None,
        "cut": None,
        **({} if options["any_analysis"] else {"best": 1, "frame": 1}),
    }.items():
        assert described(analyser.search(query, kept[name], **options), most) == described(expected, most), (
            name,
            query,
        )


def test_context_crosses_the_cuts_between_pieces(analyser, monkeypatch):
    text = "Да. " * 12 + "Нет. " + "Да. " * 12
    monkeypatch.setattr(documents, "_CHUNK", 9)
    monkeypatch.setattr("razbor.corpus.library._LONGEST_RECORD", 0)
    [hit] = Analyser(context=False).search('"Нет"', text, width=9, across=True)
    assert (hit.left, hit.right) == (". Да. Да. Да. Да.", ". Да. Да. Да. Да.")


@pytest.mark.parametrize("by", ["lemma", "form", ["year", "upos"], ["who", "doc"], "head.lemma"], ids=str)
def test_stored_frequencies_equal_those_of_the_text(analyser, texts, kept, by):
    expected = analyser.frequencies(texts, by=by)
    assert len(expected) > 3
    for corpus in kept.values():
        pd.testing.assert_frame_equal(analyser.frequencies(corpus, by=by), expected)


def test_a_stored_file_holds_the_frame_with_metadata_that_came_late(analyser, kept):
    assert pq.ParquetFile(kept["best"]).num_row_groups > 3
    for found in (pd.read_parquet(kept["best"]), analyser.frame(kept["best"]), analyser.frame(kept["every"])):
        pd.testing.assert_frame_equal(found, kept["frame"], check_categorical=False)
    assert list(kept["frame"].columns[-3:]) == ["year", "who", "part"]


def test_a_file_states_what_made_it(analyser, kept, tmp_path):
    stated = json.loads(pq.read_schema(kept["best"]).metadata[b"razbor"])
    assert (stated["format"], stated["context"], len(stated["grammar"])) == (2, True, 16)
    with pytest.warns(UserWarning, match="not analysed again, so context cannot"):
        Analyser(context=False).search("сад", kept["best"])
    with pytest.raises(InputError, match="--rows analysis"):
        analyser.search("сад", kept["best"], any_analysis=True)
    pq.write_table(pq.read_table(kept["best"]).replace_schema_metadata({"razbor": '{"format": 3}'}), tmp_path / "new")
    with pytest.raises(InputError, match="format 3, by a later razbor"):
        analyser.search("сад", tmp_path / "new")


def test_parquet_of_the_first_format_opens(analyser):
    [hit] = analyser.search('[upos="ADP"] [lemma="сад" & Case="Loc"]', RELEASED)
    assert (hit.left, hit.match, hit.right, hit.tokens[1].analyses[0].unit) == ("Мы гуляли", "в саду", ".", "сад")
    assert list(analyser.frame(RELEASED)["lemma"]) == ["мы", "гулять", "в", "сад", "."]
    with pytest.raises(InputError, match="has no column relation"):
        analyser.search('[relation="obj"]', RELEASED)


def test_a_frame_may_have_lost_rows(analyser):
    words = analyser.frame("Кошка, конечно, спит.").query("upos != 'PUNCT'")
    [hit] = analyser.search('[head.lemma="спать"] []', words)
    assert (hit.match, hit.right) == ("Кошка конечно", "спит")


def test_the_command_prints_the_same_hits_and_loads_no_analyser(razbor, texts, kept):
    arguments = "search", "сад", "--to", "csv"
    command = [sys.executable, "-X", "importtime", "-m", "razbor", *arguments, kept["best"]]
    done = subprocess.run(command, capture_output=True)
    assert done.stdout.decode() == razbor(*arguments, texts).stdout
    assert done.stdout.decode().splitlines()[0].endswith("right,year,who,part")
    assert b" pandas\n" not in done.stderr and b" clingo\n" not in done.stderr
    assert b" pyarrow.parquet.core\n" in done.stderr


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"where": "yaer>1900"}, "has no yaer; did you mean year?"),
        ({"by": "lema"}, "did you mean lemma?"),
        ({"query": '[] within <doc author="x"/>'}, "has no author"),
        ({"skip": "notes"}, "speaker, stage, note, not notes"),
        ({"where": "year"}, "bad condition at column 5"),
    ],
)
def test_a_misspelt_name_is_refused(analyser, texts, kept, options, complaint):
    for corpus in (texts, kept["best"]):
        with pytest.raises(InputError, match=complaint):
            analyser.frequencies(corpus, **options)


TREEBANK = "".join(
    "".join(
        f"{number}\t{form}\t{form}\t{upos}\t_\t{feats}\t{head}\t{relation}\t_\t_\n"
        for number, (form, upos, feats, head, relation) in enumerate(map(str.split, sentence.split(";")), 1)
    )
    + "\n"
    for sentence in [
        *["кот NOUN _ 2 nsubj; пить VERB _ 0 root; чай NOUN Case=Par 2 obj"] * 2,
        "кот NOUN _ 2 nsubj:pass; пить VERB Typo=Yes 0 root; в ADP _ 4 case; сад NOUN _ 2 obl; . PUNCT _ 2 punct",
        "кот NOUN _ 2 nsubj; спать VERB _ 0 root",
    ]
)


def test_a_treebank_is_searched_by_its_own_labels(analyser, tmp_path):
    stored = analyser.store(TREEBANK, tmp_path / "a.parquet", keep_labels=True)
    for corpus, options in ((TREEBANK, {"keep_labels": True}), (stored, {})):
        hits = analyser.search('[Case="Par" | head.Typo="Yes" & relation="nsubj:.*"]', corpus, **options)
        assert [hit.match for hit in hits] == ["чай", "чай", "кот"]
    with pytest.raises(InputError, match="only CoNLL-U has labels"):
        analyser.search("сад", "в саду", keep_labels=True)


def dice(together, one, other):
    return round(14 + math.log2(2 * together / (one + other)), 2)


def test_collocations_by_window_and_by_link(analyser):
    near = analyser.collocations("пить", TREEBANK, window=1, keep_labels=True)
    assert near.to_numpy().tolist() == [["кот", 3, 4, dice(3, 3, 4)], ["чай", 2, 2, dice(2, 3, 2)]]
    assert list(analyser.collocations("пить", TREEBANK, window=(0, 9), least=1, keep_labels=True)["lemma"]) == [
        "чай",
        "в",
        "сад",
    ]
    assert analyser.sketch("пить", TREEBANK, least=1, keep_labels=True).to_numpy().tolist() == [
        ["nsubj", "кот", 3, 4, dice(3, 3, 4)],
        ["obj", "чай", 2, 2, 14],
        ["obl в", "сад", 1, 1, 14],
    ]
    assert list(analyser.collocations("кот", TREEBANK, link="nsubj of", keep_labels=True)["lemma"]) == ["пить"]
    with pytest.raises(InputError, match="no links"):
        Analyser(context=False).sketch("кот", "Кот спит.")


def test_hits_are_counted_by_any_attribute_and_group(analyser):
    posts = pd.DataFrame({"text": ["В саду. В лесу, к саду.", "К дому"], "year": [1, 2]})
    found = analyser.frequencies(posts, query='1:[upos="ADP"] 2:[]', by=["year", "1.lc", "2.Case"])
    assert found.to_numpy().tolist() == [
        ["1", "в", "Loc", 2, 333333.33],
        ["1", "к", "Dat", 1, 166666.67],
        ["2", "к", "Dat", 1, 500000],
    ]
    assert analyser.frequencies(posts, query="[] сад").to_numpy().tolist() == [
        ["в сад", 1, 125000],
        ["к сад", 1, 125000],
    ]


def test_keywords_of_one_part_against_another(analyser):
    posts = pd.DataFrame({"text": ["сад сад сад дом", "дом дом дом дом дом сад"], "author": ["А", "Б"]})
    found = analyser.keywords(posts, focus="author=А")
    likelihood = round(2 * (3 * math.log(3 / 1.6) + math.log(1 / 2.4)), 2)
    assert found.loc[0].tolist() == ["сад", 3, 1, 750000, 166666.67, likelihood, round(math.log2(4.5), 2)]
    assert found.loc[1, "log_likelihood"] < 0
    pd.testing.assert_frame_equal(analyser.keywords(*posts["text"]), found)
    pd.testing.assert_frame_equal(analyser.keywords(posts, focus="author=А", against="author=Б"), found)
