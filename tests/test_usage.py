import pytest

from razbor.loaders.bases import load_bases
from razbor.loaders.opencorpora.corrections import identity, load_corrected, load_corrections
from razbor.support.errors import InputError
from razbor.support.resources import LEXICON
from razbor.tools.inflecting.customs import NON_STANDARD, customs
from razbor.tools.inflecting.standard import is_non_standard, standard_form
from razbor.tools.small_tables import table
from razbor.words.generation import row_forms
from razbor.words.lexicon import key_of


@pytest.mark.parametrize(
    ("word", "standard"),
    [("ехай", "поезжай"), ("стулы", "стулья"), ("шестистами", "шестьюстами"), ("ложит", "кладёт"), ("ихнего", "")],
)
def test_a_non_standard_form_is_known_with_its_replacement(pipeline, word, standard):
    reading = pipeline.reader.word(word).readings[0]
    assert is_non_standard(word, reading)
    assert standard_form(pipeline.lookup, reading) == standard


@pytest.mark.parametrize("word", ["поезжай", "стулья", "стула", "дверьми", "договора", "кино"])
def test_a_standard_form_is_not_labelled_so(pipeline, word):
    assert not any(is_non_standard(word, each) for each in pipeline.reader.word(word).readings)


def test_every_non_standard_row_labels_a_form_of_the_lexicon(pipeline):
    for use, lemma, *_ in table("generation/usage", "use lemma forms feats atef"):
        if use == NON_STANDARD:
            forms = [form for row in pipeline.lexicon.lexeme(lemma) for form in row_forms(pipeline.lookup, row)]
            assert use in {customs().use(*form) for form in forms}, lemma


def test_each_correction_meets_the_imported_row_that_it_names(pipeline):
    imported = "".join(
        path.read_text("utf-8") for path in (LEXICON / "bases").glob("*s.csv") if "corr" not in path.name
    )
    for row in load_corrections(LEXICON / "bases/corrections.csv", pipeline.lexicon.tables.schema):
        listed = identity(row.entry) in map(identity, pipeline.lexicon.entries(key_of(row.entry.base)))
        assert listed == (row.action == "add"), row
        assert row.action == "add" or f"\n{row.entry.base},{row.entry.format}," in imported, row


def test_corrections_apply_to_whatever_was_imported(pipeline, tmp_path):
    nouns, corrections, schema = tmp_path / "nouns.csv", tmp_path / "corrections.csv", pipeline.lexicon.tables.schema
    nouns.write_text("base,format,lemma\nстол,SOM03,стол\nдом,SOM04,дом\n", "utf-8")
    corrections.write_text("action,base,format,lemma,why\nhide,стол,SOM03,стол,\nadd,стол,SOM01,стол,\n", "utf-8")
    _, house = load_bases(nouns, schema)
    assert load_corrected([corrections, nouns], schema) == [
        house,
        house._replace(base="стол", format="SOM01", lemma="стол"),
    ]
    corrections.write_text("action,base,format,lemma,why\ndrop,стол,SOM03,стол,\n", "utf-8")
    with pytest.raises(InputError, match=r"corrections\.csv:2: action is drop"):
        load_corrected([corrections], schema)
