import shutil

import numpy as np
import pytest

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.sentence.scorer.network import LONGEST
from razbor.sentence.scorer.proofreader import FILE, Proofreader
from razbor.support.errors import InputError
from razbor.text.tokenise import tokenise
from razbor.words.weights import WEIGHTS

DOUBTED = "Он построил напротив новый гараж."
HIDDEN = "Места в зале не хватили."
TEXTS = ["Он купил красная стол.", "Моя сестра работают в банке.", "Да", "Мы гуляли в саду, " * LONGEST]


def priced(pipeline, texts):
    return pipeline.parser.scorer.price([pipeline.reader.words(tokenise(text).tokens) for text in texts])


@pytest.fixture(scope="module")
def proofreader(pipeline):
    return Proofreader.of_folder(WEIGHTS, pipeline.lexicon.tables)


def test_the_wrong_word_looks_wrong_and_no_other(pipeline, proofreader):
    found = proofreader.suspicions(priced(pipeline, TEXTS[:2]))
    assert [[token for token, odds in enumerate(its) if odds > 0] for its in found] == [[2], [2]]


def test_a_sentence_of_any_length_gets_the_same_odds_in_any_batch(pipeline, proofreader):
    prices = priced(pipeline, TEXTS)
    together = proofreader.suspicions(prices)
    assert list(map(len, together)) == [len(each.words) for each in prices]
    assert together == [proofreader.suspicions([each])[0] for each in prices]


def test_a_doubted_violation_is_reported_only_on_request(analyser, razbor):
    assert [each.rule for each in analyser.text(DOUBTED)[0].violations] == ["PP11"]
    assert analyser.check(DOUBTED) == ()
    assert "PP11" in razbor("check", "--doubtful", "--text", DOUBTED, status=1).stdout


def test_a_fault_that_an_odd_tree_hides_is_found_by_its_rule(analyser):
    assert analyser.check(HIDDEN, doubtful=True) == ()
    assert [(each.rule, each.suggestion) for each in analyser.check(HIDDEN)] == [("SP13", "хватило")]


def test_a_users_rule_is_not_doubted(analyser):
    own = analyser.with_rules('%% MY01: No garages.\n:- lemma(T, "гараж").')
    assert [each.rule for each in own.check(DOUBTED)] == ["MY01"]


def test_another_network_goes_without_the_shipped_proofreader(razbor, tmp_path):
    shutil.copytree(WEIGHTS, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns(FILE))
    assert "PP11" in razbor("check", "--weights", tmp_path, "--text", DOUBTED, status=1).stdout


def test_a_bad_file_is_named(pipeline, tmp_path):
    np.savez(tmp_path / FILE, version=1)
    with pytest.raises(InputError, match=f"{FILE}: .*lacks names"):
        Proofreader.of_folder(tmp_path, pipeline.lexicon.tables)


def test_it_trains_and_numpy_agrees_with_torch(tmp_path):
    pytest.importorskip("torch", reason="needs the extra `network`")
    from razbor.tools.training.network.proofreading import train_proofreader

    (tmp_path / "text.txt").write_text("Он купил красный стол.\nМоя сестра работает в банке.\n" * 500, "utf-8")
    pipeline = Pipeline(Options(context=False))
    model, prices = train_proofreader(pipeline, [tmp_path / "text.txt"], tmp_path), priced(pipeline, TEXTS[:2])
    first, second = Proofreader.of_folder(tmp_path, pipeline.lexicon.tables).suspicions(prices)
    assert [*first, *second] == pytest.approx(model(prices).tolist(), abs=0.3)
    assert first.index(max(first)) == second.index(max(second)) == 2
