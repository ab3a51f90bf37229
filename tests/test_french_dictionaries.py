import csv
import gzip

import pytest

from razbor.french import coherence
from razbor.french.dictionaries import FRENCH, Dictionaries
from razbor.french.importing import general_dictionary
from razbor.loaders.french.rows import key
from razbor.support.errors import InputError
from razbor.support.resources import LEXICON

PERSONS = ("1s", "2s", "3s", "1p", "2p", "3p")
FREEDICT = """\
chat /ʃa/ <n, masc>
1. кот, ко́шка 2.
Animal
2. чат
chatte /ʃat/ <n, fem>
кошка
chemin de fer /ʃə.mɛ̃ də fɛʁ/ <n, masc>
железная дорога
rotation /ʁɔ.ta.sjɔ̃/ <n>
вращение
s'en aller /sɑ̃.n‿a.le/ <v>
уходить
"""


@pytest.fixture(scope="module")
def dictionaries():
    return Dictionaries()


@pytest.mark.parametrize(
    ("verb", "series", "forms"),
    [
        ("manger", "imperfect", "mangeais mangeais mangeait mangions mangiez mangeaient"),
        ("lancer", "present", "lance lances lance lançons lancez lancent"),
        ("préférer", "present", "préfère préfères préfère préférons préférez préfèrent"),
        ("rappeler", "future", "rappellerai rappelleras rappellera rappellerons rappellerez rappelleront"),
        ("choisir", "present", "choisis choisis choisit choisissons choisissez choisissent"),
        ("répartir", "present", "répartis répartis répartit répartissons répartissez répartissent"),
        ("repartir", "present", "repars repars repart repartons repartez repartent"),
        ("tordre", "present", "tords tords tord tordons tordez tordent"),
        ("aller", "subjunctive", "aille ailles aille allions alliez aillent"),
        ("faire", "present", "fais fais fait faisons faites font"),
        ("prédire", "present", "prédis prédis prédit prédisons prédisez prédisent"),
        ("obtenir", "conditional", "obtiendrais obtiendrais obtiendrait obtiendrions obtiendriez obtiendraient"),
        ("falloir", "present", "None None faut None None None"),
    ],
)
def test_conjugation(dictionaries, verb, series, forms):
    assert [str(dictionaries.generator.form(verb, "verb", series, person)) for person in PERSONS] == forms.split()


@pytest.mark.parametrize(
    ("unit", "derivation", "slot", "form"),
    [
        ("œil", "noun", "mp", "yeux"),
        ("festival", "noun", "mp", "festivals"),
        ("journal", "noun", "mp", "journaux"),
        ("pomme de terre", "noun", "fp", "pommes de terre"),
        ("chef d'État", "noun", "mp", "chefs d'État"),
        ("grand-père", "noun", "mp", "grands-pères"),
        ("vice-président", "noun", "mp", "vice-présidents"),
        ("porte-parole", "noun", "mp", "porte-parole"),
        ("sec", "adjective", "fp", "sèches"),
        ("socio-économique", "adjective", "mp", "socio-économiques"),
        ("en bois", "adjective", "fp", "en bois"),
        ("d'or", "adjective", "fp", "d'or"),
        ("plus grand", "adjective", "fs", "plus grande"),
        ("tordre", "agent", "fp", "tordeuses"),
    ],
)
def test_declension(dictionaries, unit, derivation, slot, form):
    assert dictionaries.generator.form(unit, derivation, "nominal", slot) == form


def test_elision_spares_an_aspirate_h(dictionaries):
    assert [dictionaries.generator.join(["de", word]) for word in ("eau", "homme", "héros")] == [
        "d'eau",
        "d'homme",
        "de héros",
    ]


def test_shipped_dictionaries_are_coherent(dictionaries):
    assert list(coherence.faults(dictionaries, dictionaries.generator)) == []


def test_coherence_lists_every_fault(tmp_path, razbor):
    own = tmp_path / "own.csv"
    own.write_text("russian,upos,french,derivation\nстол,NOUN,table,\nеда,NOUN,manger,action\n", encoding="utf-8")
    lines = razbor("lexicon", "coherence", "--transfer", own, status=1).stdout.splitlines()
    assert [line.split(": ")[0] for line in lines[:-1]] == [f"{own}:2", f"{own}:3"]


@pytest.mark.parametrize("table", ["function_words", "pronouns", "numerals"])
def test_every_function_word_has_a_default_of_ours(dictionaries, table):
    with (LEXICON / "closed" / f"{table}.csv").open(encoding="utf-8") as file:
        lemmas = {key(row["lemma"]) for row in csv.DictReader(file)}
    lacking = [
        lemma
        for lemma in sorted(lemmas)
        if not any(row.source == "model" and not row.when for row in dictionaries.rows(lemma))
    ]
    assert lacking == []


def test_dictionaries_are_written_as_they_are_read(tmp_path, razbor, dictionaries):
    transfer, generation = tmp_path / "transfer.csv", tmp_path / "generation.csv"
    razbor("lexicon", "transfer", "--subject", "technical", "-o", transfer)
    assert transfer.read_bytes() == (FRENCH / "transfer" / "technical.csv").read_bytes()
    razbor("lexicon", "generation", "tordre", "cheval", "-o", generation)
    assert {"tordre,action,torsion,mot,f", "cheval,noun,chev,cheval,"} <= set(generation.read_text("utf-8").split())
    again = Dictionaries(transfer=[transfer], generation=[generation])
    assert again.generator.derivations("tordre") == dictionaries.generator.derivations("tordre")


def test_inversion(tmp_path):
    source = tmp_path / "fra-rus.dict.dz"
    source.write_bytes(gzip.compress(FREEDICT.encode()))
    assert [(row.russian, row.french, row.gender) for row in general_dictionary(source, FRENCH)] == [
        ("вращение", "rotation", "f"),
        ("~железный ~дорога", "chemin de fer", "m"),
        ("кот", "chat", "m"),
        ("кошка", "chat", "m"),
        ("кошка", "chatte", "f"),
        ("чат", "chat", "m"),
    ]
    source.write_bytes(gzip.compress(FREEDICT.encode())[:40])
    with pytest.raises(InputError, match="not a dictd dictionary"):
        general_dictionary(source, FRENCH)
