import json

import pytest

CONLLU = """# text = в саду.
1\tв\tx\tX\t_\t_\t_\t_\t_\t_
2\tсаду\tx\tX\t_\t_\t_\t_\t_\tSpaceAfter=No
3\t.\tx\tX\t_\t_\t_\t_\t_\t_
"""


def test_jsonl_has_the_documented_keys(razbor):
    sentence = json.loads(razbor("analyse", "--to", "jsonl", "--text", "в саду").stdout)
    token = sentence["tokens"][1]
    assert (sentence["text"], sentence["violations"], token["start"], token["end"]) == ("в саду", [], 2, 6)
    [analysis] = token["analyses"]
    assert analysis["feats"] == {"Animacy": "Inan", "Case": "Loc", "Gender": "Masc", "Number": "Sing"}
    assert [analysis[key] for key in ("lemma", "upos", "unit", "base", "source", "score")] == [
        "сад",
        "NOUN",
        "сад",
        "сад",
        "lexicon",
        1,
    ]
    assert analysis["segments"] == ["сад", "у"]
    assert analysis["atef"].items() >= {"KM": "01", "K": "NM", "C6": "6C"}.items()
    assert set(analysis["rules"]) >= {"1R01", "SB01", "ML21"}


def test_conllu_keeps_its_tokens_and_loses_its_labels(razbor):
    rows = razbor("analyze", "--from", "conllu", "--to", "conllu", stdin=CONLLU).stdout.splitlines()
    assert rows[0] == "# text = в саду."
    assert rows[2] == "2\tсаду\tсад\tNOUN\t_\tAnimacy=Inan|Case=Loc|Gender=Masc|Number=Sing\t0\troot\t_\tSpaceAfter=No"


def test_lines_stay_aligned(razbor):
    output = razbor(
        "analyse", "--from", "lines", "--to", "lemmas", "--no-context", stdin="Кошки спят. Все\n\nдома\n"
    ).stdout
    assert [len(line.split()) for line in output.splitlines()] == [4, 0, 1]
    assert output.startswith("кошка спать .")


def test_the_table_shows_no_control_character(razbor):
    output = razbor("analyse", stdin="стол \x1b[2J").stdout
    assert "Case=Nom" in output
    assert "\x1b" not in output


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["absent.txt"], "absent.txt: No such file"),
        (["--without", "PP99", "--text", "а"], "no rule is named PP99"),
        (["--spelling", "modren", "--text", "а"], "did you mean modern"),
        (["--from", "conllu", "--text", "1\tа"], "--text:1: expected"),
    ],
)
def test_bad_input_is_named(razbor, arguments, complaint):
    assert complaint in razbor("analyse", *arguments, status=2).stderr


def test_rules_lists_the_catalogue_and_shows_a_rule(razbor):
    assert "терплю" in next(line for line in razbor("rules").stdout.splitlines() if line.startswith("YR11"))
    assert 'calls_for("YR11"' in razbor("rules", "YR11").stdout
