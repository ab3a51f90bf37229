import csv
import io
import json
import subprocess
import sys
from html.parser import HTMLParser

import pytest

from razbor.corpus.writers.jsonl import analysis_record, dumps
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.text import tokenise

AWKWARD = (
    'Мы гуляли в\nсаду, "и" =1+1 @кто -- <script>alert(1)</script> $x$ & \\ \x00\x1b\ufffd. '
    "Человека-паука зовут Петя\u2028 и\u0306од, е\u0308ж,за\u0301мок\ufeff, 5-го 😀 hello www.a.ru _ #море.\n\n"
    "Он читал эти книги, которые были кем-то написаны; двое сидя говорили: не надо бы! Её сын лучше всех."
)


def one_token(form):
    return f"1\t{form}" + "\t_" * 8 + "\n"


def table(text, delimiter=","):
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:], newline=""), delimiter=delimiter))


@pytest.mark.parametrize("context", [True, False])
def test_jsonl_is_what_the_json_module_would_write(written, pipeline, context):
    using = pipeline if context else Pipeline(Options(context=False))
    lines = written("jsonl", AWKWARD * 2, using=using).splitlines()
    assert lines == [dumps(json.loads(line)) for line in lines]

    sentences = using.sentences(tokenise.sentences([AWKWARD * 2], using.reader.abbreviates))
    assert [dumps(token["analyses"]) for line in lines for token in json.loads(line)["tokens"]] == [
        dumps(list(map(analysis_record, token.analyses))) for each in sentences for token in each.tokens
    ]


def test_conllu_passes_the_official_validator(written, tmp_path):
    pytest.importorskip("udtools")
    output = written("conllu", AWKWARD, "Ещё один текст.\n\nДа\n\nОн живёт в дерев-\nне у реки.")

    def validate(text, level):
        (tmp_path / "out.conllu").write_text(text, encoding="utf-8")
        command = [sys.executable, "-m", "udtools.cli", "--lang", "ru", "--level", level, tmp_path / "out.conllu"]
        return subprocess.run(command, capture_output=True, text=True)

    assert (done := validate(output, "2")).returncode == 0, done.stderr
    assert validate(output.replace("SpaceAfter=No", "_"), "2").returncode == 1


def test_conllu_has_a_row_for_each_part_of_a_word_typed_apart(written):
    rows = [line.split("\t")[:4] for line in written("conllu", "въ дерев-\nнѣ").splitlines()[3:5]]
    assert rows == [["2", "дерев-", "деревня", "NOUN"], ["3", "нѣ", "_", "X"]]
    assert "1\t10 000\t" in written("conllu", one_token("10 000"), layout="conllu")


@pytest.mark.parametrize("form", ["=1+1", "+7", "-1", "@SUM(A1)", '=HYPERLINK("a",";")', "'x"])
def test_no_csv_cell_is_a_formula(written, form):
    [row] = table(written("csv", one_token(form), layout="conllu"))
    assert row["form"] == "'" + form
    assert not any(cell.startswith(tuple("=+-@")) for cell in row.values())


def test_csv_has_the_rows_and_columns_of_a_frame(written, analyser):
    rows = table(written("csv", AWKWARD, "Стали. Мыла.", rows="analysis", semicolons=True), ";")
    frame = analyser.frame([AWKWARD, "Стали. Мыла."], rows="analysis")
    assert list(rows[0]) == list(frame.columns)
    assert [int(row["sentence"]) for row in rows] == list(frame["sentence"])
    assert [float(row["score"].replace(",", ".")) for row in rows] == list(frame["score"])
    assert [row["Case"] for row in rows] == list(frame["Case"].astype(object).fillna(""))


def test_the_tree_has_the_levels_of_the_paper(written):
    lines = written("tree", "Вижу человека-паука. Да.").splitlines()
    nodes = [(len(line) - len(line.lstrip()), line.split()[0]) for line in lines]
    assert nodes[:8] == [
        (0, "ULTXT"),
        (2, "ULFRA"),
        (4, "ULOCC"),
        (6, "'видеть'"),
        (4, "ULOCC"),
        (6, "ULMCP"),
        (8, "'человек'"),
        (8, "'паук'"),
    ]
    assert "  ULFRA 2" in lines


def test_lemmas_with_grammar_absent_or_folded(written):
    assert written("lemmas", "в саду") == "в сад\n"
    folded = written("lemmas", "стали", folded=True)
    assert folded.startswith("стали{стать:VERB|")
    assert ";сталь:NOUN|Animacy=Inan|Case=Acc,Dat,Gen,Loc,Nom|Gender=Fem|Number=Plur,Sing" in folded


@pytest.mark.parametrize(("by", "first"), [("form", "в,2"), ("lemma", "трудность,3"), ("unit", "трудный,4")])
def test_frequency_lists(written, by, first):
    lines = written("frequencies", "В трудности, в трудностях.", "Трудность! Трудный...", by=by).splitlines()
    assert lines[0] == f"\ufeff{by},count,ipm"
    assert lines[1].startswith(first + ",")
    assert sum(int(line.split(",")[1]) for line in lines[1:]) == 6


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.text += data


def test_the_page_is_self_contained_and_text_stays_text(written):
    attack = "<img/src=x/onerror=alert(1)>"
    page = Page(written("html", one_token(attack), layout="conllu") + written("html", AWKWARD))
    assert page.tags.isdisjoint({"script", "img", "link", "a"})
    assert page.attributes.isdisjoint({"src", "href", "onerror"})
    assert attack in page.text


def test_the_page_shows_what_stands_and_what_was_rejected(written):
    standing, rejected = Page(written("html", "из стали").split("<summary>стали")[1]).text.split("rejected")
    assert "Case=Gen" in standing and "Case=Dat" not in standing
    assert "Case=Dat" in rejected
    assert "PP11 Prepositions such as" in rejected


def test_values_show_as_tables_with_their_text_escaped(analyser):
    text = analyser.text("в <b>саду")
    hits = analyser.search('"саду"', "в <b>саду")
    for value in (text, text[:1], text[0], text[0].tokens[-1], analyser.word("саду"), hits, hits[0]):
        assert "table" in Page(value._repr_html_()).tags
        assert "саду" in Page(value._repr_html_()).text.replace("-", "")
    assert "<b>саду" in Page(text._repr_html_()).text
    assert text == tuple(text)


@pytest.mark.parametrize("width", [60, 80, 120])
def test_the_table_fits_a_terminal(written, width):
    text = "Глокая достопримечательность, осматривавшаяся туристами, стоит к столом."
    whole, fitted = written("table", text), written("table", text, width=width)
    assert max(map(len, fitted.splitlines())) <= width < max(map(len, whole.splitlines()))
    assert all(each in fitted for each in ("Ins", "турист", "guess", "PP12"))
    assert written("table", text, width=1000) == whole
