import csv
import io
import json
import pickle
import subprocess
import sys
from html.parser import HTMLParser

import pytest

from razbor import Analyser
from razbor.french import Glosser
from razbor.french.examples import TransferExamples
from razbor.french.rules import divide
from razbor.options import Options
from razbor.rules.grammar import Grammar, shipped_rules
from razbor.support.errors import InputError

RULES = Grammar(shipped_rules(levels=["transfer"])).rules
HEADER = "russian,upos,when,french,derivation,gender,synonym\n"


@pytest.fixture(scope="module")
def glosser():
    return Glosser()


@pytest.fixture(scope="module")
def examples():
    return TransferExamples(Options())


def tokens(glosser, text, **options):
    return [token for sentence in glosser.text(text, **options) for token in sentence.tokens]


def french(glosser, text):
    forms = (token.gloss.form if token.gloss else f"[{token.transliteration}]" for token in tokens(glosser, text))
    return " ".join(filter(None, forms))


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("name", RULES)
def test_rule_has_examples_that_hold(examples, name):
    assert {kind for kind, _ in RULES[name].examples} == {"accepts", "misses"}
    assert list(examples.failures(RULES[name])) == []


@pytest.mark.parametrize("name", RULES)
def test_rule_can_be_switched_off(name):
    example = next(text for kind, text in RULES[name].examples if kind == "accepts")
    found, rules = TransferExamples(Options(without=(name,))).gloss(example)
    assert name not in rules
    assert found != example.partition(" = ")[2]


def test_rule_names_are_not_those_of_analysis():
    assert not set(RULES) & set(Grammar(shipped_rules()).rules)
    with pytest.raises(InputError, match="no rule is named TL99"):
        divide(Options(without=("TL99",)))


def test_the_papers_examples(glosser):
    assert french(glosser, "метан") == "méthane"
    [verb] = tokens(glosser, "крутить")
    assert (verb.gloss.form, verb.gloss.synonyms) == ("tordre", ("vriller",))
    assert french(glosser, "крутильный") == "de torsion"
    adjective, noun = tokens(glosser, "крутильными машинами")
    assert (noun.gloss.unit, noun.gloss.lemma, noun.gloss.form) == ("retordre", "retordeuse", "retordeuses")
    assert (adjective.gloss.lemma, adjective.gloss.form, adjective.gloss.head) == ("retordeuse", "", 1)


@pytest.mark.parametrize(
    ("russian", "wanted"),
    [
        ("новая крутильная машина работает", "nouvelle retordeuse fonctionne"),
        ("Мы будем читать эти старые книги.", "nous lirons ces vieux livres ."),
        ("она достала ключ", "elle a sorti clé"),
        ("она остановилась", "elle s'est arrêtée"),
        ("самый красивый дом", "la plus belle maison"),
        ("мы сидели", "nous étions assis"),
        ("деньги лежат в доме", "argent se trouve dans maison"),
        ("он пришёл, потому что знал", "il est venu , parce que savait"),
        ("он пришёл потому, что знал", "il est venu parce que savait"),
        ("три железные дороги", "trois chemins de fer"),
        ("я иду с другом", "je vais avec ami"),
        ("он говорит с ней", "il parle avec elle"),
        ("книга Щукинова", "livre [Chtchoukinova]"),
        ("Linux, 3.14", "Linux , 3.14"),
    ],
)
def test_sentence(glosser, russian, wanted):
    assert french(glosser, russian) == wanted


def test_a_sentence_is_glossed_alike_alone_and_among_others(glosser):
    sentences = ["Мы читали.", "Пришёл.", "Новый.", "Книга лежит.", "Будет.", "Читать!"]
    alone = " ".join(french(glosser, each) for each in sentences)
    assert french(glosser, " ".join(sentences * 80)) == " ".join([alone] * 80)


def test_results_can_be_pickled(glosser):
    sentences = glosser.text("крутильная машина Щукинова", explain=True)
    assert pickle.loads(pickle.dumps(sentences)) == sentences


def test_subjects_are_tried_in_the_order_given(glosser):
    assert french(glosser, "узел") == "nœud"
    assert french(Glosser(subjects=["technical", "navigation"]), "корпус") == "carter"
    assert french(Glosser(subjects=["navigation", "technical"]), "корпус") == "coque"
    with pytest.raises(InputError, match="did you mean chemistry"):
        Glosser(subjects="chemestry")


def test_own_dictionaries_are_on_top_and_derivatives_follow(tmp_path):
    rows = "крутить,VERB,,mouliner,,,\nкорпус,NOUN,,bâti,,m,\nкорпус,NOUN,next=Книга,reliure,,f,\n"
    transfer = written(tmp_path / "mine.csv", HEADER + rows)
    generation = written(
        tmp_path / "gen.csv", "unit,derivation,base,paradigm,gender\nmouliner,action,moulinage,mot,m\n"
    )
    own = Glosser(subjects="technical", transfer=transfer, generation=generation)
    assert french(own, "мы крутим новый корпус") == "nous moulinons nouveau bâti"
    assert french(own, "корпус книги") == "reliure livre"  # the default is last, wherever it stands
    assert french(own, "крутильный") == "de moulinage"
    assert french(Glosser(), "крутильный") == "de torsion"


def test_a_row_for_a_derivation_of_the_unit(tmp_path):
    rows = "крутить,VERB,derivation=action,tordre,process,,\n"
    assert french(Glosser(transfer=written(tmp_path / "mine.csv", HEADER + rows)), "крутка") == "tordage"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("стол,NOUN,,table,,,", "needs a gender"),
        ("стол,NON,,table,,f,", "unknown part of speech NON"),
        ("стол,NOUN,Case=Gn,table,,f,", "unknown value of Case Gn"),
        ("стол,NOUN,nxt=дом,table,,f,", "unknown condition nxt"),
        ("стол,NOUN,Case,table,,f,", "should be like"),
        ("стол,NOUN,,,,f,", "the French word is empty"),
        ("table,NOUN,,стол,,f,", "has Cyrillic letters"),
        ("стол,NOUN,,table,,f,yes", "needs a main row"),
        ("есть,VERB,,mange,,,", "no paradigm fits the verb mange"),
        ("еда,NOUN,,manger,action,m,", "no derivation `action` of manger"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, row, cause):
    with pytest.raises(InputError, match=rf"mine\.csv:2: .*{cause}"):
        Glosser(transfer=written(tmp_path / "mine.csv", f"{HEADER}{row}\n"))


def test_a_users_rule_replaces_ours(tmp_path, razbor):
    rule = '%% GM12: The past is always the imparfait.\ntense(Token, 4, "imperfect") :- verb(Token), past(Token).\n'
    done = razbor("gloss", "--text", "он написал", "--rules", written(tmp_path / "past.lp", rule))
    assert done.stdout.split()[2:] == ["il", "écrivait"]


def test_a_misspelt_predicate_in_a_users_rule_is_refused(tmp_path, razbor):
    rule = "%% level: transfer\n%% MY01: Mine.\nplural(Token) :- nuon(Token).\n"
    done = razbor("gloss", "--text", "дом", "--rules", written(tmp_path / "my.lp", rule), status=2)
    assert "my.lp:3: unknown predicate nuon/1" in done.stderr


def test_a_users_rule_cannot_choose_a_row_that_is_not_there(tmp_path):
    rule = "%% level: transfer\n%% MY01: Mine.\nequivalent(0, 0, 55).\n"
    with pytest.raises(InputError, match="does not exist"):
        Glosser(rules=written(tmp_path / "my.lp", rule)).text("дом")


def test_the_analysers_options_are_taken():
    assert tokens(Glosser(Analyser(guess=False)), "бокрёнками")[0].analysis is None


def test_text_is_aligned_and_wrapped(razbor):
    done = razbor("gloss", "--width", "30", stdin="Крутильные машины крутят метан Щукинова.")
    assert done.stdout.splitlines() == [
        "Крутильные машины",
        "retordeuses",
        "",
        "крутят             метан",
        "tordent (vriller)  méthane",
        "",
        "Щукинова         .",
        "[Chtchoukinova]  .",
    ]


def test_json_lines(razbor):
    known, unknown = json.loads(razbor("gloss", "--to", "jsonl", "--text", "книги Щукинова").stdout)["tokens"]
    assert (known["gloss"]["lemma"], known["gloss"]["form"], known["gloss"]["source"]) == ("livre", "livres", "model")
    assert (unknown["gloss"], unknown["transliteration"]) == (None, "Chtchoukinova")


def test_html_keeps_text_as_text(tmp_path, razbor):
    class Page(HTMLParser):
        tags, data = set(), []

        def handle_starttag(self, tag, _):
            self.tags.add(tag)

        def handle_data(self, data):
            self.data.append(data)

    razbor("gloss", "--explain", "--text", 'дом "><script>&', "-o", tmp_path / "page.html")
    page = Page()
    page.feed((tmp_path / "page.html").read_text(encoding="utf-8"))
    assert "script" not in page.tags
    assert {"дом", "maison", "&"} <= set(page.data)


def test_explain_names_the_row_the_rule_and_what_was_passed_over(razbor):
    said = razbor("explain", "--gloss", "я иду с другом", "--word", "с").stdout
    assert said.startswith("с → avec\n")
    assert "chosen: с → avec (french/transfer/base.csv:" in said
    assert "TL01: " in said
    assert "governs is not Gen" in said


def test_the_catalogue_lists_transfer_rules(razbor):
    listed = [
        json.loads(line) for line in razbor("rules", "TL*", "--without", "TL02", "--to", "jsonl").stdout.splitlines()
    ]
    assert {each["level"] for each in listed} == {"transfer"}
    assert [each["name"] for each in listed if not each["on"]] == ["TL02"]


def test_gaps_are_listed_by_frequency(razbor):
    done = razbor("lexicon", "gaps", "--csv", "--text", "Септа. Дом. Септы. Прорубь и септа. Хрюмбзик.")
    assert [row["russian"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["септа", "прорубь"]


def test_analysis_does_not_import_transfer():
    code = "import sys, razbor; razbor.Analyser().text('новый дом'); print([m for m in sys.modules if 'french' in m])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
