import json
import random
from collections import Counter, defaultdict

import pytest

from razbor import Analyser
from razbor.loaders.facts import Constant, fact
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.rules import solver
from razbor.sentence.phrases.levels import RELAXATIONS, Level
from razbor.sentence.phrases.plain import sentence_program, sentence_rule_names
from razbor.text.tokenise import tokenise
from razbor.tools.explaining.sentence_causes import relaxations
from razbor.words.patterns import pattern_of
from razbor.words.scoring import word_features

SENTENCES = [
    "Мы шли по широкой улице к старой железной дороге.",
    "В результате операции две новые книги лежали на столе.",
    "Анна Петровна не с кем не говорит о написанном братом письме.",
    "Эти тетради, купленные вчера, стали лучше.",
    "К столом подошла новый учитель и пять книга.",
]


def shuffled_sentences():
    chance, words = random.Random(5), " ".join(SENTENCES).replace(".", "").lower().split()
    return [" ".join(chance.sample(words, 4)) for _ in range(12)]


def best(analyser, text, word):
    return next(token for token in analyser.text(text)[0].tokens if token.text == word).analyses[0]


def broken(analyser, text):
    [sentence] = analyser.text(text)
    return [(each.rule, [sentence.tokens[place].text for place in each.tokens]) for each in sentence.violations]


@pytest.mark.parametrize("text", [*SENTENCES, *shuffled_sentences()])
def test_stepping_equals_solving_the_whole_sentence(pipeline, text):
    words = pipeline.reader.words(tokenise(text).tokens)
    scored, rules = next(pipeline.ranker.score([words])), pipeline.ranker.rules
    switches = "".join(fact("on", name) for name in sentence_rule_names(pipeline.grammar, rules))
    program = sentence_program(pipeline.grammar, rules, words, scored.unlikely) + switches + "#show chosen/2."
    needed = Counter(how for how, _, _ in relaxations(scored.best()))

    def answers(limits):
        bounds = "".join(fact("at_most", Constant(how), count) for how, count in limits.items())
        return solver.Program(program + bounds, "--enum-mode=brave").solve()

    possible = {atom[1:] for atom in answers({how: needed[how] for how in RELAXATIONS})[-1] if atom[0] == "chosen"}
    assert possible == {(position, step[1]) for position, steps in enumerate(scored.steps) for step in steps}
    if needed["broken"]:
        assert answers({"excluded": needed["excluded"], "broken": needed["broken"] - 1}) == []


def test_remembered_steps_equal_solved_ones(monkeypatch):
    asked, ways = defaultdict(set), Level.ways
    monkeypatch.setattr(Level, "ways", lambda level, inputs: asked[level].add(inputs) or ways(level, inputs))
    pipeline = Pipeline(Options())
    list(pipeline.sentences(map(tokenise, [*SENTENCES, *shuffled_sentences()])))
    for level in pipeline.ranker.rules.levels:
        assert len(asked[level]) > 20
        for inputs in random.Random(1).choices(sorted(asked[level]), k=150):
            assert sorted(level.memo.answers(inputs)) == sorted(level.solve(inputs))


@pytest.mark.parametrize(
    ("text", "violations"),
    [
        ("Он подошёл к столом.", [("PP12", ["к", "столом"])]),
        ("Там стоял новая стол.", [("AG01", ["новая", "стол"])]),
        ("Девочка весь день читал.", [("SP02", ["Девочка", "читал"])]),
        ("Он купил 5 книги.", [("NA03", ["5", "книги"])]),
        ("Вчера Глитренде указало на дверь.", [("SP02", ["Глитренде", "указало"])]),
        ("Он и пришла первым.", [("SP02", ["Он", "пришла"])]),
        ("Первый закончились вничью.", [("SP01", ["Первый", "закончились"])]),
        ("Пришла и учитель.", [("SP08", ["Пришла", "учитель"])]),
        ("Он сел и уснула.", [("SP09", ["сел", "уснула"])]),
        ("Вчера были убит.", [("SP10", ["были", "убит"])]),
        ("Какая в нём прок?", [("SP12", ["Какая", "прок"])]),
        ("Он ползёт с перебитым хребтами.", [("AG06", ["перебитым"])]),
        ("Я сама пришёл.", [("SP02", ["сама", "пришёл"])]),
        ("Предприятие легко перенесла удар.", [("SP02", ["Предприятие", "перенесла"])]),
        ("Кто буду дежурить?", [("SP03", ["Кто", "буду"])]),
        ("Главный бухгалтер уехала.", []),
        ("Глитренде повезло.", []),
        ("Кокопелли почитали издавна.", []),
        ("Пальцы свело судорогой.", []),
        ("В 2009 году в городе проживало 920 жителей.", []),
        ("Стемнело и луна взошла.", []),
        ("Петя и Маша пришли.", []),
        ("Пришли Петя и Маша.", []),
        ("Он купил две новые книги и пять больших столов.", []),
        ("Они жили в построенном отцом доме.", []),
        ("Большинство студентов пришли.", []),
    ],
)
def test_violations_name_their_tokens(analyser, text, violations):
    assert broken(analyser, text) == violations


def test_a_broken_sentence_keeps_all_its_words(analyser):
    [sentence] = analyser.text("К столом новая стол пришли.")
    assert len(sentence.violations) >= 2
    assert all(token.analyses for token in sentence.tokens)


def test_switching_a_rule_off_frees_what_it_rejected(analyser):
    assert broken(analyser.without("PP*"), "Он подошёл к столом.") == []


def test_terms_and_expressions_are_spans_over_their_tokens(analyser):
    [sentence] = analyser.text("В результате ремонта железной дороги он тем временем не спал.")
    assert {(span.rule, span.tokens, span.unit) for span in sentence.spans} == {
        ("PP02", (0, 1), "в результате"),
        ("TM01", (3, 4), "железная дорога"),
        ("AV05", (6, 7), "тем временем"),
        ("CR05", (8, 9), "не спал"),
    }
    assert sentence.tokens[9].analyses[0].atef["ASS"] == "NEG"


def test_a_compound_keeps_its_parts(analyser):
    analysis = best(analyser, "Он видел человека-паука.", "человека-паука")
    assert [part.lemma for part in analysis.parts] == ["человек", "паук"]


@pytest.mark.parametrize(
    ("text", "word", "lemma", "case"),
    [
        ("Вчера выступил Волков.", "Волков", "Волков", "Nom"),
        ("В лесу много волков.", "волков", "волк", "Gen"),
        ("Александра пришла домой.", "Александра", "Александра", "Nom"),
        ("Это дом Александра.", "Александра", "Александр", "Gen"),
        ("Мы пришли к Анне Ивановой.", "Ивановой", "Иванова", "Dat"),
    ],
)
def test_capitals_and_context_settle_names(analyser, text, word, lemma, case):
    analysis = best(analyser, text, word)
    assert (analysis.lemma, analysis.feats["Case"]) == (lemma, case)


def test_agreement_holds_through_a_long_list(analyser):
    [sentence] = analyser.text("к " + " ".join(["новой", "белой"] * 100) + " школе")
    assert {each.feats["Case"] for token in sentence.tokens[1:] for each in token.analyses} == {"Dat"}


def test_lemmas_are_the_first_analyses_and_scores_are_probabilities(analyser):
    text = " ".join(SENTENCES)
    tokens = [token for sentence in analyser.text(text) for token in sentence.tokens]
    assert analyser.lemmas(text) == tuple(token.analyses[0].lemma for token in tokens)
    for token in tokens:
        scores = [each.score for each in token.analyses]
        assert scores == sorted(scores, reverse=True)
        assert sum(scores) == pytest.approx(1)


@pytest.mark.parametrize("without", [(), ("RD05",)])
def test_lemmas_found_without_a_search_are_those_of_the_search(without):
    pipeline = Pipeline(Options(without=without))
    texts = [*SENTENCES, *shuffled_sentences(), "Дети были дома.", "Вандализм были осуждён.", "Он пришёл из стали."]
    spared = 0
    for _, words, scored in pipeline.scored(map(tokenise, texts)):
        lemmas = scored.lemmas()
        spared += scored._sound is None and any(len({each.lemma for each in word.readings}) > 1 for word in words)
        assert lemmas == [word.readings[node[4]].lemma for word, node in zip(words, scored.best(), strict=False)]
    assert bool(spared) == (not without)


def test_words_of_one_pattern_are_prepared_as_each_would_be_alone(pipeline):
    ranker = pipeline.ranker
    words = pipeline.reader.words(tokenise(" ".join([*SENTENCES, "книге школе стола ствола Волков Быков"])).tokens)
    assert len(set(map(pattern_of, words))) < len(set(words))
    for word in words:
        choices = ranker.rules.sentence([word])[0][0]
        facts = ranker.rules.facts.atoms(word)
        assert [kind.given for _, kind in choices] == [ranker.rules._watched.of(facts[number]) for number, _ in choices]
        if len(word.readings) > 1:
            sums = [sum(ranker.weigh(*each) for each in features) for features in word_features(word)]
            assert ranker.own.scores(word) == pytest.approx(sums)


@pytest.mark.parametrize("text", ["Мать любит новую дочь.", "Дороги видят новые дома."])
def test_the_n_best_readings_are_distinct_and_consistent(analyser, text):
    [sentence] = analyser.text(text, best=3)
    choices = [each.choices for each in sentence.readings]
    assert choices[0] == (0,) * 5
    assert len(set(choices)) == len(choices) > 1
    for each in choices:
        assert len({sentence.tokens[place].analyses[each[place]].feats["Case"] for place in (2, 3)}) == 1


def test_context_only_removes_analyses():
    with_context, alone = (Analyser(context=each).text(SENTENCES[0])[0].tokens for each in (True, False))
    for kept, every in zip(with_context, alone, strict=True):
        assert {(a.lemma, a.feats) for a in kept.analyses} <= {(a.lemma, a.feats) for a in every.analyses}


TREEBANK = [
    [("Мать", "мать", "NOUN", "Case=Acc"), ("любит", "любить", "VERB", "_"), ("дочь", "дочь", "NOUN", "Case=Nom")],
    [("Стали", "сталь", "NOUN", "Case=Gen|Number=Sing"), ("нет", "нет", "VERB", "_")],
]


@pytest.fixture
def treebank(tmp_path):
    sentences = [
        "".join(
            f"{n}\t{form}\t{lemma}\t{upos}\t_\t{feats}\t_\t_\t_\t_\n"
            for n, (form, lemma, upos, feats) in enumerate(rows, 1)
        )
        for rows in TREEBANK * 20
    ]
    (tmp_path / "gold.conllu").write_text("\n".join(sentences), "utf-8")
    return tmp_path / "gold.conllu"


def test_training_is_reproducible_and_learns_its_treebank(razbor, treebank, tmp_path):
    before = json.loads(razbor("evaluate", treebank, "--to", "json").stdout)
    assert before["full"] < 100
    assert any("Case=Acc read as Nom" in each["kind"] for each in before["errors"])
    tables = []
    for name in "ab":
        (tmp_path / name).mkdir()
        razbor("train", treebank, "--into", tmp_path / name)
        tables.append([path.read_bytes() for path in sorted((tmp_path / name).iterdir())])
    assert tables[0] == tables[1]
    assert json.loads(razbor("evaluate", treebank, "--weights", tmp_path / "a", "--to", "json").stdout)["full"] == 100


def test_diff_shows_what_a_change_does_and_what_each_rule_did(razbor, treebank):
    found = json.loads(
        razbor("diff", treebank, "--without", "YR31", "--without", "1R07", "--report", "--to", "json").stdout
    )
    assert found["changes"]["analyses lost"]["count"] >= 20
    assert "Мать [любит] дочь" in [context for context, _ in found["changes"]["analyses lost"]["examples"]]
    assert found["accuracy"]["after"]["recall"] < found["accuracy"]["before"]["recall"]
    assert (found["rules"]["YR31"]["fired"], found["rules"]["NA06"]["fired"]) == (0, 0)
    assert found["rules"]["PP12"]["rejected"] == 0 < found["rules"]["1R04"]["fired"]
    alone = json.loads(razbor("diff", treebank, "--without", "YR31", "--report", "--to", "json").stdout)
    assert alone["changes"]["analyses lost"]["count"] >= 20
    assert alone["rules"]["SB02"]["fired"] >= 20
