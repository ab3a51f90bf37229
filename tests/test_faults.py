import pickle

import pytest

from razbor import Analyser
from razbor.text.tokenise import tokenise
from razbor.tools.explaining.page import as_page
from razbor.tools.explaining.values import Breakage, Cause, Explanation, Repair
from razbor.tools.faults import WordFaults


@pytest.fixture(scope="module")
def find(pipeline):
    finders = {each: WordFaults(pipeline, each) for each in ("words", "all")}
    return lambda text, unknown="words": list(finders[unknown].find(pipeline.reader.sentence(tokenise(text))[1]))


@pytest.mark.parametrize(
    ("word", "rule", "cause", "right"),
    [
        ("ходю", "YR14", "in ходить, д becomes ж", "хожу"),
        ("красю", "YR13", "in красить, с becomes ш", "крашу"),
        ("местов", "SB01", "место has no ending in the genitive plural", "мест"),
        ("смотрешь", "VB00", "смотреть is of the second conjugation", "смотришь"),
        ("плакаю", "VB01", "builds the first person singular on the stem плач-", "плачу"),
        ("я победю", "YR14", "the first person singular of победить is not in use", ""),
        ("упался", "VB03", "упасть does not take -ся", "упал"),
        ("дадят", "BS03", "дать is irregular", "дадут"),
        ("отецом", "BS01", "the last vowel of отец is mobile", "отцом"),
        ("деня", "BS01", "the last vowel of день is mobile", "дня"),
        ("хочут", "BS02", "is built on хот-", "хотят"),
        ("пальтом", "BS04", "пальто does not decline", "пальто"),
        ("красивше", "BS06", "no comparative in -ше", "красивее"),
        ("вывбежал", "PX05", "вы- stands next to the root", "выбежал"),
        ("упереложил", "PX05", "у- stands next to the root", "переложил"),
        ("чужской", "WS01", "does not go on the adjective чужой", "чужой"),
        ("расрешите", "PX10", "the prefix is spelt раз- before р", "разрешите"),
        ("предистория", "PX11", "и becomes ы after the prefix пред-", "предыстория"),
        ("обявить", "PX11", "ъ stands between the prefix об- and я", "объявить"),
        ("двухстами", "BS07", "both halves of двести decline together", "двумястами"),
        ("стулы", "USAGE", "this form of стул is not standard", "стулья"),
    ],
)
def test_a_wrong_word_gets_its_cause_and_its_right_form(find, word, rule, cause, right):
    [fault] = find(word)
    assert (fault.rule, fault.suggestion) == (rule, right)
    assert fault.kind == ("non-standard" if rule == "USAGE" else "ill-formed")
    assert cause in fault.message


@pytest.mark.parametrize(
    ("word", "right"),
    [
        ("молако", "молоко"),
        ("учавствовать", "участвовать"),
        ("старатся", "стараться"),
        ("харашо", "хорошо"),
        ("ребнок", "ребёнок"),
        ("потомучто", "потому что"),
        ("северо-заподный", "северо-западный"),
        ("попробывать", "попробовать"),  # though по-, про- and бывать are known
        ("пироженое", "пирожное"),
        ("агенство", "агентство"),  # though many people write it
        ("бутявку", ""),
    ],
)
def test_a_typo_is_unknown_and_gets_the_nearest_form_if_one_is_near(find, word, right):
    assert [(each.kind, each.suggestion) for each in find(word)] == [("unknown", right)]


@pytest.mark.parametrize(
    "word",
    [
        *("гипсокартона", "пылеуловителями", "медстраховку", "блогерша", "перезаказали"),
        *("плоскоухого", "коробчонкой", "высматривателям", "ошарашивающе"),
    ],
)
def test_a_word_made_of_known_ones_is_known(find, word):
    assert find(word, "all") == []


@pytest.mark.parametrize(
    "text", ["Мы купили шаурму.", "Он загуглил фильм.", "Это зовут «бутявкой».", "зюзябрская река"]
)
def test_a_word_in_wide_use_or_quoted_or_made_of_a_name_is_listed_only_on_request(find, text):
    assert find(text) == []
    assert [each.kind for each in find(text, "all")] == ["unknown"]


def test_quotes_hide_no_likely_slip(find):
    assert [each.suggestion for each in find("На доске было «отецом» и «учавствовать».")] == ["отцом", "участвовать"]


def test_sentences_get_the_same_faults_together_as_apart(pipeline, find):
    texts = ["Он вышел из школи.", "Всё верно.", "Ходю в школи с отецом.", "Он учится в школи."]
    sentences = [pipeline.reader.sentence(tokenise(each))[1] for each in texts]
    assert WordFaults(pipeline).find_all(sentences) == list(map(find, texts))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Нам писала Манон Ходю.", [2, 3]),
        ("Кверти живёт у Зюзюкова.", [0, 3]),
        ("Деня пришёл.", [0]),
        ("Это сказал Н. Петров.", []),
    ],
)
def test_names_are_listed_only_on_request_and_never_repaired(find, text, names):
    assert find(text) == []
    assert [(each.position, each.kind, each.suggestion) for each in find(text, "all")] == [
        (each, "unknown", "") for each in names
    ]


@pytest.mark.parametrize(
    ("text", "right"), [("Отецом он не стал.", "Отцом"), ("Ходю в школу.", "Хожу"), ("ОН ЖИВЁТ С ОТЕЦОМ.", "ОТЦОМ")]
)
def test_a_capital_that_tells_nothing_hides_no_fault(find, text, right):
    assert [each.suggestion for each in find(text)] == [right]


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("Он вышел из школи.", "школы"),
        ("Он учится в школи.", "школе"),
        ("Мои другы пришли.", "друзья"),
        ("Он спит, а я плакаю.", "плачу"),
    ],
)
def test_the_sentence_chooses_among_the_forms(find, text, right):
    assert [each.suggestion for each in find(text)] == [right]


def test_an_old_spelling_is_a_fault_only_in_a_modern_sentence(find):
    assert [(each.kind, each.suggestion) for each in find("Он безпокоится.")] == [("spelling", "беспокоится")]
    assert find("Онъ безпокоится.") == []
    assert [(each.kind, each.suggestion) for each in find("Я незнаю.")] == [("spelling", "не знаю")]


def test_a_users_rule_of_formation_is_obeyed(tmp_path):
    (tmp_path / "my.lp").write_text(
        '%% MY01: пере- stands next to the root.\n%% level: formation\n:- stacks("пере", _).\n', encoding="utf-8"
    )
    [word] = Analyser(rules=[tmp_path / "my.lp"], context=False).explain("перезаказали").words
    assert word.rejected[0].causes[0].core == ("MY01",)


def test_far_fetched_candidates_are_shown_only_on_request(analyser):
    [likely], [every] = (analyser.explain("отецом", far_fetched=each).words for each in (False, True))
    assert [(each.lemma, each.repair.form) for each in likely.rejected] == [("отец", "отцом")]
    assert every.rejected[0] == likely.rejected[0]
    assert len(every.rejected) == 1 + likely.omitted > 1


def test_the_page_shows_a_rules_message_and_users_text_as_text():
    broken = Breakage(("<i>",), Cause("<u> is wrong", ("MY01",), ("my.lp:1",)), Repair())
    page = as_page(Explanation("</title><b>", (broken,), (), {"MY01": 'Say "no" <here>.'}))
    assert '<meta charset="utf-8">' in page
    assert 'title="Say &quot;no&quot; &lt;here&gt;.">MY01</abbr>' in page
    assert not {"<i>", "<u>", "<b>"} & {page[place : place + 3] for place in range(len(page))}


def test_an_explanation_pickled_with_three_fields_opens():
    old = Explanation.__new__(Explanation)
    old.__setstate__(["стол", (), ()])
    assert pickle.loads(pickle.dumps(old)).rules == {}


@pytest.mark.parametrize(
    ("text", "repairs"),
    [
        ("Мой брат стал инженеру.", ["инженером"]),
        ("Он стал мне другом.", []),
        ("Для это нужно время.", ["этого"]),
        ("Собака виляла хвосту.", ["хвостом"]),
        ("На ремонт денег не нашелся.", ["нашлось"]),
        ("Вчера его не были дома.", ["было"]),
        ("Он режет ножом.", []),
        ("Они помогают друг другу.", []),
        ("Мы встретимся в семь утра.", []),
        ("Приз получил никому не известный автор.", []),
        ("Он гордится новая тетрадьом.", ["новой", "тетрадью"]),  # a mended word is still a party to another's fault
    ],
)
def test_check_repairs_what_is_wrong_and_nothing_else(analyser, text, repairs):
    assert [each.suggestion for each in analyser.check(text)] == repairs
