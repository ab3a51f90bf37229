import json
import pickle

import pytest

from razbor import Analyser
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError
from razbor.text.conllu import read_conllu
from razbor.text.tokenise import tokenise
from razbor.tools.checking import Checker
from razbor.words.generation import forms_of

RIGHT_WORDS = """вѣра дверь вернуть лѣсъ лесть мѣсто месть ѣсть единый сѣдло седьмой звѣзды звено всѣхъ всегда вездѣ
    терпѣніе объясненіе одолѣвать воевать новѣйшій вполнѣ вообще крайне гдѣ себѣ трехлѣтній пролетка міръ миръ
    Алексѣй Елена Ѳедоръ философія ариѳметика пріемъ шестиугольникъ ниоткуда"""


@pytest.fixture(scope="module")
def strict():
    return Pipeline(Options(spelling="old"))


def best(pipeline, text):
    [sentence] = pipeline.sentences([tokenise(text)])
    return [token.analyses[0] for token in sentence.tokens]


def lemmas(pipeline, word):
    return {each.lemma for each in pipeline.reader.word(word).readings if each.source != "guess"}


def faults(pipeline, text):
    [(raw, found)] = Checker(pipeline).check([tokenise(text)])
    return [(raw.tokens[each.position], each.rule, each.suggestion) for each, _ in found]


@pytest.mark.parametrize(
    ("word", "lemma", "modern", "label"),
    [
        ("Россiя", "Россия", "Россия", None),
        ("рѣшенїе", "решение", "решение", None),
        ("РАЗСКАЗЪ", "рассказ", "РАССКАЗ", None),
        ("неизслѣдованный", "неисследованный", "неисследованный", None),
        ("под'ѣздъ", "подъезд", "подъезд", None),
        ("изъ-за", "из-за", "из-за", None),
        ("по-дѣтски", "по-детски", "по-детски", None),
        ("котораго", "который", "которого", "OBS"),
        ("какого-нибудь", "какой-нибудь", "какого-нибудь", None),
        ("какія-то", "какой-то", "какие-то", "OBS"),
        ("смѣявшагося", "смеяться", "смеявшегося", "OBS"),
        ("Нехлюдовскаго", "Нехлюдовский", "Нехлюдовского", "OBS"),
        ("онѣ", "они", "они", "OBS"),
        ("однѣми", "один", "одними", "OBS"),
        ("радостію", "радость", "радостию", "OBS"),
        ("скоряе", "скоро", "скоряе", "OBS"),
        ("смѣлѣй", "смелый", "смелей", "OBS"),
        ("боюся", "бояться", "боюся", "OBS"),
        ("оставя", "оставить", "оставя", "OBS"),
        ("дѣлати", "делать", "делати", "CHU"),
        ("знаеши", "знать", "знаеши", "CHU"),
        ("ночьной", "ночной", "ночной", None),
        ("пальцомъ", "палец", "пальцем", None),
        ("дерзскій", "дерзкий", "дерзкий", None),
        ("щастіе", "счастие", "счастие", None),
        ("тотъже", "тот", "тот же", None),
        ("то-есть", "то-есть", "то есть", None),
        ("естьли", "если", "если", "OBS"),
        ("келія", "келья", "келия", "VAR"),
    ],
)
def test_old_word_has_a_modern_lemma_and_spelling(strict, word, lemma, modern, label):
    found = [(each.lemma, each.modern, each.atef.get("ST")) for each in strict.word(strict.reader.word(word))]
    assert (lemma, modern, label) in found


@pytest.mark.parametrize("word", RIGHT_WORDS.split())
def test_right_spelling_is_not_flagged(strict, word):
    assert faults(strict, word) == []


@pytest.mark.parametrize(
    ("word", "rule", "right"),
    [
        ("хлебъ", "YT01", "хлѣбъ"),
        ("ХЛЕБЪ", "YT01", "ХЛѢБЪ"),
        ("Приехалъ", "YT01", "Пріѣхалъ"),
        ("цветами", "YT01", "цвѣтами"),
        ("несколько", "YT01", "нѣсколько"),
        ("городе", "YT02", "городѣ"),
        ("быстрее", "YT03", "быстрѣе"),
        ("бѣрегъ", "YT05", "берегъ"),
        ("линия", "OL02", "линія"),
        ("кніга", "OL02", "книга"),
        ("рифма", "OL03", "риѳма"),
        ("ѳабрика", "OL03", "фабрика"),
        ("стол", "OL05", "столъ"),
        ("добраго-человека", "YT01", "добраго-человѣка"),
    ],
)
def test_check_gives_the_right_spelling(strict, word, rule, right):
    assert faults(strict, word) == [(word, rule, right)]


def test_abbreviations_need_no_sign(strict):
    assert faults(strict, "Онъ жилъ въ г. Тулѣ и т. д.") == []


def test_grammar_is_mended_in_old_spelling(strict):
    assert [each[2] for each in faults(strict, "Онъ шелъ къ рѣкою")] == ["рѣкѣ"]


def test_strict_spelling_keeps_a_misspelt_word_as_a_guess_and_reports_it(strict):
    [sentence] = strict.sentences([tokenise("Онъ купилъ хлебъ")])
    assert {(each.lemma, each.source) for each in sentence.tokens[2].analyses} == {("хлеб", "guess")}
    assert [(each.rule, each.tokens) for each in sentence.violations] == [("YT01", (2,))]


def test_names_may_have_either_letter(strict):
    assert faults(strict, "Бѣлинскій") == faults(strict, "Белинскій") == []


def test_auto_takes_mixed_spelling_and_prefers_what_it_supports(pipeline):
    assert [each.lemma for each in best(pipeline, "Он купилъ хлебъ и свѣжий сыр")][2::2] == ["хлеб", "свежий"]
    assert lemmas(pipeline, "сѣлъ") == {"сесть"}
    assert {"село", "сесть"} <= lemmas(pipeline, "селъ")
    assert best(pipeline, "селъ")[0].lemma == "село"


def test_auto_reads_a_plain_word_by_its_sentence(pipeline):
    assert best(pipeline, "Онъ зналъ , что все тамъ")[4].feats["Number"] == "Sing"
    assert best(pipeline, "Он знал , что все там были")[4].feats["Number"] == "Plur"


@pytest.mark.parametrize("word", ["новаго", "безполезный", "чорный", "милостию", "ходити", "повидимому"])
def test_auto_finds_old_forms_with_no_old_letter(pipeline, word):
    assert lemmas(pipeline, word)


@pytest.mark.parametrize("numeral", ["ХIХ", "ХІХ", "XIX"])
def test_a_roman_numeral_is_no_old_word(pipeline, numeral):
    assert best(pipeline, numeral)[0].feats["NumForm"] == "Roman"


def test_modern_spelling_reads_nothing_old():
    modern = Pipeline(Options(spelling="modern"))
    assert lemmas(modern, "хлѣбъ") == lemmas(modern, "новаго") == set()


def test_modern_words_are_read_alike_in_auto_and_modern(analyser):
    text = "Благо Мария знала, что в Чикаго все идут к морю. Кто нибудь 'стол' купил?"
    assert analyser.text(text) == Analyser(spelling="modern").text(text)


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("у кажда-\nго дома", ["у", "кажда-\nго", "дома"]),
        ("пре-\r\n  крас¬\nный день", ["пре-\r\n  крас¬\nный", "день"]),
        ("сло\u00ad\nво", ["сло\u00ad\nво"]),
        ("двух-\nи трёхэтажный", ["двух", "-", "и", "трёхэтажный"]),
        ("онъ -\nона", ["онъ", "-", "она"]),
        ("былъ кто нибудь изъ за", ["былъ", "кто нибудь", "изъ за"]),
        ("он' был' в' саду", ["он'", "был'", "в'", "саду"]),
        ("онъ сказалъ 'нет' мнѣ", ["онъ", "сказалъ", "'", "нет", "'", "мнѣ"]),
    ],
)
def test_parts_of_a_word_are_one_token(analyser, text, tokens):
    [sentence] = analyser.text(text)
    assert (
        [text[each.start : each.end] for each in sentence.tokens] == [each.text for each in sentence.tokens] == tokens
    )
    assert all(each.analyses[0].source != "guess" for each in sentence.tokens)


def test_given_tokens_are_kept(strict):
    rows = "".join(f"{number}\t{word}" + "\t_" * 8 + "\n" for number, word in enumerate(["кто", "нибудь"], 1))
    [sentence] = strict.sentences(each.sentence for each in read_conllu([rows], "test"))
    assert [each.text for each in sentence.tokens] == ["кто", "нибудь"]


@pytest.mark.parametrize(
    ("word", "forms"),
    [
        ("хлеб", {"хлѣбъ", "хлѣба", "хлѣбѣ", "хлѣбомъ"}),
        ("бесполезный", {"безполезнаго", "безполезнѣе", "безполезные", "безполезенъ"}),
        ("синий", {"синій", "синяго", "синіе"}),
        ("большой", {"большого"}),
        ("рассмотреть", {"разсмотрѣть", "разсмотрѣнный", "разсмотрите"}),
        ("исправить", {"исправить", "исправившаго"}),
        ("она", {"ея", "нея", "ей"}),
    ],
)
def test_generated_forms_are_spelt_in_the_old_way_and_read_back(strict, word, forms):
    reading = strict.ranked(strict.reader.word(word))[0][0]
    spelt = {strict.reader.old_form(form) for form in forms_of(strict.lookup, reading)}
    assert forms <= spelt
    for each in spelt:
        assert any(its.lemma == reading.lemma and not its.spelt.faults for its in strict.reader.word(each).readings)


def test_rules_can_be_switched_off_and_added():
    rule = """
    %% MY01: An adverb may end in -аго too.
    reads("MY01") :- kind(genitive), upos("ADV"; "NUM"), typed("а").
    """
    changed = Analyser(spelling="old", guess=False, without=["OE02", "YT01"], rules=rule)
    assert changed.word("новаго") == ()
    assert changed.word("хлебъ")[0].lemma == "хлеб"
    assert "MY01" in changed.word("немнаго")[0].rules


def test_explain_names_the_rule_and_the_repair(razbor):
    shown = razbor("explain", "--spelling", "old", "селъ", "--as", "lemma=сесть").stdout
    assert "YT01" in shown
    assert "write сѣлъ for селъ" in shown


def test_to_modern_keeps_the_layout(razbor):
    old = "  Онѣ  читали\tновыя книги.\r\n\r\nРАЗСКАЗЪ о безполез-\r\n  номъ, вы́шелъ кто-\nто; что нибудь — Latin ѣ!\n"
    new = "  Они  читали\tновые книги.\r\n\r\nРАССКАЗ о бесполез-\r\n  ном, вы́шел кто-\nто; что-нибудь — Latin е!\n"
    assert razbor("analyse", "--to", "modern", stdin=old).stdout == new


def test_to_modern_keeps_mark_up(razbor):
    old = '<p n="хлѣбъ">хлѣ<b>бъ</b> &amp; д&#1123;ло</p>'
    new = '<p n="хлѣбъ">хле<b>б</b> &amp; дело</p>'
    assert razbor("analyse", "--from", "xml", "--to", "modern", stdin=old).stdout == new


def test_check_command_reports_the_place(razbor):
    done = razbor("check", "--spelling", "old", "--to", "jsonl", stdin="Онъ\nкупилъ хлебъ.", status=1)
    record = json.loads(done.stdout)
    assert [record[key] for key in ("line", "column", "kind", "suggestion")] == [2, 8, "spelling", "хлѣбъ"]


@pytest.mark.parametrize(
    ("text", "feature", "value"),
    [("благородныя", "Number", "Plur"), ("должна", "Gender", "Fem"), ("благу", "Case", "Dat")],
)
def test_an_obsolete_reading_ranks_below_a_living_one(strict, text, feature, value):
    assert best(strict, text)[0].feats[feature] == value


def test_a_further_system_is_data_alone(tmp_path):
    table = tmp_path / "church.csv"
    table.write_text("written,modern\nѡ,о\nѧ,я\nѯ,кс\nоу,у\n", encoding="utf-8")
    analyser = Analyser(spelling=str(table))
    table.unlink()
    copy = pickle.loads(pickle.dumps(analyser))
    assert copy.lemmas("ѡтецъ Алеѯандръ оузналъ землѧ") == ("отец", "Александр", "узнать", "земля")


@pytest.mark.parametrize(
    ("table", "complaint"),
    [
        ("a,b\n", "1: no header row"),
        ("written,modern\nѡ,w\n", "2: modern is w"),
        ("written,modern,after\nѡ,о,(\n", "2: after is no regular expression"),
        ("written,modern,tried\nѡ,о,alway\n", "2: unknown value alway"),
        ("written,modern,kind\nѡ,о,a b\n", "2: kind is a b"),
        ("written,modern,kind\nѡ,о,leter\n", " no spelling rule reads the kind leter"),
    ],
)
def test_a_bad_system_is_refused_with_its_line(tmp_path, table, complaint):
    path = tmp_path / "bad.csv"
    path.write_text(table, encoding="utf-8")
    with pytest.raises(InputError, match=f"bad.csv:{complaint}"):
        Analyser(spelling=str(path))


@pytest.mark.parametrize(
    ("old", "modern"),
    [
        ("изъ большаго дома", "из большого дома"),
        ("у меньшаго брата", "у меньшего брата"),
        ("Въ теченіи года онъ молчалъ", "В течение года он молчал"),
        ("Въ продолженіи всей ночи шелъ дождь", "В продолжение всей ночи шел дождь"),
        ("Лодка стояла въ теченіи рѣки", "Лодка стояла в течении реки"),
        ("въ верхнемъ теченіи Волги", "в верхнем течении Волги"),
    ],
)
def test_the_commoner_word_or_the_sentence_decides_the_modern_spelling(analyser, old, modern):
    assert " ".join(token.analyses[0].modern for token in analyser.text(old)[0].tokens) == modern


@pytest.fixture(scope="module")
def by_the_old_norm():
    return Analyser(spelling="old")


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("Онъ купилъ новыя столы.", ["OS01"]),
        ("Онъ купилъ новые книги.", ["OS02"]),
        ("Онъ купилъ новые столы, новыя книги и синія окна.", []),
    ],
)
def test_a_plural_ending_is_held_against_the_gender_of_its_noun(by_the_old_norm, text, rules):
    assert [each.rule for each in by_the_old_norm.text(text)[0].violations] == rules


@pytest.mark.parametrize(
    ("text", "features", "old"),
    [
        ("новая книга", "Number=Plur", "новыя книги"),
        ("синяя река", "Number=Plur", "синія рѣки"),
        ("старый дом", "Number=Plur", "старые дома"),
        ("новый", "Number=Plur Gender=Neut", "новыя"),
        ("вся книга", "Number=Plur", "всѣ книги"),
        ("одни девочки", "Case=Gen", "однѣхъ дѣвочекъ"),
        ("одни мальчики", "Case=Gen", "однихъ мальчиковъ"),
    ],
)
def test_a_generated_plural_shows_the_gender_of_its_noun(by_the_old_norm, text, features, old):
    assert by_the_old_norm.inflect(text, features).text == old
