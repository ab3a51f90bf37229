import json
import random

import pytest

from razbor import Analyser
from razbor.sentence.standing import find_standing
from razbor.text.tokenise import tokenise

SENTENCES = [
    "Мы шли по широкой улице к старой железной дороге.",
    "В результате операции две новые книги лежали на столе.",
    "Анна Петровна не с кем не говорит о написанном братом письме.",
    "Эти тетради, купленные вчера, стали лучше.",
    "К столом подошла новый учитель и пять книга.",
]


def best(analyser, text, word):
    return next(token for token in analyser.text(text)[0].tokens if token.text == word).analyses[0]


def broken(analyser, text):
    [sentence] = analyser.text(text)
    return [(each.rule, [sentence.tokens[place].text for place in each.tokens]) for each in sentence.violations]


@pytest.mark.parametrize(
    ("text", "violations"),
    [
        ("Он подошёл к столом.", [("PP12", ["к", "столом"])]),
        ("Там стоял новая стол.", [("AG01", ["новая", "стол"])]),
        ("Девочка весь день читал.", [("SP02", ["Девочка", "читал"])]),
        ("Он купил 5 книги.", [("NA03", ["5", "книги"])]),
        ("Утром Бурдзели открыло окно.", [("SP02", ["Бурдзели", "открыло"])]),
        ("Он и пришла первым.", [("SP02", ["Он", "пришла"])]),
        ("Второй уехали поездом.", [("SP01", ["Второй", "уехали"])]),
        ("Пришла и учитель.", [("SP08", ["Пришла", "учитель"])]),
        ("Он сел и уснула.", [("SP09", ["сел", "уснула"])]),
        ("Вчера были построен.", [("SP10", ["были", "построен"])]),
        ("Странная у тебя план.", [("SP12", ["Странная", "план"])]),
        ("Он читал написанный братом книгу.", [("AG06", ["написанный", "книгу"])]),
        ("Я сама пришёл.", [("SP02", ["сама", "пришёл"])]),
        ("Солнце быстро высушила траву.", [("SP02", ["Солнце", "высушила"])]),
        ("Кто буду дежурить?", [("SP03", ["Кто", "буду"])]),
        ("Главный бухгалтер уехала.", []),
        ("Бурдзели повезло.", []),
        ("Бурдзели наградили весной.", []),
        ("Лодку унесло течением.", []),
        ("К 1987 году на ферме было 340 коров.", []),
        ("Стемнело и луна взошла.", []),
        ("Петя и Маша пришли.", []),
        ("Пришли Петя и Маша.", []),
        ("Он купил две новые книги и пять больших столов.", []),
        ("Они жили в построенном отцом доме.", []),
        ("Большинство студентов пришли.", []),
        ("Мы верим врача.", [("GV07", ["верим", "врача"])]),
        ("Ответа не были.", [("SP13", ["Ответа", "были"])]),
        ("Нам пришлась ждать.", [("SP14", ["пришлась", "ждать"])]),
        ("Это письмо, которую я ждал.", [("AG07", ["письмо", "которую"])]),
        ("Он никогда курит.", [("NG01", ["никогда", "курит"])]),
        ("Она перестала улыбнуться.", [("AS02", ["перестала", "улыбнуться"])]),
        ("Мы вчера купим хлеб.", [("TN01", ["вчера", "купим"])]),
        ("Он пишет карандашом.", []),
        ("Я не хочу никого видеть.", []),
        ("Ему можно будет прочитать письмо.", []),
    ],
)
def test_violations_name_their_tokens(analyser, text, violations):
    assert broken(analyser, text) == violations


def test_a_broken_sentence_keeps_all_its_words(analyser):
    [sentence] = analyser.text("К столом новая стол пришли.")
    assert len(sentence.violations) >= 2
    assert all(token.analyses for token in sentence.tokens)


def test_switching_a_rule_off_frees_what_it_rejected(analyser):
    assert broken(analyser.without("PP*"), "Он подошёл к столом.") == []


def test_terms_and_expressions_are_spans_over_their_tokens(analyser):
    [sentence] = analyser.text("В результате ремонта железной дороги он тем временем не спал.")
    assert {(span.rule, span.tokens, span.unit) for span in sentence.spans} == {
        ("PP02", (0, 1), "в результате"),
        ("TM01", (3, 4), "железная дорога"),
        ("AV05", (6, 7), "тем временем"),
        ("CR05", (8, 9), "не спал"),
    }
    assert sentence.tokens[9].analyses[0].atef["ASS"] == "NEG"


def test_a_compound_keeps_its_parts(analyser):
    analysis = best(analyser, "Он видел человека-паука.", "человека-паука")
    assert [part.lemma for part in analysis.parts] == ["человек", "паук"]


@pytest.mark.parametrize(
    ("text", "word", "lemma", "case"),
    [
        ("Вчера выступил Волков.", "Волков", "Волков", "Nom"),
        ("В лесу много волков.", "волков", "волк", "Gen"),
        ("Александра пришла домой.", "Александра", "Александра", "Nom"),
        ("Это дом Александра.", "Александра", "Александр", "Gen"),
        ("Мы пришли к Анне Ивановой.", "Ивановой", "Иванова", "Dat"),
    ],
)
def test_capitals_and_context_settle_names(analyser, text, word, lemma, case):
    analysis = best(analyser, text, word)
    assert (analysis.lemma, analysis.feats["Case"]) == (lemma, case)


def test_agreement_holds_through_a_long_list(analyser):
    [sentence] = analyser.text("к " + " ".join(["новой", "белой"] * 100) + " школе")
    assert {each.feats["Case"] for token in sentence.tokens[1:] for each in token.analyses} == {"Dat"}


def test_lemmas_are_the_first_analyses_and_scores_are_probabilities(analyser):
    text = " ".join(SENTENCES)
    tokens = [token for sentence in analyser.text(text) for token in sentence.tokens]
    assert analyser.lemmas(text) == tuple(token.analyses[0].lemma for token in tokens)
    for token in tokens:
        scores = [each.score for each in token.analyses]
        assert scores == sorted(scores, reverse=True)
        assert sum(scores) == pytest.approx(1)


def test_every_sentence_is_one_tree(analyser):
    words = " ".join(SENTENCES).lower().replace(".", "").split()
    texts = [" ".join(random.Random(seed).sample(words, 9)) + "." for seed in range(20)]
    for sentence in analyser.text("\n\n".join([*SENTENCES, *texts, "Да"])):
        heads = [token.head for token in sentence.tokens]
        assert [token.relation == "root" for token in sentence.tokens] == [head is None for head in heads]
        assert heads.count(None) == 1
        for place in range(len(heads)):
            for _ in heads:
                place = place if place is None else heads[place]
            assert place is None


def test_tokens_have_heads_only_in_context(analyser):
    tokens = analyser.text("Девочка читает книгу")[0].tokens
    assert [(each.head, each.relation) for each in tokens] == [(1, "nsubj"), (None, "root"), (1, "obj")]
    assert {(each.head, each.relation) for each in Analyser(context=False).text("Девочка читает")[0].tokens} == {
        (None, None)
    }


def test_a_doubtful_link_rules_no_reading_out(pipeline):
    [[(_, words, parse)]] = pipeline.parsed([tokenise("Он видит город")])

    def cases(certainty):
        parse.prices.certainty[:] = [certainty] * len(words)
        find_standing(pipeline.parser, [parse])
        return {words[2].readings[each].verdict.feats["Case"] for each in parse.standing[2]}

    assert (cases(0.0), cases(-1.0)) == ({"Acc"}, {"Acc", "Nom"})


def test_a_long_sentence_of_homonyms_comes_back_whole_and_alike(analyser):
    text = " ".join(["стали", "печь", "три", "мыла", "в", "О", "простой", "стекло"] * 40)
    [sentence] = analyser.text(text)
    assert len(sentence.tokens) == 320 and all(token.analyses for token in sentence.tokens)
    assert analyser.text(text) == (sentence,)


@pytest.mark.parametrize("text", ["Мать любит новую дочь.", "Дороги видят новые дома."])
def test_the_n_best_readings_are_distinct_and_consistent(analyser, text):
    [sentence] = analyser.text(text, best=3)
    choices = [each.choices for each in sentence.readings]
    assert choices[0] == (0,) * 5
    assert len(set(choices)) == len(choices) > 1
    for each in choices:
        assert len({sentence.tokens[place].analyses[each[place]].feats["Case"] for place in (2, 3)}) == 1


def test_context_only_removes_analyses():
    with_context, alone = (Analyser(context=each).text(SENTENCES[0])[0].tokens for each in (True, False))
    for kept, every in zip(with_context, alone, strict=True):
        assert {(a.lemma, a.feats) for a in kept.analyses} <= {(a.lemma, a.feats) for a in every.analyses}


TREEBANK = [
    [("Мать", "мать", "NOUN", "Case=Acc"), ("любит", "любить", "VERB", "_"), ("дочь", "дочь", "NOUN", "Case=Nom")],
    [("Стали", "сталь", "NOUN", "Case=Gen|Number=Sing"), ("нет", "нет", "VERB", "_")],
]


@pytest.fixture
def treebank(tmp_path):
    sentences = [
        "".join(
            f"{n}\t{form}\t{lemma}\t{upos}\t_\t{feats}\t_\t_\t_\t_\n"
            for n, (form, lemma, upos, feats) in enumerate(rows, 1)
        )
        for rows in TREEBANK * 20
    ]
    (tmp_path / "gold.conllu").write_text("\n".join(sentences), "utf-8")
    return tmp_path / "gold.conllu"


def test_training_is_reproducible_and_learns_its_treebank(razbor, treebank, tmp_path):
    before = json.loads(razbor("evaluate", treebank, "--to", "json").stdout)
    assert before["full"] < 100
    assert any("Case=Acc read as Nom" in each["kind"] for each in before["errors"])
    tables = []
    for name in "ab":
        (tmp_path / name).mkdir()
        razbor("train", treebank, "--into", tmp_path / name)
        tables.append([path.read_bytes() for path in sorted((tmp_path / name).iterdir())])
    assert tables[0] == tables[1]
    assert json.loads(razbor("evaluate", treebank, "--weights", tmp_path / "a", "--to", "json").stdout)["full"] == 100


def test_diff_shows_what_a_change_does_and_what_each_rule_did(razbor, treebank):
    found = json.loads(
        razbor("diff", treebank, "--without", "YR31", "--without", "1R07", "--report", "--to", "json").stdout
    )
    assert found["changes"]["analyses lost"]["count"] >= 20
    assert "Мать [любит] дочь" in [context for context, _ in found["changes"]["analyses lost"]["examples"]]
    assert found["accuracy"]["after"]["recall"] < found["accuracy"]["before"]["recall"]
    assert (found["rules"]["YR31"]["fired"], found["rules"]["NA06"]["fired"]) == (0, 0)
    assert found["rules"]["PP12"]["rejected"] == 0 < found["rules"]["1R04"]["fired"]
    alone = json.loads(razbor("diff", treebank, "--without", "YR31", "--report", "--to", "json").stdout)
    assert alone["changes"]["analyses lost"]["count"] >= 20
    assert alone["rules"]["SB02"]["fired"] >= 20


def test_diff_says_when_a_rule_is_obeyed_by_an_unlikely_reading(analyser):
    changed = analyser.with_rules('%% MY01: No стать.\n%% strength: hard\n:- lemma(Verb, "стать").')
    found = changed.diff("Дни стали длиннее.")
    [(context, remark)] = found.changes["rules obeyed by an unlikely reading"]["examples"]
    assert "[стали]" in context and "стали is now read as сталь NOUN" in remark
    assert remark in str(found)


@pytest.mark.parametrize(
    ("text", "lemma"), [("Мой посуду.", "мыть"), ("Три морковь.", "тереть"), ("Мой книга.", "мой")]
)
def test_a_command_is_found_where_nothing_else_fits(analyser, text, lemma):
    [sentence] = analyser.text(text)
    assert (sentence.tokens[0].analyses[0].lemma, bool(sentence.violations)) == (lemma, lemma == "мой")
    assert analyser.lemmas(text)[0] == lemma


@pytest.mark.parametrize("number", ["2,5", "0,75", "1,1", "3.5", "1/8"])
def test_a_fraction_takes_the_genitive_singular(analyser, number):
    assert not analyser.check(f"Он прошёл {number} километра.")
    assert [each.rule for each in analyser.check(f"Он прошёл {number} километры.")] == ["NA01"]


def test_an_unknown_noun_in_small_letters_is_masculine_if_it_looks_so(analyser):
    [wrong], [right] = (analyser.text(f"{each} шмурдяк стоит денег.") for each in ("Каждая", "Каждый"))
    assert ([each.rule for each in wrong.violations], list(right.violations)) == (["AG01"], [])
