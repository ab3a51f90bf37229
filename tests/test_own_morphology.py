import pytest

from razbor import Analyser, InputError

SUFFIXES = """format,suffix,family,part,needs,feats,atef,makes,lemma
DN05,ш,noun,DRV,A=ANI G=M DC=2,,,SEJ04+ANI,
DN06,-к-,noun,,A=ANI G=M DC=2,,,SOJ5+ANI,
DN06,ок,noun,,A=ANI G=M DC=2,,,SOJ4+ANI+ONLY=GENPL,ка
DP06,льщик,verb,,PS=1,,,SOM05+ANI,
DN07,оподобн,noun,,DC=2,,,AJ06,
"""


def known(analyser, word):
    return {(each.lemma, each.upos, each.feats.get("Case")) for each in analyser.word(word) if each.source != "guess"}


def with_file(folder, text):
    (folder / "own.csv").write_text(text, "utf-8")
    return Analyser(context=False, lexicons=folder / "own.csv")


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    return with_file(tmp_path_factory.mktemp("own"), SUFFIXES)


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("блогершами", ("блогерша", "NOUN", "Ins")),
        ("тренеркой", ("тренерка", "NOUN", "Ins")),
        ("тренерок", ("тренерка", "NOUN", "Gen")),
        ("мечтальщику", ("мечтальщик", "NOUN", "Dat")),
        ("тумблероподобную", ("тумблероподобный", "ADJ", "Acc")),
    ],
)
def test_a_suffix_of_ones_own_makes_words(extended, word, reading):
    assert reading in known(extended, word)
    assert all("RA01" in each.rules and "Aspect" not in each.feats for each in extended.word(word))


@pytest.mark.parametrize("word", ["блогершы", "блогершов", "тумблерша", "тренерк"])
def test_it_needs_its_base_and_its_endings(extended, word):
    assert not known(extended, word)


def test_its_words_inflect_and_go_with_the_rule(extended):
    assert extended.inflect("тренерка", "Case=Gen Number=Plur").text == "тренерок"
    assert extended.word("блогерша")[0].unit == "блогер"
    assert not known(extended.without("RA01"), "блогерша")


def test_an_ending_can_be_added_or_hidden(tmp_path, analyser):
    own = with_file(
        tmp_path,
        "ending,family,part,needs,feats,atef,action\n"
        "ама,noun,INSPL,DC=1|2|3|4,Case=Ins|Number=Plur,ST=VAR,\nою,noun,,,,,hide\n",
    )
    assert (known(own, "столама"), known(own, "школою")) == ({("стол", "NOUN", "Ins")}, set())
    assert not known(own, "дыняма")
    assert known(analyser, "школою")


def test_a_prefix_can_be_added_or_hidden(tmp_path):
    own = with_file(tmp_path, "prefix;format;action\nзюзе-;NOMINAL;\nпо;COMPARATIVE;hide\n")
    assert (known(own, "зюзешколой"), known(own, "потруднее")) == ({("зюзешкола", "NOUN", "Ins")}, set())


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("suffix,family,makes\nша,noun,SEJ04", "without its ending"),
        ("suffix,family,makes\nш,noun,", "needs the format"),
        ("suffix,family,makes\nsh,noun,SEJ04", "Russian letters"),
        ("suffix,family,makes\nш,nuon,SEJ04", "unknown family"),
        ("suffix,family,makes\nнича,noun,VET1RI3", "noun or an adjective"),
        ("suffix,family,needs,makes\nш,noun,A=ANIM,SEJ04", "A has no value ANIM"),
        ("ending,family,part\nама,noun,INSPL", "needs the feats"),
        ("ending,family,feats\nама,noun,Case=Ins", "unknown part"),
        ("ending,family,action\nама,noun,hide", "no such ending"),
        ("prefix,format\nзюзе,NOUN", "NOMINAL"),
    ],
)
def test_a_faulty_row_is_refused_with_its_line(tmp_path, text, complaint):
    with pytest.raises(InputError, match=rf"own\.csv:2: .*{complaint}"):
        with_file(tmp_path, text)
