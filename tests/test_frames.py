import multiprocessing
import os
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest

from razbor import Analyser, InputError

TEXT = "Мы гуляли в саду. Стали."


def test_a_row_for_each_token_or_each_analysis(analyser):
    tokens = [token for sentence in analyser.text(TEXT) for token in sentence.tokens]
    frame, every = analyser.frame(TEXT), analyser.frame(TEXT, rows="analysis")
    assert list(frame["lemma"]) == [token.analyses[0].lemma for token in tokens]
    assert list(every["lemma"]) == [each.lemma for token in tokens for each in token.analyses]
    assert list(frame["sentence"]) == [1] * 5 + [2] * 2
    assert frame.loc[3, ["token", "form", "start", "end", "upos", "Case"]].tolist() == [
        4,
        "саду",
        12,
        16,
        "NOUN",
        "Loc",
    ]
    assert len(every) == frame["ambiguity"].sum() > len(frame)


@pytest.mark.parametrize("corpus", [TEXT, "", []])
def test_columns_are_the_same_for_any_text(analyser, corpus):
    frame = analyser.frame(corpus)
    assert {"doc", "form", "lemma", "upos", "Case", "Voice"} <= set(frame.select_dtypes("category"))
    assert list(frame["Case"].cat.categories)[:3] == ["Nom", "Gen", "Dat"]


def test_an_unknown_word_keeps_its_row():
    frame = Analyser(guess=False, context=False).frame("ыфщзх", rows="analysis")
    assert (len(frame), frame["ambiguity"][0], frame["lemma"].isna()[0]) == (1, 0, True)


def test_a_series_gives_its_labels_and_may_have_gaps(analyser):
    frame = analyser.frame(pd.Series(["в саду", None, "да", "нет"], index=[1901, 1902, 1903, 1901]))
    assert list(frame["doc"]) == [1901, 1901, 1903, 1901]


def test_a_bad_file_is_a_warning_among_good_ones_and_an_error_alone(analyser, tmp_path):
    (tmp_path / "a.png").write_bytes(b"\x89PNG")
    (tmp_path / "b.txt").write_bytes(TEXT.encode("koi8-r"))
    with pytest.warns(UserWarning, match=r"a\.png: a binary file"):
        assert set(analyser.frame(tmp_path)["doc"]) == {str(tmp_path / "b.txt")}
    with pytest.raises(InputError, match="a binary file"):
        analyser.frame(tmp_path / "a.png")
    with pytest.warns(UserWarning, match="pass Path"):
        analyser.frame(str(tmp_path / "b.txt"))


@pytest.mark.parametrize("options", [{"rows": "word"}, {"layout": "tei"}, {"jobs": 0}])
def test_bad_options_are_refused(analyser, options):
    with pytest.raises(InputError, match=str(*options.values())):
        analyser.frame(TEXT, **options)


def test_frequencies(analyser):
    assert analyser.frequencies(["Сад, сады.", "В саду!"]).to_numpy().tolist() == [["сад", 3, 750000], ["в", 1, 250000]]


def test_parquet_holds_the_frame(analyser, razbor, tmp_path):
    pytest.importorskip("pyarrow")
    (tmp_path / "a.txt").write_text(TEXT, encoding="utf-8")
    razbor("analyse", tmp_path / "a.txt", "-o", tmp_path / "a.parquet")
    stored = pd.read_parquet(tmp_path / "a.parquet")
    pd.testing.assert_frame_equal(stored, analyser.frame(tmp_path / "a.txt"), check_categorical=False)


def test_an_analyser_is_pickled_with_its_options(analyser):
    copy = pickle.loads(pickle.dumps(Analyser(context=False)))
    assert len(copy.text("в саду")[0].tokens[1].analyses) == 2
    assert pickle.loads(pickle.dumps(analyser.text(TEXT))) == analyser.text(TEXT)


def test_threads_share_an_analyser(analyser):
    texts = [f"{who} {did} в {where}." for who in ("Он", "Кот") for did in ("спал", "ел") for where in ("лесу", "доме")]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(analyser.text, texts * 5)) == list(map(analyser.text, texts * 5))


def test_jobs_from_a_thread_start_fresh_processes_with_the_same_results():
    alone, texts = Analyser(context=False, guess=False), [TEXT * 300, "бокрёнок", TEXT * 300]
    with ThreadPoolExecutor(1) as pool:
        pd.testing.assert_frame_equal(pool.submit(alone.frame, texts, jobs=2).result(), alone.frame(texts))


def test_the_spacy_component_sets_lemma_pos_and_morphology():
    nlp = pytest.importorskip("spacy").blank("ru")
    nlp.add_pipe("razbor")
    doc = nlp("Мы гуляли в \n саду. Кошки спят.")
    assert [token.lemma_ for token in doc] == ["мы", "гулять", "в", "\n ", "сад", ".", "кошка", "спать", "."]
    assert (doc[4].pos_, doc[4].morph.get("Case"), doc[3].pos_) == ("NOUN", ["Loc"], "SPACE")
    assert len(nlp("")) == 0
    nlp.add_pipe("sentencizer", first=True)
    assert nlp("Да. Он в саду.")[4].morph.get("Case") == ["Loc"]


def test_the_spacy_component_reads_a_hyphenated_word_whole_and_links_it():
    nlp = pytest.importorskip("spacy").blank("ru")
    nlp.add_pipe("razbor")
    doc = nlp(" Кто-то вышел  из-за дома. Кошки спят.")
    assert [token.lemma_ for token in doc if not token.is_space][:7] == [*["кто-то"] * 3, "выйти", *["из-за"] * 3]
    assert [(token.dep_, token.head.text) for token in doc[1:5]] == [
        ("nsubj", "вышел"),
        ("goeswith", "Кто"),
        ("goeswith", "Кто"),
        ("ROOT", "вышел"),
    ]
    assert [each.root.text for each in doc.sents] == ["вышел", "спят"]
    parsed = type(doc)(nlp.vocab, words=["Кошки", "спят"], heads=[0, 0], deps=["ROOT", "mine"])
    assert [(token.lemma_, token.dep_) for token in nlp(parsed)] == [("кошка", "ROOT"), ("спать", "mine")]


def test_a_saved_spacy_pipeline_keeps_its_files(tmp_path):
    spacy, lexicon = pytest.importorskip("spacy"), tmp_path / "mine.csv"
    lexicon.write_text("base,format,lemma\nбокр,SOM01+ANI,бокрище\n", encoding="utf-8")
    nlp, config = spacy.blank("ru"), {"context": False, "lexicons": [str(lexicon)]}
    nlp.add_pipe("razbor", config=config)
    nlp.to_disk(tmp_path / "saved")
    lexicon.unlink()
    assert spacy.load(tmp_path / "saved")("бокра")[0].lemma_ == "бокрище"
    with pytest.raises(InputError, match=r"mine\.csv: No such file"):
        spacy.blank("ru").add_pipe("razbor", config=config)(nlp.make_doc("да"))


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:This process .* is multi-threaded")
def test_a_child_that_is_forked_while_a_thread_analyses_can_analyse():
    analyser, busy, forked = Analyser(context=False), threading.Event(), threading.Event()

    def texts():
        busy.set()
        forked.wait(60)
        yield TEXT

    with ThreadPoolExecutor(1) as pool:
        frame = pool.submit(analyser.frame, texts())
        busy.wait(60)
        child = multiprocessing.get_context("fork").Process(target=analyser.lemmas, args=["сады"], daemon=True)
        child.start()
        forked.set()
        child.join(60)
        assert (child.exitcode, len(frame.result())) == (0, 7)


def test_links_are_columns(analyser):
    frame = analyser.frame("Кошка спит")
    assert frame[["head", "relation"]].to_numpy().tolist() == [[1, "nsubj"], [pd.NA, "root"]]


def test_check_and_diff_work_from_python(analyser):
    [finding] = analyser.check("Да.\nМы шли к столом.")
    assert (finding.line, finding.rule, finding.suggestion) == (2, "PP12", "столу")
    assert analyser.without("PP*").diff(["Мы шли к стене.", "Да."]).tokens > 3
