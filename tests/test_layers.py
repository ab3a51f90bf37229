import pickle

import pytest

from razbor import Analyser, InputError

CLEAN = "base,format,lemma\nзюзябр,SOJ1+ANI,зюзябра\nNA,FORM+PROPN,NA\nNULL,FORM+NOUN,NULL\n01,FORM+NOUN,01\n"


@pytest.fixture
def layered(tmp_path):
    def make(*contents):
        paths = [tmp_path / f"mine{number}.csv" for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Analyser(lexicons=paths)

    return make


def listed(analyser, word):
    return {(each.lemma, each.upos) for each in analyser.word(word) if each.source == "lexicon"}


SAVED = {
    "clean": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf16 with tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "1251 with semicolons": CLEAN.replace(",", ";").replace("\n", "\r\n").encode("cp1251"),
    "title and blank rows": ("Мой словарь, 2026,\n,,\n" + CLEAN.replace("\n", "\n,,\n\n")).encode(),
    "headers in capitals": CLEAN.replace("base,format,lemma", "Base,FORMAT,Lemma").encode(),
    "stray spaces": CLEAN.replace(",", " ,\u00a0").replace("+", " + ").encode(),
    "quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()).encode(),
    "a column of one's own": CLEAN.replace("\n", ",перевод\n").encode(),
    "dos": CLEAN.encode("cp866"),
    "empty columns": CLEAN.replace("\n", ",,\n").encode(),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_file_is_read_however_a_spreadsheet_saved_it(layered, how):
    analyser = layered(SAVED[how])
    assert [(each.lemma, each.feats["Case"], each.source) for each in analyser.word("зюзябрами")] == [
        ("зюзябра", "Ins", "lexicon")
    ]
    assert [listed(analyser, word) for word in ("NA", "NULL", "01")] == [
        {("NA", "PROPN")},
        {("NULL", "NOUN")},
        {("01", "NOUN")},
    ]


def test_the_grammar_makes_a_lemma_that_is_left_out(layered):
    analyser = layered("base,format,unit\nзюзябк,SOM06,\nзюзяк,SOJ4+PROPN,\nзюзя,VPS1I3,зюзять\nзюж,VET5DI3,зюзять\n")
    assert listed(analyser, "зюзябку") == {("зюзябок", "NOUN")}
    assert listed(analyser, "Зюзяке") == {("Зюзяка", "PROPN")}
    assert listed(analyser, "зюжут") == {("зюзять", "VERB")}


def test_override_replaces_only_the_same_part_of_speech(layered, analyser):
    mine = layered("base,format,lemma,action\nпеч,SQYU3,печь,override\n")
    assert ("печь", "NOUN") in listed(analyser, "печами")
    assert listed(mine, "печами") == set()
    assert listed(mine, "печь") == {("печь", "NOUN"), ("печь", "VERB")}


def test_hide_takes_a_lemma_a_part_of_speech_or_one_row(layered):
    mine = layered("base,format,lemma,action\n,,сталь,hide\n,NOUN,печь,hide\nтыщ,,,hide\n,,мыться,hide\n")
    assert {lemma for lemma, _ in listed(mine, "стали")} == {"стать"}
    assert listed(mine, "печь") == {("печь", "VERB")}
    assert (listed(mine, "тыщу"), listed(mine, "тысячу")) == (set(), {("тысяча", "NOUN")})
    assert (listed(mine, "моюсь"), listed(mine, "мыть")) == (set(), {("мыть", "VERB")})


def test_a_later_file_lies_over_an_earlier_one(layered):
    add, hide = "base,format\nзюзябр,SOJ1\n", "lemma,action\nзюзябра,hide\n"
    assert listed(layered(add, hide), "зюзябру") == set()
    assert listed(layered(hide, add), "зюзябру") == {("зюзябра", "NOUN")}


def test_terms_are_added_and_hidden(layered, analyser):
    mine = layered("words,unit,action\n~синий ~стол,синий стол,\nжёсткий диск,,hide\n")

    def units(one, text):
        return [span.unit for span in one.text(text)[0].spans]

    assert units(mine, "нет синего стола") == ["синий стол"]
    assert (units(analyser, "нет жёсткого диска"), units(mine, "нет жёсткого диска")) == (["жёсткий диск"], [])


def test_formats_are_added_overridden_and_hidden(layered, analyser):
    formats = "format,variables,action\nMINE,SOM01 NP=2,\nSOM08,SOM08 GP=2,override\nSEM30,,hide\n"
    mine = layered("base,format\nзюзябр,MINE\n", formats)
    assert {each.feats["Number"] for each in mine.word("зюзябра")} == {"Sing", "Plur"}
    assert ("солдат", "NOUN") in listed(mine, "солдатов") - listed(Analyser(), "солдатов")
    assert ("путь", "NOUN") in listed(analyser, "путями") - listed(mine, "путями")


def test_a_rows_syntax_beats_our_government_table(layered):
    mine = layered("base,format,syntax,lemma,action\nног,SOJ4,FS16,нога,override\n")
    assert {each.atef["FS"] for each in mine.word("ногу")} == {"FS16"}


def test_the_notation_is_a_dictionary_too(layered):
    assert listed(layered("ZYUZYABR ==SOJ1 (FS03, ZYUZYABRA).\n"), "зюзябру") == {("зюзябра", "NOUN")}


def test_capitals_in_a_code_page_are_not_taken_for_another(layered):
    assert listed(layered("ЗЮЗЯБР ==SOJ1 (FS03, ЗЮЗЯБРА).\n".encode("cp1251")), "зюзябру") == {("зюзябра", "NOUN")}


def test_layers_survive_pickling_and_an_edit_takes_effect(layered):
    first = pickle.dumps(layered("base,format\nзюзябр,SOJ1\n"))
    assert listed(layered("base,format\nзюзябр,SOM01\n"), "зюзябру") == {("зюзябр", "NOUN")}
    assert listed(pickle.loads(first), "зюзябру") == {("зюзябра", "NOUN")}


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("base,format\nдом,SOM04\nстол,SOM99\n", ":3: unknown format SOM99"),
        ("base,format,lema\nстол,SOM01,стол\n", ":1: unknown column lema; did you mean lemma"),
        ("base,format,action\nстол,SOM01,drop\n", ":2: action is drop"),
        ("base,format,version\nстол,SOM01,2\n", ":2: the row is in version 2"),
        ("base,format\n????,SOM01\n", ":2: the base .* was damaged"),
        ("base,format\nновый стол,SOM01\n", ":2: .* has a space"),
        ("base,format\nах,FORM\n", ":2: the format FORM needs a part of speech"),
        ("base,format\nпиш,VET5DI3\n", ":2: the lemma is empty"),
        ("стол,SOM01\n", ":1: no header row"),
        ("format,variables\nSOM01,SOM01 GP=1\n", ":2: the format SOM01 exists"),
        ("words\nстол\n", ":2: a term has two words"),
        ("STOL ==SOM01 (FS03, STOL).\n\nDOM ==SOM04 (FS03 DOM\n", ":[34]: expected"),
    ],
)
def test_a_bad_file_gets_file_line_and_cause(layered, content, complaint):
    with pytest.raises(InputError, match="mine0.csv" + complaint):
        layered(content)
