import csv
import io
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from razbor import Analyser, InputError
from razbor.loaders.tables import Entry
from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.text.tokenise import tokenise
from razbor.tools.analogy.models import Models
from razbor.tools.analogy.proposals import Proposer
from razbor.tools.indexing import dialogue, unknown
from razbor.tools.indexing.evidence import proposals_for
from razbor.tools.indexing.filing import append_rows
from razbor.tools.indexing.questions import Interview, answers

ROW = Entry("зюзябр", "SOJ1+ANI", "", "зюзябра", "", "NameType=Oth")


@pytest.fixture(scope="module")
def proposer(pipeline):
    return Proposer(pipeline.lookup)


def hiding(*lemmas):
    text = "lemma,action\n" + "".join(f"{lemma},hide\n" for lemma in lemmas)
    return Pipeline(Options(lexicons=(UserFile("hidden.csv", text.encode()),)))


@pytest.mark.parametrize(
    ("words", "upos", "like", "has", "lacks"),
    [
        ("зюзябра", "", "", "зюзябрами зюзябр", ""),
        ("зюзюлька", "", "", "зюзюлек", "зюзюльк"),
        ("зюзок зюзоку", "", "", "зюзоков", "зюзку"),
        ("зюзок зюзку", "", "", "зюзков", "зюзоку"),
        ("зюзяками зюзяку", "", "", "зюзяках", ""),
        ("зюзел", "", "поезд", "зюзела", "зюзелы"),
        ("зюзюх", "", "завод", "зюзюхи", "зюзюхы"),
        ("зюзёнок зюзята", "", "", "зюзят зюзенка", ""),
        ("зюзий", "ADJ", "", "зюзьего", ""),
        ("Зюзюков", "", "", "зюзюковым", ""),
        ("шазамить шазамлю", "", "", "шазамят шазамил", "шазамю"),
    ],
)
def test_the_first_proposal(pipeline, proposer, words, upos, like, has, lacks):
    word, *forms = words.split()
    texts = proposals_for(pipeline, proposer, word, forms, upos, like)[0].texts
    assert set(has.split()) <= texts
    assert lacks not in texts


def test_a_typed_yo_goes_into_the_row(pipeline, proposer):
    assert proposals_for(pipeline, proposer, "зюзёнка")[0].entries[0].base == "зюзёнк"


@pytest.mark.parametrize(
    ("words", "upos", "like", "complaint"),
    [
        ("стол столыч", "", "", "no paradigm of стол has столыч"),
        ("=SUM(A1)", "", "", "not one Russian word"),
        ("зюзя", "NOUNS", "", "did you mean NOUN"),
        ("зюзя", "", "кукузя", "the lexicon has no such word"),
    ],
)
def test_bad_input_is_refused(pipeline, proposer, words, upos, like, complaint):
    word, *forms = words.split()
    with pytest.raises(InputError, match=complaint):
        proposals_for(pipeline, proposer, word, forms, upos, like)


def test_a_hidden_lexeme_is_no_model(proposer):
    hidden = Models(hiding("полотенце").lexicon)
    assert (len(list(proposer.models.of("полотенце"))), list(hidden.of("полотенце"))) == (1, [])
    assert "полотенце" not in dict(hidden.beginning_with("полотенц"))
    assert hidden.counts("тенце").total() == proposer.models.counts("тенце").total() - 1


def test_three_questions_find_hidden_paradigms(pipeline):
    nouns = sorted({each.lemma for each in pipeline.lexicon if each.format.startswith(("SO", "SE", "AJ"))})
    lemmas = random.Random(6).sample(nouns, 12)
    proposer, found = Proposer(hiding(*lemmas).lookup), 0
    for lemma in lemmas:
        rows = pipeline.lexicon.lexeme(lemma.lower().replace("ё", "е"))
        upos = pipeline.lexicon.tables.schema.resolve(rows[0].format)["UP"][0]
        truth, interview = proposer.cells(rows, upos), Interview(proposer.propose(lemma, upos))
        for _ in range(3):
            if question := interview.question():
                interview.answer(question.cell, answers(truth).get(question.cell, frozenset()))
        found += [each.cells for each in interview.proposals[:1]] == [truth]
    assert found >= 11


def test_an_irregular_answer_is_listed_whole(proposer, monkeypatch, capsys):
    proposals = [each for each in proposer.propose("зюзябра") if each.entries[0].format in ("SOJ1", "SOJ3")]
    monkeypatch.setattr("sys.stdin", io.StringIO("what\nзюзябрята\n1\n"))
    [chosen] = dialogue.ask(proposer, proposals)
    assert "What is зюзябра in Plur Nom?" in capsys.readouterr().err
    nominatives = {text for text, tag in chosen.cells if "Case=Nom" in tag}
    assert nominatives == {"зюзябра", "зюзябрята"}


@pytest.mark.parametrize(
    ("old", "encoding", "added"),
    [
        ("", "utf-8", "base,format,syntax,lemma,unit,feats,yo\nзюзябр,SOJ1+ANI,,зюзябра,,NameType=Oth,\n"),
        (
            "Слова\r\nLemma;Feats;Base;Format\r\nстол;;стол;SOM01",
            "cp1251",
            "\r\nзюзябра;NameType=Oth;зюзябр;SOJ1+ANI\r\n",
        ),
        ("\ufeffbase\tformat\tlemma\tfeats\tnote\n", "utf-16-be", "зюзябр\tSOJ1+ANI\tзюзябра\tNameType=Oth\t\n"),
    ],
)
def test_appending_keeps_the_file_as_it_was_saved(tmp_path, old, encoding, added):
    path = tmp_path / "mine.csv"
    path.write_bytes(old.encode(encoding))
    assert (append_rows(path, [ROW]), append_rows(path, [ROW])) == ([ROW], [])
    assert path.read_bytes() == (old + added).encode(encoding)
    assert [each.name for each in tmp_path.iterdir()] == ["mine.csv"]


def test_appending_adds_the_columns_that_it_needs(tmp_path):
    path = tmp_path / "mine.csv"
    path.write_text("base,format\nзюзюн,SOM01\n", "utf-8")
    append_rows(path, [ROW])
    analyser = Analyser(lexicons=path)
    assert [analyser.word(word)[0].source for word in ("зюзюну", "зюзябру")] == ["lexicon", "lexicon"]


@pytest.mark.parametrize("old", ["words,unit\n~синий ~стол,\n", 'base,format\n"стол,SOM01\n'])
def test_a_file_that_cannot_take_rows_is_untouched(tmp_path, old):
    path = tmp_path / "mine.csv"
    path.write_text(old, "utf-8")
    with pytest.raises(InputError, match=r"mine\.csv"):
        append_rows(path, [ROW])
    assert path.read_text("utf-8") == old


def test_appending_at_once_loses_nothing(tmp_path):
    rows = [ROW._replace(base=letter + ROW.base) for letter in "бвгджзкл"]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda row: append_rows(tmp_path / "mine.csv", [row]), rows))
    assert len((tmp_path / "mine.csv").read_text("utf-8").splitlines()) == 9


def test_a_corpus_gives_its_unknown_lexemes_by_frequency(pipeline, proposer):
    lines = [
        "Зюзябра спит.",
        "Нет зюзябры, дай зюзябре и зюзябрам.",
        "Мы шазамили, я шазамлю с Пырловским и XYZ ооочень.",
    ]
    counts = unknown.unknown_words(pipeline, map(tokenise, lines))
    found = unknown.findings(pipeline, proposer, counts, list(counts))
    assert [(each.proposal.lemma, each.occurrences) for each in found] == [
        ("зюзябра", 4),
        ("шазамить", 2),
        ("Пырловский", 1),
    ]


def test_the_command_asks_and_appends(razbor, tmp_path):
    path = tmp_path / "mine.csv"
    done = razbor("index", "зюзябра", "--ask", "--append", path, "--to", "csv", stdin="зюзябр\n!\n")
    assert "What is зюзябра in" in done.stderr
    assert done.stdout == path.read_text("utf-8")
    assert Analyser(lexicons=path).inflect("зюзябра", "Case=Ins").forms[0].source == "lexicon"


def test_a_corpus_proposals_are_a_dictionary(razbor, tmp_path):
    (tmp_path / "text.txt").write_text("Вот зюзябра. Нет зюзябры.", "utf-8")
    razbor("index", "--corpus", tmp_path / "text.txt", "-o", tmp_path / "new.csv")
    [row] = csv.DictReader((tmp_path / "new.csv").read_text("utf-8").splitlines())
    assert (row["lemma"], row["count"], row["forms"]) == ("зюзябра", "2", "зюзябра зюзябры")
    assert Analyser(lexicons=tmp_path / "new.csv").word("зюзябре")[0].source == "lexicon"


@pytest.mark.parametrize(
    ("word", "feature"),
    [
        ("гуглить", "Aspect=Imp"),
        ("спамить", "Aspect=Imp"),
        ("постить", "Aspect=Imp"),
        ("загуглить", "Aspect=Perf"),
        ("свайпнуть", "Aspect=Perf"),
        ("зумер", "Animacy=Anim"),
        ("вайбщик", "Animacy=Anim"),
        ("микроконтейнер", "Animacy=Inan"),
    ],
)
def test_a_prefix_tells_aspect_and_an_agents_suffix_animacy(pipeline, proposer, word, feature):
    assert all(feature in tag.split() for _, tag in proposals_for(pipeline, proposer, word)[0].cells)
