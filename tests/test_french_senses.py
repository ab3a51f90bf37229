import gzip

import pytest

from razbor import InputError
from razbor.french import Glosser
from razbor.french.dictionaries import Dictionaries
from razbor.french.parallel import read_pairs, split_off
from razbor.french.ranking import Ranker
from razbor.loaders.french.rows import TransferRow
from razbor.loaders.french.verbs import verb_rows


def noun(russian, french, gender, when=""):
    return TransferRow(russian, "NOUN", when, french, "noun", gender)


ROWS = [
    noun("лук", "arc", "m"),
    noun("лук", "oignon", "m"),
    noun("стол", "table", "f"),
    noun("машина", "machine", "f"),
    noun("автомобиль", "voiture", "f"),
    noun("мир", "paix", "f", "near=война"),
    noun("мир", "monde", "m"),
    noun("домохозяйка", "femme au foyer", "f"),
    noun("очаг", "foyer", "m"),
]
PAIRS = [
    ("Лук на столе.", "L'oignon est sur la table."),
    ("Где лук?", "Où sont les oignons ?"),
    ("Где стол?", "Où est la table ?"),
    ("Где машина?", "Où est la voiture ?"),
    ("Машина здесь.", "La voiture est ici."),
    ("Вот машина.", "Voici la voiture."),
    *[("Вот мир.", "Voici la paix.")] * 3,
    *[("Вот домохозяйка.", "Voici le foyer.")] * 3,
]


def test_the_equivalent_that_translators_use_comes_first(pipeline):
    rows = Ranker(pipeline, ROWS, Dictionaries().generator).ranked(PAIRS)
    # стол is right as it is, paix has its condition, and foyer is only a piece of a listed phrase.
    assert [(row.russian, row.french, row.gender) for row in rows if not row.synonym] == [
        ("лук", "oignon", "m"),
        ("машина", "voiture", "f"),
    ]


def test_many_short_sentences_do_not_outvote_prose(pipeline):
    long = ("Вот тут и там уже давно и всегда стоит лук.", "Ici et là, depuis toujours, voici un arc.")
    other = (long[0].replace("лук", "стол"), long[1].replace("un arc", "une table"))
    pairs = [*[("Лук.", "Oignons.")] * 30, *[long, other] * 12]
    ranker = Ranker(pipeline, ROWS, Dictionaries().generator)
    assert [row.french for row in ranker.ranked(pairs[:30]) if not row.synonym] == ["oignon"]
    assert [row for row in ranker.ranked(pairs) if row.russian == "лук"] == []


def test_pairs_are_read_and_the_last_tenth_is_kept_out(tmp_path):
    path = tmp_path / "pairs.tsv.gz"
    path.write_bytes(gzip.compress("".join(f"дом {number}\tmaison\r\n" for number in range(20)).encode()))
    counted, kept_out = split_off(read_pairs(path))
    assert (len(counted), kept_out) == (18, [("дом 18", "maison"), ("дом 19", "maison")])
    path.write_text("дом\tmaison\nсад\n", "utf-8")
    with pytest.raises(InputError, match=r"pairs\.tsv\.gz:2: expected"):
        read_pairs(path)


def test_a_list_of_verbs_loses_its_remarks_and_prepositions(tmp_path):
    path = tmp_path / "verbs.tsv"
    path.write_text("verb\tfrench\nскучать\ts’ennuyer de; languir (rare) / user qqch\n", "utf-8")
    rows = verb_rows(path, {"de"}, lambda row: True)
    assert [(row.french, row.synonym) for row in rows] == [("s'ennuyer", ""), ("languir", "yes"), ("user", "yes")]


@pytest.mark.parametrize(
    ("text", "word", "french"),
    [
        ("На рынке я купил лук.", "лук", "oignon"),
        ("Он натянул лук.", "лук", "arc"),
        ("Квартиру у моря мы сняли в мае.", "сняли", "louer"),
        ("Он снял в квартире пальто.", "снял", "enlever"),
        ("Она сдала трудный экзамен.", "сдала", "réussir"),
        ("Он играет на скрипке.", "на", "de"),
        ("Он играет на улице.", "на", "dans"),
        ("Он играет на крыше.", "на", "sur"),
        ("Он живёт тут с 1986 года.", "с", "depuis"),
        ("Мост построят к 2030 году.", "к", "d'ici"),
        ("Мост построили к 1976 году.", "к", "en"),
        ("Он считает, что мы правы.", "считает", "penser"),
        ("Он считает деньги.", "считает", "compter"),
        ("Пострадавших увезли в больницу.", "Пострадавших", "victime"),
    ],
)
def test_a_sense_is_chosen_by_its_links(glosser, text, word, french):
    assert [token.gloss.lemma for token in glosser.text(text)[0].tokens if token.text == word] == [french]


@pytest.fixture(scope="module")
def glosser():
    return Glosser()
