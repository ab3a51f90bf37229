import csv
import json
import pickle
import random
from pathlib import Path

import pytest

from razbor import Analyser, InputError
from razbor.words.generation import row_forms

LINES = (Path(__file__).parent / "cases/inflection.tsv").read_text("utf-8").splitlines()
TASKS = list(
    csv.DictReader((Path(__file__).parent / "cases/tasks/inflect.tsv").read_text("utf-8").splitlines(), delimiter="\t")
)


@pytest.mark.parametrize("line", [line for line in LINES if not line.startswith("#")])
def test_the_first_form_is_the_usual_one(analyser, line):
    text, features, expected = line.split("\t")
    assert analyser.inflect(text, features).text == expected


@pytest.mark.parametrize(
    ("count", "text", "features", "expected"),
    [
        (1, "год", "", "1 год"),
        (2, "год", "", "2 года"),
        (5, "год", "", "5 лет"),
        (12, "год", "", "12 лет"),
        (21, "человек", "", "21 человек"),
        (111, "человек", "", "111 человек"),
        (0, "новое сообщение", "", "0 новых сообщений"),
        (21, "новое сообщение", "Case=Ins", "21 новым сообщением"),
        (3, "новая книга", "", "3 новые книги"),
        (2, "белка", "", "2 белки"),
        (2, "белка", "Case=Acc", "2 белок"),
        (22, "белка", "Case=Acc", "22 белки"),
        (4, "заместитель директора", "Case=Acc", "4 заместителей директора"),
        (5, "ребёнок", "Case=Dat", "5 детям"),
        (2, "рабочий", "", "2 рабочих"),
        (2, "новая столовая", "", "2 новые столовые"),
        (2, "сутки", "", "2 суток"),
        (-3, "градус", "", "-3 градуса"),
        (1.5, "час", "Case=Ins", "1.5 часа"),
        (2000, "год", "", "2000 лет"),
        (2, "новая", "", "2 новые"),
        (21, "новый", "Case=Dat", "21 новому"),
        (7, "новый красный", "", "7 новых красных"),
        (5, "класс", "", "5 классов"),
    ],
)
def test_a_phrase_agrees_with_a_count(analyser, count, text, features, expected):
    assert analyser.inflect(text, features, count=count).text == expected


@pytest.mark.parametrize(
    ("text", "features", "reason"),
    [
        ("ножницы", "Number=Sing", "has no singular (SB03)"),
        ("острые ножницы", "Number=Sing Case=Dat", "has no singular (SB03)"),
        ("сделать", "Tense=Pres", "a perfective verb has no present tense"),
        ("читать", "Tense=Fut Person=1", "no future of one word"),
        ("спать", "Voice=Pass", "intransitive"),
        ("женский", "Variant=Short", "short forms (AJ02)"),
        ("стол", "Gender=Fem", "its Gender is Masc"),
        ("быстро", "Case=Dat", "does not inflect for Case"),
        ("стол", "upos=VERB", "it is a form of стол (NOUN)"),
        ("пять книг", "Number=Sing", "the number decides"),
        ("в новом доме", "Case=Dat", "does not govern"),
        ("если бы", "Case=Dat", "head"),
        ("мама мыла раму", "Case=Dat", "not understood"),
        ("быстро бежит собака", "Case=Dat", "not understood: бежит"),
        ("стол стул", "Case=Dat", "not understood: стул"),
        ("более пяти книг", "Case=Dat", "not understood"),
        ("пять двадцать", "Case=Dat", "not understood"),
        ("дом построен", "Case=Dat", "not understood: построен"),
        ("если завтра война", "Case=Dat", "not understood: если"),
        ("где книга", "Case=Dat", "not understood: где"),
        ("вчера вечером", "Case=Dat", "not understood: вчера"),
    ],
)
def test_a_missing_form_gets_its_reason(analyser, text, features, reason):
    result = analyser.inflect(text, features)
    assert (result.forms, result.text, bool(result)) == ((), "", False)
    assert reason in result.reason


@pytest.mark.parametrize("row", TASKS, ids=lambda row: row["text"])
def test_the_table_of_tasks_holds(analyser, row):
    features, _, count = row["arguments"].partition("--count ")
    assert analyser.inflect(row["text"], features, count=count or None).text in row["form"].split("/")


@pytest.mark.parametrize(
    ("text", "features", "warning"),
    [
        ("зюзяка", "Case=Dat", "guessed"),
        ("зюзяка", "", "guessed"),
        ("новая зюзяка", "Case=Dat", "зюзяка is not in the lexicon"),
        ("Игорь Рысь", "Case=Dat", "Рысь is taken for a man's surname"),
        ("Пушкин", "Case=Ins", "gives Пушкином; NameType=Geo"),
        ("врач Иванова", "Case=Dat", "own surname or another's"),
        ("А. А. Шмидт", "Case=Dat", "Gender=Fem"),
        ("Женя Кац", "Case=Dat", "Gender=Fem"),
        ("директор школы Петрова А. И.", "Case=Dat", "own surname or another's"),
        ("д. Ивановка", "Case=Dat", "Ивановка is left as it is"),
        ("22 ножниц", "Case=Nom", "has no singular"),
        ("5 год", "Case=Dat", "does not agree"),
        ("лев толстой", "Case=Dat", "gives Льву Толстому"),
        ("директор иванов", "Case=Dat", "gives директору Иванову"),
        ("Семёнов-Тян-Шанский", "Case=Dat", "more than two parts"),
        ("человек-оркестр", "Case=Acc", "usage differs"),
        ("победить", "Person=1", "good usage avoids побежу"),
        ("мечта", "Case=Gen Number=Plur", "good usage avoids мечт"),
    ],
)
def test_an_answer_that_is_not_sure_says_so(analyser, text, features, warning):
    result = analyser.inflect(text, features)
    assert result.text
    assert warning in result.warning
    assert pickle.loads(pickle.dumps(result)) == result


@pytest.mark.parametrize(
    "text",
    [
        "стол",
        "Анна Петровна Иванова",
        "9 мая",
        "8 и 9 мая",
        "1941—1945 годы",
        "сорок два рубля",
        "А. С. Пушкин",
        "иван петров",
        "2 суток",
        "старый лев",
        "красно-бело-синий",
    ],
)
def test_a_sure_answer_has_no_warning(analyser, text):
    result = analyser.inflect(text, "Case=Dat")
    assert (bool(result), result.warning) == (True, "")


@pytest.mark.parametrize(
    ("name", "case", "expected"),
    [
        ("Зорбеков-младший", "Dat", "Зорбекову-младшему"),
        ("Буш-старший", "Acc", "Буша-старшего"),
        ("Иванова-старшая", "Ins", "Ивановой-старшей"),
    ],
)
def test_a_name_declines_with_the_younger_and_the_elder(analyser, name, case, expected):
    assert analyser.inflect(name, f"Case={case}").text == expected
    assert name in {each.lemma for each in analyser.word(expected)}


def test_a_paradigm_is_in_the_customary_order_and_can_be_reduced(analyser):
    result = analyser.inflect("окно")
    assert " ".join(form.text for form in result.forms) == (
        "окно окна окну окно окном окне окна окон окнам окна окнами окнах"
    )
    assert [(form.feats["Number"], form.feats["Case"]) for form in result.reduced["окна"]] == [
        ("Sing", "Gen"),
        ("Plur", "Nom"),
        ("Plur", "Acc"),
    ]
    assert pickle.loads(pickle.dumps(result)) == result


def test_html_is_escaped(analyser):
    assert "<td>столами</td>" in analyser.inflect("стол")._repr_html_()
    for result in (analyser.inflect("стол <b>"), analyser.inflect("<b>", "Case=Dat")):
        assert "&lt;b&gt;" in result._repr_html_()
        assert "<b>" not in result._repr_html_()


def test_the_rules_of_analysis_decide(analyser):
    assert analyser.without("AG01").inflect("новая дорога", "Case=Dat").text == "новая дороге"
    assert analyser.without("NU01").inflect("два стол", "Case=Nom").text == "два стол"
    assert "столи" in analyser.without("DC01").inflect("стол").reduced
    edited = """
        %% MY01: After два, a modifier is genitive.
        :- modifies(Word, Noun), link("nummod", Noun, Number), atef(Number, "NQ", "FEW"), is(Word, direct).
        """
    assert analyser.with_rules(edited).inflect("две новые книги", "Case=Nom").text == "две новых книги"


def test_a_listed_form_comes_back_from_its_lemma_and_features(analyser, pipeline):
    chance = random.Random(6)
    for entry in chance.sample(list(pipeline.lexicon), 150):
        texts = [text for text, reading in row_forms(pipeline.lookup, entry) if reading.source == "lexicon"]
        word = chance.choice(texts).strip(".")
        for each in analyser.word(word):
            if each.source == "lexicon":
                features = " ".join([f"upos={each.upos}", *map("=".join, each.feats.items())])
                found = {form.text.lower().replace("ё", "е") for form in analyser.inflect(each.lemma, features).forms}
                assert word.replace("ё", "е") in found, (each.lemma, features)


def test_the_transcription_is_read_and_written():
    assert Analyser(spelling="geta").inflect("NOVAYA DOROGA", "Case=Acc").text == "NOVUYU DOROGU"


@pytest.mark.parametrize(
    ("text", "features", "count", "complaint"),
    [
        (" ", "", None, "give a word"),
        ("стол", "Case=Dative", None, "Case has no value Dative"),
        ("стол", "", "many", "not a number"),
        ("стол " * 40, "", None, "at most 30 words"),
    ],
)
def test_bad_input_is_refused(analyser, text, features, count, complaint):
    with pytest.raises(InputError, match=complaint):
        analyser.inflect(text, features, count=count)


def test_the_command(razbor):
    assert razbor("inflect", "Новая", "дорога", "Case=Dat", "Number=Plur").stdout == "Новым дорогам\n"
    lines = razbor("inflect", "сад", "Case=Loc", "Number=Sing", "--to", "jsonl").stdout.splitlines()
    assert [(each["text"], each["use"]) for each in map(json.loads, lines)] == [("саде", ""), ("саду", "after в or на")]
    guessed = razbor("inflect", "зюзяка", "Case=Dat")
    assert (guessed.stdout, "not sure" in guessed.stderr) == ("зюзяке\n", True)
    missing = razbor("inflect", "ножницы", "Number=Sing", status=1)
    assert (missing.stdout, "no singular" in missing.stderr) == ("", True)


def test_old_spelling_is_written_when_asked_for_or_given(analyser):
    old = Analyser(spelling="old")
    assert old.inflect("белый хлеб", "Case=Gen").text == "бѣлаго хлѣба"
    assert old.inflect("Дело", "Case=Loc").text == "Дѣлѣ"
    assert analyser.inflect("хлѣбъ", "Case=Ins").text == "хлѣбомъ"
