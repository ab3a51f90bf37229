"""Tables, treebanks, Markdown, subtitles and containers."""

import bz2
import csv
import io
import json
import lzma
import zipfile
from pathlib import Path

import pandas as pd
import pytest

from razbor import InputError
from razbor.text import containers, sources
from razbor.text.pieces import pieces

CASES = Path(__file__).with_name("cases")
FILES = list(csv.DictReader((CASES / "files.tsv").read_text("utf-8").splitlines(), delimiter="\t", restval=""))
POSTS = [('Мы гуляли, а "он" спал', {"id": "007", "author": "Иванов"}), ("Дети\nчитали книгу", {"id": "2"})]


@pytest.fixture
def read(tmp_path):
    """The pieces of a file."""

    def read(name, data, column=None):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        chunks = sources.chunks(tmp_path / name, text_column=column)
        return list(pieces(chunks, "auto", name, lambda *_: False, column))

    return read


def texts(found):
    return [raw.text for piece in found for _, raw in piece.sentences(lambda *_: False)]


def records(found):
    return [(text, part.metadata) for piece in found for part, text in piece.records()]


def zipped(members):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return data.getvalue()


@pytest.mark.parametrize("case", FILES, ids=lambda case: case["file"])
def test_no_word_is_invented(written, case):
    lemmas = set(written("lemmas", CASES / "files" / case["file"]).lower().replace("ё", "е").split())
    assert lemmas >= set(case["has"].replace("ё", "е").split())
    assert lemmas.isdisjoint(case["lacks"].lower().split())


TABLES = {
    "plain.csv": 'id,author,text\n007,Иванов,"Мы гуляли, а ""он"" спал"\n2,,"Дети\nчитали книгу"\n',
    "excel.csv": 'sep=;\r\nВыгрузка;;\r\n;;\r\nid; author ;Пост\r\n007;Иванов;Мы гуляли, а "он" спал\r\n;;\r\n'
    '2;;"Дети\r\nчитали книгу"'.encode("cp1251"),
    "wide.tsv": 'Отчёт, май\nid\tauthor\tbody\n007\tИванов\tМы гуляли, а "он" спал\n2\t\t"Дети\nчитали книгу"'.encode(
        "utf-16"
    ),
    "lines.jsonl": "\n\n".join(json.dumps({"text": text, **more}) for text, more in POSTS),
    "list.json": json.dumps([{"body": text, "author": None, **more} for text, more in POSTS], indent=1),
    "packed.csv.xz": lzma.compress(
        'id,author,text\n007,Иванов,"Мы гуляли, а ""он"" спал"\n2,,"Дети\nчитали книгу"'.encode()
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_a_document_a_row(read, name):
    assert records(read(name, TABLES[name])) == POSTS


@pytest.mark.parametrize(("suffix", "needs"), [("xlsx", "openpyxl"), ("parquet", "pyarrow")])
def test_spreadsheets_and_parquet_are_tables(read, suffix, needs):
    pytest.importorskip(needs)
    frame, data = pd.DataFrame([{**more, "body": text} for text, more in POSTS]), io.BytesIO()
    frame.to_excel(data, index=False, startrow=2) if suffix == "xlsx" else frame.to_parquet(data)
    assert records(read(f"a.{suffix}", data.getvalue())) == POSTS
    with pytest.raises(InputError, match="damaged"):
        read(f"a.{suffix}", data.getvalue()[:-50])


@pytest.mark.parametrize(
    ("name", "table", "found"),
    [
        ("a.csv", "text\nДа, конечно\nНет, не так\n", ["Да, конечно", "Нет, не так"]),
        ("a.csv", "Да, конечно\nНу, ладно, иду\nНет\n", ["Да, конечно", "Ну, ладно, иду", "Нет"]),
        ("a.csv", "id,text\n1,да<br>нет&nbsp;\n", ["да    нет      "]),
        (
            "a.json",
            '{"n": "чат", "m": [{"text": ["да ", {"type": "b", "text": "же"}]}, {"text": "нет"}]}',
            ["да же", "нет"],
        ),
        ("piped", "id;text\n1;да\n", ["да"]),
        ("a.csv", "1,кошка спит\n2,пёс лает\n", ["кошка спит", "пёс лает"]),
        ("a.tsv", 'n\ttext\n1\t"Да, сказал он\n2\t"Нет" и всё\n', ['"Да, сказал он', '"Нет" и всё']),
    ],
)
def test_odd_tables_lose_no_row(read, name, table, found):
    assert [text for text, _ in records(read(name, table))] == found


def test_the_text_column_is_named_where_it_is_in_doubt(read):
    table = "вопрос,ответ,кто\nгде ты был вчера,я был дома,Иванов\n"
    with pytest.raises(InputError, match=r"--text-column; the candidates are вопрос, ответ$"):
        read("a.csv", table)
    with pytest.raises(InputError, match="which column"):
        read("a.csv", "id,author\n1,Иванов\n")
    assert texts(read("a.csv", table, "Ответ")) == ["я был дома"]
    with pytest.raises(InputError, match="did you mean ответ"):
        read("a.csv", table, "отвт")


@pytest.mark.parametrize(
    ("name", "table", "complaint"),
    [
        ("a.csv", "id,text\n1,да\n2,ну, нет\n", "a.csv:3: 3 cells under 2 headers"),
        ("a.csv", 'id,text\n1,да\n2,"нет\n3,так\n', "a.csv:3: a quotation mark is never closed"),
        ("a.jsonl", '{"text": "да"}\n{"text": }\n', "a.jsonl:2:10: bad JSON"),
    ],
)
def test_a_bad_row_is_named_and_the_rows_before_are_kept(written, tmp_path, name, table, complaint):
    (tmp_path / name).write_text(table, encoding="utf-8")
    faults = []
    assert written("lemmas", tmp_path / name, report=faults.append) == "да\n"
    assert complaint in str(faults[0])


def test_rows_have_their_own_names_offsets_and_metadata(written, analyser):
    path = CASES / "files" / "posts.csv"
    last = json.loads(written("jsonl", path).splitlines()[-1])
    assert (last["file"], last["start"], last["metadata"]["author"]) == ("posts.csv:2", 19, "Петрова")
    frame = analyser.frame(path).drop_duplicates(["doc", "sentence"])
    assert frame[["sentence", "year"]].to_numpy().tolist() == [[1, "2019"], [1, "2020"], [2, "2020"]]
    posts = pd.DataFrame({"text": ["в саду", None], "source": ["блог", "книга"], "year": [2019, None]}, [5, 6])
    assert analyser.frame(posts).loc[1, ["doc", "source", "meta_source", "year"]].tolist() == [
        5,
        "lexicon",
        "блог",
        "2019",
    ]
    assert analyser.search("сад", posts, where="source=блог")[0].metadata == {"source": "блог", "year": "2019"}


def test_a_treebank_comes_back_with_only_three_columns_changed(written):
    source = (CASES / "files" / "treebank.conllu").read_text("utf-8")
    source = source.replace("5\t.", "4.1\tбыл" + "\t_" * 6 + "\t2:conj\t_\n5\t.") + "\n# the end\n"

    def blanked(text, *columns):
        rows = (line.split("\t") for line in text.split("\n"))
        return [
            ["_" if place in columns and row[0].isdigit() else cell for place, cell in enumerate(row)] for row in rows
        ]

    output = written("conllu", source)
    assert blanked(output, 2, 3, 5) == blanked(source)
    assert "2\tждал\tждать\tVERB\tVB\tAspect=Imp|" in output
    assert json.loads(written("jsonl", source))["text"] == "Ёж ждал полчаса."
    wrong, bare = source.replace("nsubj", "mine"), "\n".join(map("\t".join, blanked(source, 6, 7)))
    assert "\t2\tmine\t" in written("conllu", wrong)
    assert "\t2\tnsubj\t" in written("conllu", wrong, relink=True) == written("conllu", bare)


MARKDOWN = """---
title: "Заметки"
---
Старый **са**д
===
> Мы _шли_ в [сад](http://a.ru/сад "сад") сад[^1], где `код` ![фото](a.png) есть\\!
> Река &amp; <b>лес</b><sup>2</sup> [тут][x] <http://b.ru>

1. раз
- [x] два

```
код
```
| а | б |
|---|---|
| в | в |

<div>три <i>дня</i></div>

[^1]: Сноска.

[x]: http://c.ru
"""


def test_markdown_is_read_without_its_syntax(read):
    [piece] = found = read("a.md", MARKDOWN)
    assert [each.split() for each in texts(found)] == [
        each.split()
        for each in [
            "Старый сад",
            "Мы шли в сад сад, где есть!",
            "Река & лес тут",
            "раз",
            "два",
            "а",
            "б",
            "в",
            "в",
            "три дня",
            "Сноска.",
        ]
    ]
    spans = [piece.marked.span(at, at + 3) for at in range(len(piece.text)) if piece.text.startswith("сад", at)]
    assert [MARKDOWN[start : end + 1] for start, end in spans] == ["са**д\n", "сад]", "сад["]
    assert (piece.marked.source, piece.parts[0].metadata) == (MARKDOWN, {"title": "Заметки"})


@pytest.mark.parametrize(
    ("name", "source"),
    [
        (
            "a.srt",
            "1\n00:00:01,0 --> 00:00:02,0\n{\\an8}<i>Нас</i>\n2\n00:00:02,0 --> 00:00:03,0\n5\n\n"
            "3\n00:01:00,0 --> 00:01:01,0\nда",
        ),
        (
            "a.vtt",
            "WEBVTT\n\nNOTE нет\n\nимя\n00:01.0 --> 00:02.0 align:left\n<v Оля>Нас\n5\n\n01:00.0 --> 01:01.0\n&#1076;а",
        ),
        (
            "a.ass",
            "[Events]\nDialogue: 0,0:00:01.0,0:00:02.0,A,Оля,0,0,0,,{\\i1}Нас\\N5\n"
            "Dialogue: 0,0:01:00.0,0:01:01.0,A,,0,0,0,,да",
        ),
    ],
)
def test_subtitles_give_their_speech(read, name, source):
    assert texts(read(name, source)) == ["Нас 5", "да"]


BOOK = '<?xml version="1.0" encoding="cp1251"?><FictionBook><body><p>В саду</p><p>Да</p></body></FictionBook>'
WORD = """<?xml version="1.0"?>\r\n<w:document xmlns:w="w"><w:body><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>
<w:r><w:t xml:space="preserve">В са</w:t></w:r><w:del><w:r><w:delText>нет</w:delText></w:r></w:del><w:proofErr/>
<w:r><w:rPr><w:b/></w:rPr><w:t>ду</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r>
<w:r><w:instrText>PAGE</w:instrText></w:r></w:p></w:body></w:document>"""
PACKAGE = """<?xml version="1.0"?><package xmlns="p" xmlns:dc="d"><metadata><dc:title>Имя</dc:title></metadata>
<manifest><item id="a" href="a%201.xhtml"/><item id="b" href="b.xhtml"/></manifest>
<spine><itemref idref="b"/><itemref idref="a"/></spine></package>"""
CONTAINERS = {
    "a.txt.bz2": bz2.compress("В саду\n\n".encode()) + bz2.compress("Да".encode()),
    "a.fb2.xz": lzma.compress(BOOK.encode("cp1251")),
    "a.fb2.zip": zipped({"книга.fb2": BOOK.encode("cp1251"), "cover.jpg": ""}),
    "a.docx": zipped(
        {
            "word/document.xml": WORD,
            "word/footnotes.xml": "<w:footnotes><w:footnote><w:p><w:t>Да</w:t></w:p></w:footnote></w:footnotes>",
        }
    ),
    "a.epub": zipped(
        {
            "META-INF/container.xml": '<container><rootfile full-path="x/book.opf"/></container>',
            "x/book.opf": PACKAGE,
            "x/a 1.xhtml": "<html><body>Да</body></html>",
            "x/b.xhtml": '<?xml version="1.0"?><html><head><title>Нет</title></head><body>В саду</body></html>',
        }
    ),
}


@pytest.mark.parametrize("name", CONTAINERS)
def test_containers_give_their_text(read, name):
    assert texts(read(name, CONTAINERS[name])) == ["В саду", "Да"]
    with pytest.raises(InputError, match="damaged"):
        read(name, CONTAINERS[name][:-9])


@pytest.mark.parametrize("pack", [bz2.compress, lzma.compress, lambda data: zipped({"a.txt": data})])
def test_a_file_that_unpacks_to_too_much_is_refused(read, monkeypatch, pack):
    monkeypatch.setattr(containers, "ALWAYS_UNPACKED", 100_000)
    with pytest.raises(InputError, match="200 times its size"):
        read("a", pack(b"a " * 200_000))


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (b"%PDF-1.7", "pdftotext"),
        (zipped({"a.txt": "", "b.txt": ""}), "unpack it"),
        (zipped({"content.xml": "", "b": ""}), ".docx"),
    ],
    ids=range(3),
)
def test_a_refusal_says_how_to_convert(read, data, advice):
    with pytest.raises(InputError, match=advice):
        read("a", data)
