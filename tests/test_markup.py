import json
import re
from xml.etree import ElementTree

import pytest

from razbor import InputError
from razbor.text import sources

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
TEI = f"""{DECLARATION}<!DOCTYPE TEI [<!ENTITY he "он">]>
<TEI><teiHeader><title>Шапка</title></teiHeader><text><head rend='a>b'>Глава</head>
<p>В са<hi>д</hi>у &he; ви-<!-- нет -->дел по
   <lb break="no"/>езд и <choice><orig>мiръ</orig><reg>мир</reg></choice>
<pb n="2"/>
и <![CDATA[стол & стул]]>. Ко&#x448;ка&nbsp;спит.</p><list><item>раз</item><item>два</item></list>
<?page три?></text></TEI>"""
HTML = """<!doctype html><html><head><meta charset="windows-1251"><title>Имя</title><style>p > а {}</style>
<script>if (а < b) { "</p>скрипт" }</script></head><body><p class=x>Раз<br>два &amp; 1 < 2 & три<p><b>С</b><i>тол</i>
<a href="?a=1&b">тут</a><a>там</a>"""
FB2 = f"""{DECLARATION}<FictionBook xmlns="urn:x"><description><book-title>Имя</book-title></description>
<body><title><p>Глава</p></title><poem><stanza><v>Раз</v><v>два</v></stanza></poem></body>
<binary id="a">QUJD</binary></FictionBook>"""
SENTENCES = {
    TEI: ["Глава", "В саду он ви-дел поезд и мiръ и стол & стул .", "Кошка спит .", "раз", "два"],
    HTML: ["Раз два & 1 < 2 & три", "Стол тут там"],
    FB2: ["Глава", "Раз два"],
}


def sentences(source, size=10_000, layout="auto"):
    chunks = [source[:50], *(source[start : start + size] for start in range(50, len(source), size))]
    return list(sources.raw_sentences(chunks, layout, "x", lambda *_: False))


@pytest.mark.parametrize("source", SENTENCES, ids=["tei", "html", "fb2"])
@pytest.mark.parametrize("size", [1, 3, 16, 10_000])
def test_mark_up_is_skipped_wherever_the_stream_is_cut(source, size):
    found = sentences(source, size)
    assert [" ".join(each.tokens) for each in found] == SENTENCES[source]
    assert [each.starts for each in found] == [each.starts for each in sentences(source)]


def test_offsets_point_into_the_source(written):
    tokens = json.loads(written("jsonl", TEI).splitlines()[1])["tokens"]
    assert [TEI[each["start"] : each["end"]] for each in tokens[:3]] == ["В", "са<hi>д</hi>у", "&he;"]


@pytest.mark.parametrize("source", [TEI, FB2, TEI.replace("<p>", "<p>" + "Он <hi>спит</hi>. " * 4000)], ids=len)
def test_xml_comes_back_whole_and_well_formed(written, source):
    output = written("xml", source)
    assert re.sub(r"\]\]>(?:<w [^>]*>|</w>)<!\[CDATA\[|<w [^>]*>|</w>", "", output) == source
    assert len(ElementTree.fromstring(output.replace("&nbsp;", " ")).findall(".//{*}w")) >= 3


def test_each_part_of_a_split_word_is_annotated(written):
    words = ElementTree.fromstring(written("xml", "<p>в са<hi>д</hi>у</p>", layout="xml")).iter("w")
    assert [(each.text, each.get("lemma"), each.get("part")) for each in words] == [
        ("в", "в", None),
        ("са", "сад", "I"),
        ("д", "сад", "M"),
        ("у", "сад", "F"),
    ]


def test_a_word_broken_at_the_end_of_a_line_keeps_its_place(written):
    source = "<p>Онъ ви-<lb/>\nдѣлъ хлѣбъ, кто нибудь.</p>"
    output = written("xml", source, layout="xml")
    assert re.sub("<w [^>]*>|</w>", "", output) == source
    assert ElementTree.fromstring(output).find("w[@lemma='хлеб']").text == "хлѣбъ"


def test_the_output_states_its_own_encoding(written, tmp_path):
    (tmp_path / "a.fb2").write_bytes(FB2.replace("UTF-8", "windows-1251").encode("cp1251"))
    assert ElementTree.fromstring(written("xml", tmp_path / "a.fb2").encode()).find(".//{*}w").text == "Глава"
    assert '<meta charset="utf-8">' in written("xml", HTML)


def test_plain_text_and_several_documents_make_one_document(written):
    text = 'Он сказал: "<стол> & \x01".\n\nВсё.\n'
    assert "".join(ElementTree.fromstring(written("xml", text)).itertext()) == text.replace("\x01", "\ufffd")
    corpus = ElementTree.fromstring(written("xml", TEI, "", "стол", FB2))
    assert [len(each.findall(".//{*}w")) for each in corpus] == [19, 0, 1, 3]


@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        ('<!DOCTYPE a [<!ENTITY x "ха"><!ENTITY y "&x;&x;">]><a>&y;</a>', "&y; is refused"),
        ('<!DOCTYPE a [<!ENTITY y "&x;&x;"><!ENTITY x "ха">]><a b="&y;"/>', "inside another entity"),
        (f'<!DOCTYPE a [<!ENTITY x "{"ха" * 200}">]><a>&x;</a>', "200 characters"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "{secret}">]><a>&x;</a>', "external"),
        ("<a>\n<b></a>", r"x:3:\d+: bad XML: mismatched tag"),
        ("<a>стол", "bad XML"),
    ],
    ids=range(6),
)
def test_bad_xml_is_refused(source, complaint, tmp_path):
    (tmp_path / "secret").write_text("тайна")
    with pytest.raises(InputError, match=complaint):
        sentences(DECLARATION + source.replace("{secret}", (tmp_path / "secret").as_uri()))


def test_html_is_read_unchecked_and_expands_nothing():
    source = DECLARATION + '<!DOCTYPE a [<!ENTITY x "ха">]><a>стол&x;<b>стул</a>'
    assert sentences(source, layout="html")[0].tokens == ["стол", "стул"]


def test_what_never_ends_as_a_tag_is_text():
    assert sentences("<p>если а <b то да", layout="html")[0].tokens == ["если", "а", "<", "b", "то", "да"]
    assert sum(len(each.tokens) for each in sentences("<p>" + "<?" * 50_000, layout="html")) == 100_000


def test_a_long_script_cuts_no_word():
    source = f"<html><p>Да <script>{'x' * 1_200_000}</script>{'стол ' * 30}"
    found = sentences(source, 1_200_000 - 14, "html")
    assert {token for each in found for token in each.tokens} == {"Да", "стол"}


def test_an_endless_comment_is_refused_at_its_limit():
    with pytest.raises(InputError, match="4,000,000 characters"):
        list(sources.raw_sentences(["<p><!--", *["а" * 1_000_000] * 50], "html", "x", lambda *_: False))


EDITED = {
    "<p>в саду<sup>1</sup>, в лесу<a href='#n'>[2]</a>.<hi rend='sup'>*</hi> Глава <a href='#c'>3</a></p>": [
        "в саду, в лесу.",
        "Глава 3",
    ],
    "<p>дом (<a href='#'>1905</a>)</p>": ["дом (1905)"],
    "<p>1<sup>й</sup> дом<ref target='#a'>4</ref>стоит</p>": ["1й дом стоит"],
    "<p>он <subst><del>при</del><add>у</add></subst>шёл</p>": ["он ушёл"],
    "<p>в <app><rdg>сад</rdg> <lem>лес</lem></app> и <app><rdg>бор</rdg><rdg>луг</rdg></app></p>": ["в лес и бор"],
    "<p>по<choice><sic>и</sic><corr>е</corr></choice>зд <choice><abbr>кн.</abbr><expan>князя</expan></choice></p>": [
        "поезд князя"
    ],
    "<p>Раз. В старом\n<note><p>Так. Или<note>Нет</note> иначе</p></note>\nсаду. Два.</p>": [
        "Раз.",
        "В старом\nсаду.",
        "Так.",
        "Или иначе",
        "Нет",
        "Два.",
    ],
    "<sp><p>Я<stage>тихо</stage>иду</p></sp>": ["Я иду", "тихо"],
    "<s><w>Он</w><w>спит</w><pc>.</pc></s>": ["Он спит."],
}


@pytest.mark.parametrize("source", EDITED, ids=range(len(EDITED)))
@pytest.mark.parametrize("size", [1, 5, 10_000])
def test_an_edition_gives_its_edited_text_and_its_notes_apart(source, size):
    found = sentences(f"<TEI>{' ' * 50}{source}</TEI>", size)
    assert [each.text for each in found] == EDITED[source]


@pytest.mark.parametrize("source", EDITED, ids=range(len(EDITED)))
def test_an_edition_comes_back_whole_and_a_second_run_changes_nothing(written, source):
    output = written("xml", source, layout="xml")
    assert re.sub("<w(?: [^>]*)?>|</w>", "", output) == re.sub("</?w>", "", source)
    assert written("xml", output, layout="xml") == output


def test_words_are_annotated_in_place_and_in_the_namespace(written):
    source = """<t:TEI xmlns:t="urn:tei"><t:p><t:w xml:id="a" lemma='x' n="pos='1'">в</t:w> саду</t:p></t:TEI>"""
    first, second = ElementTree.fromstring(written("xml", source, layout="xml")).iter("{urn:tei}w")
    assert (first.get("lemma"), first.get("n"), len(first.attrib), second.get("lemma")) == ("в", "pos='1'", 4, "сад")


PLAY = """<TEI><teiHeader><fileDesc><titleStmt><title>Дача</title><title>Комедия</title>
<author><persName><forename>Иван</forename><surname>Лугов</surname></persName><idno>Q1</idno></author></titleStmt>
<publicationStmt><date>2020</date></publicationStmt><sourceDesc><date when="1903">тогда</date></sourceDesc></fileDesc>
</teiHeader><text><stage>Сад.</stage><sp who="#varya"><speaker>Варя.</speaker><p>Пора <stage>тихо</stage>домой.</p></sp>
<sp><speaker>Мать</speaker><p>Иду.</p></sp></text></TEI>"""


def test_a_header_and_a_speech_give_metadata(analyser):
    frame = analyser.frame(PLAY).query("upos != 'PUNCT'")
    assert frame[["title", "author", "date"]].drop_duplicates().to_numpy().tolist() == [["Дача", "Иван Лугов", "1903"]]
    assert frame[["lemma", "who", "part"]].astype(object).fillna("").to_numpy().tolist() == [
        ["сад", "", "stage"],
        ["Варя", "varya", "speaker"],
        ["пора", "varya", ""],
        ["домой", "varya", ""],
        ["тихо", "varya", "stage"],
        ["Мать", "Мать", "speaker"],
        ["идти", "Мать", ""],
    ]
    assert "".join(analyser.frame(PLAY, skip=["speaker", "stage"], where="who=varya")["form"]) == "Порадомой."
    assert analyser.search("глава", FB2)[0].metadata == {}
    book = FB2.replace("<book-title>Имя</book-title>", "<title-info><book-title>Имя</book-title></title-info>")
    assert analyser.search("глава", book)[0].metadata == {"title": "Имя"}
