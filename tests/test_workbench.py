import random

import pytest

from razbor import InputError
from razbor.loaders.user.reading import read_rows
from razbor.loaders.user.rows import ADD, Row
from razbor.options import Options, UserFile
from razbor.tools.small_tables import table
from razbor.tools.workbench.coherence import faults
from razbor.tools.workbench.converting import as_csv, as_notation
from razbor.tools.workbench.decoding import decode
from razbor.tools.workbench.full_forms import full_forms
from razbor.tools.workbench.units import units
from razbor.words.layers import with_lemmas

FAULTY = """base,format,syntax,lemma,unit,action
зюзябр,SOJ1,,зюзябра,,
зюзюн,SOM99,,зюзюн,,
зюзюк,SOM01,,зюзюк,,
зюзябр,SOJ1,,зюзябра,,
зюж,VET5DI3,,зюзать,,
кузюб,SOM01,,кузюб,,
кузюб,SOM04,,кузюб,,
музюб,SOM01,,музюб,несусветие,
лузюб,SOM01,,лузюбка,,
завод,SOM01,,завод,,
,,,пузюб,,hide
тузюб,SOM01+NO=GENPL,,тузюб,стол,
рузюб,SQYU4,,рузюбь,,
"""
NOTATION = """\
-SYNTACTIC EXCLUSIVE-
G := (F, M, N);
-MORPHOLOGICAL NONEXCLUSIVE-
PZ := (1a, 1b);
KRUKH ==B64A3 (U27, KRUTITQ).
THUK ==SOJ4+ANI (, THUKA).
"NA" ==FORM+PROPN (FS10 FS04).
-NIBUDQ ==FORM+PART (FQ18, -NIBUDQ).
"""


@pytest.fixture(scope="module")
def read(pipeline):
    return lambda text: read_rows("mine", text, pipeline.lexicon.tables.letters["geta"])


def test_check_finds_every_kind_of_fault_and_nothing_else():
    files = UserFile("a.csv", FAULTY.encode()), UserFile("b.csv", "words\n~синий ~столище2\n~синий ~стол\n".encode())
    assert [(each.place, each.kind) for each in faults(Options(lexicons=files))] == [
        ("a.csv:3", "format"),
        ("a.csv:4", "letter"),
        ("a.csv:5", "duplicate"),
        ("a.csv:6", "hole"),
        ("a.csv:7", "overlap"),
        ("a.csv:9", "unit"),
        ("a.csv:10", "lemma"),
        ("a.csv:11", "duplicate"),
        ("a.csv:12", "idle"),
        ("a.csv:14", "hole"),
        ("b.csv:2", "term"),
    ]


def test_the_check_command_has_an_exit_status(razbor, tmp_path):
    (tmp_path / "a.csv").write_text("base,format\nзюзябр,SOJ1\n", "utf-8")
    (tmp_path / "b.csv").write_text("base,format,lemma\nзюзюк,SOM01,зюзюк\n", "utf-8")
    assert razbor("lexicon", "check", tmp_path / "a.csv").stdout == ""
    assert "b.csv:2: letter: the last letter" in razbor("lexicon", "check", tmp_path / "b.csv", status=1).stdout


def test_the_notation_survives_csv(read, pipeline):
    rows = read(NOTATION)
    assert [row.entry[:5] for row in rows[2:4]] == [
        ("круч", "B64A3", "U27", "", "крутить"),
        ("щук", "SOJ4+ANI", "", "", "щука"),
    ]
    tables = ["".join(as_csv([row for row in rows if row.table == kind])) for kind in ("variables", "words")]
    again = [row for text in tables for row in read(text)]
    assert "".join(as_notation(again, pipeline, transcribed=True)) == NOTATION


def test_the_papers_spacing_is_read(read):
    rows = read("G: = (F, M, N); P: = (1, 2),\n** a comment\nМЕТАН\t==SOM15 (FS14 ,МЕТАН ) .")
    assert [(row.place, row.cells[0]) for row in rows] == [("mine:1", "G"), ("mine:1", "P"), ("mine:3", "МЕТАН")]


def test_our_rows_survive_the_notation(read, pipeline):
    entries = random.Random(6).sample(list(pipeline.lexicon), 300)
    entries += [entry for lemma in ("идти", "я", "ребенок", "-нибудь") for entry in pipeline.lexicon.lexeme(lemma)]
    rows = [Row(str(number), "words", ADD, entry) for number, entry in enumerate(entries)]
    again = read("".join(as_notation(rows, pipeline, transcribed=False)))
    restored = [row.entry for row in with_lemmas(again, pipeline.paradigms, pipeline.lexicon.tables)]
    assert [each._replace(unit=each.unit or each.lemma) for each in restored] == [
        each._replace(unit=each.unit or each.lemma) for each in entries
    ]


def test_what_is_no_transcription_is_refused(read):
    with pytest.raises(InputError, match="mine:2: HOUSE is neither Cyrillic nor the transcription"):
        read("DOM ==SOM04 (, DOM).\nHOUSE ==SOM01 (, DOM).")


def test_a_unit_shows_its_derivatives(pipeline):
    [(name, members)] = units(pipeline, "трудностями")
    assert (name, members[0].lemma) == ("трудный", "трудный")
    assert ("трудность", "NOUN") in [each[:2] for each in members]
    [(_, derivable)] = units(pipeline, "тумблер", productive=True)
    assert ("тумблерный", "ADJ", "derived") in [each[:3] for each in derivable]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("SOM06+ANI", "nominative singular: bare with mobile о"),
        ("VET1RP3+NO=PSP|GPR", "lacks: past passive participle; present gerund"),
        ("FV09", "governed preposition: о with the locative"),
        ("K=NM C6=6C", "case: locative masculine or neuter singular"),
        ("Case=Gen,Dat|Number=Sing", "case: genitive; dative"),
        ('{"FM": "SOM01", "CP1": "ACC GEN"}', "first complement: accusative; genitive"),
    ],
)
def test_codes_are_put_into_words(pipeline, text, meaning):
    assert meaning in dict(decode(text, pipeline.lexicon.tables.schema)).values()


def test_every_value_has_a_gloss(pipeline):
    glossed = {row[:2] for row in table("glosses", "variable value gloss")}
    variables = pipeline.lexicon.tables.schema.variables
    assert {(name, value) for name in variables for value in ("", *variables[name].values)} == glossed


def test_the_full_forms_are_what_analysis_knows(pipeline, analyser):
    rows = list(full_forms(pipeline.lookup, [*pipeline.lexicon.lexeme("мыть"), *pipeline.lexicon.lexeme("москва")]))
    assert {"моешь", "мывшимися", "Москвой"} <= {row[0] for row in rows}
    for form, lemma, upos, feats, *_ in rows:
        found = [(each.lemma, each.upos, "|".join(map("=".join, each.feats.items()))) for each in analyser.word(form)]
        assert (lemma, upos, feats) in found
