import itertools
import math
import shutil
from pathlib import Path

import numpy as np
import pytest

from razbor.sentence.scorer import RELATIONS, Scorer
from razbor.sentence.scorer.linear import SLOTS, Linear, context_labels, neighbour_attributes
from razbor.sentence.scorer.network import FILE, LONGEST, Layout
from razbor.sentence.scorer.trees import are_trees, best_tree
from razbor.support.errors import InputError
from razbor.text.conllu import Label
from razbor.text.tokenise import tokenise
from razbor.tools.training.gold import Conventions
from razbor.tools.training.measuring import Accuracy
from razbor.words.reading import Word
from razbor.words.scoring import word_features
from razbor.words.weights import WEIGHTS, load_weights

RELEASED = Path(__file__).parent / "released/weights"
TEXTS = [
    "Старый сторож запер ворота на ключ.",
    "Дни стали длиннее, а ночи — короче.",
    "Стали",
    "В 1907 году Хрюмзель, который жил у реки, продал три лодки и уехал в Тверь, не простившись ни с кем.",
    "П О С Т А Н О В Л Е Н И Е",
    "и в с , , за ну же 5 по the лесу",
]


@pytest.fixture(scope="module")
def scorer():
    return Scorer(WEIGHTS)


@pytest.fixture(scope="module")
def read(pipeline):
    return lambda text: pipeline.reader.words(tokenise(text).tokens)


def is_tree(heads):
    def depth(token):
        for steps in range(len(heads)):
            if (token := heads[token]) < 0:
                return steps
        return None

    return heads.count(-1) == 1 and None not in map(depth, range(len(heads)))


def everything(prices):
    return prices.readings, prices.best, prices.heads, prices.relations, prices.certainty, prices.links(5, 6)


def test_a_plain_sentence_gets_its_tree_and_readings(scorer, read):
    words = read(TEXTS[0])
    [prices] = scorer.price([words])
    assert prices.heads == [1, 2, -1, 2, 5, 2, 2]
    assert [RELATIONS[each] for each in prices.relations] == ["amod", "nsubj", "root", "obj", "case", "obl", "punct"]
    assert words[3].readings[prices.best[3]].verdict.feats["Case"] == "Acc"


def test_a_sentence_scores_exactly_the_same_in_any_batch(scorer, read):
    sentences = list(map(read, TEXTS))
    alone = [everything(scorer.price([each])[0]) for each in sentences]
    assert list(map(everything, Scorer(WEIGHTS).price(sentences[::-1])))[::-1] == alone
    assert list(map(everything, scorer.price(sentences * 110)[-len(TEXTS) :])) == alone


@pytest.mark.parametrize("text", [*TEXTS, " ".join(TEXTS * 15), "стали " * 300], ids=lambda text: text[:12])
def test_prices_are_probabilities_and_the_links_make_a_tree(scorer, read, text):
    words = read(text)
    [prices] = scorer.price([words])
    assert is_tree(prices.heads)
    for word, scores, best in zip(words, prices.readings, prices.best, strict=True):
        assert len(scores) == len(word.readings)
        assert sum(map(math.exp, scores)) == pytest.approx(1, abs=1e-4)
        assert scores[best] == max(scores)
    for token, links in enumerate(prices.links(4, 5)):
        assert links[0] == (prices.heads[token], prices.relations[token], prices.certainty[token])
        assert len({link[:2] for link in links}) == len(links) <= 4
        assert sum(math.exp(link[2]) for link in links) < 1.001
        for head, relation, score in links:
            assert head != token and -1 <= head < len(words)
            assert (head == -1) == (RELATIONS[relation] == "root")
            assert score >= links[0][2] - 5


def test_only_the_tokens_asked_for_get_other_links(scorer, read):
    [prices] = scorer.price([read(" ".join(TEXTS * 3))])
    asked, every = {0, 5, LONGEST + 3}, prices.links(3, 50)
    assert prices.links(3, 50, asked) == [its if token in asked else its[:1] for token, its in enumerate(every)]
    assert prices.links(3, 50, ()) == [its[:1] for its in every]


def test_all_of_a_tokens_links_sum_to_one(scorer, read):
    for links in scorer.price([read(TEXTS[1])])[0].links(1000, 100):
        assert sum(math.exp(score) for *_, score in links) == pytest.approx(1, abs=1e-3)


def test_words_with_no_reading_and_sentences_with_no_word(scorer, read):
    unread = Word("ыы", "ыы", "lower", ())
    empty, lone, mixed = scorer.price([[], [unread], [unread, *read("стали")]])
    assert everything(empty) == ([], [], [], [], [], [])
    assert (lone.readings, lone.best, lone.heads) == ([[]], [0], [-1])
    assert list(map(len, mixed.readings)) == [0, len(read("стали")[0].readings)]
    assert scorer.price([]) == []


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("Наша соседка весь вечер {} посуду.", "мыл", "мыла"),
        ("Он купил {} машину.", "красной", "красную"),
        ("Вот письмо, {} я получил вчера.", "которую", "которое"),
        ("Она хочет {} в университете.", "учится", "учиться"),
        ("Мы подошли к {}.", "дома", "дому"),
        ("Я часто {} в театр.", "ходю", "хожу"),
    ],
)
def test_a_word_in_a_wrong_form_keeps_its_links(scorer, read, text, wrong, right):
    spoilt, sound = scorer.price([read(text.format(each)) for each in (wrong, right)])
    assert (spoilt.heads, spoilt.relations) == (sound.heads, sound.relations)


@pytest.mark.parametrize(("verb", "number"), [("стоят", "Plur"), ("нет", "Sing")])
def test_readings_lean_on_their_neighbours(scorer, read, verb, number):
    words = read(f"За рекой {verb} дома.")
    assert words[3].readings[scorer.price([words])[0].best[3]].verdict.feats["Number"] == number


def test_the_best_tree_is_the_best_of_all_trees():
    chance = np.random.default_rng(0)
    for size in range(1, 6):
        every = list(itertools.product(range(size), repeat=size))
        sound = [is_tree([-1 if head == token else head for token, head in enumerate(each)]) for each in every]
        assert are_trees(np.ravel(every), Layout([size] * len(every))).tolist() == sound
        trees = np.array(every)[sound]
        for _ in range(40):
            scores = (chance.normal(size=(size, size)) + np.eye(size) * chance.normal()).astype(np.float32)
            assert best_tree(scores) == trees[scores[np.arange(size), trees].sum(axis=1).argmax()].tolist()


def test_the_linear_sums_are_those_of_the_table(read):
    sentences, table = [read(TEXTS[3]), read(TEXTS[1])], load_weights(WEIGHTS / "context.csv")
    expected = []
    for words in sentences:
        for place, word in enumerate(words):
            near = dict(enumerate(words))
            seen = [neighbour_attributes(near.get(place + offset))[slot] for slot, (offset, _) in enumerate(SLOTS)]
            for reading, own in zip(word.readings, word_features(word), strict=True):
                features = [*own, *itertools.product(seen, context_labels(word, reading))]
                if len(word.readings) > 1:
                    expected.append(sum(table.get(attribute, {}).get(label, 0) for attribute, label in features))
    words = [*sentences[0], *sentences[1]]
    tokens = np.flatnonzero([len(word.readings) > 1 for word in words])
    sums = Linear(WEIGHTS / "context.csv").sums(words, Layout(list(map(len, sentences))), tokens)
    assert sums.tolist() == pytest.approx(expected, abs=1e-3)


def test_released_tables_go_with_the_shipped_network(scorer, read):
    ours, theirs = (each.price([read(TEXTS[1])])[0] for each in (scorer, Scorer(RELEASED)))
    assert theirs.heads == ours.heads
    assert theirs.readings != ours.readings


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda path: path.write_bytes(b""), "cannot be read"),
        (lambda path: path.write_bytes((WEIGHTS / FILE).read_bytes()[:9000]), "cannot be read"),
        (lambda path: np.savez(path, version=np.array([{}])), "cannot be read"),
        (lambda path: np.savez(path, version=99), "format is 99"),
        (lambda path: np.savez(path, version=1), "lacks blind"),
    ],
)
def test_a_bad_network_file_is_named(tmp_path, write, message):
    shutil.copy(RELEASED / "context.csv", tmp_path)
    write(tmp_path / FILE)
    with pytest.raises(InputError, match=f"{FILE}: .*{message}"):
        Scorer(tmp_path)


def test_the_weights_are_within_ten_megabytes():
    assert sum(path.stat().st_size for path in WEIGHTS.iterdir()) < 10_000_000


def test_strict_and_attachment_are_counted(analyser):
    [sentence] = analyser.text("Кошка видит мышь.")
    labels = [
        Label("кошка", "NOUN", {"Case": "Nom", "Animacy": "Inan"}, "2", "nsubj:pass"),
        Label("видеть", "VERB", {"Aspect": "Imp"}, "0", "root"),
        Label("мышь", "NOUN", {"Case": "Acc"}, "2", "iobj"),
        Label(".", "PUNCT", {}, "1", "punct"),
    ]
    with_tree, without = Accuracy(Conventions(Path("gold"))), Accuracy(Conventions(Path("gold")))
    with_tree.add(sentence, labels)
    without.add(sentence, [each._replace(head="_") for each in labels])
    assert [with_tree.figures()[name] for name in ("full", "strict", "uas", "las")] == [100, 66.67, 100, 66.67]
    assert "las" not in without.figures()


def test_the_network_trains_and_numpy_agrees_with_torch(pipeline, read, tmp_path):
    torch = pytest.importorskip("torch", reason="needs the extra `network`")
    from razbor.tools.training.network.course import train_network
    from razbor.tools.training.network.encoding import Batcher, Lesson, Stock
    from razbor.tools.training.network.model import Model

    rows = ["1\tМать\tмать\tNOUN\t_\tCase=Acc\t2\tobj", "2\tлюбит\tлюбить\tVERB\t_\t_\t0\troot"]
    rows.append("3\tдочь\tдочь\tNOUN\t_\tCase=Nom\t2\tnsubj")
    (tmp_path / "gold.conllu").write_text(("".join(f"{row}\t_\t_\n" for row in rows) + "\n") * 800, "utf-8")
    (tmp_path / "text.txt").write_text("\n".join(TEXTS), "utf-8")
    (tmp_path / "context.csv").write_text("attribute,label,weight\n", "utf-8")
    train_network(pipeline.reader, [tmp_path / "gold.conllu"], [], [tmp_path / "text.txt"], tmp_path)
    [learnt] = Scorer(tmp_path).price([read("Мать любит дочь")])
    assert [RELATIONS[each] for each in learnt.relations] == ["obj", "root", "nsubj"]

    stock, words = Stock(), read(TEXTS[3])
    answers = [stock.answer([not number for number in range(len(word.readings))]) for word in words]
    lesson = Lesson(np.array(list(map(stock.word, words))), np.array(answers), *np.zeros((2, len(words)), int), (0, 0))
    names = stock.names([lesson] * 9)
    model = Model(names).eval()
    with torch.no_grad():
        for table in model.tables.values():
            table[1:] = (table[1:] * 320).round() / 32
        model.save(tmp_path / FILE, calibrated=False)
        batch = Batcher(stock, names).batch([lesson], 0, np.random.default_rng(0))
        arcs, states = model.links(batch)
        scores = model.readings(batch, arcs, states)
    [prices] = Scorer(tmp_path).price([words])
    for token, links in enumerate(prices.links(10_000, 100)):
        if answers[token]:
            assert prices.readings[token] == pytest.approx(scores[batch.tokens == token].log_softmax(0), abs=0.3)
        share = sum(math.exp(score) for head, _, score in links if head == -1)
        assert math.log(share) == pytest.approx(arcs[0, token, token].item(), abs=0.05)
